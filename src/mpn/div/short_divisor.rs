//! Schoolbook division by a short divisor, compiled once for each length.
//!
//! The remainder stays in registers, and the numerator is shifted as its limbs come in, so there is
//! no call and no scratch. A 3-by-2 step takes the fewest instructions, which is what counts here.

use core::array::from_fn;
use core::hint::select_unpredictable;

use super::by_limb;
use super::schoolbook::suits_vectors;
use crate::limb::reciprocal::{Reciprocal2, div_wide};
use crate::limb::{Native, Wide, join, shifted_left, shifted_right, split, unlikely};
use crate::{Backend, Limb};

/// The most limbs of a divisor on any backend.
pub(super) const MAX_LIMBS: usize = 16;

/// The most limbs of a divisor with no kernel.
const MAX_FIXED: usize = 8;

/// [`divrem`](super::divrem) by two limbs or more, if they are few enough. Returns whether they are.
#[inline(always)]
pub(super) fn divrem(
    backend: Backend,
    q: &mut [Limb],
    r: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
) -> bool {
    if let ([r0, r1], &[d0, d1]) = (&mut *r, d)
        && by_limb::is_short(backend, 4 * (q.len() - usize::from(a[q.len()] < d1)))
    {
        (*r0, *r1) = split(by_two_limbs(q, a, join(d0, d1)));
        return true;
    }
    let is_long = || {
        q.len() >= backend.table().division.div_short_end
            || suits_vectors(backend, q.len(), d.len())
    };
    if d.len() > MAX_LIMBS || d.len() > 4 && is_long() {
        return false;
    }
    if let Some(kernel) = backend.short_division(d.len()) {
        kernel.divrem(q, r, a, d);
        return true;
    }
    if d.len() <= MAX_FIXED {
        by_length(q, r, a, d);
    }
    d.len() <= MAX_FIXED
}

/// The twin of [`Backend::short_division`].
#[inline(never)]
fn by_length(q: &mut [Limb], r: &mut [Limb], a: &[Limb], d: &[Limb]) {
    #[inline(always)]
    fn with<const N: usize>(q: &mut [Limb], r: &mut [Limb], a: &[Limb], d: &[Limb]) {
        if let (Some(r), Some(d)) = (r.first_chunk_mut(), d.first_chunk()) {
            fixed::<N>(q, r, a, d);
        }
    }
    match d.len() {
        2 => with::<2>(q, r, a, d),
        3 => with::<3>(q, r, a, d),
        4 => with::<4>(q, r, a, d),
        5 => with::<5>(q, r, a, d),
        6 => with::<6>(q, r, a, d),
        7 => with::<7>(q, r, a, d),
        _ => with::<MAX_FIXED>(q, r, a, d),
    }
}

#[inline(never)]
fn fixed<const N: usize>(q: &mut [Limb], r: &mut [Limb; N], a: &[Limb], d: &[Limb; N]) {
    let (low, top) = a.split_last_chunk::<N>().expect("`a` is as long as `d`");
    let (q, first) = q[..=low.len()].split_at_mut(low.len());
    let shift = (d[N - 1] | 1).leading_zeros();
    let at = |x: &[Limb], i: usize| shifted_left(if i > 0 { x[i - 1] } else { 0 }, x[i], shift);
    let shifted: [Limb; N] = from_fn(|i| at(d, i));
    let reciprocal = Reciprocal2::new(shifted[N - 2], shifted[N - 1]);

    let mut next = low.last().copied().unwrap_or(0);
    let mut rest: [Limb; N] =
        from_fn(|i| shifted_left(if i > 0 { top[i - 1] } else { next }, top[i], shift));
    first[0] = 0;
    if top[N - 1] >= d[N - 1] {
        let above =
            from_fn(|i| if i + 1 < N { rest[i + 1] } else { shifted_left(top[i], 0, shift) });
        (first[0], rest) = step(rest[0], above, &shifted, reciprocal);
    }
    for (i, digit) in q.iter_mut().enumerate().rev() {
        let limb = core::mem::replace(&mut next, low.get(i.wrapping_sub(1)).copied().unwrap_or(0));
        (*digit, rest) = step(shifted_left(next, limb, shift), rest, &shifted, reciprocal);
    }
    *r = from_fn(|i| shifted_right(rest[i], if i + 1 < N { rest[i + 1] } else { 0 }, shift));
}

