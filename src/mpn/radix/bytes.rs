//! Numbers as strings of bytes.

use crate::limb::checked_len;
use crate::mpn::linear::inspect::bit_len;
use crate::{Backend, Error, Limb};

const BYTES: usize = size_of::<Limb>();

/// Which end of a number comes first in a string of bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ByteOrder {
    /// The least significant byte is first.
    LittleEndian,
    /// The most significant byte is first, as in network protocols and cryptographic formats.
    BigEndian,
}

pub(crate) fn to_bytes_len(_: Backend, a: &[Limb]) -> usize {
    bit_len(a).div_ceil(8) as usize
}

pub(crate) fn to_bytes(
    backend: Backend,
    out: &mut [u8],
    a: &[Limb],
    order: ByteOrder,
) -> Result<(), Error> {
    let len = to_bytes_len(backend, a);
    let padding = out.len().checked_sub(len).ok_or(Error::BufferTooSmall)?;
    let top = a.get(len / BYTES).copied().unwrap_or(0);
    match order {
        ByteOrder::LittleEndian => {
            let (out, zeros) = out.split_at_mut(len);
            let (words, rest) = out.as_chunks_mut();
            words.iter_mut().zip(a).for_each(|(word, limb)| *word = limb.to_le_bytes());
            rest.copy_from_slice(&top.to_le_bytes()[..rest.len()]);
            zeros.fill(0);
        }
        ByteOrder::BigEndian => {
            let (zeros, out) = out.split_at_mut(padding);
            let (rest, words) = out.as_rchunks_mut();
            words.iter_mut().rev().zip(a).for_each(|(word, limb)| *word = limb.to_be_bytes());
            rest.copy_from_slice(&top.to_be_bytes()[BYTES - rest.len()..]);
            zeros.fill(0);
        }
    }
    Ok(())
}

pub(crate) fn from_bytes(
    _: Backend,
    r: &mut [Limb],
    bytes: &[u8],
    order: ByteOrder,
) -> Result<usize, Error> {
    let zeros = match order {
        ByteOrder::LittleEndian => bytes.iter().rev().take_while(|&&byte| byte == 0).count(),
        ByteOrder::BigEndian => bytes.iter().take_while(|&&byte| byte == 0).count(),
    };
    let len = bytes.len() - zeros;
    let r = r.get_mut(..checked_len(len.div_ceil(BYTES))?).ok_or(Error::BufferTooSmall)?;
    let append = |limb: Limb, byte: &u8| (limb << 8) | Limb::from(*byte);
    let top = match order {
        ByteOrder::LittleEndian => {
            let (words, rest) = bytes[..len].as_chunks();
            r.iter_mut().zip(words).for_each(|(limb, word)| *limb = Limb::from_le_bytes(*word));
            rest.iter().rev().fold(0, append)
        }
        ByteOrder::BigEndian => {
            let (rest, words) = bytes[zeros..].as_rchunks();
            let words = words.iter().rev();
            r.iter_mut().zip(words).for_each(|(limb, word)| *limb = Limb::from_be_bytes(*word));
            rest.iter().fold(0, append)
        }
    };
    if let Some(limb) = r.get_mut(len / BYTES) {
        *limb = top;
    }
    Ok(r.len())
}
