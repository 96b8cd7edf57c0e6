//! The ways in and out of the storage: to and from limbs, and limbs for an operation's result.

use super::storage::Blank;
use super::{Natural, Storage};
use crate::limb::{checked_len, join};
use crate::mpn::linear::inspect::normalized;
use crate::runtime::memory::spill::Spill;
use crate::signed::Store;
use crate::{Error, Limb};

/// The most limbs that any operation asks for to write a result of two.
const SHORT_RESULT: usize = 4;

/// A new value keeps at most this many times the memory that it needs.
const MAX_WASTE: usize = 4;

impl Natural {
    #[inline(always)]
    pub(crate) const fn from_u128(x: u128) -> Self {
        Self(Storage::inline(x, false))
    }

    /// The inline number with this sign bit, which zero does not get.
    #[inline(always)]
    pub(crate) const fn inline(negative: bool, x: u128) -> Self {
        Self(Storage::inline(x, negative & (x != 0)))
    }

    #[inline(always)]
    pub(crate) const fn as_u128(&self) -> Option<u128> {
        self.0.as_u128()
    }

    /// The value, if it has at most one limb.
    #[inline(always)]
    pub(crate) const fn as_limb(&self) -> Option<Limb> {
        if self.0.is_inline() && self.0.low() >> Limb::BITS == 0 {
            Some(self.0.low() as Limb)
        } else {
            None
        }
    }

    /// The bit in which an `Integer` keeps its sign. No operation of a `Natural` reads it, and any
    /// that succeeds may clear it. A copy keeps it.
    #[inline(always)]
    pub(crate) const fn sign_bit(&self) -> bool {
        self.0.sign()
    }

    /// Sets that bit, unless the number is 0.
    #[inline(always)]
    pub(crate) const fn set_sign_bit(&mut self, negative: bool) {
        self.0.set_sign(negative & !self.is_zero());
    }

    /// Whether `other` is on the heap, and is longer than this value's storage.
    #[inline(always)]
    pub(crate) fn cannot_hold(&self, other: &Self) -> bool {
        matches!(other.0.heap(), Some(limbs) if self.capacity() < limbs.len())
    }

    /// The number with these limbs, least significant first. High zero limbs are dropped.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn from_limbs(limbs: &[Limb]) -> Result<Self, Error> {
        Ok(match *normalized(limbs) {
            [] => Self::ZERO,
            [low] => Self::from_u128(low.into()),
            [low, high] => Self::from_u128(join(low, high)),
            ref limbs => Self::on_heap(limbs, false)?,
        })
    }

    /// The limbs, least significant first, for the functions of [`mpn`](crate::mpn). The last is
    /// not 0, so zero has none.
    #[inline(always)]
    #[must_use]
    pub fn limbs(&self) -> &[Limb] {
        self.0.limbs()
    }

    /// Gives back the memory that the value no longer needs, if a smaller block can be had.
    ///
    /// An operation in place may keep the value's memory however short the result is, unless that fits
    /// in two limbs.
    pub fn shrink_to_fit(&mut self) {
        if self.capacity() > self.limbs().len()
            && let Ok(copy) = self.try_clone()
            && copy.capacity() < self.capacity()
        {
            *self = copy;
        }
    }

    /// The number with these two or three limbs and this sign bit, if there is memory for it.
    #[inline(always)]
    pub(super) fn of_array<const N: usize>(limbs: [Limb; N], negative: bool) -> Option<Self> {
        if N == 2 || limbs[N - 1] == 0 {
            return Some(Self::inline(negative, join(limbs[0], limbs[1])));
        }
        let mut number = Blank::new(N)?;
        *number.limbs().first_chunk_mut()? = limbs;
        Some(number.finish_nearly_full(negative))
    }

    /// The number with these three limbs or more, and with this sign bit.
    #[inline(always)]
    pub(super) fn on_heap(limbs: &[Limb], sign: bool) -> Result<Self, Error> {
        checked_len(limbs.len())?;
        Storage::copy_of(limbs, sign).map(Self)
    }

    /// The number that `write` leaves in all `len` limbs, which start with arbitrary values.
    #[inline(always)]
    pub(crate) fn filled(
        len: usize,
        write: impl FnOnce(&mut [Limb]) -> Result<(), Error>,
    ) -> Result<Self, Error> {
        Self::written(len, |r| write(r).map(|()| len))
    }

    /// The number that `write` leaves at the start of `capacity` limbs, whose length it returns.
    #[inline(always)]
    pub(crate) fn written(
        capacity: usize,
        write: impl FnOnce(&mut [Limb]) -> Result<usize, Error>,
    ) -> Result<Self, Error> {
        if capacity <= SHORT_RESULT {
            let mut limbs = [0; SHORT_RESULT];
            let len = write(&mut limbs[..capacity])?;
            return Self::from_limbs(&limbs[..len]);
        }
        let mut number = Self(Storage::on_heap(
            capacity,
            #[inline(always)]
            |r| Ok((write(r)?, false)),
        )?);
        if checked_len(number.limbs().len())? < capacity / MAX_WASTE {
            number.spilled_mut(Self::shrink_to_fit);
        }
        Ok(number)
    }

    /// Sets the value to 0 after overwriting all its memory.
    #[cfg(feature = "zeroize")]
    pub(crate) fn wipe(&mut self) {
        self.0.wipe();
    }
}
