//! Whole products by a transform: in one go, or with the longer operand in pieces.

use super::is_square;
use super::transform::{HALVED_FROM, LEAST_SCRATCH, Plan, Product, fft, ntt};
use super::unbalanced::by_pieces;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// The scratch that a choice for `an >= bn` stays within: six times the product from 10,000 limbs
/// up, and below that eleven times, which the fastest plans need.
pub(super) fn budget(an: usize, bn: usize) -> usize {
    let len = an.min(bn.saturating_mul(32)).saturating_add(bn);
    len.saturating_mul(6).max(11 * len.min(6 * 10_000 / 11)).max(LEAST_SCRATCH)
}

/// A tighter bound for a product past the floating-point transform, where the leanest plans are about as
/// fast as any: 2.5 times its length. Three primes serve no more from 2^27 limbs, and then it is 2.6 times.
#[inline]
fn lean_budget(backend: Backend, len: usize) -> usize {
    if len < HALVED_FROM || len <= backend.table().product.fft_longest {
        return usize::MAX;
    }
    (len / 10).saturating_mul(if len < 1 << 27 { 25 } else { 26 })
}

/// Whether `an >= bn` limbs are long enough, for a method that takes over from `balanced` limbs each.
///
/// Other methods take time in proportion to the area, and a transform to the sides, so the border is
/// a hyperbola.
#[inline]
pub(super) fn suits(backend: Backend, an: usize, bn: usize, balanced: usize) -> bool {
    let least = backend.table().product.mul_transform_unbalanced;
    let area = |x: usize, y: usize| (x - least).saturating_mul(y - least);
    bn >= least && area(an, bn) >= area(balanced.max(least), balanced.max(least))
}

/// The number of operands to transform.
#[inline]
fn operands(a: &[Limb], b: &[Limb]) -> usize {
    if is_square(a, b) { 1 } else { 2 }
}

/// How to multiply two lengths.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    plan: Plan,
    in_pieces: bool,
    scratch_len: usize,
}

impl Choice {
    /// The fastest choice within the [`budget`] and `most` limbs of scratch, if there is one. `a` is the
    /// longer, and `b` is not empty.
    #[inline]
    pub(super) fn new(backend: Backend, a: &[Limb], b: &[Limb], most: usize) -> Option<Self> {
        Self::for_lengths(backend, a.len(), b.len(), operands(a, b), most)
    }

    pub(super) fn for_lengths(
        backend: Backend,
        an: usize,
        bn: usize,
        operands: usize,
        most: usize,
    ) -> Option<Self> {
        let most = most.min(budget(an, bn)).min(lean_budget(backend, an + bn));
        let plan = Plan::once(backend, an, bn, |plan| plan.scratch_len(operands) <= most);
        let at_once = plan.map(|plan| Self::at_once(plan, operands));
        if an / 4 < bn {
            return at_once;
        }
        let scratch_len = |plan: &Plan| plan.transform_len() + plan.scratch_len(1) + bn;
        let in_pieces =
            [4, 8, 16].into_iter().filter(|&times| an / times >= bn).filter_map(|times| {
                let plan = Plan::whole(backend, times * bn, 1, |plan| scratch_len(plan) <= most)?;
                Some(Self { plan, in_pieces: true, scratch_len: scratch_len(&plan) })
            });
        // Transforming the shorter operand is about two sevenths of a product.
        at_once.into_iter().chain(in_pieces).min_by_key(|choice| {
            let pieces = an.div_ceil(choice.plan.capacity() - bn) as u64;
            choice.plan.cost() * (2 + 5 * pieces)
        })
    }

    /// The whole product by the floating-point transform, wherever that is exact, on any scratch.
    pub(super) fn fft(backend: Backend, a: &[Limb], b: &[Limb]) -> Option<Self> {
        let plan = fft::Plan::forced(backend, a.len() + b.len())?.shortened(a.len(), b.len());
        Some(Self::at_once(Plan::Fft(plan), operands(a, b)))
    }

    /// The whole product by the number-theoretic transform, unless it is too long.
    pub(super) fn ntt(backend: Backend, len: usize) -> Option<Self> {
        let fits =
            |plan: &ntt::Plan| plan.scratch_len(2) <= len.saturating_mul(6).max(LEAST_SCRATCH);
        ntt::Plan::whole(backend, len, 1, fits).map(|plan| Self::at_once(Plan::Ntt(plan), 2))
    }

    fn at_once(plan: Plan, operands: usize) -> Self {
        Self { plan, in_pieces: false, scratch_len: plan.scratch_len(operands) }
    }

    pub(super) fn scratch_len(&self) -> usize {
        self.scratch_len
    }

    /// `r = a * b`, with `a` the longer.
    pub(super) fn mul(
        &self,
        backend: Backend,
        r: &mut [Limb],
        a: &[Limb],
        b: &[Limb],
        mut scratch: &mut [Limb],
    ) -> Result<(), Error> {
        if !self.in_pieces {
            return self.plan.try_mul(backend, r, Product::Operands(a, b), scratch);
        }
        let cached = take(&mut scratch, self.plan.transform_len());
        self.plan.try_transform(backend, cached, b)?;
        by_cached(backend, &self.plan, r, a, cached, scratch)
    }
}

/// Sets `r` to `a` times the factor whose transform is `cached`. That factor has `r.len() - a.len()`
/// limbs.
///
/// It takes the plan's scratch for one operand. If `r` is past the plan's capacity, it takes the
/// factor's length too.
pub(super) fn by_cached(
    backend: Backend,
    plan: &Plan,
    r: &mut [Limb],
    a: &[Limb],
    cached: &[Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    if r.len() <= plan.capacity() {
        return plan.try_mul(backend, r, Product::ByCached(a, cached), scratch);
    }
    let (overlap, scratch) = scratch.split_at_mut(r.len() - a.len());
    by_pieces(backend, r, a, plan.capacity() - overlap.len(), overlap, |r, piece| {
        plan.try_mul(backend, r, Product::ByCached(piece, cached), scratch)
    })
}
