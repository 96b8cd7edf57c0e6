// mul_1, addmul_1, submul_1: r[0..n] =, += or -= a[0..n] * x; returns the limb carried out.
// Needs BMI2 and ADX, n >= 1, and r <= a or no overlap.
// In: rdi = r, rsi = a, rdx = n, rcx = x. Out: rax.
// A name that ends in _N is straight-line code for the length N, up to 16.
//
// Each operation has a macro for a run of limbs. It takes the high half below it in HIGH, unless it
// is the first, and it takes and leaves carries in the flags. `end_of_runs` adds those to HIGH.

#include "common.h"

#define R %rdi
#define A %rsi
#define HIGH %rax
#define OTHER_HIGH %r8
#define LOW %r9
#define ZERO %r10

// Even a lone chain takes `adcx`, which beside `mulx` is a fifth faster than `adc` on Zen 3.
.macro mul_limb before, high, is_first=0
    mov at(A), LOW
    mulx LOW, LOW, \high
    .if !\is_first
        adcx \before, LOW
    .endif
    mov LOW, at(R)
    .set at, at + 8
.endm

// OF carries the products' high halves, and CF the additions into r.
.macro addmul_limb before, high, is_first=0
    mulx at(A), LOW, \high
    .if !\is_first
        adox \before, LOW
    .endif
    adcx at(R), LOW
    mov LOW, at(R)
    .set at, at + 8
.endm

.macro alternating one_limb, count, is_first
    .if \count & 1
        .if !\is_first
            mov HIGH, OTHER_HIGH
        .endif
        \one_limb OTHER_HIGH, HIGH, \is_first
    .else
        \one_limb HIGH, OTHER_HIGH, \is_first
        \one_limb OTHER_HIGH, HIGH
    .endif
    .rept (\count - 1) / 2
        \one_limb HIGH, OTHER_HIGH
        \one_limb OTHER_HIGH, HIGH
    .endr
.endm

.macro mul_run count, is_first
    alternating mul_limb, \count, \is_first
.endm

.macro addmul_run count, is_first
    alternating addmul_limb, \count, \is_first
.endm

// No subtraction leaves OF alone, so the complement of the product is added, with a first carry of 1.
// One chain for both would take Intel's CPUs half as long again.
.macro submul_limb before, high, is_first=0
    mulx at(A), LOW, \high
    .if !\is_first
        adox \before, LOW
    .endif
    not LOW
    adcx at(R), LOW
    mov LOW, at(R)
    .set at, at + 8
.endm

.macro submul_run count, is_first
    alternating submul_limb, \count, \is_first
.endm

// Follows an instruction that has cleared both flags, as `xor` and `test` do.
.macro start_of_runs op
    .ifc \op, submul
        stc
    .endif
.endm

.macro end_of_runs op
    .ifnc \op, mul
        adox ZERO, HIGH
    .endif
    .ifc \op, submul
        sbb $-1, HIGH
    .else
        adc $0, HIGH
    .endif
.endm

.macro fixed_length name, op, n
    kernel \name, 5
    mov %rcx, %rdx
    xor ZERO, ZERO
    start_of_runs \op
    .set at, 0
    \op\()_run \n, 1
    end_of_runs \op
    ret
    end_of \name
.endm

.irp n, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16
    fixed_length SYMBOL(mul_1_adx_\n), mul, \n
    fixed_length SYMBOL(addmul_1_adx_\n), addmul, \n
    fixed_length SYMBOL(submul_1_adx_\n), submul, \n
.endr

// A run of `count` limbs, which leaves A and R past them and the flags as they are.
.macro advancing op, count
    .set at, 0
    \op\()_run \count, 0
    lea 8*\count(A), A
    lea 8*\count(R), R
.endm

// The n mod 8 lowest limbs go first. Then the chains run through the whole loop, so it counts with
// instructions that leave their flags alone. Ending the chain of OF in each round, or a jump into the
// loop, is a tenth slower on Zen 3.
.macro any_length op
    kernel SYMBOL(\op\()_1_adx)
LOCAL(\op\()_with_none):
    xor %eax, %eax
LOCAL(\op\()_with_carry):
    xchg %rcx, %rdx
    xor ZERO, ZERO
    test $7, %cl
    jz 2f
    .irp count, 1, 2, 4
        test $\count, %cl
        jz 1f
        start_of_runs \op
        advancing \op, \count
        end_of_runs \op
1:
    .endr
2:  shr $3, %rcx
    test %rcx, %rcx
    jz 5f
    start_of_runs \op
    .p2align 4
3:  advancing \op, 8
    .ifc \op, mul
        dec %rcx
        jnz 3b
    .else
        lea -1(%rcx), %rcx
        jrcxz 4f
        jmp 3b
    .endif
4:  end_of_runs \op
5:  ret
    end_of SYMBOL(\op\()_1_adx)
.endm

any_length mul
any_length addmul
any_length submul

// mul_1_avx2: mul_1 in a time that depends on the limbs, and on vectors for an x below 2^32. It needs
// AVX2 too.
//
// Let t be the top 64 bits of a limb's product. The result is the sum of the products' lowest 32 bits and
// of the t's, moved up by half a limb. No limb of that sum carries unless the low half of its t is all
// ones. At the first vector where one does, the scalar loop takes the rest.

#define VECTORS_FROM 20
#define N %rdx
#define AT %r8
#define END %r9
#define X %ymm5
#define LOW_HALVES %ymm4

// `below` has the t's of the vector before, and `tops` gets this one's.
.macro four_products below, tops, if_passed
    vmovdqu (A,AT,8), %ymm0
    vpsrlq $32, %ymm0, %ymm1
    vpmuludq X, %ymm0, %ymm0
    vpmuludq X, %ymm1, %ymm1
    vpsrlq $32, %ymm0, \tops
    vpaddq %ymm1, \tops, \tops
    vperm2i128 $0x21, \tops, \below, %ymm1
    vpalignr $12, %ymm1, \tops, %ymm1
    vpand LOW_HALVES, %ymm0, %ymm0
    vpaddq %ymm1, %ymm0, %ymm0
    // The sign of a lane falls only where it overflows.
    vtestpd %ymm1, %ymm0
    jnc \if_passed
    vmovdqu %ymm0, (R,AT,8)
    add $4, AT
.endm

kernel SYMBOL(mul_1_avx2)
    rorx $32, %rcx, %rax
    test %eax, %eax
    jnz LOCAL(mul_with_none)
    cmp $(VECTORS_FROM), N
    jb LOCAL(mul_with_none)
    vmovq %rcx, %xmm5
    vpbroadcastq %xmm5, X
    vpcmpeqd LOW_HALVES, LOW_HALVES, LOW_HALVES
    vpsrlq $32, LOW_HALVES, LOW_HALVES
    vpxor %xmm2, %xmm2, %xmm2
    lea -4(N), END
    xor AT, AT
    .p2align 4
1:  four_products %ymm2, %ymm3, 3f
    cmp END, AT
    ja 2f
    four_products %ymm3, %ymm2, 2f
    cmp END, AT
    jbe 1b
    jmp 3f
2:  vmovdqa %ymm3, %ymm2
3:  vextracti128 $1, %ymm2, %xmm2
    vpextrd $3, %xmm2, %eax
    vzeroupper
    lea (A,AT,8), A
    lea (R,AT,8), R
    sub AT, N
    jmp LOCAL(mul_with_carry)
end_of SYMBOL(mul_1_avx2)
