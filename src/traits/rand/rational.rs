//! Random fractions. No distribution is uniform on all those of a range, so these are uniform on a grid.

use rand::Rng;
use rand::distr::uniform::{self, SampleBorrow, SampleUniform, UniformSampler};

use crate::error::OrPanic;
use crate::{Error, Natural, Rational};

/// A range is cut into 2 to this power equal steps.
const GRID_BITS: u64 = 64;

/// `x / 2^bits`, for an `x` of at most 2^`bits`.
fn dyadic(x: Natural, bits: u64) -> Result<Rational, Error> {
    let twos = x.trailing_zeros().unwrap_or(bits);
    Ok(Rational::from_reduced(x.try_shr(twos)?.into(), Natural::ONE.try_shl(bits - twos)?))
}

impl Rational {
    /// A uniform multiple of 2^−`bits`, from 0 up to but not including 1. Takes O(n) time.
    ///
    /// # Errors
    /// As [`Natural::random_bits`].
    pub fn random_bits<R: Rng + ?Sized>(rng: &mut R, bits: u64) -> Result<Self, Error> {
        dyadic(Natural::random_bits(rng, bits)?, bits)
    }
}

/// What `Uniform` and `random_range` draw with: the first `count` points of the grid from `low` up.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grid {
    low: Rational,
    width: Rational,
    count: Natural,
}

impl Grid {
    fn of(low: &Rational, high: &Rational, includes_high: bool) -> Result<Self, uniform::Error> {
        if low > high || low == high && !includes_high {
            return Err(uniform::Error::EmptyRange);
        }
        let count = (1 << GRID_BITS) + u128::from(includes_high);
        Ok(Self { low: low.clone(), width: high - low, count: count.into() })
    }
}

/// This gives `rng.random_range(low..high)` and `Uniform`, which cut the range into 2^64 equal steps.
impl SampleUniform for Rational {
    type Sampler = Grid;
}

impl UniformSampler for Grid {
    type X = Rational;

    fn new<L: SampleBorrow<Rational>, H: SampleBorrow<Rational>>(
        low: L,
        high: H,
    ) -> Result<Self, uniform::Error> {
        Self::of(low.borrow(), high.borrow(), false)
    }

    fn new_inclusive<L: SampleBorrow<Rational>, H: SampleBorrow<Rational>>(
        low: L,
        high: H,
    ) -> Result<Self, uniform::Error> {
        Self::of(low.borrow(), high.borrow(), true)
    }

    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Rational {
        let steps = Natural::random_below(rng, &self.count).or_panic();
        dyadic(steps, GRID_BITS).or_panic() * &self.width + &self.low
    }
}
