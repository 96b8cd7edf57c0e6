//! And, or and exclusive or.

use super::Natural;
use super::long::{Signs, UNSIGNED, within};
use crate::Error;
use crate::limb::{join, split};
use crate::signed::Operation;

macro_rules! logic {
    ($($op:tt $name:ident $assign:ident $long:ident $long_assign:ident, $cost:literal;)*) => {$(
        #[doc = concat!("`self ", stringify!($op), " other`. Takes ", $cost, ".")]
        ///
        /// # Errors
        /// Fails if memory runs out.
        #[inline(always)]
        pub fn $name(&self, other: &Self) -> Result<Self, Error> {
            match self.low_pair(other, UNSIGNED, |a, b| a $op b) {
                Some((a, b)) => Ok(Self::from_u128(a $op b)),
                None => self.apply(Self::$long, other, UNSIGNED),
            }
        }

        #[doc = concat!("`self ", stringify!($op), "= other`, in place.")]
        /// Takes time in proportion to the length of `other`.
        ///
        /// # Errors
        /// Fails if memory runs out.
        #[inline(always)]
        pub fn $assign(&mut self, other: &Self) -> Result<(), Error> {
            match self.low_pair(other, UNSIGNED, |a, b| a $op b) {
                Some((a, b)) => *self = Self::from_u128(a $op b),
                None if self.logic_within(other, |a, b| a $op b) => {}
                None => return self.apply_mut(Self::$long_assign, other, UNSIGNED),
            }
            Ok(())
        }
    )*};
}

impl Natural {
    logic! {
        & try_and try_and_assign long_and long_and_assign, "time in proportion to the shorter";
        | try_or try_or_assign long_or long_or_assign, "O(n) time";
        ^ try_xor try_xor_assign long_xor long_xor_assign, "O(n) time";
    }

    /// The lowest two limbs of numbers with these signs, if `operation` needs no others. So it is where both
    /// are inline, or where the second is an inline mask that clears the rest.
    #[inline(always)]
    pub(crate) fn low_pair(
        &self,
        other: &Self,
        signs: Signs,
        operation: impl Operation,
    ) -> Option<(u128, u128)> {
        let suffices =
            other.0.is_inline() && (self.0.is_inline() || operation(1, 0) == 0 && !signs[1]);
        if suffices { Some((self.0.low(), other.0.low())) } else { None }
    }

    /// Sets `self` to `operation` of both, in the usual case of a number on the heap. Returns whether it did.
    #[inline(always)]
    pub(crate) fn logic_within(&mut self, other: &Self, operation: impl Operation) -> bool {
        self.0.edit_within(
            #[inline(always)]
            |block, len| match (other.0.heap(), other.as_u128(), block) {
                (Some(b), _, block) => within::logic(block, len, b, operation),
                (_, Some(x), [low, high, ..]) if operation(1, 0) == 1 => {
                    (*low, *high) = split(operation.on_wide(join(*low, *high), x));
                    Some(len)
                }
                _ => None,
            },
        )
    }
}
