//! Powers, roots and modular arithmetic.

use super::Integer;
use crate::mpn::work::{gcdext, product, task};
use crate::{Error, Natural, signed};

impl Integer {
    /// `self` to the power `exponent`. 0^0 is 1.
    ///
    /// # Errors
    /// As [`Natural::pow`].
    pub fn pow(&self, exponent: u64) -> Result<Self, Error> {
        Self::made(|r| signed::pow(r, self.arg(), exponent))
    }

    /// The square root, rounded down.
    ///
    /// # Errors
    /// [`Error::NegativeRoot`] below 0. It also fails if memory runs out.
    pub fn sqrt(&self) -> Result<Self, Error> {
        Self::made(|s| signed::sqrt(s, self.arg()))
    }

    /// The square root s, rounded down, and `self - s * s`.
    ///
    /// # Errors
    /// As [`Self::sqrt`].
    pub fn sqrt_rem(&self) -> Result<(Self, Self), Error> {
        let work = |results: &mut [_; 2]| signed::sqrt_rem(results, self.view());
        Ok(Natural::all_made(work)?.0.map(Self::of).into())
    }

    /// The `k`-th root, rounded toward zero.
    ///
    /// # Errors
    /// [`Error::ZeroDegree`] if `k` is 0, [`Error::NegativeRoot`] below 0 if `k` is even. It also
    /// fails if memory runs out.
    pub fn root(&self, k: u64) -> Result<Self, Error> {
        Self::made(|r| signed::root(r, self.arg(), k))
    }

    /// The greatest common divisor, which is never negative. That of 0 and 0 is 0.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline]
    pub fn gcd(&self, other: &Self) -> Result<Self, Error> {
        self.magnitude.gcd(&other.magnitude).map(Self::of)
    }

    /// The least common multiple, which is never negative, and is 0 if either number is.
    ///
    /// # Errors
    /// As [`Natural::lcm`].
    pub fn lcm(&self, other: &Self) -> Result<Self, Error> {
        self.magnitude.lcm(&other.magnitude).map(Self::of)
    }

    /// `(g, s, t)`, where g is the greatest common divisor and g = `self`·s + `other`·t. Apart from
    /// its sign, s is the small cofactor of [`mpn::gcdext`](crate::mpn::gcdext()). Takes O(M(n) log n) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    pub fn gcdext(&self, other: &Self) -> Result<(Self, Self, Self), Error> {
        let (an, bn) = (self.view().len(), other.view().len());
        let _task = task(an.max(bn), || gcdext(an, bn) + 3 * product(an, bn));
        let work =
            |[g, s, t]: &mut [_; 3]| signed::gcdext([g, s], Some(t), self.view(), other.view());
        Ok(Natural::all_made(work)?.0.map(Self::of).into())
    }

    /// The number from 0 to |`modulus`| − 1 whose product with `self` is 1 modulo it.
    ///
    /// # Errors
    /// As [`Natural::invert`].
    pub fn invert(&self, modulus: &Self) -> Result<Self, Error> {
        Self::made(|r| signed::invert(r, self.arg(), modulus.arg()))
    }

    /// `self` to the power `exponent`, as a number from 0 to |`modulus`| − 1. A negative exponent
    /// gives a power of the inverse. **It does not run in constant time.**
    ///
    /// # Errors
    /// As [`Natural::powm`], and [`Error::NotInvertible`] if an inverse is needed and there is none.
    pub fn powm(&self, exponent: &Self, modulus: &Self) -> Result<Self, Error> {
        Self::made(|r| signed::powm(r, self.arg(), exponent.arg(), modulus.arg()))
    }
}
