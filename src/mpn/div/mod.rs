//! Division: the choice of algorithm by size, and the scratch that any choice needs.
//!
//! The algorithms work in place, on a numerator `u` and a divisor that are shifted left until the
//! divisor's top bit is set. They need the top of `u` to be below the divisor, and leave the
//! remainder at its bottom.

pub(crate) mod barrett;
pub(crate) mod by_limb;
pub(crate) mod by_limb_rem;
#[cfg(all(gmp_abi, feature = "unstable-gmp"))]
pub(crate) mod by_three;
mod by_top;
pub(crate) mod divexact;
pub(crate) mod inverse;
pub(crate) mod low_memory;
pub(crate) mod prepared;
pub(crate) mod quotient;
mod recursive;
pub(crate) mod remainder;
mod schoolbook;
mod short_divisor;
mod short_quotient;
#[cfg(test)]
mod tests;
mod window;

use crate::backend::kernels::{check_len, check_min_len};
use crate::limb::reciprocal::ApproximateReciprocal;
use crate::limb::{checked_len, unlikely};
use crate::mpn::linear::inspect::normalized;
use crate::mpn::linear::runs::low_zeros;
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::work;
use crate::runtime::memory::{Stack, take, with_scratch};
use crate::{Backend, Error, Limb, MAX_LIMBS};
use barrett::Barrett;
#[cfg(feature = "alloc")]
pub(crate) use short_quotient::{by_top_limbs, single_quotient};

/// Up to this much scratch comes from a small frame of its own.
const SCHOOLBOOK_SCRATCH: usize = 128;

/// A divisor of two limbs or more whose top bit is set, with its reciprocal.
#[derive(Clone, Copy)]
pub(crate) struct Normalized<'a> {
    limbs: &'a [Limb],
    reciprocal: ApproximateReciprocal,
}

impl<'a> Normalized<'a> {
    #[inline(always)]
    pub(crate) fn new(limbs: &'a [Limb]) -> Self {
        let n = limbs.len();
        Self { limbs, reciprocal: ApproximateReciprocal::new(limbs[n - 2], limbs[n - 1]) }
    }

    #[inline(always)]
    fn len(self) -> usize {
        self.limbs.len()
    }

    /// Its top `len >= 2` limbs, or all if it has fewer.
    #[inline(always)]
    fn top(self, len: usize) -> Self {
        Self { limbs: &self.limbs[self.len().saturating_sub(len)..], ..self }
    }

    /// Whether it is above `x`, which is as long.
    #[inline(always)]
    fn is_above(self, x: &[Limb]) -> bool {
        self.limbs.iter().rev().gt(x.iter().rev())
    }
}

/// Scratch for [`divide`] with at most `qn` limbs of quotient and `dn` of divisor.
pub(crate) fn divide_scratch_len(backend: Backend, qn: usize, dn: usize) -> usize {
    scratch_within(backend, qn, dn, usize::MAX)
}

/// As [`divide_scratch_len`], where the quotient and the divisor have at most `len` limbs together.
fn scratch_within(backend: Backend, qn: usize, dn: usize, len: usize) -> usize {
    let plain = recursive::scratch_len(backend, qn, dn);
    let inverted = dn.min(longest_inverted(qn));
    if inverted < backend.table().division.div_barrett {
        return plain;
    }
    plain.max(barrett::allowance(len.min(qn + inverted), inverted))
}

/// The most limbs of a divisor that is inverted whole. Of a longer one only the top is, since one
/// product by its other limbs then takes less time than one for each block.
fn longest_inverted(qn: usize) -> usize {
    2 * qn + qn / 2
}

/// Whether [`divide`] takes the schoolbook method with no vectors, and so needs no scratch.
#[inline(always)]
fn is_scalar_schoolbook(backend: Backend, qn: usize, dn: usize) -> bool {
    let thresholds = &backend.table().division;
    let is_short = dn < thresholds.div_recursive && !Barrett::pays(backend, qn, dn);
    (is_short || qn < 3) && !schoolbook::suits_vectors(backend, qn, dn)
}

