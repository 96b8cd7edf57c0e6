//! Signs, distances, means and square roots.

use crate::Natural;
use crate::error::OrPanic;

on_both_types! {
    /// Whether this is 1.
    #[inline]
    #[must_use]
    pub fn is_one(&self) -> bool {
        *self == 1u8
    }

    /// Whether this is above 0.
    #[inline]
    #[must_use]
    pub fn is_positive(&self) -> bool {
        !self.is_negative() && !self.is_zero()
    }

    /// −1, 0 or 1, by the sign.
    #[inline]
    #[must_use]
    pub fn signum(&self) -> Self {
        Self::of(Natural::inline(self.is_negative(), (!self.is_zero()).into()))
    }

    /// A copy of the absolute value, which [`Self::magnitude`] lends. Takes O(n) time, and panics if
    /// memory runs out.
    #[inline]
    #[must_use]
    pub fn unsigned_abs(&self) -> Natural {
        self.magnitude().clone()
    }

    /// The absolute value of `self - other`. Takes O(n) time, and panics if memory runs out.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn abs_diff(&self, other: &Self) -> Natural {
        if self < other { other - self } else { self - other }.into_magnitude()
    }

    /// `self - other`, or 0 where a `Natural` would be negative. Takes O(n) time, and panics if memory
    /// runs out.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn saturating_sub(&self, other: &Self) -> Self {
        match self.try_sub(other) {
            Err(crate::Error::Negative) => Self::ZERO,
            difference => difference.or_panic(),
        }
    }

    /// `(self + other) / 2`, rounded toward zero. Takes O(n) time, and panics if memory runs out.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn midpoint(&self, other: &Self) -> Self {
        let mut sum = self + other;
        if sum.is_negative() {
            sum += 1u8;
        }
        sum >> 1u8
    }

    /// The square root, rounded down. Takes O(M(n)) time.
    ///
    /// # Panics
    /// Where [`Self::sqrt`] returns an error: below 0, or if memory runs out.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn isqrt(&self) -> Self {
        self.sqrt().or_panic()
    }
}
