//! The kernels of the gcd in safe Rust.

#![forbid(unsafe_code)]

use crate::backend::table::{Double, Small};
use crate::limb::{Limb, Wide, join, split};

/// See [`gcd::mul_2x2`](crate::backend::gcd::mul_2x2).
#[inline(always)]
pub(super) fn mul_2x2<W: Wide>(
    x: &mut [Limb],
    y: &mut [Limb],
    matrix: &Small,
    mut carries: [Limb; 2],
) -> [Limb; 2] {
    let wide = |a: Limb, b: Limb| {
        let (low, high) = W::mul(a, b);
        join(low, high)
    };
    for (x, y) in x.iter_mut().zip(y) {
        let sums = matrix.map(|[p, q]| wide(p, *x) + wide(q, *y));
        (*x, carries[0]) = split(sums[0] + u128::from(carries[0]));
        (*y, carries[1]) = split(sums[1] + u128::from(carries[1]));
    }
    carries
}

/// Stein's method: the larger number is replaced by the difference, without its low zero bits.
pub(super) extern "C" fn odd_gcd(a0: Limb, a1: Limb, b0: Limb, b1: Limb) -> Double {
    let (mut a, mut b) = (join(a0, a1), join(b0, b1));
    while split(a | b).1 != 0 {
        if a == b {
            return Double(split(a).0, split(a).1);
        }
        (a, b) = (a.abs_diff(b) >> (a ^ b).trailing_zeros(), a.min(b));
    }
    let (mut a, mut b) = (split(a).0, split(b).0);
    while a != b {
        (a, b) = (a.abs_diff(b) >> (a ^ b).trailing_zeros(), a.min(b));
    }
    Double(a, 0)
}
