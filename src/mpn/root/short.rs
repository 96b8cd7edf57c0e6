//! The square root of up to four limbs, from that of a floating-point number.
//!
//! Each floating-point step is within 2^−53 of its value, and a factor just under 1 outweighs them
//! all. So an estimate is never too large, and is one too small only next to a square.

use core::hint::select_unpredictable;

use crate::Limb;
use crate::limb::reciprocal::{div_wide, unlikely};
use crate::limb::{BITS, join, shifted_left, split};

/// The root of `a`, and the remainder.
#[inline(always)]
pub(super) fn sqrtrem(a: u128) -> (Limb, u128) {
    let root = estimate(a);
    let (rest, twice) = (a - square(root), 2 * u128::from(root));
    if rest > twice {
        unlikely();
        return (root + 1, rest - twice - 1);
    }
    (root, rest)
}

/// The root and the remainder of an `a` of at least B², by one of [Karatsuba's](super::karatsuba)
/// steps. Only the estimate is normalized: the remainder comes from the square of the root.
#[inline(always)]
pub(super) fn of_four_limbs(a: [Limb; 4]) -> (u128, [Limb; 3]) {
    let (limbs, top) = if a[3] == 0 { (1, [0, a[0], a[1], a[2]]) } else { (0, a) };
    let bits = top[3].leading_zeros() & !1;
    let at = |i: usize| shifted_left(top[i - 1], top[i], bits);
    let (high, rest) = sqrtrem(join(at(2), at(3)));
    let half = split(rest << (BITS - 1) | u128::from(at(1) >> 1));
    let low = if half.1 < high { div_wide(half.0, half.1, high).0 } else { Limb::MAX };
    let root = join(low, high) >> ((limbs * BITS + bits) / 2 % BITS);

    // That is right or one too large, so three limbs hold the remainder with its sign.
    let (s0, s1) = split(root);
    let (lowest, borrow) = a[0].overflowing_sub(square(s0) as Limb);
    let above = join(a[1], a[2])
        .wrapping_sub((square(s0) >> BITS) + u128::from(borrow))
        .wrapping_sub((u128::from(s0) * u128::from(s1)) << 1)
        .wrapping_sub(square(s1) << BITS);
    let negative = (above as i128) < 0;
    let root = root - u128::from(negative);
    let back = select_unpredictable(negative, (root as Limb) << 1 | 1, 0);
    let back_above = select_unpredictable(negative, root >> (BITS - 1), 0);
    let (lowest, carry) = lowest.overflowing_add(back);
    let (middle, top) = split(above.wrapping_add(back_above + u128::from(carry)));
    (root, [lowest, middle, top])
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
    let (low, high) = split(a);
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
