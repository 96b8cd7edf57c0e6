// mul_1, addmul_1, submul_1: r[0..n] =, += or -= a[0..n] * x; returns the limb carried out.
// Needs n >= 1, and r == a or no overlap; for mul_1, r may also lie below a.
// In: x0 = r, x1 = a, x2 = n, x3 = x. Out: x0.

#include "common.h"

#define R x0
#define A x1
#define N x2
#define X x3
#define CARRY x4
#define LOWS x5, x6, x7, x8
#define HIGHS x9, x10, x11, x12
#define SUMS x13, x14, x15, x16

// The low and high halves of the next `width` products.
.macro products width
    load \width, A, HIGHS
    mul x5, x9, X
    umulh x9, x9, X
    from 2, \width, mul x6, x10, X
    from 2, \width, umulh x10, x10, X
    from 4, \width, mul x7, x11, X
    from 4, \width, umulh x11, x11, X
    from 4, \width, mul x8, x12, X
    from 4, \width, umulh x12, x12, X
.endm

// One chain of carries: s = s op u, on `width` limbs, of which the first takes `start` for `op`.
.macro chain width, start, op, s0, s1, s2, s3, u0, u1, u2, u3
    \start \s0, \s0, \u0
    from 2, \width, \op \s1, \s1, \u1
    from 4, \width, \op \s2, \s2, \u2
    from 4, \width, \op \s3, \s3, \u3
.endm

// The high half of the last product, for each width.
TOP_1 .req x9
TOP_2 .req x10
TOP_4 .req x12

// One chain runs through all the blocks, so the limb carried is CARRY plus the C flag.
.macro mul_block width, unused
    products \width
    chain \width, adcs, adcs, LOWS, CARRY, x9, x10, x11
    mov CARRY, TOP_\width
    store \width, R, LOWS
.endm

kernel SYMBOL(mul_1)
    adds CARRY, xzr, xzr
    by_blocks N, mul_block
    adc x0, CARRY, xzr
    ret
end_of SYMBOL(mul_1)

// The low halves go in first, since only the second chain waits for the block before.
.macro accumulate_block width, start, op, carried
    products \width
    peek \width, R, SUMS
    chain \width, \start, \op, SUMS, LOWS
    cinc TOP_\width, TOP_\width, \carried
    chain \width, \start, \op, SUMS, CARRY, x9, x10, x11
    cinc CARRY, TOP_\width, \carried
    store \width, R, SUMS
.endm

.macro accumulate name, start, op, carried
    kernel \name
    mov CARRY, 0
    by_blocks N, accumulate_block, \start, \op, \carried
    mov x0, CARRY
    ret
    end_of \name
.endm

accumulate SYMBOL(addmul_1), adds, adcs, cs
accumulate SYMBOL(submul_1), subs, sbcs, cc
