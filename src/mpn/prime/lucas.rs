//! The Lucas sequence W(0) = 2, W(1) = P, W(k + 1) = P·W(k) − W(k − 1), modulo a number.
//!
//! One product and one square take the pair at k to the pair at 2k or at 2k + 1:
//!
//! ```text
//! W(2k) = W(k)² − 2      W(2k + 1) = W(k)·W(k + 1) − P
//! ```

use super::ring::Ring;
use crate::limb::BITS;
use crate::mpn::linear::inspect::bit_len;
use crate::mpn::linear::sum::assert_no_carry;
use crate::{Backend, Error, Limb};

/// Sets `w` and `next` to W(k) and W(k + 1), where k is `n` shifted right by `shift` bits.
#[inline(always)]
pub(super) fn ladder<R: Ring>(
    ring: &mut R,
    [w, next]: [&mut R::Residue; 2],
    [p, two]: [&R::Residue; 2],
    n: &[Limb],
    shift: u64,
) -> Result<(), Error> {
    R::copy(w, two);
    R::copy(next, p);
    // For a set bit the two change places, and they change back only when a clear bit comes.
    let mut swapped = false;
    for i in (shift..bit_len(n)).rev() {
        let bit = n[(i / u64::from(BITS)) as usize] >> (i % u64::from(BITS)) & 1 == 1;
        R::swap_if(swapped != bit, w, next);
        swapped = bit;
        ring.mul(next, w)?;
        ring.sqr(w)?;
        ring.sub(next, p);
        ring.sub(w, two);
    }
    R::swap_if(swapped, w, next);
    Ok(())
}

/// The inverse modulo `n` of a small `q` that is coprime to it. That is (j·n + 1)/q for the j below
/// q that makes it whole. `limbs` is one limb longer than `n`.
pub(super) fn small_inverse<'a>(
    backend: Backend,
    limbs: &'a mut [Limb],
    q: Limb,
    n: &[Limb],
) -> Result<&'a [Limb], Error> {
    let residue = backend.rem_1(n, q)?;
    let j = (0..q).find(|j| (j * residue + 1).is_multiple_of(q)).ok_or(Error::NotPrime)?;
    limbs[n.len()] = backend.mul_1(&mut limbs[..n.len()], n, j);
    assert_no_carry(backend.add_1_assign(limbs, 1));
    backend.divrem_1_assign(limbs, q)?;
    Ok(&limbs[..n.len()])
}
