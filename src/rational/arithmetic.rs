//! Sums, products, quotients and powers of fractions.

use super::Rational;
use crate::mpn::work;
use crate::natural::Operation;
use crate::runtime::control::Task;
use crate::runtime::memory::spill::Spill;
use crate::signed::fraction::{self, Short};
use crate::{Backend, Error, Integer, Natural};

/// Defines each operation in place by the one with a new result.
macro_rules! assigning {
    ($($op:tt $assign:ident $name:ident),*) => {$(
        #[doc = concat!("`self ", stringify!($op), "= other`.")]
        ///
        /// # Errors
        #[doc = concat!("As [`Self::", stringify!($name), "`].")]
        #[inline(always)]
        pub fn $assign(&mut self, other: &Self) -> Result<(), Error> {
            *self = ok!(self.$name(other));
            Ok(())
        }
    )*};
}

impl Rational {
    /// Expects the gcds and the products of an operation on two fractions.
    #[inline(always)]
    fn task_with(&self, other: &Self) -> Option<Task> {
        let [an, bn] = [self, other].map(|x| x.num.view().len().max(x.den.limbs().len()));
        work::task(an.max(bn), || work::gcd(an, bn) * 3 / 2 + 3 * work::product(an, bn))
    }

    /// `self + other` or `self - other`.
    #[inline(never)]
    fn plus(&self, other: &Self, minus: bool) -> Result<Self, Error> {
        #[inline(never)]
        fn long(a: &Rational, b: &Rational, minus: bool) -> Result<Rational, Error> {
            let _task = a.task_with(b);
            let b = if minus { b.fraction().negated() } else { b.fraction() };
            Rational::made(
                #[inline(always)]
                |r| fraction::long_add(r, a.fraction(), b),
            )
        }
        if self.is_integer() && other.is_integer() {
            return Ok(
                ok!(self.num.plus(other.is_negative() != minus, other.num.magnitude())).into()
            );
        }
        let (Some(a), Some(b)) = (self.short(), other.short()) else {
            return long(self, other, minus);
        };
        Self::made(
            #[inline(always)]
            |r| Short::add(r, a, Short { negative: b.negative != minus, ..b }),
        )
    }

    /// `self * other` or `self / other`.
    #[inline(never)]
    fn times(&self, other: &Self, divides: bool) -> Result<Self, Error> {
        #[inline(never)]
        fn long(a: &Rational, b: &Rational, divides: bool) -> Result<Rational, Error> {
            let _task = a.task_with(b);
            let b = if divides { b.fraction().reciprocal()? } else { b.fraction() };
            Rational::made(
                #[inline(always)]
                |r| fraction::long_mul(r, a.fraction(), b),
            )
        }
        if !divides && self.is_integer() && other.is_integer() {
            return Ok(ok!(self.num.try_mul(&other.num)).into());
        }
        let (Some(a), Some(b @ Short { num: 1.., .. })) = (self.short(), other.short()) else {
            return long(self, other, divides);
        };
        let b = if divides { Short { num: b.den, den: b.num, ..b } } else { b };
        Self::made(
            #[inline(always)]
            |r| Short::mul(r, a, b),
        )
    }

    /// `self + other`. Takes G(n) time, and no gcd where one is whole or both denominators are powers of two.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_add(&self, other: &Self) -> Result<Self, Error> {
        Self::returned(
            #[inline(always)]
            || self.plus(other, false),
        )
    }

    /// `self - other`, at the cost of [`Self::try_add`].
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_sub(&self, other: &Self) -> Result<Self, Error> {
        Self::returned(
            #[inline(always)]
            || self.plus(other, true),
        )
    }

    /// `self * other`. Takes G(n) time, and no gcd for equal denominators, as in a square.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_mul(&self, other: &Self) -> Result<Self, Error> {
        Self::returned(
            #[inline(always)]
            || self.times(other, false),
        )
    }

    /// `self / other`, which is exact. Takes G(n) time.
    ///
    /// # Errors
    /// [`Error::DivideByZero`]. It also fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_div(&self, other: &Self) -> Result<Self, Error> {
        Self::returned(
            #[inline(always)]
            || self.times(other, true),
        )
    }

    /// `self % other`: what is left of `self`, with its sign, after a whole number of times `other`. Takes
    /// G(n) time.
    ///
    /// # Errors
    /// As [`Self::try_div`].
    pub fn try_rem(&self, other: &Self) -> Result<Self, Error> {
        let divisor = other.num.magnitude().try_mul(&self.den)?;
        let times = self.num.magnitude().try_mul(&other.den)?.try_div(&divisor)?;
        let negative = self.is_negative() != other.is_negative();
        self.try_sub(&other.try_mul(&Integer::from_sign_magnitude(negative, times).into())?)
    }

    assigning!(+ try_add_assign try_add, - try_sub_assign try_sub, * try_mul_assign try_mul);
    assigning!(/ try_div_assign try_div, % try_rem_assign try_rem);

    /// `1 / self`. Takes O(n) time.
    ///
    /// # Errors
    /// [`Error::DivideByZero`]. It also fails if memory runs out.
    #[inline]
    pub fn recip(&self) -> Result<Self, Error> {
        self.try_clone()?.inverted()
    }

    #[inline(always)]
    fn inverted(self) -> Result<Self, Error> {
        if self.is_zero() {
            return Err(Error::DivideByZero);
        }
        let num = Integer::from_sign_magnitude(self.is_negative(), self.den);
        Ok(Self { num, den: self.num.abs().into_magnitude() })
    }

    /// `self` to the power `exponent`. 0^0 is 1. Takes O(M(n)) time for a result of n limbs, and no gcd.
    ///
    /// # Errors
    /// [`Error::DivideByZero`] for a negative power of 0, and otherwise as [`Natural::pow`].
    pub fn pow(&self, exponent: i64) -> Result<Self, Error> {
        let times = exponent.unsigned_abs();
        // A part that is too large is refused before any work on the other.
        crate::mpn::pow_len(self.den.limbs(), times)?;
        let power = Self { num: self.num.pow(times)?, den: self.den.pow(times)? };
        if exponent < 0 { power.inverted() } else { Ok(power) }
    }

    /// The sum of all the terms, as a balanced tree. Takes O(G(n) log n) time, where adding them in turn
    /// would take O(n²). [`Iterator::sum`] does the same.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    pub fn try_sum(terms: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
        let len = |x: &Self| x.den.limbs().len();
        Operation { identity: || Self::ZERO, len, combine: Self::try_add_assign }
            .fold(Backend::current(), terms)
    }

    /// The product of all the factors, as a balanced tree. [`Iterator::product`] does the same.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    pub fn try_product(factors: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
        let len = |x: &Self| Natural::limbs(&x.den).len() + x.num.view().len();
        Operation { identity: || Self::ONE, len, combine: Self::try_mul_assign }
            .fold(Backend::current(), factors)
    }
}
