//! Powers, and the parts that they share with the [`sequences`](super::sequences).
//!
//! Such a result grows from a small argument. Its [`size`] is known from a logarithm before the work
//! starts, so a result that cannot fit is refused at once, and the scratch is taken in one piece.

pub(crate) mod power;
pub(crate) mod size;
mod small_base;
#[cfg(test)]
pub(crate) mod tests;

use super::mul::mul;
use crate::mpn::linear::inspect::normalized;
use crate::{Backend, Error, Limb};

/// Writes `a * b` to the first `a.len() + b.len()` limbs of `r`, and returns its length. If neither
/// operand has a high zero limb, at most one of those limbs is a high zero.
#[inline]
pub(crate) fn multiply(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    scratch: &mut [Limb],
) -> Result<usize, Error> {
    let r = &mut r[..a.len() + b.len()];
    mul(backend, r, a, b, scratch)?;
    Ok(normalized(r).len())
}

/// Puts `carry` on top of the `len` limbs at the start of `r`, and returns the new length.
#[inline]
pub(crate) fn extend(r: &mut [Limb], len: usize, carry: Limb) -> usize {
    r[len] = carry;
    len + usize::from(carry != 0)
}

/// Multiplies the `len` limbs at the start of `r` by `x`, and returns the new length.
#[inline]
pub(crate) fn scale(backend: Backend, r: &mut [Limb], len: usize, x: Limb) -> usize {
    let carry = backend.mul_1_assign(&mut r[..len], x);
    extend(r, len, carry)
}

/// `x^e` modulo B, with no branch on a bit of `e`.
#[inline]
pub(crate) fn wrapping_pow(mut x: Limb, mut e: u64) -> Limb {
    let mut power: Limb = 1;
    while e != 0 {
        power = power.wrapping_mul(core::hint::select_unpredictable(e % 2 == 1, x, 1));
        (x, e) = (x.wrapping_mul(x), e / 2);
    }
    power
}
