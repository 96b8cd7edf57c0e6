// add_n, sub_n: r[0..n] = a[0..n] ± b[0..n]; returns the carry or borrow.
// Needs n >= 1, and r == a, r == b or no overlap.
// In: x0 = r, x1 = a, x2 = b, x3 = n. Out: x0.
// The C flag holds the carry from first to last. In a subtraction it is set for no borrow.

#include "common.h"

#define R x0
#define A x1
#define B x2
#define N x3

.macro block width, op
    load \width, A, x4, x5, x6, x7
    load \width, B, x8, x9, x10, x11
    \op x4, x4, x8
    from 2, \width, \op x5, x5, x9
    from 4, \width, \op x6, x6, x10
    from 4, \width, \op x7, x7, x11
    store \width, R, x4, x5, x6, x7
.endm

.macro add_or_sub name, clear, op, carried
    kernel \name
    \clear xzr, xzr
    by_blocks N, block, \op
    cset x0, \carried
    ret
    end_of \name
.endm

add_or_sub SYMBOL(add_n), cmn, adcs, cs
add_or_sub SYMBOL(sub_n), cmp, sbcs, cc
