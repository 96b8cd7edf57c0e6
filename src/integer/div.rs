//! Quotients and remainders, and the ways to round them.

use super::Integer;
use crate::signed::Rounding;
use crate::{Error, Natural};

impl Integer {
    /// `self / divisor`, rounded toward zero.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline(always)]
    pub fn try_div(&self, divisor: &Self) -> Result<Self, Error> {
        match self.magnitude.inline_div_rem(&divisor.magnitude) {
            Some((q, _)) => Ok(Self::inline(self.signs_differ(divisor), q)),
            None => self.apply(Natural::long_div, divisor),
        }
    }

    /// `self /= divisor`, in place.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline(always)]
    pub fn try_div_assign(&mut self, divisor: &Self) -> Result<(), Error> {
        match self.magnitude.inline_div_rem(&divisor.magnitude) {
            Some((q, _)) => *self = Self::inline(self.signs_differ(divisor), q),
            None => {
                return self.magnitude.signed_div_assign(&divisor.magnitude, self.signs(divisor));
            }
        }
        Ok(())
    }

    /// `self % divisor`, which has the sign of `self`.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline(always)]
    pub fn try_rem(&self, divisor: &Self) -> Result<Self, Error> {
        Self::of_result(self.magnitude.signed_rem(&divisor.magnitude, self.signs(divisor)))
    }

    /// `self %= divisor`, in place.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline(always)]
    pub fn try_rem_assign(&mut self, divisor: &Self) -> Result<(), Error> {
        self.magnitude.signed_rem_assign(&divisor.magnitude, self.signs(divisor))
    }

    /// The quotient rounded toward zero, and the remainder, which has the sign of `self`.
    ///
    /// # Errors
    /// [`Error::DivideByZero`]. It also fails if memory runs out.
    #[inline]
    pub fn div_rem(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        self.divide(divisor, Rounding::Truncate)
    }

    /// The quotient rounded down, and the remainder, which has the sign of `divisor`.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline]
    pub fn div_rem_floor(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        self.divide(divisor, Rounding::Floor)
    }

    /// The quotient, and the remainder that is never negative, as [`i64::rem_euclid`] gives it.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline]
    pub fn div_rem_euclid(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        self.divide(divisor, Rounding::Euclid)
    }

    #[inline(always)]
    fn divide(&self, divisor: &Self, rounding: Rounding) -> Result<(Self, Self), Error> {
        let is_away = rounding.is_away(self.is_negative(), divisor.is_negative());
        let (q, r) =
            self.magnitude.rounded_div_rem(&divisor.magnitude, self.signs(divisor), is_away)?;
        Ok((Self::of(q), Self::of(r)))
    }

    /// `self / divisor`, where the division is known to leave no remainder. That is faster than
    /// `/`. If there is a remainder after all, the result is some other number.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline]
    pub fn div_exact(&self, divisor: &Self) -> Result<Self, Error> {
        match self.magnitude.inline_div_rem(&divisor.magnitude) {
            Some((q, _)) => Ok(Self::inline(self.signs_differ(divisor), q)),
            None => self.apply(Natural::long_div_exact, divisor),
        }
    }

    /// Whether `self` is `divisor` times a whole number. Only 0 is a multiple of 0.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline]
    pub fn is_multiple_of(&self, divisor: &Self) -> Result<bool, Error> {
        self.magnitude.is_multiple_of(&divisor.magnitude)
    }
}
