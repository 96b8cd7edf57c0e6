//! The traits of `num-traits`, for code that is generic over numbers.

use num_traits::float::FloatCore;
use num_traits::{
    CheckedAdd, CheckedDiv, CheckedMul, CheckedRem, CheckedSub, ConstOne, ConstZero, Euclid,
    FromPrimitive, Num, One, Pow, Signed, ToPrimitive, Unsigned, Zero,
};

use crate::error::OrPanic;
use crate::{Error, Integer, Natural};

macro_rules! number {
    ($T:ident, $div_rem_euclid:ident, |$x:ident| $parts:expr) => {
        impl Zero for $T {
            fn zero() -> Self {
                Self::ZERO
            }

            fn is_zero(&self) -> bool {
                self.is_zero()
            }
        }

        impl ConstZero for $T {
            const ZERO: Self = Self::ZERO;
        }

        impl One for $T {
            fn one() -> Self {
                Self::ONE
            }
        }

        impl ConstOne for $T {
            const ONE: Self = Self::ONE;
        }

        impl Num for $T {
            type FromStrRadixErr = Error;

            fn from_str_radix(text: &str, base: u32) -> Result<Self, Error> {
                Self::from_str_radix(text, base)
            }
        }

        impl Euclid for $T {
            fn div_euclid(&self, divisor: &Self) -> Self {
                self.$div_rem_euclid(divisor).or_panic().0
            }

            fn rem_euclid(&self, divisor: &Self) -> Self {
                self.$div_rem_euclid(divisor).or_panic().1
            }
        }

        /// Floats are rounded to the nearest, and past their range are infinite.
        impl ToPrimitive for $T {
            to_primitive!(to_i64 i64, to_u64 u64, to_i128 i128, to_u128 u128);

            fn to_f32(&self) -> Option<f32> {
                let $x = self;
                to_float($parts, |top| top as f32)
            }

            fn to_f64(&self) -> Option<f64> {
                let $x = self;
                to_float($parts, |top| top as f64)
            }
        }

        /// Floats are rounded toward zero.
        impl FromPrimitive for $T {
            from_primitive!(from_i64 i64, from_u64 u64, from_i128 i128, from_u128 u128);

            fn from_f64(x: f64) -> Option<Self> {
                from_float(x)?.try_into().ok()
            }
        }

        checked!($T: CheckedAdd checked_add try_add, CheckedSub checked_sub try_sub);
        checked!($T: CheckedMul checked_mul try_mul, CheckedDiv checked_div try_div);
        checked!($T: CheckedRem checked_rem try_rem);
        power!($T: u8 u16 u32 u64 usize);
    };
}

macro_rules! to_primitive {
    ($($name:ident $P:ident),*) => {$(
        fn $name(&self) -> Option<$P> {
            self.try_into().ok()
        }
    )*};
}

macro_rules! from_primitive {
    ($($name:ident $P:ident),*) => {$(
        fn $name(x: $P) -> Option<Self> {
            Integer::from(x).try_into().ok()
        }
    )*};
}

macro_rules! checked {
    ($T:ident: $($Trait:ident $name:ident $try:ident),*) => {$(
        impl $Trait for $T {
            fn $name(&self, other: &Self) -> Option<Self> {
                self.$try(other).ok()
            }
        }
    )*};
}

macro_rules! power {
    ($T:ident: $($P:ident)*) => {$(
        impl Pow<$P> for $T {
            type Output = Self;

            fn pow(self, exponent: $P) -> Self {
                Pow::pow(&self, exponent)
            }
        }

        impl Pow<$P> for &$T {
            type Output = $T;

            fn pow(self, exponent: $P) -> $T {
                $T::pow(self, exponent as u64).or_panic()
            }
        }
    )*};
}

number!(Natural, div_rem, |x| (false, x));
number!(Integer, div_rem_euclid, |x| (x.is_negative(), x.magnitude()));

impl Unsigned for Natural {}

impl Signed for Integer {
    fn abs(&self) -> Self {
        self.magnitude().clone().into()
    }

    fn abs_sub(&self, other: &Self) -> Self {
        (self - other).max(Self::ZERO)
    }

    fn signum(&self) -> Self {
        Self::from_sign_magnitude(self.is_negative(), u8::from(!self.is_zero()).into())
    }

    fn is_positive(&self) -> bool {
        !self.is_negative() && !self.is_zero()
    }

    fn is_negative(&self) -> bool {
        self.is_negative()
    }
}

/// The lowest of the top 64 bits stands for all those below it, so that `round` sees true ties only.
fn to_float<F: FloatCore>(
    (negative, magnitude): (bool, &Natural),
    round: fn(u64) -> F,
) -> Option<F> {
    let dropped = magnitude.bit_len().saturating_sub(64);
    let top = u64::try_from(magnitude.try_shr(dropped).ok()?).ok()?;
    let inexact = magnitude.trailing_zeros().is_some_and(|zeros| zeros < dropped);
    let x = round(top | u64::from(inexact)) * round(2).powi(dropped.try_into().unwrap_or(i32::MAX));
    Some(if negative { -x } else { x })
}

fn from_float(x: f64) -> Option<Integer> {
    let (mantissa, exponent, sign) = x.is_finite().then(|| FloatCore::integer_decode(x))?;
    let (mantissa, bits) = (Natural::from(mantissa), exponent.unsigned_abs().into());
    let magnitude = if exponent < 0 { mantissa.try_shr(bits) } else { mantissa.try_shl(bits) };
    Some(Integer::from_sign_magnitude(sign < 0, magnitude.ok()?))
}
