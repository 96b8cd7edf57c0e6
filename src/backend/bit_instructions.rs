//! Scalar code in Rust that may use newer instructions than its target's.

use super::Backend;

impl Backend {
    /// Runs `work`, which should be inlined, with the backend's instructions for shifts, counts of zeros
    /// and products. On x86-64 those of BMI need no fixed register, and leave the flags alone.
    #[inline(always)]
    pub(crate) fn with_bit_instructions<T>(self, work: impl FnOnce() -> T) -> T {
        #[cfg(x86_vectors)]
        if *super::built::part!(self, capabilities.has_bit_instructions: bool) {
            #[target_feature(enable = "bmi1,bmi2,lzcnt")]
            #[inline(never)]
            fn enabled<T>(work: impl FnOnce() -> T) -> T {
                work()
            }
            // SAFETY: only the tables that `detect` guards have the flag, and it asks for all three.
            return unsafe { enabled(work) };
        }
        #[inline(never)]
        fn plain<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        plain(work)
    }
}
