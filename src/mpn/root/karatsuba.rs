//! Zimmermann's *Karatsuba square root*.
//!
//! Let S and R be the root and the remainder of all but the low 2l limbs, which are a1·B^l + a0,
//! where S has l limbs or more. If R·B^l + a1 = q·2S + U, then the root is S·B^l + q and the
//! remainder U·B^l + a0 − q², unless that is negative and the root is one less.

use super::schoolbook;
use crate::limb::BITS;
use crate::mpn::div::{Normalized, divide, divide_scratch_len};
use crate::mpn::linear::inspect::cmp;
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::mul::{self, sqr};
use crate::{Backend, Error, Limb};

/// Scratch for a root of at most `n` limbs.
#[inline]
pub(super) fn scratch_len(backend: Backend, n: usize) -> usize {
    if n < backend.table().division.sqrt_karatsuba {
        return n;
    }
    let l = n / 2;
    (n + mul::scratch_len(backend, l, l)).max(divide_scratch_len(backend, l, n - l))
}

/// Sets `s` to the root of `u`, which is twice as long and has one of its top two bits set. Leaves
/// the remainder in the low half of `u`, and returns its bit above that.
pub(super) fn sqrtrem(
    backend: Backend,
    s: &mut [Limb],
    u: &mut [Limb],
    scratch: &mut [Limb],
) -> Result<Limb, Error> {
    let n = s.len();
    if n < backend.table().division.sqrt_karatsuba {
        return Ok(schoolbook::sqrtrem(backend, s, u, scratch));
    }
    let l = n / 2;
    let (q, high) = s.split_at_mut(l);
    let top = sqrtrem(backend, high, &mut u[2 * l..], scratch)?;

    let numerator = &mut u[l..l + n];
    let odd = halve(backend, numerator, top);
    let mut top = 0;
    if cmp(&numerator[l..], high).is_lt() {
        divide(backend, q, numerator, Normalized::new(high), scratch)?;
    } else {
        // R is 2S, so q would be B^l, which is too large. One less leaves S more.
        q.fill(Limb::MAX);
        numerator[l..].fill(0);
        top = backend.add_n_assign(&mut numerator[..n - l], high);
    }
    top = 2 * top + backend.lshift_assign(&mut u[l..n], 1);
    u[l] |= odd;

    let (r, (square, scratch)) = (&mut u[..n], scratch.split_at_mut(2 * l));
    sqr(backend, square, q, scratch)?;
    let borrow = backend.sub_assign(r, square);
    if borrow > top {
        top += step_down(backend, s, r);
    }
    Ok(top - borrow)
}

/// Halves a numerator with the bit `top` above it, and returns the bit that drops out. That leaves
/// S as the divisor, whose top bit is set.
#[inline(always)]
pub(super) fn halve(backend: Backend, numerator: &mut [Limb], top: Limb) -> Limb {
    let odd = backend.rshift_assign(numerator, 1) >> (BITS - 1);
    numerator[numerator.len() - 1] |= top << (BITS - 1);
    odd
}

/// Takes 1 from the root `s`, and raises its remainder `r` to match. Returns the carry.
#[inline(always)]
pub(super) fn step_down(backend: Backend, s: &mut [Limb], r: &mut [Limb]) -> Limb {
    assert_no_carry(backend.sub_1_assign(s, 1));
    backend.add_1_assign(r, 1) + backend.addmul_1(r, s, 2)
}
