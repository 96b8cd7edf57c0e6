//! The four operations, and the ways to round a quotient.

use super::{Integer, signed};
use crate::{Algorithm, Error, Natural};

impl Integer {
    /// `self` plus the number with this sign and magnitude.
    #[inline]
    fn plus(&self, negative: bool, magnitude: &Natural) -> Result<Self, Error> {
        if self.negative == negative {
            signed(negative, self.magnitude.try_add(magnitude))
        } else if self.magnitude >= *magnitude {
            signed(self.negative, self.magnitude.try_sub(magnitude))
        } else {
            signed(negative, magnitude.try_sub(&self.magnitude))
        }
    }

    /// [`Self::plus`] in place, unless the sign changes.
    #[inline]
    fn plus_assign(&mut self, negative: bool, magnitude: &Natural) -> Result<(), Error> {
        if self.negative == negative {
            self.magnitude.try_add_assign(magnitude)
        } else if self.magnitude > *magnitude {
            self.magnitude.try_sub_assign(magnitude)
        } else {
            *self = self.plus(negative, magnitude)?;
            Ok(())
        }
    }

    /// `self + other`.
    ///
    /// # Errors
    /// Those of any allocation.
    #[inline]
    pub fn try_add(&self, other: &Self) -> Result<Self, Error> {
        self.plus(other.negative, &other.magnitude)
    }

    /// `self += other`.
    ///
    /// # Errors
    /// Those of any allocation.
    #[inline]
    pub fn try_add_assign(&mut self, other: &Self) -> Result<(), Error> {
        self.plus_assign(other.negative, &other.magnitude)
    }

    /// `self - other`.
    ///
    /// # Errors
    /// Those of any allocation.
    #[inline]
    pub fn try_sub(&self, other: &Self) -> Result<Self, Error> {
        self.plus(!other.negative, &other.magnitude)
    }

    /// `self -= other`.
    ///
    /// # Errors
    /// Those of any allocation.
    #[inline]
    pub fn try_sub_assign(&mut self, other: &Self) -> Result<(), Error> {
        self.plus_assign(!other.negative, &other.magnitude)
    }

    /// `self * other`.
    ///
    /// # Errors
    /// Those of any allocation.
    #[inline]
    pub fn try_mul(&self, other: &Self) -> Result<Self, Error> {
        signed(self.negative != other.negative, self.magnitude.try_mul(&other.magnitude))
    }

    /// `self * other` by one algorithm, whatever the sizes.
    ///
    /// # Errors
    /// Those of any allocation.
    pub fn try_mul_with(&self, other: &Self, algorithm: Algorithm) -> Result<Self, Error> {
        let magnitude = self.magnitude.try_mul_with(&other.magnitude, algorithm);
        signed(self.negative != other.negative, magnitude)
    }

    /// The product of all the factors, as a balanced tree.
    ///
    /// # Errors
    /// Those of any allocation.
    pub fn try_product(factors: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
        let mut negative = false;
        let magnitude = Natural::try_product(factors.into_iter().map(|factor| {
            negative ^= factor.negative;
            factor.magnitude
        }));
        signed(negative, magnitude)
    }

    /// `self / divisor`, rounded toward zero.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline]
    pub fn try_div(&self, divisor: &Self) -> Result<Self, Error> {
        signed(self.negative != divisor.negative, self.magnitude.try_div(&divisor.magnitude))
    }

    /// `self % divisor`, which has the sign of `self`.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline]
    pub fn try_rem(&self, divisor: &Self) -> Result<Self, Error> {
        signed(self.negative, self.magnitude.try_rem(&divisor.magnitude))
    }

    /// The quotient rounded toward zero, and the remainder, which has the sign of `self`.
    ///
    /// # Errors
    /// [`Error::DivideByZero`], and those of any allocation.
    pub fn div_rem(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        self.divide(divisor, self.negative)
    }

    /// The quotient rounded down, and the remainder, which has the sign of `divisor`.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    pub fn div_rem_floor(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        self.divide(divisor, divisor.negative)
    }

    /// The quotient, and the remainder that is never negative, as [`i64::rem_euclid`] gives it.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    pub fn div_rem_euclid(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        self.divide(divisor, false)
    }

    /// The division whose remainder is 0 or has the given sign.
    fn divide(&self, divisor: &Self, negative_remainder: bool) -> Result<(Self, Self), Error> {
        let (mut quotient, mut remainder) = self.magnitude.div_rem(&divisor.magnitude)?;
        if negative_remainder != self.negative && !remainder.is_zero() {
            quotient.try_add_assign(&Natural::ONE)?;
            remainder = divisor.magnitude.try_sub(&remainder)?;
        }
        Ok((
            Self::from_sign_magnitude(self.negative != divisor.negative, quotient),
            Self::from_sign_magnitude(negative_remainder, remainder),
        ))
    }
}
