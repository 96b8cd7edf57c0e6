//! Reduction by division. A residue is the plain number below m.

use super::ModulusRef;
use super::size::FEW_PRODUCTS;
use crate::mpn::div::prepared::Prepared;
use crate::mpn::div::remainder;
use crate::mpn::linear::inspect::normalized;
use crate::mpn::mul;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// The prepared divisor, if there are enough products to repay one.
#[derive(Clone, Copy)]
pub(super) struct Division(Option<Prepared>);

impl Division {
    #[inline(always)]
    pub(super) fn new(backend: Backend, n: usize, products: u64) -> Self {
        let count = products.try_into().unwrap_or(usize::MAX);
        Self((products > FEW_PRODUCTS).then(|| Prepared::for_count(backend, n + 1, n, count)))
    }

    pub(super) fn is_prepared(&self) -> bool {
        self.0.is_some()
    }

    pub(super) fn storage_len(&self) -> usize {
        self.0.as_ref().map_or(0, Prepared::storage_len)
    }

    /// Scratch for [`Self::prepare`] and [`Self::times`]: a product, and then its quotient.
    pub(super) fn scratch_len(&self, backend: Backend, n: usize) -> usize {
        let division = match &self.0 {
            Some(divisor) => n + 1 + divisor.scratch_len(backend, 2 * n),
            None => remainder::scratch_len(backend, 2 * n, n),
        };
        2 * n + division.max(mul::scratch_len(backend, n, n))
    }

    pub(super) fn prepare(
        &self,
        backend: Backend,
        storage: &mut [Limb],
        m: &[Limb],
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        if let Some(divisor) = &self.0 {
            divisor.prepare(backend, storage, m, scratch)?;
        }
        Ok(())
    }

    /// High zero limbs are skipped, since the powers of a small base start short.
    #[inline(never)]
    pub(super) fn times(
        &self,
        modulus: &ModulusRef,
        x: &mut [Limb],
        factor: Option<&[Limb]>,
        mut scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let (backend, m, own) = (modulus.plan.backend, modulus.m, normalized(x));
        let factor = factor.map_or(own, normalized);
        let product = take(&mut scratch, own.len() + factor.len());
        mul::mul(backend, product, own, factor, scratch)?;
        match &self.0 {
            Some(divisor) if product.len() >= m.len() => {
                let q = take(&mut scratch, product.len() - m.len() + 1);
                divisor.divrem(backend, q, x, product, modulus.storage, scratch)
            }
            _ => remainder::rem(backend, x, product, m, scratch),
        }
    }
}
