/** Written by `npm run eval:fit-scans`. Each is what was read, what was printed, and −log P(read | printed). */
export const LEARNED_COSTS = `
# a 8.7   1 i 5.4   1 is 6.4   1 it 5.7   1 to 6.7   10 to 5.6   2 a 7.9   4 a 7.6
40 so 6.0   @ a 8.1   A h 8.5   Au hi 7.1   B fl 4.5   C t 6.9   D b 7.7   E i 7.0
F i 7.5   F p 7.7   G t 8.8   H f 7.8   H fl 3.4   H i 8.5   H l 7.1   H li 5.1
J f 7.8   J i 7.5   J l 6.1   L i 7.4   L t 7.3   Lb th 8.2   M st 5.7   P f 7.8
P i 9.0   P t 8.2   R fl 4.5   R h 8.5   S v 7.1   T f 7.8   T i 6.9   T l 7.4
U t 7.2   U ti 5.6   Ub th 8.2   Un th 6.9   a e 9.6   a g 7.4   a i 5.9   a in 7.3
a is 6.9   a m 8.0   a n 5.6   a o 4.0   a oi 4.0   a ro 6.3   a s 5.5   a si 5.3
a st 7.0   a t 9.3   a ti 6.5   a u 4.8   al d 8.5   al of 6.8   an m 8.0   at o 9.0
at of 6.3   au mi 5.4   b h 5.0   b i 9.0   b k 6.9   b l 6.4   b li 5.7   b ls 4.5
b t 9.3   c d 8.5   c e 5.2   c n 8.5   c o 9.0   c r 7.5   c re 7.3   c s 7.1
c se 6.7   c t 4.7   c v 4.8   c w 8.0   ca en 6.6   ci el 6.2   ck el 6.2   ct d 8.0
ct el 6.2   d b 6.8   d cl 3.0   d f 7.8   d j 4.5   d l 6.4   d sl 4.1   d t 6.4
d th 8.2   d tl 3.4   di th 7.1   e a 7.8   e c 4.7   e d 8.5   e g 7.9   e i 6.9
e is 6.9   e m 8.0   e n 8.2   e o 4.1   e r 6.2   e s 6.6   e st 7.0   e t 5.8
e u 6.9   e w 6.9   e y 5.9   ea ou 6.1   ea wo 5.4   ee oo 5.1   ei om 6.1   er n 9.0
es o 8.5   f b 7.2   f h 7.1   f i 6.3   f j 5.0   f l 4.8   f r 7.5   f t 6.5
g c 6.9   g d 8.5   g e 9.1   g q 4.2   g s 7.7   h b 4.0   h f 7.8   h k 5.4
h l 6.5   h li 3.9   h ly 6.1   h n 8.2   hi la 6.1   hi lo 5.4   hi lu 4.4   i a 6.6
i g 7.9   i h 8.5   i l 5.3   i la 6.1   i m 8.0   i n 7.9   i o 9.0   i r 8.3
i t 6.6   i u 6.4   i w 7.1   ic e 8.5   ic l 8.0   ic le 6.1   ic te 7.0   ic w 7.5
ie u 8.2   if ll 6.0   ii n 9.0   in m 5.5   it a 9.2   it m 8.0   iv ly 5.6   iv w 8.0
j i 9.0   j l 8.0   k h 8.1   k l 6.8   ki la 5.6   kt ld 5.7   l b 7.2   l d 8.0
l f 5.1   l h 8.5   l i 6.8   l t 5.1   le ir 5.6   m i 9.0   m in 5.3   m n 6.6
m ni 4.8   m ns 5.3   m nt 6.0   m r 8.8   m rn 3.8   n a 8.1   n e 9.6   n i 7.9
n ir 5.6   n is 6.9   n m 4.6   n o 6.8   n r 6.5   n re 6.7   n ri 5.2   n s 7.0
n ss 5.2   n t 7.8   n tr 5.5   n u 6.1   n v 7.1   na m 7.5   ne st 7.0   ni m 5.7
nn m 7.5   ns m 8.0   nt m 5.9   nt rd 5.5   nu ma 6.2   ny m 8.0   o a 7.3   o e 6.8
o i 8.1   o n 7.9   o ri 6.3   o t 9.3   o ti 6.0   o u 6.7   on im 5.9   oo ee 6.3
p g 6.2   p j 4.2   p n 8.2   p r 8.8   p s 9.0   p y 7.7   r a 9.2   r c 8.0
r e 7.8   r i 7.0   r m 7.5   r n 6.6   r s 8.1   r t 5.5   r u 8.2   r v 6.6
r y 7.2   ri n 8.5   rt il 6.1   rt n 8.5   s a 7.1   s c 5.3   s e 8.0   s f 7.8
s g 6.8   s i 7.7   s m 7.5   s n 7.1   s o 8.5   s r 6.5   s t 7.1   s v 6.6
s w 6.9   s x 5.1   s y 4.7   s z 4.4   se w 7.5   t c 8.0   t d 7.4   t f 3.7
t g 7.9   t h 7.7   t i 4.5   t ir 4.7   t l 4.0   t ll 6.5   t m 6.9   t n 7.6
t r 5.2   t ri 6.3   t u 6.3   t v 6.6   t w 5.9   t y 7.2   ta in 6.5   te fo 5.9
te ir 5.1   te w 5.5   ti ll 5.7   ti n 7.7   ti u 7.3   tn m 7.1   ts ly 6.1   tt ff 4.5
tt il 5.6   tu in 7.8   ty is 6.9   u a 5.1   u ai 6.0   u e 9.6   u g 7.9   u i 5.8
u il 5.6   u it 6.8   u m 8.0   u n 6.8   u o 4.6   u s 9.0   u si 4.3   u ti 5.4
u w 8.0   ul id 5.6   un im 5.0   un m 8.0   v a 9.2   v c 5.3   v e 7.7   v n 8.5
v o 7.2   v r 7.7   v s 7.0   v st 7.0   v w 6.9   v y 3.8   ve cc 3.8   w a 9.2
w c 8.0   w e 8.8   w g 7.9   w i 9.0   w ic 5.9   w ir 5.6   w o 7.9   w s 6.5
w sc 4.1   w se 5.0   w ss 4.6   w st 7.0   w t 8.0   w u 7.7   w v 5.5   w x 5.1
w ye 5.2   x c 8.0   x g 7.4   x s 6.1   x y 7.2   y e 8.0   y g 5.6   y i 7.9
y o 7.3   y s 5.4   z s 9.0   z t 8.8   { i 7.1   | i 5.6   } i 7.5   } l 8.0
¢ t 9.3   £ i 8.5   « a 9.2   « s 9.0   » s 9.0
`;
