//! The schoolbook product and square in safe Rust.

#![forbid(unsafe_code)]

use super::linear::{addmul_or_submul, mul_1, step};
use crate::limb::{BITS, Limb, Wide};

/// `r = a * b`, for a `b` that is not empty.
#[inline(always)]
pub(super) fn mul<W: Wide>(r: &mut [Limb], a: &[Limb], b: &[Limb]) {
    let n = a.len();
    r[n] = mul_1::<W>(&mut r[..n], a, b[0]);
    for (i, &x) in b.iter().enumerate().skip(1) {
        r[i + n] = addmul_or_submul::<W, false>(&mut r[i..][..n], a, x);
    }
}

/// `r = a * a`: the products `a[i] * a[j]` with `i < j` once, then doubled, plus the diagonal.
#[inline(always)]
pub(super) fn sqr<W: Wide>(r: &mut [Limb], a: &[Limb]) {
    let n = a.len();
    (r[0], r[2 * n - 1]) = (0, 0);
    r[n] = mul_1::<W>(&mut r[1..n], &a[1..], a[0]);
    for i in 1..n - 1 {
        let above = &a[i + 1..];
        r[i + n] = addmul_or_submul::<W, false>(&mut r[2 * i + 1..][..above.len()], above, a[i]);
    }

    let (mut spill, mut carry) = (0, false);
    for (pair, &x) in r.as_chunks_mut::<2>().0.iter_mut().zip(a) {
        let [low, high] = *pair;
        let square = W::mul(x, x);
        (pair[0], carry) = step::<false>((low << 1) | spill, square.0, carry);
        (pair[1], carry) = step::<false>((high << 1) | (low >> (BITS - 1)), square.1, carry);
        spill = high >> (BITS - 1);
    }
}
