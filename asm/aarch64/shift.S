// lshift, rshift: r[0..n] = a[0..n] << bits or >> bits; returns the bits shifted out.
// Needs n >= 1 and bits 1 to 63. For lshift r may lie at or above a, and for rshift at or below.
// In: x0 = r, x1 = a, x2 = n, w3 = bits. Out: x0.
// A shift reads only the low six bits of its count, so -bits serves as 64 - bits.

#include "common.h"

#define R x0
#define A x1
#define N x2
#define BITS x3
#define REST x4
#define OUT x5
#define KEPT x6
#define SPILL x7

// Makes the next limb of r from the next of a, and from what the one before it left in KEPT.
.macro limb to, source, along, against
    \against SPILL, \source, REST
    orr \to, SPILL, KEPT
    \along KEPT, \source, BITS
.endm

.macro upwards width, along, against
    load \width, A, x8, x9, x10, x11
    limb x12, x8, \along, \against
    .if \width > 1
    limb x13, x9, \along, \against
    .endif
    .if \width > 2
    limb x14, x10, \along, \against
    limb x15, x11, \along, \against
    .endif
    store \width, R, x12, x13, x14, x15
.endm

.macro downwards width, along, against
    .if \width == 1
    ldr x8, [A, -8]!
    limb x12, x8, \along, \against
    str x12, [R, -8]!
    .else
    .if \width == 4
    ldp x10, x11, [A, -16]
    limb x15, x11, \along, \against
    limb x14, x10, \along, \against
    stp x14, x15, [R, -16]
    .endif
    ldp x8, x9, [A, -8*\width]!
    limb x13, x9, \along, \against
    limb x12, x8, \along, \against
    stp x12, x13, [R, -8*\width]!
    .endif
.endm

// The n - 1 limbs after the first, which is in KEPT. Leaves the last limb of r there.
.macro shift block, along, against
    neg REST, BITS
    sub N, N, 1
    \against OUT, KEPT, REST
    \along KEPT, KEPT, BITS
    by_blocks N, \block, \along, \against
.endm

kernel SYMBOL(lshift)
    add A, A, N, lsl 3
    add R, R, N, lsl 3
    ldr KEPT, [A, -8]!
    shift downwards, lsl, lsr
    str KEPT, [R, -8]
    mov x0, OUT
    ret
end_of SYMBOL(lshift)

kernel SYMBOL(rshift)
    ldr KEPT, [A], 8
    shift upwards, lsr, lsl
    str KEPT, [R]
    mov x0, OUT
    ret
end_of SYMBOL(rshift)
