//! The product of many factors of one limb each.
//!
//! The factors are first packed, as many to a limb as fit. The list of limbs is then multiplied as a
//! balanced tree, so that the long products have operands of about the same length. The halves of a
//! long list run side by side.

use core::hint::select_unpredictable;
use core::iter::{from_fn, successors};

use crate::limb::{BITS, split};
use crate::mpn::mul::scratch_len;
use crate::mpn::pow::size::Size;
use crate::mpn::pow::{extend, multiply, scale};
use crate::mpn::work;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// Up to this many limbs are multiplied one by one, and more as a tree.
const LEAF: usize = 12;

/// A list of factors, packed into limbs.
pub(super) struct Factors<'a> {
    list: &'a mut [Limb],
    /// The limbs of the list that are full.
    full: usize,
    /// The product of the factors that came after those.
    last: Limb,
}

impl<'a> Factors<'a> {
    /// The limbs of a list whose product has at most `len` limbs. The product of any two neighbours
    /// in the list overflows a limb.
    pub(super) fn list_len(len: usize) -> usize {
        2 * len + 1
    }

    #[inline]
    pub(super) fn new(list: &'a mut [Limb]) -> Self {
        Self { list, full: 0, last: 1 }
    }

    /// Adds a factor above 0. It has no branch, since the CPU cannot predict when a limb is full.
    #[inline(always)]
    pub(super) fn push(&mut self, factor: Limb) {
        let (product, is_full) = self.last.overflowing_mul(factor);
        self.list[self.full] = self.last;
        self.full += usize::from(is_full);
        self.last = select_unpredictable(is_full, factor, product);
    }

    /// Adds the `count` factors `first`, `first - step` and so on, which are all above 0.
    #[inline]
    pub(super) fn push_progression(&mut self, first: Limb, step: Limb, count: u64) {
        runs(first, step, count).for_each(|run| self.push(run));
    }

    /// Writes the product to `r`, which has a limb to spare, and returns its length.
    #[inline]
    pub(super) fn multiply(
        self,
        backend: Backend,
        r: &mut [Limb],
        scratch: &mut [Limb],
    ) -> Result<usize, Error> {
        self.list[self.full] = self.last;
        tree(backend, r, &mut self.list[..=self.full], scratch)
    }
}

/// Writes the product of `list` to `r`, and returns its length. The list is overwritten.
fn tree(
    backend: Backend,
    r: &mut [Limb],
    list: &mut [Limb],
    scratch: &mut [Limb],
) -> Result<usize, Error> {
    if list.len() <= LEAF {
        r[0] = list[0];
        return Ok(list[1..].iter().fold(1, |len, &factor| scale(backend, r, len, factor)));
    }
    let (left, right) = list.split_at_mut(list.len() / 2);
    let (share, quarter) = (right.len(), right.len().div_ceil(2));
    // A second thread needs an output of its own, and each needs the scratch of its longest product.
    let fits = || share + 1 + scratch_len(backend, quarter, quarter) <= scratch.len() / 2;
    let lens = if backend.is_worth_a_thread(share) && fits() {
        let (ours, mut theirs) = scratch.split_at_mut(scratch.len() / 2);
        backend.try_join(
            share,
            |backend| in_place(backend, r, left, ours),
            |backend| in_place(backend, take(&mut theirs, share + 1), right, theirs),
        )?
    } else {
        (in_place(backend, r, left, scratch)?, in_place(backend, r, right, scratch)?)
    };
    multiply(backend, r, &left[..lens.0], &right[..lens.1], scratch)
}

/// As [`tree`], and the product then replaces the start of `list`.
#[inline]
fn in_place(
    backend: Backend,
    r: &mut [Limb],
    list: &mut [Limb],
    scratch: &mut [Limb],
) -> Result<usize, Error> {
    let len = tree(backend, r, list, scratch)?;
    list[..len].copy_from_slice(&r[..len]);
    Ok(len)
}

/// Writes to `r` the product of the factors that `list` pushes, and returns its length. The product
/// is of this `size`, and `list` gets `own_len` limbs of scratch for its own use.
#[inline]
pub(super) fn product_of(
    backend: Backend,
    r: &mut [Limb],
    size: Size,
    own_len: usize,
    list: impl FnOnce(&mut Factors, &mut [Limb]) -> Result<(), Error>,
) -> Result<usize, Error> {
    // The shorter operand of a product has at most half of its limbs.
    let (list_len, half) = (Factors::list_len(size.capacity), size.capacity / 2 + 1);
    let products = scratch_len(backend, size.capacity, half);
    let _task = work::task(size.capacity, || work::product_tree(size.capacity));
    size.compute(r, list_len + products.max(own_len), |r, mut scratch| {
        let mut factors = Factors::new(take(&mut scratch, list_len));
        list(&mut factors, &mut scratch[..own_len])?;
        factors.multiply(backend, r, scratch)
    })
}

/// The power of `p` that has one factor for each of p, p², p³, … up to `last` that `counts`.
#[inline(always)]
pub(super) fn prime_power(p: Limb, last: Limb, counts: impl Fn(Limb) -> bool) -> Limb {
    let powers = successors(Some(p), |q| q.checked_mul(p).filter(|&q| q <= last));
    powers.map(|q| select_unpredictable(counts(q), p, 1)).product()
}

/// The `count` terms `first`, `first - step` and so on, multiplied in runs that surely fit in a limb.
/// No run waits for another, and all but the last have the same length.
#[inline(always)]
fn runs(first: Limb, step: Limb, count: u64) -> impl Iterator<Item = Limb> {
    let run = u64::from(BITS / ((first | 1).ilog2() + 1));
    let (mut term, mut left) = (first, count);
    from_fn(move || {
        let (len, mut product) = (left.min(run), 1);
        for _ in 0..len {
            (product, term) = (product * term, term.wrapping_sub(step));
        }
        left -= len;
        (len > 0).then_some(product)
    })
}

/// The limbs in which [`short_progression`] computes the product of `count` terms up to `first`.
#[inline]
pub(super) fn progression_len(first: Limb, count: u64) -> usize {
    (count * u64::from(BITS - first.leading_zeros()) / u64::from(BITS)) as usize + 2
}

/// Writes the product of a few terms `first`, `first - step` and so on to `r`, and returns its length.
#[inline]
pub(super) fn short_progression(
    backend: Backend,
    r: &mut [Limb],
    first: Limb,
    step: Limb,
    count: u64,
) -> usize {
    let mut runs = runs(first, step, count);
    let [x, y] = [(); 2].map(|()| u128::from(runs.next().unwrap_or(1)));
    let (low, high) = split(x * y);
    r[0] = low;
    let len = extend(r, 1, high);
    runs.fold(len, |len, run| scale(backend, r, len, run))
}
