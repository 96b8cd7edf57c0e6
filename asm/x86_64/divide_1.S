// fold_limbs: the steps j = n - 1 down to 0 of division by one limb, as src/mpn/div/by_limb.rs
// derives them. Each reads u[j] and writes the quotient's limb u[j + 2], and may carry into those
// above it. Needs n >= 1.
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
#define TOP %r12
#define STATE %r13

// Adds 1 to the quotient from u[j + 3] up, and goes back.
.macro carry_up back
    mov INDEX, %rdx
9:  inc %rdx
    incq 8(U,%rdx,8)
    jz 9b
    jmp \back
.endm

kernel SYMBOL(fold_limbs)
    save %rbx
    save %rbp
    save %r12
    save %r13
    mov %rdx, STATE
    mov (STATE), U0
    mov 8(STATE), U1
    mov 16(STATE), PENDING0
    mov 24(STATE), PENDING1
    neg MINUS_D

    .p2align 5
1:  mov U1, %rax
    mov U1, TOP
    mulq M
    add -8(U,INDEX,8), %rax
    adc U0, %rdx
    mov %rax, U0
    lea (%rdx,MINUS_D), U1
    cmovnc %rdx, U1

    // The quotient gains u1 (B + v), and B if the sum overflowed.
    adc TOP, PENDING0
    adc $0, PENDING1
    jc 4f
2:  mov TOP, %rax
    mulq V
    add %rdx, PENDING0
    adc $0, PENDING1
    jc 5f
3:  mov PENDING1, 8(U,INDEX,8)
    mov PENDING0, PENDING1
    mov %rax, PENDING0
    dec INDEX
    jnz 1b
    jmp 6f

4:  carry_up 2b
5:  carry_up 3b

6:  mov U0, (STATE)
    mov U1, 8(STATE)
    mov PENDING0, 16(STATE)
    mov PENDING1, 24(STATE)
    restore %r13
    restore %r12
    restore %rbp
    restore %rbx
    ret
end_of SYMBOL(fold_limbs)
