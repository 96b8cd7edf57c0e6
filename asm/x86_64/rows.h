// Rows of a schoolbook product whose running sum stays in registers. Needs BMI2 and ADX.
//
// A strip is up to 8 limbs of one operand, at STRIP. A row adds the strip times rdx to the sum,
// hands the lowest limb out in OUT, and keeps the rest one register further down. CF carries the
// products' low halves and OF the old sum, so a limb product costs one `mulx` and two additions.
//
// OF is free at the lowest limb, so between `row_head` and `row_tail` one more limb may be added to
// OUT by `adox`. The sum cannot overflow: (B^w - 1) + (B^w - 1)(B - 1) + (B - 1) = B^(w + 1) - 1.

#define R %rdi
#define STRIP %rsi
#define LOW %rax
#define OUT %r11
#define SUM0 %r8

.macro one_sum op, from, to, j, below, sum, argument
    .if \j >= (\from) && \j < (\to)
        \op \j, \below, \sum, \argument
    .endif
.endm

// Calls `op j, the register below, the register, argument` for the sum's limbs `from` to `to - 1`.
// The registers that need no saving come first.
.macro each_sum op, from, to, argument=0
    one_sum \op, \from, \to, 0, OUT, SUM0, \argument
    one_sum \op, \from, \to, 1, SUM0, %r9, \argument
    one_sum \op, \from, \to, 2, %r9, %r10, \argument
    one_sum \op, \from, \to, 3, %r10, %rbx, \argument
    one_sum \op, \from, \to, 4, %rbx, %r12, \argument
    one_sum \op, \from, \to, 5, %r12, %r13, \argument
    one_sum \op, \from, \to, 6, %r13, %r14, \argument
    one_sum \op, \from, \to, 7, %r14, %r15, \argument
.endm

.macro save_sum j, below, sum, unused
    save \sum
.endm

.macro restore_sum j, below, sum, unused
    restore \sum
.endm

.macro save_sums width
    each_sum save_sum, 3, \width
.endm

.macro restore_sums width
    .irp top, 7, 6, 5, 4, 3
    .if \top < (\width)
        each_sum restore_sum, \top, \top+1
    .endif
    .endr
.endm

// Clears one limb of the sum, and CF and OF with it.
.macro clear_sum j, below, sum, unused
    xor \sum, \sum
.endm

// Writes limb j of the sum to r[at + j].
.macro store_sum j, below, sum, at
    mov \sum, 8*(\at+\j)(R)
.endm

.macro first_product j, below, sum, unused
    mulx 8*\j(STRIP), LOW, \sum
    adcx LOW, \below
.endm

.macro first_carry j, below, sum, unused
    adc $0, \sum
.endm

// The first row sets the sum. It needs CF clear, or holding the carry of an `add` to OUT.
.macro first_row_head
    mulx (STRIP), OUT, SUM0
.endm

.macro first_row_tail width
    each_sum first_product, 1, \width
    each_sum first_carry, \width-1, \width
.endm

.macro next_product j, below, sum, unused
    adox \sum, \below
    mulx 8*\j(STRIP), LOW, \sum
    adcx LOW, \below
.endm

.macro next_carry j, below, sum, unused
    mov $0, %eax
    adox LOW, \sum
    adc LOW, \sum
.endm

// Any later row. It needs CF and OF clear.
.macro row_head
    mov SUM0, OUT
    mulx (STRIP), LOW, SUM0
    adcx LOW, OUT
.endm

.macro row_tail width
    each_sum next_product, 1, \width
    each_sum next_carry, \width-1, \width
.endm

// The loop over a long operand. INDEX counts up to 0, and R and FACTORS point past the last row's
// limbs. With `adding` set, each row adds the limb of r that it replaces.
#define FACTORS %rcx
#define INDEX %rbp

.macro rows_to_the_end width, adding
    .p2align 4
9:  mov (FACTORS,INDEX,8), %rdx
    xor %eax, %eax
    row_head
    .if \adding
        adox (R,INDEX,8), OUT
    .endif
    mov OUT, (R,INDEX,8)
    row_tail \width
    inc INDEX
    jnz 9b
.endm
