//! Single bits, and counts of bits.

use super::Natural;
use super::shift::clear;
use crate::mpn::linear::bits::limb_of;
use crate::mpn::linear::inspect;
use crate::{Error, mpn};

impl Natural {
    /// The number of bits, which is 0 for zero. Takes O(1) time.
    #[inline]
    #[must_use]
    pub fn bit_len(&self) -> u64 {
        inspect::bit_len(self.limbs())
    }

    /// The number of one bits. Takes O(n) time.
    #[must_use]
    pub fn count_ones(&self) -> u64 {
        mpn::popcount(self.limbs())
    }

    /// The number of zero bits below the lowest one bit, or `None` for zero.
    #[inline]
    #[must_use]
    pub fn trailing_zeros(&self) -> Option<u64> {
        inspect::trailing_zeros(self.limbs())
    }

    /// Whether bit `index` is 1, where bit 0 is the least significant. Takes O(1) time.
    #[inline]
    #[must_use]
    pub fn bit(&self, index: u64) -> bool {
        self.limbs().get(limb_of(index)).is_some_and(|limb| limb >> (index % 64) & 1 == 1)
    }

    /// Sets bit `index` to `value`. Takes O(1) time, and time in proportion to any change in the
    /// number's length.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline]
    pub fn set_bit(&mut self, index: u64, value: bool) -> Result<(), Error> {
        let (at, len) = (limb_of(index), self.limbs().len());
        if let (Some(x), ..128) = (self.as_u128(), index) {
            *self = Self::from_u128(x & !(1 << index) | u128::from(value) << index);
        } else if at < len || value {
            self.update(at.saturating_add(1), |r, len| {
                clear(r.get_mut(len..=at).unwrap_or_default());
                r[at] = r[at] & !(1 << (index % 64)) | u64::from(value) << (index % 64);
                len.max(at + 1)
            })?;
        }
        Ok(())
    }
}
