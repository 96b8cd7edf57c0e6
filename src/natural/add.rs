//! Sums and differences.

use core::mem::MaybeUninit;

use super::Natural;
use super::long::{Signs, UNSIGNED, sum};
use crate::Error;

const DIFFERENCE: Signs = [false, true];

impl Natural {
    #[inline(always)]
    fn inline_sum(&self, other: &Self) -> Option<u128> {
        let (a, b) = some!(self.inline_pair(other));
        a.checked_add(b)
    }

    /// `self + other`. Takes O(n) time.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_add(&self, other: &Self) -> Result<Self, Error> {
        match self.inline_sum(other) {
            Some(sum) => Ok(Self::from_u128(sum)),
            None => self.apply(Self::long_add, other, UNSIGNED),
        }
    }

    /// `self += other`. In a long sum, each term takes time in proportion to its own length.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_add_assign(&mut self, other: &Self) -> Result<(), Error> {
        match self.inline_sum(other) {
            Some(sum) => *self = Self::from_u128(sum),
            None => return self.signed_add_assign(other, UNSIGNED),
        }
        Ok(())
    }

    /// `self - other`. Takes O(n) time.
    ///
    /// # Errors
    /// [`Error::Negative`] if `other` is the larger. It also fails if memory runs out.
    #[inline(always)]
    pub fn try_sub(&self, other: &Self) -> Result<Self, Error> {
        match self.inline_pair(other) {
            _ if *self < *other => Err(Error::Negative),
            Some((a, b)) => Ok(Self::from_u128(a - b)),
            None => self.apply(Self::long_add, other, DIFFERENCE),
        }
    }

    /// `self -= other`, in place. Past the length of `other`, it stops when the borrow does.
    ///
    /// # Errors
    /// [`Error::Negative`] if `other` is the larger.
    #[inline(always)]
    pub fn try_sub_assign(&mut self, other: &Self) -> Result<(), Error> {
        if *self < *other { Err(Error::Negative) } else { self.abs_diff_assign(other) }
    }

    /// `self = other - self`, in place.
    #[inline(always)]
    pub(crate) fn try_sub_from(&mut self, other: &Self) -> Result<(), Error> {
        if *other < *self { Err(Error::Negative) } else { self.abs_diff_assign(other) }
    }

    #[inline(always)]
    fn abs_diff_assign(&mut self, other: &Self) -> Result<(), Error> {
        match self.inline_pair(other) {
            Some((a, b)) => *self = Self::from_u128(a.abs_diff(b)),
            None => return self.signed_add_assign(other, DIFFERENCE),
        }
        Ok(())
    }

    /// The sum in place of two numbers with these signs, of which the first is that of `self`. Most change
    /// neither its length nor its sign, and then only the limbs are touched.
    #[inline(always)]
    pub(crate) fn signed_add_assign(&mut self, other: &Self, signs: Signs) -> Result<(), Error> {
        let (minus, mut spare) = (signs[0] != signs[1], MaybeUninit::uninit());
        if let Some(r) = self.0.heap_mut()
            && match other.as_limb() {
                Some(x) => sum::add_limb(r, x, minus),
                None => sum::add_within(r, other.0.lend(&mut spare), minus),
            }
        {
            return Ok(());
        }
        self.apply_mut(Self::long_add_assign, other, signs)
    }
}
