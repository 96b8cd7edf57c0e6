//! Indexing and operators.

use core::ops::{Add, AddAssign, Index, IndexMut, Mul, MulAssign, Sub, SubAssign};

use super::Matrix;
use crate::Integer;
use crate::error::OrPanic;

impl Matrix {
    #[inline]
    #[track_caller]
    fn position(&self, (row, column): (usize, usize)) -> usize {
        let Self { rows, columns, .. } = *self;
        assert!(
            row < rows && column < columns,
            "a {rows}×{columns} matrix has no entry ({row}, {column})"
        );
        row * columns + column
    }
}

/// The entry at `(row, column)`. It panics outside the matrix.
impl Index<(usize, usize)> for Matrix {
    type Output = Integer;

    #[inline]
    fn index(&self, place: (usize, usize)) -> &Integer {
        &self.entries[self.position(place)]
    }
}

impl IndexMut<(usize, usize)> for Matrix {
    #[inline]
    fn index_mut(&mut self, place: (usize, usize)) -> &mut Integer {
        let position = self.position(place);
        &mut self.entries[position]
    }
}

macro_rules! operator {
    ($Op:ident $op:ident $Assign:ident $assign:ident, $try:ident) => {
        operator!($Op $op $Assign $assign, $try, Matrix);
        operator!($Op $op $Assign $assign, $try, &Matrix);
    };
    ($Op:ident $op:ident $Assign:ident $assign:ident, $try:ident, $Other:ty) => {
        impl $Op<$Other> for &Matrix {
            type Output = Matrix;

            #[track_caller]
            fn $op(self, other: $Other) -> Matrix {
                self.$try(&other).or_panic()
            }
        }

        impl $Op<$Other> for Matrix {
            type Output = Self;

            #[track_caller]
            fn $op(self, other: $Other) -> Self {
                (&self).$op(other)
            }
        }

        impl $Assign<$Other> for Matrix {
            #[track_caller]
            fn $assign(&mut self, other: $Other) {
                *self = (&*self).$op(other);
            }
        }
    };
}

operator!(Add add AddAssign add_assign, try_add);
operator!(Sub sub SubAssign sub_assign, try_sub);
operator!(Mul mul MulAssign mul_assign, try_mul);
