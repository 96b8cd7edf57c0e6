// divide_adx: q[0..qn] = u / d[0..n], and u[0..n] = the remainder, as src/mpn/div/schoolbook.rs
// derives it. Needs BMI2 and ADX, qn >= 1, 2 <= n <= MOST, the top bit of d set, and the top n limbs
// of u below d.
// In: rdi = q, rsi = u, rdx = qn, rcx = d, r8 = n, r9 = the two limbs of d's reciprocal.
//
// A row adds the guess times B^n - d, which is the complement of d on the stack, plus 1. It is one
// run of code, entered where n limbs are left. OF carries the high halves, and CF the sums into u.

#include "common.h"

#define MOST 128

#define Q %rdi
#define COUNT %rcx
#define ENTRY %r8
#define TOP0 %r9
#define TOP1 %r10
#define SPARE %r11
#define GUESS %rbx
#define NEXT %rbp
#define MINUS_N %r12
#define D_END %r13

// Limb `at` of the numerator, counted from its top one. With this bias, and with the complement as
// far from rsp, every displacement in a row takes four bytes, so every limb's code is as long.
#define BIAS 256
#define U(at) (8*(at)-BIAS)(%rsi)
#define COMPLEMENT_END (128+8*MOST)

#define V0 0(%rsp)
#define V1 8(%rsp)
#define D0 16(%rsp)
#define D1 24(%rsp)
#define D2 32(%rsp)

// NEXT = the estimate from TOP0 and TOP1, unless that wraps around and `saturate` takes over.
.macro estimate saturate
    mov TOP1, %rdx
    mulx V1, %rax, NEXT
    mulx V0, SPARE, SPARE
    mov TOP0, %rdx
    mulx V1, %rdx, %rdx
    add %rax, TOP0
    adc TOP1, NEXT
    add SPARE, TOP0
    adc $(0), NEXT
    add %rdx, TOP0
    adc $(0), NEXT
    add $(64), TOP0
    adc $(0), NEXT
    cmp TOP1, NEXT
    jb \saturate
.endm

.macro row_limb before, high
    mulx (COMPLEMENT_END+8*at)(%rsp), %rax, \high
    adox \before, %rax
    adcx U(at), %rax
    mov %rax, U(at)
    .set at, at + 1
.endm

kernel SYMBOL(divide_adx)
    save %rbx
    save %rbp
    save %r12
    save %r13
    reserve COMPLEMENT_END
    end_of_prologue
    mov (%r9), %rax
    mov %rax, V0
    mov 8(%r9), %rax
    mov %rax, V1
    lea (%rcx,%r8,8), D_END
    mov %rdx, COUNT
    add %r8, %rdx
    lea (BIAS-8)(%rsi,%rdx,8), %rsi
    mov %r8, MINUS_N
    neg MINUS_N
    imul $((LOCAL(row_end)-LOCAL(row))/MOST), MINUS_N, %rax
    lea LOCAL(row_end)(%rip), ENTRY
    add %rax, ENTRY

    // The top three limbs of d, of which the lowest is 0 if there are only two.
    movq $-1, (COMPLEMENT_END-24)(%rsp)
    mov MINUS_N, %rdx
1:  mov (D_END,%rdx,8), %rax
    not %rax
    mov %rax, COMPLEMENT_END(%rsp,%rdx,8)
    inc %rdx
    jnz 1b
    mov %rax, D2
    notq D2
    mov -16(D_END), %rax
    mov %rax, D1
    mov (COMPLEMENT_END-24)(%rsp), %rax
    not %rax
    mov %rax, D0

LOCAL(afresh):
    mov U(-1), TOP0
    mov U(0), TOP1
    estimate LOCAL(saturate_first)

    .p2align 4
LOCAL(step):
    mov NEXT, GUESS
    mov NEXT, %rdx
    mov NEXT, -8(Q,COUNT,8)
    mov U(-2), TOP0
    mov U(-1), TOP1
    mulx D1, %rax, SPARE
    imul D2, NEXT
    mulx D0, %rdx, %rdx
    sub %rax, TOP0
    sbb SPARE, TOP1
    sub NEXT, TOP1
    sub %rdx, TOP0
    sbb $0, TOP1
    estimate LOCAL(saturate_next)
LOCAL(enter):
    mov GUESS, %rdx
    mov GUESS, TOP0
    mov GUESS, TOP1
    xor %r11d, %r11d
    notrack jmp *ENTRY

LOCAL(row):
    .set at, -MOST
    .rept MOST / 2
    row_limb TOP0, TOP1
    row_limb TOP1, TOP0
    .endr
LOCAL(row_end):
    adox SPARE, TOP0
    adc U(0), TOP0
    sub $8, %rsi
    cmp GUESS, TOP0
    jne LOCAL(negative)
    inc GUESS
    jz LOCAL(doubt)
    dec COUNT
    jnz LOCAL(step)
    jmp LOCAL(done)

LOCAL(saturate_first):
    mov $-1, NEXT
    jmp LOCAL(step)
LOCAL(saturate_next):
    mov $-1, NEXT
    jmp LOCAL(enter)

LOCAL(negative):
    decq -8(Q,COUNT,8)
    mov MINUS_N, %rdx
    clc
1:  mov (D_END,%rdx,8), %rax
    adc %rax, (8-BIAS)(%rsi,%rdx,8)
    inc %rdx
    jnz 1b
LOCAL(doubt):
    dec COUNT
    jnz LOCAL(afresh)

LOCAL(done):
    release COMPLEMENT_END
    restore %r13
    restore %r12
    restore %rbp
    restore %rbx
    ret
end_of SYMBOL(divide_adx)
