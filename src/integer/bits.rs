//! Shifts and single bits, as on two's complement with the sign extended without end.

use super::Integer;
use crate::mpn::linear::inspect::trailing_zeros;
use crate::runtime::memory::spill::Spill;
use crate::{Error, Natural};

impl Integer {
    /// The number of one bits below the lowest zero bit of the two's complement, or `None` for −1. Takes
    /// time in proportion to that number.
    #[must_use]
    pub fn trailing_ones(&self) -> Option<u64> {
        // The ones of −x are the zeros of x − 1.
        match self.limbs() {
            [1, rest @ ..] if self.is_negative() => Some(64 + trailing_zeros(rest)?),
            [low, ..] if self.is_negative() => Some(low.wrapping_sub(1).trailing_zeros().into()),
            _ => Some(self.magnitude.trailing_ones()),
        }
    }

    /// Whether bit `index` of the two's complement is 1. For a negative number, it takes time in
    /// proportion to the zeros at the bottom, as far as `index`.
    #[inline]
    #[must_use]
    pub fn bit(&self, index: u64) -> bool {
        if self.is_negative() {
            self.magnitude.spilled(|x| x.signed(true).bit(index))
        } else {
            self.magnitude.bit(index)
        }
    }

    /// Sets bit `index` of the two's complement to `value`. The cost is that of [`Self::bit`] and
    /// [`Natural::set_bit`], and of any carry.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    ///
    /// ```
    /// let mut x = limbkit::Integer::from(-8);
    /// x.set_bit(0, true)?;
    /// assert_eq!(x, -7);
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    #[inline(always)]
    pub fn set_bit(&mut self, index: u64, value: bool) -> Result<(), Error> {
        if !self.is_negative() {
            self.magnitude.set_bit(index, value)
        } else if self.magnitude.set_bit_within(true, index, value) {
            Ok(())
        } else {
            self.magnitude.spilled_mut(|x| x.long_set_bit(index, value, true))
        }
    }

    /// `self << bits`.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_shl(&self, bits: u64) -> Result<Self, Error> {
        match self.magnitude.inline_shl(bits) {
            Some(x) => Ok(Self::inline(self.is_negative(), x)),
            None => Self::of_result(self.magnitude.apply_shift(
                Natural::long_shl,
                bits,
                self.is_negative(),
            )),
        }
    }

    /// `self <<= bits`, in place.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_shl_assign(&mut self, bits: u64) -> Result<(), Error> {
        match self.magnitude.inline_shl(bits) {
            Some(x) => *self = Self::inline(self.is_negative(), x),
            None => return self.magnitude.signed_shl_assign(bits, self.is_negative()),
        }
        Ok(())
    }

    /// `self >> bits`, if `self` is inline. The two's complement of −x is the inverse of x − 1.
    #[inline(always)]
    fn inline_shr(&self, bits: u64) -> Option<Self> {
        let (x, one) = (some!(self.magnitude.as_u128()), u128::from(self.is_negative()));
        Some(Self::inline(self.is_negative(), (x - one).unbounded_shr(bits.min(128) as u32) + one))
    }

    /// `self >> bits`, rounded down.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline(always)]
    pub fn try_shr(&self, bits: u64) -> Result<Self, Error> {
        match self.inline_shr(bits) {
            Some(x) => Ok(x),
            None => Self::of_result(self.magnitude.apply_shift(
                Natural::long_shr,
                bits,
                self.is_negative(),
            )),
        }
    }

    /// `self >>= bits`, rounded down, in place.
    ///
    /// # Errors
    /// It never fails, and returns a `Result` only to match the other operations.
    #[inline(always)]
    pub fn try_shr_assign(&mut self, bits: u64) -> Result<(), Error> {
        match self.inline_shr(bits) {
            Some(x) => *self = x,
            None => return self.magnitude.signed_shr_assign(bits, self.is_negative()),
        }
        Ok(())
    }
}
