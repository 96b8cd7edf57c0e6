//! A matrix of long entries, applied in place to a pair and to rows.
//!
//! Each number is cut into pieces, which are replaced from the top down by their products. So the
//! scratch depends on the matrix alone, and its four entries are transformed once for all pieces.

use super::pair::Pair;
use crate::mpn::linear::inspect::normalized;
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::mul;
use crate::mpn::mul::dot::DotPlan;
use crate::runtime::control::Pace;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// A non-negative matrix of determinant 1, other than the identity.
pub(super) struct Matrix<'a> {
    entries: [[&'a [Limb]; 2]; 2],
    /// The length of the longest entry.
    len: usize,
}

/// Where to find the factor of the first and of the second number, in each of the two results.
type Places = [[(usize, usize); 2]; 2];

/// The places for the inverse times a column. The factors off the diagonal count as negative.
const INVERSE: Places = [[(1, 1), (0, 1)], [(1, 0), (0, 0)]];
/// The places for a row times the matrix.
const TRANSPOSE: Places = [[(0, 0), (1, 0)], [(0, 1), (1, 1)]];

/// The longest piece for plain products with entries of `len` limbs.
fn plain_piece(len: usize) -> usize {
    2 * len + 1024
}

/// Scratch for [`Matrix::apply`], with at most `len` limbs in an entry and `n` in a number.
///
/// A transformed matrix needs seven cached transforms and two sums. Its pieces are as long as the
/// scratch allows, and this much allows about `len` limbs.
pub(super) fn scratch_len(backend: Backend, len: usize, n: usize) -> usize {
    let piece = n.min(plain_piece(len));
    let plain = 3 * (piece + len + 1) + mul::scratch_len(backend, piece, len);
    if len < backend.table().modular.gcd_transformed { plain } else { plain.max(52 * len + 8192) }
}

/// How to transform a matrix, and the pieces that it multiplies.
#[derive(Clone, Copy)]
struct Transforms {
    plan: DotPlan,
    piece: usize,
}

impl Transforms {
    /// The cheapest plan within `capacity` limbs, for entries of `len` limbs and pairs of `lens`.
    fn new(backend: Backend, len: usize, lens: [usize; 3], capacity: usize) -> Option<Self> {
        let longest = lens.into_iter().max()?;
        if len.min(longest) < backend.table().modular.gcd_transformed {
            return None;
        }
        let choices = [2, 5, 9, 14].into_iter().filter_map(|quarters| {
            let piece = longest.div_ceil(longest.div_ceil(len * quarters / 4));
            let plan = DotPlan::new(backend, len, piece, 2)?;
            let needs = 6 * plan.transform_len() + plan.scratch_len() + 2 * (piece + len + 1);
            (needs <= capacity).then_some(Self { plan, piece })
        });
        // The entries take four transforms, and so does each piece of a pair.
        choices.min_by_key(|choice| {
            let pieces: usize = lens.iter().map(|len| len.div_ceil(choice.piece)).sum();
            (1 + pieces) as u64 * choice.plan.transform_len() as u64
        })
    }
}

/// The cached transforms of the four entries.
type Transformed<'a> = (Transforms, [[&'a [Limb]; 2]; 2]);

impl<'a> Matrix<'a> {
    /// The matrix with these rows, unless it is the identity.
    pub(super) fn new(rows: &'a [Pair; 2]) -> Option<Self> {
        let entries = rows.each_ref().map(|row| row.numbers().map(normalized));
        let moves = !(entries[0][1].is_empty() && entries[1][0].is_empty());
        moves.then(|| Self { entries, len: rows[0].len.max(rows[1].len) })
    }

    /// Multiplies `pair` by the inverse, and each of `rows` by the matrix. The pair's limbs from
    /// `low` on have been multiplied already.
    pub(super) fn apply(
        &self,
        backend: Backend,
        pair: &mut Pair,
        low: usize,
        rows: &mut [Pair],
        mut scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let row_len = |index: usize| rows.get(index).map_or(0, |row| row.len);
        // The rows of a new matrix are only copied.
        let lens = [low, row_len(0), row_len(1)].map(|len| if len > 1 { len } else { 0 });
        let transforms = Transforms::new(backend, self.len, lens, scratch.len());
        let mut entries = self.entries;
        if let Some(Transforms { plan, .. }) = transforms {
            transform_each(backend, plan, entries.as_flattened_mut(), &mut scratch)?;
        }
        let transformed = transforms.map(|transforms| (transforms, entries));

        self.replace(backend, transformed, pair, low, true, scratch)?;
        pair.measure(pair.len);
        for row in rows {
            match row.numbers() {
                [[1], [0]] => self.copy_row(0, row),
                [[0], [1]] => self.copy_row(1, row),
                _ => self.replace(backend, transformed, row, row.len, false, scratch)?,
            }
            row.measure(row.len + self.len + 1);
        }
        Ok(())
    }

