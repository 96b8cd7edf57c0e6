//! The quotient alone.
//!
//! With no remainder to find, the limbs of the quotient that are still to come need only as many
//! limbs of the divisor, and one more. So the divisor is cut shorter as the quotient grows. Each cut
//! raises the result by at most 1, and Barrett's last block lowers it by at most 1.
//!
//! One limb of fraction is computed too. It shows that the limbs above it are right, unless it is
//! close to a whole number. A product then decides.

use super::barrett::Barrett;
use super::{Normalized, check, divide, divide_scratch_len, divrem_unchecked, window};
use crate::limb::BITS;
use crate::mpn::linear::inspect::{cmp, normalized};
use crate::mpn::linear::runs::low_zeros;
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::mul;
use crate::mpn::work;
use crate::runtime::memory::{Stack, take, with_scratch};
use crate::{Backend, Error, Limb};

/// A bound on the error of [`approximate`]: there are fewer cuts than this in any length.
pub(crate) const ERROR: Limb = 128;

/// Where the quotient depends on at most this many limbs of the divisor, a division with a remainder
/// is the faster. That remainder lies on the stack.
const MAX_REMAINDER_LIMBS: usize = 24;

/// Sets `q` to within [`ERROR`] of `u / d`, and destroys `u`. Otherwise as [`divide`].
pub(crate) fn approximate(
    backend: Backend,
    mut q: &mut [Limb],
    mut u: &mut [Limb],
    mut d: Normalized,
    mut scratch: &mut [Limb],
) -> Result<(), Error> {
    while !q.is_empty() {
        let k = q.len();
        let cut = d.len().saturating_sub(k + 1);
        (d, u) = (d.top(k + 1), &mut u[cut..]);
        let n = d.len();
        if !d.is_above(&u[k..]) {
            q.fill(Limb::MAX);
            return Ok(());
        }
        if let Some(plan) = Barrett::once(backend, k, n, scratch.len()) {
            let tables = take(&mut scratch, plan.tables_len());
            plan.prepare(backend, tables, d, scratch)?;
            return plan.divide(backend, q, u, d, tables, false, scratch);
        }
        let later = if n < backend.table().division.div_q_halving { 0 } else { k.min(n) / 2 };
        divide(backend, &mut q[later..], &mut u[later..], d, scratch)?;
        (q, u) = (&mut q[..later], &mut u[..later + n]);
    }
    Ok(())
}

/// Scratch for [`estimate`] with exactly these lengths.
fn estimate_scratch_len(backend: Backend, qn: usize, dn: usize) -> usize {
    let n = dn.min(qn + 2);
    2 * (qn + 1 + n) + divide_scratch_len(backend, qn + 1, n)
}

/// Sets `q` to `a / d`, for `d.len() >= 2`. If it returns true, `q` may be one more, though not where
/// `d` divides `a`.
fn estimate(
    backend: Backend,
    q: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
    mut scratch: &mut [Limb],
) -> Result<bool, Error> {
    let (k, n) = (q.len() + 1, d.len().min(q.len() + 2));
    let shift = d[d.len() - 1].leading_zeros();
    let (long, u, top) = (take(&mut scratch, k), take(&mut scratch, k + n), take(&mut scratch, n));
    shifted_top(backend, top, d, shift);
    u[k + n - 1] = shifted_top(backend, &mut u[..k + n - 1], a, shift);
    approximate(backend, long, u, Normalized::new(top), scratch)?;
    q.copy_from_slice(&long[1..]);
    Ok(add_margin(backend, q, long[0]))
}

/// Raises an estimate with this limb of `fraction` by the bound on its error, so that it is not too
/// small. Returns whether it may then be one too large.
fn add_margin(backend: Backend, q: &mut [Limb], fraction: Limb) -> bool {
    // Cutting the two operands adds 1 each.
    const MARGIN: Limb = ERROR + 2;
    let (fraction, carry) = fraction.overflowing_add(MARGIN);
    if carry && backend.add_1_assign(q, 1) != 0 {
        q.fill(Limb::MAX);
        return false;
    }
    fraction <= 2 * MARGIN
}

