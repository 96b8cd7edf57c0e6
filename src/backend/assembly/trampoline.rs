//! In the unit tests, every call of an assembly routine passes through here. It fills the registers
//! that a routine must keep, and the stack above its return address, and looks at them afterwards.

use core::arch::asm;
use core::cell::RefCell;
use std::collections::BTreeSet;
use std::io::Write;
use std::vec::Vec;

/// An argument or a result, as a register holds it.
type Word = *const u8;

std::thread_local! {
    /// While this is set, it collects the names of the routines that the thread calls.
    pub(in crate::backend) static CALLED: RefCell<Option<BTreeSet<&'static str>>> =
        const { RefCell::new(None) };
}

/// Values that no routine leaves by chance.
const fn marks<const N: usize>() -> [u64; N] {
    let (mut marks, mut i) = ([0; N], 0);
    while i < N {
        marks[i] = 0x9e37_79b9_7f4a_7c15_u64.wrapping_mul(i as u64 + 1);
        i += 1;
    }
    marks
}

/// The register for an argument. A short one has garbage above it, as the conventions allow.
pub(in crate::backend) fn word<T>(argument: T) -> Word {
    const { assert!(size_of::<T>() <= size_of::<Word>()) };
    let mut word: Word = core::ptr::without_provenance(0xdead_beef_f00d_cafe);
    // SAFETY: the argument fits, and any bytes make a pointer.
    unsafe { (&raw mut word).cast::<T>().write(argument) };
    word
}

/// Calls a routine, and ends the process if it breaks the calling convention.
///
/// # Safety
/// The routine takes these arguments, and returns `T` in at most two integer registers.
pub(in crate::backend) unsafe fn call<T>(name: &'static str, routine: Word, given: &[Word]) -> T {
    CALLED.with_borrow_mut(|called| called.as_mut().map(|called| called.insert(name)));
    // SAFETY: the routine takes the given arguments, as this function requires.
    let (results, damage) = unsafe { observe(routine, given) };
    if !damage.is_empty() {
        // No panic can pass through a kernel, and an abort loses what the harness has captured.
        let _ = writeln!(std::io::stderr(), "the routine {name} changed {damage:?}");
        std::process::abort();
    }
    // SAFETY: the routine returns `T` in these two registers, as this function requires.
    unsafe { core::mem::transmute_copy(&results) }
}

/// The result registers, and the names of what the routine should have kept and did not.
unsafe fn observe(routine: Word, given: &[Word]) -> ([u64; 2], Vec<&'static str>) {
    let mut arguments = [word(()); ARGUMENTS];
    arguments[..given.len()].copy_from_slice(given);
    let (before, mut after) = (const { marks::<{ KEPT.len() }>() }, const { marks() });
    // SAFETY: the routine takes the given arguments, and ignores the registers after them.
    let results = unsafe { enter(routine, arguments, &mut after) };
    if before == after {
        return (results, Vec::new());
    }
    (results, (0..KEPT.len()).filter(|&i| before[i] != after[i]).map(|i| KEPT[i]).collect())
}

#[cfg(target_arch = "x86_64")]
const ARGUMENTS: usize = 6;
#[cfg(target_arch = "x86_64")]
const KEPT: [&str; 9] = ["rbx", "rbp", "r12", "r13", "r14", "r15", "[rsp]", "[rsp + 8]", "DF"];

