//! The traits of `num-traits`, for code that is generic over numbers.

use alloc::vec::Vec;
use core::convert::identity;

use num_traits::{
    CheckedAdd, CheckedDiv, CheckedEuclid, CheckedMul, CheckedRem, CheckedSub, ConstOne, ConstZero,
    Euclid, FromBytes, FromPrimitive, Num, One, Pow, Signed, ToBytes, ToPrimitive, Unsigned, Zero,
};

use super::forward;
use crate::error::OrPanic;
use crate::{Error, Integer, Natural};

macro_rules! number {
    ($T:ident, $div_rem_euclid:ident) => {
        impl Zero for $T {
            #[inline]
            fn zero() -> Self {
                Self::ZERO
            }

            forward!(is_zero() -> bool);
        }

        impl ConstZero for $T {
            const ZERO: Self = Self::ZERO;
        }

        impl One for $T {
            #[inline]
            fn one() -> Self {
                Self::ONE
            }

            forward!(is_one() -> bool);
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
            forward!(div_euclid(divisor) -> Self, rem_euclid(divisor) -> Self);

            fn div_rem_euclid(&self, divisor: &Self) -> (Self, Self) {
                self.$div_rem_euclid(divisor).or_panic()
            }
        }

        impl CheckedEuclid for $T {
            forward!(checked_div_euclid(divisor) -> Option<Self>);
            forward!(checked_rem_euclid(divisor) -> Option<Self>);

            fn checked_div_rem_euclid(&self, divisor: &Self) -> Option<(Self, Self)> {
                self.$div_rem_euclid(divisor).ok()
            }
        }

        /// The fewest bytes, but at least one. Those of an `Integer` are two's complement.
        impl ToBytes for $T {
            type Bytes = Vec<u8>;

            forward!(to_be_bytes() -> Vec<u8>, to_le_bytes() -> Vec<u8>);
        }

        impl FromBytes for $T {
            type Bytes = [u8];

            fn from_be_bytes(bytes: &[u8]) -> Self {
                Self::from_be_bytes(bytes)
            }

            fn from_le_bytes(bytes: &[u8]) -> Self {
                Self::from_le_bytes(bytes)
            }
        }

        /// Floats are rounded to the nearest, and past their range are infinite.
        impl ToPrimitive for $T {
            forward!(to_i64() -> Option<i64>, to_i128() -> Option<i128>, to_f32() -> Option<f32>);
            forward!(to_u64() -> Option<u64>, to_u128() -> Option<u128>, to_f64() -> Option<f64>);
        }

        /// Floats are rounded toward zero.
        impl FromPrimitive for $T {
            from_primitive!(from_i64 i64, from_u64 u64, from_i128 i128, from_u128 u128);
            from_primitive!(from_f32 f32, from_f64 f64);
        }

        checked!($T: CheckedAdd checked_add, CheckedSub checked_sub, CheckedMul checked_mul);
        checked!($T: CheckedDiv checked_div, CheckedRem checked_rem);
        power!($T: u8, u16, u32, u64, u128, usize; Natural::from);
        power!($T: Natural, &Natural; identity);
    };
}

macro_rules! from_primitive {
    ($($name:ident $P:ident),*) => {$(
        #[inline]
        fn $name(x: $P) -> Option<Self> {
            x.try_into().ok()
        }
    )*};
}

macro_rules! checked {
    ($T:ident: $($Trait:ident $name:ident),*) => {$(
        impl $Trait for $T {
            forward!($name(other) -> Option<Self>);
        }
    )*};
}

macro_rules! power {
    ($T:ident: $($E:ty),*; $natural:expr) => {$(
        impl Pow<$E> for $T {
            type Output = Self;

            #[track_caller]
            fn pow(self, exponent: $E) -> Self {
                Pow::pow(&self, exponent)
            }
        }

        impl Pow<$E> for &$T {
            type Output = $T;

            #[track_caller]
            fn pow(self, exponent: $E) -> $T {
                let exponent = $natural(exponent);
                $T::pow(self, short_exponent(&exponent)).or_panic()
            }
        }
    )*};
}

number!(Natural, div_rem);
number!(Integer, div_rem_euclid);

/// Past 2^64 only 0, 1 and −1 have powers that fit, and those depend on the exponent's parity alone.
fn short_exponent(exponent: &Natural) -> u64 {
    exponent.try_into().unwrap_or(u64::MAX - u64::from(exponent.is_even()))
}

impl Unsigned for Natural {}

impl Signed for Integer {
    #[inline]
    fn abs(&self) -> Self {
        self.unsigned_abs().into()
    }

    fn abs_sub(&self, other: &Self) -> Self {
        (self - other).max(Self::ZERO)
    }

    forward!(signum() -> Self, is_positive() -> bool, is_negative() -> bool);
}
