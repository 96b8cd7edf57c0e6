//! Random numbers from any generator of the crate `rand`.
//!
//! A number takes one `u64` from the generator for each limb, lowest first, so a seed gives the same
//! numbers on every target.

mod primes;
mod rational;

use rand::Rng;
use rand::distr::uniform::{self, SampleBorrow, SampleUniform, UniformSampler};

use crate::error::OrPanic;
use crate::{Error, Integer, Limb, MAX_LIMBS, Natural};

impl Natural {
    /// A uniform number from 0 to 2^`bits` − 1. Takes O(n) time.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    pub fn random_bits<R: Rng + ?Sized>(rng: &mut R, bits: u64) -> Result<Self, Error> {
        let len = usize::try_from(bits.div_ceil(64)).ok().filter(|&len| len <= MAX_LIMBS);
        Self::filled(len.ok_or(Error::TooLarge)?, |r| {
            r.fill_with(|| rng.next_u64());
            if let Some(top) = r.last_mut() {
                *top &= Limb::MAX >> (bits.wrapping_neg() % 64);
            }
            Ok(())
        })
    }

    /// A uniform number from 0 to `bound` − 1. It takes at most two draws on average.
    ///
    /// # Errors
    /// [`Error::EmptyRange`] if `bound` is 0. It also fails if memory runs out.
    pub fn random_below<R: Rng + ?Sized>(rng: &mut R, bound: &Self) -> Result<Self, Error> {
        let zeros = bound.trailing_zeros().ok_or(Error::EmptyRange)?;
        let is_power_of_two = zeros + 1 == bound.bit_len();
        let bits = bound.bit_len() - u64::from(is_power_of_two);
        loop {
            let x = Self::random_bits(rng, bits)?;
            if x < *bound {
                return Ok(x);
            }
        }
    }
}

/// What `Uniform` and `random_range` draw with: the `count` numbers from `low` up.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sampler<T> {
    low: T,
    count: Natural,
}

macro_rules! uniform {
    ($($T:ident)*) => {$(
        /// This gives `rng.random_range(low..high)` and `Uniform`.
        impl SampleUniform for $T {
            type Sampler = Sampler<Self>;
        }

        impl UniformSampler for Sampler<$T> {
            type X = $T;

            fn new<L, H>(low: L, high: H) -> Result<Self, uniform::Error>
            where
                L: SampleBorrow<$T>,
                H: SampleBorrow<$T>,
            {
                let (low, high) = (low.borrow(), high.borrow());
                if low >= high {
                    return Err(uniform::Error::EmptyRange);
                }
                Ok(Self { low: low.clone(), count: Integer::from(high - low).into_magnitude() })
            }

            fn new_inclusive<L, H>(low: L, high: H) -> Result<Self, uniform::Error>
            where
                L: SampleBorrow<$T>,
                H: SampleBorrow<$T>,
            {
                Self::new(low, high.borrow() + 1u8)
            }

            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> $T {
                $T::from(Natural::random_below(rng, &self.count).or_panic()) + &self.low
            }
        }
    )*};
}

uniform!(Natural Integer);
