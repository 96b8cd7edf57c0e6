// sqr: r[0..2n] = a[0..n]^2; returns 0.
// Needs BMI2 and ADX, n >= 1, and no overlap.
// In: rdi = r, rsi = a, rdx = n.
// sqr_adx takes any length, sqr_adx_N only the length N, and sqr_adx_by_strips any above 8.
//
// Each product a[i] * a[j] with i < j is summed once. A strip first takes its own limbs as factors,
// in rows that grow from 1 limb to 7, and then every limb above it. A last pass doubles the sum
// through CF while it adds each a[i]^2 through OF. Up to 8 limbs all of this is straight-line code.

#include "common.h"
#include "rows.h"

kernel SYMBOL(sqr_adx)
    cmp $8, %rdx
    ja SYMBOL(sqr_adx_by_strips)
    dec %edx
    jump_through SYMBOL(sqr_adx_entries), %rdx, %r9
end_of SYMBOL(sqr_adx)

// The row of the strip's own limb i, whose lowest limb is r[i].
.macro growing_row i, adding
    mov 8*\i(STRIP), %rdx
    .if \i == 1 && !\adding
        first_row_head
        mov OUT, 8(R)
    .else
        each_sum clear_sum, \i-1, \i
        row_head
        .if \adding
            adox 8*\i(R), OUT
        .endif
        mov OUT, 8*\i(R)
        row_tail \i
    .endif
.endm

// r[at + j] = twice `sum`, plus its half of a square. An even limb forms the square.
.macro finish_limb j, below, sum, at
    adcx \sum, \sum
    .if (\at + \j) & 1
        adox OUT, \sum
    .else
        mov 4*(\at+\j)(STRIP), %rdx
        mulx %rdx, LOW, OUT
        adox LOW, \sum
    .endif
    mov \sum, 8*(\at+\j)(R)
.endm

// The top limb takes both carries. It leaves 0 in rax, which is the result.
.macro finish_top n
    mov $0, %eax
    adox LOW, OUT
    adc LOW, OUT
    mov OUT, 16*\n-8(R)
.endm

.macro short_square n
    kernel SYMBOL(sqr_adx_\n)
    save_sums \n-1
    end_of_prologue
    .irp i, 1, 2, 3, 4, 5, 6, 7
    .if \i < \n
        growing_row \i, 0
    .endif
    .endr
    mov (STRIP), %rdx
    mulx %rdx, LOW, OUT
    mov LOW, (R)
    xor %eax, %eax
    .irp i, 1, 2, 3, 4, 5, 6, 7
    .if \i < \n
        mov 8*\i(R), %rcx
        finish_limb \i, none, %rcx, 0
    .endif
    .endr
    each_sum finish_limb, 0, \n-1, \n
    finish_top \n
    restore_sums \n-1
    ret
    end_of SYMBOL(sqr_adx_\n)
.endm

    READ_ONLY(SYMBOL(sqr_adx))
    .p2align 2
SYMBOL(sqr_adx_entries):
.irp n, 1, 2, 3, 4, 5, 6, 7, 8
    .long SYMBOL(sqr_adx_\n) - SYMBOL(sqr_adx_entries)
.endr

.irp n, 1, 2, 5, 6, 7, 8
    short_square \n
.endr

// At 3 and 4 limbs, the products off the diagonal fit fewer and longer chains than rows make.
kernel SYMBOL(sqr_adx_3)
    mov 16(STRIP), %rdx
    mulx 8(STRIP), LOW, %r10
    mov (STRIP), %rdx
    mulx 8(STRIP), %rcx, OUT
    mulx 16(STRIP), %r8, %r9
    add OUT, %r8
    adc LOW, %r9
    adc $0, %r10
    xor %eax, %eax
    mulx %rdx, LOW, OUT
    mov LOW, (R)
    finish_limb 1, none, %rcx, 0
    each_sum finish_limb, 0, 3, 2
    finish_top 3
    ret
