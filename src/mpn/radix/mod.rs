//! Conversion between limbs and digits: the checks, and the choice of method by base and size.
//!
//! `binary` serves the bases 2^k. In any other, `leaf` prints short numbers, with `decimal` for base
//! 10. `tree` prints longer ones, and `scaled` the longest. `horner`
//! parses short text, and `tree` long text.

pub(crate) mod alphabet;
pub(crate) mod base;
mod binary;
pub(crate) mod bytes;
mod chunk;
mod decimal;
pub(crate) mod digits;
mod horner;
mod leaf;
mod powers;
mod scaled;
mod size;
mod stride;
mod tabulated;
#[cfg(test)]
mod tests;
mod tree;
mod workers;

use crate::limb::{BITS, checked_len};
use crate::mpn::linear::inspect::{bit_len, normalized};
use crate::mpn::work;
use crate::runtime::control::expect;
use crate::{Backend, Error, Limb, MAX_LIMBS};
use alphabet::{Alphabet, Ascii};
use base::Base;

/// Writes the digits of `a` at the start of `out`, with no leading zero, and returns their number.
#[inline]
pub(crate) fn print<A: Alphabet>(
    backend: Backend,
    out: &mut [u8],
    a: &[Limb],
    base: &Base,
) -> Result<usize, Error> {
    let a = normalized(a);
    checked_len(a.len())?;
    if let Some(bits) = base.digit_bits() {
        return binary::print::<A>(out, a, bits);
    }
    if a.len() <= leaf::limit(backend, base) {
        return leaf::print::<A>(backend, out, a, base).ok_or(Error::BufferTooSmall);
    }
    let _task = work::task(a.len(), || work::printing(a.len()));
    let most = base.most_digits(bit_len(a)) as usize;
    if out.len() < most - 1
        || out.len() < most && size::digit_count(backend, a, base)? == most as u64
    {
        return Err(Error::BufferTooSmall);
    }
    let thresholds = &backend.table().radix;
    let scaled_from =
        if base.is_decimal() { thresholds.to_decimal_scaled } else { thresholds.to_str_scaled };
    if a.len() >= scaled_from {
        let len = most.min(out.len());
        return scaled::print::<A>(backend, &mut out[..len], a, base);
    }
    tree::print::<A>(backend, out, a, most, base)
}

/// Sets the start of `r` from `digits`, which are all valid, and returns its length.
#[inline]
pub(crate) fn parse<A: Alphabet>(
    backend: Backend,
    r: &mut [Limb],
    digits: &[u8],
    base: &Base,
) -> Result<usize, Error> {
    let Some(start) = digits.iter().position(|&digit| digit != A::ZERO) else { return Ok(0) };
    let digits = &digits[start..];
    if let Some(bits) = base.digit_bits() {
        return binary::parse::<A>(r, digits, bits);
    }
    if digits.len() <= horner::limit(backend).saturating_mul(base.width) {
        return horner::parse::<A>(backend, r, digits, base).ok_or(Error::BufferTooSmall);
    }
    let is_tight = base.most_limbs(digits.len()) > r.len().min(MAX_LIMBS) as u64;
    if is_tight && checked_len(size::least_limbs::<A>(digits, base))? > r.len() {
        return Err(Error::BufferTooSmall);
    }
    let _task = expect(work::parsing(digits.len() / base.width));
    tree::parse::<A>(backend, r, digits, base)
}

pub(crate) fn to_str(
    backend: Backend,
    out: &mut [u8],
    a: &[Limb],
    base: u32,
) -> Result<usize, Error> {
    print::<Ascii>(backend, out, a, Base::of_text(base)?)
}

pub(crate) fn from_str(
    backend: Backend,
    r: &mut [Limb],
    text: &[u8],
    radix: u32,
) -> Result<usize, Error> {
    let base = Base::of_text(radix)?;
    if text.is_empty() {
        return Err(Error::EmptyText);
    }
    if let Some(position) = alphabet::first_invalid(text, radix) {
        return Err(Error::InvalidDigit { position });
    }
    parse::<Ascii>(backend, r, text, base)
}

/// The number that `text` spells, if it is one or two chunks of valid decimal digits.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn from_short_decimal(text: &[u8]) -> Option<u128> {
    use base::DECIMAL;
    if !(1..=2 * DECIMAL.width).contains(&text.len()) || alphabet::first_invalid(text, 10).is_some()
    {
        return None;
    }
    let (high, low) = text.split_at(text.len().saturating_sub(DECIMAL.width));
    let [high, low] = [high, low].map(|digits| u128::from(chunk::read::<Ascii>(digits, &DECIMAL)));
    Some(high * u128::from(DECIMAL.chunk) + low)
}

/// The most digits in a number of `len` limbs, with `spare` zero bits on top.
#[inline]
pub(crate) fn most_digits(len: usize, spare: u32, base: u32) -> Result<usize, Error> {
    let base = Base::of_text(base)?;
    Ok(base.most_digits(checked_len(len)? as u64 * u64::from(BITS) - u64::from(spare)) as usize)
}

pub(crate) fn to_str_len(_: Backend, a: &[Limb], base: u32) -> Result<usize, Error> {
    let a = normalized(a);
    most_digits(a.len(), a.last().map_or(0, |top| top.leading_zeros()), base)
}

pub(crate) fn digit_count(backend: Backend, a: &[Limb], base: u32) -> Result<u64, Error> {
    let base = Base::of_text(base)?;
    checked_len(normalized(a).len())?;
    size::digit_count(backend, a, base)
}

#[inline]
pub(crate) fn from_str_len(_: Backend, digits: usize, base: u32) -> Result<usize, Error> {
    checked_len(Base::of_text(base)?.most_limbs(digits))
}
