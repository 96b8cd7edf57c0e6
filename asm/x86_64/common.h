// What every x86-64 file needs: symbols, frames and jump tables.
//
// Every kernel follows the System V convention, on Windows too, so none keeps data below rsp.

#include "../symbols.h"

// GNU_PROPERTY_X86_FEATURE_1_AND: branch tracking and shadow stacks.
notes 0xc0000002, 3

.macro landing_pad
    endbr64
.endm

// A push and a pop that debuggers and profilers can follow.
.macro save register
    push \register
    ON_ELF(.cfi_adjust_cfa_offset 8)
    ON_ELF(.cfi_rel_offset \register, 0)
.endm

.macro restore register
    pop \register
    ON_ELF(.cfi_adjust_cfa_offset -8)
    ON_ELF(.cfi_restore \register)
.endm

// Jumps to entry `index` of a table of 32-bit offsets from its start. Overwrites both registers.
.macro jump_through table, index, spare
    lea \table(%rip), \spare
    movslq (\spare,\index,4), \index
    add \spare, \index
    jmp *\index
.endm
