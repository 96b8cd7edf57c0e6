//! Stopping a call, and following its progress.
//!
//! A caller attaches its `Control` to its thread for a scope, and a call's workers inherit it. Long
//! work *polls*: it reports how much it has done, and gets [`Error::Stopped`] once the flag is up.
//! The error is passed up like any other, so nothing unwinds and nothing computes on a part of a
//! result. After the first such error every poll of the scope fails, even if the flag is lowered.
//!
//! *Work* is counted in products of one limb by another, or in the time of those.

#[cfg(feature = "std")]
mod flag;
#[cfg(feature = "std")]
mod scope;
#[cfg(feature = "std")]
mod slot;

#[cfg(feature = "std")]
pub use flag::Control;
pub(crate) use scope::{Task, detached, inherited, is_stopped};

use crate::Error;

/// The work between two polls, which takes some 25 microseconds. A call with less never polls.
pub(crate) const QUANTUM: u64 = 1 << 16;

/// Fails if the call is stopped.
#[inline]
pub(crate) fn check() -> Result<(), Error> {
    if is_stopped() { Err(Error::Stopped) } else { Ok(()) }
}

/// Reports `work` and fails if the call is stopped, unless the work is less than a [`QUANTUM`].
#[inline(always)]
pub(crate) fn poll(work: u64) -> Result<(), Error> {
    if work >= QUANTUM && scope::report(work) { Err(Error::Stopped) } else { Ok(()) }
}

/// Gives the caller's watch a turn, in work that is reported as a whole. Returns whether the call is stopped.
pub(crate) fn tick() -> bool {
    scope::report(0)
}

/// Polls for a loop, each time that its steps add up to a [`QUANTUM`].
#[derive(Clone, Copy, Default)]
pub(crate) struct Pace(u64);

impl Pace {
    #[cfg(feature = "alloc")]
    pub(crate) const START: Self = Self(0);

    /// Counts a step. One of more than a quantum counts as a quantum, since its parts report too.
    #[inline(always)]
    pub(crate) fn step(&mut self, work: u64) -> Result<(), Error> {
        self.0 += work.min(QUANTUM);
        if self.0 < QUANTUM { Ok(()) } else { poll(core::mem::take(&mut self.0)) }
    }
}

/// Says that about `work` will be reported until the result is dropped. The caller's progress is the
/// share of that which is done. Within another task this does nothing, so the outermost one counts.
#[inline(always)]
pub(crate) fn expect(work: u64) -> Option<Task> {
    if work < 16 * QUANTUM { None } else { Task::begin(work) }
}

/// Runs work that can fail only by being stopped, for a function that has no error to return.
#[inline(always)]
pub(crate) fn to_the_end<T>(work: impl FnOnce() -> Result<T, Error>) -> T {
    detached(work).expect("work with no control is never stopped")
}

/// Without `std` there are no threads to raise a flag, and no control to attach.
#[cfg(not(feature = "std"))]
mod scope {
    pub(crate) enum Task {}

    impl Task {
        pub(super) fn begin(_: u64) -> Option<Self> {
            None
        }
    }

    pub(crate) fn is_stopped() -> bool {
        false
    }

    pub(super) fn report(_: u64) -> bool {
        false
    }

    pub(crate) fn detached<T>(work: impl FnOnce() -> T) -> T {
        work()
    }

    pub(crate) fn inherited(
        worker: &mut (dyn FnMut() + Send),
        start: impl FnOnce(&mut (dyn FnMut() + Send)),
    ) {
        start(worker);
    }
}
