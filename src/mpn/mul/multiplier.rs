//! Many whole products by one factor, which is transformed only once.
//!
//! A [`Multiplier`] holds no memory. The caller keeps the factor and its cached transform, which is
//! empty at sizes where a transform does not pay, or would take too much memory.

use super::transform::Plan;
use super::{CacheLimit, long, mul, scratch_len, splitting_scratch_len};
use crate::{Backend, Error, Limb};

/// How to multiply operands of at most `an` limbs by one factor of at most `bn`, on one backend.
#[derive(Clone, Copy)]
pub(crate) struct Multiplier {
    an: usize,
    bn: usize,
    plan: Option<Plan>,
}

impl Multiplier {
    /// The fastest plan whose cached transform is within [`CacheLimit::Small`].
    pub(crate) fn new(backend: Backend, an: usize, bn: usize) -> Self {
        Self::with_limit(backend, an, bn, CacheLimit::Small)
    }

    /// The fastest plan whose cached transform is within `limit`.
    pub(crate) fn with_limit(backend: Backend, an: usize, bn: usize, limit: CacheLimit) -> Self {
        let balanced = backend.table().product.mul_transform_cached;
        // A much longer operand is multiplied in pieces.
        let len = an.min(bn.saturating_mul(15)).saturating_add(bn);
        let suits = long::suits(backend, an.max(bn), an.min(bn), balanced);
        let fits = |plan: &Plan| plan.is_small() || !matches!(limit, CacheLimit::Small);
        let plan = suits.then(|| Plan::whole(backend, len, 1, fits)).flatten();
        // Well within its range, three floating-point transforms beat two modulo primes.
        let is_beaten = |plan: &Plan| {
            matches!(plan, Plan::Ntt(_)) && len < backend.table().product.fft_longest / 4
        };
        let is_too_large =
            |plan: &Plan| matches!(limit, CacheLimit::Within(most) if plan.transform_len() > most);
        Self { an, bn, plan: plan.filter(|plan| !is_beaten(plan) && !is_too_large(plan)) }
    }

    /// The plan for a single product, which caches nothing.
    pub(crate) fn once(an: usize, bn: usize) -> Self {
        Self { an, bn, plan: None }
    }

    /// Whether the products take a transform whose scratch is counted exactly, cached or not.
    pub(crate) fn is_planned(&self, backend: Backend) -> bool {
        self.plan.is_some() || self.product_len() >= backend.table().product.low_memory / 4
    }

    /// The limbs of the longest product.
    pub(crate) fn product_len(&self) -> usize {
        self.an + self.bn
    }

    /// The limbs of the factor's cached transform.
    pub(crate) fn transform_len(&self) -> usize {
        self.plan.map_or(0, |plan| plan.transform_len())
    }

    /// The scratch for [`Self::mul`].
    pub(crate) fn scratch_len(&self, backend: Backend) -> usize {
        match self.plan {
            Some(plan) if self.product_len() <= plan.capacity() => plan.scratch_len(1),
            Some(plan) => plan.scratch_len(1) + self.bn,
            None => self.uncached_scratch_len(backend),
        }
    }

    /// What the longest product takes. A shorter one whose fastest plan would take more finds another.
    fn uncached_scratch_len(&self, backend: Backend) -> usize {
        let (an, bn) = (self.an.max(self.bn), self.an.min(self.bn));
        let bound = scratch_len(backend, an, bn);
        let choice = || long::Choice::for_lengths(backend, an, bn, 2, bound);
        let exact = self.is_planned(backend).then(choice).flatten();
        exact.map_or(bound, |exact| {
            exact.scratch_len().max(splitting_scratch_len(an, bn)).min(bound)
        })
    }

    /// Writes the transform of the factor `b` to `cached`, which must not move before it is used.
    pub(crate) fn prepare(
        &self,
        backend: Backend,
        cached: &mut [Limb],
        b: &[Limb],
    ) -> Result<(), Error> {
        if let Some(plan) = self.plan {
            plan.try_transform(backend, cached, b)?;
        }
        Ok(())
    }

    /// `r = a * b`, where `cached` was prepared from `b`, and `r` has `a.len() + b.len()` limbs.
    pub(crate) fn mul(
        &self,
        backend: Backend,
        r: &mut [Limb],
        a: &[Limb],
        b: &[Limb],
        cached: &[Limb],
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        debug_assert!(a.len() <= self.an && b.len() <= self.bn);
        // A plain product of half the length takes less time than two transforms of the whole.
        let is_short = || {
            let is_unbalanced = a.len() < backend.table().product.mul_transform_unbalanced;
            (is_unbalanced || r.len() < self.product_len() / 2)
                && scratch_len(backend, a.len(), b.len()) <= scratch.len()
        };
        match &self.plan {
            Some(plan) if !is_short() => long::by_cached(backend, plan, r, a, cached, scratch),
            _ => mul(backend, r, a, b, scratch),
        }
    }
}