    /// Sets a row of the identity to the same row of this matrix.
    fn copy_row(&self, index: usize, row: &mut Pair) {
        for (buffer, entry) in row.buffers.iter_mut().zip(self.entries[index]) {
            buffer[..entry.len()].copy_from_slice(entry);
        }
    }

    /// Replaces the `len` low limbs of `pair` by their product with the inverse or the transpose.
    ///
    /// A number may be negative on the way. It then wraps around, and wraps back later.
    fn replace(
        &self,
        backend: Backend,
        transformed: Option<Transformed>,
        pair: &mut Pair,
        len: usize,
        inverse: bool,
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let places = if inverse { INVERSE } else { TRANSPOSE };
        let (piece, entries) = match transformed {
            Some((transforms, cached)) => (transforms.piece, cached),
            None => (plain_piece(self.len), self.entries),
        };
        let plan = transformed.map(|(transforms, _)| transforms.plan);
        let mut pace = Pace::default();
        for start in (0..len).step_by(piece).rev() {
            let end = len.min(start + piece);
            let mut scratch = &mut *scratch;
            let mut sums = [(); 2].map(|()| take(&mut scratch, end - start + self.len + 1));
            let mut pieces = pair.buffers.each_ref().map(|buffer| &buffer[start..end]);
            if let Some(plan) = plan {
                transform_each(backend, plan, &mut pieces, &mut scratch)?;
            }
            let mut dot = |i: usize| {
                let terms = [i, 1 - i].map(|j| {
                    let (row, column) = places[i][j];
                    (entries[row][column], pieces[j], inverse && j != i)
                });
                match plan {
                    Some(plan) => plan.dot(backend, sums[i], terms.into_iter(), scratch),
                    None => plain_dot(backend, sums[i], terms, scratch),
                }
            };
            let signs = [dot(0)?, dot(1)?];
            pace.step(4 * mul::work(end - start, self.len))?;
            for ((buffer, sum), negative) in pair.buffers.iter_mut().zip(&mut sums).zip(signs) {
                buffer[start..end].fill(0);
                let (buffer, sum) = (&mut buffer[start..], normalized(sum));
                let _wraps = if negative {
                    backend.sub_assign(buffer, sum)
                } else {
                    backend.add_assign(buffer, sum)
                };
            }
        }
        Ok(())
    }
}

/// Replaces each number by its cached transform, which is cut off `scratch`.
fn transform_each<'a, 's: 'a>(
    backend: Backend,
    plan: DotPlan,
    numbers: &mut [&'a [Limb]],
    scratch: &mut &'s mut [Limb],
) -> Result<(), Error> {
    for number in numbers {
        let cached = take(scratch, plan.transform_len());
        plan.transform(backend, cached, number)?;
        *number = cached;
    }
    Ok(())
}

/// [`DotPlan::dot`] by plain products, for two terms of which the first is added.
fn plain_dot(
    backend: Backend,
    r: &mut [Limb],
    terms: [(&[Limb], &[Limb], bool); 2],
    scratch: &mut [Limb],
) -> Result<bool, Error> {
    let (second, scratch) = scratch.split_at_mut(r.len());
    for (buffer, (a, b, _)) in [&mut *r, &mut *second].into_iter().zip(terms) {
        let (product, above) = buffer.split_at_mut(a.len() + b.len());
        mul::mul(backend, product, a, b, scratch)?;
        above.fill(0);
    }
    let subtract = terms[1].2;
    let negative = subtract && r.iter().rev().lt(second.iter().rev());
    assert_no_carry(match (subtract, negative) {
        (false, _) => backend.add_n_assign(r, second),
        (true, false) => backend.sub_n_assign(r, second),
        (true, true) => crate::backend::kernels::sub_n_reversed(backend, r, second),
    });
    Ok(negative)
}
