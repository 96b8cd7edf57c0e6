//! The kernels of the gcd: a matrix of limbs times a pair of numbers, and Stein's binary method.

use super::Backend;
use super::kernels::check_len;
use super::table::Vectors;
use crate::limb::{HalfWords, Limb, Native, Wide, join, split};

/// A 2×2 matrix of limbs, by rows.
pub(crate) type Small = [[Limb; 2]; 2];

/// Two limbs that a routine returns in two registers.
#[cfg(all(x86_vectors, asm_kernels))]
#[repr(C)]
pub(super) struct Double(Limb, Limb);

#[cfg(all(x86_vectors, asm_kernels))]
super::assembly::routines! {
    mix_adx: fn(x: *mut Limb, y: *mut Limb, n: usize, matrix: &Small, carries: &mut [Limb; 2]) -> ();
    odd_gcd_adx: fn(a0: Limb, a1: Limb, b0: Limb, b1: Limb) -> Double;
}

/// With `matrix` as `[[p, q], [r, s]]`, sets x to p·x + q·y and y to r·x + s·y, each plus its carry,
/// and returns the limbs carried out. Each row must sum to less than B.
#[inline]
pub(crate) fn mix(
    backend: Backend,
    [x, y]: [&mut [Limb]; 2],
    matrix: &Small,
    carries: [Limb; 2],
) -> [Limb; 2] {
    check_len("y", y.len(), x.len());
    #[cfg(all(x86_vectors, asm_kernels))]
    if backend.has_adx() {
        let mut carries = carries;
        // SAFETY: the CPU has BMI2 and ADX, and the slices, each borrowed alone, are as long.
        unsafe { mix_adx(x.as_mut_ptr(), y.as_mut_ptr(), x.len(), matrix, &mut carries) };
        return carries;
    }
    match backend.table.vectors {
        Vectors::HalfWords => mix_by::<HalfWords>(x, y, matrix, carries),
        _ => mix_by::<Native>(x, y, matrix, carries),
    }
}

fn mix_by<W: Wide>(
    x: &mut [Limb],
    y: &mut [Limb],
    matrix: &Small,
    mut carries: [Limb; 2],
) -> [Limb; 2] {
    let wide = |a: Limb, b: Limb| {
        let (low, high) = W::mul(a, b);
        join(low, high)
    };
    for (x, y) in x.iter_mut().zip(y) {
        let sums = matrix.map(|[p, q]| wide(p, *x) + wide(q, *y));
        (*x, carries[0]) = split(sums[0] + u128::from(carries[0]));
        (*y, carries[1]) = split(sums[1] + u128::from(carries[1]));
    }
    carries
}

/// The gcd of two odd numbers. The larger gives way to their difference without its low zeros.
#[inline]
pub(crate) fn odd_gcd(_backend: Backend, mut a: u128, mut b: u128) -> u128 {
    #[cfg(all(x86_vectors, asm_kernels))]
    if _backend.has_adx() {
        let ((a0, a1), (b0, b1)) = (split(a), split(b));
        // SAFETY: the CPU has BMI2, and the routine touches no memory.
        let Double(low, high) = unsafe { odd_gcd_adx(a0, a1, b0, b1) };
        return join(low, high);
    }
    while split(a | b).1 != 0 {
        if a == b {
            return a;
        }
        (a, b) = (a.abs_diff(b) >> (a ^ b).trailing_zeros(), a.min(b));
    }
    let (mut a, mut b) = (split(a).0, split(b).0);
    while a != b {
        (a, b) = (a.abs_diff(b) >> (a ^ b).trailing_zeros(), a.min(b));
    }
    a.into()
}
