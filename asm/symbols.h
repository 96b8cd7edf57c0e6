// What every architecture needs: symbols and notes, for ELF, Mach-O and COFF.
//
// Whoever includes this defines the macro `landing_pad`: the target of an indirect branch.

#define JOIN_TOKENS(a, b) a##b
#define JOIN(a, b) JOIN_TOKENS(a, b)

// PREFIX comes from build.rs and holds the crate's version. A LOCAL label is no symbol, so the
// distance between two is a constant.
#ifdef __APPLE__
#define SYMBOL(name) JOIN(JOIN(_, PREFIX), name)
#define LOCAL(name) L##name
#else
#define SYMBOL(name) JOIN(PREFIX, name)
#define LOCAL(name) .L##name
#endif

// Not every compiler says `__ELF__` for bare metal.
#if !defined __APPLE__ && !defined _WIN32 && !defined __CYGWIN__ && !defined __UEFI__
#define ELF
#endif

#ifdef ELF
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
    landing_pad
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

// Tells the linker that the stack is not executable, and which protections the code is fit for.
.macro notes property, protections
#ifdef ELF
    .section .note.GNU-stack, "", @progbits
    .section .note.gnu.property, "a", @note
    .p2align 3
    .long 4, 16, 5
    .asciz "GNU"
    .long \property, 4, \protections, 0
#endif
.endm
