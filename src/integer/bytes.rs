//! To and from bytes in two's complement.

use alloc::vec::Vec;

use super::{Integer, signed};
use crate::mpn::linear::sum::negate;
use crate::mpn::{self, ByteOrder};
use crate::natural::zeroed;
use crate::{Error, Limb, Natural};

impl Integer {
    /// The number whose two's complement `bytes` hold. No bytes at all are 0. Takes O(n) time.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    ///
    /// ```
    /// use limbkit::{Integer, mpn::ByteOrder};
    ///
    /// let x = Integer::from_signed_bytes(&[0xff, 0x7f], ByteOrder::BigEndian)?;
    /// assert_eq!(x, -129);
    /// assert_eq!(x.to_signed_bytes(ByteOrder::LittleEndian)?, [0x7f, 0xff]);
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn from_signed_bytes(bytes: &[u8], order: ByteOrder) -> Result<Self, Error> {
        let top = if order == ByteOrder::BigEndian { bytes.first() } else { bytes.last() };
        if top.is_none_or(|&top| top < 0x80) {
            return signed(false, Natural::from_bytes(bytes, order));
        }
        let magnitude = Natural::filled(bytes.len().div_ceil(8), |r| {
            let len = mpn::from_bytes(r, bytes, order)?;
            r[len - 1] |= Limb::MAX << (8 * ((bytes.len() - 1) % 8) + 7);
            negate(r);
            Ok(())
        });
        signed(true, magnitude)
    }

    /// The fewest bytes that hold the two's complement with its sign, so none for zero. Takes O(n)
    /// time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    pub fn to_signed_bytes(&self, order: ByteOrder) -> Result<Vec<u8>, Error> {
        // The sign takes a bit of its own, except in −2^k.
        let bits = self.magnitude.bit_len();
        let is_shared = self.is_negative() && self.magnitude.is_power_of_two();
        let mut bytes = zeroed((bits + u64::from(!is_shared && bits > 0)).div_ceil(8) as usize)?;
        mpn::to_bytes(&mut bytes, self.magnitude.limbs(), ByteOrder::LittleEndian)?;
        if self.is_negative()
            && let Some(lowest) = bytes.iter().position(|&byte| byte != 0)
        {
            bytes[lowest] -= 1;
            bytes[lowest..].iter_mut().for_each(|byte| *byte = !*byte);
        }
        if order == ByteOrder::BigEndian {
            bytes.reverse();
        }
        Ok(bytes)
    }
}
