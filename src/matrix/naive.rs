//! The product by its definition.
//!
//! The terms of each sign are summed apart, on scratch, so each entry is one allocation at most.

use super::{Block, Matrix};
use crate::backend::memory::{take, with_scratch};
use crate::limb::checked_len;
use crate::mpn::mul::{mul, scratch_len};
use crate::mpn::sum::exact;
use crate::{Backend, Error, Integer, Limb, Natural};

pub(super) fn product(a: Block, b: Block) -> Result<Matrix, Error> {
    let backend = Backend::current();
    let (an, bn) = (a.longest(), b.longest());
    let width = checked_len(an + bn)? + 1;
    with_scratch(3 * width + scratch_len(backend, an, bn), |scratch| {
        Matrix::from_fn(a.rows, b.columns, |i, j| {
            dot(backend, (0..a.columns).map(|k| (a.at(i, k), b.at(k, j))), scratch)
        })
    })?
}

fn dot<'a>(
    backend: Backend,
    terms: impl Iterator<Item = (&'a Integer, &'a Integer)> + Clone,
    mut scratch: &mut [Limb],
) -> Result<Integer, Error> {
    let limbs = |x: &'a Integer| x.magnitude().limbs();
    let width = terms.clone().map(|(x, y)| limbs(x).len() + limbs(y).len()).max().unwrap_or(0) + 1;
    let sums = take(&mut scratch, 2 * width);
    sums.fill(0);
    let (positive, negative) = sums.split_at_mut(width);
    let room = take(&mut scratch, width);

    for (x, y) in terms.filter(|(x, y)| !x.is_zero() && !y.is_zero()) {
        let sum = if x.is_negative() == y.is_negative() { &mut *positive } else { &mut *negative };
        match (limbs(x), limbs(y)) {
            (long, &[limb]) | (&[limb], long) => {
                let (low, high) = sum.split_at_mut(long.len());
                exact(backend.add_1_assign(high, backend.addmul_1(low, long, limb)));
            }
            (x, y) => {
                let term = &mut room[..x.len() + y.len()];
                mul(backend, term, x, y, scratch);
                exact(backend.add_assign(sum, term));
            }
        }
    }
    let sign = backend.abs_diff(room, positive, negative);
    Ok(Integer::from_sign_magnitude(sign.is_lt(), Natural::from_limbs(room)?))
}
