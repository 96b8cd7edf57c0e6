// mix_add: (x, y)[0..n] = (p x + q y, r x + s y); out = the two limbs carried out.
// mix_sub: (x, y)[0..n] = (p x - q y, s y - r x) mod B^n, with -q y as q (~y) + q.
// Needs BMI2, n >= 1, p + q < B, r + s < B, and no overlap.
// In: rdi = x, rsi = y, rdx = n, rcx = {p, q, r, s}, r8 = out.

#include "common.h"

#define X %rdi
#define Y %rsi
#define MATRIX %rcx
#define INDEX %rbp
#define CARRY_X %r9
#define CARRY_Y %r10
#define LOW %rax
#define HIGH %r11
#define LOW_X %rbx
#define LOW_Y %r12

// One limb of each. The carries come in one pair of registers and leave in another.
.macro mix_limb subtract, at, x_in, y_in, x_out, y_out
    mov \at(X,INDEX,8), %rdx
    mulx (MATRIX), LOW_X, \x_out
    .if \subtract
        not %rdx
    .endif
    mulx 16(MATRIX), LOW_Y, \y_out
    mov \at(Y,INDEX,8), %rdx
    mulx 24(MATRIX), LOW, HIGH
    add LOW, LOW_Y
    adc HIGH, \y_out
    .if \subtract
        not %rdx
    .endif
    mulx 8(MATRIX), LOW, HIGH
    add LOW, LOW_X
    adc HIGH, \x_out
    add \y_in, LOW_Y
    adc $0, \y_out
    add \x_in, LOW_X
    adc $0, \x_out
    mov LOW_Y, \at(Y,INDEX,8)
    mov LOW_X, \at(X,INDEX,8)
.endm

.macro mix name, subtract
kernel \name
    save %rbx
    save %rbp
    save %r12
    save %r13
    save %r14
    lea (X,%rdx,8), X
    lea (Y,%rdx,8), Y
    mov %rdx, INDEX
    neg INDEX
    .if \subtract
        mov 8(MATRIX), CARRY_X
        mov 16(MATRIX), CARRY_Y
    .else
        xor CARRY_X, CARRY_X
        xor CARRY_Y, CARRY_Y
    .endif
    test $1, %dl
    jz 1f
    mov CARRY_X, %r13
    mov CARRY_Y, %r14
    dec INDEX
    jmp 2f

    .p2align 4
1:  mix_limb \subtract, 0, CARRY_X, CARRY_Y, %r13, %r14
2:  mix_limb \subtract, 8, %r13, %r14, CARRY_X, CARRY_Y
    add $2, INDEX
    jnz 1b

    mov CARRY_X, (%r8)
    mov CARRY_Y, 8(%r8)
    restore %r14
    restore %r13
    restore %r12
    restore %rbp
    restore %rbx
    ret
end_of \name
.endm

mix SYMBOL(mix_add_adx), 0
mix SYMBOL(mix_sub_adx), 1
