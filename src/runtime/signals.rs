//! Signals, put off while a `longjmp` from their handler would do lasting harm.
//!
//! Some clients of GMP jump out of a call on Ctrl-C. That must not happen inside the allocator, on
//! one of our threads, or while those threads borrow the stack. Other builds leave signals alone.

use core::ffi::c_int;
use core::ptr::null_mut;

/// `sigset_t`.
type Set = [u64; 16];

unsafe extern "C" {
    fn pthread_sigmask(how: c_int, new: *const Set, old: *mut Set) -> c_int;
}

const SIG_SETMASK: c_int = if cfg!(target_arch = "mips64") {
    3
} else if cfg!(target_arch = "sparc64") {
    4
} else {
    2
};

/// While it lives, this thread and any that it starts take no signal. It keeps the mask of before.
pub(crate) struct Held(Set);

pub(crate) fn hold() -> Held {
    let mut before = [0; 16];
    // SAFETY: both sets are as large as a `sigset_t`.
    unsafe { pthread_sigmask(SIG_SETMASK, &[u64::MAX; 16], &mut before) };
    Held(before)
}

impl Drop for Held {
    fn drop(&mut self) {
        // SAFETY: as in `hold`, and the old mask may be left out.
        unsafe { pthread_sigmask(SIG_SETMASK, &self.0, null_mut()) };
    }
}
