//! The blocks of one level, or whole subtrees, shared out among the threads.

use crate::runtime::control::Pace;
use crate::{Backend, Error, Limb};

/// The limbs in a cache line. Each piece of scratch starts on one.
pub(super) const LINE_LIMBS: usize = 8;

/// On a long number, several workers take at most this many times its limbs as scratch.
const MOST_SCRATCH: usize = 3;

/// One level takes a part of the time of a subtree, so it needs this many times the limbs to repay a thread.
const LEVELS_TO_A_SHARE: usize = 4;

/// Each thread gets at least this many subtrees. That evens out the shares, and keeps their scratch short.
const SUBTREES_EACH: usize = 4;

/// Work on a range of blocks, as `(backend, index of the first, items, scratch)`.
type OnRange<'a, T> =
    &'a (dyn Fn(Backend, usize, &mut [T], &mut [Limb]) -> Result<(), Error> + Sync);

/// The threads that work on a level, each with scratch of its own.
#[derive(Clone, Copy)]
pub(super) struct Workers {
    count: usize,
    scratch_each: usize,
}

impl Workers {
    /// The workers for `len` limbs in blocks of `size`, where one block needs `scratch_len` limbs.
    pub(super) fn new(backend: Backend, len: usize, size: usize, scratch_len: usize) -> Self {
        let thresholds = &backend.table().product;
        let mut worth = (len / thresholds.thread_share / LEVELS_TO_A_SHARE).min(len.div_ceil(size));
        if len >= thresholds.low_memory {
            worth = worth.min(MOST_SCRATCH * len / scratch_len.max(1));
        }
        Self::up_to(backend, worth, scratch_len)
    }

    fn up_to(backend: Backend, worth: usize, scratch_len: usize) -> Self {
        let count = if worth > 1 { worth.min(backend.threads() as usize) } else { 1 };
        Self { count, scratch_each: scratch_len.next_multiple_of(LINE_LIMBS) }
    }

    pub(super) fn scratch_len(self) -> usize {
        self.count * self.scratch_each
    }

    /// Calls `work(backend, index, block, scratch)` for each block of `size` items. Threads that
    /// outnumber the blocks go to the products within them.
    pub(super) fn run<T: Send>(
        self,
        backend: Backend,
        items: &mut [T],
        size: usize,
        scratch: &mut [Limb],
        work: impl Fn(Backend, usize, &mut [T], &mut [Limb]) -> Result<(), Error> + Sync,
    ) -> Result<(), Error> {
        let work = |backend, first, items: &mut [T], scratch: &mut [Limb]| {
            let mut pace = Pace::default();
            items.chunks_mut(size).enumerate().try_for_each(|(i, block)| {
                pace.step(4 * size_of_val(block) as u64)?;
                work(backend, first + i, block, scratch)
            })
        };
        // Where each worker has only a few blocks, those left over share all the threads afterwards.
        let blocks = items.len().div_ceil(size);
        let left =
            if (self.count..4 * self.count).contains(&blocks) { blocks % self.count } else { 0 };
        let (even, rest) = items.split_at_mut(items.len().min((blocks - left) * size));
        self.run_from(backend, 0, even, size, scratch, &work)?;
        Self { count: left.max(1), ..self }.run_from(
            backend,
            blocks - left,
            rest,
            size,
            scratch,
            &work,
        )
    }

    fn run_from<T: Send>(
        self,
        backend: Backend,
        first: usize,
        items: &mut [T],
        size: usize,
        scratch: &mut [Limb],
        work: OnRange<T>,
    ) -> Result<(), Error> {
        if self.count == 1 {
            return work(backend, first, items, scratch);
        }
        let ours = Self { count: self.count.div_ceil(2), ..self };
        let theirs = Self { count: self.count / 2, ..self };
        let blocks =
            (items.len().div_ceil(size) as u64 * ours.count as u64 / self.count as u64) as usize;
        let (low, high) = items.split_at_mut(blocks * size);
        let (our_scratch, their_scratch) = scratch.split_at_mut(ours.scratch_len());
        let (first, second) = backend.join(
            |backend| ours.run_from(backend, first, low, size, our_scratch, work),
            |backend| theirs.run_from(backend, first + blocks, high, size, their_scratch, work),
        );
        first.and(second)
    }
}

/// The lowest levels of a tree. Each thread takes a range of subtrees through them all, so it starts once.
#[derive(Clone, Copy)]
pub(super) struct Subtrees {
    pub(super) levels: u32,
    leaf: usize,
    workers: Workers,
}

impl Subtrees {
    /// For `len` limbs in leaves of `leaf`, below that many `levels`.
    pub(super) fn new(backend: Backend, len: usize, leaf: usize, levels: u32) -> Self {
        let leaves = len.div_ceil(leaf) / SUBTREES_EACH;
        let worth = (len / backend.table().product.thread_share).min(leaves);
        let workers = Workers::up_to(backend, worth, 0);
        let own = if workers.count > 1 { (leaves / workers.count).ilog2() } else { levels };
        Self { levels: levels.min(own), leaf, workers }
    }

    /// Calls `work(backend, index of the first leaf, limbs)` for each thread's range.
    pub(super) fn run(
        self,
        backend: Backend,
        limbs: &mut [Limb],
        work: impl Fn(Backend, usize, &mut [Limb]) -> Result<(), Error> + Sync,
    ) -> Result<(), Error> {
        let size = self.leaf << self.levels;
        self.workers.run_from(backend, 0, limbs, size, &mut [], &|backend, first, limbs, _| {
            work(backend, first << self.levels, limbs)
        })
    }
}
