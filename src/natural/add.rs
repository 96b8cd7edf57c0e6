//! Sums and differences.

use super::{Natural, Progress};
use crate::Error;
use crate::runtime::memory::spill::Spill;

impl Natural {
    /// `self + other`. Takes O(n) time.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_add(&self, other: &Self) -> Result<Self, Error> {
        match self.inline_pair(other).and_then(|(a, b)| a.checked_add(b)) {
            Some(sum) => Ok(Self::from_u128(sum)),
            None => self.call(Self::long_add, other),
        }
    }

    #[inline(never)]
    fn long_add(&self, other: &Self) -> Result<Self, Error> {
        Ok(self.add_or_sub(other, false)?.0)
    }

    /// `self += other`. In a long sum, each term takes time in proportion to its own length.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_add_assign(&mut self, other: &Self) -> Result<(), Error> {
        match self.inline_pair(other).and_then(|(a, b)| a.checked_add(b)) {
            Some(sum) => *self = Self::from_u128(sum),
            None => self.add_or_sub_assign(other, false)?,
        }
        Ok(())
    }

    /// `self - other`. Takes O(n) time.
    ///
    /// # Errors
    /// [`Error::Negative`] if `other` is the larger. It also fails if memory runs out.
    #[inline(always)]
    pub fn try_sub(&self, other: &Self) -> Result<Self, Error> {
        match self.inline_pair(other).and_then(|(a, b)| a.checked_sub(b)) {
            Some(difference) => Ok(Self::from_u128(difference)),
            None => self.call(Self::long_sub, other),
        }
    }

    #[inline(never)]
    fn long_sub(&self, other: &Self) -> Result<Self, Error> {
        if self < other { Err(Error::Negative) } else { Ok(self.add_or_sub(other, true)?.0) }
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
            None => self.add_or_sub_assign(other, true)?,
        }
        Ok(())
    }

    /// `self = |self ± other|`.
    #[inline(always)]
    fn add_or_sub_assign(&mut self, other: &Self, minus: bool) -> Result<(), Error> {
        match self.start_sum(other, minus) {
            Progress::Done => Ok(()),
            progress => self.call_mut(|a, b| a.long_add_assign(b, minus, progress), other),
        }
    }

    #[inline(never)]
    fn long_add_assign(&mut self, other: &Self, minus: bool, at: Progress) -> Result<(), Error> {
        self.finish_sum(other, minus, at).map(drop)
    }
}
