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
    /// How far it is in `entries` to the next row, and to the next column.
    strides: (usize, usize),
}

impl<'a> Block<'a> {
    pub(super) fn new(entries: &'a [Integer], rows: usize, columns: usize) -> Self {
        Self { rows, columns, entries, strides: (columns, 1) }
    }

    #[inline]
    pub(super) fn at(self, row: usize, column: usize) -> &'a Integer {
        &self.entries[row * self.strides.0 + column * self.strides.1]
    }

    /// Whether both are the same view of the same matrix.
    pub(super) fn is(self, other: Block) -> bool {
        core::ptr::eq(self.entries, other.entries)
            && (self.rows, self.columns, self.strides) == (other.rows, other.columns, other.strides)
    }

    pub(super) fn transposed(self) -> Self {
        let strides = (self.strides.1, self.strides.0);
        Self { rows: self.columns, columns: self.rows, strides, ..self }
    }

    /// Every entry, row after row.
    pub(super) fn entries(self) -> impl Iterator<Item = &'a Integer> {
        let rows = if self.columns == 0 { 0 } else { self.rows };
        (0..rows).flat_map(move |row| (0..self.columns).map(move |column| self.at(row, column)))
    }

    /// The limbs of the longest entry.
    pub(super) fn longest(self) -> usize {
        self.entries().map(|entry| entry.magnitude().limbs().len()).max().unwrap_or(0)
    }

    /// A part of this block, which is not empty.
    pub(super) fn part(self, rows: Range<usize>, columns: Range<usize>) -> Self {
        let entries = &self.entries[rows.start * self.strides.0 + columns.start * self.strides.1..];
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
