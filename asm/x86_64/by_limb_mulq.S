// mul_1, addmul_1, submul_1: r[0..n] =, += or -= a[0..n] * x; returns the limb carried out.
// Needs n >= 1, and r <= a or no overlap.
// In: rdi = r, rsi = a, rdx = n, rcx = x. Out: rax.

#include "common.h"
#include "by_limb_mulq.h"

.macro by_limb name, op
    kernel \name
    mov %rdx, %r11
    by_blocks \op
    mov CARRY, %rax
    ret
    end_of \name
.endm

by_limb SYMBOL(mul_1_mulq), mov
by_limb SYMBOL(addmul_1_mulq), add
by_limb SYMBOL(submul_1_mulq), sub
