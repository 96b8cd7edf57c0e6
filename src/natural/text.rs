//! To and from text.

use alloc::{string::String, vec::Vec};
use core::fmt;

use super::Natural;
use super::printing::{digits_len, print, string};
use crate::mpn::radix::from_short_decimal;
use crate::{Error, mpn};

impl Natural {
    /// The number that `text` spells in `base`: perhaps a `+`, then digits in either case. Takes
    /// O(M(n) log n) time, and O(n) if `base` is a power of two.
    ///
    /// # Errors
    /// [`Error::InvalidBase`] outside 2 to 36, [`Error::EmptyText`], [`Error::InvalidDigit`] with
    /// its offset in `text`. It also fails if memory runs out.
    pub fn from_str_radix(text: &str, base: u32) -> Result<Self, Error> {
        Self::parse_after(text, text.starts_with('+').into(), base)
    }

    /// The number whose digits start at offset `start` of `text`.
    pub(crate) fn parse_after(text: &str, start: usize, base: u32) -> Result<Self, Error> {
        let digits = &text.as_bytes()[start..];
        if base == 10
            && let Some(x) = from_short_decimal(digits)
        {
            return Ok(Self::from_u128(x));
        }
        // Leading zeros take no limbs, but the last may be the only digit.
        let zeros = digits.windows(2).take_while(|pair| pair[0] == b'0').count();
        let digits = &digits[zeros..];
        let capacity = mpn::from_str_len(digits.len(), base)?;
        Self::written(capacity, |r| mpn::from_str(r, digits, base)).map_err(|error| match error {
            Error::InvalidDigit { position } => {
                Error::InvalidDigit { position: start + zeros + position }
            }
            other => other,
        })
    }

    /// The digits in `base`, in lower case. The cost is that of [`Self::from_str_radix`].
    ///
    /// # Errors
    /// [`Error::InvalidBase`] outside 2 to 36. It also fails if memory runs out.
    pub fn to_str_radix(&self, base: u32) -> Result<String, Error> {
        self.text_after("", base)
    }

    /// `sign`, and then the digits.
    pub(crate) fn text_after(&self, sign: &str, base: u32) -> Result<String, Error> {
        string(sign.len() + digits_len(self, base)?, |text| {
            text.push(sign);
            text.push_digits(self, base)
        })
    }

    /// The number of digits in `base`, which is 1 for zero. Takes O(log n) time, or up to O(M(n))
    /// very near a power of `base`.
    ///
    /// # Errors
    /// [`Error::InvalidBase`] outside 2 to 36. It also fails if memory runs out.
    pub fn digit_count(&self, base: u32) -> Result<u64, Error> {
        mpn::digit_count(self.limbs(), base)
    }

    /// Formats a number of this magnitude as `std` does. The `prefix` shows with the `#` flag.
    pub(crate) fn format(
        &self,
        f: &mut fmt::Formatter<'_>,
        is_negative: bool,
        (base, prefix, is_upper): (u32, &str, bool),
    ) -> fmt::Result {
        if base == 10
            && let Some(Ok(x)) = self.as_u128().map(i64::try_from)
        {
            return fmt::Display::fmt(&if is_negative { -x } else { x }, f);
        }
        print(f, is_negative, prefix, digits_len(self, base).or(Err(fmt::Error))?, |text| {
            text.push_digits(self, base)?;
            if is_upper {
                text.bytes().make_ascii_uppercase();
            }
            Ok(())
        })
    }
}

pub(crate) fn zeroed(len: usize) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(len).or(Err(Error::NoMemory))?;
    bytes.resize(len, 0);
    Ok(bytes)
}
