//! The remainder by one limb, with no quotient.
//!
//! The work is modulo d, the normalized multiple of the divisor x, so only the last steps shift. A
//! limb at place i counts as that limb times B^i mod d. So a block of limbs, with the sum from the
//! blocks above it on top, shrinks to a sum of three limbs by products that do not wait for one
//! another. A short number does not repay those powers, and takes one limb at a step as in
//! [`by_limb`](super::by_limb). Where x divides B − 1, every power is 1 and the limbs are only added.

use core::hint::select_unpredictable;

use super::by_limb::{LimbDivisor, next_remainder, step};
use crate::backend::loops::{LANES, fold_lanes};
use crate::limb::accumulate::accumulate;
use crate::limb::reciprocal::Reciprocal;
use crate::limb::{BITS, Native, Wide, shifted_left, split};
use crate::{Backend, Error, Limb};

/// From this many limbs, it costs next to nothing to ask whether the divisor divides B − 1.
const TRY_SUM_FROM: usize = 320;

/// Divisors below this are small.
const SMALL: Limb = 1 << 30;

/// The body of [`mpn::rem_1`](crate::mpn::rem_1()).
#[inline(always)]
pub(crate) fn rem(backend: Backend, a: &[Limb], x: Limb) -> Result<Limb, Error> {
    if x == 0 {
        Err(Error::DivideByZero)
    } else if x & (x - 1) == 0 {
        Ok(a.first().map_or(0, |low| low & (x - 1)))
    } else if a.len() < backend.table().division.rem_1_reciprocal || cfg!(unoptimized) {
        let mut r = 0;
        repeat!(i in 0..a.len() => r = step(a[a.len() - 1 - i], r, x).1);
        Ok(r)
    } else if x < SMALL {
        Ok(by_small(backend, a, x))
    } else {
        Ok(by_large(backend, a, x))
    }
}

#[inline(never)]
fn by_large(backend: Backend, a: &[Limb], x: Limb) -> Limb {
    LimbDivisor::new(x).rem(backend, a)
}

/// The remainder by an `x` below [`SMALL`] that is no power of two. A product of two powers of B then
/// fits in a limb, and a sum of their products with limbs in two, so nothing is normalized.
#[inline(never)]
fn by_small(backend: Backend, a: &[Limb], x: Limb) -> Limb {
    let reciprocal = Limb::MAX / x;
    // This leaves less than 2x.
    let reduce = |y: Limb| y - Native::mul(y, reciprocal).1 * x;
    let first = reciprocal.wrapping_mul(x).wrapping_neg();
    let second = reduce(first * first);
    let third = reduce(first * second);
    let absorb = |sum: u128, &[low, high]: &[Limb; 2]| {
        let (sum_low, sum_high) = split(sum);
        let wide = |a: Limb, b: Limb| u128::from(a) * u128::from(b);
        wide(high, first) + u128::from(low) + u128::from(sum_high * third) + wide(sum_low, second)
    };
    let (mut rest, mut top) = (a, 0);
    if a.len() >= backend.table().division.rem_1_lanes {
        let exact = |y: Limb| if reduce(y) < x { reduce(y) } else { reduce(y) - x };
        let half = exact(1 << (BITS / 2));
        let block = (1..LANES.ilog2()).fold(second, |power, _| exact(power * power));
        let (low, blocks) = a.as_rchunks();
        let lanes = fold_lanes(backend, blocks, [half, block, exact(half * block)]);
        (rest, top) = (low, lanes.as_chunks().0.iter().rev().fold(0, absorb));
    }
    let (pairs, single) = rest.as_chunks();
    if let [limb] = *single {
        top = u128::from(split(top).0) * u128::from(first)
            + u128::from(split(top).1 * second)
            + u128::from(limb);
    }
    let (low, high) = split(pairs.iter().rev().fold(top, absorb));
    let r = reduce(reduce(low) + high * first);
    select_unpredictable(r >= x, r.wrapping_sub(x), r)
}

impl LimbDivisor {
    /// The remainder of `a`.
    #[inline(always)]
    pub(crate) fn rem(self, backend: Backend, a: &[Limb]) -> Limb {
        if a.len() < backend.table().division.rem_1_wide {
            self.by_limbs(a)
        } else if a.len() < backend.table().division.rem_1_wider {
            self.by_limbs(&by_blocks::<4, 7>(a, self.reciprocal.d, self.reciprocal.v))
        } else if a.len() >= TRY_SUM_FROM && self.of_two(Limb::MAX, 0) == 0 {
            self.by_limbs(&sum(a))
        } else {
            self.by_limbs(&by_blocks::<8, 11>(a, self.reciprocal.d, self.reciprocal.v))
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
        let take_in = |top, &limb| next_remainder(top, limb, self.reciprocal).0;
        let [low, high] = match *a {
            [] => [0, 0],
            [low] => [low, 0],
            [ref rest @ .., low, high] => rest.iter().rev().fold([low, high], take_in),
        };
        self.of_two(low, high)
    }
}

/// Three limbs that are congruent to `a` modulo `d`, whose reciprocal is `v`, from blocks of `N`
/// limbs. `POWERS` is `N + 3`.
#[inline(never)]
fn by_blocks<const N: usize, const POWERS: usize>(a: &[Limb], d: Limb, v: Limb) -> [Limb; 3] {
    // From i = 1, `powers[i]` is congruent to B^i and at most d. Each is the product of two of half
    // its degree, which keeps their chain short.
    let mut powers = [v.wrapping_mul(d).wrapping_neg(); POWERS];
    powers[1] = d.wrapping_neg();
    for i in 3..POWERS {
        let (low, high) = Native::mul(powers[i / 2], powers[i - i / 2]);
        powers[i] = Reciprocal { d, v }.divrem(low, high).1;
    }

    let (rest, mut above) = a.split_last_chunk().map_or((a, [0; 3]), |(rest, &top)| (rest, top));
    let (blocks, odd) = rest.as_chunks::<N>();
    let (pairs, single) = odd.as_chunks::<2>();
    if let [limb] = *single {
        above = absorb(above, &[limb], &powers);
    }
    above = pairs.iter().rev().fold(above, |above, pair| absorb(above, pair, &powers));
    blocks.iter().rev().fold(above, |above, block| absorb(above, block, &powers))
}

/// Three limbs that are congruent to `block` with `above` on top of it.
#[inline(always)]
fn absorb<const N: usize>(above: [Limb; 3], block: &[Limb; N], powers: &[Limb]) -> [Limb; 3] {
    let limb = |i: usize| if i < N { block[i] } else { above[i - N] };
    let mut sum = [limb(0), limb(1), 0];
    (2..N + 3).for_each(|i| accumulate(&mut sum, limb(i), powers[i]));
    sum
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
