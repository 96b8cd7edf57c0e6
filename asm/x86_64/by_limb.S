// mul_1, addmul_1, submul_1: r[0..n] =, += or -= a[0..n] * x; returns the limb carried out.
// Needs n >= 1, and r <= a or no overlap.
// The `adx` forms need BMI2 and ADX.
// In: rdi = r, rsi = a, rdx = n, rcx = x. Out: rax.

#include "common.h"
#include "by_limb.h"

.macro return_carry
    mov CARRY, %rax
    ret
.endm

.macro by_limb name, block, op
    kernel \name
    mov %rdx, %r11
    mov %rcx, %rdx
    by_blocks \block, \op, return_carry
    return_carry
    end_of \name
.endm

by_limb SYMBOL(mul_1_mulq), mulq_block, mov
by_limb SYMBOL(addmul_1_mulq), mulq_block, add
by_limb SYMBOL(submul_1_mulq), mulq_block, sub

by_limb SYMBOL(mul_1_adx), adx_block, mov
by_limb SYMBOL(addmul_1_adx), adx_block, add
by_limb SYMBOL(submul_1_adx), adx_block, sub
