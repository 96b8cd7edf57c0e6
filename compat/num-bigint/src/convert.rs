//! Conversions between the two types, and to and from primitives.

use limbkit::{Integer, Natural};
use num_traits::{FromPrimitive, ToPrimitive};

use crate::{BigInt, BigUint, TryFromBigIntError};

/// What may become a [`BigUint`].
pub trait ToBigUint {
    /// The number, rounded toward zero, or `None` if that is negative or there is none.
    fn to_biguint(&self) -> Option<BigUint>;
}

/// What may become a [`BigInt`].
pub trait ToBigInt {
    /// The number, rounded toward zero, or `None` if there is none.
    fn to_bigint(&self) -> Option<BigInt>;
}

const OUT_OF_RANGE: TryFromBigIntError<()> = TryFromBigIntError { original: () };

macro_rules! to_big {
    ($($P:ty),*; |$x:ident| $unsigned:expr, $signed:expr) => {$(
        impl ToBigUint for $P {
            #[inline]
            fn to_biguint(&self) -> Option<BigUint> {
                let $x = self;
                $unsigned
            }
        }

        impl ToBigInt for $P {
            #[inline]
            fn to_bigint(&self) -> Option<BigInt> {
                let $x = self;
                $signed
            }
        }
    )*};
}

to_big!(BigUint; |x| Some(x.clone()), Some(x.clone().into()));
to_big!(BigInt; |x| BigInt::to_biguint(x), Some(x.clone()));
to_big! {
    u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize;
    |x| BigInt::from(*x).into_biguint(), Some(BigInt::from(*x))
}
to_big! {
    f32, f64;
    |x| Natural::try_from(*x).ok().map(BigUint), Integer::try_from(*x).ok().map(BigInt)
}

macro_rules! from {
    ($T:ident: $($P:ident)*) => {$(
        impl From<$P> for $T {
            #[inline]
            fn from(x: $P) -> Self {
                Self(x.into())
            }
        }
    )*};
}

from!(BigUint: bool u8 u16 u32 u64 u128 usize);
from!(BigInt: bool u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl From<BigUint> for BigInt {
    #[inline]
    fn from(x: BigUint) -> Self {
        Self(x.0.into())
    }
}

macro_rules! unsigned_from {
    ($($P:ty),*) => {$(
        impl TryFrom<$P> for BigUint {
            type Error = TryFromBigIntError<()>;

            #[inline]
            fn try_from(x: $P) -> Result<Self, Self::Error> {
                x.to_biguint().ok_or(OUT_OF_RANGE)
            }
        }
    )*};
}

unsigned_from!(i8, i16, i32, i64, i128, isize, &BigInt);

impl TryFrom<BigInt> for BigUint {
    type Error = TryFromBigIntError<BigInt>;

    #[inline]
    fn try_from(x: BigInt) -> Result<Self, Self::Error> {
        if x.0.is_negative() {
            Err(TryFromBigIntError { original: x })
        } else {
            Ok(x.into_parts().1)
        }
    }
}

macro_rules! narrow {
    ($T:ident: $($P:ident)*) => {$(
        impl TryFrom<&$T> for $P {
            type Error = TryFromBigIntError<()>;

            #[inline]
            fn try_from(x: &$T) -> Result<Self, Self::Error> {
                Self::try_from(&x.0).or(Err(OUT_OF_RANGE))
            }
        }

        impl TryFrom<$T> for $P {
            type Error = TryFromBigIntError<$T>;

            #[inline]
            fn try_from(x: $T) -> Result<Self, Self::Error> {
                Self::try_from(&x.0).or(Err(TryFromBigIntError { original: x }))
            }
        }
    )*};
}

macro_rules! primitives {
    ($T:ident: $($P:ident $to:ident $from:ident),*) => {
        narrow!($T: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

        impl ToPrimitive for $T {$(
            #[inline]
            fn $to(&self) -> Option<$P> {
                self.0.$to()
            }
        )*}

        impl FromPrimitive for $T {$(
            #[inline]
            fn $from(x: $P) -> Option<Self> {
                FromPrimitive::$from(x).map(Self)
            }
        )*}
    };
    ($T:ident) => {
        primitives! {
            $T: u64 to_u64 from_u64, u128 to_u128 from_u128, f32 to_f32 from_f32,
            i64 to_i64 from_i64, i128 to_i128 from_i128, f64 to_f64 from_f64
        }
    };
}

primitives!(BigUint);
primitives!(BigInt);
