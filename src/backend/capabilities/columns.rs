//! A row of digits times a matrix of limbs, four columns at a time.

use crate::Limb;

/// See [`Backend::column_sums`](crate::Backend::column_sums).
#[derive(Clone, Copy)]
pub(crate) struct ColumnSums {
    /// `(digits, rows)`. It is unsafe only on the wrong CPU.
    pub(in crate::backend) kernel: unsafe fn(&[Limb], &[[Limb; 4]]) -> [u128; 4],
}

impl ColumnSums {
    /// The bits in a digit.
    pub(crate) const DIGIT_BITS: usize = 52;

    /// In any column, the low halves of the limbs sum to less than this, and so do the high halves.
    pub(crate) const HALVES_LIMIT: u128 = 1 << (64 - Self::DIGIT_BITS / 2);

    /// A digit in the form that [`Self::of`] takes: each half of it in one half of a limb.
    #[inline(always)]
    pub(crate) fn spread(digit: Limb) -> Limb {
        let half = Self::DIGIT_BITS / 2;
        digit & ((1 << half) - 1) | digit >> half << 32
    }

    /// The sum of each column, with each row weighted by its digit. Rows with no digit are left out.
    #[inline]
    pub(crate) fn of(self, digits: &[Limb], rows: &[[Limb; 4]]) -> [u128; 4] {
        // SAFETY: `self` came from a `Backend`, which holds only kernels that the CPU can run.
        unsafe { (self.kernel)(digits, rows) }
    }
}
