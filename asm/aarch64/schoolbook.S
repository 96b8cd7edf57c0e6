// The schoolbook product and square, four rows at a time.
//
// A strip holds up to four limbs of one operand in registers, as its factors, and walks along the
// other operand. A window of as many registers holds the columns that are not yet complete. Each
// step adds one limb times all the factors to the window, and stores the column that it completes.
// So r is read and written once for four products, and the carries keep ahead of the multiplier.

#include "common.h"

// R and A point past the end of the strip, and I counts up to 0 from FIRST.
#define R x0
#define A x1
#define FIRST x2
#define I x5
#define LIMB x6
#define TOP x7
#define FACTORS x8, x9, x10, x11
#define WINDOW x12, x13, x14, x15

// One step with `width` factors. If `adding` is 1, the column takes in what r holds.
// The first chain adds the low halves. The second adds the high ones, and writes each sum one
// register down, which moves the window on. Products start early, for CPUs that run in order.
.macro step width, adding
    ldr LIMB, [A, I, lsl 3]
    mul x16, LIMB, x8
    from 2, \width, mul x17, LIMB, x9
    from 3, \width, mul TOP, LIMB, x10
    adds x12, x12, x16
    from 4, \width, mul x16, LIMB, x11
    from 2, \width, adcs x13, x13, x17
    from 2, \width, umulh x17, LIMB, x8
    from 3, \width, adcs x14, x14, TOP
    umulh TOP, LIMB, LAST_FACTOR_\width
    from 4, \width, adcs x15, x15, x16
    adc TOP, TOP, xzr

    .if \adding
    ldr x16, [R, I, lsl 3]
    adds x12, x12, x16
    .else
    cmn xzr, xzr
    .endif
    from 3, \width, umulh x16, LIMB, x9
    str x12, [R, I, lsl 3]
    from 2, \width, adcs x12, x13, x17
    from 4, \width, umulh x17, LIMB, x10
    add I, I, 1
    from 3, \width, adcs x13, x14, x16
    from 4, \width, adcs x14, x15, x17
    adc LAST_COLUMN_\width, TOP, xzr
.endm

LAST_FACTOR_1 .req x8
LAST_FACTOR_2 .req x9
LAST_FACTOR_3 .req x10
LAST_FACTOR_4 .req x11
LAST_COLUMN_1 .req x12
LAST_COLUMN_2 .req x13
LAST_COLUMN_3 .req x14
LAST_COLUMN_4 .req x15

.macro clear_window
    .irp column, WINDOW
    mov \column, 0
    .endr
.endm

// The steps up to the end of a, of which there is at least one, and then the window.
.macro finish_strip width, adding
    .p2align 4
9:  step \width, \adding
    cbnz I, 9b
    store \width, R, WINDOW
.endm

// mul: r[0..an + bn] = a[0..an] * b[0..bn]; returns 0.
// Needs an >= bn >= 1, and no overlap with r.
// In: x0 = r, x1 = a, x2 = an, x3 = b, x4 = bn.
// The first strip takes 1 to 4 limbs of b, and leaves a multiple of four.

#define B x3
#define STRIPS x4

.macro mul_strip width, adding
    load \width, B, FACTORS
    mov I, FIRST
    clear_window
    finish_strip \width, \adding
.endm

kernel SYMBOL(mul)
    add A, A, x2, lsl 3
    add R, R, x2, lsl 3
    neg FIRST, x2
    sub x16, x4, 1
    lsr STRIPS, x16, 2
    tbnz x16, 1, 3f
    tbnz x16, 0, 2f
    mul_strip 1, 0
    b 5f
2:  mul_strip 2, 0
    b 5f
3:  tbnz x16, 0, 4f
    mul_strip 3, 0
    b 5f
4:  mul_strip 4, 0

5:  cbz STRIPS, 7f
6:  mul_strip 4, 1
    sub STRIPS, STRIPS, 1
    cbnz STRIPS, 6b
7:  mov w0, 0
    ret
end_of SYMBOL(mul)

// sqr: r[0..2n] = a[0..n]^2; returns 0.
// Needs n >= 1, and no overlap.
// In: x0 = r, x1 = a, x2 = n.
// The strips sum each a[i] * a[j] with i < j. A last pass doubles that and adds each a[i]^2.

#define MINUS_N x3
#define COLUMNS x4

// The strip whose factors start at FIRST. Its first three steps each make a factor of their limb,
// and where a ends among them, they leave for the label of the window's width.
.macro sqr_strip adding
    ldr x8, [A, FIRST, lsl 3]
    add I, FIRST, 1
    clear_window
    cbz I, 1f
    step 1, \adding
    cbz I, 2f
    mov x9, LIMB
    step 2, \adding
    cbz I, 3f
    mov x10, LIMB
    step 3, \adding
    cbz I, 4f
    mov x11, LIMB
    finish_strip 4, \adding
    add FIRST, FIRST, 4
.endm

kernel SYMBOL(sqr)
    mov COLUMNS, R
    str xzr, [R]
    add A, A, x2, lsl 3
    add R, R, x2, lsl 3
    neg MINUS_N, x2
    neg FIRST, x2
    sqr_strip 0
5:  sqr_strip 1
    b 5b

4:  str x15, [R, 24]
3:  str x14, [R, 16]
2:  str x13, [R, 8]
1:  str x12, [R]

    // TOP is the last column so far, whose top bit the doubling moves into the next.
    adds TOP, xzr, xzr
    .p2align 4
6:  ldr LIMB, [A, MINUS_N, lsl 3]
    ldr x12, [COLUMNS]
    mul x16, LIMB, LIMB
    umulh x17, LIMB, LIMB
    extr x14, x12, TOP, 63
    ldr TOP, [COLUMNS, 8]
    extr x15, TOP, x12, 63
    adcs x14, x14, x16
    adcs x15, x15, x17
    store 2, COLUMNS, x14, x15
    add MINUS_N, MINUS_N, 1
    cbnz MINUS_N, 6b
    mov w0, 0
    ret
end_of SYMBOL(sqr)
