//! The caller's side: the flag that stops calls, and their progress.

use core::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};

use super::scope;
use crate::error::OrPanic;

/// A progress of 1, in the fixed point that a control holds.
pub(super) const WHOLE: u32 = 1 << 30;

/// A flag that stops long calls, and a measure of their progress.
///
/// It governs the calls that a closure makes within [`run`](Self::run). Once [`stop`](Self::stop) is
/// called, from any thread or from a signal handler, a long call there soon returns
/// [`Error::Stopped`](crate::Error::Stopped). Its inputs are unchanged, an output slice holds
/// arbitrary limbs, and its memory is freed. A call of microseconds, or of linear time, may not look
/// at the flag.
///
/// An owned number reports a stop as it does a lack of memory: an operator panics, and `Display`
/// returns an error. So use the `try_` methods and `to_str_radix` under a control. The constant-time
/// functions are never stopped, nor is a function of [`mpn`](crate::mpn) that returns no `Result`.
///
/// ```
/// use limbkit::{Control, Error, Natural};
///
/// let control = Control::new();
/// let result = std::thread::scope(|threads| {
///     threads.spawn(|| control.stop());
///     control.run(|| Natural::factorial(10_000_000))
/// });
/// assert_eq!(result, Err(Error::Stopped));
///
/// control.reset();
/// assert_eq!(control.run(|| Natural::factorial(20_000))?.bit_len(), 256_909);
/// # Ok::<(), Error>(())
/// ```
#[derive(Debug, Default)]
pub struct Control {
    is_raised: AtomicBool,
    pub(super) progress: AtomicU32,
}

impl Control {
    /// A control whose flag is down. It may be a `static`.
    #[must_use]
    pub const fn new() -> Self {
        Self { is_raised: AtomicBool::new(false), progress: AtomicU32::new(0) }
    }

    /// Raises the flag. This is one atomic store, so a signal handler may call it.
    pub fn stop(&self) {
        self.is_raised.store(true, Relaxed);
    }

    /// Lowers the flag for the next [`run`](Self::run). One that has seen the flag stays stopped.
    pub fn reset(&self) {
        self.is_raised.store(false, Relaxed);
    }

    /// Whether the flag is up, for a loop of your own over short calls.
    #[must_use]
    pub fn is_stopped(&self) -> bool {
        self.is_raised.load(Relaxed)
    }

    /// An estimate of the share that is done of the latest long call, from 0 to 1.
    ///
    /// It never falls during a call, and is 1 once the call has ended without a stop. It starts from 0
    /// again with each run, and with each long call in it.
    #[must_use]
    pub fn progress(&self) -> f64 {
        f64::from(self.progress.load(Relaxed)) / f64::from(WHOLE)
    }

    /// Calls `work`, with this control over the calls that it makes on this thread.
    ///
    /// Several threads may run under one control, and then share its flag and its progress. Within the
    /// run of another control, either flag stops a call.
    pub fn run<T>(&self, work: impl FnOnce() -> T) -> T {
        scope::run(self, None, work).or_panic()
    }

    /// As [`run`](Self::run), and long calls also call `watch` on this thread, up to some 40,000 times
    /// a second. It can show the progress, or stop the call at a deadline with no other thread.
    ///
    /// ```
    /// use limbkit::{Control, Error, Natural};
    ///
    /// let control = Control::new();
    /// let watch = || {
    ///     if control.progress() > 0.25 {
    ///         control.stop();
    ///     }
    /// };
    /// let result = control.run_watched(watch, || Natural::factorial(1_000_000));
    /// assert_eq!(result, Err(Error::Stopped));
    /// ```
    pub fn run_watched<T>(&self, watch: impl FnMut(), work: impl FnOnce() -> T) -> T {
        self.try_run(watch, work).or_panic()
    }

    /// As [`Self::run_watched`], but an error if the system has no room to attach the control.
    pub(crate) fn try_run<T>(
        &self,
        watch: impl FnMut(),
        work: impl FnOnce() -> T,
    ) -> Result<T, crate::Error> {
        let watch = core::cell::RefCell::new(watch);
        scope::run(self, Some(&|| watch.borrow_mut()()), work)
    }
}
