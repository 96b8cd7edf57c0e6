//! Sums and differences. A difference is a sum with one sign changed.

use core::hint::select_unpredictable;

use super::store::{longer_first, push_carry};
use super::{Arg, Store};
use crate::backend::aliased::sum_n;
use crate::limb::split;
use crate::mpn::linear::aliased::{place, sum};
use crate::mpn::linear::inspect::unequal_len;
use crate::mpn::linear::runs::low_run;
use crate::{Error, Limb};

/// The magnitude and the sign of `±x ± y`.
#[inline(always)]
pub fn limb_sum((x, x_negative): (Limb, bool), (y, y_negative): (Limb, bool)) -> ([Limb; 2], bool) {
    if x_negative != y_negative {
        return ([x.abs_diff(y), 0], x_negative ^ (x < y));
    }
    let (sum, carry) = x.overflowing_add(y);
    ([sum, carry.into()], x_negative)
}

/// The same for two limbs each.
#[inline(always)]
pub fn wide_sum((x, x_negative): (u128, bool), (y, y_negative): (u128, bool)) -> ([Limb; 3], bool) {
    let ((sum, carry), negative) = if x_negative == y_negative {
        (x.overflowing_add(y), x_negative)
    } else {
        ((x.abs_diff(y), false), x_negative ^ (x < y))
    };
    ([split(sum).0, split(sum).1, carry.into()], negative)
}

/// `r = a + b`. In place it takes time in proportion to the other operand, and to any carry.
#[inline(always)]
pub fn add(r: &mut impl Store, a: Arg, b: Arg) -> Result<(), Error> {
    let (mut a, mut b) = longer_first(a, b);
    let (x, y, minus) = (a.view(r), b.view(r), a.negative != b.negative);
    if a.len <= 2 {
        let (limbs, negative) = wide_sum((x.wide(), a.negative), (y.wide(), b.negative));
        return r.set_array(limbs, negative);
    }
    let capacity = if !minus {
        a.len + usize::from(r.capacity() > a.len || carries(x.limbs, y.limbs))
    } else {
        if a.len == b.len {
            // Equal high limbs cancel, and are only read.
            let len = unequal_len(x.limbs, y.limbs);
            if len == 0 {
                return r.set_array([0], false);
            }
            let is_below = x.limb(len - 1) < y.limb(len - 1);
            (a, b) = select_unpredictable(is_below, (b, a), (a, b));
            (a.len, b.len) = (len, len);
        }
        a.len
    };
    r.edit(
        capacity,
        #[inline(always)]
        |r| {
            let carry = sum(&mut r[..a.len], a.other, (b.other, b.len), minus);
            (if minus { a.len } else { push_carry(r, a.len, carry) }, a.negative)
        },
    )
}

/// Whether `a + b` is longer than `a`, which is no shorter than `b`.
#[inline(always)]
pub(super) fn carries(a: &[Limb], b: &[Limb]) -> bool {
    #[inline(never)]
    fn from_below(a: &[Limb], b: &[Limb]) -> bool {
        let (low, high) = a.split_at(b.len());
        low.iter().rev().copied().gt(b.iter().rev().map(|limb| !limb))
            && low_run(high, Limb::MAX) == high.len()
    }
    let (top, most) = (a[a.len() - 1], !b.get(a.len() - 1).copied().unwrap_or(0));
    if top == most { from_below(a, b) } else { top > most }
}

/// [`add`] for operands of one length, if their top limbs settle the length and the sign of the
/// result, as they nearly always do. Returns whether they do. It ends with a jump to the kernel.
#[inline(always)]
pub fn add_balanced(r: &mut impl Store, a: Arg, b: Arg) -> Result<bool, Error> {
    let (len, &[.., x], &[.., y]) = (a.len, a.view(r).limbs, b.view(r).limbs) else {
        return Ok(false);
    };
    if a.negative == b.negative && x != !y {
        let end = len + usize::from(x > !y);
        r.fill(
            end,
            (end, a.negative),
            #[inline(always)]
            |r| {
                push_carry(r, len, (x > !y).into());
                sum_n(&mut r[..len], [a.other, b.other], false);
            },
        )?;
    } else if a.negative != b.negative && x.abs_diff(y) > 1 {
        let operands = select_unpredictable(x < y, [b.other, a.other], [a.other, b.other]);
        r.fill(
            len,
            (len, a.negative ^ (x < y)),
            #[inline(always)]
            |r| _ = sum_n(&mut r[..len], operands, true),
        )?;
    } else {
        return Ok(false);
    }
    Ok(true)
}

/// [`add`] of `±x` to an `a` of three limbs or more, if nothing is carried past the lowest two. Returns
/// whether nothing is.
#[inline(always)]
pub fn add_limb(r: &mut impl Store, a: Arg, (x, negative): (Limb, bool)) -> Result<bool, Error> {
    let low = a.view(r).wide();
    let Some(low) = (if a.negative == negative {
        low.checked_add(x.into())
    } else {
        low.checked_sub(x.into())
    }) else {
        return Ok(false);
    };
    r.fill(
        a.len,
        (a.len, a.negative),
        #[inline(always)]
        |r| {
            push_carry(r, a.len, 0);
            (r[0], r[1]) = split(low);
            place(&mut r[2..a.len], a.limbs_from(2));
        },
    )?;
    Ok(true)
}
