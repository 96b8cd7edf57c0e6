//! Shifts by any number of bits: whole limbs by position, and the rest by a kernel.

use super::inspect::{bit_len, normalized};
use crate::limb::{BITS, checked_len};
use crate::{Backend, Error, Limb};

const LIMB: u64 = BITS as u64;

pub(crate) fn shl_len(_: Backend, a: &[Limb], bits: u64) -> Result<usize, Error> {
    match bit_len(a) {
        0 => Ok(0),
        own => checked_len(own.saturating_add(bits).div_ceil(LIMB)),
    }
}

pub(crate) fn shl(backend: Backend, r: &mut [Limb], a: &[Limb], bits: u64) -> Result<usize, Error> {
    let a = normalized(a);
    let r = r.get_mut(..shl_len(backend, a, bits)?).ok_or(Error::BufferTooSmall)?;
    if !a.is_empty() {
        let (zeros, rest) = r.split_at_mut((bits / LIMB) as usize);
        zeros.fill(0);
        let spill = backend.lshift(&mut rest[..a.len()], a, (bits % LIMB) as u32);
        if let Some(top) = rest.get_mut(a.len()) {
            *top = spill;
        }
    }
    Ok(r.len())
}

pub(crate) fn shr(backend: Backend, r: &mut [Limb], a: &[Limb], bits: u64) -> Result<usize, Error> {
    let len = bit_len(a).saturating_sub(bits).div_ceil(LIMB) as usize;
    let r = r.get_mut(..len).ok_or(Error::BufferTooSmall)?;
    if len > 0 {
        let (a, bits) = (&normalized(a)[(bits / LIMB) as usize..], (bits % LIMB) as u32);
        backend.rshift(r, &a[..len], bits);
        // A further limb is one whose bits all drop into the limb below, so `bits` is not 0.
        if let Some(top) = a.get(len) {
            r[len - 1] |= top << (BITS - bits);
        }
    }
    Ok(len)
}
