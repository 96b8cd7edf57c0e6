//! Doubles, taken apart and put together by their bits, so that no rounding mode matters.

use core::cmp::Ordering;

use super::float::DOUBLE;
use super::shift::in_limbs;
use super::{Store, View, shl};
use crate::Error;
use crate::limb::join;

const FRACTION_BITS: u32 = DOUBLE.fraction_bits;
const LEAST_EXPONENT: i64 = DOUBLE.least_exponent();

/// `a · 2^exponent`, rounded toward zero. Past the largest double it is infinite.
#[inline(always)]
pub fn truncate(a: View, exponent: i64) -> f64 {
    if a.is_zero() {
        return 0.0;
    }
    let top = join(a.limb(a.len().wrapping_sub(2)), a.top());
    let mantissa = (top << a.top().leading_zeros() >> 75) as u64;
    // The value is `mantissa · 2^(LEAST_EXPONENT + place)`, and the mantissa has 53 bits.
    let place = exponent.saturating_add(a.bit_len() as i64 - 53 - LEAST_EXPONENT);
    let bits = match place {
        ..-52 => return 0.0,
        -52..0 => mantissa >> -place,
        // The mantissa's top bit adds 1 to the field of the exponent.
        0..2046 => ((place as u64) << FRACTION_BITS) + mantissa,
        _ => f64::INFINITY.to_bits(),
    };
    f64::from_bits(bits | u64::from(a.negative) << 63)
}

/// The magnitude of `x` as `(mantissa, exponent)`, for `mantissa · 2^exponent`. The mantissa has at
/// most 53 bits.
#[inline(always)]
pub fn split(x: f64) -> Result<(u64, i64), Error> {
    DOUBLE.split(x.to_bits())
}

/// Sets `r` to `x`, rounded toward zero.
#[inline(always)]
pub fn set(r: &mut impl Store, x: f64) -> Result<(), Error> {
    match split(x)? {
        (mantissa, exponent @ ..=0) => {
            r.set_array([mantissa.unbounded_shr(-exponent as u32)], x.is_sign_negative())
        }
        (mantissa, exponent @ ..=75) => {
            r.set_wide(u128::from(mantissa) << exponent, x.is_sign_negative())
        }
        (mantissa, exponent) => {
            shl(r, View::of_limb(&mantissa, x.is_sign_negative()).into(), exponent as u64)
        }
    }
}

/// The order of the magnitudes. An infinity is the greater, and NaN is an error.
#[inline(always)]
pub fn cmp_abs(a: View, x: f64) -> Result<Ordering, Error> {
    if x.is_infinite() {
        return Ok(Ordering::Less);
    }
    let (mantissa, exponent) = split(x)?;
    if exponent >= 0 {
        let order = a.bit_len().cmp(&(exponent as u64 + u64::from(FRACTION_BITS) + 1));
        let (whole, bits) = in_limbs(exponent as u64);
        let top = || (join(a.limb(whole), a.limb(whole + 1)) >> bits).cmp(&mantissa.into());
        return Ok(order
            .then_with(top)
            .then_with(|| a.has_ones_below(exponent as u64).cmp(&false)));
    }
    let whole = mantissa.unbounded_shr(-exponent as u32);
    let has_fraction = whole.unbounded_shl(-exponent as u32) != mantissa;
    Ok(a.cmp_abs(View::of_limb(&whole, false)).then(false.cmp(&has_fraction)))
}

/// The order of `a` and `x`, where NaN is an error.
#[inline(always)]
pub fn cmp(a: View, x: f64) -> Result<Ordering, Error> {
    // Where the signs differ, only two zeros are equal.
    let order = match cmp_abs(a, x)? {
        order if a.negative == x.is_sign_negative() || order.is_eq() && a.is_zero() => order,
        _ => Ordering::Greater,
    };
    Ok(if a.negative { order.reverse() } else { order })
}
