//! Powers by a sliding window, in any form of residues.
//!
//! The exponent is read from the top as runs of zeros and odd *windows* of at most w bits. Each bit
//! costs a square, and each window a product with one of the 2^(w − 1) odd powers in a table.

use crate::limb::{BITS, join};
use crate::mpn::linear::inspect::{bit_len, normalized};
use crate::runtime::control::{Pace, QUANTUM};
use crate::{Error, Limb};

/// The most limbs in a table of more than one power, so that long moduli keep to a few times their
/// own memory.
const TABLE_LIMBS: usize = 1 << 17;

/// The limbs of the table for an exponent of at most `bits` bits and residues of at most `len`
/// limbs.
pub(super) fn table_len(bits: u64, len: usize) -> usize {
    (len << (best_width(bits) - 1)).min(TABLE_LIMBS).max(len)
}

/// The w at which 2^(w − 1) + bits/(w + 1) products are fewest. A width of 1 is kept up to 12
/// bits and not 6, since it needs no table at all.
pub(super) fn best_width(bits: u64) -> u32 {
    const WIDEST: u32 = 10;
    (1..WIDEST).find(|&w| bits <= u64::from((w + 1) * (w + 2)) << w.max(2) >> 1).unwrap_or(WIDEST)
}

/// The work of a product of residues of `len` limbs, as a [`Pace`] counts it.
#[inline(always)]
pub(crate) fn product_work(len: usize) -> u64 {
    (2 * (len as u64).min(QUANTUM).pow(2) + 16).min(QUANTUM)
}

/// The 64 bits of `e` below bit `end`, with zeros below bit 0.
#[inline(always)]
pub(super) fn bits_below(e: &[Limb], end: u64) -> Limb {
    let (index, top) = (((end - 1) / 64) as usize, ((end - 1) % 64) as u32);
    let low = index.checked_sub(1).map_or(0, |below| e[below]);
    (join(low, e[index]) << (BITS - 1 - top) >> BITS) as Limb
}

/// The highest window of `e` below bit `end`: its lowest bit, and the index of its odd power.
#[inline(always)]
pub(super) fn next(e: &[Limb], mut end: u64, width: u32) -> Option<(u64, usize)> {
    loop {
        let bits = bits_below(e, Some(end).filter(|&end| end > 0)?);
        let zeros = bits.leading_zeros();
        if zeros + width <= BITS {
            let window = bits << zeros >> (BITS - width);
            let taken = zeros + width - window.trailing_zeros();
            return Some((
                end - u64::from(taken),
                (window >> window.trailing_zeros() >> 1) as usize,
            ));
        }
        end = end.saturating_sub(zeros.into());
    }
}

/// Raises the residue `x` to the power `e`, which is above 0, with [`table_len`] limbs of table.
/// `times` multiplies a residue by another, or by itself. `start` may give the power for the top bits of
/// `e`, and the number of bits below those.
#[inline]
pub(super) fn raise(
    x: &mut [Limb],
    e: &[Limb],
    start: Option<(&[Limb], u64)>,
    table: &mut [Limb],
    mut times: impl FnMut(&mut [Limb], Option<&[Limb]>) -> Result<(), Error>,
) -> Result<(), Error> {
    let (mut end, len) = (bit_len(e), x.len());
    // An exponent such as 65537 has too few ones to repay a table.
    let ones = if let [e] = normalized(e) { e.count_ones().into() } else { end };
    let width = best_width(end.min(2 * ones));
    let width = (1..=width).rfind(|width| len << (width - 1) <= table.len()).unwrap_or(1);
    let table = &mut table[..len << (width - 1)];
    odd_powers(x, table, &mut times)?;

    let power = |index: usize| &table[index * len..][..len];
    let first = || next(e, end, width).map(|(place, index)| (power(index), place));
    if let Some((power, place)) = start.or_else(first) {
        x.copy_from_slice(power);
        end = place;
    }
    let (mut pace, work) = (Pace::default(), product_work(len));
    while end > 0 {
        let window = next(e, end, width);
        let place = window.map_or(0, |(place, _)| place);
        for _ in place..end {
            times(x, None)?;
            pace.step(work)?;
        }
        if let Some((_, index)) = window {
            times(x, Some(power(index)))?;
        }
        end = place;
    }
    Ok(())
}

/// Fills `table` with x, x³, x⁵ and so on. Until its own turn, the last place holds x².
pub(super) fn odd_powers(
    x: &mut [Limb],
    table: &mut [Limb],
    times: &mut impl FnMut(&mut [Limb], Option<&[Limb]>) -> Result<(), Error>,
) -> Result<(), Error> {
    let len = x.len();
    table[..len].copy_from_slice(x);
    let last = table.len() - len;
    if last > 0 {
        times(x, None)?;
        table[last..].copy_from_slice(x);
        x.copy_from_slice(&table[..len]);
        let mut pace = Pace::default();
        for start in (len..=last).step_by(len) {
            pace.step(product_work(len))?;
            times(x, Some(&table[last..]))?;
            table[start..][..len].copy_from_slice(x);
        }
    }
    Ok(())
}
