//! Schoolbook division: one limb of the quotient from the top two of the numerator, and one row.
//!
//! A row's carry reaches its top last, so the next estimate does not wait for it. Three products
//! give the next top two limbs, short only of a borrow, and the estimate runs beside the row.

use super::Normalized;
use crate::backend::capabilities::{INVERSE_PLACES, LongDivision};
use crate::limb::{Native, Wide, join, unlikely};
use crate::mpn::linear::sum::assert_no_carry;
use crate::runtime::control::poll;
use crate::{Backend, Error, Limb};

/// Scratch for at most `qn` limbs of quotient and `dn` of divisor.
#[inline]
pub(super) fn scratch_len(backend: Backend, qn: usize, dn: usize) -> usize {
    backend.vector_division(INVERSE_PLACES).map_or(0, |kernel| kernel.scratch_len(qn, dn))
}

/// Whether vectors are faster than scalar code.
#[inline(always)]
pub(super) fn suits_vectors(backend: Backend, qn: usize, dn: usize) -> bool {
    let from = backend.table().division.div_vectors;
    qn >= 4
        && qn.saturating_mul(dn) >= from.saturating_mul(from)
        && backend.vector_division(dn).is_some()
}

/// The most limbs of a quotient that are found between two polls.
pub(super) const PIECE: usize = 1 << 12;

/// [`divide`] for a quotient of any length, which can be stopped.
pub(super) fn by_pieces(
    backend: Backend,
    q: &mut [Limb],
    u: &mut [Limb],
    d: Normalized,
    scratch: &mut [Limb],
) -> Result<(), Error> {
    for (i, q) in q.chunks_mut(PIECE).enumerate().rev() {
        divide(backend, q, &mut u[i * PIECE..][..q.len() + d.len()], d, scratch);
        poll(q.len() as u64 * (d.len() as u64 + 16))?;
    }
    Ok(())
}

/// [`divide`](super::divide) on vectors where they suit, and otherwise by [`scalar`].
pub(super) fn divide(
    backend: Backend,
    q: &mut [Limb],
    u: &mut [Limb],
    d: Normalized,
    scratch: &mut [Limb],
) {
    const K: usize = INVERSE_PLACES;
    let kernel = backend.vector_division(d.len());
    let Some(kernel) = kernel.filter(|_| suits_vectors(backend, q.len(), d.len())) else {
        return scalar(backend, q, u, d);
    };
    // (B^2K − 1)/top is B^K plus this quotient. Cutting the divisor has raised it by less than 4.
    let top = d.top(K);
    let mut ones: [Limb; 2 * K] =
        core::array::from_fn(|i| if i < K { Limb::MAX } else { !top.limbs[i - K] });
    let mut inverse = [1; K + 1];
    scalar(backend, &mut inverse[..K], &mut ones, top);
    assert_no_carry(backend.sub_1_assign(&mut inverse, 4));
    kernel.divide(LongDivision { q, u, d: d.limbs, inverse: &inverse, scratch });
}

/// The top two limbs of what the row of `q` leaves, or up to 2 more. `u` is the two limbs below the
/// numerator's top one, and `d` the divisor's top three.
///
/// It may wrap around where `q` is too large or is B − 1. Any other `q` has a fraction that keeps
/// the remainder well below the divisor.
#[inline(always)]
fn top_ahead(u: u128, d: [Limb; 3], q: Limb) -> u128 {
    u.wrapping_sub(join(d[1], d[2]).wrapping_mul(q.into()))
        .wrapping_sub(Native::mul(d[0], q).1.into())
}

/// [`divide`](super::divide) with no vectors, and so no scratch.
#[inline(always)]
pub(super) fn scalar(backend: Backend, q: &mut [Limb], u: &mut [Limb], d: Normalized) {
    match backend.schoolbook_division(d.len()) {
        Some(kernel) => kernel.divide(q, u, d.limbs, d.reciprocal),
        None => by_limbs(backend, q, u, d),
    }
}

/// The twin of [`Backend::schoolbook_division`], for any length.
fn by_limbs(backend: Backend, q: &mut [Limb], u: &mut [Limb], d: Normalized) {
    let Normalized { limbs: d, reciprocal } = d;
    let n = d.len();
    let d_top = [if n > 2 { d[n - 3] } else { 0 }, d[n - 2], d[n - 1]];
    let mut next = reciprocal.estimate(join(u[u.len() - 2], u[u.len() - 1]));
    for (i, digit) in q.iter_mut().enumerate().rev() {
        let (top, row) = (u[i + n], &mut u[i..i + n]);
        let guess = next;
        next = reciprocal.estimate(top_ahead(join(row[n - 2], row[n - 1]), d_top, guess));
        let negative = backend.submul_1(row, d, guess) != top;
        *digit = guess;
        if negative || guess == Limb::MAX {
            unlikely();
            if negative {
                *digit -= 1;
                let _cancels_the_borrow = backend.add_n_assign(row, d);
            }
            next = reciprocal.estimate(join(row[n - 2], row[n - 1]));
        }
    }
}