/// Sets `r` to the top limbs of `a << shift`, with zeros below if it is the longer. Returns the bits
/// shifted out.
pub(super) fn shifted_top(backend: Backend, r: &mut [Limb], a: &[Limb], shift: u32) -> Limb {
    let (zeros, r) = r.split_at_mut(r.len().saturating_sub(a.len()));
    let (below, a) = a.split_at(a.len() - r.len());
    zeros.fill(0);
    let spill = backend.lshift(r, a, shift);
    r[0] |= below.last().map_or(0, |next| next.unbounded_shr(BITS - shift));
    spill
}

/// `q = a / d`, with the lengths of [`mpn::divrem`](crate::mpn::divrem).
#[inline]
#[track_caller]
pub(crate) fn try_quotient(
    backend: Backend,
    q: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
) -> Result<(), Error> {
    if d.len() <= 2 {
        return try_estimate(backend, q, a, d).map(drop);
    }
    let _task = work::task(a.len(), || work::division(a.len(), d.len()));
    if try_estimate(backend, q, a, d)? {
        correct(backend, q, a, d)?;
    }
    Ok(())
}

/// [`try_quotient`], which also returns whether there is a remainder.
#[cfg(feature = "alloc")]
#[track_caller]
pub(crate) fn try_inexact(
    backend: Backend,
    q: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
) -> Result<bool, Error> {
    check(q, a, d)?;
    let zeros = low_zeros(d);
    let _task = work::task(a.len(), || work::division(a.len(), d.len()));
    Ok(match estimate_any(backend, q, &a[zeros..], &d[zeros..])? {
        Fraction::Zero => low_zeros(&a[..zeros]) < zeros,
        Fraction::NotZero => true,
        Fraction::Unknown => correct(backend, q, a, d)?,
    })
}

/// What an estimate shows of the fraction that is left.
enum Fraction {
    Zero,
    NotZero,
    /// It is next to a whole number, so the quotient may be one too large.
    Unknown,
}

/// Corrects a quotient that may be one too large, and returns whether there is a remainder.
#[inline(never)]
fn correct(backend: Backend, q: &mut [Limb], a: &[Limb], d: &[Limb]) -> Result<bool, Error> {
    let digits = normalized(q);
    let order = with_scratch(digits.len() + d.len(), |product| {
        mul::try_mul(backend, product, digits, d).map(|()| cmp(product, a))
    })??;
    assert_no_carry(backend.sub_1_assign(q, order.is_gt().into()));
    Ok(order.is_ne())
}

/// As [`try_quotient`], but if it returns true, `q` may be one too large.
#[inline]
#[track_caller]
pub(crate) fn try_estimate(
    backend: Backend,
    q: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
) -> Result<bool, Error> {
    check(q, a, d)?;
    let zeros = low_zeros(d);
    Ok(matches!(estimate_any(backend, q, &a[zeros..], &d[zeros..])?, Fraction::Unknown))
}

#[inline(always)]
fn estimate_any(
    backend: Backend,
    q: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
) -> Result<Fraction, Error> {
    if d.len() > 2 {
        return estimate_longer(backend, q, a, d);
    }
    let mut r = [0; 2];
    divrem_unchecked(backend, q, &mut r[..d.len()], a, d)?;
    Ok(if r == [0; 2] { Fraction::Zero } else { Fraction::NotZero })
}

/// It stands apart so that the shortest divisors need no large frame.
#[inline(never)]
fn estimate_longer(
    backend: Backend,
    q: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
) -> Result<Fraction, Error> {
    let top = d.len().min(q.len() + 2);
    let cut = d.len() - top;
    let is_near = if top <= MAX_REMAINDER_LIMBS {
        // The quotient of the top limbs is right unless their remainder is below it: see `by_top`.
        let mut r = Stack::<MAX_REMAINDER_LIMBS>::new();
        let r = r.limbs(top);
        divrem_unchecked(backend, q, r, &a[cut..], &d[cut..])?;
        if cut == 0 {
            return Ok(if low_zeros(r) == top { Fraction::Zero } else { Fraction::NotZero });
        }
        r[top - 1] | r[top - 2] == 0
    } else if let Some(plan) = window::plan(backend, a.len() - cut, top) {
        let fraction = window::divide(backend, &plan, q, None, &a[cut..], &d[cut..])?;
        add_margin(backend, q, fraction)
    } else {
        let len = estimate_scratch_len(backend, q.len(), d.len());
        with_scratch(len, |scratch| estimate(backend, q, a, d, scratch))??
    };
    Ok(if is_near { Fraction::Unknown } else { Fraction::NotZero })
}
