//! Products, and products that are added or subtracted at once.

use super::Natural;
use super::long::{Signs, UNSIGNED, new, within};
use crate::signed::Store;
use crate::{Algorithm, Error, mpn};

impl Natural {
    /// `self * other`. Takes M(n) time, and less if both are the same reference, for a square.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_mul(&self, other: &Self) -> Result<Self, Error> {
        match self.limb_pair(other) {
            Some((a, b)) => Ok(Self::from_u128(u128::from(a) * u128::from(b))),
            None => self.signed_mul(other, UNSIGNED),
        }
    }

    /// `self *= other`. Takes M(n) time.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_mul_assign(&mut self, other: &Self) -> Result<(), Error> {
        match self.limb_pair(other) {
            Some((a, b)) => *self = Self::from_u128(u128::from(a) * u128::from(b)),
            None => return self.signed_mul_assign(other, UNSIGNED),
        }
        Ok(())
    }

    /// The product of two numbers with these signs, with its sign bit.
    #[inline(always)]
    pub(crate) fn signed_mul(&self, other: &Self, signs: Signs) -> Result<Self, Error> {
        if let (Some(a), Some(x)) = (self.0.heap(), other.as_limb())
            && let Some(product) = new::mul_limb(a, x, signs[0] != signs[1])
        {
            return Ok(product);
        }
        self.apply(Self::long_mul, other, signs)
    }

    /// The product in place of two numbers with these signs, of which the first is that of `self`.
    #[inline(always)]
    pub(crate) fn signed_mul_assign(&mut self, other: &Self, signs: Signs) -> Result<(), Error> {
        if let Some(x) = other.as_limb()
            && self.0.edit_within(
                #[inline(always)]
                |block, len| within::mul_limb(block, len, x),
            )
        {
            self.0.set_sign(signs[0] != signs[1]);
            return Ok(());
        }
        self.apply_mut(Self::long_mul_assign, other, signs)
    }

    /// `self * self`, which takes about two thirds of the time of another product.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline]
    pub fn square(&self) -> Result<Self, Error> {
        self.try_mul(self)
    }

    /// `self += a * b`. Where a factor has one limb, that is a single pass over the other.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    ///
    /// ```
    /// let mut sum = limbkit::Natural::from(100u32);
    /// sum.add_mul(&6u32.into(), &7u32.into())?;
    /// assert_eq!(sum, 142);
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    #[inline]
    pub fn add_mul(&mut self, a: &Self, b: &Self) -> Result<(), Error> {
        match a.limb_pair(b) {
            Some((a, b)) => self.try_add_assign(&Self::from_u128(u128::from(a) * u128::from(b))),
            None => self.long_add_mul(a, b, UNSIGNED),
        }
    }

    /// `self -= a * b`.
    ///
    /// # Errors
    /// [`Error::Negative`] if the product is the larger. It also fails if memory runs out.
    #[inline]
    pub fn sub_mul(&mut self, a: &Self, b: &Self) -> Result<(), Error> {
        // Unless the lengths show that the result is not negative, the product must be seen first.
        if self.capacity() > 0 && self.bit_len() > a.bit_len() + b.bit_len() {
            self.long_add_mul(a, b, [false, true])
        } else {
            self.try_sub_assign(&a.try_mul(b)?)
        }
    }

    /// `self * other` by one algorithm, whatever the sizes.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    pub fn try_mul_with(&self, other: &Self, algorithm: Algorithm) -> Result<Self, Error> {
        let (a, b) = (self.limbs(), other.limbs());
        Self::filled(a.len() + b.len(), |r| mpn::mul_with(r, a, b, algorithm))
    }
}
