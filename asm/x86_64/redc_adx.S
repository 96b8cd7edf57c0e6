// redc: r[0..n] = (t[0..2n] + q m) / B^n, with the q below B^n that makes the division exact, less
// m if that leaves 0 or more. Overwrites t.
// Needs BMI2 and ADX, n >= 1, inverse[0..2] * m = -1 mod B^2, and no overlap.
// In: rdi = t, rsi = m, rdx = n, rcx = inverse, r8 = r.
//
// The limbs of q are found 8 at a time, by rows on the strip of m's lowest limbs. Then they are the
// strip, and take a row for each other limb of m. Only the first strip may be narrow.

#include "common.h"
#include "rows.h"

kernel SYMBOL(redc_adx)
    cmp $8, %rdx
    ja SYMBOL(redc_adx_by_strips)
    dec %edx
    jump_through SYMBOL(redc_adx_entries), %rdx, %r9
end_of SYMBOL(redc_adx)

.macro load_sum j, below, sum, at
    mov 8*(\at+\j)(R), \sum
.endm

.macro add_to_memory j, below, sum, at
    adc 8*(\at+\j)(R), \sum
    mov \sum, 8*(\at+\j)(R)
.endm

.macro subtract_modulus j, below, sum, unused
    .if \j
        sbb 8*\j(STRIP), \sum
    .else
        sub (STRIP), \sum
    .endif
.endm

// If CF is set, takes back the limb of the sum that was saved in t. Then writes it to r, at rcx.
.macro choose_and_store j, below, sum, at
    cmovc 8*(\at+\j)(R), \sum
    mov \sum, 8*\j(%rcx)
.endm

// The row that clears the sum's lowest limb. It leaves its limb of q in rdx.
.macro clearing_row width, inverse
    mov SUM0, %rdx
    imul \inverse, %rdx
    xor %eax, %eax
    row_head
    row_tail \width
.endm

// Two such rows. Both limbs of q come from the sum's two lowest at once, so that the second row need
// not wait for the first. The two limbs of the inverse are at rcx.
.macro two_clearing_rows width
    mov SUM0, %rdx
    mulx (%rcx), LOW, INDEX
    imul 8(%rcx), %rdx
    mov %r9, OUT
    imul (%rcx), OUT
    add %rdx, INDEX
    add OUT, INDEX
    mov LOW, %rdx
    xor %eax, %eax
    row_head
    row_tail \width
    mov INDEX, %rdx
    xor %eax, %eax
    row_head
    row_tail \width
.endm

.macro short_reduction n
    routine SYMBOL(redc_adx_\n)
    save INDEX
    save_sums \n
    end_of_prologue
    mov %r8, OUT
    each_sum load_sum, 0, \n
    mov OUT, (R)
    .rept \n / 2
        two_clearing_rows \n
    .endr
    .if \n & 1
        clearing_row \n, (%rcx)
    .endif
    xor %eax, %eax
    each_sum add_to_memory, 0, \n, \n
    setc %al
    mov (R), %rcx
    each_sum subtract_modulus, 0, \n
    sbb $0, %eax
    each_sum choose_and_store, 0, \n, \n
    restore_sums \n
    restore INDEX
    ret
    end_of SYMBOL(redc_adx_\n)
    READ_ONLY(SYMBOL(redc_adx))
    .long SYMBOL(redc_adx_\n) - SYMBOL(redc_adx_entries)
.endm

    READ_ONLY(SYMBOL(redc_adx))
    .p2align 2
SYMBOL(redc_adx_entries):
.irp n, 1, 2, 3, 4, 5, 6, 7, 8
    short_reduction \n
.endr

// On the stack: the carry between strips as 0 or -1, the limbs of q that are left, and arguments.
#define CARRY (%rsp)
#define LIMBS_LEFT 8(%rsp)
#define LENGTH 16(%rsp)
#define INVERSE 24(%rsp)
#define MODULUS 32(%rsp)
#define RESULT 40(%rsp)

// Clears the `width` limbs at R, and moves R past them. FACTORS is the end of m throughout.
.macro strip width
    mov MODULUS, STRIP
    each_sum load_sum, 0, \width
    add $8*\width, R
    mov $-\width, INDEX
8:  clearing_row \width, INVERSE
    mov %rdx, (R,INDEX,8)
    inc INDEX
    jnz 8b

    lea -8*\width(R), STRIP
    mov LENGTH, %rax
    lea (STRIP,%rax,8), R
    mov $\width, INDEX
    sub %rax, INDEX
    rows_to_the_end \width, 1

    mov CARRY, %rax
    neg %rax
    each_sum add_to_memory, 0, \width
    sbb %rax, %rax
    mov %rax, CARRY
    lea 8*\width(STRIP), R
    subq $\width, LIMBS_LEFT
.endm

routine SYMBOL(redc_adx_by_strips)
    save INDEX
    save_sums 8
    stash %r8
    stash %rsi
    mov (%rcx), %rcx
    stash %rcx
    stash %rdx
    stash %rdx
    xor %eax, %eax
    stash %rax
    end_of_prologue
    lea (%rsi,%rdx,8), FACTORS
    and $7, %edx
    jump_through SYMBOL(redc_adx_first_strips), %rdx, %r9

.irp width, 1, 2, 3, 4, 5, 6, 7
LOCAL(first_strip_\width):
    endbr64
    strip \width
    jmp 1f
.endr
LOCAL(first_strip_0):
    endbr64
1:  strip 8
    jnz 1b

    // R is at the high half of t. Write it less m to r, and then itself if that was below 0.
    mov LENGTH, %rdx
    mov RESULT, %r8
    lea (R,%rdx,8), R
    lea (%r8,%rdx,8), %r8
    neg %rdx
    mov %rdx, INDEX
    and $1, %eax
2:  mov (R,INDEX,8), %r9
    sbb (FACTORS,INDEX,8), %r9
    mov %r9, (%r8,INDEX,8)
    inc INDEX
    jnz 2b
    sbb $0, %eax
3:  mov (%r8,%rdx,8), %r9
    cmovc (R,%rdx,8), %r9
    mov %r9, (%r8,%rdx,8)
    inc %rdx
    jnz 3b

    release 48
    restore_sums 8
    restore INDEX
    ret
end_of SYMBOL(redc_adx_by_strips)

    READ_ONLY(SYMBOL(redc_adx))
SYMBOL(redc_adx_first_strips):
.irp width, 0, 1, 2, 3, 4, 5, 6, 7
    .long LOCAL(first_strip_\width) - SYMBOL(redc_adx_first_strips)
.endr
