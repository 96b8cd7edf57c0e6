//! Shifts and logic, as on two's complement with the sign extended without end.

use core::iter::repeat;
use core::ops::Not;

use super::{Integer, signed};
use crate::error::OrPanic;
use crate::mpn::linear::sum::negate;
use crate::{Error, Limb, Natural};

impl Integer {
    /// Whether bit `index` of the two's complement is 1. For a negative number, it takes time in
    /// proportion to the trailing zeros.
    #[must_use]
    pub fn bit(&self, index: u64) -> bool {
        self.magnitude.bit(index) != self.is_negative_with_ones_below(index)
    }

    /// Negation flips just the bits above the lowest one bit.
    fn is_negative_with_ones_below(&self, index: u64) -> bool {
        self.negative && self.magnitude.trailing_zeros() < Some(index)
    }

    /// `self << bits`.
    ///
    /// # Errors
    /// Those of any allocation.
    pub fn try_shl(&self, bits: u64) -> Result<Self, Error> {
        signed(self.negative, self.magnitude.try_shl(bits))
    }

    /// `self >> bits`, rounded down.
    ///
    /// # Errors
    /// Those of any allocation.
    pub fn try_shr(&self, bits: u64) -> Result<Self, Error> {
        let mut magnitude = self.magnitude.try_shr(bits)?;
        if self.is_negative_with_ones_below(bits) {
            magnitude.try_add_assign(&Natural::ONE)?;
        }
        Ok(Self::from_sign_magnitude(self.negative, magnitude))
    }

    /// `!self`, which is `-1 - self`. Takes O(n) time.
    ///
    /// # Errors
    /// Those of any allocation.
    pub fn try_not(&self) -> Result<Self, Error> {
        (-Self::ONE).try_sub(self)
    }

    /// `self & other`. Takes O(n) time.
    ///
    /// # Errors
    /// Those of any allocation.
    pub fn try_and(&self, other: &Self) -> Result<Self, Error> {
        self.combine(other, |a, b| a & b)
    }

    /// `self | other`. Takes O(n) time.
    ///
    /// # Errors
    /// Those of any allocation.
    pub fn try_or(&self, other: &Self) -> Result<Self, Error> {
        self.combine(other, |a, b| a | b)
    }

    /// `self ^ other`. Takes O(n) time.
    ///
    /// # Errors
    /// Those of any allocation.
    pub fn try_xor(&self, other: &Self) -> Result<Self, Error> {
        self.combine(other, |a, b| a ^ b)
    }

    fn combine(&self, other: &Self, op: impl Fn(Limb, Limb) -> Limb) -> Result<Self, Error> {
        let negative = op(self.negative.into(), other.negative.into()) == 1;
        let len = self.magnitude.limbs().len().max(other.magnitude.limbs().len()) + 1;
        let magnitude = Natural::filled(len, |r| {
            let pairs = self.twos_complement().zip(other.twos_complement());
            r.iter_mut().zip(pairs).for_each(|(r, (a, b))| *r = op(a, b));
            if negative {
                negate(r);
            }
            Ok(())
        });
        signed(negative, magnitude)
    }

    /// The limbs of the two's complement, without end.
    pub(crate) fn twos_complement(&self) -> impl Iterator<Item = Limb> {
        let (flip, mut carry) = (Limb::from(self.negative).wrapping_neg(), self.negative);
        self.magnitude.limbs().iter().copied().chain(repeat(0)).map(move |mut limb| {
            (limb, carry) = (limb ^ flip).overflowing_add(carry.into());
            limb
        })
    }
}

impl Not for &Integer {
    type Output = Integer;

    #[track_caller]
    fn not(self) -> Integer {
        self.try_not().or_panic()
    }
}

impl Not for Integer {
    type Output = Self;

    #[track_caller]
    fn not(self) -> Self {
        !&self
    }
}
