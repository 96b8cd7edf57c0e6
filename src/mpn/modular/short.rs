//! Powers modulo an odd number of one or two limbs, in Montgomery's form and in registers.
//!
//! Here the chain of squares is all the time, since each waits for the one before. So the exponent
//! is read from the bottom, as Yao does: each fourth power goes into the *bucket* that the next two
//! bits name, while the squares go on, and the result is b₁·b₂²·b₃³.

use core::hint::select_unpredictable;

use super::dyadic::limb_inverse;
use crate::limb::reciprocal::{Reciprocal2, div_wide};
use crate::limb::{Limb, Native, Wide, join, split};
use crate::mpn::linear::inspect::bit_len;

/// `a^e mod m`, for an odd `m` above 1.
pub(super) fn one_limb(a: Limb, e: &[Limb], m: Limb) -> Limb {
    let inverse = limb_inverse(m);
    let to_form = |x| div_wide(0, x, m).1;
    raise(to_form(a % m), to_form(1), e, |x, y| {
        let (low, high) = Native::mul(x, y);
        let (r, negative) = high.overflowing_sub(Native::mul(low.wrapping_mul(inverse), m).1);
        select_unpredictable(negative, r.wrapping_add(m), r)
    })
}

/// `a^e mod m`, for an odd `m` above B and above `a`.
pub(super) fn two_limbs(a: u128, e: &[Limb], m: u128) -> u128 {
    let inverse = u128::from(limb_inverse(split(m).0));
    let inverse = inverse.wrapping_mul(2u128.wrapping_sub(m.wrapping_mul(inverse)));
    let shift = m.leading_zeros();
    let (low, high) = split(m << shift);
    let divisor = Reciprocal2::new(low, high);
    let to_form = |x: u128| divisor.divrem(0, divisor.divrem(0, x << shift).1).1 >> shift;
    raise(to_form(a), to_form(1), e, |x, y| {
        let (low, high) = wide(x, y);
        let (r, negative) = high.overflowing_sub(wide(low.wrapping_mul(inverse), m).1);
        r.wrapping_add(select_unpredictable(negative, m, 0))
    })
}

/// `x * y` as `(low, high)`.
#[inline(always)]
fn wide(x: u128, y: u128) -> (u128, u128) {
    let ((x0, x1), (y0, y1)) = (split(x), split(y));
    let times = |a: Limb, b: Limb| u128::from(a) * u128::from(b);
    let (r0, carry) = split(times(x0, y0));
    let (middle, first) = split(times(x0, y1) + u128::from(carry));
    let (r1, second) = split(times(x1, y0) + u128::from(middle));
    (join(r0, r1), times(x1, y1) + u128::from(first) + u128::from(second))
}

/// `x^e` in plain form, where `x` and `one` are in the form that `mul` keeps.
#[inline(always)]
fn raise<T: Copy + From<u8>>(mut x: T, one: T, e: &[Limb], mul: impl Fn(T, T) -> T) -> T {
    // A factor in plain form makes the product plain, and b₁ is a factor just once.
    let mut buckets = [one, T::from(1), one, one];
    for i in 0..bit_len(e).div_ceil(2) {
        let square = mul(x, x);
        let fourth = mul(square, square);
        let bucket = &mut buckets[(e[(i / 32) as usize] >> (i % 32 * 2) & 3) as usize];
        (*bucket, x) = (mul(*bucket, x), fourth);
    }
    let [_, b1, b2, b3] = buckets;
    let twice = mul(b2, b3);
    mul(mul(b1, b3), mul(twice, twice))
}
