//! Products, and products that are added or subtracted at once.

use super::{Integer, signed};
use crate::{Algorithm, Error, Natural};

impl Integer {
    /// `self * other`, if neither has more than one limb.
    #[inline(always)]
    fn inline_mul(&self, other: &Self) -> Option<Self> {
        let (a, b) = some!(self.magnitude.limb_pair(&other.magnitude));
        Some(Self::inline(self.signs_differ(other), u128::from(a) * u128::from(b)))
    }

    /// `self * other`.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_mul(&self, other: &Self) -> Result<Self, Error> {
        match self.inline_mul(other) {
            Some(product) => Ok(product),
            None => Self::of_result(self.magnitude.signed_mul(&other.magnitude, self.signs(other))),
        }
    }

    /// `self *= other`, in place.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_mul_assign(&mut self, other: &Self) -> Result<(), Error> {
        match self.inline_mul(other) {
            Some(product) => *self = product,
            None => return self.magnitude.signed_mul_assign(&other.magnitude, self.signs(other)),
        }
        Ok(())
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
    /// let mut sum = limbkit::Integer::from(10);
    /// sum.add_mul(&6.into(), &(-7).into())?;
    /// assert_eq!(sum, -32);
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    #[inline]
    pub fn add_mul(&mut self, a: &Self, b: &Self) -> Result<(), Error> {
        self.plus_product(a.signs_differ(b), &a.magnitude, &b.magnitude)
    }

    /// `self -= a * b`, at the cost of [`Self::add_mul`].
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline]
    pub fn sub_mul(&mut self, a: &Self, b: &Self) -> Result<(), Error> {
        self.plus_product(!a.signs_differ(b), &a.magnitude, &b.magnitude)
    }

    /// Adds the number with this sign and the magnitude `a * b`.
    #[inline(always)]
    fn plus_product(&mut self, negative: bool, a: &Natural, b: &Natural) -> Result<(), Error> {
        if let Some((a, b)) = a.limb_pair(b) {
            return self.plus_assign(negative, &Natural::from_u128(u128::from(a) * u128::from(b)));
        }
        self.magnitude.long_add_mul(a, b, [self.is_negative(), negative])
    }

    /// `self * other` by one algorithm, whatever the sizes.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    pub fn try_mul_with(&self, other: &Self, algorithm: Algorithm) -> Result<Self, Error> {
        signed(self.signs_differ(other), self.magnitude.try_mul_with(&other.magnitude, algorithm))
    }

    /// The product of all the factors, as a balanced tree.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    pub fn try_product(factors: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
        let mut negative = false;
        let magnitude = Natural::try_product(factors.into_iter().map(|factor| {
            negative ^= factor.is_negative();
            factor.magnitude
        }));
        signed(negative, magnitude)
    }
}
