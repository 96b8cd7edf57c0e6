//! Division: the choice of algorithm by size, and the scratch that any choice needs.

pub(crate) mod by_limb;
pub(crate) mod remainder;
mod schoolbook;

use super::inspect::normalized;
use super::sum::exact;
use crate::backend::kernels::{check_len, check_min_len};
use crate::backend::memory::{take, with_scratch};
use crate::limb::reciprocal::Reciprocal2;
use crate::{Backend, Error, Limb};

/// Scratch for [`divrem`] with at most `an` and `dn` limbs. It never falls as a length grows.
pub(crate) fn scratch_len(_: Backend, an: usize, dn: usize) -> usize {
    an + 1 + dn
}

/// `q = a / d` and `r = a mod d`, with the lengths of [`mpn::divrem`](super::divrem).
pub(crate) fn divrem(
    backend: Backend,
    q: &mut [Limb],
    r: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
    mut scratch: &mut [Limb],
) {
    let n = d.len();
    if n == 1 {
        r[0] = by_limb::divrem(backend, q, a, d[0]).unwrap_or(0);
        return;
    }
    let shift = d[n - 1].leading_zeros();
    let (u, shifted) = (take(&mut scratch, a.len() + 1), take(&mut scratch, n));
    u[a.len()] = backend.lshift(&mut u[..a.len()], a, shift);
    exact(backend.lshift(shifted, d, shift));
    schoolbook::divide(backend, q, u, shifted, Reciprocal2::new(shifted[n - 2], shifted[n - 1]));
    exact(backend.rshift(r, &u[..n], shift));
}

#[track_caller]
fn check(q: &[Limb], a: &[Limb], d: &[Limb]) -> Result<(), Error> {
    if d.last().is_none_or(|&top| top == 0) {
        assert!(normalized(d).is_empty(), "the top limb of `d` must not be 0");
        return Err(Error::DivideByZero);
    }
    check_min_len("a", a.len(), d.len());
    check_len("q", q.len(), a.len() - d.len() + 1);
    Ok(())
}

/// [`divrem`] with scratch of its own.
#[track_caller]
pub(crate) fn try_divrem(
    backend: Backend,
    q: &mut [Limb],
    r: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
) -> Result<(), Error> {
    check(q, a, d)?;
    check_len("r", r.len(), d.len());
    with_scratch(scratch_len(backend, a.len(), d.len()), |scratch| {
        divrem(backend, q, r, a, d, scratch)
    })
}

/// `q = a / d` alone, with the lengths of [`mpn::divrem`](super::divrem).
#[track_caller]
pub(crate) fn try_quotient(
    backend: Backend,
    q: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
) -> Result<(), Error> {
    check(q, a, d)?;
    with_scratch(d.len() + scratch_len(backend, a.len(), d.len()), |mut scratch| {
        divrem(backend, q, take(&mut scratch, d.len()), a, d, scratch)
    })
}
