//! Montgomery's reduction by two products, whose fixed factors are transformed only once.
//!
//! The first gives q = t/m modulo B^n. The low half of q·m is then that of t, so a product modulo
//! B^k − 1, for any k from n up, is enough to tell the high half.

use super::{ModulusRef, power_of_two};
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::mul::mulmod::MulMod;
use crate::mpn::mul::multiplier::Multiplier;
use crate::mpn::mul::truncated::{mul_low, truncated_scratch_len};
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// The plans of the two products. The storage is their cached transforms, and 1/m modulo B^n.
#[derive(Clone, Copy)]
pub(super) struct ByProducts {
    by_inverse: Multiplier,
    by_modulus: MulMod,
}

impl ByProducts {
    pub(super) fn new(backend: Backend, n: usize) -> Self {
        Self { by_inverse: Multiplier::new(backend, n, n), by_modulus: MulMod::bnm1(backend, n) }
    }

    pub(super) fn storage_len(&self, n: usize) -> usize {
        self.by_inverse.transform_len() + self.by_modulus.transform_len() + n
    }

    /// Scratch for [`Self::prepare`] and [`Self::reduce`].
    pub(super) fn scratch_len(&self, backend: Backend, n: usize) -> usize {
        let first = 2 * n + self.by_inverse.scratch_len(backend);
        let second = self.by_modulus.scratch_len(backend, n);
        first.max(second).max(n + truncated_scratch_len(backend, n))
    }

    pub(super) fn prepare(
        &self,
        backend: Backend,
        mut storage: &mut [Limb],
        m: &[Limb],
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let lens = [self.by_inverse.transform_len(), self.by_modulus.transform_len(), m.len()];
        let [first, second, inverse] = lens.map(|len| take(&mut storage, len));
        power_of_two::invert(backend, inverse, m, scratch)?;
        self.by_inverse.prepare(backend, first, inverse)?;
        self.by_modulus.prepare(backend, second, m)
    }

    /// `r = t/B^n mod m`, for a `t` below m·B^n.
    pub(super) fn reduce(
        &self,
        modulus: &ModulusRef,
        r: &mut [Limb],
        t: &[Limb],
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let (backend, m, n) = (modulus.plan.backend, modulus.m, r.len());
        let (first, rest) = modulus.storage.split_at(self.by_inverse.transform_len());
        let (second, rest) = rest.split_at(self.by_modulus.transform_len());
        let (inverse, (low, high), q) = (&rest[..n], t.split_at(n), &mut *r);
        if first.is_empty() {
            mul_low(backend, q, low, inverse, scratch)?;
        } else {
            let (product, scratch) = scratch.split_at_mut(2 * n);
            self.by_inverse.mul(backend, product, low, inverse, first, scratch)?;
            q.copy_from_slice(&product[..n]);
        }

        let (product, scratch) = scratch.split_at_mut(self.by_modulus.len());
        self.by_modulus.residue(backend, product, q, (m, second), scratch)?;
        let borrow = backend.sub_assign(product, low);
        assert_no_carry(backend.sub_1_assign(product, borrow));
        if product.iter().all(|&limb| limb == Limb::MAX) {
            product.fill(0);
        }
        // Modulo B^k − 1, a division by B^n is a rotation.
        if product.len() > n {
            product.rotate_left(n);
        }
        if backend.sub_n(r, high, &product[..n]) != 0 {
            let _cancels_the_borrow = backend.add_n_assign(r, m);
        }
        Ok(())
    }
}