/// Sets `q` to `u / d`, and the low `d.len()` limbs of `u` to the remainder. `u` has
/// `q.len() + d.len()` limbs, and its top ones are below `d`.
///
/// It is fastest with [`divide_scratch_len`] limbs of scratch, and still right with those that
/// recursive division needs.
#[inline(always)]
pub(crate) fn divide(
    backend: Backend,
    q: &mut [Limb],
    u: &mut [Limb],
    d: Normalized,
    scratch: &mut [Limb],
) -> Result<(), Error> {
    debug_assert!(u.len() == q.len() + d.len() && d.is_above(&u[q.len()..]));
    if is_scalar_schoolbook(backend, q.len(), d.len()) && q.len() <= schoolbook::PIECE {
        schoolbook::scalar(backend, q, u, d);
    } else {
        by_blocks(backend, q, u, d, scratch)?;
    }
    Ok(())
}

/// Chooses among the methods that find several limbs of the quotient at a step.
fn by_blocks(
    backend: Backend,
    q: &mut [Limb],
    u: &mut [Limb],
    d: Normalized,
    mut scratch: &mut [Limb],
) -> Result<(), Error> {
    let (qn, dn) = (q.len(), d.len());
    if dn <= longest_inverted(qn)
        && let Some(plan) = Barrett::once(backend, qn, dn, scratch.len())
    {
        let tables = take(&mut scratch, plan.tables_len());
        plan.prepare(backend, tables, d, scratch)?;
        plan.divide(backend, q, u, d, tables, true, scratch)?;
    } else if dn < backend.table().division.div_recursive {
        schoolbook::by_pieces(backend, q, u, d, scratch)?;
    } else if qn + qn / 3 + 1 < dn {
        recursive::step(backend, q, u, d, scratch)?;
    } else {
        recursive::by_pieces(backend, q, u, d, scratch)?;
    }
    Ok(())
}

/// Shifts `a` into `u`, which is one limb longer, has `divide` divide that by `d`, and shifts the
/// remainder back into `r`.
#[inline(always)]
#[expect(clippy::too_many_arguments)]
fn shifted(
    backend: Backend,
    q: &mut [Limb],
    r: &mut [Limb],
    a: &[Limb],
    u: &mut [Limb],
    d: Normalized,
    shift: u32,
    divide: impl FnOnce(&mut [Limb], &mut [Limb]) -> Result<(), Error>,
) -> Result<(), Error> {
    let (an, dn) = (a.len(), d.len());
    u[an] = backend.lshift(&mut u[..an], a, shift);
    let qn = q.len() - usize::from(a[an - 1] < d.limbs[dn - 1] >> shift);
    q[an - dn] = 0;
    divide(&mut q[..qn], &mut u[..qn + dn])?;
    assert_no_carry(backend.rshift(r, &u[..dn], shift));
    Ok(())
}

/// Scratch for [`divrem`] with at most `an` and `dn` limbs. It never falls as a length grows.
pub(crate) fn scratch_len(backend: Backend, an: usize, dn: usize) -> usize {
    let (an, dn) = (an.min(MAX_LIMBS), dn.min(an).min(MAX_LIMBS));
    an + 1 + dn + scratch_within(backend, an, dn, an + 1)
}

/// `q = a / d` and `r = a mod d`, with the lengths of [`mpn::divrem`](super::divrem).
pub(crate) fn divrem(
    backend: Backend,
    q: &mut [Limb],
    r: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    let (r, a, d) = without_zeros(r, a, d);
    if !divrem_short(backend, q, r, a, d) && !short_quotient::by_top_limbs(backend, q, r, a, d) {
        divrem_long(backend, q, r, a, d, scratch)?;
    }
    Ok(())
}

/// Below the low zero limbs of `d`, the remainder is the numerator. This writes that part, and returns
/// what is left of all three.
#[inline(always)]
fn without_zeros<'r, 'a>(
    r: &'r mut [Limb],
    a: &'a [Limb],
    d: &'a [Limb],
) -> (&'r mut [Limb], &'a [Limb], &'a [Limb]) {
    let zeros = low_zeros(d);
    if zeros > 0 {
        unlikely();
        r[..zeros].copy_from_slice(&a[..zeros]);
    }
    (&mut r[zeros..], &a[zeros..], &d[zeros..])
}

