//! Bases that are powers of two, in linear time: eight digits are a whole number of bytes.

use super::alphabet::Alphabet;
use super::chunk::gather;
use crate::limb::{BITS, checked_len, join};
use crate::mpn::linear::inspect::bit_len;
use crate::{Error, Limb};

/// The low `8 * bits` bits of `x`, with `bits` of them in each byte.
#[inline(always)]
fn scatter(mut x: Limb, bits: u32) -> u64 {
    for (lanes, digits) in [(1, 4), (0x1_0000_0001, 2), (0x1_0001_0001_0001, 1)] {
        let mask = lanes * ((1 << (digits * bits)) - 1);
        x = (x & mask) | (((x >> (digits * bits)) & mask) << (digits * 8));
    }
    x
}

/// Writes the digits of `a`, each of `bits` bits, and returns their number.
pub(super) fn print<A: Alphabet>(out: &mut [u8], a: &[Limb], bits: u32) -> Result<usize, Error> {
    let len = bit_len(a).div_ceil(bits.into()).max(1) as usize;
    let (head, words) = out.get_mut(..len).ok_or(Error::BufferTooSmall)?.as_rchunks_mut();
    let word = |i: usize| {
        let byte = i * bits as usize;
        let limb = |i: usize| a.get(i).copied().unwrap_or(0);
        let window = join(limb(byte / 8), limb(byte / 8 + 1)) >> (byte % 8 * 8);
        A::symbols(scatter(window as Limb, bits)).to_be_bytes()
    };
    head.copy_from_slice(&word(words.len())[8 - head.len()..]);
    words.iter_mut().rev().enumerate().for_each(|(i, place)| *place = word(i));
    Ok(len)
}

/// Sets `r` from `digits` of `bits` bits, the first of them not zero, and returns its length.
pub(super) fn parse<A: Alphabet>(r: &mut [Limb], digits: &[u8], bits: u32) -> Result<usize, Error> {
    let value = |word: &[u8; 8]| gather(A::values(u64::from_le_bytes(*word)), 1 << bits);
    let top = A::values(u64::from_le_bytes([digits[0]; 8])) & 0xff;
    let total = (digits.len() as u64 - 1) * u64::from(bits) + bit_len(&[top]);
    let r = r.get_mut(..checked_len(total.div_ceil(BITS.into()))?).ok_or(Error::BufferTooSmall)?;

    let (head, words) = digits.as_rchunks();
    let mut padded = [A::ZERO; 8];
    padded[8 - head.len()..].copy_from_slice(head);
    let mut words = words.iter().rev();
    let (mut last, mut pending, mut count) = (value(&padded), 0, 0);
    for limb in &mut *r {
        let mut spill = 0;
        while count < BITS {
            let next = words.next().map_or_else(|| core::mem::take(&mut last), value);
            (pending, spill) = (pending | (next << count), next.unbounded_shr(BITS - count));
            count += 8 * bits;
        }
        (*limb, pending, count) = (pending, spill, count - BITS);
    }
    Ok(r.len())
}
