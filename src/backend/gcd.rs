//! The kernels of the gcd: a matrix of limbs times a pair of numbers, and Stein's binary method.

use super::Backend;
use super::built::part;
use super::kernels::check_len;
pub(crate) use super::table::Small;
use super::table::{Double, Mul2x2, OddGcd};
use crate::limb::{Limb, join, split};

/// With `matrix` as `[[p, q], [r, s]]`, sets x to p·x + q·y and y to r·x + s·y, each plus its carry,
/// and returns the limbs carried out. Each row must sum to less than B.
#[inline]
pub(crate) fn mul_2x2(
    backend: Backend,
    [x, y]: [&mut [Limb]; 2],
    matrix: &Small,
    mut carries: [Limb; 2],
) -> [Limb; 2] {
    check_len("y", y.len(), x.len());
    let kernel = part!(backend, kernels.mul_2x2: Mul2x2);
    // SAFETY: `x` and `y` are separate borrows of equal length, by the check above.
    unsafe { kernel(x.as_mut_ptr(), y.as_mut_ptr(), x.len(), matrix, &mut carries) };
    carries
}

/// The gcd of two odd numbers.
#[inline]
pub(crate) fn odd_gcd(backend: Backend, a: u128, b: u128) -> u128 {
    let ((a0, a1), (b0, b1)) = (split(a), split(b));
    let kernel = part!(backend, kernels.odd_gcd: OddGcd);
    // SAFETY: a `Backend` holds only kernels that the CPU can run, and this one touches no memory.
    let Double(low, high) = unsafe { kernel(a0, a1, b0, b1) };
    join(low, high)
}
