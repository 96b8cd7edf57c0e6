//! Matrices of big integers.

mod block;
mod cost;
mod naive;
mod operators;
mod product;
mod recursive;
mod transform;

use alloc::vec::Vec;

use crate::MAX_LIMBS;
use crate::limb::checked_len;
use crate::runtime::control::{Task, expect};
use crate::{Error, Integer};
use block::Block;
pub use product::MatrixAlgorithm;

/// A matrix of [`Integer`]s, of any shape. `matrix[(row, column)]` is an entry, counted from 0.
///
/// As with [`Natural`](crate::Natural), the operators `+`, `-` and `*` panic where the methods
/// return an error, and any allocation can fail with [`Error::TooLarge`] or [`Error::NoMemory`].
///
/// ```
/// use limbkit::Matrix;
///
/// let step = Matrix::from_rows([[1, 1], [1, 0]])?;
/// assert_eq!(&step * &step, Matrix::from_rows([[2, 1], [1, 1]])?);
/// assert_eq!(step.pow(100)?[(0, 1)], 354_224_848_179_261_915_075_u128);
/// # Ok::<(), limbkit::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Matrix {
    rows: usize,
    columns: usize,
    /// The entries, row after row.
    entries: Vec<Integer>,
}

impl Matrix {
    /// The matrix of this shape with these entries, row after row.
    ///
    /// # Errors
    /// [`Error::ShapeMismatch`] unless there are `rows * columns` of them.
    pub fn new(rows: usize, columns: usize, entries: Vec<Integer>) -> Result<Self, Error> {
        require_shape(rows.checked_mul(columns) == Some(entries.len()))?;
        Ok(Self { rows, columns, entries })
    }

    /// The matrix with these rows.
    ///
    /// # Errors
    /// [`Error::ShapeMismatch`] if they differ in length.
    /// [`Error::TooLarge`] or [`Error::NoMemory`] if the result cannot be allocated.
    pub fn from_rows<Row>(rows: impl IntoIterator<Item = Row>) -> Result<Self, Error>
    where
        Row: IntoIterator<Item: Into<Integer>>,
    {
        let mut matrix = Self { rows: 0, columns: 0, entries: Vec::new() };
        for row in rows {
            let start = matrix.entries.len();
            for entry in row {
                matrix.entries.try_reserve(1).or(Err(Error::NoMemory))?;
                matrix.entries.push(entry.into());
            }
            let len = matrix.entries.len() - start;
            require_shape(matrix.rows == 0 || len == matrix.columns)?;
            (matrix.rows, matrix.columns) = (matrix.rows + 1, len);
        }
        Ok(matrix)
    }

    /// The matrix of this shape whose entries are all 0.
    ///
    /// # Errors
    /// [`Error::TooLarge`] for more entries than [`MAX_LIMBS`](crate::MAX_LIMBS), and
    /// [`Error::NoMemory`] if they cannot be allocated.
    pub fn zero(rows: usize, columns: usize) -> Result<Self, Error> {
        Self::from_fn(rows, columns, |_, _| Ok(Integer::ZERO))
    }

    /// The identity matrix with `size` rows and columns.
    ///
    /// # Errors
    /// As [`Self::zero`].
    pub fn identity(size: usize) -> Result<Self, Error> {
        Self::from_fn(size, size, |row, column| Ok(u8::from(row == column).into()))
    }

    /// The matrix whose entries are `entry(row, column)`, which is called row after row.
    pub(crate) fn from_fn(
        rows: usize,
        columns: usize,
        mut entry: impl FnMut(usize, usize) -> Result<Integer, Error>,
    ) -> Result<Self, Error> {
        let count = checked_len(rows.saturating_mul(columns))?;
        let mut entries = Vec::new();
        entries.try_reserve_exact(count).or(Err(Error::NoMemory))?;
        for row in 0..rows.min(count) {
            for column in 0..columns {
                entries.push(entry(row, column)?);
            }
        }
        Ok(Self { rows, columns, entries })
    }

    /// The number of rows.
    #[must_use]
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// The number of columns.
    #[must_use]
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// The entries, row after row.
    #[must_use]
    pub fn entries(&self) -> &[Integer] {
        &self.entries
    }

    /// The entries, row after row, with no copy.
    #[must_use]
    pub fn into_entries(self) -> Vec<Integer> {
        self.entries
    }

    /// Copies the matrix, as [`Clone`] does, but returns a failed allocation as an error.
    ///
    /// # Errors
    /// [`Error::NoMemory`] if the copy cannot be allocated.
    pub fn try_clone(&self) -> Result<Self, Error> {
        Self::from_fn(self.rows, self.columns, |row, column| self[(row, column)].try_clone())
    }

