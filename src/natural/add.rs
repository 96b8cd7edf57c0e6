//! Sums and differences.

use super::{Natural, compare, longer_first};
use crate::backend::kernels::sub_n_reversed;
use crate::limb::split;
use crate::mpn::linear::sum::assert_no_carry;
use crate::{Backend, Error, Limb, mpn};

impl Natural {
    /// `self + other`. Takes O(n) time.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_add(&self, other: &Self) -> Result<Self, Error> {
        match self.inline_pair(other).and_then(|(a, b)| a.checked_add(b)) {
            Some(sum) => Ok(Self::from_u128(sum)),
            None => self.long_add(other),
        }
    }

    #[inline(never)]
    fn long_add(&self, other: &Self) -> Result<Self, Error> {
        self.sum(other)
    }

    /// `self + other`, for any sizes.
    #[inline(always)]
    pub(crate) fn sum(&self, other: &Self) -> Result<Self, Error> {
        if let Some((a, b)) = self.inline_pair(other) {
            let (sum, carry) = a.overflowing_add(b);
            let (low, high) = split(sum);
            return Self::from_limbs(&[low, high, carry.into()]);
        }
        let (a, b) = longer_first(self, other);
        Self::on_heap(a.len() + usize::from(may_carry(a, b)), |r| {
            let carry = mpn::add(&mut r[..a.len()], a, b);
            push_carry(r, a.len(), carry);
        })
    }

    /// `self += other`. In a long sum, each term takes time in proportion to its own length.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_add_assign(&mut self, other: &Self) -> Result<(), Error> {
        match self.inline_pair(other).and_then(|(a, b)| a.checked_add(b)) {
            Some(sum) => *self = Self::from_u128(sum),
            None => self.long_add_assign(other)?,
        }
        Ok(())
    }

    #[inline(never)]
    fn long_add_assign(&mut self, other: &Self) -> Result<(), Error> {
        self.sum_assign(other)
    }

    /// `self += other`, for any sizes.
    #[inline(always)]
    pub(crate) fn sum_assign(&mut self, other: &Self) -> Result<(), Error> {
        if self.capacity() == 0 {
            *self = self.long_add(other)?;
            return Ok(());
        }
        let b = other.limbs();
        let len = self.limbs().len().max(b.len());
        let is_tight = len >= self.capacity() && {
            let (a, b) = longer_first(self, other);
            may_carry(a, b)
        };
        self.update(len + usize::from(is_tight), |r, own| {
            let carry = match *b {
                [x] => mpn::add_1_assign(&mut r[..own], x),
                _ if own >= b.len() => mpn::add_assign(&mut r[..own], b),
                _ => {
                    let carry = mpn::add_n_assign(&mut r[..own], &b[..own]);
                    mpn::add_1(&mut r[own..len], &b[own..], carry)
                }
            };
            push_carry(r, len, carry)
        })
    }

    /// `self - other`. Takes O(n) time.
    ///
    /// # Errors
    /// [`Error::Negative`] if `other` is the larger. It also fails if memory runs out.
    #[inline(always)]
    pub fn try_sub(&self, other: &Self) -> Result<Self, Error> {
        match self.inline_pair(other).and_then(|(a, b)| a.checked_sub(b)) {
            Some(difference) => Ok(Self::from_u128(difference)),
            None => self.long_sub(other),
        }
    }

    #[inline(never)]
    fn long_sub(&self, other: &Self) -> Result<Self, Error> {
        if self < other { Err(Error::Negative) } else { self.difference(other) }
    }

    /// `self - other`, for any sizes with `self >= other`.
    #[inline(always)]
    pub(crate) fn difference(&self, other: &Self) -> Result<Self, Error> {
        if let Some((a, b)) = self.inline_pair(other) {
            return Ok(Self::from_u128(a - b));
        }
        let (mut a, mut b) = (self.limbs(), other.limbs());
        // Equal top limbs cancel, and take no memory in the result.
        while a.len() == b.len() && !a.is_empty() && a.last() == b.last() {
            (a, b) = (&a[..a.len() - 1], &b[..b.len() - 1]);
        }
        Self::on_heap(a.len(), |r| assert_no_carry(mpn::sub(r, a, b)))
    }

    /// `self -= other`, in place. Past the length of `other`, it stops when the borrow does.
    ///
    /// # Errors
    /// [`Error::Negative`] if `other` is the larger.
    #[inline(always)]
    pub fn try_sub_assign(&mut self, other: &Self) -> Result<(), Error> {
        match self.inline_pair(other).and_then(|(a, b)| a.checked_sub(b)) {
            Some(difference) => *self = Self::from_u128(difference),
            None => self.long_sub_assign(other)?,
        }
        Ok(())
    }

    #[inline(never)]
    fn long_sub_assign(&mut self, other: &Self) -> Result<(), Error> {
        if *self < *other { Err(Error::Negative) } else { self.subtract(other.limbs()) }
    }

    /// `self = other - self`, in place.
    #[inline(always)]
    pub(crate) fn try_sub_from(&mut self, other: &Self) -> Result<(), Error> {
        match self.inline_pair(other).and_then(|(a, b)| b.checked_sub(a)) {
            Some(difference) => *self = Self::from_u128(difference),
            None => self.long_sub_from(other)?,
        }
        Ok(())
    }

    #[inline(never)]
    fn long_sub_from(&mut self, other: &Self) -> Result<(), Error> {
        if *other < *self { Err(Error::Negative) } else { self.subtract_from(other.limbs()) }
    }

    /// `self = |self - other|`, for any sizes. Returns whether `other` was the larger.
    #[inline(always)]
    pub(crate) fn abs_diff_assign(&mut self, other: &Self) -> Result<bool, Error> {
        if let Some((a, b)) = self.inline_pair(other) {
            *self = Self::from_u128(a.abs_diff(b));
            return Ok(a < b);
        }
        let b = other.limbs();
        if compare(self.limbs(), b).is_lt() {
            self.subtract_from(b).map(|()| true)
        } else {
            self.subtract(b).map(|()| false)
        }
    }

    /// `self -= b`, for a `b` that is no larger.
    #[inline(always)]
    fn subtract(&mut self, b: &[Limb]) -> Result<(), Error> {
        self.update(0, |r, len| {
            assert_no_carry(match *b {
                [x] => mpn::sub_1_assign(&mut r[..len], x),
                _ => mpn::sub_assign(&mut r[..len], b),
            });
            len
        })
    }

    /// `self = b - self`, for a `b` that is no smaller.
    #[inline(always)]
    fn subtract_from(&mut self, b: &[Limb]) -> Result<(), Error> {
        self.update(b.len(), |r, own| {
            let borrow = sub_n_reversed(Backend::current(), &mut r[..own], &b[..own]);
            assert_no_carry(mpn::sub_1(&mut r[own..b.len()], &b[own..], borrow));
            b.len()
        })
    }
}

/// Whether the top limbs allow `a + b` to be longer than `a`, which is no shorter than `b`.
#[inline(always)]
fn may_carry(a: &[Limb], b: &[Limb]) -> bool {
    let top = a.len() - 1;
    a[top] >= !b.get(top).copied().unwrap_or(0)
}

/// Puts `carry` above the first `len` limbs of `r`, and returns the new length. Where `r` has no
/// further limb, `carry` is 0.
#[inline(always)]
pub(super) fn push_carry(r: &mut [Limb], len: usize, carry: Limb) -> usize {
    match r.get_mut(len) {
        Some(top) => *top = carry,
        None => assert_no_carry(carry),
    }
    len + usize::from(carry != 0)
}
