//! The square root of a long number: [`karatsuba`]'s steps, at three quarters of their cost.
//!
//! A step divides by the root S of the top half, in two blocks. The inverse for that is one of
//! Newton's steps from the inverse that S itself was found with, since the top limbs of a root never
//! change. The division leaves no remainder, and may fall short by one. So the new root is within
//! one, and its remainder is a [`MulMod`].

use super::karatsuba;
use crate::mpn::div::barrett::Barrett;
use crate::mpn::div::{Normalized, inverse};
use crate::mpn::linear::inspect::cmp;
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::mul::CacheLimit;
use crate::mpn::mul::mulmod::MulMod;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// Whether a root of `n` limbs is long enough for this method.
#[inline(always)]
pub(super) fn suits(backend: Backend, n: usize) -> bool {
    n >= backend.table().division.sqrt_newton
}

/// The precision of the last inverse, in limbs. For `n >= 12`, each step's is less than S has.
fn precision(n: usize) -> usize {
    n / 4 + 2
}

/// The plan for the division in a step to `n` limbs, with an inverse of `k`.
fn division(backend: Backend, n: usize, k: usize) -> Barrett {
    Barrett::with_block(backend, k - 1, n - n / 2, CacheLimit::for_operand(backend, 2 * n).halved())
}

/// The plan for the remainder of a root of `n` limbs.
fn square(backend: Backend, n: usize) -> MulMod {
    MulMod::once(backend, n + 1, CacheLimit::for_operand(backend, 2 * n))
}

/// Scratch for a root of exactly `n` limbs.
pub(super) fn scratch_len(backend: Backend, n: usize) -> usize {
    precision(n) + 1 + step_scratch_len(backend, n, precision(n))
}

/// [`karatsuba::sqrtrem`], for a length that [`suits`].
pub(super) fn sqrtrem(
    backend: Backend,
    s: &mut [Limb],
    u: &mut [Limb],
    scratch: &mut [Limb],
) -> Result<Limb, Error> {
    let (x, scratch) = scratch.split_at_mut(precision(s.len()) + 1);
    with_inverse(backend, s, u, x, scratch)
}

/// Scratch for [`with_inverse`] with exactly `n` limbs and an inverse of `k`.
fn step_scratch_len(backend: Backend, n: usize, k: usize) -> usize {
    if !suits(backend, n) {
        return karatsuba::scratch_len(backend, n).max(inverse::scratch_len(backend, k));
    }
    let h = n - n / 2;
    let plan = division(backend, n, k);
    2 * n
        + 1
        + step_scratch_len(backend, h, inverse::half(k))
            .max(inverse::refine_scratch_len(backend, k))
            .max(plan.tables_len() + plan.scratch_len(backend))
            .max(square(backend, n).square_scratch_len(backend))
}

/// [`sqrtrem`] that also sets `x` to the inverse of the root.
fn with_inverse(
    backend: Backend,
    s: &mut [Limb],
    u: &mut [Limb],
    x: &mut [Limb],
    mut scratch: &mut [Limb],
) -> Result<Limb, Error> {
    let (n, k) = (s.len(), x.len() - 1);
    if !suits(backend, n) {
        let top = karatsuba::sqrtrem(backend, s, u, scratch)?;
        inverse::invert(backend, x, Normalized::new(s), scratch)?;
        return Ok(top);
    }
    let a = take(&mut scratch, 2 * n + 1);
    a[..2 * n].copy_from_slice(u);

    let l = n / 2;
    let (q, high) = s.split_at_mut(l);
    let top =
        with_inverse(backend, high, &mut u[2 * l..], &mut x[k - inverse::half(k)..], scratch)?;
    let (numerator, divisor) = (&mut u[l..l + n], Normalized::new(high));
    inverse::refine(backend, x, divisor, scratch)?;
    karatsuba::halve(backend, numerator, top);
    if cmp(&numerator[l..], high).is_lt() {
        let plan = division(backend, n, k);
        let (tables, scratch) = scratch.split_at_mut(plan.tables_len());
        tables[..=k].copy_from_slice(x);
        plan.transform(backend, tables, high)?;
        plan.divide(backend, q, numerator, divisor, tables, false, scratch)?;
    } else {
        q.fill(Limb::MAX);
    }
    correct(backend, s, &mut u[..n], a, scratch)
}

/// Corrects `s`, which is within one of the root of `a`. Sets `r` to the remainder, and returns its
/// bit above that. The top limb of `a` is spare.
fn correct(
    backend: Backend,
    s: &mut [Limb],
    r: &mut [Limb],
    a: &mut [Limb],
    scratch: &mut [Limb],
) -> Result<Limb, Error> {
    // This many times B^n keeps the remainder above 0.
    const BIAS: Limb = 2;
    let n = s.len();
    a[2 * n] = backend.add_1_assign(&mut a[n..2 * n], BIAS);
    square(backend, n).submul(backend, a, s, (s, &[]), scratch)?;
    r.copy_from_slice(&a[..n]);
    let Some(top) = a[n].checked_sub(BIAS) else {
        return Ok(a[n] + karatsuba::step_down(backend, s, r) - BIAS);
    };

    let twice = &mut scratch[..=n];
    (a[n], twice[n]) = (top, backend.lshift(&mut twice[..n], s, 1));
    if cmp(&a[..=n], twice).is_le() {
        return Ok(top);
    }
    twice[0] |= 1;
    assert_no_carry(backend.add_1_assign(s, 1));
    Ok(top - twice[n] - backend.sub_n_assign(r, &twice[..n]))
}
