//! Parsing numbers as people and programs write them.

use alloc::string::String;

use crate::{Error, Integer, Natural};

impl Integer {
    /// The number that `text` spells as a literal of Rust or Python would. The cost is that of
    /// [`Self::from_str_radix`].
    ///
    /// There may be white space around it, a sign (`+`, `-` or `−`), and then `0x`, `0o` or `0b` in
    /// either case. With no such prefix it is decimal, even after a 0. Any `_` after the prefix or the
    /// first digit is skipped.
    ///
    /// # Errors
    /// [`Error::EmptyText`], [`Error::InvalidDigit`] with its offset in `text`. It also fails if memory
    /// runs out.
    ///
    /// ```
    /// use limbkit::{Error, Integer};
    ///
    /// assert_eq!(Integer::from_str_lenient(" -0xFF_FF\n")?, -65_535);
    /// assert_eq!(Integer::from_str_lenient(" 1_0x"), Err(Error::InvalidDigit { position: 4 }));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn from_str_lenient(text: &str) -> Result<Self, Error> {
        let text = text.trim_end();
        let number = text.trim_start();
        let unsigned = number.strip_prefix(['+', '-', '−']).unwrap_or(number);
        let (base, digits) = match unsigned.as_bytes() {
            [b'0', b'x' | b'X', ..] => (16, &unsigned[2..]),
            [b'0', b'o' | b'O', ..] => (8, &unsigned[2..]),
            [b'0', b'b' | b'B', ..] => (2, &unsigned[2..]),
            _ => (10, unsigned),
        };
        let start = text.len() - digits.len();
        let magnitude = if digits.contains('_') && !unsigned.starts_with('_') {
            Natural::parse_after(&without_underscores(digits, start, base)?, 0, base)?
        } else {
            Natural::parse_after(text, start, base)?
        };
        Ok(Self::from_sign_magnitude(number.starts_with(['-', '−']), magnitude))
    }
}

impl Natural {
    /// The number that `text` spells, as [`Integer::from_str_lenient`] reads it.
    ///
    /// # Errors
    /// As that function, and [`Error::Negative`] below 0.
    pub fn from_str_lenient(text: &str) -> Result<Self, Error> {
        Integer::from_str_lenient(text)?.try_into()
    }
}

/// The `digits` at offset `start` of a text. They are checked here, while their offsets are known.
fn without_underscores(digits: &str, start: usize, base: u32) -> Result<String, Error> {
    if let Some(offset) = digits.find(|c: char| c != '_' && !c.is_digit(base)) {
        return Err(Error::InvalidDigit { position: start + offset });
    }
    let mut kept = String::new();
    kept.try_reserve_exact(digits.len()).or(Err(Error::NoMemory))?;
    kept.extend(digits.split('_'));
    Ok(kept)
}
