//! Sums and differences.

use super::Integer;
use crate::natural::Progress;
use crate::runtime::memory::spill::Spill;
use crate::{Error, Natural};

impl Integer {
    /// `self` plus the number with this sign and magnitude, if both are below 2^126 in size.
    ///
    /// Signs are hard to predict, so the sum is taken in two's complement, with no branch on them.
    #[inline(always)]
    fn inline_plus(&self, negative: bool, magnitude: &Natural) -> Option<Self> {
        let (a, b) = self.magnitude.inline_pair(magnitude).filter(|(a, b)| (a | b) >> 126 == 0)?;
        let flip = -i128::from(self.is_negative() != negative);
        let sum = (a as i128).wrapping_add((b as i128 ^ flip).wrapping_sub(flip));
        Some(Self::inline(self.is_negative() != (sum < 0), sum.unsigned_abs()))
    }

    /// `self` plus the number with this sign and magnitude.
    #[inline(always)]
    fn plus(&self, negative: bool, magnitude: &Natural) -> Result<Self, Error> {
        match self.inline_plus(negative, magnitude) {
            Some(sum) => Ok(sum),
            None => self.call(|a, b| a.long_plus(negative, b), magnitude),
        }
    }

    #[inline(never)]
    fn long_plus(&self, negative: bool, magnitude: &Natural) -> Result<Self, Error> {
        let own = self.is_negative();
        let (sum, flips) = self.magnitude.add_or_sub(magnitude, own != negative)?;
        Ok(Self::from_sign_magnitude(own != flips, sum))
    }

    /// [`Self::plus`] in place.
    #[inline(always)]
    pub(super) fn plus_assign(&mut self, negative: bool, magnitude: &Natural) -> Result<(), Error> {
        if let Some(sum) = self.inline_plus(negative, magnitude) {
            *self = sum;
            return Ok(());
        }
        let minus = self.is_negative() != negative;
        match self.magnitude.start_sum(magnitude, minus) {
            Progress::Done => Ok(()),
            progress => self.call_mut(|a, b| a.long_plus_assign(b, minus, progress), magnitude),
        }
    }

    #[inline(never)]
    fn long_plus_assign(
        &mut self,
        other: &Natural,
        minus: bool,
        at: Progress,
    ) -> Result<(), Error> {
        let own = self.is_negative();
        let flips = self.magnitude.finish_sum(other, minus, at)?;
        self.set_sign(own != flips);
        Ok(())
    }

    /// `self + other`.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_add(&self, other: &Self) -> Result<Self, Error> {
        self.plus(other.is_negative(), &other.magnitude)
    }

    /// `self += other`, in place.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_add_assign(&mut self, other: &Self) -> Result<(), Error> {
        self.plus_assign(other.is_negative(), &other.magnitude)
    }

    /// `self - other`.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_sub(&self, other: &Self) -> Result<Self, Error> {
        self.plus(!other.is_negative(), &other.magnitude)
    }

    /// `self -= other`, in place.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_sub_assign(&mut self, other: &Self) -> Result<(), Error> {
        self.plus_assign(!other.is_negative(), &other.magnitude)
    }

    /// `self = other - self`, in place.
    #[inline(always)]
    pub(crate) fn try_sub_from(&mut self, other: &Self) -> Result<(), Error> {
        self.try_sub_assign(other)?;
        self.set_sign(!self.is_negative());
        Ok(())
    }
}
