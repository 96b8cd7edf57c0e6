//! Recursive division, after Burnikel and Ziegler.
//!
//! A quotient of k limbs is found from the top k + 1 limbs of the divisor, and then corrected as
//! [`by_top`] explains. A longer quotient is cut into pieces half as long as the divisor.
//!
//! The scratch holds the product, which is shorter than the divisor, and that product's scratch.

use super::{Normalized, by_top, divide, schoolbook};
use crate::mpn::mul;
use crate::runtime::control::Pace;
use crate::{Backend, Error, Limb};

/// Scratch for at most `qn` limbs of quotient and `dn` of divisor.
pub(super) fn scratch_len(backend: Backend, qn: usize, dn: usize) -> usize {
    let from = backend.table().division.div_recursive;
    let base = schoolbook::scratch_len(backend, qn, dn.min(from));
    if dn < from { base } else { base.max(dn + mul::scratch_len(backend, dn, qn.min(dn / 2 + 1))) }
}

/// [`divide`] for any quotient, by a divisor of five limbs or more.
pub(super) fn by_pieces(
    backend: Backend,
    q: &mut [Limb],
    u: &mut [Limb],
    d: Normalized,
    scratch: &mut [Limb],
) -> Result<(), Error> {
    let len = q.len().div_ceil(q.len().div_ceil(d.len() / 2 + 1));
    let mut pace = Pace::default();
    for (i, q) in q.chunks_mut(len).enumerate().rev() {
        pace.step(mul::work(q.len(), d.len()))?;
        let u = &mut u[i * len..][..q.len() + d.len()];
        step(backend, q, u, d, scratch)?;
    }
    Ok(())
}

/// [`divide`] for a quotient at least two limbs shorter than the divisor.
pub(super) fn step(
    backend: Backend,
    q: &mut [Limb],
    u: &mut [Limb],
    d: Normalized,
    scratch: &mut [Limb],
) -> Result<(), Error> {
    let (k, n) = (q.len(), d.len());
    let (top, cut) = (d.top(k + 1), n - k - 1);
    let mut carry = 0;
    if top.is_above(&u[n - 1..]) {
        divide(backend, q, &mut u[cut..], top, scratch)?;
    } else {
        // The tops are equal, so taking away (B^k − 1)·top leaves the k limbs below them, plus top.
        q.fill(Limb::MAX);
        u[n - 1] = 0;
        carry = backend.add_n_assign(&mut u[cut..n], top.limbs);
    }

    by_top::correct(backend, q, (&mut u[..n], carry), (d.limbs, cut), n, scratch)
}
