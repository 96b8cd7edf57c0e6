//! Doubles, taken apart and put together by their bits, so that no rounding mode matters.

use crate::{Limb, fatal};

const FRACTION_BITS: u32 = 52;
/// The place of the lowest bit of a subnormal double.
const LEAST_EXPONENT: i64 = -1074;

/// `±limbs · 2^exponent`, rounded towards zero. Past the largest double it is infinite.
#[inline]
pub fn truncate(limbs: &[Limb], negative: bool, exponent: i64) -> f64 {
    let len = crate::number::normalized_len(limbs);
    let (high, low) = match limbs[..len] {
        [] => return 0.0,
        [high] => (high, 0),
        [.., low, high] => (high, low),
    };
    let shift = high.leading_zeros();
    let mantissa = ((u128::from(high) << 64 | u128::from(low)) << shift >> 75) as u64;
    // The value is `mantissa · 2^(LEAST_EXPONENT + place)`, and the mantissa has 53 bits.
    let place = exponent.saturating_add(64 * len as i64 - i64::from(shift) - 53 - LEAST_EXPONENT);
    let bits = match place {
        ..-52 => return 0.0,
        -52..0 => mantissa >> -place,
        // The mantissa's top bit adds 1 to the field of the exponent.
        0..2046 => ((place as u64) << FRACTION_BITS) + mantissa,
        _ => f64::INFINITY.to_bits(),
    };
    f64::from_bits(bits | u64::from(negative) << 63)
}

/// The magnitude of `x` as `(mantissa, exponent)`, for `mantissa · 2^exponent`. The mantissa has at
/// most 53 bits. An infinity or a NaN is an invalid operation.
#[inline]
pub fn split(x: f64) -> (u64, i64) {
    let fraction = x.to_bits() & ((1 << FRACTION_BITS) - 1);
    match (x.to_bits() >> FRACTION_BITS) & 0x7ff {
        0 => (fraction, LEAST_EXPONENT),
        0x7ff => fatal::invalid_operation(),
        field => (fraction | 1 << FRACTION_BITS, LEAST_EXPONENT - 1 + field as i64),
    }
}
