//! The traits of `num-traits`, for code that is generic over numbers.

use alloc::vec::Vec;
use core::convert::identity;

use num_traits::{
    CheckedAdd, CheckedDiv, CheckedEuclid, CheckedMul, CheckedRem, CheckedSub, ConstOne, ConstZero,
    Euclid, FromBytes, FromPrimitive, Num, One, Pow, Signed, ToBytes, ToPrimitive, Unsigned, Zero,
};

use crate::error::OrPanic;
use crate::mpn::ByteOrder::{BigEndian, LittleEndian};
use crate::{Error, Integer, Natural};

macro_rules! number {
    ($T:ident, $div_rem_euclid:ident, $to_bytes:ident, $from_bytes:ident) => {
        impl Zero for $T {
            #[inline]
            fn zero() -> Self {
                Self::ZERO
            }

            #[inline]
            fn is_zero(&self) -> bool {
                self.is_zero()
            }
        }

        impl ConstZero for $T {
            const ZERO: Self = Self::ZERO;
        }

        impl One for $T {
            #[inline]
            fn one() -> Self {
                Self::ONE
            }

            #[inline]
            fn is_one(&self) -> bool {
                *self == Self::ONE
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

            fn div_rem_euclid(&self, divisor: &Self) -> (Self, Self) {
                self.$div_rem_euclid(divisor).or_panic()
            }
        }

        impl CheckedEuclid for $T {
            fn checked_div_euclid(&self, divisor: &Self) -> Option<Self> {
                Some(self.checked_div_rem_euclid(divisor)?.0)
            }

            fn checked_rem_euclid(&self, divisor: &Self) -> Option<Self> {
                Some(self.checked_div_rem_euclid(divisor)?.1)
            }

            fn checked_div_rem_euclid(&self, divisor: &Self) -> Option<(Self, Self)> {
                self.$div_rem_euclid(divisor).ok()
            }
        }

        /// The fewest bytes, but at least one. Those of an `Integer` are two's complement.
        impl ToBytes for $T {
            type Bytes = Vec<u8>;

            fn to_be_bytes(&self) -> Vec<u8> {
                at_least_one(self.$to_bytes(BigEndian).or_panic())
            }

            fn to_le_bytes(&self) -> Vec<u8> {
                at_least_one(self.$to_bytes(LittleEndian).or_panic())
            }
        }

        impl FromBytes for $T {
            type Bytes = [u8];

            fn from_be_bytes(bytes: &[u8]) -> Self {
                Self::$from_bytes(bytes, BigEndian).or_panic()
            }

            fn from_le_bytes(bytes: &[u8]) -> Self {
                Self::$from_bytes(bytes, LittleEndian).or_panic()
            }
        }

        /// Floats are rounded to the nearest, and past their range are infinite.
        impl ToPrimitive for $T {
            to_primitive!(to_i64 i64, to_u64 u64, to_i128 i128, to_u128 u128);

            fn to_f32(&self) -> Option<f32> {
                Some(self.round_to_f32())
            }

            fn to_f64(&self) -> Option<f64> {
                Some(self.round_to_f64())
            }
        }

        /// Floats are rounded toward zero.
        impl FromPrimitive for $T {
            from_primitive!(from_i64 i64, from_u64 u64, from_i128 i128, from_u128 u128);
            from_primitive!(from_f32 f32, from_f64 f64);
        }

        checked!($T: CheckedAdd checked_add try_add, CheckedSub checked_sub try_sub);
        checked!($T: CheckedMul checked_mul try_mul, CheckedDiv checked_div try_div);
        checked!($T: CheckedRem checked_rem try_rem);
        power!($T: u8, u16, u32, u64, u128, usize; Natural::from);
        power!($T: Natural, &Natural; identity);
    };
}

macro_rules! to_primitive {
    ($($name:ident $P:ident),*) => {$(
        #[inline]
        fn $name(&self) -> Option<$P> {
            self.try_into().ok()
        }
    )*};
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
    ($T:ident: $($Trait:ident $name:ident $try:ident),*) => {$(
        impl $Trait for $T {
            #[inline]
            fn $name(&self, other: &Self) -> Option<Self> {
                self.$try(other).ok()
            }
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

number!(Natural, div_rem, to_bytes, from_bytes);
number!(Integer, div_rem_euclid, to_signed_bytes, from_signed_bytes);

/// Past 2^64 only 0, 1 and −1 have powers that fit, and those depend on the exponent's parity alone.
fn short_exponent(exponent: &Natural) -> u64 {
    exponent.try_into().unwrap_or(u64::MAX - u64::from(!exponent.bit(0)))
}

fn at_least_one(mut bytes: Vec<u8>) -> Vec<u8> {
    if bytes.is_empty() {
        bytes.try_reserve_exact(1).or(Err(Error::NoMemory)).or_panic();
        bytes.push(0);
    }
    bytes
}

impl Unsigned for Natural {}

impl Signed for Integer {
    #[inline]
    fn abs(&self) -> Self {
        self.magnitude().clone().into()
    }

    fn abs_sub(&self, other: &Self) -> Self {
        (self - other).max(Self::ZERO)
    }

    #[inline]
    fn signum(&self) -> Self {
        Self::from_sign_magnitude(self.is_negative(), u8::from(!self.is_zero()).into())
    }

    #[inline]
    fn is_positive(&self) -> bool {
        !self.is_negative() && !self.is_zero()
    }

    #[inline]
    fn is_negative(&self) -> bool {
        self.is_negative()
    }
}
