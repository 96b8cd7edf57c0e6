//! The kernel of Lehmer's gcd: a 2×2 matrix of limbs times a pair of numbers, in one pass.

use super::Backend;
use super::kernels::check_len;
use crate::limb::{Limb, split};

#[cfg(all(x86_vectors, asm_kernels))]
super::assembly::routines! {
    mix_add_adx, mix_sub_adx:
        fn(x: *mut Limb, y: *mut Limb, n: usize, matrix: *const [[Limb; 2]; 2], out: *mut [Limb; 2]) -> ();
}

/// With `matrix` as `[[p, q], [r, s]]`, sets x to p·x + q·y and y to r·x + s·y, and returns the
/// limbs carried out. Each row must sum to less than B.
///
/// With `SUBTRACT`, q and r count as negative, and the results are modulo B^n. Then the complement
/// !y = B^n − 1 − y stands in for y, and −q·y is q·!y + q.
#[inline]
pub(crate) fn mix<const SUBTRACT: bool>(
    backend: Backend,
    x: &mut [Limb],
    y: &mut [Limb],
    matrix: &[[Limb; 2]; 2],
) -> [Limb; 2] {
    check_len("y", y.len(), x.len());
    #[cfg(all(x86_vectors, asm_kernels))]
    if backend.has_adx() && !x.is_empty() {
        let routine = if SUBTRACT { mix_sub_adx } else { mix_add_adx };
        let mut out = [0; 2];
        // SAFETY: the CPU has BMI2, and the two slices are as long and not empty.
        unsafe { routine(x.as_mut_ptr(), y.as_mut_ptr(), x.len(), matrix, &mut out) };
        return out;
    }
    let _ = backend;
    let [[p, q], [r, s]] = *matrix;
    let (mask, mut carries) = if SUBTRACT { (Limb::MAX, [q, r]) } else { (0, [0, 0]) };
    let wide = |a: Limb, b: Limb| u128::from(a) * u128::from(b);
    for (x, y) in x.iter_mut().zip(y) {
        let sums = [wide(p, *x) + wide(q, *y ^ mask), wide(r, *x ^ mask) + wide(s, *y)];
        (*x, carries[0]) = split(sums[0] + u128::from(carries[0]));
        (*y, carries[1]) = split(sums[1] + u128::from(carries[1]));
    }
    carries
}
