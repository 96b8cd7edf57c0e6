// What every architecture needs: symbols, unwind data and notes, for ELF, Mach-O and COFF.
//
// Whoever includes this defines the macro `landing_pad`: the target of an indirect branch.

#define JOIN_TOKENS(a, b) a##b
#define JOIN(a, b) JOIN_TOKENS(a, b)

// PREFIX comes from build.rs and holds the crate's version. A LOCAL label is no symbol, so the
// distance between two is a constant.
//
// With no C compiler, all the files are assembled as one, within the crate's own object. build.rs
// then defines INLINE, and gives each file a UNIT of its own to keep their labels apart.
#ifndef INLINE
#define UNIT _
#endif
#ifdef __APPLE__
#define SYMBOL(name) JOIN(JOIN(_, PREFIX), name)
#define LOCAL(name) JOIN(JOIN(L, UNIT), name)
#else
#define SYMBOL(name) JOIN(PREFIX, name)
#define LOCAL(name) .JOIN(JOIN(L, UNIT), name)
#endif

// Not every compiler says `__ELF__` for bare metal.
#if !defined __APPLE__ && !defined _WIN32 && !defined __CYGWIN__ && !defined __UEFI__
#define ELF
#endif

// ELF and Mach-O describe frames in DWARF. COFF has Windows' own tables, which skip a leaf.
// On ELF each routine and each table has a section of its own, which a static link can drop.
#ifdef ELF
#define ON_ELF(...) __VA_ARGS__
#define ON_DWARF(...) __VA_ARGS__
#define ON_COFF(...)
#define CODE(name) .section .text.name, "ax", @progbits
#define READ_ONLY(name) .section .rodata.name, "a", @progbits
#elif defined __APPLE__
#define ON_ELF(...)
#define ON_DWARF(...) __VA_ARGS__
#define ON_COFF(...)
#define CODE(name) .text
#define READ_ONLY(name) .const
#else
#define ON_ELF(...)
#define ON_DWARF(...)
#define ON_COFF(...) __VA_ARGS__
#define CODE(name) .text
#define READ_ONLY(name) .section .rdata, "dr"
#endif

// Opens a routine that only this file can name. It may be the target of an indirect jump.
.macro routine name, alignment=5
    CODE(\name)
    .p2align \alignment
    ON_ELF(.type \name, @function)
\name:
    ON_DWARF(.cfi_startproc)
    .set has_frame, 0
    landing_pad
.endm

// Opens a routine that Rust can call, and that no shared library exports.
.macro kernel name, alignment=6
    .globl \name
#ifdef __APPLE__
    .private_extern \name
#endif
    ON_ELF(.hidden \name)
    routine \name, \alignment
.endm

.macro end_of name
    ON_DWARF(.cfi_endproc)
    .if has_frame
    ON_COFF(.seh_endproc)
    .endif
    ON_ELF(.size \name, . - \name)
.endm

// Tells the linker that the stack is not executable, and which protections the code is fit for.
.macro notes property, protections
#if defined ELF && !defined INLINE
    .section .note.GNU-stack, "", @progbits
    .section .note.gnu.property, "a", @note
    .p2align 3
    .long 4, 16, 5
    .asciz "GNU"
    .long \property, 4, \protections, 0
#endif
.endm
