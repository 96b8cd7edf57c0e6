//! Exact fractions, as an [`Integer`] over a [`Natural`].
//!
//! Their arithmetic is that of the [signed layer](crate::signed::fraction), which GMP's `mpq_t` uses too.

mod arithmetic;
mod continued;
mod convert;
mod format;
#[cfg(feature = "num-traits")]
mod num_traits;
mod parse;
mod round;

use core::cmp::Ordering;
use core::ops::Neg;

use crate::error::OrPanic;
use crate::natural::New;
use crate::runtime::control::detached;
use crate::runtime::memory::spill::Spill;
use crate::signed::fraction::{self, Fraction, Short};
use crate::{Error, Integer, Natural};

/// An exact fraction, which is always in lowest terms and has a denominator above 0. One whose parts are
/// below 2^128 needs no allocation.
///
/// Operators take values and references, of fractions, [`Integer`]s, [`Natural`]s and primitive integers.
/// As with those types, operators panic where methods return an error, and an error leaves the operands
/// as they were.
///
/// In the costs, n is the number of limbs in the parts, and G(n) is the time of a gcd, O(M(n) log n).
///
/// ```
/// use limbkit::{Error, Rational};
///
/// let x = Rational::new(6.into(), (-8).into())?;
/// assert_eq!(&x * &x + 1, Rational::new(25.into(), 16.into())?);
/// assert_eq!(x.try_div(&Rational::ZERO), Err(Error::DivideByZero));
/// # Ok::<(), Error>(())
/// ```
#[derive(PartialEq, Eq, Hash)]
pub struct Rational {
    num: Integer,
    den: Natural,
}

impl Rational {
    /// The number 0.
    pub const ZERO: Self = Self::from_reduced(Integer::ZERO, Natural::ONE);

    /// The number 1.
    pub const ONE: Self = Self::from_reduced(Integer::ONE, Natural::ONE);

    /// `numerator / denominator`, in lowest terms. Takes G(n) time.
    ///
    /// # Errors
    /// [`Error::DivideByZero`]. It also fails if memory runs out.
    #[inline]
    pub fn new(numerator: Integer, denominator: Integer) -> Result<Self, Error> {
        let negative = numerator.is_negative() != denominator.is_negative();
        match numerator.magnitude().limb_pair(denominator.magnitude()) {
            Some((_, 1)) => {
                Ok(Self::from(Integer::from_sign_magnitude(negative, numerator.into_magnitude())))
            }
            Some((num, den @ 2..)) => Self::made(
                #[inline(always)]
                |r| Short { num, den, negative }.reduce(r),
            ),
            _ => Self::returned(
                #[inline(always)]
                || Self::reduced(numerator, denominator),
            ),
        }
    }

    #[inline(never)]
    fn reduced(numerator: Integer, denominator: Integer) -> Result<Self, Error> {
        let mut parts = [numerator.into_magnitude(), denominator.into_magnitude()];
        fraction::reduce(&mut parts)?;
        Ok(Self::of(parts))
    }

    /// The fraction with these parts, which have no common factor. The denominator is not 0.
    #[inline(always)]
    pub(crate) const fn from_reduced(num: Integer, den: Natural) -> Self {
        Self { num, den }
    }

    /// The fraction whose sign is the sign bit of the first part.
    #[inline(always)]
    fn of([num, den]: [Natural; 2]) -> Self {
        Self { num: Integer::of(num), den }
    }

    /// The new fraction that `work` writes.
    #[inline(always)]
    fn made(work: impl FnOnce(&mut [New; 2]) -> Result<(), Error>) -> Result<Self, Error> {
        let mut parts = [New::ZERO, New::ZERO];
        ok!(work(&mut parts));
        let [num, den] = parts;
        Ok(Self::of([num.0, den.0]))
    }

