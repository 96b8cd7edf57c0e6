//! Fork and join. A call divides its threads among its parts, so it never uses more than allowed.

use super::Backend;

impl Backend {
    /// The threads that this part of a call may use, its own included.
    pub(crate) fn threads(self) -> u32 {
        if self.threads == 0 { super::threads() } else { self.threads }
    }

    /// This backend, limited to `threads` threads whatever the process's setting.
    pub(crate) fn with_threads(self, threads: u32) -> Self {
        Self { threads: threads.max(1), ..self }
    }

    /// Runs both parts, each with its share of the threads: side by side if there are two or more
    /// and a thread can be started, and otherwise one after the other.
    pub(crate) fn join<A, B: Send>(
        self,
        first: impl FnOnce(Self) -> A,
        second: impl FnOnce(Self) -> B + Send,
    ) -> (A, B) {
        let threads = self.threads();
        let (mut first, mut second) = (Part::Waiting(first), Part::Waiting(second));
        if threads > 1 {
            let (ours, theirs) =
                (self.with_threads(threads.div_ceil(2)), self.with_threads(threads / 2));
            side_by_side(&mut || first.run(ours), &mut || second.run(theirs));
        }
        let alone = self.with_threads(1);
        (first.finish(alone), second.finish(alone))
    }
}

/// Work that is done at most once, and then its result.
enum Part<F, T> {
    Waiting(F),
    Running,
    Done(T),
}

impl<F: FnOnce(Backend) -> T, T> Part<F, T> {
    fn run(&mut self, backend: Backend) {
        *self = Self::Done(core::mem::replace(self, Self::Running).finish(backend));
    }

    fn finish(self, backend: Backend) -> T {
        match self {
            Self::Waiting(work) => work(backend),
            Self::Running => panic!("a worker thread panicked"),
            Self::Done(result) => result,
        }
    }
}

type Work<'a> = &'a mut (dyn FnMut() + Send);

/// Runs `theirs` on a new thread and `ours` on this one, or neither if no thread can be started.
///
/// `std::thread` aborts when one of its small allocations fails, so this calls POSIX directly.
#[cfg(all(feature = "std", unix))]
fn side_by_side(ours: &mut dyn FnMut(), mut theirs: Work) {
    use core::ffi::{c_int, c_void};
    use core::mem::MaybeUninit;
    use core::ptr::{null, null_mut};
    use std::os::unix::thread::RawPthread;
    use std::panic::{AssertUnwindSafe, catch_unwind};

    type Start = unsafe extern "C" fn(*mut c_void) -> *mut c_void;
    unsafe extern "C" {
        fn pthread_create(
            id: *mut RawPthread,
            how: *const c_void,
            start: Start,
            with: *mut c_void,
        ) -> c_int;
        fn pthread_join(id: RawPthread, result: *mut *mut c_void) -> c_int;
    }

    unsafe extern "C" fn start(work: *mut c_void) -> *mut c_void {
        // SAFETY: `work` points to `theirs`, which nothing else touches until the join.
        let work = unsafe { &mut *work.cast::<Work>() };
        // A panic leaves its `Part` running, which the joining thread reports.
        let _ = catch_unwind(AssertUnwindSafe(work));
        null_mut()
    }

    /// Joins even when `ours` panics, since the thread borrows from our stack.
    struct Joined(RawPthread);
    impl Drop for Joined {
        fn drop(&mut self) {
            // SAFETY: the thread was started below, and is joined only here.
            unsafe { pthread_join(self.0, null_mut()) };
        }
    }

    #[cfg(gmp_abi)]
    let _held = crate::backend::signals::hold();
    let mut id = MaybeUninit::uninit();
    // SAFETY: `theirs` is `Send`, and outlives the thread by `Joined`. Success sets `id`.
    let _joined = unsafe {
        if pthread_create(id.as_mut_ptr(), null(), start, (&raw mut theirs).cast()) != 0 {
            return;
        }
        Joined(id.assume_init())
    };
    ours();
}

#[cfg(all(feature = "std", not(unix)))]
fn side_by_side(ours: &mut dyn FnMut(), theirs: Work) {
    std::thread::scope(|scope| {
        if std::thread::Builder::new().spawn_scoped(scope, theirs).is_ok() {
            ours();
        }
    });
}

#[cfg(not(feature = "std"))]
fn side_by_side(_: &mut dyn FnMut(), _: Work) {}
