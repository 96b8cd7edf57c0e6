//! The remainder by one limb, with no quotient.
//!
//! The work is modulo d, the normalized multiple of x, so only the last steps shift. A limb at
//! place i counts as that limb times B^i mod d. So a block of limbs, with the sum from the blocks
//! above it on top, shrinks to a sum of three limbs by independent products. A short number does
//! not pay for those powers, and folds a limb at a time as in [`by_limb`](super::by_limb). Where x
//! divides B − 1, every power is 1 modulo x and the limbs are only added.

use core::hint::select_unpredictable;

use super::by_limb::{LimbDivisor, fold_remainder, is_short, step};
use crate::limb::{BITS, Native, Wide, shifted_left, split};
use crate::{Backend, Error, Limb};

/// The limbs in a block.
const BLOCK: usize = 8;

#[inline(always)]
pub(crate) fn rem(backend: Backend, a: &[Limb], x: Limb) -> Result<Limb, Error> {
    if x == 0 {
        Err(Error::DivideByZero)
    } else if is_short(backend, a.len()) {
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
        } else if self.of_two(Limb::MAX, 0) == 0 {
            self.by_limbs(&sum(a))
        } else {
            self.by_limbs(&self.by_blocks(a))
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

    /// Three limbs with the remainder of `a`.
    #[inline(never)]
    fn by_blocks(self, a: &[Limb]) -> [Limb; 3] {
        // `powers[i]` is B^i mod d, from i = 2. Products of halves keep their chain short.
        let reciprocal = self.reciprocal;
        let mut powers = [reciprocal.divrem(0, 1).1; BLOCK + 3];
        for i in 2..BLOCK + 3 {
            let (low, high) = split(u128::from(powers[i / 2]) * u128::from(powers[i - i / 2]));
            powers[i] = reciprocal.divrem(low, high).1;
        }

        let (blocks, rest) = a.as_chunks::<BLOCK>();
        let mut top = [0; BLOCK];
        top[..rest.len()].copy_from_slice(rest);
        let mut above = absorb([0; 3], &top, &powers);
        for block in blocks.iter().rev() {
            above = absorb(above, block, &powers);
        }
        above
    }
}

/// Three limbs with the remainder of `block`, when `above` stands on top of it.
#[inline(always)]
fn absorb(above: [Limb; 3], block: &[Limb; BLOCK], powers: &[Limb; BLOCK + 3]) -> [Limb; 3] {
    let (mut lows, mut highs) = (u128::from(block[0]), u128::from(block[1]));
    for i in 2..BLOCK + 3 {
        let limb = if i < BLOCK { block[i] } else { above[i - BLOCK] };
        let (low, high) = Native::mul(limb, powers[i]);
        lows += u128::from(low);
        highs += u128::from(high);
    }
    let (middle, top) = split(highs + (lows >> BITS));
    [lows as Limb, middle, top]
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
