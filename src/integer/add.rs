//! Sums and differences.

use core::hint::select_unpredictable;

use super::Integer;
use crate::{Error, Natural};

impl Integer {
    /// `self` plus the number with this sign and magnitude, if both are below 2^126 in size.
    ///
    /// Signs are hard to predict, so the sum is taken in two's complement, with no branch on them.
    #[inline(always)]
    fn inline_plus(&self, negative: bool, magnitude: &Natural) -> Option<Self> {
        let (a, b) = some!(self.magnitude.inline_pair(magnitude));
        if (a | b) >> 126 != 0 {
            return None;
        }
        let b = select_unpredictable(self.is_negative() != negative, b.wrapping_neg(), b);
        let sum = a.wrapping_add(b) as i128;
        Some(Self::inline(self.is_negative() != (sum < 0), sum.unsigned_abs()))
    }

    /// `self` plus the number with this sign and magnitude.
    #[inline(always)]
    pub(crate) fn plus(&self, negative: bool, magnitude: &Natural) -> Result<Self, Error> {
        match self.inline_plus(negative, magnitude) {
            Some(sum) => Ok(sum),
            None => Self::of_result(self.magnitude.apply(
                Natural::long_add,
                magnitude,
                [self.is_negative(), negative],
            )),
        }
    }

    /// [`Self::plus`] in place.
    #[inline(always)]
    pub(super) fn plus_assign(&mut self, negative: bool, magnitude: &Natural) -> Result<(), Error> {
        match self.inline_plus(negative, magnitude) {
            Some(sum) => *self = sum,
            None => {
                return self.magnitude.signed_add_assign(magnitude, [self.is_negative(), negative]);
            }
        }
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
        self.magnitude.set_sign_bit(!self.is_negative());
        Ok(())
    }
}
