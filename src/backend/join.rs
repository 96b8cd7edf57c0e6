//! Fork and join. A call divides its threads among its parts, so it never uses more than allowed.

use super::Backend;
use crate::Error;
use crate::runtime::control;
use crate::runtime::threads::{allowed, side_by_side};

impl Backend {
    /// The threads that this part of a call may use, its own included.
    pub(crate) fn threads(self) -> u32 {
        if self.threads == 0 { allowed() } else { self.threads }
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
            control::inherited(&mut || second.run(theirs), |second| {
                side_by_side(&mut || first.run(ours), second)
            });
        }
        let alone = self.with_threads(1);
        (first.finish(alone), second.finish(alone))
    }

    /// Whether there is a second thread, and a `share` of this many limbs of a tree repays its start.
    #[inline]
    pub(crate) fn is_worth_a_thread(self, share: usize) -> bool {
        share >= self.table.product.thread_share && self.threads() > 1
    }

    /// [`Self::join`] for parts that may fail. Unless their `share` is worth a thread, they run in turn.
    #[inline]
    pub(crate) fn try_join<A, B: Send>(
        self,
        share: usize,
        first: impl FnOnce(Self) -> Result<A, Error>,
        second: impl FnOnce(Self) -> Result<B, Error> + Send,
    ) -> Result<(A, B), Error> {
        if !self.is_worth_a_thread(share) {
            return Ok((first(self)?, second(self)?));
        }
        let (first, second) = self.join(first, second);
        Ok((first?, second?))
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
