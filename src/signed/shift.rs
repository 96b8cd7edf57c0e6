//! Products, quotients and remainders by a power of two. See [`Rounding`](super::Rounding) for `is_away`.

use super::store::push_carry;
use super::{Arg, Store, set};
use crate::backend::aliased::{lshift, rshift};
use crate::limb::{BITS, checked_len, shifted_left, shifted_right};
use crate::mpn::linear::aliased::{negate, place};
use crate::mpn::linear::bits::limb_of;
use crate::mpn::linear::inspect::{has_ones_below, trimmed};
use crate::mpn::linear::sum::carry_into;
use crate::runtime::memory::zero;
use crate::{Error, Limb};

/// A count of bits as whole limbs and the bits that are left.
#[inline(always)]
pub(super) fn in_limbs(bits: u64) -> (usize, u32) {
    (limb_of(bits), bits as u32 % BITS)
}

/// `r = a * 2^bits`.
#[inline(always)]
pub fn shl<S: Store>(r: &mut S, a: Arg, bits: u64) -> Result<(), Error> {
    if a.len == 0 {
        return r.set_array([0], false);
    }
    let ((zeros, shift), x) = (in_limbs(bits), a.view(r));
    let (spill, (low, high)) = (
        shifted_left(x.top(), 0, shift),
        (x.low() << shift, shifted_left(x.low(), x.limb(1), shift)),
    );
    let end = checked_len(zeros)? + a.len;
    let len = end + usize::from(spill != 0);
    // Limbs that slide up in place are cleared only after the kernel.
    let slides = a.other.is_none() && a.len > 2 && zeros > 0;
    if slides {
        S::slow_path()?;
    }
    r.fill(
        len,
        (len, a.negative),
        #[inline(always)]
        |r| {
            push_carry(r, end, spill);
            if slides {
                lshift(&mut r[..end], zeros, None, shift);
                return zero(&mut r[..zeros]);
            }
            zero(&mut r[..zeros]);
            if a.len <= 2 {
                r[end - 1] = high;
                r[zeros] = low;
            } else {
                lshift(&mut r[..end], zeros, a.other, shift);
            }
        },
    )
}

/// `q = a / 2^bits`.
#[inline(always)]
pub fn shr<S: Store>(q: &mut S, a: Arg, bits: u64, is_away: bool) -> Result<(), Error> {
    let ((dropped, shift), mut x) = (in_limbs(bits), a.view(q));
    // Only a low limb of 0 takes a search.
    let is_raised = match x.low() {
        _ if !is_away => false,
        low if dropped == 0 => low >> shift << shift != low,
        0 => S::slow_path().map(|()| has_ones_below(x.limbs, bits))?,
        _ => true,
    };
    x.limbs = x.limbs.get(dropped..).unwrap_or_default();
    let (len, top) = (x.len(), x.top() >> shift);
    let low = shifted_right(x.low(), x.limb(1), shift).checked_add(is_raised.into());
    match (len, low) {
        (..=1, Some(low)) => return q.set_array([low], a.negative),
        (2, Some(low)) => return q.set_array([low, top], a.negative),
        _ => {}
    }
    // Rounding nearly always ends in the lowest limb, and then the length is known.
    if let Some(low) = low
        && !(is_away && a.other.is_none() && dropped > 0)
    {
        return q.fill(
            len,
            (len - usize::from(top == 0), a.negative),
            #[inline(always)]
            |q| {
                if is_away {
                    push_carry(q, len, 0);
                }
                q[0] = low;
                rshift(&mut q[1..], len - 1, (a.limbs_from(1), dropped), shift);
            },
        );
    }
    S::slow_path()?;
    shr_with_carry(q, a, bits, is_raised)
}

/// `q = a / 2^bits`, plus 1 if `is_raised`, for an `a` that has more limbs than are dropped.
#[inline(never)]
fn shr_with_carry(q: &mut impl Store, a: Arg, bits: u64, is_raised: bool) -> Result<(), Error> {
    let (dropped, shift) = in_limbs(bits);
    let len = a.len - dropped;
    q.edit(len + usize::from(is_raised && a.view(q).top() >> shift == Limb::MAX), |q| {
        rshift(q, len, (a.other, dropped), shift);
        let carry = carry_into(&mut q[..len], is_raised.into(), false);
        (push_carry(q, len, carry), a.negative)
    })
}

/// `r = a mod 2^bits`.
#[inline(always)]
pub fn low_bits<S: Store>(r: &mut S, a: Arg, bits: u64, is_away: bool) -> Result<(), Error> {
    let ((whole, rest), x, negative) = (in_limbs(bits), a.view(r), a.negative ^ is_away);
    let mask = !(Limb::MAX << rest);
    if bits <= u64::from(BITS) {
        let low = if is_away { x.low().wrapping_neg() } else { x.low() };
        r.set_array([if whole == 0 { low & mask } else { low }], negative)
    } else if !is_away && whole >= a.len {
        set(r, a)
    } else if !is_away {
        let top = x.limbs[whole] & mask;
        let len = match x.limbs[..whole] {
            _ if top != 0 => whole + 1,
            [.., 1..=Limb::MAX] => whole,
            ref limbs => S::slow_path().map(|()| trimmed(limbs).len())?,
        };
        r.edit(
            len,
            #[inline(always)]
            |r| {
                place(&mut r[..len.min(whole)], a.other);
                (if top != 0 { push_carry(r, whole, top) } else { len }, negative)
            },
        )
    } else if S::slow_path().map(|()| has_ones_below(x.limbs, bits))? {
        let len = checked_len(whole)? + usize::from(rest != 0);
        r.edit(
            len,
            #[inline(always)]
            |r| {
                let (low, high) = r[..len].split_at_mut(len.min(a.len));
                negate(low, a.other);
                high.iter_mut().for_each(|limb| *limb = Limb::MAX);
                r[whole..len].iter_mut().for_each(|top| *top &= mask);
                (len, negative)
            },
        )
    } else {
        r.set_array([0], false)
    }
}
