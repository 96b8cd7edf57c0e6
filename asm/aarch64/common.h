// What every AArch64 file needs.
//
// Every kernel is a leaf that keeps to x0 to x17, so it has no frame, and suits every platform's
// calling convention. Loops count with `sub` and `cbnz`, which leave the carry flag alone.
// The loops are arranged by `llvm-mca`, which `.ci/schedule` runs.

#include "../symbols.h"

// GNU_PROPERTY_AARCH64_FEATURE_1_AND: branch targets and signed return addresses.
notes 0xc0000000, 3

// `bti c`, which older CPUs skip and older assemblers cannot name.
.macro landing_pad
    hint 34
.endm

// Runs `block 1, ...`, `block 2, ...` and then `block 4, ...`, on `count` limbs in all.
.macro by_blocks count, block, arguments:vararg
    tbz \count, 0, 1f
    \block 1, \arguments
1:  tbz \count, 1, 2f
    \block 2, \arguments
2:  lsr \count, \count, 2
    cbz \count, 4f
    .p2align 4
3:  \block 4, \arguments
    sub \count, \count, 1
    cbnz \count, 3b
4:
.endm

// With `op` as `ld` or `st`, moves the first `width` of four registers from or to the limbs at
// `pointer`. If `advance` is 1 the pointer then passes them, by an `add` that waits for no data.
.macro transfer op, advance, width, pointer, first, second, third, fourth
    .if \width == 1
    \op\()r \first, [\pointer]
    .else
    \op\()p \first, \second, [\pointer]
    .endif
    .if \width == 3
    \op\()r \third, [\pointer, 16]
    .elseif \width == 4
    \op\()p \third, \fourth, [\pointer, 16]
    .endif
    .if \advance
    add \pointer, \pointer, 8*\width
    .endif
.endm

#define peek transfer ld, 0,
#define load transfer ld, 1,
#define store transfer st, 1,

// Assembles the instruction only if `width` is `least` or more.
.macro from least, width, instruction:vararg
    .if \width >= \least
    \instruction
    .endif
.endm
