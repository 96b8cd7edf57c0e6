//! Products of matrices.

use core::ffi::c_int;

use super::args::{Span, check, input, output, require};
use super::lk_limb;
use super::status::{Failure, LK_ERR_BUFFER, lk_status, status};
use crate::{Error, Integer, Matrix, MatrixAlgorithm, Natural};

/// A matrix of signed numbers, in memory that the caller owns. Entries go row after row.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct lk_matrix {
    /// The number of rows.
    pub rows: usize,
    /// The number of columns.
    pub columns: usize,
    /// The limbs of each entry, high zero limbs included.
    pub width: usize,
    /// The absolute values: `rows * columns * width` limbs.
    pub limbs: *mut lk_limb,
    /// For each entry, 1 if it is below 0 and otherwise 0. It may be null if none is below 0.
    pub negative: *mut u8,
}

/// One way to multiply matrices, for `lk_matrix_mul_with`.
pub type lk_matrix_algorithm = c_int;

/// Each row by each column.
pub const LK_MATRIX_NAIVE: lk_matrix_algorithm = 0;
/// Eight products of blocks.
pub const LK_MATRIX_BLOCKS: lk_matrix_algorithm = 1;
/// Strassen-Winograd: seven products of blocks.
pub const LK_MATRIX_STRASSEN: lk_matrix_algorithm = 2;
/// One number-theoretic transform for each entry.
pub const LK_MATRIX_TRANSFORM: lk_matrix_algorithm = 3;

impl lk_matrix {
    fn count(self) -> usize {
        self.rows.saturating_mul(self.columns)
    }

    fn sign_count(self) -> usize {
        if self.negative.is_null() { 0 } else { self.count() }
    }

    fn spans(self) -> [Span; 2] {
        let limbs = self.count().saturating_mul(self.width);
        [Span::limbs(self.limbs, limbs), Span::of(self.negative, self.sign_count())]
    }

    /// # Safety
    /// `check` passed for its spans.
    unsafe fn read(self) -> Result<Matrix, Error> {
        // SAFETY: `check` has found both arrays not null unless empty, and apart from the product.
        let (limbs, signs) = unsafe {
            (input(self.limbs, self.count() * self.width), input(self.negative, self.sign_count()))
        };
        Matrix::from_fn(self.rows, self.columns, |row, column| {
            let index = row * self.columns + column;
            let magnitude = Natural::from_limbs(&limbs[index * self.width..][..self.width])?;
            Ok(Integer::from_sign_magnitude(signs.get(index) > Some(&0), magnitude))
        })
    }

    /// # Safety
    /// `check` passed for its spans, as outputs.
    unsafe fn write(self, matrix: &Matrix) -> Result<(), Failure> {
        // SAFETY: `check` has found both arrays not null unless empty, and apart from all else.
        let (limbs, signs) = unsafe {
            let limbs = output(self.limbs, self.count() * self.width);
            (limbs, output(self.negative, self.sign_count()))
        };
        for (index, entry) in matrix.entries().iter().enumerate() {
            let magnitude = entry.magnitude().limbs();
            if magnitude.len() > self.width || (entry.is_negative() && signs.is_empty()) {
                return Err(Failure(LK_ERR_BUFFER));
            }
            let room = &mut limbs[index * self.width..][..self.width];
            room[..magnitude.len()].copy_from_slice(magnitude);
            room[magnitude.len()..].fill(0);
            if let Some(sign) = signs.get_mut(index) {
                *sign = entry.is_negative().into();
            }
        }
        Ok(())
    }
}

/// Sets the entries of `r` to what `multiply` makes of `a` and `b`.
///
/// # Safety
/// The header's rules for pointers.
unsafe fn product(
    matrices: [*const lk_matrix; 3],
    multiply: impl FnOnce(&Matrix, &Matrix) -> Result<Matrix, Error>,
) -> Result<(), Failure> {
    let [r_span, a_span, b_span] = matrices.map(|matrix| Span::of(matrix, 1));
    check([], [r_span, a_span, b_span])?;
    // SAFETY: `check` has found none of the three null, so each points to an `lk_matrix`.
    let [r, a, b] = matrices.map(|matrix| unsafe { *matrix });
    require((r.rows, a.columns, r.columns) == (a.rows, b.rows, b.columns))?;
    let ([a_limbs, a_signs], [b_limbs, b_signs]) = (a.spans(), b.spans());
    check(r.spans(), [a_limbs, a_signs, b_limbs, b_signs, r_span, a_span, b_span])?;
    // SAFETY: by `check`, no pointer that is used is null, and no output overlaps anything.
    unsafe {
        let second = (matrices[1] != matrices[2]).then(|| b.read()).transpose()?;
        let first = a.read()?;
        r.write(&multiply(&first, second.as_ref().unwrap_or(&first))?)
    }
}

/// Sets the entries of `r` to `a * b`, by the fastest way for their shapes and entries.
///
/// Shapes that do not match are `LK_ERR_ARGUMENT`. A width of `a->width + b->width + 1` is always
/// enough for `r`. An entry that has no room, or no place for its minus sign, is `LK_ERR_BUFFER`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_matrix_mul(
    r: *const lk_matrix,
    a: *const lk_matrix,
    b: *const lk_matrix,
) -> lk_status {
    // SAFETY: each matrix is null or describes its own arrays, and `product` checks the rest.
    status(|| unsafe { product([r, a, b], Matrix::try_mul) })
}

/// `lk_matrix_mul` by one algorithm, whatever the sizes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_matrix_mul_with(
    r: *const lk_matrix,
    a: *const lk_matrix,
    b: *const lk_matrix,
    algorithm: lk_matrix_algorithm,
) -> lk_status {
    status(|| {
        let algorithm = match algorithm {
            LK_MATRIX_NAIVE => MatrixAlgorithm::Naive,
            LK_MATRIX_BLOCKS => MatrixAlgorithm::Blocks,
            LK_MATRIX_STRASSEN => MatrixAlgorithm::Strassen,
            LK_MATRIX_TRANSFORM => MatrixAlgorithm::Transform,
            _ => return require(false),
        };
        // SAFETY: each matrix is null or describes its own arrays, and `product` checks the rest.
        unsafe { product([r, a, b], |a, b| a.try_mul_with(b, algorithm)) }
    })
}
