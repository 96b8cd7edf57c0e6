//! The product by its definition.
//!
//! The terms of each sign are summed apart, on scratch, so each entry is one allocation at most.

use super::{Block, Matrix};
use crate::limb::{checked_len, split};
use crate::mpn::linear::sum::{assert_no_carry, negate};
use crate::mpn::mul::{mul, scratch_len};
use crate::mpn::work;
use crate::runtime::control::Pace;
use crate::runtime::memory::{take, with_scratch};
use crate::{Backend, Error, Integer, Limb, Natural};

/// The work of reaching one term of an entry.
pub(super) const TERM: u64 = 8;

pub(super) fn product(a: Block, b: Block) -> Result<Matrix, Error> {
    product_within(a, b, (a.longest(), b.longest()))
}

/// The product, where the longest entries have `an` and `bn` limbs.
pub(super) fn product_within(
    a: Block,
    b: Block,
    (an, bn): (usize, usize),
) -> Result<Matrix, Error> {
    let pace = &mut Pace::default();
    if an <= 1 && bn <= 1 {
        return Matrix::from_fn(a.rows, b.columns, |i, j| {
            pace.step(TERM * a.columns as u64)?;
            short_dot(terms(a, b, i, j))
        });
    }
    let backend = Backend::current();
    let width = checked_len(an + bn)? + 1;
    with_scratch(3 * width + scratch_len(backend, an, bn), |scratch| {
        Matrix::from_fn(a.rows, b.columns, |i, j| dot(backend, terms(a, b, i, j), scratch, pace))
    })?
}

type Term<'a> = (&'a Integer, &'a Integer);

/// The pairs of entries along row `i` of `a` and down column `j` of `b`.
fn terms<'a>(
    a: Block<'a>,
    b: Block<'a>,
    i: usize,
    j: usize,
) -> impl Iterator<Item = Term<'a>> + Clone {
    (0..a.columns).map(move |k| (a.at(i, k), b.at(k, j)))
}

/// For entries of at most one limb: a sum of three limbs in two's complement, in registers.
fn short_dot<'a>(terms: impl Iterator<Item = Term<'a>>) -> Result<Integer, Error> {
    let limb = |x: &Integer| u128::from(x.magnitude().as_u128().unwrap_or(0) as Limb);
    let (mut low, mut top) = (0u128, 0i64);
    for (x, y) in terms {
        // To subtract p is to add its complement, and one more, and to borrow from the top.
        let subtract = x.is_negative() != y.is_negative();
        let term = (limb(x) * limb(y)) ^ u128::from(subtract).wrapping_neg();
        let (sum, carry) = low.overflowing_add(term);
        let (sum, more) = sum.overflowing_add(subtract.into());
        (low, top) = (sum, top + i64::from(carry | more) - i64::from(subtract));
    }
    let mut sum = [split(low).0, split(low).1, top as Limb];
    if top < 0 {
        negate(&mut sum);
    }
    Ok(Integer::from_sign_magnitude(top < 0, Natural::from_limbs(&sum)?))
}

fn dot<'a>(
    backend: Backend,
    terms: impl Iterator<Item = Term<'a>> + Clone,
    mut scratch: &mut [Limb],
    pace: &mut Pace,
) -> Result<Integer, Error> {
    let limbs = |x: &'a Integer| x.magnitude().limbs();
    pace.step(TERM * terms.size_hint().0 as u64)?;
    let width = terms.clone().map(|(x, y)| limbs(x).len() + limbs(y).len()).max().unwrap_or(0) + 1;
    let sums = take(&mut scratch, 2 * width);
    sums.fill(0);
    let (positive, negative) = sums.split_at_mut(width);
    let buffer = take(&mut scratch, width);

    for (x, y) in terms.filter(|(x, y)| !x.is_zero() && !y.is_zero()) {
        pace.step(TERM + work::product(limbs(x).len(), limbs(y).len()))?;
        let sum = if x.is_negative() == y.is_negative() { &mut *positive } else { &mut *negative };
        match (limbs(x), limbs(y)) {
            (long, &[limb]) | (&[limb], long) => {
                let (low, high) = sum.split_at_mut(long.len());
                assert_no_carry(backend.add_1_assign(high, backend.addmul_1(low, long, limb)));
            }
            (x, y) => {
                let term = &mut buffer[..x.len() + y.len()];
                mul(backend, term, x, y, scratch)?;
                assert_no_carry(backend.add_assign(sum, term));
            }
        }
    }
    let sign = backend.abs_diff(buffer, positive, negative);
    Ok(Integer::from_sign_magnitude(sign.is_lt(), Natural::from_limbs(buffer)?))
}
