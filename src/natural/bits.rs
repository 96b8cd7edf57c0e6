//! Single bits, and counts of bits.

use super::Natural;
use crate::mpn::linear::bits::limb_of;
use crate::mpn::linear::inspect;
use crate::mpn::linear::runs::low_run;
use crate::runtime::memory::spill::Spill;
use crate::signed::change_bit_within;
use crate::{Error, Limb, mpn};

impl Natural {
    /// The number of bits, which is 0 for zero. Takes O(1) time.
    #[inline]
    #[must_use]
    pub fn bit_len(&self) -> u64 {
        match self.as_u128() {
            Some(x) => (u128::BITS - x.leading_zeros()).into(),
            None => inspect::bit_len(self.limbs()),
        }
    }

    /// The number of one bits. Takes O(n) time.
    #[must_use]
    pub fn count_ones(&self) -> u64 {
        mpn::popcount(self.limbs())
    }

    /// The number of zero bits below the lowest one bit, or `None` for zero. Takes time in
    /// proportion to that number.
    #[inline]
    #[must_use]
    pub fn trailing_zeros(&self) -> Option<u64> {
        match self.as_u128() {
            Some(x) => (x != 0).then(|| x.trailing_zeros().into()),
            None => inspect::trailing_zeros(self.limbs()),
        }
    }

    /// The number of one bits below the lowest zero bit. Takes time in proportion to that number.
    #[must_use]
    pub fn trailing_ones(&self) -> u64 {
        let full = low_run(self.limbs(), Limb::MAX);
        64 * full as u64 + u64::from(self.signed(false).limb(full).trailing_ones())
    }

    /// Whether bit `index` is 1, where bit 0 is the least significant. Takes O(1) time.
    #[inline]
    #[must_use]
    pub fn bit(&self, index: u64) -> bool {
        let limb = match self.as_u128() {
            Some(x) if index < 64 => x as Limb,
            Some(x) if index < 128 => (x >> 64) as Limb,
            Some(_) => 0,
            None => self.limbs().get(limb_of(index)).copied().unwrap_or(0),
        };
        limb >> (index % 64) & 1 == 1
    }

    /// Sets bit `index` to `value`. Takes O(1) time, and time in proportion to any change in the
    /// number's length.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn set_bit(&mut self, index: u64, value: bool) -> Result<(), Error> {
        if self.set_bit_within(false, index, value) {
            return Ok(());
        } else if let (Some(x), ..128) = (self.as_u128(), index) {
            *self = Self::from_u128(x & !(1 << index) | u128::from(value) << index);
        } else {
            self.spilled_mut(|x| x.long_set_bit(index, value, false))?;
        }
        Ok(())
    }

    /// Sets a bit of the number with this magnitude and this sign, if that changes just one limb on the heap.
    #[inline(always)]
    pub(crate) fn set_bit_within(&mut self, negative: bool, index: u64, value: bool) -> bool {
        self.0
            .heap_mut()
            .is_some_and(|limbs| change_bit_within(limbs, negative, index, Some(value)))
    }
}
