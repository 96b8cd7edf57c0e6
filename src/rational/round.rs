//! Rounding to whole numbers, and what is left over.

use super::Rational;
use crate::{Error, Integer, Natural};

impl Rational {
    /// The greatest whole number that is not above `self`. Takes O(M(n)) time, as each way of
    /// rounding does.
    ///
    /// # Errors
    /// Fails if memory runs out.
    ///
    /// ```
    /// let x: limbkit::Rational = "-5/2".parse()?;
    /// assert_eq!([x.floor()?, x.ceil()?, x.trunc()?], [-3, -2, -2]);
    /// assert_eq!([x.round()?, x.round_ties_even()?], [-3, -2]);
    /// assert_eq!(x.fract()?.to_string(), "-1/2");
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    #[inline]
    pub fn floor(&self) -> Result<Integer, Error> {
        self.directed(self.is_negative())
    }

    /// The least whole number that is not below `self`.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline]
    pub fn ceil(&self) -> Result<Integer, Error> {
        self.directed(!self.is_negative())
    }

    /// The whole part, which is `self` rounded toward zero.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline]
    pub fn trunc(&self) -> Result<Integer, Error> {
        self.directed(false)
    }

    /// The nearest whole number. A tie goes away from zero.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline]
    pub fn round(&self) -> Result<Integer, Error> {
        Ok(self.with_own_sign(nearest_quotient(self.num.magnitude(), &self.den, false)?))
    }

    /// The nearest whole number. A tie goes to the even one.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline]
    pub fn round_ties_even(&self) -> Result<Integer, Error> {
        Ok(self.with_own_sign(nearest_quotient(self.num.magnitude(), &self.den, true)?))
    }

    /// `self` less its [whole part](Self::trunc), so it has the sign of `self`. Takes O(M(n)) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline]
    pub fn fract(&self) -> Result<Self, Error> {
        let rest = self.num.magnitude().try_rem(&self.den)?;
        Ok(Self::from_reduced(self.with_own_sign(rest), self.den.try_clone()?))
    }

    /// Rounds away from zero, or toward it. In lowest terms only a denominator of 1 leaves no
    /// remainder, so the quotient alone decides.
    #[inline]
    fn directed(&self, is_away: bool) -> Result<Integer, Error> {
        if self.is_integer() {
            return self.num.try_clone();
        }
        let mut quotient = self.num.magnitude().try_div(&self.den)?;
        quotient.try_add_assign(&is_away.into())?;
        Ok(self.with_own_sign(quotient))
    }

    #[inline]
    fn with_own_sign(&self, magnitude: Natural) -> Integer {
        Integer::from_sign_magnitude(self.is_negative(), magnitude)
    }
}

/// The whole number that is nearest to `a / d`. A tie goes to the even one, or else up.
pub(super) fn nearest_quotient(
    a: &Natural,
    d: &Natural,
    ties_even: bool,
) -> Result<Natural, Error> {
    let (mut quotient, remainder) = a.div_rem(d)?;
    let order = remainder.cmp(&d.try_sub(&remainder)?);
    let rounds_up = order.is_gt() || order.is_eq() && (!ties_even || quotient.is_odd());
    quotient.try_add_assign(&rounds_up.into())?;
    Ok(quotient)
}
