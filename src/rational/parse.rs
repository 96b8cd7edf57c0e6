//! From text: a quotient such as `-3/4`, or a decimal such as `1.25e-3`.

use core::ops::Range;
use core::str::FromStr;

use super::Rational;
use crate::{Error, Integer, Natural};

impl Rational {
    /// The largest exponent, of either sign, that the text of a decimal may have.
    ///
    /// It bounds what a short text can cost: 10 to this power takes 415 kB.
    pub const MAX_EXPONENT: u32 = 1_000_000;

    /// The fraction that `text` spells in `base`: a whole number as for
    /// [`Integer::from_str_radix`], or two of them around a `/`, in any terms.
    ///
    /// In base 10 it may also be a decimal, which is read exactly: `1.25e-3`, `.5`, `5.` or `1E+3`.
    /// Takes O(M(n) log n) time.
    ///
    /// # Errors
    /// As [`Integer::from_str_radix`], and [`Error::DivideByZero`] for a denominator of 0. An
    /// exponent past [`Self::MAX_EXPONENT`] is [`Error::TooLarge`] at once, unless the digits are
    /// all 0.
    ///
    /// ```
    /// use limbkit::{Error, Rational};
    ///
    /// assert_eq!(Rational::from_str_radix("-c/10", 16)?.to_string(), "-3/4");
    /// assert_eq!("1.25e-3".parse::<Rational>()?.to_string(), "1/800");
    /// assert_eq!("1/2x".parse::<Rational>(), Err(Error::InvalidDigit { position: 3 }));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn from_str_radix(text: &str, base: u32) -> Result<Self, Error> {
        match text.bytes().position(|byte| byte == b'/') {
            Some(slash) => quotient(text, slash, base),
            None if base == 10 => decimal(text),
            None => Integer::from_str_radix(text, base).map(Self::from),
        }
    }
}

/// [`Rational::from_str_radix`] in base 10.
impl FromStr for Rational {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::from_str_radix(text, 10)
    }
}

/// Whether there is a minus sign at `position`, and where the text goes on after any sign.
fn sign_at(text: &str, position: usize) -> (bool, usize) {
    let byte = text.as_bytes().get(position);
    (byte == Some(&b'-'), position + usize::from(matches!(byte, Some(b'+' | b'-'))))
}

/// The run of decimal digits from `start`, which may be empty.
fn digits_at(text: &str, start: usize) -> Range<usize> {
    start..start + text.bytes().skip(start).take_while(u8::is_ascii_digit).count()
}

fn quotient(text: &str, slash: usize, base: u32) -> Result<Rational, Error> {
    let part = |start, end| {
        let (negative, start) = sign_at(text, start);
        match Natural::parse_after(&text[..end], start, base) {
            Ok(magnitude) => Ok(Integer::from_sign_magnitude(negative, magnitude)),
            Err(Error::EmptyText) => Err(Error::InvalidDigit { position: slash }),
            Err(error) => Err(error),
        }
    };
    Rational::new(part(0, slash)?, part(slash + 1, text.len())?)
}

fn decimal(text: &str) -> Result<Rational, Error> {
    let (negative, start) = sign_at(text, 0);
    let whole = digits_at(text, start);
    let places = digits_at(text, whole.end + usize::from(text[whole.end..].starts_with('.')));
    if whole.is_empty() && places.is_empty() {
        let position = places.end;
        return Err(if position == text.len() {
            Error::EmptyText
        } else {
            Error::InvalidDigit { position }
        });
    }
    let exponent = exponent_at(text, places.end)?;

    let (whole, places) = (text[whole].trim_start_matches('0'), text[places].trim_end_matches('0'));
    if whole.is_empty() && places.is_empty() {
        return Ok(Rational::ZERO);
    } else if exponent.unsigned_abs() > Rational::MAX_EXPONENT {
        return Err(Error::TooLarge);
    }
    let significand = concatenated(whole, places)?;
    let exponent = i64::from(exponent) - places.len() as i64;
    let (num, den) = match u64::try_from(exponent) {
        Ok(zeros) => (times_power_of_ten(&significand, zeros)?, Natural::ONE),
        Err(_) => over_power_of_ten(significand, exponent.unsigned_abs())?,
    };
    Ok(Rational::from_reduced(Integer::from_sign_magnitude(negative, num), den))
}

/// The exponent that the rest of the text gives, which saturates. It is 0 if there is no more text.
fn exponent_at(text: &str, position: usize) -> Result<i32, Error> {
    match text.as_bytes().get(position) {
        None => return Ok(0),
        Some(b'e' | b'E') => {}
        Some(_) => return Err(Error::InvalidDigit { position }),
    }
    let (negative, start) = sign_at(text, position + 1);
    let digits = digits_at(text, start);
    if digits.end < text.len() {
        return Err(Error::InvalidDigit { position: digits.end });
    } else if digits.is_empty() {
        return Err(Error::InvalidDigit { position });
    }
    let magnitude = text[digits].parse().unwrap_or(i32::MAX);
    Ok(if negative { -magnitude } else { magnitude })
}

/// The number that two runs of digits spell, one after the other. Either may be empty.
fn concatenated(high: &str, low: &str) -> Result<Natural, Error> {
    if high.len() + low.len() <= u64::MAX.ilog10() as usize {
        let digits = high.bytes().chain(low.bytes());
        return Ok(digits.fold(0, |x, digit| 10 * x + u64::from(digit - b'0')).into());
    }
    let value = |digits| match digits {
        "" => Ok(Natural::ZERO),
        _ => Natural::parse_after(digits, 0, 10),
    };
    times_power_of_ten(&value(high)?, low.len() as u64)?.try_add(&value(low)?)
}

fn power_of_five(exponent: u64) -> Result<Natural, Error> {
    match u32::try_from(exponent).ok().and_then(|exponent| 5u64.checked_pow(exponent)) {
        Some(power) => Ok(power.into()),
        None => Natural::from(5u8).pow(exponent),
    }
}

/// `x · 10^exponent`.
pub(super) fn times_power_of_ten(x: &Natural, exponent: u64) -> Result<Natural, Error> {
    if x.is_zero() {
        return Ok(Natural::ZERO);
    }
    let mut product = x.try_mul(&power_of_five(exponent)?)?;
    product.try_shl_assign(exponent)?;
    Ok(product)
}

/// `x / 10^exponent` in lowest terms, for `x` above 0. Only twos and fives can cancel.
fn over_power_of_ten(mut x: Natural, exponent: u64) -> Result<(Natural, Natural), Error> {
    let twos = x.trailing_zeros().unwrap_or(0).min(exponent);
    x.try_shr_assign(twos)?;
    let (num, fives) = match x.as_u128() {
        Some(mut x) => {
            let mut fives = 0;
            while fives < exponent && x % 5 == 0 {
                (x, fives) = (x / 5, fives + 1);
            }
            (x.into(), fives)
        }
        None => match x.remove_factor(&5u8.into())? {
            (rest, fives) if fives <= exponent => (rest, fives),
            (rest, fives) => (rest.try_mul(&power_of_five(fives - exponent)?)?, exponent),
        },
    };
    Ok((num, power_of_five(exponent - fives)?.try_shl(exponent - twos)?))
}
