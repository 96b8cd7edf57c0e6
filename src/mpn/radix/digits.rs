//! Digits as their values, one to a byte, in any base from 2 to 256.

use super::alphabet::Alphabet;
use super::base::Base;
use super::{parse, print};
use crate::limb::checked_len;
use crate::mpn::linear::inspect::{bit_len, normalized};
use crate::{Backend, Error, Limb};

/// Each digit is the byte of its value.
pub(crate) struct Values;

impl Alphabet for Values {
    const ZERO: u8 = 0;

    #[inline(always)]
    fn symbols(values: u64) -> u64 {
        values
    }

    #[inline(always)]
    fn values(symbols: u64) -> u64 {
        symbols
    }
}

#[inline]
fn table(base: u32) -> Result<&'static Base, Error> {
    Base::get(base).ok_or(Error::InvalidDigitBase { base })
}

pub(crate) fn to_digits(
    backend: Backend,
    out: &mut [u8],
    a: &[Limb],
    base: u32,
) -> Result<usize, Error> {
    print::<Values>(backend, out, a, table(base)?)
}

#[inline]
pub(crate) fn to_digits_len(_: Backend, a: &[Limb], base: u32) -> Result<usize, Error> {
    let base = table(base)?;
    checked_len(normalized(a).len())?;
    Ok(base.most_digits(bit_len(a)) as usize)
}

pub(crate) fn from_digits(
    backend: Backend,
    r: &mut [Limb],
    digits: &[u8],
    radix: u32,
) -> Result<usize, Error> {
    let base = table(radix)?;
    // The maximum has no early exit, so the compiler finds it with vectors.
    let is_invalid = |digit: u8| u32::from(digit) >= radix;
    if is_invalid(digits.iter().copied().fold(0, u8::max)) {
        let position = digits.iter().take_while(|&&digit| !is_invalid(digit)).count();
        return Err(Error::InvalidDigit { position });
    }
    parse::<Values>(backend, r, digits, base)
}

#[inline]
pub(crate) fn from_digits_len(_: Backend, digits: usize, base: u32) -> Result<usize, Error> {
    checked_len(table(base)?.most_limbs(digits))
}