/// Calls `routine` with `kept` in the places that [`KEPT`] names, and reads those back.
#[cfg(target_arch = "x86_64")]
unsafe fn enter(routine: Word, x: [Word; ARGUMENTS], kept: &mut [u64; KEPT.len()]) -> [u64; 2] {
    let (low, high);
    // SAFETY: the routine takes `x`. The block restores rbx, rbp, rsp and DF, and declares the rest.
    unsafe {
        asm!(
            "push rbx", "push rbp", "push r10", "push r10", "push [r10 + 56]", "push [r10 + 48]",
            "mov rbx, [r10]", "mov rbp, [r10 + 8]",
            "call r11",
            "mov r10, [rsp + 16]",
            "mov [r10], rbx", "mov [r10 + 8], rbp", "pop [r10 + 48]", "pop [r10 + 56]",
            // The other flags depend on the data, which valgrind would hold against the routine.
            "xor ecx, ecx", "pushfq", "pop rcx", "and ecx, 0x400", "xor [r10 + 64], rcx", "cld",
            "add rsp, 16", "pop rbp", "pop rbx",
            in("r10") kept.as_mut_ptr(), in("r11") routine,
            in("rdi") x[0], in("rsi") x[1], inout("rdx") x[2].expose_provenance() as u64 => high,
            in("rcx") x[3], in("r8") x[4], in("r9") x[5], out("rax") low,
            inout("r12") kept[2], inout("r13") kept[3], inout("r14") kept[4], inout("r15") kept[5],
            clobber_abi("sysv64"),
        );
    }
    [low, high]
}

#[cfg(target_arch = "aarch64")]
const ARGUMENTS: usize = 8;
#[cfg(target_arch = "aarch64")]
const KEPT: [&str; 22] = [
    "x19", "x29", "[sp]", "[sp + 8]", "x18", "x20", "x21", "x22", "x23", "x24", "x25", "x26",
    "x27", "x28", "d8", "d9", "d10", "d11", "d12", "d13", "d14", "d15",
];

/// Calls `routine` with `kept` in the places that [`KEPT`] names, and reads those back. x18 may
/// belong to the platform, so it is only watched.
#[cfg(target_arch = "aarch64")]
unsafe fn enter(routine: Word, x: [Word; ARGUMENTS], kept: &mut [u64; KEPT.len()]) -> [u64; 2] {
    let [mut low, mut high] = [x[0], x[1]].map(|word| word.expose_provenance() as u64);
    // SAFETY: the routine takes `x`. The block restores x19, x29 and sp, and declares the rest.
    unsafe {
        asm!(
            "stp x19, x29, [sp, -16]!", "stp x9, x18, [sp, -16]!",
            "ldp x10, x11, [x9, 16]", "stp x10, x11, [sp, -16]!", "ldp x19, x29, [x9]",
            "blr x16",
            "ldp x10, x11, [sp], 16", "ldp x9, x12, [sp], 16",
            "stp x19, x29, [x9]", "stp x10, x11, [x9, 16]",
            "ldr x10, [x9, 32]", "eor x10, x10, x12", "eor x10, x10, x18", "str x10, [x9, 32]",
            "ldp x19, x29, [sp], 16",
            in("x9") kept.as_mut_ptr(), in("x16") routine,
            inout("x0") low, inout("x1") high, in("x2") x[2], in("x3") x[3],
            in("x4") x[4], in("x5") x[5], in("x6") x[6], in("x7") x[7],
            inout("x20") kept[5], inout("x21") kept[6], inout("x22") kept[7],
            inout("x23") kept[8], inout("x24") kept[9], inout("x25") kept[10],
            inout("x26") kept[11], inout("x27") kept[12], inout("x28") kept[13],
            inout("d8") kept[14], inout("d9") kept[15], inout("d10") kept[16],
            inout("d11") kept[17], inout("d12") kept[18], inout("d13") kept[19],
            inout("d14") kept[20], inout("d15") kept[21],
            clobber_abi("C"),
        );
    }
    [low, high]
}

#[test]
fn the_trampoline_sees_damage() {
    #[unsafe(naked)]
    unsafe extern "C" fn careless() {
        #[cfg(target_arch = "x86_64")]
        core::arch::naked_asm!("inc rbp", "inc r14", "inc qword ptr [rsp + 8]", "std", "ret");
        #[cfg(target_arch = "aarch64")]
        core::arch::naked_asm!("mov x19, 0", "mov x27, 0", "str xzr, [sp]", "fmov d9, xzr", "ret");
    }
    #[cfg(target_arch = "x86_64")]
    let expected = ["rbp", "r14", "[rsp]", "DF"];
    #[cfg(target_arch = "aarch64")]
    let expected = ["x19", "[sp]", "x27", "d9"];
    // SAFETY: the trampoline undoes all that the routine does.
    assert_eq!(unsafe { observe(careless as Word, &[]) }.1, expected);
}