end_of SYMBOL(sqr_adx_3)

kernel SYMBOL(sqr_adx_4)
    mov (STRIP), %rdx
    mulx 8(STRIP), LOW, OUT
    mov LOW, 8(R)
    mulx 16(STRIP), LOW, %rcx
    add LOW, OUT
    mov OUT, 16(R)
    mulx 24(STRIP), LOW, %r8
    adc LOW, %rcx
    mov 24(STRIP), %rdx
    mulx 8(STRIP), LOW, %r9
    adc LOW, %r8
    mulx 16(STRIP), LOW, %r10
    adc LOW, %r9
    adc $0, %r10
    mov 8(STRIP), %rdx
    mulx 16(STRIP), LOW, OUT
    add LOW, %rcx
    adc OUT, %r8
    adc $0, %r9
    adc $0, %r10
    xor %eax, %eax
    mov (STRIP), %rdx
    mulx %rdx, LOW, OUT
    mov LOW, (R)
    mov 8(R), LOW
    finish_limb 1, none, LOW, 0
    mov 8(STRIP), %rdx
    mulx %rdx, LOW, OUT
    mov 16(R), %rdx
    adcx %rdx, %rdx
    adox LOW, %rdx
    mov %rdx, 16(R)
    finish_limb 3, none, %rcx, 0
    each_sum finish_limb, 0, 3, 4
    finish_top 4
    ret
end_of SYMBOL(sqr_adx_4)

// A strip at a[s] starts with R at r[2s], and INDEX at s - n. FACTORS is the end of a throughout.
// It leaves all three set for the next strip.
.macro rest_of_strip adding
    each_sum clear_sum, 7, 8
    shl $3, INDEX
    sub INDEX, R
    sar $3, INDEX
    add $8, INDEX
    rows_to_the_end 8, \adding
    each_sum store_sum, 0, 8
    add $64, STRIP
    mov STRIP, INDEX
    sub FACTORS, INDEX
    lea 64(R,INDEX), R
    sar $3, INDEX
.endm

kernel SYMBOL(sqr_adx_by_strips)
    save INDEX
    save_sums 8
    stash %rdx
    end_of_prologue
    lea (STRIP,%rdx,8), FACTORS
    mov %rdx, INDEX
    neg INDEX
    movq $0, (R)
    .irp i, 1, 2, 3, 4, 5, 6, 7
    growing_row \i, 0
    .endr
    rest_of_strip 0

    // The last strip ends within its growing rows.
1:  .irp i, 1, 2, 3, 4, 5, 6, 7
    cmp $-\i, INDEX
    je LOCAL(last_strip_\i)
    growing_row \i, 1
    .endr
    cmp $-8, INDEX
    je LOCAL(last_strip_8)
    rest_of_strip 1
    jmp 1b

.irp width, 1, 2, 3, 4, 5, 6, 7, 8
LOCAL(last_strip_\width):
    each_sum store_sum, 0, \width-1, \width
    add $16*\width, R
    .if \width < 8
        jmp 2f
    .endif
.endr

    // R is now past the end of r. rcx counts up from -2n without touching the flags.
2:  movq $0, -8(R)
    mov FACTORS, STRIP
    imul $-2, (%rsp), %rcx
    xor %eax, %eax
    .p2align 4
3:  mov (STRIP,%rcx,4), %rdx
    mulx %rdx, LOW, OUT
    mov (R,%rcx,8), %r8
    mov 8(R,%rcx,8), %r9
    adcx %r8, %r8
    adcx %r9, %r9
    adox LOW, %r8
    adox OUT, %r9
    mov %r8, (R,%rcx,8)
    mov %r9, 8(R,%rcx,8)
    lea 2(%rcx), %rcx
    jrcxz 4f
    jmp 3b

4:  xor %eax, %eax
    release 8
    restore_sums 8
    restore INDEX
    ret
end_of SYMBOL(sqr_adx_by_strips)
