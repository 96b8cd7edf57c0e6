//! The square root alone, whose last step needs no square and only an estimate of a quotient.
//!
//! Let S and R be the root and the remainder of all but the low 2l limbs, which are a0, and let the real
//! root be S·B^l + y. Then 2S·B^l·y + y² = R·B^(2l) + a0. If S has l + 2 limbs or more, y² moves y by
//! less than 1/(2B). So one division gives y with a limb of fraction, which is within 2 units. Only
//! where that is next to a whole number, as for a perfect square, is the root squared.

use crate::mpn::div::quotient::try_estimate;
use crate::mpn::linear::inspect::cmp;
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::work;
use crate::runtime::control::expect;
use crate::runtime::memory::{Stack, with_scratch};
use crate::{Backend, Error, Limb};

/// Up to this many limbs, the remainder is found too, in a small frame.
const SHORT: usize = 16;

/// Sets `s` to the root of `a`, which has no high zero limb, and returns whether it is exact.
#[inline(always)]
pub(crate) fn sqrt(backend: Backend, s: &mut [Limb], a: &[Limb]) -> Result<bool, Error> {
    if a.len() <= SHORT {
        Ok(backend.sqrtrem(s, Stack::<SHORT>::new().limbs(a.len()), a)? == 0)
    } else if s.len() >= backend.table().division.sqrt_alone {
        let _task = expect(work::square_root(a.len()));
        with_scratch(a.len() + s.len(), |scratch| by_estimate(backend, s, a, scratch))?
    } else {
        Ok(with_scratch(a.len(), |rest| backend.sqrtrem(s, rest, a))?? == 0)
    }
}

/// For a root of at least 4 limbs, with scratch as long as `a` and `s` together.
#[inline(never)]
fn by_estimate(
    backend: Backend,
    s: &mut [Limb],
    a: &[Limb],
    scratch: &mut [Limb],
) -> Result<bool, Error> {
    let (n, l) = (s.len(), s.len() / 2 - 1);
    let (q, numerator) = scratch.split_at_mut(l + 2);
    let (low, high) = s.split_at_mut(l);
    numerator[..=l].copy_from_slice(&a[l - 1..2 * l]);
    let len = backend.sqrtrem(high, &mut numerator[l + 1..], &a[2 * l..])?;
    // R is at most 2S, so half of it is no longer than S.
    numerator[l + 1 + len..n + 2].fill(0);
    let _odd = backend.rshift_assign(&mut numerator[..n + 2], 1);
    try_estimate(backend, q, &numerator[..=n], high)?;
    if q[l + 1] != 0 {
        // The estimate has passed B^l, which y is below.
        low.fill(Limb::MAX);
        return Ok(false);
    }
    low.copy_from_slice(&q[1..=l]);
    if q[0] >= 2 {
        return Ok(false);
    }
    let square = &mut scratch[..2 * n];
    backend.sqr(square, s)?;
    let order = cmp(square, a);
    assert_no_carry(backend.sub_1_assign(s, order.is_gt().into()));
    Ok(order.is_eq())
}
