//! Questions about a number: its order, its length, its bits.

use core::cmp::Ordering;

use crate::limb::{BITS, Limb};

/// `a` without its high zero limbs.
#[inline]
pub(crate) fn normalized(mut a: &[Limb]) -> &[Limb] {
    while let [rest @ .., 0] = a {
        a = rest;
    }
    a
}

#[inline]
pub(crate) fn cmp(a: &[Limb], b: &[Limb]) -> Ordering {
    let (a, b) = (normalized(a), normalized(b));
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

#[inline]
pub(crate) fn bit_len(a: &[Limb]) -> u64 {
    let a = normalized(a);
    a.last().map_or(0, |top| a.len() as u64 * u64::from(BITS) - u64::from(top.leading_zeros()))
}

pub(crate) fn popcount(a: &[Limb]) -> u64 {
    a.iter().map(|limb| u64::from(limb.count_ones())).sum()
}

/// The number of zero bits below the lowest one bit, or `None` for zero.
#[inline]
pub(crate) fn trailing_zeros(a: &[Limb]) -> Option<u64> {
    let i = a.iter().position(|&limb| limb != 0)?;
    Some(i as u64 * u64::from(BITS) + u64::from(a[i].trailing_zeros()))
}
