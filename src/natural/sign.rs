//! The methods of [`Integer`] that deal with its sign, for a number that has none.

use alloc::vec::Vec;
use core::ops::Neg;

use super::Natural;
use crate::error::OrPanic;
use crate::mpn::ByteOrder;
use crate::{Error, Integer};

impl Natural {
    /// The counterpart of [`Integer::of`], for the methods that both types share.
    #[inline(always)]
    pub(crate) fn of(magnitude: Self) -> Self {
        magnitude
    }

    /// Whether this is below 0, which it never is.
    #[inline(always)]
    #[must_use]
    pub fn is_negative(&self) -> bool {
        false
    }

    /// The absolute value, which is a copy. Takes O(n) time, and panics if memory runs out.
    #[inline]
    #[must_use]
    pub fn abs(&self) -> Self {
        self.clone()
    }

    /// The number itself, as [`Integer::magnitude`] would give it.
    #[inline(always)]
    #[must_use]
    pub fn magnitude(&self) -> &Self {
        self
    }

    /// The number itself, as [`Integer::into_magnitude`] would give it.
    #[inline(always)]
    #[must_use]
    pub fn into_magnitude(self) -> Self {
        self
    }

    /// [`Self::div_rem`], which rounds down already.
    ///
    /// # Errors
    /// As that function.
    #[inline]
    pub fn div_rem_floor(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        self.div_rem(divisor)
    }

    /// [`Self::div_rem`], whose remainder is never negative. Unlike [`Integer::div_rem_euclid`], it has
    /// the signature of its namesake in `num-traits`.
    ///
    /// # Panics
    /// If `divisor` is 0, or if memory runs out.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn div_rem_euclid(&self, divisor: &Self) -> (Self, Self) {
        self.div_rem(divisor).or_panic()
    }

    /// `(g, s, t)` as [`Integer::gcdext`] gives them, where g = `self`·s + `other`·t.
    ///
    /// # Errors
    /// Fails if memory runs out.
    pub fn gcdext(&self, other: &Self) -> Result<(Self, Integer, Integer), Error> {
        let (g, s, t) = self.as_integer(false).gcdext(&other.as_integer(false))?;
        Ok((g.into_magnitude(), s, t))
    }

    /// The number whose two's complement `bytes` hold. Takes O(n) time.
    ///
    /// # Errors
    /// As [`Integer::from_signed_bytes`], and [`Error::Negative`] if the top bit is set.
    pub fn from_signed_bytes(bytes: &[u8], order: ByteOrder) -> Result<Self, Error> {
        Integer::from_signed_bytes(bytes, order)?.try_into()
    }

    /// The fewest bytes that hold the number with a top bit of 0, so none for zero. Takes O(n) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    pub fn to_signed_bytes(&self, order: ByteOrder) -> Result<Vec<u8>, Error> {
        self.as_integer(false).to_signed_bytes(order)
    }
}

/// It makes no copy, and so cannot fail.
impl Neg for Natural {
    type Output = Integer;

    #[inline(always)]
    fn neg(self) -> Integer {
        Integer::from_sign_magnitude(true, self)
    }
}

impl Neg for &Natural {
    type Output = Integer;

    #[inline(always)]
    fn neg(self) -> Integer {
        -self.clone()
    }
}
