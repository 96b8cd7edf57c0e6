//! To text: a quotient in any base, or correctly rounded decimal digits.

use alloc::string::String;
use core::fmt;

use super::Rational;
use super::parse::times_power_of_ten;
use super::round::nearest_quotient;
use crate::natural::printing::{Text, digits_len, print, string};
use crate::traits::scientific;
use crate::{Error, Natural};

/// The places that `{:e}` gives a decimal that never ends: enough to tell any two `f64` apart.
const DEFAULT_PLACES: usize = 16;

impl Rational {
    /// The text in `base`, in lower case: `-3/4`, or `5` for a whole number.
    ///
    /// # Errors
    /// As [`Natural::to_str_radix`].
    pub fn to_str_radix(&self, base: u32) -> Result<String, Error> {
        if self.is_integer() { self.num.to_str_radix(base) } else { self.to_quotient(base) }
    }

    /// The text with both parts, even for a whole number.
    pub(crate) fn to_quotient(&self, base: u32) -> Result<String, Error> {
        string(1 + self.quotient_len(base, "")?, |text| {
            text.push(if self.is_negative() { "-" } else { "" });
            self.push_quotient(text, base, "")
        })
    }

    fn quotient_len(&self, base: u32, prefix: &str) -> Result<usize, Error> {
        Ok(digits_len(self.num.magnitude(), base)?
            + 1
            + prefix.len()
            + digits_len(&self.den, base)?)
    }

    /// Writes the magnitude, with `prefix` before its denominator.
    fn push_quotient(&self, text: &mut Text, base: u32, prefix: &str) -> Result<(), Error> {
        text.push_digits(self.num.magnitude(), base)?;
        text.push("/");
        text.push(prefix);
        text.push_digits(&self.den, base)
    }

    /// Formats the fraction as [`Natural::format`] does a whole number.
    fn format(&self, f: &mut fmt::Formatter<'_>, style: (u32, &str, bool)) -> fmt::Result {
        if self.is_integer() {
            return self.num.magnitude().format(f, self.is_negative(), style);
        }
        let (base, prefix, is_upper) = style;
        let shown = if f.alternate() { prefix } else { "" };
        let capacity = self.quotient_len(base, shown).or(Err(fmt::Error))?;
        print(f, self.is_negative(), prefix, capacity, |text| {
            self.push_quotient(text, base, shown)?;
            if is_upper {
                // The `x` of a prefix stays in lower case.
                let digits = text.bytes().iter_mut().filter(|byte| byte.is_ascii_hexdigit());
                digits.for_each(u8::make_ascii_uppercase);
            }
            Ok(())
        })
    }

    /// Formats the nearest decimal with so many places.
    fn format_fixed(&self, f: &mut fmt::Formatter<'_>, places: usize) -> fmt::Result {
        let scaled = times_power_of_ten(self.num.magnitude(), places as u64)
            .and_then(|scaled| nearest_quotient(&scaled, &self.den, true))
            .or(Err(fmt::Error))?;
        let capacity = digits_len(&scaled, 10).or(Err(fmt::Error))?.max(places + 1) + 1;
        print(f, self.is_negative(), "", capacity, |text| {
            text.push_digits(&scaled, 10)?;
            let missing = (places + 1).saturating_sub(text.bytes().len());
            text.insert(0, b'0', missing);
            text.insert_point(places);
            Ok(())
        })
    }

    /// The places of the decimal, if it ends.
    fn decimal_places(&self) -> Result<Option<u64>, Error> {
        let (rest, fives) = self.den.remove_factor(&5u8.into())?;
        Ok((rest.count_ones() == 1).then(|| fives.max(rest.bit_len() - 1)))
    }

    /// The magnitude as x·10^exponent, with a whole x, and the places to round that to.
    ///
    /// Where x is not exact it has two digits more than those places need. The last is 1 if any
    /// digit from there on is not 0, so x rounds as the fraction does.
    fn scientific(&self, places: Option<usize>) -> Result<(Natural, i64, Option<usize>), Error> {
        const LOG10_2: i128 = 0x4d10_4d42_7de7_fbcc; // In units of 2^-64.
        let num = self.num.magnitude();
        if places.is_none()
            && let Some(all) = self.decimal_places()?
        {
            return Ok((times_power_of_ten(num, all)?.div_exact(&self.den)?, -(all as i64), None));
        } else if self.is_zero() {
            return Ok((Natural::ZERO, 0, places));
        }
        let places = places.unwrap_or(DEFAULT_PLACES);
        // The magnitude is above 2^least_bits, and so above 10^least_digits.
        let least_bits = i128::from(num.bit_len()) - i128::from(self.den.bit_len()) - 1;
        let least_digits = ((least_bits * LOG10_2) >> 64) as i64 - 1;
        let exponent = least_digits - places as i64 - 1;
        let (quotient, remainder) = match u64::try_from(exponent) {
            Ok(zeros) => num.div_rem(&times_power_of_ten(&self.den, zeros)?)?,
            Err(_) => times_power_of_ten(num, exponent.unsigned_abs())?.div_rem(&self.den)?,
        };
        let x = times_power_of_ten(&quotient, 1)?.try_add(&(!remainder.is_zero()).into())?;
        Ok((x, exponent - 1, Some(places)))
    }

    fn format_scientific(&self, f: &mut fmt::Formatter<'_>, letter: u8) -> fmt::Result {
        let (x, exponent, places) = self.scientific(f.precision()).or(Err(fmt::Error))?;
        scientific::write_scaled(&x, f, self.is_negative(), letter, exponent, places)
    }
}

/// `-3/4`, or `5` for a whole number. With a precision, as in `{:.2}`, it is the nearest decimal with
/// that many places, and a tie goes to the even digit, as for the floats.
impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match f.precision() {
            Some(places) => self.format_fixed(f, places),
            None => self.format(f, (10, "", false)),
        }
    }
}

macro_rules! formats {
    ($(#[$doc:meta] $method:ident { $($Trait:ident: $style:expr),* })*) => {$($(
        #[$doc]
        impl fmt::$Trait for Rational {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.$method(f, $style)
            }
        }
    )*)*};
}

formats! {
    /// The quotient in that base. With `#`, each part has the prefix.
    format {
        Binary: (2, "0b", false),
        Octal: (8, "0o", false),
        LowerHex: (16, "0x", false),
        UpperHex: (16, "0x", true)
    }
    /// Correctly rounded. With no precision it has every digit of a decimal that ends, or else 17.
    format_scientific { LowerExp: b'e', UpperExp: b'E' }
}