    /// The value, as an operand of the signed layer.
    #[inline(always)]
    pub(crate) fn fraction(&self) -> Fraction<'_> {
        Fraction { num: self.num.view(), den: self.den.signed(false) }
    }

    /// The value, if each part has one limb.
    #[inline(always)]
    fn short(&self) -> Option<Short> {
        let (num, den) = some!(self.num.magnitude().limb_pair(&self.den));
        Some(Short { num, den, negative: self.is_negative() })
    }

    /// The numerator, which has the sign.
    #[inline(always)]
    #[must_use]
    pub const fn numer(&self) -> &Integer {
        &self.num
    }

    /// The denominator, which is at least 1.
    #[inline(always)]
    #[must_use]
    pub const fn denom(&self) -> &Natural {
        &self.den
    }

    /// The numerator and the denominator, with no copy.
    #[inline(always)]
    #[must_use]
    pub fn into_parts(self) -> (Integer, Natural) {
        (self.num, self.den)
    }

    /// Whether this is 0.
    #[inline(always)]
    #[must_use]
    pub fn is_zero(&self) -> bool {
        self.num.is_zero()
    }

    /// Whether this is below 0.
    #[inline(always)]
    #[must_use]
    pub fn is_negative(&self) -> bool {
        self.num.is_negative()
    }

    /// Whether the denominator is 1.
    #[inline(always)]
    #[must_use]
    pub fn is_integer(&self) -> bool {
        matches!(self.den.as_u128(), Some(1))
    }

    /// The absolute value. Takes O(n) time, and panics if memory runs out.
    #[inline]
    #[must_use]
    pub fn abs(&self) -> Self {
        Self { num: self.num.clone().abs(), den: self.den.clone() }
    }

    /// A copy. Takes O(n) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline]
    pub fn try_clone(&self) -> Result<Self, Error> {
        Ok(Self { num: self.num.try_clone()?, den: self.den.try_clone()? })
    }

    /// Gives back the memory that the value no longer needs, as [`Natural::shrink_to_fit`] does.
    pub fn shrink_to_fit(&mut self) {
        self.num.shrink_to_fit();
        self.den.shrink_to_fit();
    }
}

impl Clone for Rational {
    #[inline]
    fn clone(&self) -> Self {
        self.try_clone().or_panic()
    }
}

impl Default for Rational {
    #[inline]
    fn default() -> Self {
        Self::ZERO
    }
}

/// Lengths and top limbs nearly always decide. Otherwise it takes two products, and panics if memory
/// runs out for them. No [`Control`](crate::Control) stops it.
impl Ord for Rational {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        #[inline(never)]
        fn long(a: &Rational, b: &Rational) -> Ordering {
            detached(|| fraction::cmp::<Natural>(a.fraction(), b.fraction())).or_panic()
        }
        let parts = |x: &Self| x.num.magnitude().inline_pair(&x.den);
        let (Some(a), Some(b)) = (parts(self), parts(other)) else { return long(self, other) };
        // Signs are hard to predict, so this takes no branch on them.
        let (ours, theirs) = (self.is_negative() as i8, other.is_negative() as i8);
        (2 * (theirs - ours) + (fraction::cmp_wide(a.into(), b.into()) as i8 ^ -ours) + ours)
            .cmp(&0)
    }
}

impl PartialOrd for Rational {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// It makes no copy, and so cannot fail.
impl Neg for Rational {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { num: -self.num, den: self.den }
    }
}

impl Neg for &Rational {
    type Output = Rational;

    #[inline]
    fn neg(self) -> Rational {
        -self.clone()
    }
}

macro_rules! from_whole {
    (; $($T:ty)*) => {$(
        impl From<$T> for Rational {
            #[inline]
            fn from(x: $T) -> Self {
                Self::from_reduced(x.into(), Natural::ONE)
            }
        }
    )*};
}

from_whole!(; Integer Natural);
crate::traits::with_primitives!(from_whole!());

impl From<&Integer> for Rational {
    #[inline]
    fn from(x: &Integer) -> Self {
        x.clone().into()
    }
}

impl From<&Natural> for Rational {
    #[inline]
    fn from(x: &Natural) -> Self {
        x.clone().into()
    }
}
