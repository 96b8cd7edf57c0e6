//! Powers, by square and multiply from the top bit of the exponent down.
//!
//! With a = odd·2^t, the power is odd^e shifted by t·e bits, so the products skip those zeros.

use core::mem::swap;

use super::size::{Size, log2, write, write_carry, write_short};
use super::{extend, multiply, scale, small_base, wrapping_pow};
use crate::backend::product;
use crate::limb::{BITS, checked_len, split};
use crate::mpn::linear::inspect::{bit_len, normalized};
use crate::mpn::linear::runs::low_zeros;
use crate::mpn::mul::scratch_len;
use crate::mpn::work;
use crate::runtime::memory::{Stack, take};
use crate::{Backend, Error, Limb};

const LIMB: u64 = BITS as u64;

/// Up to this exponent, plain products by a large limb cost less than the calls of a ladder.
const MAX_PLAIN_EXPONENT: usize = 8;

/// The longest result that is computed in a small frame on the stack.
const MEDIUM_LIMBS: usize = 64;

/// From this many low zero limbs in such a result, the base is first rid of its twos.
const ZEROS_WORTH_SKIPPING: u64 = 8;

/// The power, if the number of bits in `a` shows that it fits in two limbs.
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
    e <= 2 * LIMB && bits(x) * e <= 2 * LIMB
}

/// The square root of the result fits in one limb, so the loop needs no more.
#[inline]
fn short_power(x: Limb, e: u64) -> u128 {
    let root = wrapping_pow(x, e / 2);
    u128::from(root) * u128::from(root) * u128::from(if e % 2 == 1 { x } else { 1 })
}

#[inline]
fn size(a: &[Limb], exponent: u64) -> Result<Size, Error> {
    if exponent <= LIMB {
        // The logarithm of `a` is within 1 of its number of bits, which is close enough.
        let high = u128::from(bit_len(a)) * u128::from(exponent);
        return Size::between(high - u128::from(exponent), high.saturating_sub(1));
    }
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
    match (short(a, exponent), a) {
        (Some(power), _) => write_short(r, power),
        _ if exponent == 1 => write(r, a),
        (None, &[x])
            if bits(x >> x.trailing_zeros()) > LIMB / 2
                && exponent <= MAX_PLAIN_EXPONENT.min(r.len()) as u64 =>
        {
            Ok(few_limbs(&mut r[..exponent as usize], x))
        }
        (None, &[x]) if x % 2 == 1 && is_medium(x, exponent, r.len()) => {
            Ok(of_odd_limb(backend, r, x, exponent)?)
        }
        (None, &[x]) => of_limb(backend, r, x, exponent),
        (None, [0, ..]) => with_zeros(backend, r, a, exponent),
        _ => medium(backend, r, a, exponent),
    }
}

#[inline]
fn bits(x: Limb) -> u64 {
    (BITS - x.leading_zeros()).into()
}

/// Sets `r`, which has two limbs or more, to `x` to the power of that length, and returns the length
/// of the result. No kernel is called, and no branch depends on a carry.
fn few_limbs(r: &mut [Limb], x: Limb) -> usize {
    (r[0], r[1]) = split(u128::from(x) * u128::from(x));
    for len in 2..r.len() {
        let mut carry = 0;
        for limb in &mut r[..len] {
            (*limb, carry) = split(u128::from(*limb) * u128::from(x) + u128::from(carry));
        }
        r[len] = carry;
    }
    normalized(r).len()
}

/// The power of a number with low zero limbs.
#[inline(never)]
fn with_zeros(backend: Backend, r: &mut [Limb], a: &[Limb], exponent: u64) -> Result<usize, Error> {
    size(a, exponent)?.check(r)?;
    let zeros = low_zeros(a);
    let (low, r) = r.split_at_mut(zeros * exponent as usize);
    low.fill(0);
    Ok(low.len() + pow(backend, r, &a[zeros..], exponent)?)
}

/// Whether the bits of `x` show that a [`ladder`] to its power fits in `len` limbs, and on the stack.
#[inline]
fn is_medium(x: Limb, exponent: u64, len: usize) -> bool {
    bits(x).saturating_mul(exponent).div_ceil(LIMB) < len.min(MEDIUM_LIMBS) as u64
}

/// For a power that is not [`short`], and [`is_medium`] in `r`.
#[inline(never)]
fn of_odd_limb(backend: Backend, r: &mut [Limb], x: Limb, exponent: u64) -> Result<usize, Error> {
    if let Some(len) = small_base::pow(backend, r, x, exponent) {
        return Ok(len);
    }
    let mut spare = Stack::<MEDIUM_LIMBS>::new();
    ladder(backend, [r, spare.limbs(MEDIUM_LIMBS)], &[x], exponent, schoolbook(backend))
}

