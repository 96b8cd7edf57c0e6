//! How a transform's work is shared among threads. Starting one takes some 50 microseconds.
//!
//! Once the call is stopped, no more work is handed out, and what is left holds arbitrary words.

use core::ops::Range;

use crate::mpn::linear::sum::add_signed;
use crate::runtime::control::{is_stopped, tick};
use crate::{Backend, Limb};

/// The fewest limbs of a transform for each thread that works on it.
const THREAD_LIMBS: usize = 1 << 16;

/// The fewest limbs that a thread transforms through all of their layers.
const TREE_LIMBS: usize = 1 << 13;

/// The fewest limbs that a thread takes through a single pass.
const PASS_LIMBS: usize = 1 << 16;

/// The backend with its threads fixed, and with no more than a transform of `len` limbs can keep busy.
pub(in crate::mpn::mul) fn limit(backend: Backend, len: usize) -> Backend {
    let useful = u32::try_from(len / THREAD_LIMBS).unwrap_or(u32::MAX);
    backend.with_threads(if useful < 2 { 1 } else { backend.threads().min(useful) })
}

/// How many of `count` like pieces of work go to the first side of a [`Backend::join`].
pub(super) fn first_share(backend: Backend, count: usize) -> usize {
    let threads = u64::from(backend.threads());
    (count as u64 * threads.div_ceil(2) / threads) as usize
}

/// The bytes of each row in a narrow strip: enough for the CPU to learn to read ahead.
const STRIP_BYTES: usize = 16 << 10;

/// Up to R rows of a matrix, or the same range of columns in each of them.
pub(super) struct Strip<'a, T, const R: usize> {
    /// The index of its first column.
    pub(super) first: usize,
    /// Those that lie past the end of the items are short, or empty.
    pub(super) rows: [&'a mut [T]; R],
}

impl<'a, T, const R: usize> Strip<'a, T, R> {
    /// All of `x`, in rows of `len` items.
    #[inline(always)]
    pub(super) fn new(x: &'a mut [T], len: usize) -> Self {
        let mut rest = x;
        Self { first: 0, rows: core::array::from_fn(|_| cut_off(&mut rest, len)) }
    }

    pub(super) fn width(&self) -> usize {
        self.rows[0].len()
    }

    pub(super) fn reborrow(&mut self) -> Strip<'_, T, R> {
        Strip { first: self.first, rows: self.rows.each_mut().map(|row| &mut **row) }
    }

    /// Takes its first `width` columns away, or as many as it has.
    #[inline(never)]
    pub(super) fn cut_off(&mut self, width: usize) -> Self {
        let first = self.first;
        self.first += width;
        Self { first, rows: self.rows.each_mut().map(|row| cut_off(row, width)) }
    }

    /// Cuts it into strips that stay in the cache.
    pub(super) fn narrow(&mut self) -> impl Iterator<Item = Self> {
        core::iter::from_fn(move || {
            (self.width() > 0 && !tick()).then(|| self.cut_off(STRIP_BYTES / size_of::<T>()))
        })
    }

    /// The columns that go to the first side of a join, a multiple of `unit`, unless it is for one
    /// thread.
    pub(super) fn first_share(&self, backend: Backend, unit: usize) -> Option<usize> {
        let bytes: usize = self.rows.iter().map(|row| size_of_val(*row)).sum();
        let is_shared = bytes >= 16 * PASS_LIMBS && backend.threads() > 1;
        is_shared.then(|| first_share(backend, self.width() / unit) * unit).filter(|&ours| ours > 0)
    }
}

#[inline(always)]
fn cut_off<'a, T>(x: &mut &'a mut [T], len: usize) -> &'a mut [T] {
    x.split_off_mut(..len.min(x.len())).unwrap_or_default()
}

impl<T: Send, const R: usize> Strip<'_, T, R> {
    /// Gives each thread a strip of its own, whose width is a multiple of `unit`. A strip of many rows
    /// is large, so it goes by reference.
    pub(super) fn share(
        &mut self,
        backend: Backend,
        unit: usize,
        work: &(dyn Fn(&mut Self) + Sync),
    ) {
        if is_stopped() {
            return;
        }
        let Some(ours) = self.first_share(backend, unit) else { return work(self) };
        let ours = &mut self.cut_off(ours);
        backend.join(
            |backend| ours.share(backend, unit, work),
            |backend| self.share(backend, unit, work),
        );
    }
}

