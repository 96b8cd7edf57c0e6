//! Floats to digits.
//!
//! The float is scaled by a power of the base, so that its integer part has the digits that are
//! wanted and some more. Those are printed, and the first digit that is not wanted rounds the rest.
//! The scaling truncates where GMP's does, so a number next to a tie rounds the same way.

use core::ffi::{CStr, c_char, c_int, c_long};
use core::ptr;

use super::product::{divide, multiply, with_power};
use super::{Real, get_prec, to_integer};
use crate::temporary::{with_bytes, with_integers};
use crate::text::{digit_value, size_in_base, symbols};
use crate::{Mpf, Mpz, memory, mpz};

/// The most digits that are printed of a float. The C files use this too.
#[unsafe(no_mangle)]
pub extern "C" fn limbkit_significant_digits(a: &Mpf, base: u32) -> usize {
    size_in_base(get_prec(a), base) + 1
}

/// Sets `r` to the integer part of `|a|·base^k`, and returns k. That part has a limb more than
/// `count` digits need, and `a` is truncated to its length.
fn scale(r: &Mpz, a: Real<'_>, base: u32, count: usize) -> i64 {
    // The digits of B^limbs, which has one bit more than the numbers below it.
    let digits_of =
        |limbs: usize| size_in_base(64 * limbs as u64 + u64::from(base.is_power_of_two()), base);
    let mut len = 2 + count / digits_of(1);
    while digits_of(len - 1) <= count {
        len += 1;
    }
    let k = size_in_base(a.exp.abs_diff(len as i64).wrapping_mul(64), base) as u64 - 1;
    let (a, is_long) = (a.top(len).with_sign(false), a.exp > len as i64);
    with_power(base.into(), k, len + 1, |power| {
        Mpf::temporary(len + 1, |scaled| {
            if is_long {
                divide(scaled, a, power)
            } else {
                multiply(scaled, a, power)
            }
            to_integer(r, scaled);
        });
    });
    if is_long { -(k as i64) } else { k as i64 }
}

/// Rounds `digits` to `count` of them, with a half going up. Returns how many are left without
/// trailing zeros, and whether a carry has moved the point.
fn round(digits: &mut [u8], count: usize, base: u32, symbols: &[u8]) -> (usize, bool) {
    let value = |symbol: u8| digit_value(symbol, base).map_or(0, u32::from);
    let count = count.min(digits.len());
    if digits.get(count).is_none_or(|&next| 2 * value(next) < base) {
        let zeros = digits[..count].iter().rev().take_while(|&&digit| digit == b'0').count();
        return (count - zeros, false);
    }
    let Some(last) = digits[..count].iter().rposition(|&d| value(d) < base - 1) else {
        digits[0] = b'1';
        return (1, true);
    };
    digits[last] = symbols[value(digits[last]) as usize + 1];
    (last + 1, false)
}

#[unsafe(export_name = "__gmpf_get_str")]
pub unsafe extern "C" fn get_str(
    given: *mut c_char,
    exponent: *mut c_long,
    base: c_int,
    count: usize,
    a: &Mpf,
) -> *mut c_char {
    let Some((radix, symbols)) = symbols(base) else { return ptr::null_mut() };
    let most = limbkit_significant_digits(a, radix);
    let (a, count) = (a.real(), if count == 0 { most } else { count.min(most) });
    let finish = |digits: &[u8], point: i64| {
        let sign = usize::from(a.negative);
        let out = if given.is_null() { memory::allocate(sign + digits.len() + 1) } else { given };
        // SAFETY: a block of ours can hold the sign, the digits and a NUL. By the manual, so can
        // one that is given, and `exponent` points to a `long`.
        unsafe {
            out.cast::<u8>().write(b'-');
            out.add(sign).copy_from_nonoverlapping(digits.as_ptr().cast(), digits.len());
            out.add(sign + digits.len()).write(0);
            exponent.write(point as c_long);
        }
        out
    };
    if a.is_zero() {
        return finish(&[], 0);
    }
    with_integers(|[scaled]| {
        let k = scale(scaled, a, radix, count);
        with_bytes(mpz::sizeinbase(scaled, radix as c_int) + 2, |digits| {
            // SAFETY: `digits` has the capacity that `mpz_get_str` asks for, and gets a NUL.
            let all = unsafe {
                CStr::from_ptr(mpz::get_str(digits.as_mut_ptr().cast(), base, scaled)).count_bytes()
            };
            let (len, carried) = round(&mut digits[..all], count, radix, symbols);
            finish(&digits[..len], (all as i64 + i64::from(carried)).wrapping_sub(k))
        })
    })
}
