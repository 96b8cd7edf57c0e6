// The kernels of the gcd. They need BMI2 and ADX.

#include "common.h"

// mul_2x2: (x, y)[0..n] = (p x + q y, r x + s y), with two carries that come in and go out.
// Needs p + q < B, r + s < B, and no overlap.
// In: rdi = x, rsi = y, rdx = n, rcx = {p, q, r, s}, r8 = the carries.
//
// OF carries x and CF carries y. The sum of two high halves cannot overflow, so it takes in one of
// a limb's two carries and the next limb takes the other: three additions to two products.

#define X %rdi
#define Y %rsi
#define MATRIX %rcx
#define LEFT %rbp
#define HIGH_X %r9
#define HIGH_Y %r10
#define HIGH_X2 %r13
#define HIGH_Y2 %r14
#define LOW %rax
#define HIGH %r11
#define LOW_X %rbx
#define LOW_Y %r12
#define ZERO %r15

// One limb of each. The high halves come in one pair of registers and leave in another.
.macro one_pair i, x_in, y_in, x_out, y_out
    mov 8*\i(X), %rdx
    mulx (MATRIX), LOW_X, \x_out
    adox \x_in, LOW_X
    mulx 16(MATRIX), LOW_Y, \y_out
    adcx \y_in, LOW_Y
    mov 8*\i(Y), %rdx
    mulx 24(MATRIX), LOW, HIGH
    adcx HIGH, \y_out
    adcx LOW, LOW_Y
    mulx 8(MATRIX), LOW, HIGH
    adox HIGH, \x_out
    adox LOW, LOW_X
    mov LOW_Y, 8*\i(Y)
    mov LOW_X, 8*\i(X)
.endm

// A run of 1 or an even number of limbs. It needs both flags clear, and leaves none pending.
.macro pairs count
    .if \count == 1
        one_pair 0, HIGH_X, HIGH_Y, HIGH_X2, HIGH_Y2
        mov HIGH_X2, HIGH_X
        mov HIGH_Y2, HIGH_Y
    .endif
    .irp i, 0, 2, 4, 6
    .if \i + 1 < \count
        one_pair \i, HIGH_X, HIGH_Y, HIGH_X2, HIGH_Y2
        one_pair (\i+1), HIGH_X2, HIGH_Y2, HIGH_X, HIGH_Y
    .endif
    .endr
    adox ZERO, HIGH_X
    adcx ZERO, HIGH_Y
    add $8*\count, X
    add $8*\count, Y
.endm

kernel SYMBOL(mul_2x2_adx)
    .irp register, %rbx, %rbp, %r12, %r13, %r14, %r15
        save \register
    .endr
    end_of_prologue
    mov %rdx, LEFT
    mov (%r8), HIGH_X
    mov 8(%r8), HIGH_Y
    xor ZERO, ZERO
    .irp count, 1, 2, 4
        test $\count, LEFT
        jz 1f
        pairs \count
1:
    .endr
    and $-8, LEFT
    jz 3f
    .p2align 4
2:  pairs 8
    sub $8, LEFT
    jnz 2b

3:  mov HIGH_X, (%r8)
    mov HIGH_Y, 8(%r8)
    .irp register, %r15, %r14, %r13, %r12, %rbp, %rbx
        restore \register
    .endr
    ret
end_of SYMBOL(mul_2x2_adx)

// odd_gcd: the gcd of two odd numbers of two limbs, by Stein's method.
// In: rsi:rdi = a, rcx:rdx = b. Out: rdx:rax.
//
// A step sets b to the smaller and a to the difference without its low zeros.

#define A0 %rdi
#define A1 %rsi
#define B0 %rdx
#define B1 %rcx
#define D0 %r8
#define D1 %r9
#define ZEROS %rax

kernel SYMBOL(odd_gcd_adx)
    jmp 2f
    .p2align 4
1:  mov B0, D0
    mov B1, D1
    sub A0, D0
    jz 5f
    sbb A1, D1
    tzcnt D0, ZEROS
    mov A0, %r10
    mov A1, %r11
    sub B0, A0
    sbb B1, A1
    cmovc D0, A0
    cmovc D1, A1
    cmovc %r10, B0
    cmovc %r11, B1
    shrx ZEROS, A0, A0
    mov ZEROS, %r10
    neg %r10
    shlx %r10, A1, %r10
    shrx ZEROS, A1, A1
    or %r10, A0
2:  test B1, B1
    jnz 1b
    test A1, A1
    jnz 1b
    jmp 4f

    .p2align 4
3:  tzcnt D0, ZEROS
    mov A0, %r10
    sub B0, A0
    cmovc D0, A0
    cmovc %r10, B0
    shrx ZEROS, A0, A0
4:  mov B0, D0
    sub A0, D0
    jnz 3b
6:  mov B0, %rax
    mov B1, %rdx
    ret

    // The low limbs are equal, so the difference is that of the high ones.
5:  sub A1, D1
    jz 6b
    tzcnt D1, ZEROS
    mov A1, A0
    sub B1, A0
    cmovc D1, A0
    cmovc A1, B1
    shrx ZEROS, A0, A0
    xor %esi, %esi
    jmp 2b
end_of SYMBOL(odd_gcd_adx)
