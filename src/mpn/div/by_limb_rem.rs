//! The remainder by one limb, with no quotient.
//!
//! The work is modulo d, the normalized multiple of the divisor x, so only the last steps shift. A
//! limb at place i counts as that limb times B^i mod d. So a block of limbs, with the sum from the
//! blocks above it on top, shrinks to a sum of three limbs by products that do not wait for one
//! another. A short number does not repay those powers, and takes one limb at a step as in
//! [`by_limb`](super::by_limb). Where x divides B − 1, every power is 1 and the limbs are only added.

use core::hint::select_unpredictable;

use super::by_limb::{LimbDivisor, fold_remainder, is_short, step};
use crate::limb::{BITS, Native, Wide, join, shifted_left, split};
use crate::{Backend, Error, Limb};

/// From this many limbs, long blocks repay the powers that they need.
const LONG_BLOCKS: usize = 160;

/// The body of [`mpn::rem_1`](crate::mpn::rem_1()).
#[inline(always)]
pub(crate) fn rem(backend: Backend, a: &[Limb], x: Limb) -> Result<Limb, Error> {
    if x == 0 {
        Err(Error::DivideByZero)
    } else if is_short(backend, a.len() + a.len() / 2) {
        // With no quotient to sum, a reciprocal pays at two thirds of the usual length.
        Ok(a.iter().rev().fold(0, |r, &limb| step(limb, r, x).1))
    } else if x.is_power_of_two() {
        Ok(a.first().map_or(0, |low| low & (x - 1)))
    } else {
        Ok(LimbDivisor::new(x).rem(backend, a))
    }
}

impl LimbDivisor {
    /// The remainder of `a`.
    pub(crate) fn rem(self, backend: Backend, a: &[Limb]) -> Limb {
        if a.len() < backend.table().division.rem_1_wide {
            self.by_limbs(a)
        } else if a.len() < LONG_BLOCKS {
            self.by_blocks::<4, 7>(a)
        } else if self.of_two(Limb::MAX, 0) == 0 {
            self.by_limbs(&sum(a))
        } else {
            self.by_blocks::<16, 19>(a)
        }
    }

    /// `(high·B + low) mod x`.
    #[inline(always)]
    fn of_two(self, low: Limb, high: Limb) -> Limb {
        let Self { shift, reciprocal } = self;
        let high =
            select_unpredictable(high >= reciprocal.d, high.wrapping_sub(reciprocal.d), high);
        let r = reciprocal.divrem(low, high).1;
        reciprocal.divrem(r << shift, shifted_left(r, 0, shift)).1 >> shift
    }

    #[inline(always)]
    fn by_limbs(self, a: &[Limb]) -> Limb {
        let fold = |top, &limb| fold_remainder(top, limb, self.reciprocal).0;
        let [low, high] = match *a {
            [] => [0, 0],
            [low] => [low, 0],
            [ref rest @ .., low, high] => rest.iter().rev().fold([low, high], fold),
        };
        self.of_two(low, high)
    }

    /// The remainder of `a`, from blocks of `N` limbs. `POWERS` is `N + 3`.
    #[inline(never)]
    fn by_blocks<const N: usize, const POWERS: usize>(self, a: &[Limb]) -> Limb {
        // From i = 2, `powers[i]` is B^i modulo d, and at most d. Each is the product of two of half
        // its degree, which keeps their chain short.
        let reciprocal = self.reciprocal;
        let mut powers = [reciprocal.v.wrapping_mul(reciprocal.d).wrapping_neg(); POWERS];
        powers[1] = reciprocal.d.wrapping_neg();
        for i in 3..POWERS {
            let (low, high) = Native::mul(powers[i / 2], powers[i - i / 2]);
            powers[i] = reciprocal.divrem(low, high).1;
        }

        let (blocks, rest) = a.as_chunks::<N>();
        let top: [Limb; N] = core::array::from_fn(|i| rest.get(i).copied().unwrap_or(0));
        let mut above = absorb([0; 3], &top, &powers);
        for block in blocks.iter().rev() {
            above = absorb(above, block, &powers);
        }
        self.by_limbs(&above)
    }
}

/// Three limbs with the remainder of `block`, when `above` stands on top of it.
#[inline(always)]
fn absorb<const N: usize>(above: [Limb; 3], block: &[Limb; N], powers: &[Limb]) -> [Limb; 3] {
    let (mut sum, mut top) = (join(block[0], block[1]), 0);
    for i in 2..N + 3 {
        let limb = if i < N { block[i] } else { above[i - N] };
        let carry;
        let (low, high) = Native::mul(limb, powers[i]);
        (sum, carry) = sum.overflowing_add(join(low, high));
        top += Limb::from(carry);
    }
    let (low, high) = split(sum);
    [low, high, top]
}

/// The sum of the limbs. Their top halves are also added apart, which recovers the carries, so the
/// loop runs on vectors.
fn sum(a: &[Limb]) -> [Limb; 2] {
    const HALF: u32 = BITS / 2;
    let mut total = 0;
    for piece in a.chunks(1 << 20) {
        let (wrapped, tops) = piece.iter().fold((0, 0), |(wrapped, tops): (Limb, Limb), &limb| {
            (wrapped.wrapping_add(limb), tops + (limb >> HALF))
        });
        total += (u128::from(tops) << HALF) + u128::from(wrapped.wrapping_sub(tops << HALF));
    }
    split(total).into()
}
