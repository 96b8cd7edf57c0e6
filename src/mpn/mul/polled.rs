//! The transforms as the other algorithms call them, and the work that products report.
//!
//! A transform of a stopped call skips the rest of its work, and leaves arbitrary limbs. So each is
//! followed here by a poll, before anything reads those.

use super::transform::fft::Negacyclic;
use super::transform::{Plan, Product};
use crate::runtime::control::{check, poll};
use crate::{Backend, Error, Limb};

/// The work of one transform, for each limb that it has room for. A product takes three.
pub(super) const TRANSFORM: u64 = 24;

/// About the work that a product of `an` by `bn` limbs reports.
#[inline(always)]
pub(crate) fn work(an: usize, bn: usize) -> u64 {
    (an as u64 + bn as u64) * (an.min(bn) as u64).div_ceil(2).min(3 * TRANSFORM)
}

/// Polls after `count` transforms of `len` limbs.
#[inline]
fn after(count: u64, len: usize) -> Result<(), Error> {
    poll(count * TRANSFORM * len as u64)?;
    check()
}

pub(super) fn transforms_in(product: Product) -> u64 {
    if matches!(product, Product::Operands(..)) { 3 } else { 2 }
}

impl Plan {
    #[inline]
    pub(super) fn try_transform(
        &self,
        backend: Backend,
        cached: &mut [Limb],
        a: &[Limb],
    ) -> Result<(), Error> {
        self.transform(backend, cached, a);
        self.after(1, self.capacity())
    }

    #[inline]
    pub(super) fn try_mul(
        &self,
        backend: Backend,
        r: &mut [Limb],
        product: Product,
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        self.mul(backend, r, product, scratch);
        self.after(transforms_in(product), r.len())
    }

    /// The transform modulo primes, which may take minutes, has reported its work prime by prime.
    #[inline]
    fn after(&self, count: u64, len: usize) -> Result<(), Error> {
        if matches!(self, Self::Ntt(_)) { check() } else { after(count, len) }
    }
}

impl Negacyclic {
    #[inline]
    pub(super) fn try_transform(
        &self,
        backend: Backend,
        cached: &mut [Limb],
        a: &[Limb],
    ) -> Result<(), Error> {
        self.transform(backend, cached, a, &mut []);
        after(1, self.len())
    }

    #[inline]
    pub(super) fn try_mul(
        &self,
        backend: Backend,
        r: &mut [Limb],
        product: Product,
        scratch: &mut [Limb],
    ) -> Result<i64, Error> {
        let carry = self.mul(backend, r, product, scratch);
        after(transforms_in(product), r.len()).map(|()| carry)
    }
}
