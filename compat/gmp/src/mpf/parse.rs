//! Floats from text.

use core::ffi::{CStr, c_char, c_int, c_long};

use super::product::{divide, multiply, with_power};
use super::{Real, init};
use crate::temporary::{with_bytes, with_integers};
use crate::text::{digit_value, is_space};
use crate::{Mpf, Mpz, long, mpz};

/// The decimal point of the current locale.
fn decimal_point<'a>() -> &'a [u8] {
    unsafe extern "C" {
        safe fn limbkit_decimal_point() -> *const c_char;
    }
    // SAFETY: `c/text.c` returns the C library's string with a NUL, which lasts until the locale changes.
    unsafe { CStr::from_ptr(limbkit_decimal_point()) }.to_bytes()
}

/// Reads digits with a point or none into `r`, and returns how many stand after the point.
fn read_mantissa(r: &Mpz, mut text: &[u8], base: u32) -> Option<usize> {
    let point = decimal_point();
    digit_value(*text.strip_prefix(point).unwrap_or(text).first()?, base)?;
    with_bytes(text.len(), |digits| {
        let (mut len, mut whole) = (0, None);
        while let [byte, rest @ ..] = text {
            if digit_value(*byte, base).is_some() {
                digits[len] = *byte;
                len += 1;
            } else if !is_space(*byte) {
                text = text.strip_prefix(point).filter(|_| whole.is_none())?;
                whole = Some(len);
                continue;
            }
            text = rest;
        }
        mpz::set_text(r, &digits[..len], base as c_int).then(|| len - whole.unwrap_or(len))
    })
}

/// Reads a sign and at least one digit. Like GMP, it ignores what follows them. A `long` must hold the value.
fn read_exponent(text: &[u8], base: u32) -> Option<c_long> {
    let (sign, text) = match text {
        [b'-', rest @ ..] => (-1, rest),
        [b'+', rest @ ..] => (1, rest),
        _ => (1, text),
    };
    let mut digits = text.iter().map_while(|&byte| digit_value(byte, base));
    let first = sign * c_long::from(digits.next()?);
    digits.try_fold(first, |sum, digit| {
        sum.checked_mul(base as c_long)?.checked_add(sign * c_long::from(digit))
    })
}

/// The mantissa and the power of the base are each truncated to p + 1 limbs, and so is the result.
fn parse(r: &Mpf, text: &[u8], base: u32, exponent_base: u32) -> Option<()> {
    let text = &text[text.iter().position(|&byte| !is_space(byte))?..];
    let (negative, text) = text.strip_prefix(b"-").map_or((false, text), |rest| (true, rest));
    let marker = text.iter().rposition(|&byte| byte == b'@' || base <= 10 && byte | 0x20 == b'e');
    with_integers(|[mantissa]| {
        let fraction = read_mantissa(mantissa, &text[..marker.unwrap_or(text.len())], base)?;
        let exponent = match marker {
            Some(at) if !mantissa.is_zero() => read_exponent(&text[at + 1..], exponent_base)?,
            _ => 0,
        };
        let (exponent, len) =
            (long::widened(exponent).checked_sub(fraction as i64)?, r.precision() + 1);
        let mantissa = Real::integer(mantissa).top(len).with_sign(negative);
        with_power(base.into(), exponent.unsigned_abs(), len, |power| {
            if exponent >= 0 {
                return multiply(r, mantissa, power);
            }
            Mpf::temporary(len, |quotient| {
                divide(quotient, mantissa, power);
                r.store(quotient.real());
            });
        });
        Some(())
    })
}

#[unsafe(export_name = "__gmpf_set_str")]
pub unsafe extern "C" fn set_str(r: &Mpf, string: *const c_char, base: c_int) -> c_int {
    // SAFETY: by the manual, the string ends in a NUL.
    let text = unsafe { CStr::from_ptr(string) }.to_bytes();
    let parsed = match base {
        0 => parse(r, text, 10, 10),
        2..=62 => parse(r, text, base as u32, base as u32),
        -62..=-2 => parse(r, text, base.unsigned_abs(), 10),
        _ => None,
    };
    if parsed.is_some() { 0 } else { -1 }
}

#[unsafe(export_name = "__gmpf_init_set_str")]
pub unsafe extern "C" fn init_set_str(r: &Mpf, string: *const c_char, base: c_int) -> c_int {
    init(r);
    // SAFETY: by the manual, the string ends in a NUL.
    unsafe { set_str(r, string, base) }
}
