//! The usual cases of the operators with a new result: a recycled block, and one call of a kernel.
//!
//! On a few limbs the way to the kernel takes longer than the kernel. So each function here returns `None`
//! for all that is rare, errors too, and leaves that to the signed layer.

use super::Signs;
use super::sum::{add_limb, sum_apart};
use super::within::{in_limbs, raise};
use crate::backend::aliased::{lshift, mul_1, rshift, zip};
use crate::backend::product::{is_short, schoolbook};
use crate::limb::{join, shifted_left, shifted_right};
use crate::mpn::div::{by_top_limbs, divrem_short, single_quotient};
use crate::natural::Natural;
use crate::natural::storage::Blank;
use crate::runtime::memory::{Stack, copy, zero};
use crate::signed::{Operation, is_plain_product, mul_2x1, mul_2x2, wide_div_rem};
use crate::{Backend, Limb, mpn};

/// The most limbs of a quotient or a remainder that is not wanted, and lies on the stack.
const UNWANTED: usize = 24;

#[inline(always)]
pub(super) fn add(a: &[Limb], b: &[Limb], signs: Signs) -> Option<Natural> {
    let (&[.., x], &[.., y], minus) = (a, b, signs[0] != signs[1]) else { return None };
    // Where a sum goes depends on no limb, so the next can start before this one ends.
    let swaps = a.len() < b.len() || minus && a.len() == b.len() && x <= y;
    let (a, b) = if swaps { (b, a) } else { (a, b) };
    if a.len() == 2 || swaps && a.len() == b.len() && x == y {
        return None;
    }
    let negative = signs[0] != minus & swaps;
    if let [x, 0] = *b {
        let mut sum = some!(Blank::new(a.len()));
        let r = sum.limbs();
        copy(r, a);
        return if add_limb(r, x, minus) { Some(sum.finish_nearly_full(negative)) } else { None };
    }
    // Only at the end of a size class does a limb for the carry cost memory.
    let fits = a.len() % 4 == 0 && (minus || x < !y);
    let mut sum = some!(Blank::new(a.len() + !fits as usize));
    let mut spare = 0;
    let (r, top) = match sum.limbs() {
        [r @ .., top] if !fits => (r, top),
        r => (r, &mut spare),
    };
    *top = sum_apart(r, a, b, minus);
    Some(sum.finish(negative))
}

#[inline(always)]
pub(super) fn mul(a: &[Limb], b: &[Limb], signs: Signs) -> Option<Natural> {
    let negative = signs[0] != signs[1];
    let (a, b) = if a.len() < b.len() || matches!(a, [_, 0]) { (b, a) } else { (a, b) };
    let product = match (a, b) {
        (&[a0, a1], &[x, 0]) => return Natural::of_array(mul_2x1([a0, a1], x), negative),
        (&[a0, a1], &[b0, b1]) => {
            let mut product = some!(Blank::new(4));
            *product.limbs().first_chunk_mut()? = mul_2x2([a0, a1], [b0, b1]);
            product
        }
        (_, &[x, 0]) => return mul_limb(a, x, negative),
        (_, [] | [_]) => return None,
        _ => {
            let mut product = some!(Blank::new(a.len() + b.len()));
            match Backend::chosen() {
                Some(backend) if is_short(a.len(), b.len()) => {
                    schoolbook(backend, product.limbs(), a, b)
                }
                _ => long_product(product.limbs(), a, b)?,
            }
            product
        }
    };
    Some(product.finish_nearly_full(negative))
}

/// [`mul`] of three limbs or more by one.
#[inline(always)]
pub(crate) fn mul_limb(a: &[Limb], x: Limb, negative: bool) -> Option<Natural> {
    if x == 0 || !is_plain_product(a, x) {
        return None;
    }
    let mut product = some!(Blank::new(a.len() + 1));
    let [r @ .., top] = product.limbs() else { return None };
    *top = mul_1(r, Some(a), x);
    Some(product.finish_nearly_full(negative))
}

#[inline(never)]
fn long_product(r: &mut [Limb], a: &[Limb], b: &[Limb]) -> Option<()> {
    mpn::mul(r, a, b).ok()
}

