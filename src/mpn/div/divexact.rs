//! Exact division: from the low end after Hensel, from the top, or after Jebelean from both.
//!
//! Where an odd d divides a, the quotient is a/d modulo B^k, for its length k. Each of its limbs is
//! the one that clears the lowest limb of the numerator. So nothing is estimated, and the rows end
//! at place k. They add, which is the faster kernel, and so give the quotient's negative.

use super::quotient::try_estimate;
use super::{check, divrem_short};
use crate::limb::reciprocal::limb_inverse;
use crate::limb::{BITS, split};
use crate::mpn::linear::sum::negate;
use crate::runtime::memory::with_scratch;
use crate::{Backend, Error, Limb};

/// The body of [`mpn::divexact`](crate::mpn::divexact()).
#[track_caller]
pub(crate) fn try_divexact(
    backend: Backend,
    q: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
) -> Result<(), Error> {
    check(q, a, d)?;
    // Up to this length, the registers gain more than the rows that Hensel leaves out.
    let mut r = [0; 8];
    if r.get_mut(..d.len()).is_some_and(|r| divrem_short(backend, q, r, a, d)) {
        return Ok(());
    }
    let (qn, dn, thresholds) = (q.len(), d.len(), &backend.table().division);
    if (thresholds.divexact_both_ends..thresholds.divexact_from_top).contains(&qn) && qn < 2 * dn {
        from_both_ends(backend, q, a, d)
    } else if qn.min(dn) < thresholds.divexact_both_ends {
        from_below(backend, q, a, d)
    } else {
        try_estimate(backend, q, a, d).map(drop)
    }
}

/// Each half takes a quarter of the rows' work. The upper one may come out one too large, which
/// shows in a limb that both have.
fn from_both_ends(backend: Backend, q: &mut [Limb], a: &[Limb], d: &[Limb]) -> Result<(), Error> {
    let half = q.len() / 2;
    try_estimate(backend, &mut q[half..], &a[half..], d)?;
    let estimate = q[half];
    from_below(backend, &mut q[..=half], a, d)?;
    let borrow = estimate < q[half];
    let _only_if_inexact = backend.sub_1_assign(&mut q[half + 1..], borrow.into());
    Ok(())
}

/// Sets `q` to the low limbs of the quotient.
fn from_below(backend: Backend, q: &mut [Limb], a: &[Limb], d: &[Limb]) -> Result<(), Error> {
    let zeros = d.iter().take_while(|&&limb| limb == 0).count();
    let (a, d) = (&a[zeros..], &d[zeros..]);
    let (n, shift) = (d.len().min(q.len()), d[0].trailing_zeros());
    shifted_bottom(backend, q, a, shift);
    if shift == 0 {
        by_odd(backend, q, &d[..n]);
        return Ok(());
    }
    with_scratch(n, |odd| {
        shifted_bottom(backend, odd, d, shift);
        by_odd(backend, q, odd);
    })
}

/// Sets `r` to the low limbs of `a >> shift`.
fn shifted_bottom(backend: Backend, r: &mut [Limb], a: &[Limb], shift: u32) {
    let n = r.len();
    let _dropped = backend.rshift(r, &a[..n], shift);
    r[n - 1] |= a.get(n).map_or(0, |next| next.unbounded_shl(BITS - shift));
}

/// Replaces `u` by `u / d` modulo B^k, for an odd `d` that is no longer.
fn by_odd(backend: Backend, u: &mut [Limb], d: &[Limb]) {
    let (inverse, mut carry) = (limb_inverse(d[0]).wrapping_neg(), 0);
    for i in 0..u.len() {
        let digit = u[i].wrapping_mul(inverse);
        let len = d.len().min(u.len() - i);
        let high = backend.addmul_1(&mut u[i..i + len], &d[..len], digit);
        u[i] = digit;
        if let Some(limb) = u.get_mut(i + len) {
            (*limb, carry) = split(u128::from(*limb) + u128::from(high) + u128::from(carry));
        }
    }
    negate(u);
}
