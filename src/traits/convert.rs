//! Conversions between the two types, and to and from primitive integers.

use super::with_primitives;
use crate::{Error, Integer, Natural};

/// A primitive integer type, from `u8` to `i128`, or a reference to one. It cannot be named outside
/// this crate.
pub trait Primitive: Copy {
    /// Whether the value is negative, and its absolute value.
    fn sign_magnitude(self) -> (bool, u128);

    /// The same value as an `Integer`.
    #[inline(always)]
    fn to_integer(self) -> Integer {
        let (negative, magnitude) = self.sign_magnitude();
        Integer::of(Natural::inline(negative, magnitude))
    }
}

impl From<Natural> for Integer {
    #[inline]
    fn from(magnitude: Natural) -> Self {
        Self::from_sign_magnitude(false, magnitude)
    }
}

/// The copy panics if memory runs out.
impl From<&Natural> for Integer {
    #[inline]
    fn from(x: &Natural) -> Self {
        x.clone().into()
    }
}

/// The copy panics if memory runs out.
impl From<&Integer> for Integer {
    #[inline]
    fn from(x: &Integer) -> Self {
        x.clone()
    }
}

/// A number below 0 is [`Error::Negative`].
impl TryFrom<Integer> for Natural {
    type Error = Error;

    #[inline]
    fn try_from(x: Integer) -> Result<Self, Error> {
        if x.is_negative() { Err(Error::Negative) } else { Ok(x.into_magnitude()) }
    }
}

/// A number below 0 is [`Error::Negative`], and the copy fails if memory runs out.
impl TryFrom<&Integer> for Natural {
    type Error = Error;

    #[inline]
    fn try_from(x: &Integer) -> Result<Self, Error> {
        if x.is_negative() { Err(Error::Negative) } else { x.magnitude().try_clone() }
    }
}

/// `true` is 1 and `false` is 0.
impl From<bool> for Natural {
    #[inline]
    fn from(x: bool) -> Self {
        u8::from(x).into()
    }
}

/// `true` is 1 and `false` is 0.
impl From<bool> for Integer {
    #[inline]
    fn from(x: bool) -> Self {
        u8::from(x).into()
    }
}

macro_rules! primitive {
    ($primitive:ident, |$x:ident| $parts:expr) => {
        impl Primitive for $primitive {
            #[inline(always)]
            fn sign_magnitude(self) -> (bool, u128) {
                let $x = self;
                $parts
            }
        }

        impl Primitive for &$primitive {
            #[inline(always)]
            fn sign_magnitude(self) -> (bool, u128) {
                (*self).sign_magnitude()
            }
        }
    };
}

macro_rules! from_primitive {
    ($($unsigned:ident $signed:ident),*) => {$(
        primitive!($unsigned, |x| (false, x as u128));
        primitive!($signed, |x| (x < 0, x.unsigned_abs() as u128));

        impl From<$unsigned> for Natural {
            #[inline]
            fn from(x: $unsigned) -> Self {
                Self::from_u128(x as u128)
            }
        }

        impl From<$unsigned> for Integer {
            #[inline]
            fn from(x: $unsigned) -> Self {
                Self::of(Natural::from_u128(x as u128))
            }
        }

        impl From<$signed> for Integer {
            #[inline]
            fn from(x: $signed) -> Self {
                x.to_integer()
            }
        }

        /// A number below 0 is [`Error::Negative`].
        impl TryFrom<$signed> for Natural {
            type Error = Error;

            #[inline]
            fn try_from(x: $signed) -> Result<Self, Error> {
                Integer::from(x).try_into()
            }
        }
    )*};
}

from_primitive!(u8 i8, u16 i16, u32 i32, u64 i64, u128 i128, usize isize);

/// The number with this sign and magnitude as a `T`.
#[inline]
fn narrow<T>(negative: bool, magnitude: &Natural) -> Result<T, Error>
where
    T: TryFrom<u128> + TryFrom<i128>,
{
    let narrowed = magnitude.as_u128().and_then(|x| {
        if negative { 0i128.checked_sub_unsigned(x)?.try_into().ok() } else { x.try_into().ok() }
    });
    narrowed.ok_or(Error::OutOfRange)
}

macro_rules! into_primitive {
    ($number:ident, |$x:ident| $parts:expr; $($primitive:ident)*) => {$(
        /// A number that does not fit is [`Error::OutOfRange`].
        impl TryFrom<&$number> for $primitive {
            type Error = Error;

            #[inline]
            fn try_from($x: &$number) -> Result<Self, Error> {
                let (negative, magnitude) = $parts;
                narrow(negative, magnitude)
            }
        }

        /// A number that does not fit is [`Error::OutOfRange`].
        impl TryFrom<$number> for $primitive {
            type Error = Error;

            #[inline]
            fn try_from(x: $number) -> Result<Self, Error> {
                Self::try_from(&x)
            }
        }
    )*};
}

with_primitives!(into_primitive!(Natural, |x| (false, x)));
with_primitives!(into_primitive!(Integer, |x| (x.is_negative(), x.magnitude())));
