//! A matrix of long entries, applied in place to a pair and to rows.
//!
//! Each number is cut into pieces, which are replaced from the top down by their products. So the
//! scratch depends on the matrix alone, and its four entries are transformed once for all pieces.

use super::pair::Pair;
use crate::backend::memory::take;
use crate::mpn::inspect::normalized;
use crate::mpn::mul;
use crate::mpn::sum::exact;
use crate::{Backend, Limb};

/// A non-negative matrix of determinant 1, other than the identity.
pub(super) struct Matrix<'a> {
    entries: [[&'a [Limb]; 2]; 2],
    /// The length of the longest entry.
    len: usize,
}

/// Where to find the factor of the first and of the second number, in each of the two results.
type Places = [[(usize, usize); 2]; 2];

/// For the inverse times a column, in which the factors off the diagonal count as negative.
const INVERSE: Places = [[(1, 1), (0, 1)], [(1, 0), (0, 0)]];
/// For a row times the matrix.
const TRANSPOSE: Places = [[(0, 0), (1, 0)], [(0, 1), (1, 1)]];

/// The longest piece for plain products with entries of `len` limbs.
fn plain_piece(len: usize) -> usize {
    2 * len + 1024
}

/// Scratch for [`Matrix::apply`], with at most `len` limbs in an entry and `n` in a number.
pub(super) fn scratch_len(backend: Backend, len: usize, n: usize) -> usize {
    let piece = n.min(plain_piece(len));
    3 * (piece + len + 1) + mul::scratch_len(backend, piece, len)
}

impl<'a> Matrix<'a> {
    /// The matrix with these rows, unless it is the identity.
    pub(super) fn new(rows: &'a [Pair; 2]) -> Option<Self> {
        let entries = rows.each_ref().map(|row| row.numbers().map(normalized));
        let moves = !(entries[0][1].is_empty() && entries[1][0].is_empty());
        moves.then(|| Self { entries, len: rows[0].len.max(rows[1].len) })
    }

    /// Multiplies `pair` by the inverse, which its limbs from `low` on have been already, and each
    /// of `rows` by the matrix.
    pub(super) fn apply(
        &self,
        backend: Backend,
        pair: &mut Pair,
        low: usize,
        rows: &mut [Pair],
        scratch: &mut [Limb],
    ) {
        self.replace(backend, pair, low, true, scratch);
        pair.measure(pair.len);
        for row in rows {
            match row.numbers() {
                [[1], [0]] => self.copy_row(0, row),
                [[0], [1]] => self.copy_row(1, row),
                _ => self.replace(backend, row, row.len, false, scratch),
            }
            row.measure(row.len + self.len + 1);
        }
    }

    /// Sets a row of the identity to the same row of this matrix.
    fn copy_row(&self, index: usize, row: &mut Pair) {
        for (room, entry) in row.rooms.iter_mut().zip(self.entries[index]) {
            room[..entry.len()].copy_from_slice(entry);
        }
    }

    /// Replaces the `len` low limbs of `pair` by their product with the inverse or the transpose.
    ///
    /// A number may be negative on the way. It then wraps around, and wraps back later.
    fn replace(
        &self,
        backend: Backend,
        pair: &mut Pair,
        len: usize,
        inverse: bool,
        scratch: &mut [Limb],
    ) {
        let places = if inverse { INVERSE } else { TRANSPOSE };
        let piece = plain_piece(self.len);
        for start in (0..len).step_by(piece).rev() {
            let end = len.min(start + piece);
            let mut scratch = &mut *scratch;
            let mut sums = [(); 2].map(|()| take(&mut scratch, end - start + self.len + 1));
            let pieces = pair.rooms.each_ref().map(|room| &room[start..end]);
            let signs = [0, 1].map(|i| {
                let terms = [i, 1 - i].map(|j| {
                    let (row, column) = places[i][j];
                    (self.entries[row][column], pieces[j])
                });
                plain_dot(backend, sums[i], terms, inverse, scratch)
            });
            for ((room, sum), negative) in pair.rooms.iter_mut().zip(&mut sums).zip(signs) {
                room[start..end].fill(0);
                let (room, sum) = (&mut room[start..], normalized(sum));
                let _wraps = if negative {
                    backend.sub_assign(room, sum)
                } else {
                    backend.add_assign(room, sum)
                };
            }
        }
    }
}

/// Sets `r` to the magnitude of the sum or difference of two products, and returns its sign.
fn plain_dot(
    backend: Backend,
    r: &mut [Limb],
    terms: [(&[Limb], &[Limb]); 2],
    subtract: bool,
    scratch: &mut [Limb],
) -> bool {
    let (second, scratch) = scratch.split_at_mut(r.len());
    for (room, (a, b)) in [&mut *r, &mut *second].into_iter().zip(terms) {
        let (product, above) = room.split_at_mut(a.len() + b.len());
        mul::mul(backend, product, a, b, scratch);
        above.fill(0);
    }
    let negative = subtract && r.iter().rev().lt(second.iter().rev());
    exact(match (subtract, negative) {
        (false, _) => backend.add_n_assign(r, second),
        (true, false) => backend.sub_n_assign(r, second),
        (true, true) => crate::backend::kernels::sub_n_reversed(backend, r, second),
    });
    negative
}
