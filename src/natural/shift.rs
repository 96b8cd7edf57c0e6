//! Shifts.

use super::Natural;
use super::add::push_carry;
use crate::limb::{BITS, checked_len};
use crate::mpn::linear::bits::limb_of;
use crate::{Error, Limb, mpn};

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
            None => self.long_shl(bits),
        }
    }

    #[inline(never)]
    fn long_shl(&self, bits: u64) -> Result<Self, Error> {
        if self.is_zero() {
            return Ok(Self::ZERO);
        }
        let (a, (len, zeros, shift)) = (self.limbs(), self.shl_shape(bits)?);
        Self::on_heap(len, |r| {
            clear(&mut r[..zeros]);
            let spill = mpn::lshift(&mut r[zeros..][..a.len()], a, shift);
            push_carry(r, zeros + a.len(), spill);
        })
    }

    /// `self <<= bits`, in place. Takes O(n) time.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline(always)]
    pub fn try_shl_assign(&mut self, bits: u64) -> Result<(), Error> {
        match self.inline_shl(bits) {
            Some(x) => *self = Self::from_u128(x),
            None => self.long_shl_assign(bits)?,
        }
        Ok(())
    }

    #[inline(never)]
    fn long_shl_assign(&mut self, bits: u64) -> Result<(), Error> {
        if self.capacity() == 0 {
            *self = self.long_shl(bits)?;
            return Ok(());
        }
        let (len, zeros, shift) = self.shl_shape(bits)?;
        self.update(len, |r, own| {
            if zeros > 0 {
                r.copy_within(..own, zeros);
                clear(&mut r[..zeros]);
            }
            let spill = mpn::lshift_assign(&mut r[zeros..][..own], shift);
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
            None => self.long_shr(bits),
        }
    }

    #[inline(never)]
    fn long_shr(&self, bits: u64) -> Result<Self, Error> {
        let (a, shift) =
            (self.limbs().get(limb_of(bits)..).unwrap_or_default(), bits as u32 % BITS);
        let shifted = |low, high| crate::limb::shifted_right(low, high, shift);
        match *a {
            [] => Ok(Self::ZERO),
            [x] => Ok(Self::from(x >> shift)),
            [x, y] => Self::from_limbs(&[shifted(x, y), y >> shift]),
            [x, y, z] => Self::from_limbs(&[shifted(x, y), shifted(y, z), z >> shift]),
            _ => Self::on_heap(a.len(), |r| _ = mpn::rshift(r, a, shift)),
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
            None => self.long_shr_assign(bits)?,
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
    let dropped = limb_of(bits).min(len);
    if dropped > 0 {
        r.copy_within(dropped..len, 0);
    }
    let _bits = mpn::rshift_assign(&mut r[..len - dropped], bits as u32 % BITS);
    len - dropped
}

/// Sets the limbs to 0, with no call of `memset` in the usual cases of none or one.
#[inline(always)]
pub(super) fn clear(limbs: &mut [Limb]) {
    match limbs {
        [] => (),
        [only] => *only = 0,
        _ => limbs.fill(0),
    }
}
