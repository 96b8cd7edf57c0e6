//! The pointer from each thread to what is attached to it.
//!
//! It is null, or points to a value that a call of [`holding`] on this thread's stack borrows.

use core::ffi::c_void;
use core::ptr::{from_ref, null};

use super::scope::Attached;
use crate::Error;

/// Calls `work` with what is attached to this thread.
#[inline(always)]
pub(super) fn with<T>(work: impl FnOnce(Option<&Attached>) -> T) -> T {
    // SAFETY: the call of `holding` that stored the pointer is further up this stack, so its borrow
    // outlasts `work`, which must accept any lifetime and so cannot keep the reference.
    work(unsafe { pointer::get().cast::<Attached>().as_ref() })
}

/// Calls `work` while `attached` is in the slot, unless the system has no room for the slot.
pub(super) fn holding<T>(attached: &Attached, work: impl FnOnce() -> T) -> Result<T, Error> {
    let before = pointer::get();
    if !pointer::set(from_ref(attached).cast()) {
        return Err(Error::NoMemory);
    }
    let _restore = Restore(before);
    Ok(work())
}

/// Calls `work` while the slot is empty.
#[inline(always)]
pub(super) fn emptied<T>(work: impl FnOnce() -> T) -> T {
    let before = pointer::get();
    let _restore = (!before.is_null() && pointer::set(null())).then(|| Restore(before));
    work()
}

/// Puts a pointer back, in a panic too. A slot that has been set once takes any other value.
struct Restore(*const c_void);

impl Drop for Restore {
    fn drop(&mut self) {
        pointer::set(self.0);
    }
}

#[cfg(not(all(unix, any(c_library, feature = "capi", gmp_abi))))]
mod pointer {
    use core::cell::Cell;
    use core::ffi::c_void;

    std::thread_local!(static SLOT: Cell<*const c_void> = const { Cell::new(core::ptr::null()) });

    #[inline(always)]
    pub(super) fn get() -> *const c_void {
        SLOT.try_with(Cell::get).unwrap_or(core::ptr::null())
    }

    #[inline]
    pub(super) fn set(value: *const c_void) -> bool {
        SLOT.try_with(|slot| slot.set(value)).is_ok()
    }
}

/// A loaded library's thread-local storage is allocated on first use, and aborts the process if that
/// fails. So the C libraries take a key from POSIX, when the first control is attached.
#[cfg(all(unix, any(c_library, feature = "capi", gmp_abi)))]
mod pointer {
    use core::ffi::c_void;
    use core::sync::atomic::AtomicUsize;
    use core::sync::atomic::Ordering::{AcqRel, Acquire};

    use libc::pthread_key_t;

    /// One more than the key, or 0 while there is none. The key is never deleted.
    static KEY: AtomicUsize = AtomicUsize::new(0);

    #[inline(always)]
    fn key() -> Option<pthread_key_t> {
        KEY.load(Acquire).checked_sub(1).map(|key| key as pthread_key_t)
    }

    #[cold]
    fn new_key() -> Option<pthread_key_t> {
        let mut ours = 0;
        // SAFETY: `ours` may be written, and is deleted only if it was made and no thread has seen it.
        unsafe {
            if libc::pthread_key_create(&mut ours, None) == 0
                && KEY.compare_exchange(0, ours as usize + 1, AcqRel, Acquire).is_err()
            {
                libc::pthread_key_delete(ours);
            }
        }
        key()
    }

    #[inline(always)]
    pub(super) fn get() -> *const c_void {
        // SAFETY: the key was made by `new_key`.
        key().map_or(core::ptr::null(), |key| unsafe { libc::pthread_getspecific(key) })
    }

    pub(super) fn set(value: *const c_void) -> bool {
        // SAFETY: the key was made by `new_key`, with no destructor that would get the value.
        key()
            .or_else(new_key)
            .is_some_and(|key| unsafe { libc::pthread_setspecific(key, value) } == 0)
    }
}
