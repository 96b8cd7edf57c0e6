//! Powers, roots, sequences and modular arithmetic.

use super::Natural;
use crate::mpn::work;
use crate::runtime::memory::spill::Spill;
use crate::{Error, mpn, signed};

impl Natural {
    /// `self` to the power `exponent`. 0^0 is 1. Takes O(M(n)) time for a result of n limbs.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit. Both are found before any work.
    pub fn pow(&self, exponent: u64) -> Result<Self, Error> {
        Self::made(|r| signed::pow(r, self.arg(), exponent))
    }

    /// The Fibonacci number F(n), where F(0) is 0 and F(1) is 1. Takes O(M(n)) time.
    ///
    /// # Errors
    /// As [`Self::pow`].
    pub fn fib(n: u64) -> Result<Self, Error> {
        Self::written(mpn::fib_len(n)?, |r| mpn::fib(r, n))
    }

    /// n!. Takes O(M(m)) time for a result of m limbs.
    ///
    /// # Errors
    /// As [`Self::pow`].
    pub fn factorial(n: u64) -> Result<Self, Error> {
        Self::written(mpn::factorial_len(n)?, |r| mpn::factorial(r, n))
    }

    /// The square root, rounded down. Takes O(M(n)) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    pub fn sqrt(&self) -> Result<Self, Error> {
        Self::made(|s| signed::sqrt(s, self.arg()))
    }

    /// The square root s, rounded down, and `self - s * s`. Takes O(M(n)) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    pub fn sqrt_rem(&self) -> Result<(Self, Self), Error> {
        Ok(Self::all_made(|results| signed::sqrt_rem(results, self.signed(false)))?.0.into())
    }

    /// The `k`-th root, rounded down. Takes O(M(n)) time.
    ///
    /// # Errors
    /// [`Error::ZeroDegree`] if `k` is 0. It also fails if memory runs out.
    pub fn root(&self, k: u64) -> Result<Self, Error> {
        Self::made(|r| signed::root(r, self.arg(), k))
    }

    /// The greatest common divisor. That of 0 and 0 is 0. Takes O(M(n) log n) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline]
    pub fn gcd(&self, other: &Self) -> Result<Self, Error> {
        #[inline(never)]
        fn long(a: &Natural, b: &Natural) -> Result<Natural, Error> {
            Natural::made(|r| signed::gcd(r, a.arg(), b.arg()))
        }
        match other.as_limb() {
            Some(x @ 1..) => Ok(signed::gcd_limb(self.signed(false), x)?.into()),
            _ => Self::returned(
                #[inline(always)]
                || long(self, other),
            ),
        }
    }

    /// The least common multiple, which is 0 if either number is. Takes O(M(n) log n) time.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    pub fn lcm(&self, other: &Self) -> Result<Self, Error> {
        let (an, bn) = (self.limbs().len(), other.limbs().len());
        let _task = work::task(an.max(bn), || work::gcd(an, bn) + work::product(an, bn));
        Self::made(|r| signed::lcm(r, self.arg(), other.arg()))
    }

    /// The number below `modulus` whose product with `self` is 1 modulo it. Takes O(M(n) log n)
    /// time.
    ///
    /// # Errors
    /// [`Error::DivideByZero`], [`Error::NotInvertible`]. It also fails if memory runs out.
    pub fn invert(&self, modulus: &Self) -> Result<Self, Error> {
        Self::made(|r| signed::invert(r, self.arg(), modulus.arg()))
    }

    /// `self` to the power `exponent`, modulo `modulus`. Takes M(n) time for each bit of the
    /// exponent. **It does not run in constant time**, so it is not for secret keys.
    ///
    /// # Errors
    /// [`Error::DivideByZero`]. It also fails if memory runs out.
    pub fn powm(&self, exponent: &Self, modulus: &Self) -> Result<Self, Error> {
        Self::made(|r| signed::powm(r, self.arg(), exponent.arg(), modulus.arg()))
    }
}
