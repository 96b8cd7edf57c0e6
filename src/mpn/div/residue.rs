//! The remainder by one limb, with no quotient.
//!
//! A limb at place i counts as that limb times B^i mod x. So a block of K limbs, with the sum from
//! the blocks above it on top, shrinks to a sum of three limbs by K + 2 independent products. Where
//! x divides B − 1, every power is 1 and the limbs are only added.

use super::by_limb::{LimbDivisor, is_short, step};
use crate::limb::{BITS, join, split};
use crate::{Backend, Error, Limb};

#[inline]
pub(crate) fn rem(backend: Backend, a: &[Limb], x: Limb) -> Result<Limb, Error> {
    if x == 0 {
        Err(Error::DivideByZero)
    } else if x.is_power_of_two() {
        Ok(a.first().map_or(0, |low| low & (x - 1)))
    } else if is_short(backend, a.len()) {
        Ok(a.iter().rev().fold(0, |r, &limb| step(limb, r, x).1))
    } else {
        Ok(LimbDivisor::new(x).rem(backend, a))
    }
}

impl LimbDivisor {
    /// The remainder of `a`.
    pub(crate) fn rem(self, backend: Backend, a: &[Limb]) -> Limb {
        if a.len() <= 4 {
            return self.by_steps(a);
        }
        let radix = self.by_steps(&[0, 1]);
        if radix == 1 {
            self.by_steps(&sum(a))
        } else if a.len() < backend.table().division.rem_1_wide {
            self.by_steps(&self.fold::<2>(a, radix))
        } else {
            self.by_steps(&self.fold::<8>(a, radix))
        }
    }

    /// `(high·B + low) mod x`, for `high < x`.
    #[inline(always)]
    fn reduce(self, low: Limb, high: Limb) -> Limb {
        let (low, high) = split(join(low, high) << (self.shift % BITS));
        self.reciprocal.divrem(low, high).1 >> self.shift
    }

    #[inline(always)]
    fn by_steps(self, a: &[Limb]) -> Limb {
        a.iter().rev().fold(0, |r, &limb| self.reduce(limb, r))
    }

    /// Three limbs with the remainder of `a`, given `radix = B mod x`.
    fn fold<const K: usize>(self, a: &[Limb], radix: Limb) -> [Limb; 3] {
        // `powers[i]` is B^i mod x, from i = 1. Products of halves keep their chain short.
        let mut powers = [radix; 11];
        for i in 2..K + 3 {
            let (low, high) = split(u128::from(powers[i / 2]) * u128::from(powers[i - i / 2]));
            powers[i] = self.reduce(low, high);
        }

        let absorb = |above: [Limb; 3], block: &[Limb; K]| {
            let (mut sum, mut carries) = (u128::from(block[0]), 0);
            for (&limb, &power) in block.iter().chain(&above).zip(&powers).skip(1) {
                let carry;
                (sum, carry) = sum.overflowing_add(u128::from(limb) * u128::from(power));
                carries += Limb::from(carry);
            }
            [split(sum).0, split(sum).1, carries]
        };
        let (blocks, rest) = a.as_chunks::<K>();
        let top = core::array::from_fn(|i| rest.get(i).copied().unwrap_or(0));
        blocks.iter().rev().fold(absorb([0; 3], &top), absorb)
    }
}

/// The sum of the limbs. Adding their top halves apart needs no carries, so it runs on vectors.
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
