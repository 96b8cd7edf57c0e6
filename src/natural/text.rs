//! To and from text.

use alloc::{string::String, vec::Vec};
use core::fmt;

use super::Natural;
use crate::mpn::radix::from_short_decimal;
use crate::{Error, mpn};

/// Text of up to this many digits is formatted on the stack: two limbs in binary, and one more.
const STACK_DIGITS: usize = 129;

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
        let mut text = zeroed(sign.len() + mpn::to_str_len(self.limbs(), base)?)?;
        text[..sign.len()].copy_from_slice(sign.as_bytes());
        let digits = mpn::to_str(&mut text[sign.len()..], self.limbs(), base)?;
        text.truncate(sign.len() + digits);
        Ok(String::from_utf8(text).expect("digits are ASCII"))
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
        let (mut stack, mut heap) = ([0; STACK_DIGITS], None);
        let capacity = mpn::to_str_len(self.limbs(), base).or(Err(fmt::Error))?;
        let text = match stack.get_mut(..capacity) {
            Some(text) => text,
            None => heap.insert(zeroed(capacity).or(Err(fmt::Error))?),
        };
        let len = mpn::to_str(text, self.limbs(), base).or(Err(fmt::Error))?;
        if is_upper {
            text.make_ascii_uppercase();
        }
        f.pad_integral(!is_negative, prefix, str::from_utf8(&text[..len]).or(Err(fmt::Error))?)
    }
}

pub(crate) fn zeroed(len: usize) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(len).or(Err(Error::NoMemory))?;
    bytes.resize(len, 0);
    Ok(bytes)
}
