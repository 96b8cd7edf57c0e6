//! Parsing and formatting.

use alloc::string::String;
use core::{fmt, str::FromStr};

use limbkit::{Error, Natural};
use num_traits::Num;

use crate::check::{self, OrPanic};
use crate::{BigInt, BigUint, ParseBigIntError, Sign};

/// The text is perhaps a `+`, and then digits. An underscore may follow any digit or underscore.
impl Num for BigUint {
    type FromStrRadixErr = ParseBigIntError;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseBigIntError> {
        check::text_radix(radix);
        match Natural::from_str_radix(text, radix) {
            Err(Error::EmptyText) => Err(ParseBigIntError::EMPTY),
            Err(Error::InvalidDigit { .. }) => match text.find('_') {
                Some(first) if first > text.starts_with('+').into() => {
                    Self::from_str_radix(&text.replace('_', ""), radix)
                }
                _ => Err(ParseBigIntError::INVALID_DIGIT),
            },
            other => Ok(Self(other.or_panic())),
        }
    }
}

/// As for [`BigUint`], where a `-` may take the place of the `+`.
impl Num for BigInt {
    type FromStrRadixErr = ParseBigIntError;

    #[inline]
    fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseBigIntError> {
        let (sign, digits) = match text.strip_prefix('-') {
            Some(rest) if !rest.starts_with('+') => (Sign::Minus, rest),
            _ => (Sign::Plus, text),
        };
        Ok(Self::from_biguint(sign, BigUint::from_str_radix(digits, radix)?))
    }
}

macro_rules! formats {
    ($T:ident: $($Trait:ident as $Inner:ident),*) => {$(
        impl fmt::$Trait for $T {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$Inner::fmt(&self.0, f)
            }
        }
    )*};
}

macro_rules! text {
    ($($T:ident)*) => {$(
        impl $T {
            /// [`Num::from_str_radix`] on bytes, with `None` for any error.
            #[inline]
            pub fn parse_bytes(text: &[u8], radix: u32) -> Option<Self> {
                Self::from_str_radix(str::from_utf8(text).ok()?, radix).ok()
            }

            /// The digits in lower case, after a `-` if the number is negative.
            ///
            /// # Panics
            /// If `radix` is outside 2 to 36.
            #[inline]
            pub fn to_str_radix(&self, radix: u32) -> String {
                check::text_radix(radix);
                self.0.to_str_radix(radix).or_panic()
            }
        }

        impl FromStr for $T {
            type Err = ParseBigIntError;

            #[inline]
            fn from_str(text: &str) -> Result<Self, ParseBigIntError> {
                Self::from_str_radix(text, 10)
            }
        }

        // The original's `Debug` is decimal even with `{:x?}`.
        formats!($T: Display as Display, Debug as Display, Binary as Binary, Octal as Octal);
        formats!($T: LowerHex as LowerHex, UpperHex as UpperHex);
    )*};
}

text!(BigUint BigInt);
