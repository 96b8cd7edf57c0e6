//! Where a number's limbs live: up to two in the value itself, and more on the heap.

use super::Natural;
use crate::limb::{checked_len, join, split};
use crate::mpn::linear::inspect::normalized;
use crate::runtime::memory::Buffer;
use crate::{Error, Limb};

/// The top limb of the `len` is never 0.
pub(super) enum Storage {
    /// Limbs past `len` are 0.
    Inline { len: u8, limbs: [Limb; 2] },
    /// `len` is above 2.
    Heap { len: usize, buffer: Buffer },
}

/// The most room that any operation asks for to write a result of two limbs.
const STACK_ROOM: usize = 4;

/// A value keeps at most this many times the memory that it needs.
const MAX_WASTE: usize = 4;

impl Natural {
    #[inline]
    pub(crate) const fn from_u128(x: u128) -> Self {
        let (low, high) = split(x);
        let len = if high != 0 { 2 } else { (low != 0) as u8 };
        Self(Storage::Inline { len, limbs: [low, high] })
    }

    #[inline]
    pub(crate) const fn as_u128(&self) -> Option<u128> {
        match self.0 {
            Storage::Inline { limbs: [low, high], .. } => Some(join(low, high)),
            Storage::Heap { .. } => None,
        }
    }

    /// The number with these limbs, least significant first. High zero limbs are dropped.
    ///
    /// # Errors
    /// Those of any allocation.
    #[inline]
    pub fn from_limbs(limbs: &[Limb]) -> Result<Self, Error> {
        Ok(match *normalized(limbs) {
            [] => Self::ZERO,
            [low] => Self::from_u128(low.into()),
            [low, high] => Self::from_u128(join(low, high)),
            ref limbs => {
                let mut buffer = Buffer::new(checked_len(limbs.len())?)?;
                buffer.copy_from_slice(limbs);
                Self(Storage::Heap { len: limbs.len(), buffer })
            }
        })
    }

    /// The limbs, least significant first, for the functions of [`mpn`](crate::mpn). The last is
    /// not 0, so zero has none.
    #[inline]
    #[must_use]
    pub fn limbs(&self) -> &[Limb] {
        match &self.0 {
            Storage::Inline { len, limbs } => &limbs[..usize::from(*len)],
            Storage::Heap { len, buffer } => &buffer[..*len],
        }
    }

    /// The number that `write` leaves in all `len` limbs, which start with arbitrary values.
    #[inline]
    pub(crate) fn filled(
        len: usize,
        write: impl FnOnce(&mut [Limb]) -> Result<(), Error>,
    ) -> Result<Self, Error> {
        Self::written(len, |r| write(r).map(|()| len))
    }

    /// The number that `write` leaves at the start of `room` limbs, whose length it returns.
    #[inline]
    pub(crate) fn written(
        room: usize,
        write: impl FnOnce(&mut [Limb]) -> Result<usize, Error>,
    ) -> Result<Self, Error> {
        // The top limb of a sum or a product may turn out to be 0.
        checked_len(room.saturating_sub(1))?;
        let mut stack = [0; STACK_ROOM];
        let mut heap = (room > STACK_ROOM).then(|| Buffer::new(room)).transpose()?;
        let len = write(heap.as_deref_mut().unwrap_or_else(|| &mut stack[..room]))?;
        let Some(buffer) = heap else { return Self::from_limbs(&stack[..len]) };
        let mut number = Self(Storage::Heap { len, buffer });
        number.trim();
        checked_len(number.limbs().len())?;
        Ok(number)
    }

    /// Lets `change` work in place on the limbs, with zeros on top to make `len`, if this value has
    /// that much room on the heap. Returns whether it had.
    #[inline]
    pub(super) fn in_place(&mut self, len: usize, change: impl FnOnce(&mut [Limb])) -> bool {
        let Storage::Heap { len: used, buffer } = &mut self.0 else { return false };
        let len = len.max(*used);
        if len > buffer.len() || checked_len(len).is_err() {
            return false;
        }
        buffer[*used..len].fill(0);
        change(&mut buffer[..len]);
        *used = len;
        self.trim();
        true
    }

    /// Drops high zero limbs, and gives back memory that is mostly unused.
    #[inline]
    fn trim(&mut self) {
        let Storage::Heap { len, buffer } = &mut self.0 else { return };
        *len = normalized(&buffer[..*len]).len();
        // Two limbs never fail to fit. With more, the old buffer still serves.
        if (*len <= 2 || *len < buffer.len() / MAX_WASTE)
            && let Ok(smaller) = Self::from_limbs(&buffer[..*len])
        {
            *self = smaller;
        }
    }
}
