//! Schoolbook division by a few limbs, compiled once for each length.
//!
//! The remainder stays in registers, and the numerator is shifted as its limbs come in, so there is
//! no call and no scratch.

use core::array::from_fn;

use super::Normalized;
use super::schoolbook::top_ahead;
use crate::Limb;
use crate::limb::reciprocal::{Estimator, rarely};
use crate::limb::{Native, Wide, join, shifted_left, shifted_right};

/// The most limbs in a divisor.
pub(super) const MAX_LIMBS: usize = 10;

/// Calls `$function::<N>` for a length from 2 to [`MAX_LIMBS`].
macro_rules! by_length {
    ($len:expr, $function:ident $arguments:tt) => {
        by_length!($len, $function $arguments, 2 3 4 5 6 7 8 9)
    };
    ($len:expr, $function:ident $arguments:tt, $($n:literal)*) => {
        match $len {
            $($n => $function::<$n> $arguments,)*
            _ => $function::<MAX_LIMBS> $arguments,
        }
    };
}

/// [`divrem`](super::divrem) by a short divisor.
#[inline(always)]
pub(super) fn divrem(q: &mut [Limb], r: &mut [Limb], a: &[Limb], d: &[Limb]) {
    #[inline(never)]
    fn fixed<const N: usize>(q: &mut [Limb], r: &mut [Limb], a: &[Limb], d: &[Limb]) {
        let (d, top) = (&d[..N], &a[q.len() - 1..][..N]);
        let shift = (d[N - 1] | 1).leading_zeros();
        let at = |x: &[Limb], i: usize| shifted_left(if i > 0 { x[i - 1] } else { 0 }, x[i], shift);
        let shifted: [Limb; N] = from_fn(|i| at(d, i));
        let reciprocal = Estimator::new(shifted[N - 2], shifted[N - 1]);

        let mut qn = q.len();
        let mut rest: [Limb; N] =
            from_fn(|i| shifted_left(top[i], if i + 1 < N { top[i + 1] } else { 0 }, shift));
        if top[N - 1] < d[N - 1] {
            qn -= 1;
            q[qn] = 0;
            rest = from_fn(|i| if i > 0 { rest[i - 1] } else { at(a, qn) });
        }
        let rest = rows(&mut q[..qn], rest, |i| at(a, i), &shifted, reciprocal);
        for (i, limb) in r[..N].iter_mut().enumerate() {
            *limb = shifted_right(rest[i], if i + 1 < N { rest[i + 1] } else { 0 }, shift);
        }
    }
    by_length!(d.len(), fixed(q, r, a, d))
}

/// [`divide`](super::divide) by a short divisor.
#[inline(always)]
pub(super) fn divide(q: &mut [Limb], u: &mut [Limb], d: Normalized) {
    #[inline(never)]
    fn fixed<const N: usize>(q: &mut [Limb], u: &mut [Limb], d: Normalized) {
        let (low, top) = u[..q.len() + N].split_at(q.len());
        let limbs = &d.limbs[..N];
        let rest =
            rows::<N>(q, from_fn(|i| top[i]), |i| low[i], &from_fn(|i| limbs[i]), d.reciprocal);
        u[..N].copy_from_slice(&rest);
    }
    by_length!(d.len(), fixed(q, u, d))
}

/// Divides the number whose top is `rest`, and whose limbs below come from `limb`. Returns the
/// remainder.
#[inline(always)]
fn rows<const N: usize>(
    q: &mut [Limb],
    mut rest: [Limb; N],
    limb: impl Fn(usize) -> Limb,
    d: &[Limb; N],
    reciprocal: Estimator,
) -> [Limb; N] {
    let mut top = join(rest[N - 2], rest[N - 1]);
    for (i, digit) in q.iter_mut().enumerate().rev() {
        let guess = reciprocal.estimate(top);
        let above = rest[N - 1];
        rest = from_fn(|k| if k > 0 { rest[k - 1] } else { limb(i) });
        if N > 3 {
            top = top_ahead(join(rest[N - 2], rest[N - 1]), from_fn(|k| d[N + k - 3]), guess);
        }

        let mut borrow = 0;
        for k in 0..N {
            let (low, high) = Native::mul(d[k], guess);
            let (partial, first) = rest[k].overflowing_sub(low);
            let high = high + Limb::from(first);
            let second;
            (rest[k], second) = partial.overflowing_sub(borrow);
            borrow = high + Limb::from(second);
        }

        *digit = guess;
        if borrow != above {
            rarely();
            *digit -= 1;
            let mut carry = 0;
            for k in 0..N {
                (rest[k], carry) = Native::mul_add(d[k], 1, rest[k], carry);
            }
        } else if N > 3 && guess != Limb::MAX {
            continue;
        } else if N > 3 {
            rarely();
        }
        top = join(rest[N - 2], rest[N - 1]);
    }
    rest
}
