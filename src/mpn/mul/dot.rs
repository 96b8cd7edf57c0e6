//! Signed sums of products, in which each operand is transformed once and each sum once.

use super::transform::{Plan, Product};
use crate::limb::BITS;
use crate::mpn::linear::sum::negate;
use crate::{Backend, Error, Limb};

/// How to sum a number of products of operands of given lengths, on one backend.
#[derive(Clone, Copy)]
pub(crate) struct DotPlan(Plan);

impl DotPlan {
    /// The plan for up to `terms` products of at most `an` by `bn` limbs, unless those are too long.
    ///
    /// Whether it is faster than plain products is for the caller to judge.
    pub(crate) fn new(backend: Backend, an: usize, bn: usize, terms: usize) -> Option<Self> {
        Plan::whole(backend, an.checked_add(bn)?.checked_add(1)?, terms.max(1), Plan::is_small)
            .map(Self)
    }

    /// As [`Self::new`], but a transform may be some 6 times as long as a product.
    #[cfg(feature = "alloc")]
    pub(crate) fn fastest(backend: Backend, an: usize, bn: usize, terms: usize) -> Option<Self> {
        Plan::whole(backend, an.checked_add(bn)?.checked_add(1)?, terms.max(1), |_| true).map(Self)
    }

    /// An estimate of the time of one whole product, to compare with that of another plan.
    #[cfg(feature = "alloc")]
    pub(crate) fn cost(&self) -> u64 {
        self.0.cost()
    }

    /// The limbs of one operand's transform. For a plan from [`Self::new`], they are at most 4 times
    /// those of a product, or 512 KiB.
    pub(crate) fn transform_len(&self) -> usize {
        self.0.transform_len()
    }

    /// The scratch for [`Self::dot`].
    pub(crate) fn scratch_len(&self) -> usize {
        self.0.scratch_len(1)
    }

    /// Writes the transform of `a` to `cached`, which must not move before it is used.
    pub(crate) fn transform(
        &self,
        backend: Backend,
        cached: &mut [Limb],
        a: &[Limb],
    ) -> Result<(), Error> {
        self.0.try_transform(backend, cached, a)
    }

    /// Sets `r` to the magnitude of the sum, and returns whether the sum is negative. A term is two
    /// cached transforms, and whether to subtract their product.
    ///
    /// The sum must leave the top bit of `r` free, as it does with `an + bn + 1` limbs. With fewer,
    /// `r` and the sign are those of the sum's low limbs in two's complement.
    pub(crate) fn dot<'a>(
        &self,
        backend: Backend,
        r: &mut [Limb],
        terms: impl Iterator<Item = (&'a [Limb], &'a [Limb], bool)> + Clone + Sync,
        scratch: &mut [Limb],
    ) -> Result<bool, Error> {
        let (r, above) = r.split_at_mut(r.len().min(self.0.capacity()));
        above.fill(0);
        let sum =
            Product::Sum(&|add| terms.clone().for_each(|(a, b, subtract)| add(a, b, subtract)));
        self.0.try_mul(backend, r, sum, scratch)?;
        let negative = r.last().is_some_and(|top| top >> (BITS - 1) == 1);
        if negative {
            negate(r);
        }
        Ok(negative)
    }
}
