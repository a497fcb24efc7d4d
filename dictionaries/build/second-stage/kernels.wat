;; The inner loops of both networks, in training and in use. Unlike a BLAS, they give the same bits on every machine.
;; Arguments are byte addresses of f32 arrays. A row is a multiple of 16 floats.
(module
  (import "env" "memory" (memory 1))

  ;; y += a · x
  (func $addScaled (export "addScaled") (param $y i32) (param $x i32) (param $a f32) (param $bytes i32)
    (local $end i32) (local $s v128)
    (local.set $s (f32x4.splat (local.get $a)))
    (local.set $end (i32.add (local.get $y) (local.get $bytes)))
    (loop $next
      (v128.store (local.get $y) (f32x4.add (v128.load (local.get $y)) (f32x4.mul (local.get $s) (v128.load (local.get $x)))))
      (v128.store offset=16 (local.get $y) (f32x4.add (v128.load offset=16 (local.get $y)) (f32x4.mul (local.get $s) (v128.load offset=16 (local.get $x)))))
      (v128.store offset=32 (local.get $y) (f32x4.add (v128.load offset=32 (local.get $y)) (f32x4.mul (local.get $s) (v128.load offset=32 (local.get $x)))))
      (v128.store offset=48 (local.get $y) (f32x4.add (v128.load offset=48 (local.get $y)) (f32x4.mul (local.get $s) (v128.load offset=48 (local.get $x)))))
      (local.set $x (i32.add (local.get $x) (i32.const 64)))
      (br_if $next (i32.lt_u (local.tee $y (i32.add (local.get $y) (i32.const 64))) (local.get $end)))))

  ;; Returns y · x, and then does y += a · x, in one pass over y.
  (func (export "dotThenAdd") (param $y i32) (param $x i32) (param $a f32) (param $bytes i32) (result f32)
    (local $end i32) (local $s v128) (local $even v128) (local $odd v128) (local $u v128) (local $v v128)
    (local.set $s (f32x4.splat (local.get $a)))
    (local.set $end (i32.add (local.get $y) (local.get $bytes)))
    (loop $next
      (local.set $even (f32x4.add (local.get $even) (f32x4.mul (local.tee $u (v128.load (local.get $y))) (local.tee $v (v128.load (local.get $x))))))
      (v128.store (local.get $y) (f32x4.add (local.get $u) (f32x4.mul (local.get $s) (local.get $v))))
      (local.set $odd (f32x4.add (local.get $odd) (f32x4.mul (local.tee $u (v128.load offset=16 (local.get $y))) (local.tee $v (v128.load offset=16 (local.get $x))))))
      (v128.store offset=16 (local.get $y) (f32x4.add (local.get $u) (f32x4.mul (local.get $s) (local.get $v))))
      (local.set $x (i32.add (local.get $x) (i32.const 32)))
      (br_if $next (i32.lt_u (local.tee $y (i32.add (local.get $y) (i32.const 32))) (local.get $end))))
    (local.set $u (f32x4.add (local.get $even) (local.get $odd)))
    (f32.add
      (f32.add (f32x4.extract_lane 0 (local.get $u)) (f32x4.extract_lane 1 (local.get $u)))
      (f32.add (f32x4.extract_lane 2 (local.get $u)) (f32x4.extract_lane 3 (local.get $u))))))
