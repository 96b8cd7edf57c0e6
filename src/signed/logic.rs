//! And, or and exclusive or, as on two's complement with the sign extended without end.
//!
//! The two's complement of −x is the inverse of x − 1. So a negative operand's magnitude loses 1, the
//! operation takes in the inversions, and a negative result's magnitude gains 1. Then all three numbers
//! end in zeros, and only the limbs of the shorter operand need any work. The two borrows and the carry
//! nearly always end in the lowest limb.

use super::store::{longer_first, push_carry};
use super::{Arg, Store};
use crate::backend::aliased::zip;
use crate::limb::{join, split};
use crate::mpn::linear::aliased::{place, sum_1};
use crate::mpn::linear::runs::low_zeros;
use crate::mpn::linear::sum::carry_into;
use crate::runtime::memory::zero;
use crate::{Error, Limb};

/// Up to this many limbs, long borrows and carries are taken in the same pass as the operation.
const ONE_PASS: usize = 12;

/// One of the three operations, on each bit of two limbs.
pub trait Operation: Fn(Limb, Limb) -> Limb + Copy {
    /// The operation on two limbs of each operand.
    #[inline(always)]
    fn on_wide(self, a: u128, b: u128) -> u128 {
        let ((a0, a1), (b0, b1)) = (split(a), split(b));
        join(self(a0, b0), self(a1, b1))
    }

    /// The sign of the result for operands with these signs, and the operation that turns their lowered
    /// magnitudes into that of the result.
    #[inline(always)]
    fn on_magnitudes(self, a_negative: bool, b_negative: bool) -> (bool, impl Operation) {
        let [a_mask, b_mask] = [a_negative, b_negative].map(|sign| Limb::from(sign).wrapping_neg());
        let mask = self(a_mask, b_mask);
        (mask != 0, move |a, b| self(a ^ a_mask, b ^ b_mask) ^ mask)
    }

    /// The sign of the result, and the low two limbs of its magnitude with their carry.
    #[inline(always)]
    fn on_signed(self, (a, a_negative): (u128, bool), b: (u128, bool)) -> (bool, (u128, bool)) {
        let (negative, lowered) = self.on_magnitudes(a_negative, b.1);
        let result =
            lowered.on_wide(a.wrapping_sub(a_negative.into()), b.0.wrapping_sub(b.1.into()));
        (negative, result.overflowing_add(negative.into()))
    }
}

impl<F: Fn(Limb, Limb) -> Limb + Copy> Operation for F {}

/// Sets `r` to `operation` of `a` and `b`. In place it takes time in proportion to the other operand, and
/// to any carry.
#[inline(always)]
pub fn logic<S: Store>(r: &mut S, a: Arg, b: Arg, operation: impl Operation) -> Result<(), Error> {
    let (a, b) = longer_first(a, b);
    let (x, y) = (a.view(r), b.view(r));
    let (negative, lowered) = operation.on_magnitudes(a.negative, b.negative);
    // The limbs that only `a` has either pass through unchanged or are cleared.
    let len = if a.len <= 2 || lowered(1, 0) & 1 == 1 { a.len } else { b.len };
    if len <= 2 {
        return match operation.on_signed((x.wide(), a.negative), (y.wide(), b.negative)).1 {
            (magnitude, false) => r.set_wide(magnitude, negative),
            (_, true) => r.set_array([0, 0, 1], negative),
        };
    }
    let (x, x_borrows) = x.low().overflowing_sub(a.negative.into());
    let (y, y_borrows) = y.low().overflowing_sub(b.negative.into());
    let (low, carries) = lowered(x, y).overflowing_add(negative.into());
    if x_borrows | y_borrows | carries || len == b.len && is_too_short(r, len) {
        S::slow_path()?;
        // An or is never below its operands, and a zero above both operands' top bits stops a carry.
        let is_or = operation(0, 1) & operation(1, 1) == 1;
        let tops = a.view(r).limb(len - 1) | b.view(r).limb(len - 1);
        let capacity = len + usize::from(negative && !is_or && tops >> 63 == 1);
        if len > ONE_PASS || is_too_short(r, len) {
            return with_carries(r, a, b, (len, capacity), operation);
        }
        return r.edit(
            capacity,
            #[inline(always)]
            |r| (one_pass(r, a, b, len, operation), negative),
        );
    }
    r.edit(
        len,
        #[inline(always)]
        |r| {
            let (both, above) = r[..len].split_at_mut(b.len);
            if b.len > 1 {
                zip(both, [a.other, b.other], lowered);
            }
            place(above, a.limbs_from(b.len));
            r[0] = low;
            (len, negative)
        },
    )
}

/// Writes the `len` limbs of any result and its carry, and returns how many limbs that makes.
#[inline(always)]
fn one_pass(r: &mut [Limb], a: Arg, b: Arg, len: usize, operation: impl Operation) -> usize {
    let (mut carry, lowered) = operation.on_magnitudes(a.negative, b.negative);
    let (mut x_borrows, mut y_borrows) = (a.negative, b.negative);
    for at in 0..len {
        let (mut x, mut y) =
            (a.other.unwrap_or(r)[at], if at < b.len { b.other.unwrap_or(r)[at] } else { 0 });
        (x, x_borrows) = x.overflowing_sub(x_borrows.into());
        (y, y_borrows) = y.overflowing_sub(y_borrows.into());
        (r[at], carry) = lowered(x, y).overflowing_add(carry.into());
    }
    push_carry(r, len, carry.into())
}

/// [`logic`] for any operands, where the result has `len` limbs and perhaps a carry.
#[inline(never)]
fn with_carries<S: Store>(
    r: &mut S,
    a: Arg,
    b: Arg,
    (len, capacity): (usize, usize),
    operation: impl Operation,
) -> Result<(), Error> {
    let (a, b) = if b.other.is_none() { (b, a) } else { (a, b) };
    let (negative, lowered) = operation.on_magnitudes(a.negative, b.negative);
    let combine = |r: &mut [Limb], x: Option<&[Limb]>, y: &[Limb]| {
        let (own, above) = r[..len].split_at_mut(a.len.min(len));
        sum_1(own, x, a.negative.into(), true);
        zero(above);
        let y = &y[..b.len.min(len)];
        let (low, high) = r[..y.len()].split_at_mut(if b.negative { low_zeros(y) } else { 0 });
        zip(low, [None, None], |x, _| lowered(x, Limb::MAX));
        if let Some(&x) = high.first() {
            zip(high, [None, Some(&y[low.len()..])], lowered);
            high[0] = lowered(x, y[low.len()] - Limb::from(b.negative));
        }
        let carry = carry_into(&mut r[..len], negative.into(), false);
        push_carry(r, len, carry)
    };
    match b.other {
        Some(y) if !is_too_short(r, len) => {
            r.edit(capacity, |r| (combine(r, a.other, y), negative))
        }
        _ => S::with_scratch(capacity, |limbs| {
            let len = combine(limbs, Some(a.view(r).limbs), b.view(r).limbs);
            r.set_limbs(&limbs[..len], negative)
        }),
    }
}

/// Whether `r` has a block of under `len` limbs. High limbs may cancel, so the result may still fit it.
#[inline(always)]
fn is_too_short(r: &impl Store, len: usize) -> bool {
    (1..len).contains(&r.capacity())
}
