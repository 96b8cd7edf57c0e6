//! Montgomery's reduction, for an odd m of n limbs. The residue of x is x·B^n mod m.
//!
//! The product t of two residues is reduced to (t ± q·m)/B^n, with the q below B^n that makes the
//! division exact. That is within m of the range from 0 to m, so one correction is enough.

use super::by_products::ByProducts;
use super::{Modulus, Plan};
use crate::backend::redc::{mul_scalar, redc, sqr_scalar};
use crate::backend::table::SHORT;
use crate::limb::reciprocal::limb_inverse;
use crate::mpn::mul;
use crate::{Backend, Limb};

/// How q is found.
#[derive(Clone, Copy)]
pub(super) enum Montgomery {
    /// A limb at a time, in constant time. The storage is −1/m modulo B.
    ByLimbs,
    ByProducts(ByProducts),
}

impl Montgomery {
    pub(super) fn new(backend: Backend, n: usize) -> Self {
        if n < backend.table().modular.powm_products {
            Self::ByLimbs
        } else {
            Self::ByProducts(ByProducts::new(backend, n))
        }
    }

    pub(super) fn storage_len(&self, n: usize) -> usize {
        match self {
            Self::ByLimbs => 1,
            Self::ByProducts(products) => products.storage_len(n),
        }
    }

    /// Scratch for [`Self::prepare`], [`Self::times`] and [`Self::get`]: t, and what its product or
    /// its reduction takes.
    pub(super) fn scratch_len(&self, plan: &Plan) -> usize {
        let Plan { backend, n, is_secret, .. } = *plan;
        let product = if is_secret { 0 } else { mul::scratch_len(backend, n, n) };
        2 * n
            + match self {
                Self::ByLimbs => product,
                Self::ByProducts(products) => product.max(products.scratch_len(backend, n)),
            }
    }

    pub(super) fn prepare(
        &self,
        backend: Backend,
        storage: &mut [Limb],
        m: &[Limb],
        scratch: &mut [Limb],
    ) {
        match self {
            Self::ByLimbs => storage[0] = limb_inverse(m[0]).wrapping_neg(),
            Self::ByProducts(products) => products.prepare(backend, storage, m, scratch),
        }
    }

    pub(super) fn convert(
        &self,
        modulus: &Modulus,
        x: &mut [Limb],
        a: &[Limb],
        scratch: &mut [Limb],
    ) {
        let (t, scratch) = scratch.split_at_mut(2 * a.len());
        t[..a.len()].fill(0);
        t[a.len()..].copy_from_slice(a);
        modulus.plan.rem(x, t, modulus.m, scratch);
    }

    pub(super) fn get(&self, modulus: &Modulus, r: &mut [Limb], x: &[Limb], scratch: &mut [Limb]) {
        let (t, scratch) = scratch.split_at_mut(2 * x.len());
        t[..x.len()].copy_from_slice(x);
        t[x.len()..].fill(0);
        self.reduce(modulus, r, t, scratch);
    }

    #[inline(always)]
    pub(super) fn times(
        &self,
        modulus: &Modulus,
        x: &mut [Limb],
        factor: Option<&[Limb]>,
        scratch: &mut [Limb],
    ) {
        let (backend, (t, scratch)) = (modulus.plan.backend, scratch.split_at_mut(2 * x.len()));
        if x.len() > SHORT && !modulus.plan.is_secret {
            mul::mul(backend, t, x, factor.unwrap_or(x), scratch);
        } else if let Some(y) = factor {
            mul_scalar(backend, t, x, y);
        } else {
            sqr_scalar(backend, t, x);
        }
        self.reduce(modulus, x, t, scratch);
    }

    /// `r = t/B^n mod m`, for a `t` below m·B^n, which is overwritten.
    #[inline(always)]
    fn reduce(&self, modulus: &Modulus, r: &mut [Limb], t: &mut [Limb], scratch: &mut [Limb]) {
        match self {
            Self::ByLimbs => redc(modulus.plan.backend, r, t, modulus.m, modulus.storage[0]),
            Self::ByProducts(products) => products.reduce(modulus, r, t, scratch),
        }
    }
}
