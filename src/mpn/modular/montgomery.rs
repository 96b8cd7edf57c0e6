//! Montgomery's reduction, for an odd m of n limbs. The residue of x is x·R mod m, where R is
//! B^n, or B^h + 1 in [`mclaughlin`](super::mclaughlin)'s form.
//!
//! The product t of two residues is reduced to (t ± q·m)/R, with the q below R that makes the
//! division exact. That is within m of the range from 0 to m, so one correction is enough.

use super::by_products::ByProducts;
use super::mclaughlin::McLaughlin;
use super::{ModulusRef, Plan};
use crate::backend::redc::{mul_redc, mul_scalar, negated_inverse, redc, sqr_scalar};
use crate::backend::table::SHORT;
use crate::mpn::linear::widen::widen;
use crate::mpn::mul;
use crate::{Backend, Error, Limb};

/// How q is found.
#[derive(Clone, Copy)]
#[allow(clippy::large_enum_variant, reason = "a plan holds no memory, so nothing can be boxed")]
pub(super) enum Montgomery {
    /// A limb at a time, which can keep to constant time. The storage is −1/m modulo B².
    ByLimbs,
    /// The same for up to [`SHORT`] limbs, with t on the stack.
    OnStack,
    /// By two products. Whether McLaughlin's form can serve depends on the value of m, so the storage
    /// is long enough for either way, and then a limb that says which was prepared.
    ByProducts(ByProducts, Option<McLaughlin>),
}

/// The storage of a modulus whose q is found by limbs.
#[inline(always)]
pub(super) fn inverse<'a>(modulus: &ModulusRef<'a>) -> &'a [Limb; 2] {
    &modulus.storage.as_chunks().0[0]
}

impl Montgomery {
    pub(super) fn new(backend: Backend, n: usize, products: u64) -> Self {
        if n < backend.table().modular.powm_products {
            if n <= SHORT { Self::OnStack } else { Self::ByLimbs }
        } else {
            Self::ByProducts(ByProducts::new(backend, n), McLaughlin::new(backend, n, products))
        }
    }

    pub(super) fn storage_len(&self, n: usize) -> usize {
        match self {
            Self::ByLimbs | Self::OnStack => 2,
            Self::ByProducts(products, mclaughlin) => {
                products.storage_len(n).max(mclaughlin.as_ref().map_or(0, McLaughlin::storage_len))
                    + 1
            }
        }
    }

    /// The most limbs by which a conversion shifts.
    pub(super) fn longest_radix(&self, n: usize) -> usize {
        if let Self::ByProducts(_, Some(mclaughlin)) = self { mclaughlin.len() } else { n }
    }

    /// McLaughlin's form, if `modulus` was prepared for it.
    #[inline]
    fn mclaughlin(&self, modulus: &ModulusRef) -> Option<&McLaughlin> {
        let Self::ByProducts(_, mclaughlin) = self else { return None };
        mclaughlin.as_ref().filter(|_| modulus.storage[self.storage_len(modulus.m.len()) - 1] == 1)
    }

    /// Scratch for [`Self::prepare`] and [`Self::times`]: t, and what its product or its reduction
    /// takes.
    pub(super) fn scratch_len(&self, plan: &Plan) -> usize {
        let Plan { backend, n, is_secret, .. } = *plan;
        let product = if is_secret { 0 } else { mul::scratch_len(backend, n, n) };
        2 * n
            + match self {
                Self::OnStack => return 0,
                Self::ByLimbs => product,
                Self::ByProducts(products, mclaughlin) => {
                    let other = mclaughlin.map_or(0, |mclaughlin| mclaughlin.scratch_len(backend));
                    product.max(products.scratch_len(backend, n)).max(other)
                }
            }
    }

    pub(super) fn prepare(
        &self,
        backend: Backend,
        storage: &mut [Limb],
        m: &[Limb],
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        match self {
            Self::ByLimbs | Self::OnStack => storage[..2].copy_from_slice(&negated_inverse(m)),
            Self::ByProducts(products, mclaughlin) => {
                let serves = mclaughlin
                    .map_or(Ok(false), |form| form.prepare(backend, storage, m, scratch))?;
                if !serves {
                    products.prepare(backend, storage, m, scratch)?;
                }
                storage[self.storage_len(m.len()) - 1] = serves.into();
            }
        }
        Ok(())
    }

    pub(super) fn convert(
        &self,
        modulus: &ModulusRef,
        x: &mut [Limb],
        a: &[Limb],
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let mclaughlin = self.mclaughlin(modulus);
        let shift = mclaughlin.map_or(a.len(), McLaughlin::len);
        let (t, scratch) = scratch.split_at_mut(shift + a.len());
        t[..shift].fill(0);
        t[shift..].copy_from_slice(a);
        if mclaughlin.is_some() {
            t[..a.len()].copy_from_slice(a);
        }
        modulus.plan.rem(x, t, modulus.m, scratch)
    }

    pub(super) fn get(
        &self,
        modulus: &ModulusRef,
        r: &mut [Limb],
        x: &[Limb],
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let (t, scratch) = scratch.split_at_mut(2 * x.len());
        widen(t, x);
        self.reduce(modulus, r, t, scratch)
    }

    #[inline(always)]
    pub(super) fn times(
        &self,
        modulus: &ModulusRef,
        x: &mut [Limb],
        factor: Option<&[Limb]>,
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        match self {
            Self::OnStack => mul_redc(modulus.plan.backend, x, factor, modulus.m, inverse(modulus)),
            _ => self.long_times(modulus, x, factor, scratch)?,
        }
        Ok(())
    }

    #[inline(never)]
    fn long_times(
        &self,
        modulus: &ModulusRef,
        x: &mut [Limb],
        factor: Option<&[Limb]>,
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let (backend, (t, scratch)) = (modulus.plan.backend, scratch.split_at_mut(2 * x.len()));
        if !modulus.plan.is_secret {
            mul::mul(backend, t, x, factor.unwrap_or(x), scratch)?;
        } else if let Some(y) = factor {
            mul_scalar(backend, t, x, y);
        } else {
            sqr_scalar(backend, t, x);
        }
        self.reduce(modulus, x, t, scratch)
    }

    /// `r = t/R mod m`, for a `t` below m², which is overwritten.
    #[inline(always)]
    fn reduce(
        &self,
        modulus: &ModulusRef,
        r: &mut [Limb],
        t: &mut [Limb],
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        match self {
            Self::ByLimbs | Self::OnStack => {
                redc(modulus.plan.backend, r, t, modulus.m, inverse(modulus))
            }
            Self::ByProducts(products, _) => match self.mclaughlin(modulus) {
                Some(mclaughlin) => mclaughlin.reduce(modulus, r, t, scratch)?,
                None => products.reduce(modulus, r, t, scratch)?,
            },
        }
        Ok(())
    }
}
