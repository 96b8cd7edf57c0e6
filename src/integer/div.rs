//! Quotients and remainders, and the ways to round them.

use super::{Integer, signed};
use crate::{Error, Natural};

impl Integer {
    /// `self / divisor`, rounded toward zero.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline(always)]
    pub fn try_div(&self, divisor: &Self) -> Result<Self, Error> {
        signed(self.signs_differ(divisor), self.magnitude.try_div(&divisor.magnitude))
    }

    /// `self /= divisor`, in place.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline(always)]
    pub fn try_div_assign(&mut self, divisor: &Self) -> Result<(), Error> {
        self.update(self.signs_differ(divisor), |own| own.try_div_assign(&divisor.magnitude))
    }

    /// `self % divisor`, which has the sign of `self`.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline(always)]
    pub fn try_rem(&self, divisor: &Self) -> Result<Self, Error> {
        signed(self.is_negative(), self.magnitude.try_rem(&divisor.magnitude))
    }

    /// `self %= divisor`, in place.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline(always)]
    pub fn try_rem_assign(&mut self, divisor: &Self) -> Result<(), Error> {
        self.update(self.is_negative(), |own| own.try_rem_assign(&divisor.magnitude))
    }

    /// The quotient rounded toward zero, and the remainder, which has the sign of `self`.
    ///
    /// # Errors
    /// [`Error::DivideByZero`]. It also fails if memory runs out.
    #[inline]
    pub fn div_rem(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        self.divide(divisor, self.is_negative())
    }

    /// The quotient rounded down, and the remainder, which has the sign of `divisor`.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline]
    pub fn div_rem_floor(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        self.divide(divisor, divisor.is_negative())
    }

    /// The quotient, and the remainder that is never negative, as [`i64::rem_euclid`] gives it.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline]
    pub fn div_rem_euclid(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        self.divide(divisor, false)
    }

    /// The division whose remainder is 0 or has the given sign.
    #[inline(always)]
    fn divide(&self, divisor: &Self, negative_remainder: bool) -> Result<(Self, Self), Error> {
        let (mut quotient, mut remainder) = self.magnitude.div_rem(&divisor.magnitude)?;
        if negative_remainder != self.is_negative() && !remainder.is_zero() {
            quotient.try_add_assign(&Natural::ONE)?;
            remainder.try_sub_from(&divisor.magnitude)?;
        }
        Ok((
            Self::from_sign_magnitude(self.signs_differ(divisor), quotient),
            Self::from_sign_magnitude(negative_remainder, remainder),
        ))
    }

    /// `self / divisor`, where the division is known to leave no remainder. That is faster than
    /// `/`. If there is a remainder after all, the result is some other number.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline]
    pub fn div_exact(&self, divisor: &Self) -> Result<Self, Error> {
        signed(self.signs_differ(divisor), self.magnitude.div_exact(&divisor.magnitude))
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
