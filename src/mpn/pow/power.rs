//! Powers, by square and multiply from the top bit of the exponent down.
//!
//! With a = odd·2^t, the power is odd^e shifted by t·e bits, so the products skip those zeros.

use super::size::{Size, log2, write_limb};
use super::{extend, multiply, scale};
use crate::backend::memory::take;
use crate::limb::{BITS, split};
use crate::mpn::inspect::{bit_len, normalized, trailing_zeros};
use crate::mpn::mul::scratch_len;
use crate::{Backend, Error, Limb};

const LIMB: u64 = BITS as u64;

/// The power, where it is 0 or 1.
fn trivial(a: &[Limb], exponent: u64) -> Option<Limb> {
    match (a, exponent) {
        (_, 0) | ([1], _) => Some(1),
        ([], _) => Some(0),
        _ => None,
    }
}

fn size(a: &[Limb], exponent: u64) -> Result<Size, Error> {
    Size::from_log2(log2(a, exponent).saturating_mul(exponent.into()))
}

pub(crate) fn pow_len(_: Backend, a: &[Limb], exponent: u64) -> Result<usize, Error> {
    let a = normalized(a);
    if trivial(a, exponent).is_some() { Ok(1) } else { Ok(size(a, exponent)?.bound()) }
}

pub(crate) fn pow(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    exponent: u64,
) -> Result<usize, Error> {
    let a = normalized(a);
    if let Some(power) = trivial(a, exponent) {
        return write_limb(r, power);
    }
    let size = size(a, exponent)?;
    let twos = trailing_zeros(a).unwrap_or(0);
    let odd_bits = bit_len(a) - twos;
    if exponent == 1 || odd_bits == 1 {
        return backend.shl(r, a, twos * (exponent - 1));
    }
    let (zeros, bits) = ((twos * exponent / LIMB) as usize, (twos * exponent % LIMB) as u32);
    let a = &a[(twos / LIMB) as usize..];

    // The longest square is that of half the room, and the longest product one by the base.
    let room = size.room - zeros;
    let products =
        scratch_len(backend, room / 2, room / 2).max(scratch_len(backend, room, a.len()));
    size.compute(r, products + room + a.len(), |r, scratch| {
        let (scratch, mut rest) = scratch.split_at_mut(products);
        let odd = take(&mut rest, a.len());
        backend.rshift(odd, a, (twos % LIMB) as u32);

        let (low, r) = r.split_at_mut(zeros);
        low.fill(0);
        let len = ladder(backend, r, rest, normalized(odd), exponent, scratch);
        let carry = if bits == 0 { 0 } else { backend.lshift_assign(&mut r[..len], bits) };
        zeros + extend(r, len, carry)
    })
}

/// Writes `a^e` to `r` for `e >= 1`, and returns its length. Lower powers alternate with `spare`.
fn ladder(
    backend: Backend,
    r: &mut [Limb],
    spare: &mut [Limb],
    a: &[Limb],
    e: u64,
    scratch: &mut [Limb],
) -> usize {
    let is_odd = e % 2 == 1;
    match *a {
        [x] if u64::from(x.ilog2() + 1) * e <= 2 * LIMB => {
            let (low, high) = split(u128::from(x).pow(e as u32));
            r[0] = low;
            extend(r, 1, high)
        }
        _ if e == 1 => {
            r[..a.len()].copy_from_slice(a);
            a.len()
        }
        [_, _, ..] if is_odd => {
            let len = ladder(backend, spare, r, a, e - 1, scratch);
            multiply(backend, r, &spare[..len], a, scratch)
        }
        _ => {
            let len = ladder(backend, spare, r, a, e / 2, scratch);
            let len = multiply(backend, r, &spare[..len], &spare[..len], scratch);
            if is_odd { scale(backend, r, len, a[0]) } else { len }
        }
    }
}
