//! The middle limbs of many products by one factor.
//!
//! For a factor b of k limbs and an operand a of at most n + k, the *middle product* here is the top n
//! limbs of a·b mod B^a.len(). Only about n·k limb products reach those. Modulo B^m ± 1, with m at least
//! n + k, the part of a·b that wraps around lands below them, so one such product gives them too.
//!
//! What lies below is not carried in, so the result may be off by up to k + 2, modulo B^n.

use super::CacheLimit;
use super::mulmod::MulMod;
use crate::{Backend, Error, Limb};

/// How to find n middle limbs of products by one factor, on one backend. The caller keeps the factor
/// and its cached transform, which may be empty.
#[derive(Clone, Copy)]
pub(crate) struct MiddleProduct {
    n: usize,
    /// The most limbs of an operand.
    longest: usize,
    /// With none, the limb products are summed directly.
    modulus: Option<MulMod>,
}

impl MiddleProduct {
    /// For `n` limbs of products by a factor of `k`, whose transform is cached within `limit`.
    pub(crate) fn new(backend: Backend, n: usize, k: usize, limit: CacheLimit) -> Self {
        let thresholds = &backend.table().product;
        let is_direct = match backend.partial_product(k) {
            Some(_) => n + k < 2 * thresholds.mul_transform_cached,
            None => k < (2 * thresholds.mul_karatsuba).min(thresholds.mul_transform_cached),
        };
        let modulus = (!is_direct).then(|| MulMod::cached(backend, n + k, limit));
        Self { n, longest: n + k, modulus }
    }

    /// The limbs of the factor's cached transform.
    pub(crate) fn transform_len(&self) -> usize {
        self.modulus.map_or(0, |modulus| modulus.transform_len())
    }

    /// The scratch for [`Self::mul`].
    pub(crate) fn scratch_len(&self, backend: Backend) -> usize {
        self.modulus.map_or(self.longest, |modulus| modulus.scratch_len(backend, self.longest))
    }

    /// Writes the transform of the factor `b` to `cached`, which must not move before it is used.
    pub(crate) fn prepare(
        &self,
        backend: Backend,
        cached: &mut [Limb],
        b: &[Limb],
    ) -> Result<(), Error> {
        if let Some(modulus) = self.modulus {
            modulus.prepare(backend, cached, b)?;
        }
        Ok(())
    }

    /// Returns the middle product of `a`, which has at least n limbs, and `b`. It lies in `scratch`.
    pub(crate) fn mul<'a>(
        &self,
        backend: Backend,
        a: &[Limb],
        (b, cached): (&[Limb], &[Limb]),
        scratch: &'a mut [Limb],
    ) -> Result<&'a [Limb], Error> {
        debug_assert!((self.n..=self.longest).contains(&a.len()));
        let from = a.len() - self.n;
        let kernel = backend.partial_product(b.len());
        if let Some(modulus) = self.modulus {
            let (product, scratch) = scratch.split_at_mut(modulus.len());
            let _lands_below = modulus.residue(backend, product, a, (b, cached), scratch)?;
        } else if let Some(kernel) =
            kernel.filter(|_| self.n >= backend.table().product.mul_partial)
        {
            kernel.mul(&mut scratch[..a.len()], a, b, from);
        } else {
            by_rows(backend, &mut scratch[..a.len()], a, b, from.saturating_sub(1));
        }
        Ok(&scratch[from..a.len()])
    }
}

/// Sets the limbs of `r` from `from` up to the sum of the limb products of those places.
fn by_rows(backend: Backend, r: &mut [Limb], a: &[Limb], b: &[Limb], from: usize) {
    r[from..].fill(0);
    for (j, &x) in b.iter().enumerate() {
        let start = from.max(j);
        let _past_the_top = backend.addmul_1(&mut r[start..], &a[start - j..a.len() - j], x);
    }
}
