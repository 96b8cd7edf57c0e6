//! Square root with remainder: the shift that the algorithms need, and the way back.
//!
//! If a·4^k has the root S = s·2^k + t and the remainder R, then s is the root of a, and its
//! remainder r has r·4^k + t² = R + 2t·S, with t² < 4^k.

use super::{karatsuba, newton, short};
use crate::backend::kernels::{check_len, check_min_len};
use crate::limb::{BITS, checked_len, join, split};
use crate::mpn::linear::inspect::normalized;
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::work;
use crate::runtime::control::expect;
use crate::runtime::memory::{Stack, with_scratch};
use crate::{Backend, Error, Limb};

/// Up to this much scratch comes from a small frame of its own.
const SHORT_SCRATCH: usize = 96;

/// The body of [`mpn::sqrtrem`](crate::mpn::sqrtrem).
#[inline(always)]
#[track_caller]
pub(crate) fn try_sqrtrem(
    backend: Backend,
    s: &mut [Limb],
    r: &mut [Limb],
    a: &[Limb],
) -> Result<usize, Error> {
    check_len("s", s.len(), a.len().div_ceil(2));
    check_min_len("r", r.len(), a.len());
    match *a {
        [low] => Ok(short(s, r, low.into())),
        [low, high] => Ok(short(s, r, join(low, high))),
        [] | [.., 0] => padded(backend, s, r, a),
        [_, _, _] | [_, _, _, _] => Ok(medium(s, r, a)),
        _ => long(backend, s, &mut r[..a.len()], a),
    }
}

/// The root of an `a` that is empty, or has high zero limbs.
#[inline(never)]
fn padded(backend: Backend, s: &mut [Limb], r: &mut [Limb], a: &[Limb]) -> Result<usize, Error> {
    let a = normalized(a);
    let (s, zeros) = s.split_at_mut(a.len().div_ceil(2));
    zeros.fill(0);
    if a.is_empty() { Ok(0) } else { try_sqrtrem(backend, s, r, a) }
}

/// The root of an `a` of three or four limbs. Returns the length of the remainder.
#[inline(never)]
fn medium(s: &mut [Limb], r: &mut [Limb], a: &[Limb]) -> usize {
    let (root, rest) = short::of_four_limbs([a[0], a[1], a[2], a.get(3).copied().unwrap_or(0)]);
    (s[0], s[1]) = split(root);
    (r[0], r[1], r[2]) = rest.into();
    if rest[1] | rest[2] == 0 { (rest[0] != 0).into() } else { 2 + rest[2] as usize }
}

/// The root of an `a` of one or two limbs. Returns the length of the remainder.
#[inline(always)]
pub(crate) fn short(s: &mut [Limb], r: &mut [Limb], a: u128) -> usize {
    let (root, rest) = short::sqrtrem(a);
    let (low, high) = split(rest);
    (s[0], r[0]) = (root, low);
    if let Some(second) = r.get_mut(1) {
        *second = high;
    }
    if high == 0 { (low != 0).into() } else { 2 }
}

#[inline(never)]
fn long(backend: Backend, s: &mut [Limb], r: &mut [Limb], a: &[Limb]) -> Result<usize, Error> {
    let n = s.len();
    // With an even length, `r` has the capacity for the shifted number.
    let own = if checked_len(a.len())? % 2 == 0 { 0 } else { 2 * n };
    if newton::suits(backend, n) {
        let _task = expect(work::square_root(a.len()));
        let len = own + newton::scratch_len(backend, n);
        return with_scratch(len, |scratch| shifted(backend, s, r, a, scratch, newton::sqrtrem))?;
    }
    let len = own + karatsuba::scratch_len(backend, n);
    let mut run = |scratch: &mut [Limb]| shifted(backend, s, r, a, scratch, karatsuba::sqrtrem);
    if len <= SHORT_SCRATCH {
        return run(Stack::<SHORT_SCRATCH>::new().limbs(len));
    }
    with_scratch(len, run)?
}

/// Normalizes `a`, takes its root by `sqrtrem` and shifts back. Returns the length of the remainder.
#[inline(always)]
fn shifted(
    backend: Backend,
    s: &mut [Limb],
    r: &mut [Limb],
    a: &[Limb],
    scratch: &mut [Limb],
    sqrtrem: impl Fn(Backend, &mut [Limb], &mut [Limb], &mut [Limb]) -> Result<Limb, Error>,
) -> Result<usize, Error> {
    let (n, odd) = (s.len(), a.len() % 2);
    let bits = a[a.len() - 1].leading_zeros() & !1;
    let (own, scratch) = scratch.split_at_mut(odd * 2 * n);
    let u = if odd == 0 { &mut *r } else { &mut *own };
    u[0] = 0;
    assert_no_carry(backend.lshift(&mut u[odd..], a, bits));
    u[n] = sqrtrem(backend, s, u, scratch)?;

    let k = (bits + odd as u32 * BITS) / 2;
    if k > 0 {
        let t = s[0] & ((1 << k) - 1);
        u[n] += backend.addmul_1(&mut u[..n], s, 2 * t);
        let _t = backend.rshift_assign(s, k);
        let _t_squared = if odd == 0 {
            backend.rshift_assign(&mut r[..=n], bits)
        } else {
            backend.rshift(&mut r[..n], &own[1..=n], bits)
        };
    }
    Ok(normalized(&r[..=n - odd]).len())
}
