//! The caller's floating-point state, which is set aside while vector code computes on doubles.
//!
//! The caller may have another rounding mode, may flush small numbers to zero or trap on an inexact
//! result, and may read the exception flags later. No call depends on any of that, or changes it.
//! Scalar code uses no floating point at all.

use core::arch::asm;

/// Runs `work` in the mode that Rust is compiled for, and then restores the mode and the flags.
///
/// `work` must be a call that is never inlined, or the compiler may move its arithmetic out.
#[inline(always)]
pub(crate) fn in_default_mode<T>(work: impl FnOnce() -> T) -> T {
    let _saved = Saved::enter_default_mode();
    work()
}

/// MXCSR, which holds both the mode and the flags.
#[cfg(x86_vectors)]
struct Saved(u32);

#[cfg(x86_vectors)]
impl Saved {
    /// Rounding to nearest, with no traps.
    const DEFAULT_MODE: u32 = 0x1f80;
    /// The flag of an inexact result. Some CPUs take long to raise it, so it is raised beforehand.
    const INEXACT: u32 = 0x20;

    #[inline(always)]
    fn enter_default_mode() -> Self {
        let mut state = 0;
        // SAFETY: each instruction gets the four bytes that it names, and the new mode is Rust's.
        unsafe {
            asm!("stmxcsr [{}]", in(reg) &raw mut state, options(nostack));
            if state != Self::DEFAULT_MODE | Self::INEXACT {
                let ours = &(Self::DEFAULT_MODE | Self::INEXACT);
                asm!("ldmxcsr [{}]", in(reg) ours, options(nostack));
            }
        }
        Self(state)
    }
}

#[cfg(x86_vectors)]
impl Drop for Saved {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: the value came from MXCSR, and no floating-point code of ours runs in its mode.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &self.0, options(nostack)) };
    }
}

/// FPCR and FPSR.
#[cfg(neon_vectors)]
struct Saved {
    mode: u64,
    flags: u64,
}

#[cfg(neon_vectors)]
impl Saved {
    /// Rounding to nearest, with no traps.
    const DEFAULT_MODE: u64 = 0;

    #[inline(always)]
    fn enter_default_mode() -> Self {
        let (mode, flags);
        // SAFETY: every CPU with NEON has both registers, and the new mode is Rust's.
        unsafe {
            asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) mode, out(reg) flags, options(nostack));
            if mode != Self::DEFAULT_MODE {
                asm!("msr fpcr, {}", in(reg) Self::DEFAULT_MODE, options(nostack));
            }
        }
        Self { mode, flags }
    }
}

#[cfg(neon_vectors)]
impl Drop for Saved {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: the values came from these registers, and no floating-point code of ours runs in
        // their mode.
        unsafe {
            asm!("msr fpsr, {}", in(reg) self.flags, options(nostack));
            if self.mode != Self::DEFAULT_MODE {
                asm!("msr fpcr, {}", in(reg) self.mode, options(nostack));
            }
        }
    }
}
