//! McLaughlin's form of Montgomery's reduction, with R = B^h + 1 in place of B^n.
//!
//! The q that makes u = (t + q·m)/R exact is −t/m modulo R. That is a product which the transform
//! gives at half the length of a whole one. Modulo B^h − 1, R is 2, so another such product gives u
//! to within a multiple of B^h − 1. Since R is 1 modulo B, the low limb of u is that of t + q·m, and
//! it tells the multiple.

use super::ModulusRef;
use crate::limb::BITS;
use crate::mpn::linear::inspect::cmp;
use crate::mpn::linear::sum::negate;
use crate::mpn::mul::mulmod::MulMod;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// With fewer products than this, the inverse modulo R costs more than it saves.
const FEWEST_PRODUCTS: u64 = 128;

/// The plans of the two products. The storage is the cached transforms of −1/m and of m.
#[derive(Clone, Copy)]
pub(super) struct McLaughlin {
    by_inverse: MulMod,
    by_modulus: MulMod,
}

impl McLaughlin {
    /// For this many `products` modulo a number of `n` limbs, if it is the fastest way.
    pub(super) fn new(backend: Backend, n: usize, products: u64) -> Option<Self> {
        let suits = n >= backend.table().modular.powm_mclaughlin && products >= FEWEST_PRODUCTS;
        let [by_inverse, by_modulus] = suits.then(|| MulMod::pair(backend, n))??;
        Some(Self { by_inverse, by_modulus })
    }

    /// The h of R.
    pub(super) fn len(&self) -> usize {
        self.by_inverse.len()
    }

    pub(super) fn storage_len(&self) -> usize {
        self.by_inverse.transform_len() + self.by_modulus.transform_len()
    }

    /// Scratch for [`Self::reduce`]: q, and a product. That is enough for [`Self::prepare`] too.
    pub(super) fn scratch_len(&self, backend: Backend) -> usize {
        let h = self.len();
        h + self.by_inverse.scratch_len(backend, h).max(self.by_modulus.scratch_len(backend, h))
    }

    /// Writes the storage, and returns whether it could. It cannot if m shares a factor with R, or if
    /// there is no memory to find out.
    pub(super) fn prepare(
        &self,
        backend: Backend,
        storage: &mut [Limb],
        m: &[Limb],
        mut scratch: &mut [Limb],
    ) -> Result<bool, Error> {
        let h = self.len();
        let (radix, inverse) = (take(&mut scratch, h + 1), take(&mut scratch, h + 1));
        radix.fill(0);
        (radix[0], radix[h]) = (1, 1);
        match backend.invert(inverse, m, radix) {
            Ok(()) => {}
            Err(Error::Stopped) => return Err(Error::Stopped),
            Err(_) => return Ok(false),
        }
        // The inverse is neither 1 nor 0, so its negative is below B^h.
        negate(inverse);
        let _cancels_the_borrow = backend.add_n_assign(inverse, radix);
        let (first, second) = storage.split_at_mut(self.by_inverse.transform_len());
        self.by_inverse.prepare(backend, first, &inverse[..h])?;
        self.by_modulus.prepare(backend, second, m)?;
        Ok(true)
    }

    /// `r = t/R mod m`, for a `t` below m².
    pub(super) fn reduce(
        &self,
        modulus: &ModulusRef,
        r: &mut [Limb],
        t: &[Limb],
        mut scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let (backend, m, h) = (modulus.plan.backend, modulus.m, self.len());
        let (first, second) = modulus.storage.split_at(self.by_inverse.transform_len());
        let (q, u) = (take(&mut scratch, h), take(&mut scratch, h));
        let carry = self.by_inverse.residue(backend, q, t, (&[], first), scratch)?;
        let q_top = self.by_inverse.least_residue(backend, q, carry);
        let low_limb = t[0].wrapping_add(q[0].wrapping_mul(m[0]));

        // A q of B^h has no other limb set, and is 1 modulo B^h − 1.
        q[0] += q_top;
        self.by_modulus.residue(backend, u, q, (m, second), scratch)?;
        let carry: Limb = t.chunks(h).map(|piece| backend.add_assign(u, piece)).sum();
        self.by_modulus.least_residue(backend, u, carry.cast_signed());
        let lowest_bit = u[0] & 1;
        let _shifted_out = backend.rshift_assign(u, 1);
        u[h - 1] |= lowest_bit << (BITS - 1);

        // The true u is below 2m, and is more than this one by −1, 0 or 1 times B^h − 1.
        let multiple = u[0].wrapping_sub(low_limb).cast_signed();
        let is_below_m = multiple == 0 && cmp(u, m).is_lt();
        if multiple < 0 {
            r.fill(0);
        } else if is_below_m {
            r.copy_from_slice(&u[..m.len()]);
        } else {
            let _past_the_top = backend.sub_n(r, &u[..m.len()], m);
            let _past_the_top = backend.sub_1_assign(r, multiple.cast_unsigned());
        }
        Ok(())
    }
}
