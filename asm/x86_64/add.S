// add_n, sub_n: r[0..n] = a[0..n] ± b[0..n]; returns the carry or borrow.
// Needs r at or below each operand that it overlaps.
// In: rdi = r, rsi = a, rdx = b, rcx = n. Out: rax.
// add_n_N and sub_n_N are straight-line code for the length N, up to 16. The others need n >= 4. In them
// CF holds the carry from first to last, so the loop counts with `dec` and `lea`.

#include "common.h"

#define R %rdi
#define A %rsi
#define B %rdx
#define BLOCKS %rcx
#define ODD %r9

.macro limb op, i
    mov 8*\i(A), %r8
    \op 8*\i(B), %r8
    mov %r8, 8*\i(R)
.endm

// Returns the carry if `count`, less one, is zero.
.macro leave_at_zero count
    dec \count
    jz 9f
.endm

.macro fixed_length name, first, op, n
    kernel \name, 5
    xor %eax, %eax
    limb \first, 0
    .irp i, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
    .if \i < \n
        limb \op, \i
    .endif
    .endr
    setc %al
    ret
    end_of \name
.endm

.irp n, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16
    fixed_length SYMBOL(add_n_\n), add, adc, \n
    fixed_length SYMBOL(sub_n_\n), sub, sbb, \n
.endr

.macro add_or_sub name, op
    kernel \name
LOCAL(\op\()_with_none):
    xor %eax, %eax
LOCAL(\op\()_with_carry):
    mov %rcx, ODD
    shr $2, BLOCKS
    and $3, ODD
    lea 1(ODD), %r10d
    neg %al
    dec %r10d
    jz 2f

    // The n mod 4 lowest limbs.
    limb \op, 0
    dec %r10d
    jz 1f
    limb \op, 1
    dec %r10d
    jz 1f
    limb \op, 2
1:  lea (A,ODD,8), A
    lea (B,ODD,8), B
    lea (R,ODD,8), R

    .p2align 4
2:  .irp i, 0, 1, 2, 3
    limb \op, \i
    .endr
    leave_at_zero BLOCKS
    .irp i, 4, 5, 6, 7
    limb \op, \i
    .endr
    lea 64(A), A
    lea 64(B), B
    lea 64(R), R
    dec BLOCKS
    jnz 2b
9:  setc %al
    ret
    end_of \name
.endm

add_or_sub SYMBOL(add_n), adc
add_or_sub SYMBOL(sub_n), sbb

// add_n_avx2, sub_n_avx2: the same in a time that depends on the limbs. They need AVX2 too.
//
// Each limb finds its carry from its own operands alone, which is right unless the carry that comes in
// passes through it. At the first vector where one does, the scalar loop takes the rest. Vectors compare
// only with signs, so `a` and the sum have their top bits flipped.

#define VECTORS_FROM 24
#define N %rcx
#define AT %r8
#define END %r9
#define TOP_BITS %ymm5

// `below` has the carries of the vector before, as masks, and `carries` gets this one's.
.macro four_sums op, below, carries, if_passed
    vpxor (A,AT,8), TOP_BITS, %ymm0
    .ifc \op, add
        vpaddq (B,AT,8), %ymm0, %ymm1
        vpcmpgtq %ymm1, %ymm0, \carries
    .else
        vpsubq (B,AT,8), %ymm0, %ymm1
        vpcmpgtq %ymm0, %ymm1, \carries
    .endif
    vperm2i128 $0x21, \carries, \below, %ymm0
    vpalignr $8, %ymm0, \carries, %ymm0
    .ifc \op, add
        vpsubq %ymm0, %ymm1, %ymm0
        vpcmpgtq %ymm0, %ymm1, %ymm1
    .else
        vpaddq %ymm0, %ymm1, %ymm0
        vpcmpgtq %ymm1, %ymm0, %ymm1
    .endif
    vmovmskpd %ymm1, %eax
    test %eax, %eax
    jnz \if_passed
    vpxor TOP_BITS, %ymm0, %ymm0
    vmovdqu %ymm0, (R,AT,8)
    add $4, AT
.endm

.macro by_vectors op, with_carry
    kernel SYMBOL(\op\()_n_avx2)
    cmp $(VECTORS_FROM), N
    jb LOCAL(\with_carry\()_with_none)
    vpcmpeqd TOP_BITS, TOP_BITS, TOP_BITS
    vpsllq $63, TOP_BITS, TOP_BITS
    vpxor %xmm2, %xmm2, %xmm2
    lea -4(N), END
    xor AT, AT
    .p2align 4
1:  four_sums \op, %ymm2, %ymm3, 3f
    cmp END, AT
    ja 2f
    four_sums \op, %ymm3, %ymm2, 2f
    cmp END, AT
    jbe 1b
    jmp 3f
2:  vmovdqa %ymm3, %ymm2
3:  vmovmskpd %ymm2, %eax
    vzeroupper
    shr $3, %eax
    lea (A,AT,8), A
    lea (B,AT,8), B
    lea (R,AT,8), R
    sub AT, N
    jz 5f
    cmp $4, N
    jae LOCAL(\with_carry\()_with_carry)
    neg %eax
    .irp at, 0, 8, 16
        mov \at(A), %rax
        \with_carry \at(B), %rax
        mov %rax, \at(R)
        dec %ecx
        jz 4f
    .endr
4:  setc %al
    movzbl %al, %eax
5:  ret
    end_of SYMBOL(\op\()_n_avx2)
.endm

by_vectors add, adc
by_vectors sub, sbb