/// `(high·B + low) / d` and the remainder, for `high < d`.
#[inline(always)]
fn step<const N: usize>(
    low: Limb,
    high: [Limb; N],
    d: &[Limb; N],
    reciprocal: Reciprocal2,
) -> (Limb, [Limb; N]) {
    let mut r: [Limb; N] = from_fn(|i| if i > 0 { high[i - 1] } else { low });
    let top = join(high[N - 2], high[N - 1]);
    let (q, top, carry) = if N > 2 && top == reciprocal.d {
        // Taking B − 1 times the top from B times it leaves it once.
        unlikely();
        let (top, carry) = top.overflowing_add(r[N - 2].into());
        (Limb::MAX, top, carry)
    } else {
        let (q, top) = reciprocal.divrem(r[N - 2], top);
        (q, top, false)
    };

    let mut borrow = 0;
    for i in 0..N - 2 {
        let (low, high) = Native::mul_add(d[i], q, borrow, 0);
        let under;
        (r[i], under) = r[i].overflowing_sub(low);
        borrow = high + Limb::from(under);
    }
    let (top, negative) = top.overflowing_sub(borrow.into());
    (r[N - 2], r[N - 1]) = split(top);
    if carry || !negative {
        return (q, r);
    }
    unlikely();
    let mut carry = 0;
    for i in 0..N {
        (r[i], carry) = Native::mul_add(d[i], 1, r[i], carry);
    }
    (q - 1, r)
}

/// Divides by two limbs with the CPU's division instruction, for a quotient that is too short to repay
/// a reciprocal. Returns the remainder.
///
/// This is Knuth's algorithm D. The top limb of the normalized divisor gives a limb of the quotient
/// that is at most 2 too large.
#[inline(always)]
fn by_two_limbs(q: &mut [Limb], a: &[Limb], d: u128) -> u128 {
    let shift = (split(d).1 | 1).leading_zeros();
    let (n, normalized) = (q.len(), d << shift);
    let (d0, d1) = split(normalized);
    let a = &a[..n + 1];
    #[inline(always)]
    fn shifted(a: &[Limb], i: usize, shift: u32) -> Limb {
        shifted_left(if i > 0 { a[i - 1] } else { 0 }, a[i], shift)
    }

    // The quotient's top limb is often 0.
    let is_zero = a[n] < split(d).1;
    let (len, mut rest) = if is_zero {
        q[n - 1] = 0;
        (n - 1, join(shifted(a, n - 1, shift), shifted(a, n, shift)))
    } else {
        (n, join(shifted(a, n, shift), shifted_left(a[n], 0, shift)))
    };
    for (i, digit) in q[..len].iter_mut().enumerate().rev() {
        let (low, high) = split(rest);
        if high >= d1 {
            unlikely();
            (*digit, rest) = Reciprocal2::new(d0, d1).divrem(shifted(a, i, shift), rest);
            continue;
        }
        let (estimate, top) = div_wide(low, high, d1);
        let (first, negative) =
            join(shifted(a, i, shift), top).overflowing_sub(u128::from(estimate) * u128::from(d0));
        let (second, carry) = first.overflowing_add(select_unpredictable(negative, normalized, 0));
        (*digit, rest) = (estimate - Limb::from(negative), second);
        if negative & !carry {
            unlikely();
            (*digit, rest) = (*digit - 1, rest.wrapping_add(normalized));
        }
    }
    rest >> shift
}
