//! What `From` does, for constants, which cannot call a trait's method.

use crate::{Integer, Natural};

impl Natural {
    /// `Natural::from(x)` for a `const` or a `static`.
    ///
    /// ```
    /// const BILLION: limbkit::Natural = limbkit::Natural::from_const(1_000_000_000);
    /// assert_eq!(BILLION.bit_len(), 30);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_const(x: u128) -> Self {
        Self::from_u128(x)
    }
}

impl Integer {
    /// `Integer::from(x)` for a `const` or a `static`.
    #[inline]
    #[must_use]
    pub const fn from_const(x: i128) -> Self {
        Self::from_sign_magnitude(x < 0, Natural::from_u128(x.unsigned_abs()))
    }
}
