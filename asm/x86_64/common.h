// What every x86-64 file needs: symbols, frames and notes, for ELF, Mach-O and COFF.
//
// Every kernel follows the System V convention, on Windows too, so none keeps data below rsp.

#define JOIN_TOKENS(a, b) a##b
#define JOIN(a, b) JOIN_TOKENS(a, b)

// PREFIX comes from build.rs and holds the crate's version.
#ifdef __APPLE__
#define SYMBOL(name) JOIN(JOIN(_, PREFIX), name)
#else
#define SYMBOL(name) JOIN(PREFIX, name)
#endif

#ifdef __ELF__
#define ON_ELF(...) __VA_ARGS__
#define READ_ONLY .section .rodata
#elif defined __APPLE__
#define ON_ELF(...)
#define READ_ONLY .const
#else
#define ON_ELF(...)
#define READ_ONLY .section .rdata, "dr"
#endif

// Opens a routine that only this file can name. It may be the target of an indirect jump.
.macro routine name, alignment=5
    .text
    .p2align \alignment
    ON_ELF(.type \name, @function)
\name:
    ON_ELF(.cfi_startproc)
    endbr64
.endm

// Opens a routine that Rust can call, and that no shared library exports.
.macro kernel name
    .globl \name
#ifdef __APPLE__
    .private_extern \name
#endif
    ON_ELF(.hidden \name)
    routine \name, 6
.endm

.macro end_of name
    ON_ELF(.cfi_endproc)
    ON_ELF(.size \name, . - \name)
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

#ifdef __ELF__
    // The stack is not executable.
    .section .note.GNU-stack, "", @progbits

    // GNU_PROPERTY_X86_FEATURE_1_AND: the code is fit for branch tracking and shadow stacks.
    .section .note.gnu.property, "a", @note
    .p2align 3
    .long 4, 16, 5
    .asciz "GNU"
    .long 0xc0000002, 4, 3, 0
#endif
