//! Logic, as on two's complement with the sign extended without end.

use core::ops::Not;

use super::Integer;
use crate::error::OrPanic;
use crate::signed::Operation;
use crate::{Error, Natural};

macro_rules! logic {
    ($($op:tt $name:ident $assign:ident $long:ident $long_assign:ident;)*) => {$(
        #[doc = concat!("`self ", stringify!($op), " other`.")]
        /// Takes time in proportion to the limbs that the signs allow the result to have.
        ///
        /// # Errors
        /// Fails if memory runs out, or past the size limit.
        #[inline(always)]
        pub fn $name(&self, other: &Self) -> Result<Self, Error> {
            match self.inline_logic(other, |a, b| a $op b) {
                Some(result) => Ok(result),
                None => self.apply(Natural::$long, other),
            }
        }

        #[doc = concat!("`self ", stringify!($op), "= other`, in place.")]
        /// Takes time in proportion to the length of `other`, and to any carry.
        ///
        /// # Errors
        /// Fails if memory runs out, or past the size limit.
        #[inline(always)]
        pub fn $assign(&mut self, other: &Self) -> Result<(), Error> {
            match self.inline_logic(other, |a, b| a $op b) {
                Some(result) => *self = result,
                None if !self.is_negative()
                    && !other.is_negative()
                    && self.magnitude.logic_within(&other.magnitude, |a, b| a $op b) => {}
                None => return self.apply_mut(Natural::$long_assign, other),
            }
            Ok(())
        }
    )*};
}

impl Integer {
    logic! {
        & try_and try_and_assign long_and long_and_assign;
        | try_or try_or_assign long_or long_or_assign;
        ^ try_xor try_xor_assign long_xor long_xor_assign;
    }

    /// `!self`, which is `-1 - self`. Takes O(n) time.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline]
    pub fn try_not(&self) -> Result<Self, Error> {
        (-Self::ONE).try_sub(self)
    }

    /// `operation` on both numbers, if they and the result are inline.
    #[inline(always)]
    fn inline_logic(&self, other: &Self, operation: impl Operation) -> Option<Self> {
        let (a, b) = some!(self.magnitude.low_pair(&other.magnitude, self.signs(other), operation));
        let (negative, (magnitude, carries)) =
            operation.on_signed((a, self.is_negative()), (b, other.is_negative()));
        (!carries).then(|| Self::inline(negative, magnitude))
    }
}

impl Not for &Integer {
    type Output = Integer;

    #[inline]
    #[track_caller]
    fn not(self) -> Integer {
        self.try_not().or_panic()
    }
}

impl Not for Integer {
    type Output = Self;

    #[inline]
    #[track_caller]
    fn not(mut self) -> Self {
        self.try_sub_from(&-Self::ONE).or_panic();
        self
    }
}
