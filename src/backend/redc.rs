//! The kernels of Montgomery's product, a limb at a time. They run in constant time.

use super::Backend;
use super::built::part;
use super::kernels::{addmul_1, check_len};
use super::product::{mul_schoolbook, sqr_schoolbook};
use super::table::{Mul, Redc, SHORT, Sqr};
use crate::Limb;
use crate::limb::mask::Mask;
use crate::limb::reciprocal::limb_inverse;
use crate::limb::{join, split};
use crate::runtime::memory::Stack;

/// `r = a * b` on the scalar kernel. `a` is the longer.
#[inline(always)]
#[track_caller]
pub(crate) fn mul_scalar(backend: Backend, r: &mut [Limb], a: &[Limb], b: &[Limb]) {
    check_len("r", r.len(), a.len() + b.len());
    assert!(a.len() >= b.len());
    if b.is_empty() {
        return r.fill(0);
    }
    let kernel = part!(backend, kernels.scalar.0: Mul);
    // SAFETY: `a.len() >= b.len() >= 1`, and `r`, which is borrowed alone, has the length of the
    // product.
    unsafe { kernel(r.as_mut_ptr(), a.as_ptr(), a.len(), b.as_ptr(), b.len()) };
}

/// `r = a * a` on the scalar kernel.
#[inline(always)]
#[track_caller]
pub(crate) fn sqr_scalar(backend: Backend, r: &mut [Limb], a: &[Limb]) {
    check_len("r", r.len(), 2 * a.len());
    if !a.is_empty() {
        let kernel = part!(backend, kernels.scalar.1: Sqr);
        // SAFETY: `a` is not empty, and `r`, which is borrowed alone, has the length of the square.
        unsafe { kernel(r.as_mut_ptr(), a.as_ptr(), a.len()) };
    }
}

/// −1/m modulo B², for an odd `m`, by one Newton step from the inverse of its low limb.
#[inline]
pub(crate) fn negated_inverse(m: &[Limb]) -> [Limb; 2] {
    let (x, m) = (u128::from(limb_inverse(m[0])), join(m[0], m.get(1).copied().unwrap_or(0)));
    split(x.wrapping_mul(m.wrapping_mul(x).wrapping_sub(2))).into()
}

/// `r = t/B^n mod m`, where `m` has n limbs, `t` has 2n and is below m·B^n, and `inverse` is the
/// [`negated_inverse`] of `m`. It overwrites `t`.
#[inline(always)]
pub(crate) fn redc(
    backend: Backend,
    r: &mut [Limb],
    t: &mut [Limb],
    m: &[Limb],
    inverse: &[Limb; 2],
) {
    let n = m.len();
    check_len("r", r.len(), n);
    check_len("t", t.len(), 2 * n);
    match part!(backend, kernels.redc: Option<Redc>) {
        // SAFETY: `n >= 1`, and by the checks above `t` has `2n` limbs and `r` has `n`. Each is
        // borrowed alone.
        Some(kernel) if n > 0 => unsafe {
            kernel(t.as_mut_ptr(), m.as_ptr(), n, inverse, r.as_mut_ptr());
        },
        _ => by_rows(backend, r, t, m, inverse),
    }
}

/// Sets `x` to its product with `factor`, or with itself, divided by B^n modulo `m`. All have n limbs,
/// which is at most [`SHORT`].
#[inline(always)]
pub(crate) fn mul_redc(
    backend: Backend,
    x: &mut [Limb],
    factor: Option<&[Limb]>,
    m: &[Limb],
    inverse: &[Limb; 2],
) {
    let mut stack = Stack::<{ 2 * SHORT }>::new();
    let (x, t) = (&mut x[..m.len()], stack.limbs(2 * m.len()));
    match factor {
        Some(y) => mul_schoolbook(backend, t, x, &y[..m.len()]),
        None => sqr_schoolbook(backend, t, x),
    }
    redc(backend, x, t, m, inverse);
}

/// Adds to `t` the multiple of `m` that clears its low n limbs, where `inverse` is −1/m modulo B. Each row's
/// carry waits in the limb that the row cleared.
#[inline(always)]
pub(crate) fn add_multiples(backend: Backend, t: &mut [Limb], m: &[Limb], inverse: Limb) {
    for i in 0..m.len() {
        let q = t[i].wrapping_mul(inverse);
        t[i] = addmul_1(backend, &mut t[i..i + m.len()], m, q);
    }
}

fn by_rows(backend: Backend, r: &mut [Limb], t: &mut [Limb], m: &[Limb], inverse: &[Limb; 2]) {
    let n = m.len();
    add_multiples(backend, t, m, inverse[0]);
    let (carries, high) = t.split_at_mut(n);
    let (mut carry, mut borrow) = (0, 0);
    for ((r, high), (&below, &m)) in r.iter_mut().zip(&mut *high).zip(carries.iter().zip(m)) {
        (*high, carry) = split(u128::from(*high) + u128::from(below) + u128::from(carry));
        let difference = u128::from(*high).wrapping_sub(u128::from(m) + u128::from(borrow));
        (*r, borrow) = (split(difference).0, split(difference).1 & 1);
    }
    let was_below_m = Mask::if_bit(borrow & !carry);
    r.iter_mut().zip(high).for_each(|(r, high)| *r = was_below_m.select(*high, *r));
}
