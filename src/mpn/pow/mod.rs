//! Numbers that grow from one small argument: powers, Fibonacci numbers and factorials.
//!
//! Each knows its size from a logarithm before it starts, so it refuses at once what cannot fit,
//! and takes all its scratch in one piece.

pub(crate) mod factorial;
pub(crate) mod fibonacci;
pub(crate) mod power;
mod primes;
mod size;
#[cfg(test)]
mod tests;

use super::mul::mul;
use crate::mpn::linear::inspect::normalized;
use crate::{Backend, Limb};

/// Writes `a * b` to the start of `r`, and returns its length. That is at most one limb less than
/// it uses of `r`, if neither operand has a high zero limb.
#[inline]
fn multiply(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    scratch: &mut [Limb],
) -> usize {
    let r = &mut r[..a.len() + b.len()];
    mul(backend, r, a, b, scratch);
    normalized(r).len()
}

/// Puts `carry` on top of the `len` limbs at the start of `r`, and returns the new length.
#[inline]
fn extend(r: &mut [Limb], len: usize, carry: Limb) -> usize {
    r[len] = carry;
    len + usize::from(carry != 0)
}

/// Multiplies the `len` limbs at the start of `r` by `x`, and returns the new length.
#[inline]
fn scale(backend: Backend, r: &mut [Limb], len: usize, x: Limb) -> usize {
    let carry = backend.mul_1_assign(&mut r[..len], x);
    extend(r, len, carry)
}
