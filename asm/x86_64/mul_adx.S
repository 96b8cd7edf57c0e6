// mul: r[0..an + bn] = a[0..an] * b[0..bn]; returns 0.
// Needs BMI2 and ADX, an >= bn >= 1, and no overlap with r.
// In: rdi = r, rsi = a, rdx = an, rcx = b, r8 = bn.
//
// mul_adx takes any lengths, and jumps to one of the others, which the table of kernels also names:
//
// - mul_adx_A_B is straight-line code for A by B limbs, up to 8 by 8, with a as the strip.
// - mul_adx_n_B takes a longer a. Its strip is b, and it takes a row for each limb of a.
// - mul_adx_by_strips cuts a longer b into such strips, of which only the first may be narrow.

#include "common.h"
#include "rows.h"

kernel SYMBOL(mul_adx)
    cmp $8, %r8
    ja SYMBOL(mul_adx_by_strips)
    mov $9, %eax
    cmp %rax, %rdx
    cmovb %rdx, %rax
    lea -9(%r8,%rax,8), %rax
    jump_through SYMBOL(mul_adx_entries), %rax, %r9
end_of SYMBOL(mul_adx)

.macro short_product an, bn
    kernel SYMBOL(mul_adx_\an\()_\bn)
    save_sums \an
    end_of_prologue
    mov (FACTORS), %rdx
    first_row_head
    mov OUT, (R)
    .if \an > 1
        xor %eax, %eax
        first_row_tail \an
    .endif
    .irp i, 1, 2, 3, 4, 5, 6, 7
    .if \i < \bn
        mov 8*\i(FACTORS), %rdx
        xor %eax, %eax
        row_head
        mov OUT, 8*\i(R)
        row_tail \an
    .endif
    .endr
    each_sum store_sum, 0, \an, \bn
    // Each row but the first ends with 0 in rax.
    .if \bn == 1
        xor %eax, %eax
    .endif
    restore_sums \an
    ret
    end_of SYMBOL(mul_adx_\an\()_\bn)
.endm

// Defines the routine for a pair of lengths, and adds its entry to the table.
.macro short_entry an, bn
    .if \bn <= \an
        short_product \an, \bn
        READ_ONLY(SYMBOL(mul_adx))
        .long SYMBOL(mul_adx_\an\()_\bn) - SYMBOL(mul_adx_entries)
    .else
        .long 0
    .endif
.endm

    READ_ONLY(SYMBOL(mul_adx))
    .p2align 2
SYMBOL(mul_adx_entries):
.irp an, 1, 2, 3, 4, 5, 6, 7, 8
.irp bn, 1, 2, 3, 4, 5, 6, 7, 8
    short_entry \an, \bn
.endr
.endr
.irp bn, 1, 2, 3, 4, 5, 6, 7, 8
    .long SYMBOL(mul_adx_n_\bn) - SYMBOL(mul_adx_entries)
.endr

// Makes b the strip, points R and FACTORS past the limbs of a, and leaves -an in rdx.
.macro turn_operands
    lea (R,%rdx,8), R
    lea (%rsi,%rdx,8), %rax
    mov %rcx, STRIP
    mov %rax, FACTORS
    neg %rdx
.endm

// All the rows of one strip. INDEX starts at -an. The last row leaves 0 in rax, which is the result.
.macro all_rows width, adding
    mov (FACTORS,INDEX,8), %rdx
    first_row_head
    .if \adding
        add (R,INDEX,8), OUT
    .else
        xor %eax, %eax
    .endif
    mov OUT, (R,INDEX,8)
    first_row_tail \width
    inc INDEX
    rows_to_the_end \width, \adding
    each_sum store_sum, 0, \width
.endm

.macro one_strip width
    kernel SYMBOL(mul_adx_n_\width)
    save INDEX
    save_sums \width
    end_of_prologue
    turn_operands
    mov %rdx, INDEX
    all_rows \width, 0
    restore_sums \width
    restore INDEX
    ret
    end_of SYMBOL(mul_adx_n_\width)
.endm

// A strip of two limbs would spend most of its time on the ends of its rows. Here the product of a limb
// by b is made apart from the sum, which is in `low` and `high`, and then in `high` and `top`.
.macro by_two_limbs low, high, top
    mov (FACTORS,%r8,8), %rdx
    mulx (STRIP), %rax, %rbx
    mulx 8(STRIP), %rdx, \top
    add %rbx, %rdx
    adc $0, \top
    add %rax, \low
    adc %rdx, \high
    adc $0, \top
    mov \low, (R,%r8,8)
.endm

.macro leave_two_limbs low, high
    mov \low, (R)
    mov \high, 8(R)
    jmp 9f
.endm

kernel SYMBOL(mul_adx_n_2)
    save %rbx
    end_of_prologue
    turn_operands
    mov %rdx, %r8
    xor %r9d, %r9d
    xor %r10d, %r10d
    .p2align 4
1:  by_two_limbs %r9, %r10, %r11
    inc %r8
    jz 2f
    by_two_limbs %r10, %r11, %r9
    inc %r8
    jz 3f
    by_two_limbs %r11, %r9, %r10
    inc %r8
    jnz 1b
    leave_two_limbs %r9, %r10
2:  leave_two_limbs %r10, %r11
3:  mov %r11, (R)
    mov %r9, 8(R)
9:  xor %eax, %eax
    restore %rbx
    ret
end_of SYMBOL(mul_adx_n_2)

.irp width, 3, 4, 5, 6, 7, 8
    one_strip \width
.endr

kernel SYMBOL(mul_adx_n_1)
    save %rbx
    end_of_prologue
    lea (R,%rdx,8), %rbx
    mov (%rcx), %rcx
    call SYMBOL(mul_1_adx)
    mov %rax, (%rbx)
    xor %eax, %eax
    restore %rbx
    ret
end_of SYMBOL(mul_adx_n_1)

// On the stack: -an, and the limbs of b that are left.
#define FIRST_INDEX (%rsp)
#define LIMBS_LEFT 8(%rsp)

.macro strip width, adding
    mov FIRST_INDEX, INDEX
    all_rows \width, \adding
    add $8*\width, R
    add $8*\width, STRIP
    subq $\width, LIMBS_LEFT
.endm

kernel SYMBOL(mul_adx_by_strips)
    turn_operands
    save INDEX
    save_sums 8
    stash %r8
    stash %rdx
    end_of_prologue
    lea -1(%r8), %eax
    and $7, %eax
    jump_through SYMBOL(mul_adx_first_strips), %rax, %r9

.irp width, 1, 2, 3, 4, 5, 6, 7, 8
LOCAL(first_strip_\width):
    endbr64
    strip \width, 0
    .if \width < 8
        jmp 1f
    .endif
.endr
1:  strip 8, 1
    jnz 1b

    release 16
    restore_sums 8
    restore INDEX
    ret
end_of SYMBOL(mul_adx_by_strips)

    READ_ONLY(SYMBOL(mul_adx))
SYMBOL(mul_adx_first_strips):
.irp width, 1, 2, 3, 4, 5, 6, 7, 8
    .long LOCAL(first_strip_\width) - SYMBOL(mul_adx_first_strips)
.endr
