//! The product of matrices with long entries, each of which is transformed only once.
//!
//! The transform is linear, so a whole row times a column is summed on the transforms, and is
//! transformed back once. For n rows and columns that is 3n² transforms, where the naive product has 3n³.
//!
//! The transforms of the factor with fewer entries are all kept, and those of the other are made a few
//! lines at a time, so that a kept line serves them all while it is in the cache. A square needs no
//! others.

use super::{Block, Matrix, naive};
use crate::mpn::mul::dot::DotPlan;
use crate::runtime::control::Pace;
use crate::runtime::memory::{take, with_scratch};
use crate::{Backend, Error, Integer, Limb, Natural};

/// The lines that are transformed at a time.
const BAND: usize = 2;

pub(super) fn product(a: Block, b: Block) -> Result<Matrix, Error> {
    let backend = Backend::current();
    let (an, bn) = (a.longest(), b.longest());
    let plan = DotPlan::fastest(backend, an, bn, a.columns).filter(|_| an > 0 && bn > 0);
    let Some(plan) = plan else { return naive::product(a, b) };
    let mut c = Matrix::zero(a.rows, b.columns)?;

    // The transpose of the product is that of the transposes, in the other order.
    let (is_square, is_turned) = (a.is(b), a.rows < b.columns);
    let (a, b) = if is_turned { (b.transposed(), a.transposed()) } else { (a, b) };
    let len = plan.transform_len();
    let line = a.columns.checked_mul(len).ok_or(Error::TooLarge)?;
    let total = line.checked_mul(b.columns + if is_square { 0 } else { BAND.min(a.rows) });
    let total =
        total.and_then(|total| total.checked_add(plan.scratch_len())).ok_or(Error::TooLarge)?;

    let transform = |cached: &mut [Limb], entries: Block| {
        let pairs = cached.chunks_exact_mut(len).zip(entries.entries());
        for (cached, entry) in pairs.filter(|(_, entry)| !entry.is_zero()) {
            plan.transform(backend, cached, entry.magnitude().limbs())?;
        }
        Ok(())
    };
    with_scratch(total, |mut rest| {
        let scratch = take(&mut rest, plan.scratch_len());
        let (kept, spare) = rest.split_at_mut(line * b.columns);
        let mut pace = Pace::default();
        transform(kept, b)?;
        for first in (0..a.rows).step_by(BAND) {
            let band = first..a.rows.min(first + BAND);
            transform(spare, a.part(band.clone(), 0..a.columns))?;
            for (i, j) in (0..b.columns).flat_map(|j| band.clone().map(move |i| (i, j))) {
                let row = if is_square { &kept[i * line..] } else { &spare[(i - first) * line..] };
                let terms = (0..a.columns).filter_map(|k| {
                    let (x, y) = (a.at(i, k), b.at(k, j));
                    let cached =
                        (&row[k * len..][..len], &kept[(k * b.columns + j) * len..][..len]);
                    let subtract = x.is_negative() != y.is_negative();
                    (!x.is_zero() && !y.is_zero()).then_some((cached.0, cached.1, subtract))
                });
                if terms.clone().next().is_none() {
                    continue;
                }
                let mut negative = false;
                let magnitude = Natural::filled(an + bn + 1, |r| {
                    negative = plan.dot(backend, r, terms, scratch)?;
                    Ok(())
                })?;
                pace.step(len as u64 * a.columns as u64)?;
                let place = if is_turned { (j, i) } else { (i, j) };
                c[place] = Integer::from_sign_magnitude(negative, magnitude);
            }
        }
        Ok(c)
    })?
}
