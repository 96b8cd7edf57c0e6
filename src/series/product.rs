//! Products and exact quotients on a given backend, so that each half of a tree keeps to its own threads.

use crate::runtime::control::check;
use crate::{Backend, Error, Integer, Limb, Natural};

/// a·b·B^shift. With a negative shift it is truncated, and its magnitude falls short by less than 3.
///
/// The low limbs of `a` that are left out count for less than 1, as do those of `b`, and rounding
/// loses less than 1 more.
pub(super) fn product(
    backend: Backend,
    a: &Integer,
    b: &Integer,
    shift: i64,
) -> Result<Integer, Error> {
    let magnitude = magnitude(backend, a.limbs(), b.limbs(), shift)?;
    Ok(Integer::from_sign_magnitude(a.is_negative() != b.is_negative(), magnitude))
}

fn magnitude(backend: Backend, a: &[Limb], b: &[Limb], shift: i64) -> Result<Natural, Error> {
    // The passes between two products take linear time, and do not look at the flag.
    check()?;
    let places = usize::try_from(shift.unsigned_abs()).unwrap_or(usize::MAX);
    if a.is_empty() || b.is_empty() || shift < 0 && places >= a.len() + b.len() {
        return Ok(Natural::ZERO);
    }
    if shift >= 0 {
        let len = places.saturating_add(a.len() + b.len());
        // The spare limb lets a sum into this product stay in place.
        return Natural::written(len.saturating_add(1), |r| {
            r[..places].fill(0);
            backend.mul(&mut r[places..len], a, b).map(|()| len)
        });
    }
    let (i, j) = (places.saturating_sub(b.len()), places.saturating_sub(a.len()));
    Natural::from_limbs(&magnitude(backend, &a[i..], &b[j..], 0)?.limbs()[places - i - j..])
}

/// a/d, where d divides a.
pub(super) fn exact_quotient(backend: Backend, a: &Integer, d: &Natural) -> Result<Integer, Error> {
    let (limbs, d) = (a.limbs(), d.limbs());
    let Some(len) = (limbs.len() + 1).checked_sub(d.len()).filter(|&len| len > 0) else {
        return Ok(Integer::ZERO);
    };
    let magnitude = Natural::filled(len, |q| backend.divexact(q, limbs, d))?;
    Ok(Integer::from_sign_magnitude(a.is_negative(), magnitude))
}
