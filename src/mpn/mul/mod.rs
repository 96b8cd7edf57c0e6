//! Multiplication: the choice of algorithm by size, and the scratch that any choice needs.
//!
//! A square is a product whose two operands are the same slice, so each algorithm is written once.
//! Each takes the function for its smaller products as an argument: [`mul`], or in [`forced`] itself.

mod bnm1;
mod bnp1;
mod cache;
pub(crate) mod dot;
pub(crate) mod forced;
mod karatsuba;
mod long;
pub(crate) mod middle;
pub(crate) mod mulmod;
pub(crate) mod multiplier;
pub(crate) mod pieces;
mod polled;
mod recursive;
mod sparse;
#[cfg(test)]
mod tests;
mod tiles;
mod toom;
mod transform;
pub(crate) mod truncated;
mod unbalanced;

pub(crate) use cache::CacheLimit;
pub use forced::Algorithm;
pub(crate) use polled::work;

use crate::backend::kernels::{check_len, check_min_len};
use crate::backend::product::{is_short, schoolbook};
use crate::limb::checked_len;
use crate::runtime::control::{check, expect, poll, to_the_end};
use crate::runtime::memory::with_scratch;
use crate::{Backend, Error, Limb};

/// A way to set `r = a * b`, as `(backend, r, a, b, scratch)`.
trait Multiply:
    Fn(Backend, &mut [Limb], &[Limb], &[Limb], &mut [Limb]) -> Result<(), Error> + Copy
{
}

impl<F: Fn(Backend, &mut [Limb], &[Limb], &[Limb], &mut [Limb]) -> Result<(), Error> + Copy>
    Multiply for F
{
}

#[inline(always)]
fn is_square(a: &[Limb], b: &[Limb]) -> bool {
    core::ptr::eq(a, b)
}

#[inline(always)]
fn longer_first<'a>(a: &'a [Limb], b: &'a [Limb]) -> (&'a [Limb], &'a [Limb]) {
    if a.len() < b.len() { (b, a) } else { (a, b) }
}

/// Scratch that is enough for any product or square of at most `an` by `bn` limbs.
///
/// It never falls as a length grows, so a bound for the largest product of an algorithm serves all
/// its others. With less, down to [`splitting_scratch_len`], a product is slower but still right.
pub(crate) fn scratch_len(backend: Backend, an: usize, bn: usize) -> usize {
    let (an, bn) = (an.max(bn), an.min(bn));
    let thresholds = &backend.table().product;
    if long::suits(backend, an, bn, thresholds.mul_transform.min(thresholds.sqr_transform)) {
        long::budget(an, bn)
    } else if bn < thresholds.mul_karatsuba.min(thresholds.sqr_karatsuba) {
        0
    } else {
        splitting_scratch_len(an, bn)
    }
}

/// Scratch for the algorithms that split their operands, for `an >= bn`.
///
/// Each shows at its top that its own limbs, and this bound for its smaller products, fit in this
/// bound.
fn splitting_scratch_len(an: usize, bn: usize) -> usize {
    an.min(bn.saturating_mul(2)).saturating_add(bn).saturating_mul(3)
}

/// Whether the product is too short to be split.
#[inline(always)]
fn is_schoolbook(backend: Backend, a: &[Limb], b: &[Limb]) -> bool {
    let thresholds = &backend.table().product;
    a.len().min(b.len())
        < if is_square(a, b) { thresholds.sqr_karatsuba } else { thresholds.mul_karatsuba }
}

/// Whether the product is long enough for a transform. `a` is the longer operand.
#[inline(always)]
fn is_long(backend: Backend, a: &[Limb], b: &[Limb]) -> bool {
    let thresholds = &backend.table().product;
    let balanced =
        if is_square(a, b) { thresholds.sqr_transform } else { thresholds.mul_transform };
    long::suits(backend, a.len(), b.len(), balanced)
}

/// `r = a * b`, with [`scratch_len`] limbs of scratch.
#[inline]
pub(crate) fn mul(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    let (a, b) = longer_first(a, b);
    if is_schoolbook(backend, a, b) && !is_long(backend, a, b) && a.len() < tiles::LONG {
        schoolbook(backend, r, a, b)
    } else {
        subquadratic(backend, r, a, b, scratch)?
    }
    Ok(())
}

