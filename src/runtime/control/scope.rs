//! One run under a control: whether it is stopped, and how much of its work is done.

use core::marker::PhantomData;
use core::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use super::flag::{Control, WHOLE};
use super::{QUANTUM, slot};
use crate::Error;

/// The work that a scope counts as 1, so that 32 bits hold the work of hours.
const UNIT: u64 = QUANTUM / 8;

/// What the threads of a run share.
struct Scope<'a> {
    control: &'a Control,
    outer: Option<&'a Scope<'a>>,
    /// Whether any thread has seen the flag. It may then have left work undone, so this never falls.
    has_stopped: AtomicBool,
    /// The work of the outermost task, or 0 if there is none.
    expected: AtomicUsize,
    done: AtomicUsize,
}

/// What one thread of a run holds.
#[derive(Clone, Copy)]
pub(super) struct Attached<'a> {
    scope: &'a Scope<'a>,
    /// Only the caller's own thread has one.
    watch: Option<&'a dyn Fn()>,
}

impl Scope<'_> {
    fn is_stopped(&self) -> bool {
        if self.control.is_stopped() || self.outer.is_some_and(Scope::is_stopped) {
            self.has_stopped.store(true, Relaxed);
        }
        self.has_stopped.load(Relaxed)
    }

    fn advance(&self, work: u64) {
        let (expected, work) = (self.expected.load(Relaxed), in_units(work));
        if expected > 0 {
            let done = self.done.fetch_add(work, Relaxed).saturating_add(work);
            self.control.progress.fetch_max(share(done, expected), Relaxed);
        }
    }
}

fn in_units(work: u64) -> usize {
    (work / UNIT).try_into().unwrap_or(usize::MAX)
}

/// `done / expected`, up to seven eighths. From there it only nears 1, since the estimate may be short.
fn share(done: usize, expected: usize) -> u32 {
    let whole = u128::from(WHOLE);
    let (ratio, eighth) = (done as u128 * whole / expected as u128, whole / 8);
    let bent = || whole - (eighth * eighth).div_ceil(ratio - 6 * eighth);
    (if ratio <= 7 * eighth { ratio } else { bent() }) as u32
}

pub(super) fn run<T>(
    control: &Control,
    watch: Option<&dyn Fn()>,
    work: impl FnOnce() -> T,
) -> Result<T, Error> {
    control.progress.store(0, Relaxed);
    slot::with(|outer| {
        let scope = Scope {
            control,
            outer: outer.map(|outer| outer.scope),
            has_stopped: AtomicBool::new(false),
            expected: AtomicUsize::new(0),
            done: AtomicUsize::new(0),
        };
        let watches = [watch, outer.and_then(|outer| outer.watch)];
        let both = || watches.iter().flatten().for_each(|watch| watch());
        slot::holding(&Attached { scope: &scope, watch: Some(&both) }, work)
    })
}

/// Runs `work` as if this thread had no control.
#[inline(always)]
pub(crate) fn detached<T>(work: impl FnOnce() -> T) -> T {
    slot::emptied(work)
}

/// Calls `start` with a form of `worker` that runs under this thread's control, on any thread.
pub(crate) fn inherited(
    worker: &mut (dyn FnMut() + Send),
    start: impl FnOnce(&mut (dyn FnMut() + Send)),
) {
    slot::with(|attached| match attached {
        // A worker that cannot attach the control does nothing, which leaves its part to the caller.
        Some(&Attached { scope, .. }) => {
            start(&mut || _ = slot::holding(&Attached { scope, watch: None }, &mut *worker));
        }
        None => start(worker),
    });
}

/// Whether the call is stopped. If so, every later poll of its threads fails.
#[inline]
pub(crate) fn is_stopped() -> bool {
    slot::with(|attached| attached.is_some_and(|attached| attached.scope.is_stopped()))
}

/// Adds to the progress, and returns whether the call is stopped.
#[cold]
#[inline(never)]
pub(super) fn report(work: u64) -> bool {
    slot::with(|attached| {
        let Some(Attached { scope, watch }) = attached else { return false };
        if scope.is_stopped() {
            return true;
        }
        scope.advance(work);
        watch.map(detached);
        scope.is_stopped()
    })
}

/// The outermost work of a call, which is done when this is dropped. It stays on its thread.
pub(crate) struct Task(PhantomData<*const ()>);

impl Task {
    #[inline(never)]
    pub(super) fn begin(work: u64) -> Option<Self> {
        slot::with(|attached| {
            let scope = Some(attached?.scope).filter(|scope| !scope.is_stopped())?;
            scope.expected.compare_exchange(0, in_units(work), Relaxed, Relaxed).ok()?;
            scope.done.store(0, Relaxed);
            scope.control.progress.store(0, Relaxed);
            Some(Self(PhantomData))
        })
    }
}

impl Drop for Task {
    #[inline(never)]
    fn drop(&mut self) {
        slot::with(|attached| {
            let Some(Attached { scope, .. }) = attached else { return };
            scope.expected.store(0, Relaxed);
            if !scope.has_stopped.load(Relaxed) {
                scope.control.progress.store(WHOLE, Relaxed);
            }
        });
    }
}
