//! Running two pieces of work at once, on this thread and on a new one.

/// The threads that a call which starts on this one may use.
pub(crate) fn allowed() -> u32 {
    #[cfg(all(feature = "std", not(any(c_library, gmp_abi))))]
    if let Some(count) = ALLOWED.get() {
        return count;
    }
    crate::threads()
}

// No C function needs this, and in a library from `dlopen` its first use would call `malloc`.
#[cfg(all(feature = "std", not(any(c_library, gmp_abi))))]
std::thread_local! {
    static ALLOWED: core::cell::Cell<Option<u32>> = const { core::cell::Cell::new(None) };
}

/// Runs `work` with `count` threads [`allowed`]. That holds owned numbers, whose methods take no backend,
/// to their part's share of a call's threads.
#[cfg(feature = "alloc")]
pub(crate) fn allowing<T>(count: u32, work: impl FnOnce() -> T) -> T {
    #[cfg(all(feature = "std", not(any(c_library, gmp_abi))))]
    let _restored = {
        struct Restored(Option<u32>);
        impl Drop for Restored {
            fn drop(&mut self) {
                ALLOWED.set(self.0);
            }
        }
        Restored(ALLOWED.replace(Some(count)))
    };
    let _ = count;
    work()
}

/// A number that no other running thread has.
#[cfg(gmp_abi)]
pub(crate) fn current_id() -> usize {
    #[cfg(unix)]
    use libc::pthread_self as id;

    #[cfg(windows)]
    use super::windows::GetCurrentThreadId as id;
    // SAFETY: it takes no argument, and cannot fail.
    unsafe { id() as usize }
}

type Work<'a> = &'a mut (dyn FnMut() + Send);

/// Runs `theirs` on a new thread and `ours` on this one, or neither if no thread can be started.
///
/// `std::thread` aborts when one of its small allocations fails, so this calls POSIX directly.
#[cfg(all(feature = "std", unix))]
pub(crate) fn side_by_side(ours: &mut dyn FnMut(), mut theirs: Work) {
    use core::ffi::c_void;
    use core::mem::MaybeUninit;
    use core::ptr::{null, null_mut};

    use libc::{pthread_create, pthread_join, pthread_t};

    /// `pthread_create` takes no `unsafe` function. Only the call below can reach this one.
    extern "C" fn start(work: *mut c_void) -> *mut c_void {
        // SAFETY: `work` points to `theirs`, which nothing else touches until the join.
        let work = unsafe { &mut *work.cast::<Work>() };
        // A panic leaves its `Part` running, which the joining thread reports.
        #[cfg(not(without_std))]
        let _ = std::panic::catch_unwind(core::panic::AssertUnwindSafe(work));
        #[cfg(without_std)]
        work();
        null_mut()
    }

    /// Joins even when `ours` panics, since the thread borrows from our stack.
    struct Joined(pthread_t);
    impl Drop for Joined {
        fn drop(&mut self) {
            // SAFETY: the thread was started below, and is joined only here.
            unsafe { pthread_join(self.0, null_mut()) };
        }
    }

    #[cfg(gmp_abi)]
    let _held = crate::runtime::signals::hold();
    let mut id = MaybeUninit::uninit();
    // SAFETY: `theirs` is `Send`, and `Joined` ends the thread before `theirs` goes. `id` is read only
    // after `pthread_create` has succeeded, and so has written it.
    let _joined = unsafe {
        if pthread_create(id.as_mut_ptr(), null(), start, (&raw mut theirs).cast()) != 0 {
            return;
        }
        Joined(id.assume_init())
    };
    ours();
}

#[cfg(all(feature = "std", not(unix)))]
pub(crate) fn side_by_side(ours: &mut dyn FnMut(), theirs: Work) {
    std::thread::scope(|scope| {
        if std::thread::Builder::new().spawn_scoped(scope, theirs).is_ok() {
            ours();
        }
    });
}

#[cfg(not(feature = "std"))]
pub(crate) fn side_by_side(_: &mut dyn FnMut(), _: Work) {}
