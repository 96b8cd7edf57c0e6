//! Arithmetic modulo B^h + 1, where B^h is −1.
//!
//! A residue has h limbs, except for B^h itself, which has h + 1. Long products come from the
//! floating-point transform, and short ones from [`mulmod_bnp1`].

use super::mul;
use crate::mpn::linear::sum::negate;
use crate::mpn::linear::widen::widen;
use crate::{Backend, Error, Limb};

/// Returns `x mod (B^h + 1)` for an `x` of at most 2h limbs. `buffer` has h + 1 limbs.
pub(super) fn reduce<'a>(backend: Backend, buffer: &'a mut [Limb], x: &'a [Limb]) -> &'a [Limb] {
    let h = buffer.len() - 1;
    if x.len() <= h {
        return x;
    }
    let borrow = backend.sub(&mut buffer[..h], &x[..h], &x[h..]);
    buffer[h] = backend.add_1_assign(&mut buffer[..h], borrow);
    &buffer[..h + buffer[h] as usize]
}

/// Sets the h limbs of `r` to the product of two residues, and returns 1 if that is B^h.
///
/// The scratch is 2h limbs, and that of a product of h limbs by h.
pub(super) fn mulmod_bnp1(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    scratch: &mut [Limb],
) -> Result<Limb, Error> {
    let h = r.len();
    let borrow = if a.len() <= h && b.len() <= h {
        let (product, scratch) = scratch.split_at_mut(2 * h);
        let (low, high) = product.split_at_mut(a.len() + b.len());
        mul(backend, low, a, b, scratch)?;
        high.fill(0);
        backend.sub_n(r, &product[..h], &product[h..])
    } else {
        // One operand is B^h, so the product is the other one's negative.
        let other = if a.len() > h { b } else { a };
        widen(r, &other[..h.min(other.len())]);
        negate(r) + Limb::from(other.len() > h)
    };
    Ok(backend.add_1_assign(r, borrow))
}

/// Reduces the h limbs of `r`, with a signed `carry` above them. Returns 1 if the result is B^h.
pub(super) fn carry_around(backend: Backend, r: &mut [Limb], carry: i64) -> Limb {
    let owed =
        if carry < 0 { backend.add_1_assign(r, carry.unsigned_abs()) } else { carry as Limb };
    let borrow = backend.sub_1_assign(r, owed);
    backend.add_1_assign(r, borrow)
}
