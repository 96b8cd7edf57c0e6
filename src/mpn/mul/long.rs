//! Whole products by the transform: in one go, or with the longer operand in pieces.

use super::ntt::{Plan, Product};
use super::uneven::by_pieces;
use crate::backend::memory::take;
use crate::{Backend, Limb};

/// Scratch that is enough for the shortest plans.
pub(super) const LEAST_SCRATCH: usize = 1024;

/// The scratch that a choice for `an >= bn` stays within: six times the product.
///
/// A product that is too long for any plan is split first. No such method keeps more than 2(an + bn)
/// limbs, or has a smaller product longer than 2(an + bn)/3, so this bound serves it too.
pub(super) fn budget(an: usize, bn: usize) -> usize {
    an.min(bn.saturating_mul(32)).saturating_add(bn).saturating_mul(6).max(LEAST_SCRATCH)
}

/// Whether `an >= bn` limbs are long enough, for a method that takes over from `even` limbs each.
#[inline]
pub(super) fn suits(backend: Backend, an: usize, bn: usize, even: usize) -> bool {
    bn >= backend.table().product.mul_ntt_uneven && an.saturating_add(bn) / 2 >= even
}

/// How to multiply two lengths.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    plan: Plan,
    /// The limbs of the shorter operand, if the longer goes in pieces.
    overlap: Option<usize>,
}

impl Choice {
    /// The cheapest within the [`budget`], for `an >= bn >= 1`, unless they are too long.
    pub(super) fn new(backend: Backend, an: usize, bn: usize) -> Option<Self> {
        let fits = |choice: Self| choice.scratch_len() <= budget(an, bn);
        let choose = |len, overlap| {
            let plan = Plan::whole(backend, len, 1, |&plan| fits(Self { plan, overlap }))?;
            Some(Self { plan, overlap })
        };
        let piece_lens = [4, 8, 16].into_iter().filter(|&times| an / times >= bn);
        let in_pieces = piece_lens.filter_map(|times| choose(times * bn, Some(bn)));
        // Transforming the shorter operand is about two sevenths of a product.
        choose(an + bn, None).into_iter().chain(in_pieces).min_by_key(|choice| {
            let pieces = an.div_ceil(choice.plan.capacity() - bn) as u64;
            choice.plan.cost() * (2 + 5 * pieces)
        })
    }

    pub(super) fn scratch_len(&self) -> usize {
        self.overlap.map_or(self.plan.scratch_len(), |bn| 2 * self.plan.image_len() + bn)
    }

    /// `r = a * b`, with `a` the longer.
    pub(super) fn mul(
        &self,
        backend: Backend,
        r: &mut [Limb],
        a: &[Limb],
        b: &[Limb],
        mut scratch: &mut [Limb],
    ) {
        if self.overlap.is_none() {
            return self.plan.mul(backend, r, Product::Operands(a, b), scratch);
        }
        let image = take(&mut scratch, self.plan.image_len());
        self.plan.transform(backend, image, b);
        by_image(backend, &self.plan, r, a, image, scratch);
    }
}

/// Sets `r` to `a` times the factor with that image, which is as long as `r` is longer than `a`.
///
/// Scratch: as much as an image, and if `r` is past the plan's capacity, the factor's length.
pub(super) fn by_image(
    backend: Backend,
    plan: &Plan,
    r: &mut [Limb],
    a: &[Limb],
    image: &[Limb],
    scratch: &mut [Limb],
) {
    if r.len() <= plan.capacity() {
        return plan.mul(backend, r, Product::ByImage(a, image), scratch);
    }
    let (overlap, scratch) = scratch.split_at_mut(r.len() - a.len());
    by_pieces(backend, r, a, plan.capacity() - overlap.len(), overlap, |r, piece| {
        plan.mul(backend, r, Product::ByImage(piece, image), scratch);
    });
}
