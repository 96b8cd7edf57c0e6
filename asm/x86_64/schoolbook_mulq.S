// The schoolbook product and square for any x86-64 CPU, a row of `mulq` blocks at a time.

#include "common.h"
#include "by_limb_mulq.h"

#define FACTORS %rbx
#define ROWS %rbp
#define WIDTH %r12

// Adds or writes the WIDTH limbs at A, times the next factor, to R, and writes the limb above.
// Leaves A as it was, and R one limb further on.
.macro row op
    mov (FACTORS), %rcx
    add $8, FACTORS
    mov WIDTH, %r11
    by_blocks \op
    mov CARRY, (R)
    lea (,WIDTH,8), %rax
    sub %rax, A
    sub %rax, R
    add $8, R
.endm

// mul: r[0..an + bn] = a[0..an] * b[0..bn]; returns 0.
// Needs an >= bn >= 1, and no overlap with r.
// In: rdi = r, rsi = a, rdx = an, rcx = b, r8 = bn.
kernel SYMBOL(mul_mulq)
    save FACTORS
    save ROWS
    save WIDTH
    end_of_prologue
    mov %rcx, FACTORS
    mov %r8, ROWS
    mov %rdx, WIDTH
    row mov
    dec ROWS
    jz 2f
1:  row add
    dec ROWS
    jnz 1b
2:  xor %eax, %eax
    restore WIDTH
    restore ROWS
    restore FACTORS
    ret
end_of SYMBOL(mul_mulq)

// sqr: r[0..2n] = a[0..n]^2; returns 0.
// Needs n >= 1, and no overlap.
// In: rdi = r, rsi = a, rdx = n.
// Row i is a[i] * a[i + 1..n]. A last pass doubles their sum and adds each a[i]^2.
kernel SYMBOL(sqr_mulq)
    save FACTORS
    save ROWS
    save WIDTH
    end_of_prologue
    mov A, FACTORS
    mov %rdx, ROWS
    lea -1(%rdx), WIDTH
    movq $0, (R)
    add $8, R
    add $8, A
    test WIDTH, WIDTH
    jz 3f
    row mov
    jmp 2f
1:  row add
2:  add $8, R
    add $8, A
    dec WIDTH
    jnz 1b

    // R is at the top limb and A past its own. ROWS counts up from -2n, and r8 is the carry, 0 to 2.
3:  movq $0, (R)
    add ROWS, ROWS
    neg ROWS
    xor %r8d, %r8d
4:  mov (A,ROWS,4), %rax
    mulq %rax
    mov 8(R,ROWS,8), %r9
    mov 16(R,ROWS,8), %r10
    add %r8, %rax
    adc $0, %rdx
    xor %r8d, %r8d
    .rept 2
    add %r9, %rax
    adc %r10, %rdx
    adc $(0), %r8
    .endr
    mov %rax, 8(R,ROWS,8)
    mov %rdx, 16(R,ROWS,8)
    add $2, ROWS
    jnz 4b

    xor %eax, %eax
    restore WIDTH
    restore ROWS
    restore FACTORS
    ret
end_of SYMBOL(sqr_mulq)
