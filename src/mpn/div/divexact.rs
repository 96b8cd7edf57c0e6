//! Exact division: from the low end after Hensel, from the top, or after Jebelean from both.
//! The first also tests for divisibility.
//!
//! Where an odd d divides a, the quotient is a/d modulo B^k, for its length k. Each of its limbs is
//! the one that clears the lowest limb of the numerator. So nothing is estimated, and the rows end
//! at place k. Short rows stay in registers. Longer ones are added, since that is the faster kernel,
//! and so give the quotient's negative.

use core::array::from_fn;

use super::quotient::try_estimate;
use super::remainder::try_rem;
use super::{by_limb_rem, check};
use crate::backend::redc::{negated_inverse, redc};
use crate::limb::mask::opaque;
use crate::limb::reciprocal::limb_inverse;
use crate::limb::{BITS, Native, Wide, shifted_right, split};
use crate::mpn::linear::inspect::normalized;
use crate::mpn::linear::runs::low_zeros;
use crate::mpn::linear::sum::negate;
use crate::mpn::work;
use crate::runtime::control::Pace;
use crate::runtime::memory::{Stack, take, with_scratch};
use crate::{Backend, Error, Limb};

/// The most limbs of a row that stays in registers.
const SHORT_ROW: usize = 5;

/// The longest divisor that Montgomery's reduction tests, on the stack. It beats a remainder that far.
const MAX_REDC_LIMBS: usize = 24;

/// Calls the instance of a function for rows of `$n` limbs, from 1 to [`SHORT_ROW`].
macro_rules! by_row_length {
    ($n:expr, $function:ident $arguments:tt) => {
        match $n {
            1 => $function::<1> $arguments,
            2 => $function::<2> $arguments,
            3 => $function::<3> $arguments,
            4 => $function::<4> $arguments,
            _ => $function::<SHORT_ROW> $arguments,
        }
    };
}

/// The body of [`mpn::is_multiple_of`](crate::mpn::is_multiple_of()).
#[inline]
pub(crate) fn is_multiple_of(backend: Backend, a: &[Limb], d: &[Limb]) -> Result<bool, Error> {
    let (a, d) = (normalized(a), normalized(d));
    if a.len() < d.len() || a.is_empty() || d.is_empty() {
        return Ok(a.is_empty());
    }
    // The search for the divisor's twos ends where those of `a` do.
    let zeros = if a[0] != 0 { 0 } else { low_zeros(&a[..low_zeros(d)]) };
    if d[zeros] == 0 || a[zeros].trailing_zeros() < d[zeros].trailing_zeros() {
        return Ok(false);
    }
    match (&a[zeros..], &d[zeros..]) {
        (_, &[x]) if x.is_power_of_two() => Ok(true),
        (a, &[x]) if !(3..backend.table().division.divisible_1_by_rem).contains(&a.len()) => {
            Ok(by_limb_rem::rem(backend, a, x)? == 0)
        }
        (a, d) if d.len() <= SHORT_ROW => Ok(by_row_length!(d.len(), leaves_nothing(a, d))),
        (a, d) if suits_redc(a, d) => Ok(reduces_to_zero(backend, a, d)),
        (a, d) => {
            with_scratch(d.len(), |r| try_rem(backend, r, a, d).map(|()| normalized(r).is_empty()))?
        }
    }
}

/// Whether `a` is below `d`·B^n, for the length n of `d`, and the quotient has at least three quarters
/// of the n rows that Montgomery's reduction always takes.
#[inline(always)]
fn suits_redc(a: &[Limb], d: &[Limb]) -> bool {
    let n = d.len();
    let is_below = a.len() < 2 * n || a.len() == 2 * n && a[2 * n - 1] < d[n - 1];
    n <= MAX_REDC_LIMBS && is_below && 4 * (a.len() - n + 1) >= 3 * n
}

/// Whether `d` divides `a`, which has at least as many factors of two. Without those of `d`, that is
/// just when a/B^n is 0 modulo `d`.
#[inline(never)]
fn reduces_to_zero(backend: Backend, a: &[Limb], d: &[Limb]) -> bool {
    let (n, shift, mut stack) =
        (d.len(), d[0].trailing_zeros(), Stack::<{ 4 * MAX_REDC_LIMBS }>::new());
    let mut scratch = stack.limbs(4 * n);
    let (t, odd) = (take(&mut scratch, 2 * n), take(&mut scratch, n));
    shifted_bottom(backend, &mut t[..a.len()], a, shift);
    shifted_bottom(backend, odd, d, shift);
    if a.len() < t.len() {
        t[a.len()..].fill(0);
    }
    redc(backend, scratch, t, odd, &negated_inverse(odd));
    scratch.iter().all(|&limb| limb == 0)
}