/// Cuts `x` into R parts of equal length.
#[inline(always)]
pub(super) fn parts_of<T, const R: usize>(mut x: &mut [T]) -> [&mut [T]; R] {
    let len = x.len() / R;
    core::array::from_fn(|_| x.split_off_mut(..len).unwrap_or_default())
}

type OnPart<'a, T> = &'a (dyn Fn(Backend, usize, &mut [T], &mut [T]) + Sync);

/// Cuts `x` and `y`, which is as long or empty, into equal `parts`, and calls `work` on each.
pub(super) fn by_parts<T: Send>(
    backend: Backend,
    parts: Range<usize>,
    x: &mut [T],
    y: &mut [T],
    work: OnPart<T>,
) {
    let (count, threads) = (parts.len(), backend.threads() as usize);
    let is_long = size_of_val(x) >= 16 * TREE_LIMBS;
    if count == 1 {
        if !(if is_long { tick() } else { is_stopped() }) {
            work(backend, parts.start, x, y);
        }
        return;
    }
    // Each thread gets as many whole parts as any other. Then those left over get several threads.
    let left_over = if count > threads { count % threads } else { 0 };
    let is_shared = threads > 1 && left_over == 0 && is_long;
    let first = if is_shared {
        first_share(backend, count)
    } else if left_over > 0 {
        count - left_over
    } else {
        count / 2
    };
    let (x, y) = (x.split_at_mut(x.len() / count * first), y.split_at_mut(y.len() / count * first));
    let middle = parts.start + first;
    let mut left = |backend| by_parts(backend, parts.start..middle, x.0, y.0, work);
    let mut right = |backend| by_parts(backend, middle..parts.end, x.1, y.1, work);
    if is_shared {
        backend.join(left, right);
    } else {
        left(backend);
        right(backend);
    }
}

/// Sets the limbs of `r` range by range, and returns the carry out.
///
/// `work` gets the index of a range, which is a multiple of `unit`, and returns its signed carry. That
/// is added to the next range afterwards.
#[inline]
pub(in crate::mpn::mul) fn with_carries(
    backend: Backend,
    unit: usize,
    r: &mut [Limb],
    work: impl Fn(usize, &mut [Limb]) -> i64 + Sync,
) -> i64 {
    fn share(
        backend: Backend,
        (first, unit): (usize, usize),
        r: &mut [Limb],
        work: &(dyn Fn(usize, &mut [Limb]) -> i64 + Sync),
    ) -> i64 {
        if backend.threads() == 1 || r.len() < PASS_LIMBS {
            return work(first, r);
        }
        let ours = first_share(backend, r.len() / unit) * unit;
        let (low, high) = r.split_at_mut(ours);
        let (middle, top) = backend.join(
            |backend| share(backend, (first, unit), low, work),
            |backend| share(backend, (first + ours, unit), high, work),
        );
        top + add_signed(backend, high, middle)
    }
    if r.len() < PASS_LIMBS {
        return work(0, r);
    }
    // The process's setting may change meanwhile.
    share(backend.with_threads(backend.threads()), (0, unit), r, &work)
}

/// Sets `r` to `a` ± `b`, or to `r` ± `b` without an `a`, and returns the signed carry. `a` is as long as
/// `r`, and `b` no longer.
#[inline]
pub(in crate::mpn::mul) fn sum(
    backend: Backend,
    r: &mut [Limb],
    a: Option<&[Limb]>,
    b: &[Limb],
    minus: bool,
) -> i64 {
    with_carries(backend, 8, r, |first, r| {
        let b = &b[first.min(b.len())..(first + r.len()).min(b.len())];
        match (a.map(|a| &a[first..][..r.len()]), minus) {
            (Some(a), false) => backend.add(r, a, b) as i64,
            (Some(a), true) => -(backend.sub(r, a, b) as i64),
            (None, false) => backend.add_assign(r, b) as i64,
            (None, true) => -(backend.sub_assign(r, b) as i64),
        }
    })
}