#[inline(always)]
pub(super) fn div(a: &[Limb], d: &[Limb], signs: Signs) -> Option<Natural> {
    let negative = signs[0] != signs[1];
    if let (&[a0, a1], &[d0, d1 @ 1..=Limb::MAX]) = (a, d) {
        return Some(Natural::inline(negative, wide_div_rem(join(a0, a1), join(d0, d1)).0));
    } else if a.len() == 2 {
        return None;
    } else if let [x, 0] = *d {
        let mut quotient = some!(Blank::new(a.len()));
        let Ok(_) = mpn::divrem_1(quotient.limbs(), a, x) else { return None };
        return Some(quotient.finish(negative));
    }
    let len = (a.len() + 1).checked_sub(d.len())?;
    if let Some(q) = single_quotient(a, d) {
        return Some(Natural::inline(negative, q.into()));
    } else if len == 0 || d.len() > UNWANTED.min(len + 2) {
        return None;
    }
    let (mut quotient, mut r) = (some!(Blank::new(len)), Stack::<UNWANTED>::new());
    let is_done = divrem_short(Backend::current(), quotient.limbs(), r.limbs(d.len()), a, d);
    if is_done { Some(quotient.finish(negative)) } else { None }
}

#[inline(always)]
pub(super) fn rem(a: &[Limb], d: &[Limb], [negative, _]: Signs) -> Option<Natural> {
    let (len, mut q) = (a.len().wrapping_sub(d.len()), Stack::<UNWANTED>::new());
    if len >= UNWANTED || d[d.len() - 1] == 0 {
        return None;
    } else if let (&[a0, a1], &[d0, d1]) = (a, d) {
        return Some(Natural::inline(negative, wide_div_rem(join(a0, a1), join(d0, d1)).1));
    }
    let (backend, q) = (Backend::current(), q.limbs(len + 1));
    if d.len() == 2 {
        let mut r = [0; 2];
        return if divrem_short(backend, q, &mut r, a, d) {
            Natural::of_array(r, negative)
        } else {
            None
        };
    }
    let mut rest = some!(Blank::new(d.len()));
    let r = rest.limbs();
    let is_done = by_top_limbs(backend, q, r, a, d) || divrem_short(backend, q, r, a, d);
    if is_done { Some(rest.finish(negative)) } else { None }
}

/// The usual case of `operation`, as a function like the others.
#[inline(always)]
pub(super) fn logic(
    operation: impl Operation,
) -> impl Fn(&[Limb], &[Limb], Signs) -> Option<Natural> {
    #[inline(always)]
    move |a, b, signs| {
        let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
        // The limbs that only `a` has either pass through unchanged or are cleared.
        let len = if operation(1, 0) == 1 { a.len() } else { b.len() };
        if signs[0] | signs[1] {
            return None;
        } else if len == 2 {
            return Natural::of_array([operation(a[0], b[0]), operation(a[1], b[1])], false);
        }
        let mut result = some!(Blank::new(len));
        let mut r = result.limbs();
        if len > b.len() {
            copy(&mut r[b.len()..], &a[b.len()..]);
            r = &mut r[..b.len()];
        }
        zip(r, [Some(a), Some(b)], operation);
        Some(result.finish(false))
    }
}

#[inline(always)]
pub(super) fn shl(a: &[Limb], bits: u64, [negative, _]: Signs) -> Option<Natural> {
    let a = match a {
        [0, 0] => return Some(Natural::ZERO),
        [low @ .., 0] => low,
        _ => a,
    };
    let (zeros, shift) = in_limbs(bits);
    let (spill, end) = (shifted_left(a[a.len() - 1], 0, shift), zeros + a.len());
    let mut result = some!(Blank::new(end + (spill != 0) as usize));
    let r = result.limbs();
    r[r.len() - 1] = spill;
    zero(&mut r[..zeros]);
    lshift(&mut r[..end], zeros, Some(a), shift);
    Some(result.finish(negative))
}

#[inline(always)]
pub(super) fn shr(a: &[Limb], bits: u64, [negative, _]: Signs) -> Option<Natural> {
    let (dropped, shift) = in_limbs(bits);
    if a.len() < dropped + 3 {
        let limb = |at: usize| if dropped + at < a.len() { a[dropped + at] } else { 0 };
        let q = [shifted_right(limb(0), limb(1), shift), limb(1) >> shift];
        return if negative { None } else { Natural::of_array(q, false) };
    }
    let (len, raise) = (a.len() - dropped, some!(raise(a, bits, negative)));
    let mut quotient = some!(Blank::new(len));
    let q = quotient.limbs();
    rshift(q, len, (Some(a), dropped), shift);
    q[0] += raise as Limb;
    Some(quotient.finish(negative))
}
