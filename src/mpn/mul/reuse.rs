//! Many products by one factor, which is transformed only once.
//!
//! A [`Reuse`] holds no memory. The caller keeps the factor and its *image*, which is empty at
//! sizes where the transform does not pay.

use super::wrapped::{mul_wrapped, wrapped_len, wrapped_scratch_len};
use super::{mul, scratch_len};
use crate::{Backend, Limb};

/// How to multiply operands of at most `an` limbs by one factor of at most `bn`, on one backend.
#[derive(Clone, Copy)]
pub(crate) struct Reuse {
    an: usize,
    bn: usize,
    /// The n of products modulo B^n − 1.
    modulus: Option<usize>,
}

impl Reuse {
    /// For whole products.
    pub(crate) fn whole(_: Backend, an: usize, bn: usize) -> Self {
        Self { an, bn, modulus: None }
    }

    /// For products modulo B^n − 1, with an n of its own choice that is at least `least`, `an` and
    /// `bn`. As with [`mul_wrapped`], zero may come out as B^n − 1.
    pub(crate) fn wrapped(backend: Backend, least: usize, an: usize, bn: usize) -> Self {
        Self { an, bn, modulus: Some(wrapped_len(backend, least.max(an).max(bn))) }
    }

    /// The n of a wrapped product, or the length of the longest whole one.
    pub(crate) fn product_len(&self) -> usize {
        self.modulus.unwrap_or(self.an + self.bn)
    }

    /// The limbs of the factor's image: at most 4 times [`Self::product_len`] when that is large.
    pub(crate) fn image_len(&self) -> usize {
        0
    }

    /// The scratch for [`Self::mul`].
    pub(crate) fn scratch_len(&self, backend: Backend) -> usize {
        self.modulus
            .map_or(scratch_len(backend, self.an, self.bn), |n| wrapped_scratch_len(backend, n))
    }

    /// Writes the image of the factor `b`. It must not move before it is used.
    pub(crate) fn prepare(&self, _: Backend, _image: &mut [Limb], _b: &[Limb]) {}

    /// `r = a * b`, where `image` was prepared from `b`. For a whole product `r` has
    /// `a.len() + b.len()` limbs, and for a wrapped one [`Self::product_len`].
    pub(crate) fn mul(
        &self,
        backend: Backend,
        r: &mut [Limb],
        a: &[Limb],
        b: &[Limb],
        _image: &[Limb],
        scratch: &mut [Limb],
    ) {
        debug_assert!(a.len() <= self.an && b.len() <= self.bn);
        if self.modulus.is_some() {
            mul_wrapped(backend, r, a, b, scratch)
        } else {
            mul(backend, r, a, b, scratch)
        }
    }
}
