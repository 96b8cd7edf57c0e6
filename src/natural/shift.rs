//! Shifts.

use super::Natural;
use super::long::within;
use crate::Error;
use crate::limb::BITS;
use crate::runtime::memory::spill::Spill;

impl Natural {
    /// `self << bits`, if both it and `self` are inline.
    #[inline(always)]
    pub(crate) fn inline_shl(&self, bits: u64) -> Option<u128> {
        let x = some!(self.as_u128());
        if bits <= 64 && x >> BITS == 0 {
            return Some(x << bits);
        }
        (bits < 128 && x << bits >> bits == x).then(|| x << bits)
    }

    /// `self >> bits`, if `self` is inline.
    #[inline(always)]
    fn inline_shr(&self, bits: u64) -> Option<u128> {
        Some(some!(self.as_u128()).unbounded_shr(bits.min(128) as u32))
    }

    /// `self << bits`. Takes O(n) time.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_shl(&self, bits: u64) -> Result<Self, Error> {
        match self.inline_shl(bits) {
            Some(x) => Ok(Self::from_u128(x)),
            None => self.apply_shift(Self::long_shl, bits, false),
        }
    }

    /// `self <<= bits`, in place. Takes O(n) time.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_shl_assign(&mut self, bits: u64) -> Result<(), Error> {
        match self.inline_shl(bits) {
            Some(x) => *self = Self::from_u128(x),
            None => return self.signed_shl_assign(bits, false),
        }
        Ok(())
    }

    /// `self >> bits`. Takes time in proportion to the result's length.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline(always)]
    pub fn try_shr(&self, bits: u64) -> Result<Self, Error> {
        match self.inline_shr(bits) {
            Some(x) => Ok(Self::from_u128(x)),
            None => self.apply_shift(Self::long_shr, bits, false),
        }
    }

    /// `self >>= bits`, in place. Takes time in proportion to the result's length.
    ///
    /// # Errors
    /// It never fails, and returns a `Result` only to match the other operations.
    #[inline(always)]
    pub fn try_shr_assign(&mut self, bits: u64) -> Result<(), Error> {
        match self.inline_shr(bits) {
            Some(x) => *self = Self::from_u128(x),
            None => return self.signed_shr_assign(bits, false),
        }
        Ok(())
    }

    /// `self <<= bits` for a number with this sign, where the result is not inline.
    #[inline(always)]
    pub(crate) fn signed_shl_assign(&mut self, bits: u64, negative: bool) -> Result<(), Error> {
        if self.0.edit_within(
            #[inline(always)]
            |block, len| within::shl(block, len, bits),
        ) {
            return Ok(());
        }
        self.spilled_mut(
            #[inline(always)]
            |own| own.long_shl_assign(bits, [negative; 2]),
        )
    }

    /// `self >>= bits` for a number with this sign, which is not inline.
    #[inline(always)]
    pub(crate) fn signed_shr_assign(&mut self, bits: u64, negative: bool) -> Result<(), Error> {
        if self.0.edit_within(
            #[inline(always)]
            |block, len| within::shr(block, len, bits, negative),
        ) {
            return Ok(());
        }
        self.spilled_mut(
            #[inline(always)]
            |own| own.long_shr_assign(bits, [negative; 2]),
        )
    }
}
