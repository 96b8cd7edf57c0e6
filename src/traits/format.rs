//! Parsing and formatting. A negative number shows as a minus sign and its magnitude in every base.

use core::{fmt, str::FromStr};

use super::scientific;
use crate::{Error, Integer, Natural, Rational};

macro_rules! formats {
    ($write:path; $($Trait:ident: $style:expr,)*) => {$(
        impl fmt::$Trait for Natural {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                $write(self, f, false, $style)
            }
        }

        impl fmt::$Trait for Integer {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                $write(self.magnitude(), f, self.is_negative(), $style)
            }
        }
    )*};
}

// The base, its prefix, and whether letters are upper case.
formats! {
    Natural::format;
    Display: (10, "", false),
    Binary: (2, "0b", false),
    Octal: (8, "0o", false),
    LowerHex: (16, "0x", false),
    UpperHex: (16, "0x", true),
}

formats! {
    scientific::write;
    LowerExp: b'e',
    UpperExp: b'E',
}

/// Whether a `Debug` format asks for `x?` and for `X?`.
#[allow(deprecated, reason = "no other stable method tells of these flags")]
fn debug_hex_flags(f: &fmt::Formatter<'_>) -> (bool, bool) {
    (f.flags() & 1 << 4 != 0, f.flags() & 1 << 5 != 0)
}

macro_rules! debug {
    ($($T:ident)*) => {$(
        /// Decimal, or hexadecimal with `{:x?}` and `{:X?}`.
        impl fmt::Debug for $T {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match debug_hex_flags(f) {
                    (true, _) => fmt::LowerHex::fmt(self, f),
                    (_, true) => fmt::UpperHex::fmt(self, f),
                    _ => fmt::Display::fmt(self, f),
                }
            }
        }
    )*};
}

debug!(Natural Integer Rational);

/// [`Natural::from_str_radix`] in base 10.
impl FromStr for Natural {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::from_str_radix(text, 10)
    }
}

/// [`Integer::from_str_radix`] in base 10.
impl FromStr for Integer {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::from_str_radix(text, 10)
    }
}
