// divide_short_adx: q[0..qn] = a[0..qn + n - 1] / d[0..n], and r[0..n] = the remainder.
// Needs BMI2 and ADX, qn >= 1, 2 <= n <= 16, d[n - 1] != 0, and no overlap with q or r.
// In: rdi = q, rsi = a, rdx = qn, rcx = d, r8 = n, r9 = r.
//
// The remainder's top eight limbs stay in registers, and nothing is normalized but the two limbs
// that each estimate reads. The estimate is that of `ApproximateReciprocal` in src/limb/reciprocal.rs. Unless
// its fraction is close to a whole number it is right, so a row adds its product with B^n - d,
// modulo B^n. If the fraction is close, it is rounded. The remainder is then close to 0, and its top
// bit is its sign.

#include "common.h"

#define Q %rdi
#define A %rsi
#define FRACTION %r8
#define SPARE %r9

#define V0 0(%rsp)
#define V1 8(%rsp)
#define Q_START 16(%rsp)
#define REMAINDER 24(%rsp)
#define MINUS_D(i) (32+8*(i))(%rsp)
#define SPILLED(i) 160+8*i(%rsp)
#define FRAME (160+8*8)

#define MARGIN 64

.macro one_limb op, from, to, limb, argument
    .if at >= (\from) && at < (\to)
        \op at, \limb, \argument
    .endif
    .set at, at + 1
.endm

// Calls `op i, its place, argument` for the remainder's limbs `from` to `to - 1`. The lowest
// `spilled` of them are on the stack.
.macro each_limb op, from, to, argument=0
    .set at, 0
    .irp slot, 0, 1, 2, 3, 4, 5, 6, 7
    .if \slot < spilled
        one_limb \op, \from, \to, SPILLED(\slot), \argument
    .endif
    .endr
    .irp limb, %r10, %r11, %rbx, %rbp, %r12, %r13, %r14, %r15
        one_limb \op, \from, \to, \limb, \argument
    .endr
.endm

.macro save_limb i, limb, unused
    save \limb
.endm

.macro restore_limb i, limb, unused
    restore \limb
.endm

.macro load_limb i, limb, from
    mov 8*(\i+\from)(A), %rax
    mov %rax, \limb
.endm

.macro store_limb i, limb, unused
    mov \limb, %rax
    mov %rax, 8*\i(Q)
.endm

.macro negate_limb i, limb, unused
    mov $0, %eax
    sbb 8*\i(%rcx), %rax
    mov %rax, MINUS_D(\i)
.endm

.macro add_back_limb i, limb, unused
    mov MINUS_D(\i), %rax
    sbb %rax, \limb
.endm

// `below` holds what moves up into this limb, and `above` gets what moves up from it.
.macro row_limb i, limb, is_top, below, above
    .if \is_top
        mulx MINUS_D(\i), \limb, %rax
        adcx \below, \limb
    .else
        mulx MINUS_D(\i), %rax, \above
        adox \limb, \above
        adcx %rax, \below
        mov \below, \limb
    .endif
.endm

.macro alternate i, limb, n
    .if \i % 2
        row_limb \i, \limb, (\i==\n-1), SPARE, FRACTION
    .else
        row_limb \i, \limb, (\i==\n-1), FRACTION, SPARE
    .endif
.endm

// Brings down the limb at A, and takes away the divisor times rdx.
.macro row n
    mov %rdx, (Q)
    mov (A), FRACTION
    xor %eax, %eax
    each_limb alternate, 0, \n, \n
.endm

