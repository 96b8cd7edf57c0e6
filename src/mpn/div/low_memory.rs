//! Division in place and in little memory, for the gcd and for modular powers.
//!
//! The quotient is found an eighth at a time, from as many top limbs of the divisor and two more.
//! It is then corrected as [`by_top`] explains, with the product taken in pieces.

use super::{by_top, divrem, remainder};
use crate::mpn::mul::pieces;
use crate::runtime::memory::{copy, take};
use crate::{Backend, Error, Limb};

/// Memory for a quotient of this many limbs does not matter.
const SHORT: usize = 256;

/// The most limbs of quotient in one step, for a caller whose operands have `n`.
pub(crate) fn longest_quotient(n: usize) -> usize {
    n.min(n / 8 + SHORT)
}

/// The pieces in which to multiply by a quotient of `qn` limbs.
pub(crate) fn piece_len(qn: usize) -> usize {
    2 * qn.max(SHORT)
}

/// The limbs of the divisor that a quotient of `qn` is found from.
fn top_len(qn: usize, dn: usize) -> usize {
    dn.min(qn.max(SHORT / 8) + 2)
}

/// Scratch for [`step`] with at most these lengths.
pub(crate) fn step_scratch_len(backend: Backend, qn: usize, dn: usize) -> usize {
    let top = top_len(qn, dn);
    let product = pieces::scratch_len(backend, qn, dn, piece_len(qn));
    product.max(top + super::scratch_len(backend, qn + top, top))
}

/// Sets `q` to `x / d` and `x` to the remainder. The top limb of `d` is not 0, and `x` has one limb
/// fewer than the other two together.
pub(crate) fn step(
    backend: Backend,
    q: &mut [Limb],
    x: &mut [Limb],
    d: &[Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    let cut = d.len() - top_len(q.len(), d.len());
    let (r, rest) = scratch.split_at_mut(d.len() - cut);
    divrem(backend, q, r, &x[cut..], &d[cut..], rest)?;
    let (x, above) = x.split_at_mut(d.len());
    x[cut..].copy_from_slice(r);
    above.fill(0);
    by_top::correct(backend, q, (x, 0), (d, cut), piece_len(q.len()), scratch)
}

/// Scratch for [`reduce`] with this `n` and at most `dn` limbs of divisor.
pub(crate) fn reduce_scratch_len(backend: Backend, n: usize, dn: usize) -> usize {
    let qn = longest_quotient(n) + 1;
    qn + step_scratch_len(backend, qn, dn)
}

/// `x = x mod d`, for a `d` whose top limb is not 0, and a caller whose operands have `n >= 1` limbs.
pub(crate) fn reduce(
    backend: Backend,
    mut x: &mut [Limb],
    d: &[Limb],
    n: usize,
    mut scratch: &mut [Limb],
) -> Result<(), Error> {
    let q = take(&mut scratch, longest_quotient(n) + 1);
    while let Some(left) = x.len().checked_sub(d.len()) {
        let start = left.saturating_sub(q.len() - 1);
        step(backend, &mut q[..=left - start], &mut x[start..], d, scratch)?;
        if start == 0 {
            break;
        }
        x = &mut x[..start + d.len()];
    }
    Ok(())
}

/// Scratch for [`rem`] with at most these lengths.
pub(crate) fn rem_scratch_len(backend: Backend, an: usize, dn: usize) -> usize {
    let at_once = remainder::scratch_len(backend, an.min(SHORT), dn);
    if an <= SHORT { at_once } else { at_once.max(an + reduce_scratch_len(backend, an, dn)) }
}

/// `r = a mod d`, where `r` is as long as `d`, whose top limb is not 0.
pub(crate) fn rem(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    if a.len() <= SHORT || a.len() < d.len() || d.len() == 1 {
        return remainder::rem(backend, r, a, d, scratch);
    }
    let (x, scratch) = scratch.split_at_mut(a.len());
    copy(x, a);
    reduce(backend, x, d, a.len(), scratch)?;
    copy(r, &x[..d.len()]);
    Ok(())
}
