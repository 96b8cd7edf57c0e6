// A vector times one limb, as blocks that each take the carry in CARRY and leave it there.
//
// A block of `count` limbs reads A and writes R, and may overwrite the flags, rax, r9 and r10.

#define R %rdi
#define A %rsi
#define CARRY %r8

// The `mulq` blocks multiply by rcx, and overwrite rdx too. `op` is mov, add or sub.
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

// One limb of an `adx` block, with the high half before it in `before`.
.macro adx_limb op, before, high
    mulx at(A), %rax, \high
    .ifc \op, mov
        adcx \before, %rax
    .else
        adox \before, %rax
        .ifc \op, sub
            not %rax
        .endif
        adcx at(R), %rax
    .endif
    mov %rax, at(R)
    .set at, at + 8
.endm

// The `adx` blocks multiply by rdx. OF carries the products' high halves, and CF the additions
// into r. A subtraction adds the complement and 1. Even a lone chain takes `adcx`, which beside
// `mulx` is a fifth faster than `adc` on Zen 3.
.macro adx_block op, count
    xor %r10d, %r10d
    .ifc \op, sub
        stc
    .endif
    .set at, 0
    .rept \count / 2
    adx_limb \op, CARRY, %r9
    adx_limb \op, %r9, CARRY
    .endr
    .if \count & 1
        adx_limb \op, CARRY, %r9
        mov %r9, CARRY
    .endif
    .ifnc \op, mov
        adox %r10, CARRY
    .endif
    .ifc \op, sub
        sbb $-1, CARRY
    .else
        adc %r10, CARRY
    .endif
.endm

.macro advancing block, op, count
    \block \op, \count
    add $8*\count, A
    add $8*\count, R
.endm

// Runs blocks over the r11 limbs at A and R, and leaves both pointers past their end. `done` may be
// a macro that returns, which spares the shortest operands a jump.
.macro by_blocks block, op, done="jmp 9f"
    xor %r8d, %r8d
    test $7, %r11b
    jz 8f
    test $2, %r11b
    jz 6f
    test $1, %r11b
    jz 5f
    advancing \block, \op, 3
    cmp $3, %r11
    jne 7f
    \done
5:  advancing \block, \op, 2
6:  test $1, %r11b
    jz 7f
    advancing \block, \op, 1
7:  test $4, %r11b
    jz 8f
    advancing \block, \op, 4
8:  shr $3, %r11
    jz 9f
    .p2align 4
8:  advancing \block, \op, 8
    dec %r11
    jnz 8b
9:
.endm