// Sets cl to the shift that normalizes the divisor at rcx, and V0 and V1 to its reciprocal.
.macro reciprocal n
    mov 8*(\n-1)(%rcx), %r10
    mov 8*(\n-2)(%rcx), %r11
    .if \n > 2
        mov 8*(\n-3)(%rcx), %rax
    .endif
    bsr %r10, %rcx
    not %ecx
    shld %cl, %r11, %r10
    .if \n > 2
        shld %cl, %rax, %r11
    .else
        shlx %rcx, %r11, %r11
    .endif
    mov %r10, %rdx
    not %rdx
    mov $-1, %rax
    div %r10
    rorx $2, %rax, %r10
    xchg %rax, %rdx
    mulx %r11, %r8, %r8
    shr $2, %rax
    shr $2, %r11
    shr $2, %r8
    sub %r11, %rax
    sub %r8, %rax
    mov %rdx, %r8
    btr $63, %r10
    bts $62, %r10
    imul %r10
    rorx $60, %rdx, %rax
    sar $60, %rdx
    and $-16, %rax
    add %r8, %rdx
    mov %rax, V0
    mov %rdx, V1
.endm

// rdx and FRACTION = the estimate, from the top three limbs. Leaves the normalized one in `top`.
.macro estimate top, second, third
    mov \second, FRACTION
    shld %cl, \second, \top
    shld %cl, \third, FRACTION
    mov FRACTION, %rdx
    mulx V1, SPARE, SPARE
    mov \top, %rdx
    mulx V0, %rax, %rax
    add SPARE, FRACTION
    mulx V1, SPARE, %rdx
    adc \top, %rdx
    add %rax, FRACTION
    adc $0, %rdx
    add SPARE, FRACTION
    adc $0, %rdx
.endm

.macro short_division n, top, second, third
    routine SYMBOL(divide_short_adx_\n)
    .set spilled, 0
    .if \n > 8
        .set spilled, \n - 8
    .endif
    each_limb save_limb, spilled+2, \n
    reserve FRAME
    end_of_prologue
    mov Q, Q_START
    mov %r9, REMAINDER
    lea -8(Q,%rdx,8), Q
    lea -8(A,%rdx,8), A
    xor %eax, %eax
    each_limb negate_limb, 0, \n
    mov 8*(\n-1)(%rcx), SPARE
    reciprocal \n

    // The quotient's top limb is often 0 at a glance.
    cmp SPARE, 8*(\n-1)(A)
    jae 1f
    each_limb load_limb, 0, \n
    movq $0, (Q)
    jmp 4f

    // An estimate of B has wrapped around, and stands for B - 1.
5:  cmp $(MARGIN), FRACTION
    adc $0, %rdx
    cmp \top, %rdx
    jae 6f
    mov $-1, %rdx
    jmp 3f
6:  row \n
    test \top, \top
    jns 4f
    each_limb add_back_limb, 0, \n
    decq (Q)
    jmp 4f

1:  each_limb load_limb, 0, \n-1, 1
    xor \top, \top

    .p2align 4
2:  .if \n == 2
        mov (A), \third
    .endif
    estimate \top, \second, \third
    add $(MARGIN), FRACTION
    cmp $(2*MARGIN), FRACTION
    jb 5b
3:  row \n
4:  sub $8, A
    sub $8, Q
    cmp Q_START, Q
    jae 2b

    mov REMAINDER, Q
    each_limb store_limb, 0, \n
    release FRAME
    .irp last, 7, 6, 5, 4, 3, 2
    .if \last < \n
        each_limb restore_limb, spilled+\last, spilled+\last+1
    .endif
    .endr
    ret
    end_of SYMBOL(divide_short_adx_\n)
    READ_ONLY(SYMBOL(divide_short_adx))
    .long SYMBOL(divide_short_adx_\n) - SYMBOL(divide_short_adx_entries)
.endm

kernel SYMBOL(divide_short_adx)
    sub $2, %r8d
    jump_through SYMBOL(divide_short_adx_entries), %r8, %rax
end_of SYMBOL(divide_short_adx)

    READ_ONLY(SYMBOL(divide_short_adx))
    .p2align 2
SYMBOL(divide_short_adx_entries):
    short_division 2, %r11, %r10, %rax
    short_division 3, %rbx, %r11, %r10
    short_division 4, %rbp, %rbx, %r11
    short_division 5, %r12, %rbp, %rbx
    short_division 6, %r13, %r12, %rbp
    short_division 7, %r14, %r13, %r12
.irp n, 8, 9, 10, 11, 12, 13, 14, 15, 16
    short_division \n, %r15, %r14, %r13
.endr
