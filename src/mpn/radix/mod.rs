//! Conversion between limbs and text, by the schoolbook method.

pub(crate) mod bytes;

use crate::backend::memory::with_scratch;
use crate::limb::{checked_len, join};
use crate::mpn::inspect::{bit_len, normalized};
use crate::{Backend, Error, Limb};

fn checked(base: u32) -> Result<u32, Error> {
    if (2..=36).contains(&base) { Ok(base) } else { Err(Error::InvalidBase { base }) }
}

/// Calls `each` with the digits of `a`, least significant first.
fn digits(a: &[Limb], base: u32, mut each: impl FnMut(u32)) -> Result<(), Error> {
    let width = Limb::MAX.ilog(checked(base)?.into());
    let chunk = u128::from(base).pow(width);
    with_scratch(a.len(), |rest| {
        rest.copy_from_slice(a);
        loop {
            let mut x = 0;
            for limb in rest.iter_mut().rev() {
                let both = join(*limb, x);
                (*limb, x) = ((both / chunk) as Limb, (both % chunk) as Limb);
            }
            for _ in 0..width {
                each((x % Limb::from(base)) as u32);
                x /= Limb::from(base);
                if x == 0 && normalized(rest).is_empty() {
                    return;
                }
            }
        }
    })
}

#[cfg(feature = "capi")]
pub(crate) fn most_digits(len: usize, base: u32) -> Result<usize, Error> {
    let bits = checked(base)?.ilog2() as usize;
    Ok(checked_len(len)? * 64 / bits + 1)
}

pub(crate) fn to_str_len(_: Backend, a: &[Limb], base: u32) -> Result<usize, Error> {
    Ok((bit_len(a) / u64::from(checked(base)?.ilog2())) as usize + 1)
}

pub(crate) fn digit_count(_: Backend, a: &[Limb], base: u32) -> Result<u64, Error> {
    let mut count = 0;
    digits(a, base, |_| count += 1)?;
    Ok(count)
}

pub(crate) fn to_str(
    backend: Backend,
    out: &mut [u8],
    a: &[Limb],
    base: u32,
) -> Result<usize, Error> {
    let len = digit_count(backend, a, base)? as usize;
    let mut places = out.get_mut(..len).ok_or(Error::BufferTooSmall)?.iter_mut().rev();
    digits(a, base, |digit| {
        if let (Some(place), Some(digit)) = (places.next(), char::from_digit(digit, base)) {
            *place = digit as u8;
        }
    })?;
    Ok(len)
}

pub(crate) fn from_str_len(_: Backend, digits: usize, base: u32) -> Result<usize, Error> {
    checked_len(digits.div_ceil(Limb::MAX.ilog(checked(base)?.into()) as usize))
}

pub(crate) fn from_str(
    backend: Backend,
    r: &mut [Limb],
    text: &[u8],
    base: u32,
) -> Result<usize, Error> {
    checked(base)?;
    if text.is_empty() {
        return Err(Error::EmptyText);
    }
    let mut len = 0;
    for (position, &byte) in text.iter().enumerate() {
        let digit = char::from(byte).to_digit(base).ok_or(Error::InvalidDigit { position })?;
        let top = backend.mul_1_assign(&mut r[..len], base.into());
        let top = top + backend.add_1_assign(&mut r[..len], digit.into());
        if top != 0 {
            *r.get_mut(len).ok_or(Error::BufferTooSmall)? = top;
            len += 1;
        }
    }
    Ok(len)
}
