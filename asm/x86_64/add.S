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
    xor %eax, %eax
    mov %ecx, %r10d
    shr $2, BLOCKS
    and $3, %r10d
    jz 2f

    // The n mod 4 lowest limbs.
    mov %r10, ODD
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
