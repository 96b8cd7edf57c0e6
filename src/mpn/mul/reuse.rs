//! Many products by one factor, which is transformed only once.
//!
//! A [`Reuse`] holds no memory. The caller keeps the factor and its *image*, which is empty at
//! sizes where the transform does not pay.

use super::transform::{LONGEST_WIDE_IMAGE, Plan, Product};
use super::wrapped::{mul_wrapped, wrapped_len, wrapped_scratch_len};
use super::{long, mul, scratch_len};
use crate::{Backend, Limb};

/// How to multiply operands of at most `an` limbs by one factor of at most `bn`, on one backend.
#[derive(Clone, Copy)]
pub(crate) struct Reuse {
    an: usize,
    bn: usize,
    /// The n of products modulo B^n − 1.
    modulus: Option<usize>,
    plan: Option<Plan>,
}

/// Which images of a factor may be kept.
#[derive(Clone, Copy)]
pub(crate) enum Images {
    /// At most 4 times the length of the products, or 512 KiB.
    Lean,
    /// The fastest, for a caller who counts their memory.
    Any,
}

impl Images {
    /// Whether these include an image of `len` limbs, for products of `capacity`.
    pub(super) fn allow(self, len: usize, capacity: usize) -> bool {
        matches!(self, Self::Any) || len <= LONGEST_WIDE_IMAGE.max(4 * capacity)
    }
}

impl Reuse {
    /// For whole products.
    pub(crate) fn whole(backend: Backend, an: usize, bn: usize) -> Self {
        Self::whole_with(backend, an, bn, Images::Lean)
    }

    /// The same, with a choice of images.
    pub(crate) fn whole_with(backend: Backend, an: usize, bn: usize, images: Images) -> Self {
        let even = backend.table().product.mul_ntt_reused;
        // A much longer operand goes in pieces.
        let len = an.min(bn.saturating_mul(15)).saturating_add(bn);
        let suits = long::suits(backend, an.max(bn), an.min(bn), even);
        let plan = suits
            .then(|| {
                Plan::whole(backend, len, 1, |plan| plan.is_lean() || matches!(images, Images::Any))
            })
            .flatten();
        // Well within the floating-point transform's range, three of it beat two modulo primes.
        let is_beaten = |plan: &Plan| {
            matches!(plan, Plan::Ntt(_)) && len < backend.table().product.fft_longest / 4
        };
        let plan = plan.filter(|plan| !is_beaten(plan));
        Self { an, bn, modulus: None, plan }
    }

    /// For products modulo B^n − 1, with an n of its own choice that is at least `least`, `an` and
    /// `bn`. As with [`mul_wrapped`], zero may come out as B^n − 1.
    pub(crate) fn wrapped(backend: Backend, least: usize, an: usize, bn: usize) -> Self {
        let least = least.max(an).max(bn);
        let thresholds = &backend.table().product;
        let suits = least >= thresholds.mul_ntt_wrapped.min(thresholds.mul_ntt_reused);
        let plan = suits.then(|| Plan::wrapped(backend, least)).flatten().filter(Plan::is_lean);
        let modulus = plan.map_or_else(|| wrapped_len(backend, least), |plan| plan.capacity());
        Self { an, bn, modulus: Some(modulus), plan }
    }

    /// The n of a wrapped product, or the length of the longest whole one.
    pub(crate) fn product_len(&self) -> usize {
        self.modulus.unwrap_or(self.an + self.bn)
    }

    /// The limbs of the factor's image. See [`Images`].
    pub(crate) fn image_len(&self) -> usize {
        self.plan.map_or(0, |plan| plan.image_len())
    }

    /// The scratch for [`Self::mul`].
    pub(crate) fn scratch_len(&self, backend: Backend) -> usize {
        match (self.plan, self.modulus) {
            (Some(plan), _) if self.product_len() <= plan.capacity() => plan.scratch_len(1),
            (Some(plan), _) => plan.scratch_len(1) + self.bn,
            (None, Some(n)) => wrapped_scratch_len(backend, n),
            (None, None) => scratch_len(backend, self.an, self.bn),
        }
    }

    /// Writes the image of the factor `b`. It must not move before it is used.
    pub(crate) fn prepare(&self, backend: Backend, image: &mut [Limb], b: &[Limb]) {
        if let Some(plan) = self.plan {
            plan.transform(backend, image, b);
        }
    }

    /// `r = a * b`, where `image` was prepared from `b`. For a whole product `r` has
    /// `a.len() + b.len()` limbs, and for a wrapped one [`Self::product_len`].
    pub(crate) fn mul(
        &self,
        backend: Backend,
        r: &mut [Limb],
        a: &[Limb],
        b: &[Limb],
        image: &[Limb],
        scratch: &mut [Limb],
    ) {
        debug_assert!(a.len() <= self.modulus.unwrap_or(self.an) && b.len() <= self.bn);
        // A plain product of half the length takes less time than two transforms of the whole.
        let is_short = || {
            let is_uneven = a.len() < backend.table().product.mul_ntt_uneven;
            (is_uneven || r.len() < self.product_len() / 2)
                && scratch_len(backend, a.len(), b.len()) <= scratch.len()
        };
        match (&self.plan, self.modulus) {
            (Some(plan), Some(_)) => plan.mul(backend, r, Product::ByImage(a, image), scratch),
            (Some(plan), None) if !is_short() => {
                long::by_image(backend, plan, r, a, image, scratch)
            }
            (None, Some(_)) => mul_wrapped(backend, r, a, b, scratch),
            _ => mul(backend, r, a, b, scratch),
        }
    }
}
