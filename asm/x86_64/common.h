// What every x86-64 file needs: symbols, frames and jump tables.
//
// Every kernel follows the System V convention, on Windows too, so none keeps data below rsp.

#include "../symbols.h"

// GNU_PROPERTY_X86_FEATURE_1_AND: branch tracking and shadow stacks.
notes 0xc0000002, 3

.macro landing_pad
    endbr64
.endm

// Only the macros below may move rsp, so that a profiler can unwind from any instruction. Windows
// knows one shape of frame, and so every routine keeps to it:
//
//     save, stash, reserve ... end_of_prologue ... release, restore ..., ret
//
// Nothing else may stand between `release` or the first `restore` and the `ret`.

.macro start_frame
    .if !has_frame
    .set has_frame, 1
    ON_COFF(LOCAL(frame_\@):)
    ON_COFF(.seh_proc LOCAL(frame_\@))
    .endif
.endm

// Pushes a register that the caller keeps.
.macro save register
    start_frame
    push \register
    ON_DWARF(.cfi_adjust_cfa_offset 8)
    ON_DWARF(.cfi_rel_offset \register, 0)
    ON_COFF(.seh_pushreg \register)
.endm

// Pushes a value of the routine's own.
.macro stash register
    start_frame
    push \register
    ON_DWARF(.cfi_adjust_cfa_offset 8)
    ON_COFF(.seh_stackalloc 8)
.endm

.macro reserve bytes
    start_frame
    sub $(\bytes), %rsp
    ON_DWARF(.cfi_adjust_cfa_offset \bytes)
    ON_COFF(.seh_stackalloc \bytes)
.endm

.macro end_of_prologue
    .if has_frame
    ON_COFF(.seh_endprologue)
    .endif
.endm

// Drops all that was stashed and reserved.
.macro release bytes
    add $(\bytes), %rsp
    ON_DWARF(.cfi_adjust_cfa_offset -(\bytes))
.endm

.macro restore register
    pop \register
    ON_DWARF(.cfi_adjust_cfa_offset -8)
    ON_DWARF(.cfi_restore \register)
.endm

// Jumps to entry `index` of a table of 32-bit offsets from its start. Overwrites both registers.
.macro jump_through table, index, spare
    lea \table(%rip), \spare
    movslq (\spare,\index,4), \index
    add \spare, \index
    jmp *\index
.endm
