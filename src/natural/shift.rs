//! Shifts.

use super::limbs::{clear, push_carry};
use super::{Natural, Storage, short};
use crate::backend::kernels::{lshift_within, rshift_within};
use crate::limb::{BITS, checked_len, shifted_left, shifted_right};
use crate::mpn::linear::bits::limb_of;
use crate::runtime::memory::spill::Spill;
use crate::{Backend, Error, Limb, mpn};

impl Natural {
    /// `self << bits`, if both it and `self` are inline.
    #[inline(always)]
    fn inline_shl(&self, bits: u64) -> Option<u128> {
        let x = self.as_u128()?;
        if bits <= 64 && x >> BITS == 0 {
            return Some(x << bits);
        }
        (bits < 128 && x << bits >> bits == x).then(|| x << bits)
    }

    /// `self >> bits`, if `self` is inline.
    #[inline(always)]
    fn inline_shr(&self, bits: u64) -> Option<u128> {
        Some(self.as_u128()?.unbounded_shr(bits.min(128) as u32))
    }

    /// The length of `self << bits`, the zero limbs at its bottom, and the shift that remains.
    #[inline(always)]
    fn shl_shape(&self, bits: u64) -> Result<(usize, usize, u32), Error> {
        let (zeros, shift) = (checked_len(limb_of(bits))?, bits as u32 % BITS);
        let spills = self.limbs().last().is_some_and(|top| top << shift >> shift != *top);
        Ok((zeros + self.limbs().len() + usize::from(spills), zeros, shift))
    }

    /// `self << bits`. Takes O(n) time.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_shl(&self, bits: u64) -> Result<Self, Error> {
        match self.inline_shl(bits) {
            Some(x) => Ok(Self::from_u128(x)),
            None => self.call(|x, &bits| x.long_shl(bits), &bits),
        }
    }

    #[inline(never)]
    fn long_shl(&self, bits: u64) -> Result<Self, Error> {
        if self.is_zero() {
            return Ok(Self::ZERO);
        }
        let (a, (len, zeros, shift)) = (self.limbs(), self.shl_shape(bits)?);
        let shifted = Storage::nearly_full(checked_len(len)?, |r| {
            let top = zeros + a.len();
            let spill = match *a {
                [x] => {
                    r[zeros] = x << shift;
                    shifted_left(x, 0, shift)
                }
                [x, y] => {
                    (r[zeros], r[zeros + 1]) = (x << shift, shifted_left(x, y, shift));
                    shifted_left(y, 0, shift)
                }
                _ if a.len() <= short::MAX_LEN => {
                    short::lshift(&mut r[..top], Some(a), zeros, shift)
                }
                _ => mpn::lshift(&mut r[zeros..top], a, shift),
            };
            clear(&mut r[..zeros]);
            push_carry(r, top, spill);
        });
        shifted.map(Self)
    }

    /// `self <<= bits`, in place. Takes O(n) time.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_shl_assign(&mut self, bits: u64) -> Result<(), Error> {
        match self.inline_shl(bits) {
            Some(x) => *self = Self::from_u128(x),
            None => self.call_mut(|x, &bits| x.long_shl_assign(bits), &bits)?,
        }
        Ok(())
    }

    #[inline(never)]
    fn long_shl_assign(&mut self, bits: u64) -> Result<(), Error> {
        if self.capacity() == 0 {
            *self = self.call(|x, &bits| x.long_shl(bits), &bits)?;
            return Ok(());
        }
        let (len, zeros, shift) = self.shl_shape(bits)?;
        self.update(len, |r, own| {
            let spill = if own <= short::MAX_LEN {
                short::lshift(&mut r[..zeros + own], None, zeros, shift)
            } else {
                lshift_within(Backend::current(), &mut r[..zeros + own], zeros, shift)
            };
            clear(&mut r[..zeros]);
            push_carry(r, zeros + own, spill)
        })
    }

    /// `self >> bits`. Takes time in proportion to the result's length.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline(always)]
    pub fn try_shr(&self, bits: u64) -> Result<Self, Error> {
        match self.inline_shr(bits) {
            Some(x) => Ok(Self::from_u128(x)),
            None => self.call(|x, &bits| x.long_shr(bits), &bits),
        }
    }

    #[inline(never)]
    fn long_shr(&self, bits: u64) -> Result<Self, Error> {
        self.shifted_right(bits)
    }

    /// `self >> bits`, for any size.
    #[inline(always)]
    pub(crate) fn shifted_right(&self, bits: u64) -> Result<Self, Error> {
        let (a, shift) =
            (self.limbs().get(limb_of(bits)..).unwrap_or_default(), bits as u32 % BITS);
        let shifted = |low, high| shifted_right(low, high, shift);
        match *a {
            [] => Ok(Self::ZERO),
            [x] => Ok(Self::from(x >> shift)),
            [x, y] => Self::from_array([shifted(x, y), y >> shift]),
            [x, y, z] => Self::from_array([shifted(x, y), shifted(y, z), z >> shift]),
            _ => Storage::nearly_full(a.len(), |r| {
                if a.len() <= short::MAX_LEN {
                    short::rshift(r, Some(a), 0, shift);
                } else {
                    let _bits = mpn::rshift(r, a, shift);
                }
            })
            .map(Self),
        }
    }

    /// `self >>= bits`, in place. Takes time in proportion to the result's length.
    ///
    /// # Errors
    /// It never fails, and returns a `Result` only to match the other operations.
    #[inline(always)]
    pub fn try_shr_assign(&mut self, bits: u64) -> Result<(), Error> {
        match self.inline_shr(bits) {
            Some(x) => *self = Self::from_u128(x),
            None => self.call_mut(|x, &bits| x.long_shr_assign(bits), &bits)?,
        }
        Ok(())
    }

    #[inline(never)]
    fn long_shr_assign(&mut self, bits: u64) -> Result<(), Error> {
        self.update(0, |r, len| shift_right(r, len, bits))
    }
}

/// Shifts the first `len` limbs of `r` right, and returns how many are left.
#[inline(always)]
pub(crate) fn shift_right(r: &mut [Limb], len: usize, bits: u64) -> usize {
    let (dropped, shift) = (limb_of(bits).min(len), bits as u32 % BITS);
    if (3..=short::MAX_LEN).contains(&(len - dropped)) {
        short::rshift(&mut r[..len], None, dropped, shift);
    } else {
        rshift_within(Backend::current(), &mut r[..len], dropped, shift);
    }
    len - dropped
}