/// `r = a * a`, with [`scratch_len`] limbs of scratch.
#[inline]
pub(crate) fn sqr(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    mul(backend, r, a, a, scratch)
}

/// Chooses the algorithm for all but a short schoolbook product. `a` is the longer operand.
fn subquadratic(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    check_len("r", r.len(), a.len() + b.len());
    let (an, bn) = (a.len(), b.len());
    let thresholds = &backend.table().product;
    let toom3_from = if is_square(a, b) { thresholds.sqr_toom3 } else { thresholds.mul_toom3 };

    if is_long(backend, a, b)
        && let Some(choice) = long::Choice::new(backend, a, b, scratch.len())
    {
        return choice.mul(backend, r, a, b, scratch);
    } else if is_schoolbook(backend, a, b) {
        return tiles::mul(backend, r, a, b);
    }
    poll(work(an, bn) / 2)?;
    if bn >= thresholds.mul_toom32 && 4 * an >= 5 * bn && toom::fits_3x2(an, bn) {
        toom::mul_3x2(backend, r, a, b, scratch, mul)
    } else if bn >= toom3_from && toom::fits_3x3(an, bn) {
        toom::mul_3x3(backend, r, a, b, scratch, mul)
    } else if karatsuba::fits(an, bn) {
        karatsuba::mul(backend, r, a, b, scratch, mul)
    } else {
        unbalanced::mul(backend, r, a, b, scratch, mul)
    }
}

/// [`mul`] with scratch of its own.
#[inline]
#[track_caller]
pub(crate) fn try_mul(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
) -> Result<(), Error> {
    if !is_short(a.len(), b.len()) {
        return try_longer(backend, r, a, b);
    }
    schoolbook(backend, r, a, b);
    Ok(())
}

/// The rest of [`try_mul`]. It stands apart so that the shortest products need no stack frame.
#[inline(never)]
#[track_caller]
fn try_longer(backend: Backend, r: &mut [Limb], a: &[Limb], b: &[Limb]) -> Result<(), Error> {
    check_len("r", r.len(), a.len() + b.len());
    let (a, b) = longer_first(a, b);
    if sparse::may_suit(a, b)
        && let Some(done) = sparse::mul(backend, r, a, b)
    {
        done
    } else if let [x] = *b {
        r[a.len()] = sparse::by_limb(backend, &mut r[..a.len()], a, x);
        Ok(())
    } else if is_long(backend, a, b) {
        try_long(backend, r, a, b, long::Choice::new(backend, a, b, usize::MAX))
    } else if is_schoolbook(backend, a, b) {
        tiles::mul(backend, r, a, b)
    } else {
        try_splitting(backend, r, a, b)
    }
}

/// Multiplies by the chosen transform, on no more scratch than that needs. With no choice, it splits
/// the operands.
#[inline]
fn try_long(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    choice: Option<long::Choice>,
) -> Result<(), Error> {
    checked_len(r.len())?;
    check()?;
    let _task = expect(work(a.len(), b.len()));
    match choice {
        Some(choice) => {
            with_scratch(choice.scratch_len(), |scratch| choice.mul(backend, r, a, b, scratch))?
        }
        None => try_splitting(backend, r, a, b),
    }
}

fn try_splitting(backend: Backend, r: &mut [Limb], a: &[Limb], b: &[Limb]) -> Result<(), Error> {
    checked_len(r.len())?;
    let _task = expect(work(a.len(), b.len()));
    with_scratch(scratch_len(backend, a.len(), b.len()), |scratch| {
        subquadratic(backend, r, a, b, scratch)
    })?
}

/// [`sqr`] with scratch of its own.
#[inline]
#[track_caller]
pub(crate) fn try_sqr(backend: Backend, r: &mut [Limb], a: &[Limb]) -> Result<(), Error> {
    try_mul(backend, r, a, a)
}

/// The body of [`mpn::mul_with_scratch`](crate::mpn::mul_with_scratch()): [`mul`], after checks of the
/// lengths that panic.
#[track_caller]
pub(crate) fn mul_with_scratch(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    scratch: &mut [Limb],
) {
    check_len("r", r.len(), a.len() + b.len());
    check_min_len("scratch", scratch.len(), scratch_len(backend, a.len(), b.len()));
    to_the_end(|| mul(backend, r, a, b, scratch));
}
