//! Powers, by square and multiply from the top bit of the exponent down.
//!
//! With a = odd·2^t, the power is odd^e shifted by t·e bits, so the products skip those zeros.

use core::mem::swap;

use super::size::{Size, log2, write_short};
use super::{extend, multiply, scale};
use crate::limb::{BITS, split};
use crate::mpn::linear::inspect::{bit_len, normalized, trailing_zeros};
use crate::mpn::mul::scratch_len;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

const LIMB: u64 = BITS as u64;

/// The power, where it is plain that it fits in two limbs.
#[inline]
fn short(a: &[Limb], exponent: u64) -> Option<u128> {
    match *a {
        [] => Some((exponent == 0).into()),
        [1] => Some(1),
        [x] if is_short(x, exponent) => Some(short_power(x, exponent)),
        _ => (exponent == 0).then_some(1),
    }
}

#[inline]
fn is_short(x: Limb, e: u64) -> bool {
    e <= 2 * LIMB && u64::from(x.ilog2() + 1) * e <= 2 * LIMB
}

/// The square root of the result fits in one limb, so the loop needs no more.
#[inline]
fn short_power(x: Limb, e: u64) -> u128 {
    let root = x.wrapping_pow(e as u32 / 2);
    u128::from(root) * u128::from(root) * u128::from(if e % 2 == 1 { x } else { 1 })
}

#[inline]
fn size(a: &[Limb], exponent: u64) -> Result<Size, Error> {
    Size::from_log2(log2(a, exponent).saturating_mul(exponent.into()))
}

#[inline]
pub(crate) fn pow_len(_: Backend, a: &[Limb], exponent: u64) -> Result<usize, Error> {
    match normalized(a) {
        [] | [1] => Ok(1),
        &[x] if is_short(x, exponent) => Ok(2),
        a => Ok(size(a, exponent)?.bound()),
    }
}

#[inline]
pub(crate) fn pow(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    exponent: u64,
) -> Result<usize, Error> {
    let a = normalized(a);
    match short(a, exponent) {
        Some(power) => write_short(r, power),
        None => long(backend, r, a, exponent),
    }
}

fn long(backend: Backend, r: &mut [Limb], a: &[Limb], exponent: u64) -> Result<usize, Error> {
    let size = size(a, exponent)?;
    let twos = trailing_zeros(a).unwrap_or(0);
    let odd_bits = bit_len(a) - twos;
    if exponent == 1 || odd_bits == 1 {
        return backend.shl(r, a, twos * (exponent - 1));
    }
    let (zeros, bits) = ((twos * exponent / LIMB) as usize, (twos * exponent % LIMB) as u32);
    let a = &a[(twos / LIMB) as usize..];

    // The longest square is that of half the capacity, and the longest product one by the base.
    let capacity = size.capacity - zeros;
    let products = scratch_len(backend, capacity / 2, capacity / 2).max(scratch_len(
        backend,
        capacity,
        a.len(),
    ));
    size.compute(r, products + capacity + a.len(), |r, scratch| {
        let (scratch, mut rest) = scratch.split_at_mut(products);
        let odd = match (twos % LIMB) as u32 {
            0 => a,
            bits => {
                let odd = take(&mut rest, a.len());
                backend.rshift(odd, a, bits);
                normalized(odd)
            }
        };
        let (low, r) = r.split_at_mut(zeros);
        if zeros > 0 {
            low.fill(0);
        }
        let len = match *odd {
            [x] => power_of_limb(backend, r, rest, x, exponent, scratch),
            _ => ladder(backend, r, rest, odd, exponent, scratch),
        };
        let carry = if bits == 0 { 0 } else { backend.lshift_assign(&mut r[..len], bits) };
        Ok(zeros + extend(r, len, carry))
    })
}

/// Writes `x^e` to `r`, and returns its length. Lower powers alternate with `spare`.
#[inline]
fn power_of_limb<'a>(
    backend: Backend,
    mut r: &'a mut [Limb],
    mut spare: &'a mut [Limb],
    x: Limb,
    e: u64,
    scratch: &mut [Limb],
) -> usize {
    let steps = (0..BITS).find(|steps| is_short(x, e >> steps)).unwrap_or(BITS);
    if steps % 2 == 1 {
        swap(&mut r, &mut spare);
    }
    let (low, high) = split(short_power(x, e >> steps));
    r[0] = low;
    let mut len = extend(r, 1, high);
    for step in (0..steps).rev() {
        swap(&mut r, &mut spare);
        len = multiply(backend, r, &spare[..len], &spare[..len], scratch);
        if e >> step & 1 == 1 {
            len = scale(backend, r, len, x);
        }
    }
    len
}

/// The same for a longer base and `e >= 2`, where the products by the base alternate too.
fn ladder(
    backend: Backend,
    r: &mut [Limb],
    spare: &mut [Limb],
    a: &[Limb],
    e: u64,
    scratch: &mut [Limb],
) -> usize {
    if e == 2 {
        return multiply(backend, r, a, a, scratch);
    }
    let is_odd = e % 2 == 1;
    let len = ladder(backend, spare, r, a, if is_odd { e - 1 } else { e / 2 }, scratch);
    multiply(backend, r, &spare[..len], if is_odd { a } else { &spare[..len] }, scratch)
}
