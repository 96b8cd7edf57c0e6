//! What data can make go wrong. A mistake in the caller's code panics instead.

use core::fmt;

/// Why an operation gave no result. Its inputs are unchanged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The divisor or the modulus is zero.
    DivideByZero,
    /// The number shares a factor with the modulus, so it has no inverse.
    NotInvertible,
    /// A root of degree zero was asked for.
    ZeroDegree,
    /// An even root of a negative number was asked for.
    NegativeRoot,
    /// The result is below zero, and its type has no sign.
    Negative,
    /// The number does not fit in the primitive type.
    OutOfRange,
    /// The shapes of the matrices do not suit the operation.
    ShapeMismatch,
    /// The base is outside 2 to 36.
    InvalidBase {
        /// The base that was asked for.
        base: u32,
    },
    /// The text holds something that is no digit of its base.
    InvalidDigit {
        /// The offset of the first such byte, from 0.
        position: usize,
    },
    /// The text has no digits.
    EmptyText,
    /// The output is too short for the result.
    BufferTooSmall,
    /// The result would be longer than [`MAX_LIMBS`](crate::MAX_LIMBS), or the text of a fraction has
    /// an exponent past its limit.
    TooLarge,
    /// An allocation failed, or was needed in a build without the `alloc` feature.
    NoMemory,
    /// No backend has that name.
    UnknownBackend,
    /// This CPU, or this build, cannot run that backend.
    UnavailableBackend,
    /// No algorithm has that name.
    UnknownAlgorithm,
    /// The modulus is even, and the operation needs an odd one.
    EvenModulus,
    /// The base, for digits that are values and not text, is outside 2 to 256.
    InvalidDigitBase {
        /// The base that was asked for.
        base: u32,
    },
    /// The number is no square modulo the prime, or modulo its power.
    NoRoot,
    /// The modulus must be prime, and is not.
    NotPrime,
    /// The float is infinite, or is NaN.
    NotFinite,
    /// There is no number to draw from.
    EmptyRange,
    /// The exponent of a secret power has more bits than were stated for it.
    ExponentTooWide,
    /// The modulus must be a prime or a power of one, and is not.
    NotPrimePower,
    /// The fraction is not a whole number, and the other type holds only those.
    NotInteger,
    /// The flag of a `Control` was raised during the call.
    Stopped,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::DivideByZero => f.write_str("division by zero"),
            Self::NotInvertible => f.write_str("no inverse: it shares a factor with the modulus"),
            Self::ZeroDegree => f.write_str("a root of degree 0 does not exist"),
            Self::NegativeRoot => f.write_str("a negative number has no even root"),
            Self::Negative => f.write_str("a natural number cannot be negative"),
            Self::OutOfRange => f.write_str("the number does not fit in that type"),
            Self::ShapeMismatch => f.write_str("the matrix shapes do not match"),
            Self::InvalidBase { base } => write!(f, "base {base} is outside 2 to 36"),
            Self::InvalidDigitBase { base } => write!(f, "base {base} is outside 2 to 256"),
            Self::InvalidDigit { position } => write!(f, "invalid digit at byte {position}"),
            Self::EmptyText => f.write_str("the text has no digits"),
            Self::BufferTooSmall => f.write_str("the output has no room for the result"),
            Self::TooLarge => f.write_str("the result is too large"),
            Self::NoMemory => f.write_str("out of memory"),
            Self::NotFinite => f.write_str("infinity and NaN have no whole part"),
            Self::EmptyRange => f.write_str("the range has no number to draw"),
            Self::ExponentTooWide => f.write_str("the exponent has more bits than were stated"),
            Self::UnknownBackend => f.write_str("no backend has that name"),
            Self::UnavailableBackend => f.write_str("this CPU or build cannot run that backend"),
            Self::UnknownAlgorithm => f.write_str("no algorithm has that name"),
            Self::EvenModulus => f.write_str("the modulus must be odd"),
            Self::NoRoot => f.write_str("the number has no square root modulo that prime"),
            Self::NotInteger => f.write_str("the fraction is not a whole number"),
            Self::Stopped => f.write_str("the call was stopped"),
            Self::NotPrime => f.write_str("the modulus is not prime"),
            Self::NotPrimePower => f.write_str("the modulus is not a prime or a power of one"),
        }
    }
}

impl core::error::Error for Error {}

/// For operators, which have no way to return an error.
#[cfg(feature = "alloc")]
pub(crate) trait OrPanic<T> {
    /// The value, or a panic with the error's message.
    fn or_panic(self) -> T;
}

#[cfg(feature = "alloc")]
impl<T> OrPanic<T> for Result<T, Error> {
    #[inline(always)]
    #[track_caller]
    fn or_panic(self) -> T {
        #[cold]
        #[inline(never)]
        #[track_caller]
        fn fail(error: Error) -> ! {
            panic!("{error}")
        }
        match self {
            Ok(value) => value,
            Err(error) => fail(error),
        }
    }
}
