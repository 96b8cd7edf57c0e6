//! The length of a result, known within a limb from its logarithm, in fixed point.

use crate::backend::memory::with_scratch;
use crate::limb::{BITS, checked_len, join, split};
use crate::{Error, Limb, MAX_LIMBS};

/// The bits after the point in a logarithm. No result has 2^48 bits, so this many are enough.
pub(super) const POINT: u32 = 48;

/// How far an estimate of a result's logarithm may be off.
const SLACK: u128 = 4;

/// log2(a), never too large, and precise enough that `times` times its error is below 2.
///
/// Squaring a mantissa doubles its logarithm, so each renormalization gives one more bit.
pub(super) fn log2(a: &[Limb], times: u64) -> u128 {
    let (below, top) = match *a {
        [.., below, top] => (below, top),
        _ => (0, a[0]),
    };
    let mut mantissa = split(join(below, top) << top.leading_zeros()).1;
    let mut log = (a.len() as u128 - 1) * u128::from(BITS) + u128::from(top.ilog2());
    let places = (BITS - times.leading_zeros()).min(POINT);
    for _ in 0..places {
        let square = split(u128::from(mantissa) * u128::from(mantissa)).1;
        let bit = square >> (BITS - 1);
        (log, mantissa) = (2 * log + u128::from(bit), square << (1 - bit));
    }
    log << (POINT - places)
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
        with_scratch(scratch_len + if tight { self.room } else { 0 }, |scratch| {
            let (scratch, spare) = scratch.split_at_mut(scratch_len);
            let len = checked_len(work(if tight { spare } else { &mut r[..self.room] }, scratch))?;
            if tight {
                r.get_mut(..len).ok_or(Error::BufferTooSmall)?.copy_from_slice(&spare[..len]);
            }
            Ok(len)
        })?
    }
}

/// Writes a result of at most one limb.
pub(super) fn write_limb(r: &mut [Limb], x: Limb) -> Result<usize, Error> {
    if x != 0 {
        *r.first_mut().ok_or(Error::BufferTooSmall)? = x;
    }
    Ok(usize::from(x != 0))
}
