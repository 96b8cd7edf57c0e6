//! Many divisions by one divisor, which is shifted, inverted and transformed only once.
//!
//! A [`Prepared`] holds no memory, and depends on lengths alone. The caller keeps the *storage*:
//! the shift, the reciprocal of the top limbs, the normalized divisor, and then Barrett's tables
//! or, for a divisor that may stay in registers, its own limbs.

use super::barrett::Barrett;
use super::by_limb::{self, LimbDivisor};
use super::{Normalized, divide, divrem_short, recursive, shifted, short_divisor};
use crate::limb::reciprocal::{ApproximateReciprocal, Reciprocal};
use crate::limb::{join, split};
use crate::mpn::linear::sum::assert_no_carry;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// The limbs of storage before the divisor.
const HEADER: usize = 3;

/// How to divide often by one divisor of `dn` limbs, on one backend.
#[derive(Clone, Copy)]
pub(crate) struct Prepared {
    dn: usize,
    barrett: Option<Barrett>,
}

impl Prepared {
    /// The plan for a divisor of `dn >= 1` limbs. Quotients may have any length, and are fastest at `qn`.
    pub(crate) fn new(backend: Backend, qn: usize, dn: usize) -> Self {
        Self::for_count(backend, qn, dn, usize::MAX)
    }

    /// As [`Self::new`], for about `count` divisions in all.
    pub(crate) fn for_count(backend: Backend, qn: usize, dn: usize, count: usize) -> Self {
        Self { dn, barrett: Barrett::often(backend, qn, dn, count) }
    }

    /// The limbs of the divisor.
    pub(crate) fn len(&self) -> usize {
        self.dn
    }

    /// The limbs of storage: at most 7 times the divisor's and a quotient's, when they are long.
    pub(crate) fn storage_len(&self) -> usize {
        HEADER + self.dn + self.barrett.as_ref().map_or(self.copy_len(), Barrett::tables_len)
    }

    /// The limbs of the divisor that are kept as they were.
    fn copy_len(&self) -> usize {
        if self.barrett.is_none() && self.dn <= short_divisor::MAX_LIMBS { self.dn } else { 0 }
    }

    /// Scratch for [`Self::divrem`] with at most `an` limbs, and with any `an` for [`Self::prepare`].
    pub(crate) fn scratch_len(&self, backend: Backend, an: usize) -> usize {
        let own = match &self.barrett {
            Some(barrett) => barrett.scratch_len(backend),
            None => recursive::scratch_len(backend, an, self.dn),
        };
        an + 1 + own
    }

    /// Writes the storage of `d`, whose top limb is not 0. It must not move before it is used.
    pub(crate) fn prepare(
        &self,
        backend: Backend,
        mut storage: &mut [Limb],
        d: &[Limb],
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let (header, limbs) = (take(&mut storage, HEADER), take(&mut storage, self.dn));
        let shift = d[self.dn - 1].leading_zeros();
        assert_no_carry(backend.lshift(limbs, d, shift));
        storage[..self.copy_len()].copy_from_slice(&d[..self.copy_len()]);
        header[0] = shift.into();
        if let [x] = *limbs {
            header[1] = Reciprocal::new(x).v;
            return Ok(());
        }
        let d = Normalized::new(limbs);
        (header[1], header[2]) = split(d.reciprocal.0);
        if let Some(barrett) = &self.barrett {
            barrett.prepare(backend, &mut storage[..barrett.tables_len()], d, scratch)?;
        }
        Ok(())
    }

    /// `q = a / d` and `r = a mod d`, with the lengths of [`mpn::divrem`](crate::mpn::divrem).
    pub(crate) fn divrem(
        &self,
        backend: Backend,
        q: &mut [Limb],
        r: &mut [Limb],
        a: &[Limb],
        storage: &[Limb],
        mut scratch: &mut [Limb],
    ) -> Result<(), Error> {
        if self.divrem_short(backend, q, r, a, storage) {
            return Ok(());
        }
        let (limbs, tables) = storage[HEADER..self.storage_len()].split_at(self.dn);
        let d =
            Normalized { limbs, reciprocal: ApproximateReciprocal(join(storage[1], storage[2])) };
        let u = take(&mut scratch, a.len() + 1);
        shifted(backend, q, r, a, u, d, storage[0] as u32, |q, u| match &self.barrett {
            Some(barrett) => barrett.divide(backend, q, u, d, tables, true, scratch),
            None => divide(backend, q, u, d, scratch),
        })
    }

    /// [`Self::divrem`] if the divisor is so short that it needs no scratch. Returns whether it is.
    #[inline]
    pub(crate) fn divrem_short(
        &self,
        backend: Backend,
        q: &mut [Limb],
        r: &mut [Limb],
        a: &[Limb],
        storage: &[Limb],
    ) -> bool {
        if let Some(divisor) = self.limb(storage).filter(|_| !by_limb::is_short(backend, a.len())) {
            r[0] = divisor.divrem(backend, q, a);
            return true;
        }
        self.copy_len() > 0
            && divrem_short(backend, q, r, a, &storage[HEADER + self.dn..][..self.dn])
    }

    /// The divisor, if it is one limb.
    pub(crate) fn limb(&self, storage: &[Limb]) -> Option<LimbDivisor> {
        let reciprocal = Reciprocal { d: storage[HEADER], v: storage[1] };
        (self.dn == 1).then_some(LimbDivisor { shift: storage[0] as u32, reciprocal })
    }
}
