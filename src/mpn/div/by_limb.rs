//! Division by one limb.
//!
//! A 2-by-1 step needs the remainder of the one before, so a chain of them runs at the latency of two
//! products and their corrections. Long numbers keep an unreduced remainder of two limbs instead.
//! For a normalized d with reciprocal v, B² = (B + v)·d + m with m ≤ d, so
//!
//!   u1·B² + u0·B + a = u1·(B + v)·d + (u1·m + u0·B + a).
//!
//! The last term is the next (u1, u0), less d·B if it overflows. It is never reduced below d, and
//! only one product lies between two steps. The quotient is summed on the side.

use core::hint::select_unpredictable;

use crate::backend::kernels::check_len;
use crate::limb::reciprocal::{Reciprocal, div_wide};
use crate::limb::{Native, Wide, join, split, unlikely};
use crate::mpn::linear::sum::assert_no_carry;
use crate::{Backend, Error, Limb};

/// Any divisor of one limb but 0, ready for repeated use.
#[derive(Clone, Copy)]
pub(crate) struct LimbDivisor {
    /// The bits by which the divisor was shifted left to normalize it.
    pub(crate) shift: u32,
    pub(crate) reciprocal: Reciprocal,
}

impl LimbDivisor {
    #[inline(always)]
    pub(crate) fn new(x: Limb) -> Self {
        let shift = x.leading_zeros();
        Self { shift, reciprocal: Reciprocal::new(x << shift) }
    }

    /// Sets `q`, which is as long as `a`, to the quotient, and returns the remainder.
    #[inline]
    pub(crate) fn divrem(self, backend: Backend, q: &mut [Limb], a: &[Limb]) -> Limb {
        let top = backend.lshift(q, a, self.shift);
        divide_normalized(backend, q, top, self.reciprocal) >> self.shift
    }

    /// Replaces `a` by the quotient, and returns the remainder.
    #[inline]
    pub(crate) fn divrem_assign(self, backend: Backend, a: &mut [Limb]) -> Limb {
        let top = backend.lshift_assign(a, self.shift);
        divide_normalized(backend, a, top, self.reciprocal) >> self.shift
    }
}

/// Divides `u`, with the limb `top < d` above it, in place. Returns the remainder.
#[inline]
fn divide_normalized(backend: Backend, u: &mut [Limb], top: Limb, reciprocal: Reciprocal) -> Limb {
    let (n, d) = (u.len(), reciprocal.d);
    if n < 4 {
        let mut r = top;
        for limb in u.iter_mut().rev() {
            (*limb, r) = reciprocal.divrem(*limb, r);
        }
        return r;
    }

    let (mut state, _zero) = unreduced_step([u[n - 1], top, 0, 0], u[n - 2], reciprocal, || ());
    if let Some(kernel) = backend.limb_division(u.len()) {
        kernel.run(u, &mut state, reciprocal);
    } else {
        for j in (0..n - 2).rev() {
            (state, u[j + 2]) = unreduced_step(state, u[j], reciprocal, || {
                assert_no_carry(backend.add_1_assign(&mut u[j + 3..], 1));
            });
        }
    }

    let [u0, u1, low, high] = state;
    let above = u1 >= d;
    let (last, r) = reciprocal.divrem(u0, select_unpredictable(above, u1.wrapping_sub(d), u1));
    let (low, carry) = join(low, high).overflowing_add(join(last, above.into()));
    (u[0], u[1]) = split(low);
    assert_no_carry(backend.add_1_assign(&mut u[2..], carry.into()));
    r
}