/// [`divrem`] if the divisor is so short that it needs no scratch. Returns whether it is.
#[inline(always)]
pub(crate) fn divrem_short(
    backend: Backend,
    q: &mut [Limb],
    r: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
) -> bool {
    if let [x] = *d {
        r[0] = by_limb::divrem(backend, q, a, x).unwrap_or(0);
        return true;
    }
    short_divisor::divrem(backend, q, r, a, d)
}

#[inline(always)]
fn divrem_long(
    backend: Backend,
    q: &mut [Limb],
    r: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
    mut scratch: &mut [Limb],
) -> Result<(), Error> {
    let n = d.len();
    if short_quotient::suits(backend, q.len(), n) {
        return short_quotient::divrem(backend, q, r, a, d, scratch);
    }
    let shift = d[n - 1].leading_zeros();
    let u = take(&mut scratch, a.len() + 1);
    let d = Normalized::new(if shift == 0 {
        d
    } else {
        let limbs = take(&mut scratch, n);
        assert_no_carry(backend.lshift(limbs, d, shift));
        limbs
    });
    shifted(backend, q, r, a, u, d, shift, |q, u| divide(backend, q, u, d, scratch))
}

/// Checks a divisor that comes from outside the crate.
#[inline(always)]
#[track_caller]
fn check_divisor(d: &[Limb]) -> Result<(), Error> {
    if d.last().is_none_or(|&top| top == 0) {
        assert!(normalized(d).is_empty(), "the top limb of `d` must not be 0");
        return Err(Error::DivideByZero);
    }
    Ok(())
}

/// Checks the divisor and the lengths of a division that comes from outside the crate.
#[inline(always)]
#[track_caller]
fn check(q: &[Limb], a: &[Limb], d: &[Limb]) -> Result<(), Error> {
    check_divisor(d)?;
    check_min_len("a", a.len(), d.len());
    check_len("q", q.len(), a.len() - d.len() + 1);
    checked_len(a.len()).map(drop)
}

/// [`divrem`] with scratch of its own.
#[inline(always)]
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
    divrem_unchecked(backend, q, r, a, d)
}

/// [`try_divrem`] for operands that have passed [`check`].
#[inline(always)]
fn divrem_unchecked(
    backend: Backend,
    q: &mut [Limb],
    r: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
) -> Result<(), Error> {
    if d[0] != 0 && divrem_short(backend, q, r, a, d) {
        return Ok(());
    }
    try_divrem_long(backend, q, r, a, d)
}

#[inline(never)]
fn try_divrem_long(
    backend: Backend,
    q: &mut [Limb],
    r: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
) -> Result<(), Error> {
    if d[0] == 0 {
        let (r, a, d) = without_zeros(r, a, d);
        return divrem_unchecked(backend, q, r, a, d);
    } else if short_quotient::by_top_limbs(backend, q, r, a, d) {
        return Ok(());
    }
    let qn = q.len();
    let (dn, copies) =
        if short_quotient::suits(backend, qn, d.len()) { (qn + 1, 3) } else { (d.len(), 2) };
    let own = qn + copies * dn;
    if own <= SCHOOLBOOK_SCRATCH && is_scalar_schoolbook(backend, qn, dn) {
        divrem_long(backend, q, r, a, d, Stack::<SCHOOLBOOK_SCRATCH>::new().limbs(own))?;
        return Ok(());
    }
    let _task = work::task(a.len(), || work::division(a.len(), d.len()));
    if let Some(plan) = window::plan(backend, a.len(), d.len()) {
        return window::divide(backend, &plan, q, Some(r), a, d).map(drop);
    }
    let len = own + divide_scratch_len(backend, qn, dn);
    with_scratch(len, |scratch| divrem_long(backend, q, r, a, d, scratch))?
}

/// [`divrem`] for lengths that come from outside the crate.
#[track_caller]
pub(crate) fn divrem_with_scratch(
    backend: Backend,
    q: &mut [Limb],
    r: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    check(q, a, d)?;
    check_len("r", r.len(), d.len());
    check_min_len("scratch", scratch.len(), scratch_len(backend, a.len(), d.len()));
    let _task = work::task(a.len(), || work::division(a.len(), d.len()));
    divrem(backend, q, r, a, d, scratch)?;
    Ok(())
}
