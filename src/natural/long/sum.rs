//! Sums and differences of magnitudes. Signs are hard to predict, so short ones take no branch on them.

use core::hint::select_unpredictable;

use crate::Limb;
use crate::backend::aliased::sum_n;
use crate::limb::{BITS, carrying_add, join, split};
use crate::mpn::linear::aliased::sum;
use crate::mpn::linear::sum::carry_into;

/// `r = a ± b`, where `b` has `N` limbs and an `a` of `None` is `r`. Returns the carry or the borrow.
///
/// a − b is a plus the inverse of b plus 1, and that sum carries where there is no borrow.
#[inline(always)]
fn straight<const N: usize>(r: &mut [Limb], a: Option<&[Limb]>, b: &[Limb], minus: bool) -> Limb {
    // With all limbs read before any is written, the compiler keeps the carry in its flag.
    let (mut x, mut y, mut carry, flip) = ([0; N], [0; N], minus, (minus as Limb).wrapping_neg());
    for i in 0..N {
        (x[i], y[i]) = (a.unwrap_or(r)[..N][i], b[..N][i] ^ flip);
    }
    for i in 0..N {
        (r[i], carry) = carrying_add(x[i], y[i], carry);
    }
    let (mut at, mut carry) = (N, carry as i64 - minus as i64);
    while at < r.len() {
        let limb = a.unwrap_or(r)[at] as i128 + carry as i128;
        (r[at], carry, at) = (limb as Limb, (limb >> BITS) as i64, at + 1);
        if a.is_none() && carry == 0 {
            break;
        }
    }
    carry.unsigned_abs()
}

/// `r = a ± b`, where `a` is as long as `r`, and `b` has at least 2 limbs. Returns the carry or the borrow.
#[inline(always)]
pub(super) fn sum_apart(r: &mut [Limb], a: &[Limb], b: &[Limb], minus: bool) -> Limb {
    match if cfg!(unoptimized) || r.len() > 10 { 0 } else { b.len() } {
        2 => straight::<2>(r, Some(a), b, minus),
        3 => straight::<3>(r, Some(a), b, minus),
        4 => straight::<4>(r, Some(a), b, minus),
        5 => straight::<5>(r, Some(a), b, minus),
        6 => straight::<6>(r, Some(a), b, minus),
        7 => straight::<7>(r, Some(a), b, minus),
        8 => straight::<8>(r, Some(a), b, minus),
        _ if b.len() == r.len() => sum_n(r, [Some(a), Some(b)], minus),
        _ => sum(r, Some(a), (Some(b), b.len()), minus),
    }
}

/// Adds or subtracts `x`, if nothing is carried past the lowest two limbs. Returns whether nothing is.
#[inline(always)]
pub(crate) fn add_limb(r: &mut [Limb], x: Limb, minus: bool) -> bool {
    let ([low, high, ..], x) = (r, x as i128) else { return false };
    let Some(sum) = join(*low, *high).checked_add_signed(select_unpredictable(minus, -x, x)) else {
        return false;
    };
    (*low, *high) = split(sum);
    true
}

/// Adds or subtracts `b`, if the top limbs show that neither the length nor the sign changes. Returns
/// whether they do.
#[inline(always)]
pub(crate) fn add_within(r: &mut [Limb], b: &[Limb], minus: bool) -> bool {
    fn short<const N: usize>(r: &mut [Limb], b: &[Limb], minus: bool) {
        straight::<N>(r, None, b, minus);
    }
    fn long(r: &mut [Limb], b: &[Limb], minus: bool) {
        let (low, high) = r.split_at_mut(b.len());
        carry_into(high, sum_n(low, [None, Some(b)], minus), minus);
    }
    /// A function for each length saves no more registers than it needs.
    const BY_LEN: &[fn(&mut [Limb], &[Limb], bool); 9] = &[
        short::<1>, short::<2>, short::<3>, short::<4>, short::<5>, short::<6>, short::<7>,
        short::<8>, long,
    ];

    let last = b.len().wrapping_sub(1);
    if last >= r.len() {
        return false;
    }
    let (top, below) = (r[r.len() - 1], select_unpredictable(b.len() == r.len(), b[last], 0));
    if select_unpredictable(minus, top - 1, !top) <= below {
        return false;
    }
    BY_LEN[if last < 8 && !cfg!(unoptimized) { last } else { 8 }](r, b, minus);
    true
}
