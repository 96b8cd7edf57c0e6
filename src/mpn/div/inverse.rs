//! The inverse of a divisor, by Newton's iteration.
//!
//! Read a normalized d as a fraction δ in [1/2, 1). Its *inverse to k places* is a number x of
//! k + 1 limbs with 0 < B^k/δ − x < 4. Only the top t ≤ k + 1 limbs of d are used, which raises
//! B^k/δ by less than 4/B.
//!
//! Let y be the inverse to h places, with 2h > k. Then e = B^(t+h) − y·d lies between 0 and 4d, so
//! a [`MulMod`] finds it. With ε = e/B^(t+h),
//!
//!   B^k/δ = y·B^(k−h)·(1 + ε + ε² + …).
//!
//! The terms from ε² on are below 32/B, and the limbs of e under its top k − h + 2 count for less
//! than 2/B. Rounding loses less than 2, and 1 is taken off to stay below.
//!
//! The first inverse comes from a division, which may itself be Barrett's with a shorter inverse. So
//! this module, `quotient` and `barrett` call one another.

use super::quotient::approximate;
use super::{Normalized, recursive};
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::mul::CacheLimit;
use crate::mpn::mul::mulmod::MulMod;
use crate::mpn::mul::truncated::{mul_high, truncated_scratch_len};
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// The places of the inverse that a step to `k >= 3` places starts from.
pub(crate) fn half(k: usize) -> usize {
    k / 2 + 1
}

/// The products by y in a step to `k` places. Only the first of the two wraps around.
fn products(backend: Backend, k: usize) -> MulMod {
    MulMod::cached(backend, k + 3, CacheLimit::Unlimited)
}

/// Scratch for [`invert`] to exactly `k` places.
pub(crate) fn scratch_len(backend: Backend, k: usize) -> usize {
    if k < backend.table().division.inverse_newton {
        return 3 * k + 5 + recursive::scratch_len(backend, k + 2, k + 1);
    }
    refine_scratch_len(backend, k).max(scratch_len(backend, half(k)))
}

/// Sets `x` to the inverse of `d` to `x.len() - 1` places, which are 1 or more.
pub(crate) fn invert(
    backend: Backend,
    x: &mut [Limb],
    d: Normalized,
    mut scratch: &mut [Limb],
) -> Result<(), Error> {
    let k = x.len() - 1;
    if k >= backend.table().division.inverse_newton {
        invert(backend, &mut x[k - half(k)..], d, scratch)?;
        return refine(backend, x, d, scratch);
    }
    let d = d.top(k + 1);
    // One limb of fraction takes up the error of a quotient with no remainder.
    let (q, u) = (take(&mut scratch, k + 2), take(&mut scratch, k + 2 + d.len()));
    u.fill(Limb::MAX);
    u[k + 1 + d.len()] = 0;
    approximate(backend, q, u, d, scratch)?;
    x.copy_from_slice(&q[1..]);
    assert_no_carry(backend.sub_1_assign(x, 1));
    Ok(())
}

/// Scratch for [`refine`] to exactly `k` places.
pub(crate) fn refine_scratch_len(backend: Backend, k: usize) -> usize {
    let by_y = products(backend, k);
    let high =
        if by_y.transform_len() == 0 { truncated_scratch_len(backend, half(k) + 2) } else { 0 };
    by_y.transform_len() + k + half(k) + 2 + by_y.scratch_len(backend, k + 1).max(by_y.len() + high)
}

/// [`invert`] in one step, where the top of `x` is already the inverse to [`half`] the places.
pub(crate) fn refine(
    backend: Backend,
    x: &mut [Limb],
    d: Normalized,
    mut scratch: &mut [Limb],
) -> Result<(), Error> {
    let k = x.len() - 1;
    let d = d.top(k + 1);
    let (t, h) = (d.len(), half(k));
    let (below, y) = x.split_at_mut(k - h);

    let by_y = products(backend, k);
    let (cached, e) = (take(&mut scratch, by_y.transform_len()), take(&mut scratch, t + h + 1));
    by_y.prepare(backend, cached, y)?;
    e.fill(0);
    e[t + h] = 1;
    by_y.submul(backend, e, d.limbs, (y, cached), scratch)?;

    let len = k - h + 2;
    let e = &e[(t + 1).saturating_sub(len)..=t];
    let (product, start) = (take(&mut scratch, by_y.len()), e.len() + y.len() - len);
    if cached.is_empty() {
        mul_high(backend, &mut product[start..][..len], e, y, scratch)?;
    } else {
        by_y.mul(backend, product, e, (y, cached), scratch)?;
    }
    let (low, high) = product[start..][..len].split_at(k - h);
    below.copy_from_slice(low);
    assert_no_carry(backend.add_assign(y, high));
    assert_no_carry(backend.sub_1_assign(x, 1));
    Ok(())
}
