// mul: r[0..an + bn] = a[0..an] * b[0..bn]; returns 0.
// Needs BMI2 and ADX, an >= bn >= 1, and no overlap with r.
// In: rdi = r, rsi = a, rdx = an, rcx = b, r8 = bn.
//
// Up to 8 by 8 limbs, one jump leads to straight-line code with a as the strip. Beyond that, b is
// cut into strips, of which only the first may be narrow, and each takes a row for each limb of a.

#include "common.h"
#include "rows.h"

kernel SYMBOL(mul_adx)
    cmp $8, %rdx
    ja by_strips
    lea -9(%r8,%rdx,8), %rax
    jump_through short_products, %rax, %r9
end_of SYMBOL(mul_adx)

.macro short_product an, bn
    routine mul_\an\()_by_\bn
    save_sums \an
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
    restore_sums \an
    xor %eax, %eax
    ret
    end_of mul_\an\()_by_\bn
.endm

// Defines the routine for a pair of lengths, and adds its entry to the table.
.macro short_entry an, bn
    .if \bn <= \an
        short_product \an, \bn
        READ_ONLY
        .long mul_\an\()_by_\bn - short_products
    .else
        .long 0
    .endif
.endm

    READ_ONLY
    .p2align 2
short_products:
.irp an, 1, 2, 3, 4, 5, 6, 7, 8
.irp bn, 1, 2, 3, 4, 5, 6, 7, 8
    short_entry \an, \bn
.endr
.endr

// On the stack: -an, and the limbs of b that are left.
#define FIRST_INDEX (%rsp)
#define LIMBS_LEFT 8(%rsp)

.macro strip width, adding
    mov FIRST_INDEX, INDEX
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
    add $8*\width, R
    add $8*\width, STRIP
    subq $\width, LIMBS_LEFT
.endm

routine by_strips
    cmp $1, %r8
    je by_one_limb
    save INDEX
    save_sums 8
    lea (R,%rdx,8), R
    lea (%rsi,%rdx,8), %rax
    mov %rcx, STRIP
    mov %rax, FACTORS
    neg %rdx
    push %r8
    push %rdx
    ON_ELF(.cfi_adjust_cfa_offset 16)
    lea -1(%r8), %eax
    and $7, %eax
    jump_through first_strips, %rax, %r9

.irp width, 1, 2, 3, 4, 5, 6, 7, 8
first_strip_\width:
    endbr64
    strip \width, 0
    jz 2f
    .if \width < 8
        jmp 1f
    .endif
.endr
1:  strip 8, 1
    jnz 1b

2:  add $16, %rsp
    ON_ELF(.cfi_adjust_cfa_offset -16)
    restore_sums 8
    restore INDEX
    xor %eax, %eax
    ret
end_of by_strips

routine by_one_limb
    lea (R,%rdx,8), %rax
    save %rbx
    mov %rax, %rbx
    mov (%rcx), %rcx
    call SYMBOL(mul_1_adx)
    mov %rax, (%rbx)
    restore %rbx
    xor %eax, %eax
    ret
end_of by_one_limb

    READ_ONLY
first_strips:
.irp width, 1, 2, 3, 4, 5, 6, 7, 8
    .long first_strip_\width - first_strips
.endr
