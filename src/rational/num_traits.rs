//! The traits of `num-traits` for fractions: those that `Ratio` has, and Euclidean division.

use alloc::borrow::ToOwned;
use core::borrow::Borrow;

use num_traits::{
    CheckedAdd, CheckedDiv, CheckedEuclid, CheckedMul, CheckedRem, CheckedSub, ConstOne, ConstZero,
    Euclid, FromPrimitive, Inv, Num, One, Pow, Signed, ToPrimitive, Zero,
};

use crate::error::OrPanic;
use crate::traits::with_primitives;
use crate::{Error, Integer, Natural, Rational};

/// Implements traits whose methods are each one expression.
macro_rules! one_liners {
    ($($(#[$doc:meta])* $Trait:ident { $($name:ident($($argument:tt)*) -> $R:ty = $body:expr;)* })*) => {$(
        $(#[$doc])*
        impl $Trait for Rational {$(
            #[inline]
            #[track_caller]
            fn $name($($argument)*) -> $R {
                $body
            }
        )*}
    )*};
}

one_liners! {
    Zero {
        zero() -> Self = Self::ZERO;
        is_zero(&self) -> bool = self.is_zero();
    }
    One {
        one() -> Self = Self::ONE;
        is_one(&self) -> bool = *self == Self::ONE;
    }
    Signed {
        abs(&self) -> Self = self.abs();
        abs_sub(&self, other: &Self) -> Self = (self - other).max(Self::ZERO);
        signum(&self) -> Self = self.signum();
        is_positive(&self) -> bool = self.is_positive();
        is_negative(&self) -> bool = self.is_negative();
    }
    CheckedAdd { checked_add(&self, other: &Self) -> Option<Self> = self.try_add(other).ok(); }
    CheckedSub { checked_sub(&self, other: &Self) -> Option<Self> = self.try_sub(other).ok(); }
    CheckedMul { checked_mul(&self, other: &Self) -> Option<Self> = self.try_mul(other).ok(); }
    CheckedDiv { checked_div(&self, other: &Self) -> Option<Self> = self.try_div(other).ok(); }
    CheckedRem { checked_rem(&self, other: &Self) -> Option<Self> = self.try_rem(other).ok(); }
    /// As for the floats, the quotient is whole and the remainder is never negative.
    Euclid {
        div_euclid(&self, d: &Self) -> Self = euclid_quotient(self, d).or_panic();
        rem_euclid(&self, d: &Self) -> Self = euclid_remainder(self, d).or_panic();
    }
    CheckedEuclid {
        checked_div_euclid(&self, d: &Self) -> Option<Self> = euclid_quotient(self, d).ok();
        checked_rem_euclid(&self, d: &Self) -> Option<Self> = euclid_remainder(self, d).ok();
    }
    /// Integers are rounded toward zero. Floats are rounded to the nearest, and past their range are infinite.
    ToPrimitive {
        to_i64(&self) -> Option<i64> = truncated(self);
        to_u64(&self) -> Option<u64> = truncated(self);
        to_i128(&self) -> Option<i128> = truncated(self);
        to_u128(&self) -> Option<u128> = truncated(self);
        to_f32(&self) -> Option<f32> = self.to_f32();
        to_f64(&self) -> Option<f64> = self.to_f64();
    }
    /// Floats are taken exactly.
    FromPrimitive {
        from_i64(x: i64) -> Option<Self> = Some(x.into());
        from_u64(x: u64) -> Option<Self> = Some(x.into());
        from_i128(x: i128) -> Option<Self> = Some(x.into());
        from_u128(x: u128) -> Option<Self> = Some(x.into());
        from_f32(x: f32) -> Option<Self> = x.try_into().ok();
        from_f64(x: f64) -> Option<Self> = x.try_into().ok();
    }
}

impl ConstZero for Rational {
    const ZERO: Self = Self::ZERO;
}

impl ConstOne for Rational {
    const ONE: Self = Self::ONE;
}

impl Num for Rational {
    type FromStrRadixErr = Error;

    fn from_str_radix(text: &str, base: u32) -> Result<Self, Error> {
        Self::from_str_radix(text, base)
    }
}

/// The whole number q for which `x − q·divisor` is from 0 up to the divisor's magnitude.
fn euclid_quotient(x: &Rational, divisor: &Rational) -> Result<Rational, Error> {
    let quotient = x.try_div(divisor)?;
    if divisor.is_negative() { quotient.ceil() } else { quotient.floor() }.map(Rational::from)
}

fn euclid_remainder(x: &Rational, divisor: &Rational) -> Result<Rational, Error> {
    x.try_sub(&euclid_quotient(x, divisor)?.try_mul(divisor)?)
}

/// The whole part as a primitive. One that no primitive can hold is not worth its division.
fn truncated<P: TryFrom<Integer>>(x: &Rational) -> Option<P> {
    let may_fit = x.num.magnitude().bit_len() <= x.den.bit_len() + u64::from(u128::BITS);
    may_fit.then(|| x.trunc().ok()?.try_into().ok())?
}

#[track_caller]
fn power(x: &Rational, exponent: &Integer) -> Rational {
    // Past 2^63 only 0, 1 and −1 have powers that fit, and those depend on the sign and the parity alone.
    let largest = i64::MAX - i64::from(exponent.is_even());
    let saturated = if exponent.is_negative() { -largest } else { largest };
    x.pow(exponent.try_into().unwrap_or(saturated)).or_panic()
}

macro_rules! powers {
    (; $($E:ty)*) => {$(
        powers!(Rational, $E);
        powers!(Rational, &$E);
        powers!(&Rational, $E);
        powers!(&Rational, &$E);
    )*};
    ($T:ty, $E:ty) => {
        impl Pow<$E> for $T {
            type Output = Rational;

            #[track_caller]
            fn pow(self, exponent: $E) -> Rational {
                power(self.borrow(), &Integer::from(exponent.to_owned()))
            }
        }
    };
}

powers!(; Integer Natural);
with_primitives!(powers!());

impl Inv for Rational {
    type Output = Self;

    #[track_caller]
    fn inv(self) -> Self {
        self.recip().or_panic()
    }
}

impl Inv for &Rational {
    type Output = Rational;

    #[track_caller]
    fn inv(self) -> Rational {
        self.recip().or_panic()
    }
}
