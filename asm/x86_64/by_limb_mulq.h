// A vector times one limb, as blocks that each take the carry in CARRY and leave it there.
//
// A block of `count` limbs reads A and writes R, and may overwrite the flags, rax, rdx and r9.

#define R %rdi
#define A %rsi
#define CARRY %r8

// The blocks multiply by rcx. `op` is mov, add or sub.
// Within `.rept`, Mach-O assemblers take a `$` before a digit for an argument, hence `$(0)`.
.macro mulq_block op, count
    .set at, 0
    .rept \count
    mov at(A), %rax
    mulq %rcx
    .ifc \op, mov
        add CARRY, %rax
        adc $(0), %rdx
        mov %rax, at(R)
    .else
        // The product meets r before the carry does, which keeps the carry's chain short.
        mov at(R), %r9
        \op %rax, %r9
        adc $(0), %rdx
        \op CARRY, %r9
        adc $(0), %rdx
        mov %r9, at(R)
    .endif
    mov %rdx, CARRY
    .set at, at + 8
    .endr
.endm

.macro advancing op, count
    mulq_block \op, \count
    add $8*\count, A
    add $8*\count, R
.endm

// Runs blocks over the r11 limbs at A and R, and leaves both pointers past their end.
.macro by_blocks op
    xor %r8d, %r8d
    test $7, %r11b
    jz 8f
    test $1, %r11b
    jz 6f
    advancing \op, 1
6:  test $2, %r11b
    jz 7f
    advancing \op, 2
7:  test $4, %r11b
    jz 8f
    advancing \op, 4
8:  shr $3, %r11
    jz 9f
    .p2align 4
8:  advancing \op, 8
    dec %r11
    jnz 8b
9:
.endm
