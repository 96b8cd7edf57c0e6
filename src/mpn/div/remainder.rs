//! The remainder alone, of a number of any length.

use super::{by_limb_rem, check_divisor, divrem, divrem_unchecked, without_zeros};
use crate::backend::kernels::check_len;
use crate::limb::checked_len;
use crate::mpn::linear::widen::widen;
use crate::runtime::memory::{Stack, with_scratch};
use crate::{Backend, Error, Limb};

/// A quotient of up to this many limbs is kept in the caller's stack frame.
const SHORT_QUOTIENT: usize = 32;

/// Scratch for [`rem`] with at most `an` and `dn` limbs.
pub(crate) fn scratch_len(backend: Backend, an: usize, dn: usize) -> usize {
    an + super::scratch_len(backend, an, dn)
}

/// `r = a mod d`, where `r` is as long as `d`, whose top limb is not 0.
pub(crate) fn rem(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    if a.len() < d.len() {
        widen(r, a);
        return Ok(());
    }
    if let [x] = *d {
        r[0] = by_limb_rem::rem(backend, a, x).unwrap_or(0);
        return Ok(());
    }
    let (q, scratch) = scratch.split_at_mut(a.len() - d.len() + 1);
    divrem(backend, q, r, a, d, scratch)
}

/// [`rem`] with scratch of its own: the body of [`mpn::rem`](crate::mpn::rem()).
#[inline]
#[track_caller]
pub(crate) fn try_rem(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
) -> Result<(), Error> {
    check_divisor(d)?;
    check_len("r", r.len(), d.len());
    let qn = (checked_len(a.len())? + 1).saturating_sub(d.len());
    if qn == 0 {
        widen(r, a);
        return Ok(());
    }
    let (r, a, d) = without_zeros(r, a, d);
    match (d, qn) {
        (&[x], _) => r[0] = by_limb_rem::rem(backend, a, x)?,
        (_, ..=SHORT_QUOTIENT) => {
            divrem_unchecked(backend, Stack::<SHORT_QUOTIENT>::new().limbs(qn), r, a, d)?
        }
        _ => with_scratch(qn, |q| divrem_unchecked(backend, q, r, a, d))??,
    }
    Ok(())
}