    /// `self + other`. Takes linear time.
    ///
    /// # Errors
    /// [`Error::ShapeMismatch`] if their shapes differ.
    /// [`Error::TooLarge`] or [`Error::NoMemory`] if the result cannot be allocated.
    pub fn try_add(&self, other: &Self) -> Result<Self, Error> {
        self.block().plus(other.block())
    }

    /// `self - other`. Takes linear time.
    ///
    /// # Errors
    /// As [`Self::try_add`].
    pub fn try_sub(&self, other: &Self) -> Result<Self, Error> {
        self.block().minus(other.block())
    }

    /// `self * other`, by the fastest [`MatrixAlgorithm`] for their shapes and entries.
    ///
    /// # Errors
    /// [`Error::ShapeMismatch`] unless `other` has a row for each column of `self`.
    /// [`Error::TooLarge`] or [`Error::NoMemory`] if the result cannot be allocated.
    pub fn try_mul(&self, other: &Self) -> Result<Self, Error> {
        require_shape(self.columns == other.rows)?;
        let _task = self.task_with(other);
        product::fastest(self.block(), other.block())
    }

    /// `self * other` by one algorithm, whatever the sizes.
    ///
    /// # Errors
    /// As [`Self::try_mul`].
    pub fn try_mul_with(&self, other: &Self, algorithm: MatrixAlgorithm) -> Result<Self, Error> {
        require_shape(self.columns == other.rows)?;
        let _task = self.task_with(other);
        product::forced(self.block(), other.block(), algorithm)
    }

    /// `self` to the power `exponent`, in at most two products for each bit of that.
    ///
    /// # Errors
    /// [`Error::ShapeMismatch`] unless the matrix is square.
    /// [`Error::TooLarge`] or [`Error::NoMemory`] if the result cannot be allocated.
    /// [`Error::TooLarge`] comes as soon as the growth of the lower powers proves it.
    pub fn pow(&self, exponent: u64) -> Result<Self, Error> {
        require_shape(self.rows == self.columns)?;
        let Some(top_bit) = exponent.checked_ilog2() else { return Self::identity(self.rows) };
        let longest =
            (self.block().longest() as u64).saturating_mul(exponent).min(MAX_LIMBS as u64) as usize;
        let _task =
            expect(product::work([self.rows; 3], longest / 2, longest / 2).saturating_mul(2));
        let (mut power, mut last_len) = (self.try_clone()?, usize::MAX);
        for bit in (0..top_bit).rev() {
            // If the entries double in length with each square, the result may be past the limit.
            let (len, still_to_go) = (power.block().longest(), 2 << bit);
            if len - len / 3 > last_len && is_past_limit((len as u64 - 1) * 64, still_to_go) {
                power.check_growth(still_to_go)?;
            }
            (power, last_len) = (power.try_mul(&power)?, len);
            if exponent >> bit & 1 == 1 {
                power = power.try_mul(self)?;
            }
        }
        Ok(power)
    }

    /// Fails if this square matrix to the power `exponent` is sure to pass the size limit.
    ///
    /// With n rows and λ as its largest eigenvalue, its k-th power has an entry of at least |λ|^k/n,
    /// and a trace of at most n·|λ|^k. Traces can cancel, but not for every k up to n.
    fn check_growth(&self, exponent: u64) -> Result<(), Error> {
        let row_bits = u64::from(usize::BITS - self.rows.leading_zeros());
        let mut power = Self::identity(self.rows)?;
        for k in 1..=self.rows as u64 {
            power = power.try_mul(self)?;
            let mut trace = Integer::ZERO;
            (0..self.rows).try_for_each(|i| trace.try_add_assign(&power[(i, i)]))?;
            let log2_lambda = trace.magnitude().bit_len().saturating_sub(1 + row_bits) / k;
            if is_past_limit(log2_lambda.saturating_sub(row_bits), exponent) {
                return Err(Error::TooLarge);
            }
        }
        Ok(())
    }

    fn task_with(&self, other: &Self) -> Option<Task> {
        let (an, bn) = (self.block().longest(), other.block().longest());
        expect(product::work([self.rows, self.columns, other.columns], an, bn))
    }

    fn block(&self) -> Block<'_> {
        Block::new(&self.entries, self.rows, self.columns)
    }
}

fn require_shape(matches: bool) -> Result<(), Error> {
    if matches { Ok(()) } else { Err(Error::ShapeMismatch) }
}

fn is_past_limit(bits: u64, times: u64) -> bool {
    checked_len(bits.saturating_mul(times) / 64).is_err()
}
