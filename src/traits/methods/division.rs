//! A rounded quotient without its remainder, and a remainder without its quotient.

use crate::error::OrPanic;
use crate::signed::{self, Arg, Rounding};
use crate::{Error, Natural};

macro_rules! rounded {
    ($($(#[$doc:meta])* $name:ident = $part:ident $rounding:ident;)*) => {
        on_both_types! {$(
            $(#[$doc])*
            /// Takes O(M(n)) time.
            ///
            /// # Panics
            /// If `divisor` is 0, or if memory runs out.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn $name(&self, divisor: &Self) -> Self {
                self.$part(divisor, Rounding::$rounding).or_panic()
            }
        )*}
    };
}

rounded! {
    /// `self / divisor`, rounded down.
    div_floor = quotient Floor;
    /// `self / divisor`, rounded up.
    div_ceil = quotient Ceiling;
    /// `self / divisor`, rounded so that the remainder is not negative.
    div_euclid = quotient Euclid;
    /// The remainder of [`Self::div_floor`], which has the sign of `divisor`.
    mod_floor = remainder Floor;
    /// The remainder of [`Self::div_euclid`], which is never negative.
    rem_euclid = remainder Euclid;
}

on_both_types! {
    /// The least multiple of `step` that is not below `self`. For a negative step, it is the greatest
    /// that is not above. Takes O(M(n)) time.
    ///
    /// # Panics
    /// If `step` is 0, or if memory runs out.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn next_multiple_of(&self, step: &Self) -> Self {
        self.next_multiple(step).or_panic()
    }

    pub(super) fn next_multiple(&self, step: &Self) -> Result<Self, Error> {
        let rest = self.remainder(step, Rounding::Floor)?;
        if rest.is_zero() { self.try_clone() } else { self.try_add(&step.try_sub(&rest)?) }
    }

    #[inline(always)]
    pub(crate) fn quotient(&self, divisor: &Self, rounding: Rounding) -> Result<Self, Error> {
        if rounding.is_away(self.is_negative(), divisor.is_negative()) {
            quotient_away_from_zero(self.arg(), divisor.arg()).map(Self::of)
        } else {
            self.try_div(divisor)
        }
    }

    /// A `Natural` cannot hold the remainder of a quotient that is rounded up.
    #[inline(always)]
    pub(crate) fn remainder(&self, divisor: &Self, rounding: Rounding) -> Result<Self, Error> {
        if rounding.is_away(self.is_negative(), divisor.is_negative()) {
            remainder_away_from_zero(self.arg(), divisor.arg()).map(Self::of)
        } else {
            self.try_rem(divisor)
        }
    }
}

fn quotient_away_from_zero(a: Arg, d: Arg) -> Result<Natural, Error> {
    Natural::made(|q| signed::div(q, a, d, true))
}

fn remainder_away_from_zero(a: Arg, d: Arg) -> Result<Natural, Error> {
    Natural::made(|r| signed::rem(r, a, d, true))
}
