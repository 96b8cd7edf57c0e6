//! The schoolbook square root: one limb of the root at a step, and one row for each.
//!
//! Let S be the root of the top limbs, and R their remainder. With the next two limbs brought down,
//! the next limb q is at most (R·B + a1)/2S, and the remainder is R·B² + a1·B + a0 − q·(2S·B + q).
//! Where that is negative, q was too large. Past the second limb that hardly ever happens.

use super::short;
use crate::limb::reciprocal::{ApproximateReciprocal, div_wide};
use crate::limb::{BITS, Native, Wide, join, shifted_right, split, unlikely};
use crate::{Backend, Limb};

/// [`karatsuba::sqrtrem`](super::karatsuba::sqrtrem), with as much scratch as `s` is long.
pub(super) fn sqrtrem(
    backend: Backend,
    s: &mut [Limb],
    u: &mut [Limb],
    scratch: &mut [Limb],
) -> Limb {
    match s.len() {
        3 => fixed::<3>(s, u),
        4 => fixed::<4>(s, u),
        n => {
            let mut state = State::new(s, u, &mut scratch[..n]);
            (1..n).for_each(|i| state.step(i, |r, a, x| backend.submul_1(r, a, x)));
            state.top
        }
    }
}

/// Finds a root of three or four limbs, with no loop and no call.
#[inline(always)]
fn fixed<const N: usize>(s: &mut [Limb], u: &mut [Limb]) -> Limb {
    let submul = |r: &mut [Limb], a: &[Limb], x: Limb| {
        r.iter_mut().zip(a).fold(0, |borrow, (limb, &factor)| {
            let (low, high) = Native::mul_add(factor, x, !*limb, borrow);
            *limb = !low;
            high
        })
    };
    let mut twice = [0; N];
    let mut state = State::new(&mut s[..N], &mut u[..2 * N], &mut twice);
    state.step(1, submul);
    state.step(2, submul);
    if N > 3 {
        state.step(3, submul);
    }
    state.top
}

struct State<'a> {
    s: &'a mut [Limb],
    u: &'a mut [Limb],
    /// 2S without its top bit.
    twice: &'a mut [Limb],
    /// The bit of R above its limbs in `u`.
    top: Limb,
    /// The reciprocal of S, once S has two limbs.
    reciprocal: ApproximateReciprocal,
}

impl<'a> State<'a> {
    /// Finds the top limb of the root.
    #[inline(always)]
    fn new(s: &'a mut [Limb], u: &'a mut [Limb], twice: &'a mut [Limb]) -> Self {
        let j = s.len() - 1;
        let (root, rest) = short::of_normalized(join(u[2 * j], u[2 * j + 1]));
        (s[j], twice[j], u[2 * j]) = (root, root << 1, rest as Limb);
        Self { s, u, twice, top: split(rest).1, reciprocal: ApproximateReciprocal(0) }
    }

    /// Extends the root from `i` limbs to `i + 1`.
    #[inline(always)]
    fn step(&mut self, i: usize, submul: impl Fn(&mut [Limb], &[Limb], Limb) -> Limb) {
        let j = self.s.len() - 1 - i;
        let (s, twice) = (&mut self.s[j..][..=i], &mut self.twice[j..][..=i]);
        let (high, row) = (self.u[2 * j + i + 1], &mut self.u[2 * j..][..=i]);
        let half = (shifted_right(row[i], high, 1), shifted_right(high, self.top, 1));
        if i == 2 {
            self.reciprocal = ApproximateReciprocal::new(s[1], s[2]);
        }
        let mut q = match i {
            1 if half.1 < s[1] => div_wide(half.0, half.1, s[1]).0,
            1 => Limb::MAX,
            _ => self.reciprocal.estimate(join(half.0, half.1)),
        };

        twice[0] = q;
        let borrow = submul(row, twice, q);
        let mut top = join(high, self.top) as i128 - i128::from(q) - i128::from(borrow);
        let even = twice[1];
        (twice[0], twice[1]) = (q << 1, even | q >> (BITS - 1));
        while top < 0 {
            unlikely();
            q -= 1;
            (twice[0], twice[1]) = (q << 1, even | q >> (BITS - 1));
            let carry = row.iter_mut().zip(&*twice).fold(1, |carry, (limb, &added)| {
                let (low, high) = Native::mul_add(added, 1, *limb, carry);
                *limb = low;
                high
            });
            top += 1 + i128::from(carry);
        }
        (s[0], self.top) = (q, top as Limb);
    }
}
