// lshift, rshift: r[0..n] = a[0..n] << bits or >> bits; returns the bits shifted out.
// Needs n >= 1 and bits 1 to 63. lshift works downwards, so r may lie above a; rshift works
// upwards, so r may lie below. The `avx2` forms need BMI2 and AVX2, and n >= 9.
// lshift_avx2_N and rshift_avx2_N are straight-line code for the length N, up to 8.
// In: rdi = r, rsi = a, rdx = n, ecx = bits. Out: rax.
//
// One macro serves both directions. `step` is the bytes from one limb to the next to be done,
// `keep` the shift that gives a limb's own part, and `spill` the one that gives its neighbour's.

#include "common.h"

#define R %rdi
#define A %rsi
#define N %rdx

// Points A and R at the first limb to be done.
.macro go_to_start step
    .if \step < 0
        lea -8(A,N,8), A
        lea -8(R,N,8), R
    .endif
.endm

.macro by_double_shifts name, step, keep, double
    kernel \name
    go_to_start \step
    mov (A), %r8
    xor %eax, %eax
    \double %cl, %r8, %rax
    dec N
    jz 2f
    .p2align 4
1:  mov \step(A), %r9
    \double %cl, %r9, %r8
    mov %r8, (R)
    mov %r9, %r8
    add $\step, A
    add $\step, R
    dec N
    jnz 1b
2:  \keep %cl, %r8
    mov %r8, (R)
    ret
    end_of \name
.endm

by_double_shifts SYMBOL(lshift_mulq), -8, shl, shld
by_double_shifts SYMBOL(rshift_mulq), 8, shr, shrd

// `first` is the offset of the first limb to be done. A count is taken modulo 64, so the spill's is
// minus the other.
.macro fixed_length name, n, first, step, keep, spill
    kernel \name, 5
    mov %ecx, %edx
    neg %edx
    mov \first(A), %r9
    \spill %rdx, %r9, %rax
    .irp i, 0, 1, 2, 3, 4, 5, 6, 7
    .if \i < \n
        \keep %rcx, %r9, %r10
        .if \i + 1 < \n
            mov (\first+\step*(\i+1))(A), %r9
            \spill %rdx, %r9, %r11
            or %r11, %r10
        .endif
        mov %r10, (\first+\step*\i)(R)
    .endif
    .endr
    ret
    end_of \name
.endm

.irp n, 1, 2, 3, 4, 5, 6, 7, 8
    fixed_length SYMBOL(lshift_avx2_\n), \n, (8*\n-8), -8, shlx, shrx
    fixed_length SYMBOL(rshift_avx2_\n), \n, 0, 8, shrx, shlx
.endr

// The four results whose lowest address is `at(from)`, with the counts in ymm4 and ymm5.
.macro four_limbs result, at, from, step, keep, spill
    vmovdqu \at(\from), \result
    vmovdqu \at+\step(\from), %ymm3
    \keep %ymm4, \result, \result
    \spill %ymm5, %ymm3, %ymm3
    vpor %ymm3, \result, \result
.endm

// `low` is the offset from a vector's first limb to be done to its lowest address.
.macro by_vectors name, step, low, keep, spill, keep_four, spill_four
    kernel \name
    go_to_start \step
    mov $64, %r8d
    sub %ecx, %r8d
    \spill %r8, (A), %rax

    // The last five results are read before anything is written, and may repeat some others.
    vmovd %ecx, %xmm4
    vmovd %r8d, %xmm5
    vpbroadcastq %xmm4, %ymm4
    vpbroadcastq %xmm5, %ymm5
    sub $5, N
    imul $\step, N, %r10
    lea (A,%r10), %r11
    add R, %r10
    \keep %rcx, 4*\step(%r11), %r9
    four_limbs %ymm2, \low, %r11, \step, \keep_four, \spill_four
    sub $4, N
    jle 4f
    .p2align 4
3:  four_limbs %ymm0, \low, A, \step, \keep_four, \spill_four
    four_limbs %ymm1, \low+4*\step, A, \step, \keep_four, \spill_four
    vmovdqu %ymm0, \low(R)
    vmovdqu %ymm1, \low+4*\step(R)
    add $8*\step, A
    add $8*\step, R
    sub $8, N
    jg 3b
4:  cmp $-4, N
    jle 5f
    four_limbs %ymm0, \low, A, \step, \keep_four, \spill_four
    vmovdqu %ymm0, \low(R)
5:  vmovdqu %ymm2, \low(%r10)
    mov %r9, 4*\step(%r10)
    vzeroupper
    ret
    end_of \name
.endm

by_vectors SYMBOL(lshift_avx2), -8, -24, shlx, shrx, vpsllvq, vpsrlvq
by_vectors SYMBOL(rshift_avx2), 8, 0, shrx, shlx, vpsrlvq, vpsllvq
