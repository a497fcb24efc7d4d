;; The sentence model's inner loops. Arguments are byte addresses and byte counts.
;; Activations are 16-bit integers in 1,024ths, weights are bytes, and a layer's sums are floats.
(module
  (import "env" "memory" (memory 1))

  ;; output = input · weights + biases. A layer is a run of blocks, each for 32 outputs: for each pair of inputs, their
  ;; two weights into each output; then the outputs' scales; then their biases.
  (func (export "dense") (param $output i32) (param $outputBytes i32) (param $input i32) (param $inputBytes i32)
    (param $weights i32)
    (local $outputEnd i32) (local $inputEnd i32) (local $at i32) (local $pair v128)
    (local $sum0 v128) (local $sum1 v128) (local $sum2 v128) (local $sum3 v128)
    (local $sum4 v128) (local $sum5 v128) (local $sum6 v128) (local $sum7 v128)
    (local.set $outputEnd (i32.add (local.get $output) (local.get $outputBytes)))
    (local.set $inputEnd (i32.add (local.get $input) (local.get $inputBytes)))
    (loop $blocks
      (local.set $sum0 (v128.const i32x4 0 0 0 0))
      (local.set $sum1 (v128.const i32x4 0 0 0 0))
      (local.set $sum2 (v128.const i32x4 0 0 0 0))
      (local.set $sum3 (v128.const i32x4 0 0 0 0))
      (local.set $sum4 (v128.const i32x4 0 0 0 0))
      (local.set $sum5 (v128.const i32x4 0 0 0 0))
      (local.set $sum6 (v128.const i32x4 0 0 0 0))
      (local.set $sum7 (v128.const i32x4 0 0 0 0))
      (local.set $at (local.get $input))
      (loop $pairs
        (local.set $pair (v128.load32_splat (local.get $at)))
        (local.set $sum0 (i32x4.add (local.get $sum0)
          (i32x4.dot_i16x8_s (local.get $pair) (v128.load8x8_s offset=0 (local.get $weights)))))
        (local.set $sum1 (i32x4.add (local.get $sum1)
          (i32x4.dot_i16x8_s (local.get $pair) (v128.load8x8_s offset=8 (local.get $weights)))))
        (local.set $sum2 (i32x4.add (local.get $sum2)
          (i32x4.dot_i16x8_s (local.get $pair) (v128.load8x8_s offset=16 (local.get $weights)))))
        (local.set $sum3 (i32x4.add (local.get $sum3)
          (i32x4.dot_i16x8_s (local.get $pair) (v128.load8x8_s offset=24 (local.get $weights)))))
        (local.set $sum4 (i32x4.add (local.get $sum4)
          (i32x4.dot_i16x8_s (local.get $pair) (v128.load8x8_s offset=32 (local.get $weights)))))
        (local.set $sum5 (i32x4.add (local.get $sum5)
          (i32x4.dot_i16x8_s (local.get $pair) (v128.load8x8_s offset=40 (local.get $weights)))))
        (local.set $sum6 (i32x4.add (local.get $sum6)
          (i32x4.dot_i16x8_s (local.get $pair) (v128.load8x8_s offset=48 (local.get $weights)))))
        (local.set $sum7 (i32x4.add (local.get $sum7)
          (i32x4.dot_i16x8_s (local.get $pair) (v128.load8x8_s offset=56 (local.get $weights)))))
        (local.set $weights (i32.add (local.get $weights) (i32.const 64)))
        (local.set $at (i32.add (local.get $at) (i32.const 4)))
        (br_if $pairs (i32.lt_u (local.get $at) (local.get $inputEnd))))
      (v128.store offset=0 (local.get $output) (local.get $sum0))
      (v128.store offset=16 (local.get $output) (local.get $sum1))
      (v128.store offset=32 (local.get $output) (local.get $sum2))
      (v128.store offset=48 (local.get $output) (local.get $sum3))
      (v128.store offset=64 (local.get $output) (local.get $sum4))
      (v128.store offset=80 (local.get $output) (local.get $sum5))
      (v128.store offset=96 (local.get $output) (local.get $sum6))
      (v128.store offset=112 (local.get $output) (local.get $sum7))
      (call $scale (local.get $output) (local.get $weights))
      (local.set $weights (i32.add (local.get $weights) (i32.const 256)))
      (local.set $output (i32.add (local.get $output) (i32.const 128)))
      (br_if $blocks (i32.lt_u (local.get $output) (local.get $outputEnd)))))

  ;; Turns a block's 32 whole sums into floats, by its scales and the biases after them.
  (func $scale (param $sums i32) (param $scales i32)
    (local $end i32)
    (local.set $end (i32.add (local.get $sums) (i32.const 128)))
    (loop $next
      (v128.store (local.get $sums) (f32x4.add
        (f32x4.mul (f32x4.convert_i32x4_s (v128.load (local.get $sums))) (v128.load (local.get $scales)))
        (v128.load offset=128 (local.get $scales))))
      (local.set $scales (i32.add (local.get $scales) (i32.const 16)))
      (local.set $sums (i32.add (local.get $sums) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $sums) (local.get $end)))))

  ;; Replaces floats by their tanh: x (945 + 105 x² + x⁴) / (945 + 420 x² + 15 x⁴), which reaches 1 at 3.647.
  (func (export "tanh") (param $at i32) (param $bytes i32)
    (local $end i32) (local $x v128) (local $square v128)
    (local.set $end (i32.add (local.get $at) (local.get $bytes)))
    (loop $next
      (local.set $x (f32x4.pmin (v128.load (local.get $at)) (f32x4.splat (f32.const 3.647))))
      (local.set $x (f32x4.pmax (local.get $x) (f32x4.splat (f32.const -3.647))))
      (local.set $square (f32x4.mul (local.get $x) (local.get $x)))
      (v128.store (local.get $at) (f32x4.div
        (f32x4.mul (local.get $x) (f32x4.add (f32x4.splat (f32.const 945))
          (f32x4.mul (local.get $square) (f32x4.add (f32x4.splat (f32.const 105)) (local.get $square)))))
        (f32x4.add (f32x4.splat (f32.const 945)) (f32x4.mul (local.get $square)
          (f32x4.add (f32x4.splat (f32.const 420)) (f32x4.mul (local.get $square) (f32x4.splat (f32.const 15))))))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $at) (local.get $end)))))

  ;; state += (proposal − state) · (gate + 1) / 2. The proposals follow the gates, which take `bytes`.
  (func (export "advance") (param $state i32) (param $gates i32) (param $bytes i32)
    (local $end i32) (local $old v128) (local $proposal v128) (local $share v128) (local $new v128)
    (local.set $end (i32.add (local.get $gates) (local.get $bytes)))
    (loop $next
      (local.set $old (f32x4.convert_i32x4_s (v128.load16x4_s (local.get $state))))
      (local.set $proposal
        (f32x4.mul (v128.load (i32.add (local.get $gates) (local.get $bytes))) (f32x4.splat (f32.const 1024))))
      (local.set $share (f32x4.mul
        (f32x4.add (v128.load (local.get $gates)) (f32x4.splat (f32.const 1))) (f32x4.splat (f32.const 0.5))))
      (local.set $new (i32x4.trunc_sat_f32x4_s (f32x4.nearest (f32x4.add
        (local.get $old) (f32x4.mul (f32x4.sub (local.get $proposal) (local.get $old)) (local.get $share))))))
      (v128.store64_lane 0 (local.get $state) (i16x8.narrow_i32x4_s (local.get $new) (local.get $new)))
      (local.set $state (i32.add (local.get $state) (i32.const 8)))
      (local.set $gates (i32.add (local.get $gates) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $gates) (local.get $end)))))

  ;; activations = max(0, sums)
  (func (export "rectify") (param $activations i32) (param $sums i32) (param $bytes i32)
    (local $end i32) (local $whole v128)
    (local.set $end (i32.add (local.get $sums) (local.get $bytes)))
    (loop $next
      (local.set $whole (i32x4.trunc_sat_f32x4_s (f32x4.nearest (f32x4.mul
        (f32x4.pmax (v128.load (local.get $sums)) (f32x4.splat (f32.const 0))) (f32x4.splat (f32.const 1024))))))
      (v128.store64_lane 0 (local.get $activations) (i16x8.narrow_i32x4_s (local.get $whole) (local.get $whole)))
      (local.set $activations (i32.add (local.get $activations) (i32.const 8)))
      (local.set $sums (i32.add (local.get $sums) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $sums) (local.get $end))))))
