//! Parity and powers of two.

use crate::error::OrPanic;

on_both_types! {
    /// Whether 2 divides this. Takes O(1) time.
    #[inline]
    #[must_use]
    pub fn is_even(&self) -> bool {
        !self.is_odd()
    }

    /// Whether 2 does not divide this. Takes O(1) time.
    #[inline]
    #[must_use]
    pub fn is_odd(&self) -> bool {
        self.magnitude().bit(0)
    }

    /// Whether this is 1, 2, 4 or a higher power of two. The cost is that of [`Self::trailing_zeros`].
    #[inline]
    #[must_use]
    pub fn is_power_of_two(&self) -> bool {
        !self.is_negative() && self.trailing_zeros().is_some_and(|zeros| zeros + 1 == self.bit_len())
    }

    /// The least power of two that is not below this, so 1 for any number up to 1. Takes O(n) time.
    ///
    /// # Panics
    /// If memory runs out, or past the size limit.
    #[must_use]
    #[track_caller]
    pub fn next_power_of_two(&self) -> Self {
        let bits = if self.is_negative() { 0 } else { self.bit_len() };
        Self::ONE.try_shl(bits - u64::from(self.is_power_of_two())).or_panic()
    }
}
