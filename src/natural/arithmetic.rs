//! The four operations.

use super::{Natural, longer_first};
use crate::mpn::linear::sum::assert_no_carry;
use crate::{Algorithm, Error, mpn};

impl Natural {
    /// The result of `op`, where both operands and that result fit in a `u128`.
    #[inline]
    fn small(&self, other: &Self, op: impl FnOnce(u128, u128) -> Option<u128>) -> Option<Self> {
        op(self.as_u128()?, other.as_u128()?).map(Self::from_u128)
    }

    /// `self + other`. Takes O(n) time.
    ///
    /// # Errors
    /// Those of any allocation.
    #[inline]
    pub fn try_add(&self, other: &Self) -> Result<Self, Error> {
        self.small(other, u128::checked_add).map_or_else(|| self.long_sum(other), Ok)
    }

    fn long_sum(&self, other: &Self) -> Result<Self, Error> {
        let (a, b) = longer_first(self, other);
        Self::filled(a.len() + 1, |r| {
            r[a.len()] = mpn::add(&mut r[..a.len()], a, b);
            Ok(())
        })
    }

    /// `self += other`. In a long sum, each term takes time in proportion to its own length.
    ///
    /// # Errors
    /// Those of any allocation.
    #[inline]
    pub fn try_add_assign(&mut self, other: &Self) -> Result<(), Error> {
        let len = longer_first(self, other).0.len() + 1;
        if !self.in_place(len, |r| assert_no_carry(mpn::add_assign(r, other.limbs()))) {
            *self = self.try_add(other)?;
        }
        Ok(())
    }

    /// `self - other`. Takes O(n) time.
    ///
    /// # Errors
    /// [`Error::Negative`] if `other` is the larger, and those of any allocation.
    #[inline]
    pub fn try_sub(&self, other: &Self) -> Result<Self, Error> {
        self.small(other, u128::checked_sub).map_or_else(|| self.long_difference(other), Ok)
    }

    fn long_difference(&self, other: &Self) -> Result<Self, Error> {
        if self < other {
            return Err(Error::Negative);
        }
        Self::filled(self.limbs().len(), |r| {
            assert_no_carry(mpn::sub(r, self.limbs(), other.limbs()));
            Ok(())
        })
    }

    /// `self -= other`, in place. Past the length of `other`, it stops when the borrow does.
    ///
    /// # Errors
    /// [`Error::Negative`] if `other` is the larger.
    #[inline]
    pub fn try_sub_assign(&mut self, other: &Self) -> Result<(), Error> {
        if *self < *other
            || !self.in_place(0, |r| assert_no_carry(mpn::sub_assign(r, other.limbs())))
        {
            *self = self.try_sub(other)?;
        }
        Ok(())
    }

    /// `self * other`. Takes M(n) time, and less if both are the same reference, for a square.
    ///
    /// # Errors
    /// Those of any allocation.
    #[inline]
    pub fn try_mul(&self, other: &Self) -> Result<Self, Error> {
        self.small(other, u128::checked_mul).map_or_else(|| self.long_product(other), Ok)
    }

    fn long_product(&self, other: &Self) -> Result<Self, Error> {
        match longer_first(self, other) {
            (_, []) => Ok(Self::ZERO),
            (a, b) => Self::filled(a.len() + b.len(), |r| mpn::mul(r, a, b)),
        }
    }

    /// `self * other` by one algorithm, whatever the sizes.
    ///
    /// # Errors
    /// Those of any allocation.
    pub fn try_mul_with(&self, other: &Self, algorithm: Algorithm) -> Result<Self, Error> {
        let (a, b) = (self.limbs(), other.limbs());
        Self::filled(a.len() + b.len(), |r| mpn::mul_with(r, a, b, algorithm))
    }

    /// The product of all the factors, as a balanced tree. Takes O(M(n) log n) time, where
    /// multiplying them in turn would take O(n²). [`Iterator::product`] does the same.
    ///
    /// # Errors
    /// Those of any allocation.
    pub fn try_product(factors: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
        // Each partial product is over twice as long as the next, so these are enough.
        let mut partial = [Self::ONE; usize::BITS as usize];
        let mut depth = 0;
        for mut factor in factors {
            while depth > 0 && partial[depth - 1].limbs().len() <= 2 * factor.limbs().len() {
                depth -= 1;
                factor = core::mem::take(&mut partial[depth]).try_mul(&factor)?;
            }
            partial[depth] = factor;
            depth += 1;
        }
        partial[..depth].iter().try_rfold(Self::ONE, |product, factor| product.try_mul(factor))
    }

    /// `self / divisor`, rounded down. Takes O(M(n)) time.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline]
    pub fn try_div(&self, divisor: &Self) -> Result<Self, Error> {
        self.small(divisor, u128::checked_div).map_or_else(|| Ok(self.div_rem(divisor)?.0), Ok)
    }

    /// `self % divisor`. Takes O(M(n)) time.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    pub fn try_rem(&self, divisor: &Self) -> Result<Self, Error> {
        match *divisor.limbs() {
            [x] => mpn::rem_1(self.limbs(), x).map(Self::from),
            _ => Ok(self.div_rem(divisor)?.1),
        }
    }

    /// `(self / divisor, self % divisor)`, for the cost of one. Takes O(M(n)) time.
    ///
    /// # Errors
    /// [`Error::DivideByZero`], and those of any allocation.
    #[inline]
    pub fn div_rem(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        match (self.as_u128(), divisor.as_u128()) {
            (Some(a), Some(d @ 1..)) => Ok((Self::from_u128(a / d), Self::from_u128(a % d))),
            _ => self.long_division(divisor),
        }
    }

    fn long_division(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        let (a, d) = (self.limbs(), divisor.limbs());
        if d.is_empty() {
            return Err(Error::DivideByZero);
        }
        if a.len() < d.len() {
            return Ok((Self::ZERO, self.try_clone()?));
        }
        let mut remainder = Self::ZERO;
        let quotient = Self::filled(a.len() - d.len() + 1, |q| {
            remainder = Self::filled(d.len(), |r| mpn::divrem(q, r, a, d))?;
            Ok(())
        })?;
        Ok((quotient, remainder))
    }
}
