//! The inner loops of division, where a backend has them in assembly. Unlike the other kernels they
//! branch on their data, to make corrections. Their twins in Rust are in `mpn::div`.

use super::Backend;
use crate::Limb;
use crate::limb::reciprocal::{Estimator, Reciprocal};

#[cfg(all(x86_vectors, asm_kernels))]
super::assembly::routines! {
    fold_limbs: fn(u: *mut Limb, n: usize, state: *mut [Limb; 4], m: Limb, v: Limb, d: Limb) -> ();
    divide_adx:
        fn(q: *mut Limb, u: *mut Limb, qn: usize, d: *const Limb, n: usize, v: *const u128) -> ();
    divide_short_adx:
        fn(q: *mut Limb, a: *const Limb, qn: usize, d: *const Limb, n: usize, r: *mut Limb) -> ();
}

/// The steps of division by one limb that read all but the top two limbs of `u`, on the state
/// `[u0, u1, pending, pending]`. Returns false, having done nothing, if there is no such kernel.
#[inline(always)]
pub(crate) fn fold(
    backend: Backend,
    u: &mut [Limb],
    state: &mut [Limb; 4],
    reciprocal: Reciprocal,
) -> bool {
    #[cfg(all(x86_vectors, asm_kernels))]
    if backend.has_adx() && u.len() > 2 {
        let Reciprocal { d, v } = reciprocal;
        let m = v.wrapping_mul(d).wrapping_neg();
        // SAFETY: the CPU has BMI2, there is a step, and `u` has two limbs more than there are steps.
        unsafe { fold_limbs(u.as_mut_ptr(), u.len() - 2, state, m, v, d) };
        return true;
    }
    let _ = (backend, u, state, reciprocal);
    false
}

/// Schoolbook division of `u`, which is as long as `q` and `d` together, by a normalized `d` that is
/// above its top. Returns false, having done nothing, if there is no kernel for these lengths.
#[inline(always)]
pub(crate) fn rows(
    backend: Backend,
    q: &mut [Limb],
    u: &mut [Limb],
    d: &[Limb],
    reciprocal: Estimator,
) -> bool {
    #[cfg(all(x86_vectors, asm_kernels))]
    if backend.has_adx() && (2..=128).contains(&d.len()) && !q.is_empty() {
        super::kernels::check_len("u", u.len(), q.len() + d.len());
        let (qn, n) = (q.len(), d.len());
        // SAFETY: the CPU has BMI2 and ADX, and the lengths are as the routine needs.
        unsafe { divide_adx(q.as_mut_ptr(), u.as_mut_ptr(), qn, d.as_ptr(), n, &reciprocal.0) };
        return true;
    }
    let _ = (backend, q, u, d, reciprocal);
    false
}

/// `q = a / d` and `r = a mod d`, with the lengths of [`mpn::divrem`](crate::mpn::divrem()).
/// Returns false, having done nothing, if there is no kernel for a divisor of this length.
#[inline(always)]
pub(crate) fn short(
    backend: Backend,
    q: &mut [Limb],
    r: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
) -> bool {
    #[cfg(all(x86_vectors, asm_kernels))]
    if (2..=16).contains(&d.len()) && backend.has_adx() {
        let (qn, n) = (q.len(), d.len());
        assert!(qn > 0 && a.len() == qn + n - 1 && r.len() == n && d[n - 1] != 0);
        // SAFETY: the CPU has BMI2 and ADX, and the arguments are as the routine needs.
        unsafe { divide_short_adx(q.as_mut_ptr(), a.as_ptr(), qn, d.as_ptr(), n, r.as_mut_ptr()) };
        return true;
    }
    let _ = (backend, q, r, a, d);
    false
}
