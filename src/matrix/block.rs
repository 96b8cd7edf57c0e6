//! A view of a rectangle within a matrix.

use core::ops::Range;

use super::{Matrix, require_shape};
use crate::{Error, Integer};

#[derive(Clone, Copy)]
pub(super) struct Block<'a> {
    pub(super) rows: usize,
    pub(super) columns: usize,
    /// The whole matrix, from this block's first entry on.
    entries: &'a [Integer],
    /// The columns of the whole matrix.
    stride: usize,
}

impl<'a> Block<'a> {
    pub(super) fn new(entries: &'a [Integer], rows: usize, columns: usize) -> Self {
        Self { rows, columns, entries, stride: columns }
    }

    #[inline]
    pub(super) fn at(self, row: usize, column: usize) -> &'a Integer {
        &self.entries[row * self.stride + column]
    }

    /// Every entry, row after row.
    pub(super) fn entries(self) -> impl Iterator<Item = &'a Integer> {
        let rows = self.entries.chunks(self.stride.max(1)).take(self.rows);
        rows.flat_map(move |row| &row[..self.columns])
    }

    /// The limbs of the longest entry.
    pub(super) fn longest(self) -> usize {
        self.entries().map(|entry| entry.magnitude().limbs().len()).max().unwrap_or(0)
    }

    /// A part of this block, which is not empty.
    pub(super) fn part(self, rows: Range<usize>, columns: Range<usize>) -> Self {
        let entries = &self.entries[rows.start * self.stride + columns.start..];
        Self { rows: rows.len(), columns: columns.len(), entries, ..self }
    }

    /// The four equal quarters, row after row. An odd last row or column is left out.
    pub(super) fn quarters(self) -> [Self; 4] {
        let (m, n) = (self.rows / 2, self.columns / 2);
        [(0, 0), (0, n), (m, 0), (m, n)].map(|(i, j)| self.part(i..i + m, j..j + n))
    }

    pub(super) fn plus(self, other: Block) -> Result<Matrix, Error> {
        self.combine(other, Integer::try_add)
    }

    pub(super) fn minus(self, other: Block) -> Result<Matrix, Error> {
        self.combine(other, Integer::try_sub)
    }

    fn combine(
        self,
        other: Block,
        op: impl Fn(&Integer, &Integer) -> Result<Integer, Error>,
    ) -> Result<Matrix, Error> {
        require_shape((self.rows, self.columns) == (other.rows, other.columns))?;
        Matrix::from_fn(self.rows, self.columns, |i, j| op(self.at(i, j), other.at(i, j)))
    }
}
