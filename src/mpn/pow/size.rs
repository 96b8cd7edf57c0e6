//! The length of a result, known within a limb from its logarithm, in fixed point.

use crate::limb::{BITS, checked_len, join, split};
use crate::runtime::memory::with_scratch;
use crate::{Error, Limb, MAX_LIMBS};

/// The bits after the point in a logarithm. No result has 2^48 bits, so this many are enough.
pub(super) const POINT: u32 = 48;

/// How far an estimate of a result's logarithm may be off.
const SLACK: u128 = 4;

/// The logarithms of 1, 1 + 1/64, … 2. The chord between two is below the curve, by under 2^-14.
const KNOTS: [u64; 65] = {
    let mut table = [1 << POINT; 65];
    let mut i = 0;
    while i < 64 {
        table[i] = fraction((64 + i as u64) << (BITS - 7), POINT);
        i += 1;
    }
    table
};

/// The logarithm of `mantissa`/2^63, which is from 1 to 2, to so many `places`.
///
/// Squaring a mantissa doubles its logarithm, so each renormalization gives one more bit.
const fn fraction(mut mantissa: Limb, places: u32) -> u64 {
    let (mut log, mut place) = (0, 1);
    while place <= places {
        let square = split(mantissa as u128 * mantissa as u128).1;
        let bit = square >> (BITS - 1);
        (log, mantissa, place) = (log | bit << (POINT - place), square << (1 - bit), place + 1);
    }
    log
}

/// log2(a), never too large, and precise enough that `times` times its error is below 2.
#[inline]
pub(super) fn log2(a: &[Limb], times: u64) -> u128 {
    let (below, top) = match *a {
        [.., below, top] => (below, top),
        _ => (0, a[0]),
    };
    let mantissa = split(join(below, top) << top.leading_zeros()).1;
    let whole = (a.len() as u64 - 1) * u64::from(BITS) + u64::from(top.ilog2());
    let fraction = if times < 1 << 15 {
        let (knot, beyond) = ((mantissa >> (BITS - 7)) as usize % 64, mantissa << 7 >> (BITS - 16));
        KNOTS[knot] + (((KNOTS[knot + 1] - KNOTS[knot]) * beyond) >> 16)
    } else {
        fraction(mantissa, POINT.min(times.ilog2() + 1))
    };
    u128::from(whole) << POINT | u128::from(fraction)
}

/// Bounds on the length of a result that is not zero.
#[derive(Clone, Copy)]
pub(super) struct Size {
    least: usize,
    /// More than the length, as the last product may write a zero limb on top.
    pub(super) room: usize,
}

impl Size {
    /// The size of a number whose logarithm is within [`SLACK`] of `log`.
    #[inline]
    pub(super) fn from_log2(log: u128) -> Result<Self, Error> {
        let (log, limb) = (log >> POINT, u128::from(BITS));
        let least = checked_len(log.saturating_sub(SLACK) / limb + 1)?;
        Ok(Self { least, room: ((log + SLACK) / limb) as usize + 2 })
    }

    /// What the `_len` functions return: at most two limbs more than the length.
    pub(super) fn bound(self) -> usize {
        self.room.min(MAX_LIMBS)
    }

    /// Has `work` write the result to [`Self::room`] limbs, with `scratch_len` more of scratch, and
    /// return its length. The room is `r` itself, unless that is a tight fit.
    #[inline]
    pub(super) fn compute(
        self,
        r: &mut [Limb],
        scratch_len: usize,
        work: impl FnOnce(&mut [Limb], &mut [Limb]) -> usize,
    ) -> Result<usize, Error> {
        if r.len() < self.least {
            return Err(Error::BufferTooSmall);
        }
        let tight = r.len() < self.room;
        let len = with_scratch(scratch_len + if tight { self.room } else { 0 }, |scratch| {
            let (scratch, spare) = scratch.split_at_mut(scratch_len);
            let len = work(if tight { spare } else { &mut r[..self.room] }, scratch);
            if tight && len <= r.len() {
                r[..len].copy_from_slice(&spare[..len]);
            }
            len
        })?;
        if checked_len(len)? > r.len() { Err(Error::BufferTooSmall) } else { Ok(len) }
    }
}

/// Writes a result of at most two limbs.
#[inline]
pub(super) fn write_short(r: &mut [Limb], x: u128) -> Result<usize, Error> {
    match (split(x), r) {
        ((0, 0), _) => Ok(0),
        ((low, 0), [first, ..]) => {
            *first = low;
            Ok(1)
        }
        ((low, high), [first, second, ..]) => {
            (*first, *second) = (low, high);
            Ok(2)
        }
        _ => Err(Error::BufferTooSmall),
    }
}