/// The step that takes in `limb`, of place j. The state ends in the quotient so far at the places
/// j + 1 and j + 2. Returns the next state and the limb of place j + 2, and may `carry` above that.
#[inline(always)]
fn unreduced_step(
    [u0, u1, low, high]: [Limb; 4],
    limb: Limb,
    reciprocal: Reciprocal,
    carry: impl FnOnce(),
) -> ([Limb; 4], Limb) {
    let (next, overflow) = next_remainder([u0, u1], limb, reciprocal);
    let (lowest, middle) = Native::mul(u1, reciprocal.v);
    let added = u128::from(middle) + u128::from(u1) + u128::from(overflow);
    let (pending, carries) = join(low, high).overflowing_add(added);
    if carries {
        unlikely();
        carry();
    }
    let (low, high) = split(pending);
    ([next[0], next[1], lowest, low], high)
}

/// The unreduced remainder (u0, u1) after it takes in `limb`, and whether it overflowed.
#[inline(always)]
pub(super) fn next_remainder(
    [u0, u1]: [Limb; 2],
    limb: Limb,
    Reciprocal { d, v }: Reciprocal,
) -> ([Limb; 2], bool) {
    let m = v.wrapping_mul(d).wrapping_neg();
    let (sum, overflow) = join(limb, u0).overflowing_add(u128::from(u1) * u128::from(m));
    let (u0, u1) = split(sum);
    ([u0, select_unpredictable(overflow, u1.wrapping_sub(d), u1)], overflow)
}

/// Whether `len` limbs are too few to pay for a reciprocal.
#[inline(always)]
pub(super) fn is_short(backend: Backend, len: usize) -> bool {
    len < if cfg!(unoptimized) { 32 } else { backend.table().division.div_1_reciprocal }
}

/// Whether the CPU's division instruction is the fastest way to divide `len` limbs by `x`.
#[inline(always)]
fn suits_instruction(backend: Backend, len: usize, x: Limb) -> bool {
    is_short(backend, len) && (len < 3 || x & (x - 1) != 0)
}

/// One step by the CPU's division instruction, which the top limb often does not need.
#[inline(always)]
pub(super) fn step(limb: Limb, r: Limb, x: Limb) -> (Limb, Limb) {
    if r == 0 && limb < x { (0, limb) } else { div_wide(limb, r, x) }
}

#[inline(always)]
#[track_caller]
pub(crate) fn divrem(backend: Backend, q: &mut [Limb], a: &[Limb], x: Limb) -> Result<Limb, Error> {
    check_len("q", q.len(), a.len());
    if x == 0 {
        return Err(Error::DivideByZero);
    }
    if !suits_instruction(backend, a.len(), x) {
        return Ok(long(backend, q, Some(a), x));
    }
    let mut r = 0;
    repeat!(i in 0..a.len() => (q[a.len() - 1 - i], r) = step(a[a.len() - 1 - i], r, x));
    Ok(r)
}

#[inline(always)]
pub(crate) fn divrem_assign(backend: Backend, a: &mut [Limb], x: Limb) -> Result<Limb, Error> {
    if x == 0 {
        return Err(Error::DivideByZero);
    }
    if !suits_instruction(backend, a.len(), x) {
        return Ok(long(backend, a, None, x));
    }
    let mut r = 0;
    repeat!(i in 0..a.len() => (a[a.len() - 1 - i], r) = step(a[a.len() - 1 - i], r, x));
    Ok(r)
}

/// Divides `a`, or `q` itself if there is no `a`. It stands apart so that short numbers need no stack
/// frame.
#[inline(never)]
fn long(backend: Backend, q: &mut [Limb], a: Option<&[Limb]>, x: Limb) -> Limb {
    if x.is_power_of_two() {
        let rest = a.unwrap_or(q).first().map_or(0, |low| low & (x - 1));
        let _same_bits = match a {
            Some(a) => backend.rshift(q, a, x.trailing_zeros()),
            None => backend.rshift_assign(q, x.trailing_zeros()),
        };
        return rest;
    }
    let divisor = LimbDivisor::new(x);
    match a {
        Some(a) => divisor.divrem(backend, q, a),
        None => divisor.divrem_assign(backend, q),
    }
}