/// The body of [`mpn::divexact`](crate::mpn::divexact()).
#[inline]
#[track_caller]
pub(crate) fn try_divexact(
    backend: Backend,
    q: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
) -> Result<(), Error> {
    check(q, a, d)?;
    let zeros = low_zeros(d);
    let (a, d) = (&a[zeros..], &d[zeros..]);
    if let [x] = *d {
        by_one_limb(backend, q, a, x);
        return Ok(());
    }
    by_limbs(backend, q, a, d)
}

/// [`try_divexact`] by a limb above 0, where `q` is as long as `a`.
#[inline(always)]
pub(crate) fn by_one_limb(backend: Backend, q: &mut [Limb], a: &[Limb], x: Limb) {
    let shift = x.trailing_zeros();
    let (odd, n) = (x >> shift, a.len());
    if let [limb] = *a {
        q[0] = limb / x;
        return;
    } else if odd == 1 {
        let _zero = backend.rshift(q, a, shift);
        return;
    } else if n < backend.table().division.divexact_1_inverse {
        in_registers::<1>(n, a, &[x], |i, digit| q[i] = digit);
        return;
    }
    by_inverse(backend, q, a, x);
}

/// With an odd x and x·v = 1 + h·B, the quotient is a·v − h·B·q. So each of its limbs waits for only the
/// low half of one product, where a row would wait for two.
#[inline(never)]
fn by_inverse(backend: Backend, q: &mut [Limb], a: &[Limb], x: Limb) {
    let (shift, n) = (x.trailing_zeros(), a.len());
    let odd = x >> shift;
    let inverse = limb_inverse(odd);
    let (excess, q) = (Native::mul(odd, inverse).1, &mut q[..n]);
    let _modulo_b_to_the_n = if shift == 0 {
        backend.mul_1(q, a, inverse)
    } else {
        let _zero = backend.rshift(q, a, shift);
        backend.mul_1_assign(q, inverse)
    };
    let (mut before, mut carry) = (q[0], 0);
    for limb in &mut q[1..] {
        let (low, high) = Native::mul(before, excess);
        let (rest, first) = limb.overflowing_sub(carry);
        let (digit, second) = opaque(rest).overflowing_sub(low);
        (*limb, before, carry) = (digit, digit, high + Limb::from(first) + Limb::from(second));
    }
}

/// [`try_divexact`] for a divisor of two limbs or more, of which the lowest is not 0.
#[inline(never)]
fn by_limbs(backend: Backend, q: &mut [Limb], a: &[Limb], d: &[Limb]) -> Result<(), Error> {
    let zeros = low_zeros(&a[..q.len() - 1]);
    if zeros > 1 {
        // The twos of `d` lie in one limb, so the quotient has all these zeros but one.
        q[..zeros - 1].fill(0);
        return by_limbs(backend, &mut q[zeros - 1..], &a[zeros - 1..], d);
    }
    // The top limbs often show that the quotient is a limb shorter than its slice.
    let len = q.len() - usize::from(q.len() > 1 && a[a.len() - 1] < d[d.len() - 1]);
    q[a.len() - d.len()] = 0;
    if len.min(d.len()) <= SHORT_ROW {
        return from_below(backend, &mut q[..len], a, d);
    }
    let _task = work::task(a.len(), || work::division(a.len(), d.len()));
    let (qn, dn, thresholds) = (q.len(), d.len(), &backend.table().division);
    if (thresholds.divexact_both_ends..thresholds.divexact_from_top).contains(&qn) && qn < 2 * dn {
        from_both_ends(backend, q, a, d)
    } else if qn.min(dn) < thresholds.divexact_both_ends {
        from_below(backend, &mut q[..len], a, d)
    } else {
        try_estimate(backend, q, a, d).map(drop)
    }
}

/// Each half takes a quarter of the rows' work. The upper one may come out one too large, which
/// shows in a limb that both have.
fn from_both_ends(backend: Backend, q: &mut [Limb], a: &[Limb], d: &[Limb]) -> Result<(), Error> {
    let half = q.len() / 2;
    try_estimate(backend, &mut q[half..], &a[half..], d)?;
    let estimate = q[half];
    from_below(backend, &mut q[..=half], a, d)?;
    let borrow = estimate < q[half];
    let _only_if_inexact = backend.sub_1_assign(&mut q[half + 1..], borrow.into());
    Ok(())
}

/// Sets `q` to the low limbs of the quotient, for a `d` whose lowest limb is not 0.
#[inline(always)]
fn from_below(backend: Backend, q: &mut [Limb], a: &[Limb], d: &[Limb]) -> Result<(), Error> {
    let n = d.len().min(q.len());
    if n <= SHORT_ROW {
        by_row_length!(n, short_quotient(q, a, d));
        return Ok(());
    }
    in_memory(backend, q, a, d)
}

