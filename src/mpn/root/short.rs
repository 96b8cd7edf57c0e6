//! The square root of one or two limbs, from that of a floating-point number.
//!
//! Each floating-point step is within 2^−53 of its value, and a factor just under 1 outweighs them
//! all. So an estimate is never too large, and is one too small only next to a square.

use crate::Limb;
use crate::limb::reciprocal::rarely;

/// The root of `a`, and the remainder.
#[inline(always)]
pub(super) fn sqrtrem(a: u128) -> (Limb, u128) {
    let root = estimate(a);
    let (rest, twice) = (a - square(root), 2 * u128::from(root));
    if rest > twice {
        rarely();
        return (root + 1, rest - twice - 1);
    }
    (root, rest)
}

#[inline(always)]
fn square(x: Limb) -> u128 {
    u128::from(x) * u128::from(x)
}

/// The root, or one less.
#[cfg(feature = "std")]
#[inline(always)]
fn estimate(a: u128) -> Limb {
    const JUST_UNDER_1: f64 = 1.0 - 4.0 * f64::EPSILON;
    let (low, high) = crate::limb::split(a);
    // Signed numbers convert in fewer instructions.
    let floor = |x: f64| x as i64 as Limb;
    if high == 0 {
        return floor((low as f64).sqrt() * JUST_UNDER_1);
    }
    let root = (high as f64 * (1u128 << 64) as f64 + low as f64).sqrt();
    let first = 2 * floor(root * (JUST_UNDER_1 / 2.0));

    // That falls short by less than 2^15. A step of Newton's that divides by twice the true root
    // falls short too, by less than 2^−14.
    let slope = f64::from(1 << 17) * JUST_UNDER_1 / root;
    first + floor(((a - square(first)) >> 18) as i64 as f64 * slope)
}

/// `core` has no floating-point root.
#[cfg(not(feature = "std"))]
fn estimate(a: u128) -> Limb {
    a.isqrt() as Limb
}
