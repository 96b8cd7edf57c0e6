//! Conversion to and from the values of digits.

use core::ffi::c_uint;

use super::args::{Span, check, input, output};
use super::lk_limb;
use super::status::{lk_status, status};
use crate::mpn::{self, radix::base::Base};
use crate::{Error, MAX_LIMBS};

/// Returns the bytes that are enough for `lk_to_digits` of `an` limbs. That is `SIZE_MAX` past the
/// size limit, and 0 for a base outside 2 to 256.
#[unsafe(no_mangle)]
pub extern "C" fn lk_to_digits_len(an: usize, base: c_uint) -> usize {
    match Base::get(base) {
        None => 0,
        Some(_) if an > MAX_LIMBS => usize::MAX,
        Some(base) => base.most_digits(an as u64 * u64::from(lk_limb::BITS)) as usize,
    }
}

/// Writes the values of the digits of `a` in a base from 2 to 256, most significant first. Zero has
/// the one digit 0. `cap` is the capacity in bytes, and `*len` gets the number of digits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_to_digits(
    out: *mut u8,
    cap: usize,
    len: *mut usize,
    a: *const lk_limb,
    an: usize,
    base: c_uint,
) -> lk_status {
    status(|| {
        let cap = cap.min(lk_to_digits_len(an, base));
        check([Span::of(out, cap), Span::of(len, 1)], [Span::limbs(a, an)])?;
        // SAFETY: by `check`, no pointer that is used is null, and no output overlaps anything.
        unsafe { len.write(mpn::to_digits(output(out, cap), input(a, an), base)?) };
        Ok(())
    })
}

/// Returns a capacity that is enough for `lk_from_digits` of `len` digits. That is `SIZE_MAX` past
/// the size limit, and 0 for a base outside 2 to 256.
#[unsafe(no_mangle)]
pub extern "C" fn lk_from_digits_len(len: usize, base: c_uint) -> usize {
    let bound = mpn::from_digits_len(len, base);
    bound.unwrap_or_else(|error| if error == Error::TooLarge { usize::MAX } else { 0 })
}

/// Sets `r` from the values of `len` digits in a base from 2 to 256, most significant first. No
/// digits at all are zero. With `LK_ERR_SYNTAX`, `*rn` gets the offset of the first value that is
/// `base` or more.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_from_digits(
    r: *mut lk_limb,
    cap: usize,
    rn: *mut usize,
    digits: *const u8,
    len: usize,
    base: c_uint,
) -> lk_status {
    status(|| {
        let cap = cap.min(lk_from_digits_len(len, base)).min(MAX_LIMBS);
        check([Span::limbs(r, cap), Span::of(rn, 1)], [Span::of(digits, len)])?;
        // SAFETY: by `check`, no pointer that is used is null, and no output overlaps anything.
        unsafe {
            let result = mpn::from_digits(output(r, cap), input(digits, len), base);
            rn.write(match result {
                Ok(answer) | Err(Error::InvalidDigit { position: answer }) => answer,
                Err(_) => 0,
            });
            Ok(result.map(drop)?)
        }
    })
}
