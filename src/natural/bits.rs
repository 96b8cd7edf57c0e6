//! Shifts, logic and single bits.

use super::{Natural, longer_first};
use crate::mpn::linear::bits::limb_of;
use crate::{Error, Limb, mpn};

impl Natural {
    /// The number of bits, which is 0 for zero. Takes O(1) time.
    #[inline]
    #[must_use]
    pub fn bit_len(&self) -> u64 {
        mpn::bit_len(self.limbs())
    }

    /// The number of one bits. Takes O(n) time.
    #[must_use]
    pub fn count_ones(&self) -> u64 {
        mpn::popcount(self.limbs())
    }

    /// The number of zero bits below the lowest one bit, or `None` for zero.
    #[must_use]
    pub fn trailing_zeros(&self) -> Option<u64> {
        mpn::scan_one(self.limbs(), 0)
    }

    /// Whether bit `index` is 1, where bit 0 is the least significant. Takes O(1) time.
    #[inline]
    #[must_use]
    pub fn bit(&self, index: u64) -> bool {
        mpn::test_bit(self.limbs(), index)
    }

    /// Sets bit `index` to `value`. Takes O(1) time unless the number's length changes.
    ///
    /// # Errors
    /// Those of any allocation.
    pub fn set_bit(&mut self, index: u64, value: bool) -> Result<(), Error> {
        let len = limb_of(index).saturating_add(1);
        if self.bit(index) != value && !self.in_place(len, |r| mpn::set_bit(r, index, value)) {
            *self = self.try_xor(&Self::ONE.try_shl(index)?)?;
        }
        Ok(())
    }

    /// `self << bits`. Takes O(n) time.
    ///
    /// # Errors
    /// Those of any allocation.
    pub fn try_shl(&self, bits: u64) -> Result<Self, Error> {
        Self::written(mpn::shl_len(self.limbs(), bits)?, |r| mpn::shl(r, self.limbs(), bits))
    }

    /// `self >> bits`. Takes time in proportion to the result's length.
    ///
    /// # Errors
    /// Those of any allocation.
    pub fn try_shr(&self, bits: u64) -> Result<Self, Error> {
        let room = self.limbs().len().saturating_sub(limb_of(bits));
        Self::written(room, |r| mpn::shr(r, self.limbs(), bits))
    }

    /// `self & other`. Takes time in proportion to the shorter.
    ///
    /// # Errors
    /// Those of any allocation.
    pub fn try_and(&self, other: &Self) -> Result<Self, Error> {
        let (a, b) = longer_first(self, other);
        combine(&a[..b.len()], b, mpn::and_n)
    }

    /// `self | other`. Takes O(n) time.
    ///
    /// # Errors
    /// Those of any allocation.
    pub fn try_or(&self, other: &Self) -> Result<Self, Error> {
        let (a, b) = longer_first(self, other);
        combine(a, b, mpn::or_n)
    }

    /// `self ^ other`. Takes O(n) time.
    ///
    /// # Errors
    /// Those of any allocation.
    pub fn try_xor(&self, other: &Self) -> Result<Self, Error> {
        let (a, b) = longer_first(self, other);
        combine(a, b, mpn::xor_n)
    }
}

/// `op` on the limbs that both have, and then the rest of `a`, which is no shorter than `b`.
fn combine(
    a: &[Limb],
    b: &[Limb],
    op: impl FnOnce(&mut [Limb], &[Limb], &[Limb]),
) -> Result<Natural, Error> {
    Natural::filled(a.len(), |r| {
        let (common, rest) = r.split_at_mut(b.len());
        op(common, &a[..b.len()], b);
        rest.copy_from_slice(&a[b.len()..]);
        Ok(())
    })
}
