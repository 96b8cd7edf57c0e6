//! The inverse of a divisor, by Newton's iteration.
//!
//! Read a normalized d as a fraction δ in [1/2, 1). Its *inverse to k places* is a number x of
//! k + 1 limbs with 0 < B^k/δ − x < 4. Only the top t ≤ k + 1 limbs of d are used, which raises
//! B^k/δ by less than 4/B.
//!
//! Let y be the inverse to h places, with 2h > k. Then e = B^(t+h) − y·d lies between 0 and 4d, so
//! a product modulo B^m − 1 with m > t gives it. With ε = e/B^(t+h),
//!
//!   B^k/δ = y·B^(k−h)·(1 + ε + ε² + …).
//!
//! The terms from ε² on are below 32/B, and the limbs of e under its top k − h + 2 count for less
//! than 2/B. Rounding loses less than 2, and 1 is taken off to stay below.

use super::{Normalized, divide, recursive};
use crate::backend::memory::take;
use crate::mpn::mul::half::{half_scratch_len, mul_high};
use crate::mpn::mul::reuse::Reuse;
use crate::mpn::sum::exact;
use crate::{Backend, Limb};

/// The places of the inverse that a step to `k >= 3` places starts from.
pub(crate) fn half(k: usize) -> usize {
    k / 2 + 1
}

/// The products by y in a step to `k` places. Only the first of the two wraps around.
fn products(backend: Backend, k: usize) -> Reuse {
    Reuse::wrapped(backend, k + 3, k + 1, half(k) + 1)
}

/// Scratch for [`invert`] to exactly `k` places.
pub(crate) fn scratch_len(backend: Backend, k: usize) -> usize {
    if k < backend.table().division.inverse_newton {
        return 2 * k + 2 + recursive::scratch_len(backend, k + 1, k + 1);
    }
    refine_scratch_len(backend, k).max(scratch_len(backend, half(k)))
}

/// Sets `x` to the inverse of `d` to `x.len() - 1` places, which are 1 or more.
pub(crate) fn invert(backend: Backend, x: &mut [Limb], d: Normalized, mut scratch: &mut [Limb]) {
    let k = x.len() - 1;
    if k >= backend.table().division.inverse_newton {
        invert(backend, &mut x[k - half(k)..], d, scratch);
        return refine(backend, x, d, scratch);
    }
    let d = d.top(k + 1);
    let u = take(&mut scratch, k + d.len() + 1);
    u.fill(Limb::MAX);
    u[k + d.len()] = 0;
    divide(backend, x, u, d, scratch);
    exact(backend.sub_1_assign(x, 1));
}

/// Scratch for [`refine`] to exactly `k` places.
pub(crate) fn refine_scratch_len(backend: Backend, k: usize) -> usize {
    let by_y = products(backend, k);
    let high = if by_y.image_len() == 0 { half_scratch_len(backend, half(k) + 2) } else { 0 };
    by_y.image_len() + 2 * by_y.product_len() + by_y.scratch_len(backend).max(high)
}

/// [`invert`] in one step, where the top of `x` is already the inverse to [`half`] the places.
pub(crate) fn refine(backend: Backend, x: &mut [Limb], d: Normalized, mut scratch: &mut [Limb]) {
    let k = x.len() - 1;
    let d = d.top(k + 1);
    let (t, h) = (d.len(), half(k));
    let (below, y) = x.split_at_mut(k - h);

    let by_y = products(backend, k);
    let m = by_y.product_len();
    let image = take(&mut scratch, by_y.image_len());
    let (e, product) = (take(&mut scratch, m), take(&mut scratch, m));
    by_y.prepare(backend, image, y);
    by_y.mul(backend, e, d.limbs, y, image, scratch);
    e.iter_mut().for_each(|limb| *limb = !*limb);
    let carry = backend.add_1_assign(&mut e[(t + h) % m..], 1);
    exact(backend.add_1_assign(e, carry));

    let len = k - h + 2;
    let e = &e[(t + 1).saturating_sub(len)..=t];
    let correction = &mut product[..e.len() + y.len()];
    let start = correction.len() - len;
    if image.is_empty() {
        mul_high(backend, &mut correction[start..], e, y, scratch);
    } else if e.iter().all(|&limb| limb == 0) {
        correction.fill(0); // A wrapped product may give zero in its other form.
    } else {
        by_y.mul(backend, product, e, y, image, scratch);
    }
    let (low, high) = product[start..][..len].split_at(k - h);
    below.copy_from_slice(low);
    exact(backend.add_assign(y, high));
    exact(backend.sub_1_assign(x, 1));
}