/// If the bits of the odd part show that its power is short, it needs no closer bound. It is found on the
/// stack, and shifted into place.
#[inline(never)]
fn of_limb(backend: Backend, r: &mut [Limb], x: Limb, exponent: u64) -> Result<usize, Error> {
    let (odd, twos) =
        (x >> x.trailing_zeros(), u64::from(x.trailing_zeros()).saturating_mul(exponent));
    let mut stack = Stack::<MEDIUM_LIMBS>::new();
    let power = stack.limbs(MEDIUM_LIMBS);
    let len = match short(&[odd], exponent) {
        Some(short) => write_short(power, short)?,
        None if is_medium(odd, exponent, MEDIUM_LIMBS) => {
            of_odd_limb(backend, power, odd, exponent)?
        }
        None => return long(backend, r, &[x], exponent, size(&[x], exponent)?),
    };
    let (zeros, end) = (checked_len(twos / LIMB)?, checked_len(twos / LIMB + len as u64)?);
    let (low, high) = r.get_mut(..end).ok_or(Error::BufferTooSmall)?.split_at_mut(zeros);
    let carry = backend.lshift(high, &power[..len], (twos % LIMB) as u32);
    if zeros > 0 {
        low.fill(0);
    }
    write_carry(r, end, carry)
}

/// A product for [`ladder`] of a few limbs.
#[inline(always)]
fn schoolbook(backend: Backend) -> impl Fn(&mut [Limb], &[Limb], &[Limb]) -> Result<usize, Error> {
    #[inline(always)]
    move |r, x, y| {
        let r = &mut r[..x.len() + y.len()];
        product::schoolbook(backend, r, x, y);
        Ok(r.len() - usize::from(r[r.len() - 1] == 0))
    }
}

/// A result of a few limbs takes schoolbook products only, and is not worth ridding of a few twos.
#[inline(never)]
fn medium(backend: Backend, r: &mut [Limb], a: &[Limb], exponent: u64) -> Result<usize, Error> {
    let size = size(a, exponent)?;
    if size.capacity > MEDIUM_LIMBS.min(r.len())
        || u64::from(a[0].trailing_zeros()) * exponent >= ZEROS_WORTH_SKIPPING * LIMB
    {
        return long(backend, r, a, exponent, size);
    }
    let mut spare = Stack::<MEDIUM_LIMBS>::new();
    ladder(backend, [r, spare.limbs(MEDIUM_LIMBS)], a, exponent, schoolbook(backend))
}

/// For an odd part above 1, and a lowest limb that is not 0.
#[inline(never)]
fn long(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    exponent: u64,
    size: Size,
) -> Result<usize, Error> {
    let twos = u64::from(a[0].trailing_zeros());
    let (zeros, bits) = ((twos * exponent / LIMB) as usize, (twos * exponent % LIMB) as u32);

    // The longest square is that of half the capacity, and the longest product one by the base.
    let capacity = size.capacity - zeros;
    let products = scratch_len(backend, capacity / 2, capacity / 2).max(scratch_len(
        backend,
        capacity,
        a.len(),
    ));
    let _task = work::task(capacity, || work::power(capacity));
    size.compute(r, products + capacity + a.len(), |r, scratch| {
        let (scratch, mut rest) = scratch.split_at_mut(products);
        let odd = match twos as u32 {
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
        let len = ladder(backend, [r, rest], odd, exponent, |r, x, y| {
            multiply(backend, r, x, y, scratch)
        })?;
        let carry = if bits == 0 { 0 } else { backend.lshift_assign(&mut r[..len], bits) };
        Ok(zeros + extend(r, len, carry))
    })
}

/// Writes `a^e` to `r` for an `e` of at least 2, and returns its length. The powers on the way
/// alternate between `r` and `spare`. `times` writes a product, and returns its length.
#[inline(always)]
fn ladder(
    backend: Backend,
    [mut r, mut spare]: [&mut [Limb]; 2],
    a: &[Limb],
    e: u64,
    mut times: impl FnMut(&mut [Limb], &[Limb], &[Limb]) -> Result<usize, Error>,
) -> Result<usize, Error> {
    if let [x] = *a {
        // The ladder starts from the last power that is sure to fit in two limbs.
        let mut steps = (e * bits(x)).ilog2().saturating_sub(BITS.ilog2() + 1);
        steps += u32::from(!is_short(x, e >> steps));
        if steps % 2 == 1 {
            swap(&mut r, &mut spare);
        }
        let (low, high) = split(short_power(x, e >> steps));
        r[0] = low;
        let mut len = extend(r, 1, high);
        for step in (0..steps).rev() {
            swap(&mut r, &mut spare);
            len = times(r, &spare[..len], &spare[..len])?;
            if e >> step & 1 == 1 {
                len = scale(backend, r, len, x);
            }
        }
        return Ok(len);
    }
    // Each bit below the top one takes a square, and each set bit there a product too.
    if (e.ilog2() + e.count_ones()) % 2 == 1 {
        swap(&mut r, &mut spare);
    }
    let mut len = times(r, a, a)?;
    for step in (0..e.ilog2()).rev() {
        if e >> step & 1 == 1 {
            swap(&mut r, &mut spare);
            len = times(r, &spare[..len], a)?;
        }
        if step > 0 {
            swap(&mut r, &mut spare);
            len = times(r, &spare[..len], &spare[..len])?;
        }
    }
    Ok(len)
}
