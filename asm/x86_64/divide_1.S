// divide_1_adx: the steps j = n - 1 down to 0 of division by one limb, as src/mpn/div/by_limb.rs
// derives them. Each reads u[j] and writes the quotient's limb u[j + 2], and may carry into those
// above it, as far as u[n + 1]. Needs BMI2 and n >= 1.
// In: rdi = u, rsi = n, rdx = {u0, u1, the pending limbs}, rcx = m, r8 = v, r9 = d.
// Out: the four limbs at rdx.

#include "common.h"

#define U %rdi
#define INDEX %rsi
#define M %rcx
#define V %r8
#define MINUS_D %r9
#define U0 %r10
#define U1 %r11
#define PENDING0 %rbx
#define PENDING1 %rbp
#define STEPS (%rsp)
#define STATE 8(%rsp)

// Adds 1 to the quotient from u[j + 3] up, and goes back. Overwrites rax.
.macro carry_up back
    mov INDEX, %rax
9:  cmp STEPS, %rax
    je \back
    inc %rax
    incq 8(U,%rax,8)
    jz 9b
    jmp \back
.endm

kernel SYMBOL(divide_1_adx)
    save %rbx
    save %rbp
    stash %rdx
    stash INDEX
    end_of_prologue
    mov (%rdx), U0
    mov 8(%rdx), U1
    mov 16(%rdx), PENDING0
    mov 24(%rdx), PENDING1
    neg MINUS_D

    .p2align 5
1:  mov U1, %rdx
    mulx M, %rax, U1
    add -8(U,INDEX,8), %rax
    adc U0, U1
    mov %rax, U0
    lea (U1,MINUS_D), %rax
    cmovc %rax, U1

    // The quotient gains u1 (B + v), and B if the sum overflowed.
    adc %rdx, PENDING0
    adc $0, PENDING1
    jc 4f
2:  mulx V, %rdx, %rax
    add %rax, PENDING0
    adc $0, PENDING1
    jc 5f
3:  mov PENDING1, 8(U,INDEX,8)
    mov PENDING0, PENDING1
    mov %rdx, PENDING0
    dec INDEX
    jnz 1b
    jmp 6f

4:  carry_up 2b
5:  carry_up 3b

6:  mov STATE, %rax
    mov U0, (%rax)
    mov U1, 8(%rax)
    mov PENDING0, 16(%rax)
    mov PENDING1, 24(%rax)
    release 16
    restore %rbp
    restore %rbx
    ret
end_of SYMBOL(divide_1_adx)