/// [`from_below`] with rows of any length, for a `d` whose lowest limb is not 0.
fn in_memory(backend: Backend, q: &mut [Limb], a: &[Limb], d: &[Limb]) -> Result<(), Error> {
    let (n, shift) = (d.len().min(q.len()), d[0].trailing_zeros());
    shifted_bottom(backend, q, a, shift);
    if shift == 0 {
        by_odd(backend, q, &d[..n])?;
        return Ok(());
    }
    with_scratch(n, |odd| {
        shifted_bottom(backend, odd, d, shift);
        by_odd(backend, q, odd)
    })?
}

/// [`from_below`] with rows of `N` limbs, for a `d` whose lowest limb is not 0.
#[inline(never)]
fn short_quotient<const N: usize>(q: &mut [Limb], a: &[Limb], d: &[Limb]) {
    in_registers::<N>(q.len(), a, d, |i, digit| q[i] = digit);
}

/// Whether `d` divides `a`. It has `N` limbs, of which the lowest is not 0, and no more factors of two
/// than `a` has.
#[inline(never)]
fn leaves_nothing<const N: usize>(a: &[Limb], d: &[Limb]) -> bool {
    let (len, shift) = (a.len() - N + 1, d[0].trailing_zeros());
    let above = in_registers::<N>(len, a, d, |_, _| ());
    (0..N - 1).all(|i| above[i] == shifted_limb(a, len + i, shift)) && above[N - 1] == 0
}

/// A number r of at most the odd `x` with a ≡ −r·B^k modulo `x`, for some k. It serves a gcd or a symbol
/// as the remainder does, and for a few limbs it is quicker.
#[inline(always)]
pub(crate) fn hensel_remainder(backend: Backend, a: &[Limb], x: Limb) -> Result<Limb, Error> {
    if a.len() < backend.table().division.divisible_1_by_rem {
        return Ok(in_registers::<1>(a.len(), a, &[x | 1], |_, _| ())[0]);
    }
    Ok(x - by_limb_rem::rem(backend, a, x)?)
}

/// Finds `len` limbs of the quotient with rows of `N` limbs, and gives each to `keep` with its place.
/// Both operands are shifted right until `d` is odd.
///
/// `above` holds the product of `d` and the quotient so far, less its limbs below the next place. The
/// next limb of the quotient makes the lowest of those equal to the numerator's. The last `above` is
/// returned.
#[inline(always)]
fn in_registers<const N: usize>(
    len: usize,
    a: &[Limb],
    d: &[Limb],
    mut keep: impl FnMut(usize, Limb),
) -> [Limb; N] {
    let shift = d[0].trailing_zeros() % BITS;
    let d: [Limb; N] = from_fn(|i| shifted_limb(d, i, shift));
    let (inverse, mut above) = (limb_inverse(d[0]), [0; N]);
    for i in 0..len {
        let (rest, borrow) = shifted_limb(a, i, shift).overflowing_sub(above[0]);
        let digit = rest.wrapping_mul(inverse);
        keep(i, digit);
        let mut carry = Native::mul(d[0], digit).1 + Limb::from(borrow);
        for j in 1..N {
            (above[j - 1], carry) = Native::mul_add(d[j], digit, above[j], carry);
        }
        above[N - 1] = carry;
    }
    above
}

/// Limb `i` of `x >> shift`, for a shift within a limb.
#[inline(always)]
fn shifted_limb(x: &[Limb], i: usize, shift: u32) -> Limb {
    shifted_right(x[i], x.get(i + 1).copied().unwrap_or(0), shift)
}

/// Sets `r` to the low limbs of `a >> shift`.
fn shifted_bottom(backend: Backend, r: &mut [Limb], a: &[Limb], shift: u32) {
    let n = r.len();
    let _dropped = backend.rshift(r, &a[..n], shift);
    r[n - 1] |= a.get(n).map_or(0, |next| next.unbounded_shl(BITS - shift));
}

/// Replaces `u` by `u / d` modulo B^k, for an odd `d` that is no longer.
fn by_odd(backend: Backend, u: &mut [Limb], d: &[Limb]) -> Result<(), Error> {
    let (inverse, mut carry) = (limb_inverse(d[0]).wrapping_neg(), 0);
    let mut pace = Pace::default();
    for i in 0..u.len() {
        pace.step(d.len() as u64)?;
        let digit = u[i].wrapping_mul(inverse);
        let len = d.len().min(u.len() - i);
        let high = backend.addmul_1(&mut u[i..i + len], &d[..len], digit);
        u[i] = digit;
        if let Some(limb) = u.get_mut(i + len) {
            (*limb, carry) = split(u128::from(*limb) + u128::from(high) + u128::from(carry));
        }
    }
    negate(u);
    Ok(())
}
