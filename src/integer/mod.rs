//! Signed numbers, as a sign and a [`Natural`].

mod arithmetic;
mod bits;
mod functions;

use alloc::string::String;
use core::cmp::Ordering;
use core::ops::Neg;

use crate::{Error, Natural};

/// A whole number of any size and either sign: a sign and a [`Natural`].
///
/// It computes as Rust's signed integers do, without overflow: `/` and `%` round toward zero, `>>`
/// rounds down, and logic works on two's complement. As with [`Natural`], operators panic where
/// methods return an error, and each method costs what its namesake there does.
///
/// ```
/// use limbkit::Integer;
///
/// let x: Integer = "-123456789012345678901234567890".parse()?;
/// assert_eq!(&x % 1000, -890);
/// assert_eq!(format!("{:#x}", x >> 90), "-0x64");
/// # Ok::<(), limbkit::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Integer {
    /// Never set for zero.
    negative: bool,
    magnitude: Natural,
}

impl Integer {
    /// The number 0.
    pub const ZERO: Self = Self { negative: false, magnitude: Natural::ZERO };

    /// The number 1.
    pub const ONE: Self = Self { negative: false, magnitude: Natural::ONE };

    /// The number with this sign and absolute value. Minus zero is zero.
    #[inline]
    #[must_use]
    pub fn from_sign_magnitude(negative: bool, magnitude: Natural) -> Self {
        Self { negative: negative && !magnitude.is_zero(), magnitude }
    }

    /// The absolute value, which also gives the limbs, the bits and the digits.
    #[inline]
    #[must_use]
    pub fn magnitude(&self) -> &Natural {
        &self.magnitude
    }

    /// The absolute value, with no copy.
    #[inline]
    #[must_use]
    pub fn into_magnitude(self) -> Natural {
        self.magnitude
    }

    /// The absolute value as an `Integer`, with no copy.
    #[inline]
    #[must_use]
    pub fn abs(self) -> Self {
        self.magnitude.into()
    }

    /// Whether this is 0.
    #[inline]
    #[must_use]
    pub fn is_zero(&self) -> bool {
        self.magnitude.is_zero()
    }

    /// Whether this is below 0.
    #[inline]
    #[must_use]
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// A copy.
    ///
    /// # Errors
    /// Those of any allocation.
    #[inline]
    pub fn try_clone(&self) -> Result<Self, Error> {
        signed(self.negative, self.magnitude.try_clone())
    }

    /// The number that `text` spells in `base`: perhaps a `+` or a `-`, then digits in either case.
    ///
    /// # Errors
    /// As [`Natural::from_str_radix`].
    pub fn from_str_radix(text: &str, base: u32) -> Result<Self, Error> {
        let start = text.starts_with(['+', '-']).into();
        signed(text.starts_with('-'), Natural::parse_after(text, start, base))
    }

    /// The digits in `base`, in lower case, after a `-` if the number is negative.
    ///
    /// # Errors
    /// As [`Natural::to_str_radix`].
    pub fn to_str_radix(&self, base: u32) -> Result<String, Error> {
        self.magnitude.text_after(if self.negative { "-" } else { "" }, base)
    }
}

#[inline]
fn signed(negative: bool, magnitude: Result<Natural, Error>) -> Result<Integer, Error> {
    Ok(Integer::from_sign_magnitude(negative, magnitude?))
}

impl Ord for Integer {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.negative, other.negative) {
            (false, false) => self.magnitude.cmp(&other.magnitude),
            (true, true) => other.magnitude.cmp(&self.magnitude),
            (ours, theirs) => theirs.cmp(&ours),
        }
    }
}

impl PartialOrd for Integer {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// It makes no copy, and so cannot fail.
impl Neg for Integer {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::from_sign_magnitude(!self.negative, self.magnitude)
    }
}

impl Neg for &Integer {
    type Output = Integer;

    #[inline]
    fn neg(self) -> Integer {
        -self.clone()
    }
}
