//! The usual cases of the operators in place, where a number on the heap stays in its block.
//!
//! Each function takes the block and the number's length, so the caller's value can stay in registers. It
//! returns the new length, or `None` with nothing changed for all that is rare.

use crate::backend::aliased::{add_mul_1, lshift, mul_1, rshift, zip};
use crate::limb::{BITS, Native, Wide, shifted_left, shifted_right};
use crate::mpn::div::single_quotient;
use crate::runtime::memory::{copy, zero};
use crate::signed::{Operation, is_plain_product};
use crate::{Limb, MAX_LIMBS, mpn};

/// A count of bits as whole limbs and the bits that are left. Any vast count gives too many limbs.
#[inline(always)]
pub(super) fn in_limbs(bits: u64) -> (usize, u32) {
    let whole = bits / BITS as u64;
    (if whole < MAX_LIMBS as u64 { whole as usize } else { MAX_LIMBS }, bits as u32 % BITS)
}

/// Puts a `carry` above `len` limbs. The block has a limb for it, unless it is 0.
#[inline(always)]
fn with_carry(block: &mut [Limb], len: usize, carry: Limb) -> Option<usize> {
    if len < block.len() {
        block[len] = carry;
    }
    Some(len + (carry != 0) as usize)
}

#[inline]
pub(crate) fn mul_limb(block: &mut [Limb], len: usize, x: Limb) -> Option<usize> {
    let fits = len < block.len() || Native::mul_add(block[len - 1], x, x, 0).1 == 0;
    let r = &mut block[..len];
    if x == 0 || !fits || !is_plain_product(r, x) {
        return None;
    }
    let carry = mul_1(r, None, x);
    with_carry(block, len, carry)
}

/// Divides by `x`, if the quotient stays on the heap.
#[inline]
pub(crate) fn div_limb(block: &mut [Limb], len: usize, x: Limb) -> Option<usize> {
    let r = &mut block[..len];
    let rest = len - (r[len - 1] < x) as usize;
    if rest > 2
        && let Ok(_) = mpn::divrem_1_assign(r, x)
    {
        Some(rest)
    } else {
        None
    }
}

/// Takes the remainder by `d`, if the top limbs show the quotient and that the remainder stays on the heap.
#[inline(never)]
pub(crate) fn rem(block: &mut [Limb], len: usize, d: &[Limb]) -> Option<usize> {
    if len < d.len() {
        return Some(len);
    } else if d.len() < 4 {
        return None;
    }
    let q = single_quotient(&block[..len], d)?;
    let r = &mut block[..d.len()];
    if q != 0 {
        add_mul_1(r, d, q, true);
    }
    Some(d.len() - (r[d.len() - 1] == 0) as usize)
}

/// Applies `operation` with `b`, where neither number is negative.
#[inline(never)]
pub(crate) fn logic(
    block: &mut [Limb],
    len: usize,
    b: &[Limb],
    operation: impl Operation,
) -> Option<usize> {
    // The limbs that only one operand has either pass through unchanged or are cleared.
    let (both, either) = if len < b.len() { (len, b.len()) } else { (b.len(), len) };
    let end = if operation(1, 0) == 1 { either } else { both };
    let may_cancel = operation(1, 1) & operation(1, 0) == 0 && end == both;
    if end < 3 || end > block.len() || may_cancel && operation(block[both - 1], b[both - 1]) == 0 {
        return None;
    }
    zip(&mut block[..both], [None, Some(b)], operation);
    if end > len {
        copy(&mut block[len..end], &b[len..]);
    }
    Some(end)
}

#[inline(never)]
pub(crate) fn shl(block: &mut [Limb], len: usize, bits: u64) -> Option<usize> {
    let (zeros, shift) = in_limbs(bits);
    let (spill, end) = (shifted_left(block[len - 1], 0, shift), len + zeros);
    if end + (spill != 0) as usize > block.len() {
        return None;
    }
    lshift(&mut block[..end], zeros, None, shift);
    zero(&mut block[..zeros]);
    with_carry(block, end, spill)
}

/// Whether rounding down adds 1 to the magnitude `a >> bits`, if two limbs show that, and that it does not
/// carry. At least two limbs are left.
#[inline(always)]
pub(super) fn raise(a: &[Limb], bits: u64, negative: bool) -> Option<bool> {
    let dropped = (bits / BITS as u64) as usize;
    let lost = if dropped == 0 { shifted_right(0, a[0], bits as u32) } else { a[0] };
    let is_known = (lost != 0) | (dropped == 0);
    let may_carry = shifted_right(a[dropped], a[dropped + 1], bits as u32) == Limb::MAX;
    if negative & (!is_known | may_carry) { None } else { Some(negative & (lost != 0)) }
}

#[inline(never)]
pub(crate) fn shr(block: &mut [Limb], len: usize, bits: u64, negative: bool) -> Option<usize> {
    let (dropped, shift) = in_limbs(bits);
    let is_shorter = (block[len - 1] >> shift == 0) as usize;
    if len < dropped + is_shorter + 3 {
        return None;
    }
    let raise = some!(raise(block, bits, negative));
    rshift(block, len - dropped, (None, dropped), shift);
    block[0] += raise as Limb;
    Some(len - dropped - is_shorter)
}
