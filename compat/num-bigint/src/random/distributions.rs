//! The distributions, which every version of `rand` shares.

use crate::{BigInt, BigUint};

/// The uniform distribution on the numbers whose magnitude has at most a given number of bits.
#[derive(Clone, Copy, Debug)]
pub struct RandomBits {
    pub(super) bits: u64,
}

impl RandomBits {
    /// The distribution for magnitudes below 2^`bits`.
    #[inline]
    pub fn new(bits: u64) -> Self {
        Self { bits }
    }
}

/// What `Uniform` draws a [`BigUint`] with.
#[derive(Clone, Debug)]
pub struct UniformBigUint {
    pub(super) base: BigUint,
    pub(super) len: BigUint,
}

/// What `Uniform` draws a [`BigInt`] with.
#[derive(Clone, Debug)]
pub struct UniformBigInt {
    pub(super) base: BigInt,
    pub(super) len: BigUint,
}

/// The traits of one version of `rand` for one type. They must be in scope, with that version's
/// `Rng`. `$new` makes the constructor's result, of type `$Made`, from a range that may be empty.
macro_rules! distributions {
    ($T:ident $Uniform:ident, $bits:ident $below:ident, $new:ident -> $Made:ty) => {
        impl Distribution<$T> for RandomBits {
            #[inline]
            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> $T {
                rng.$bits(self.bits)
            }
        }

        impl SampleUniform for $T {
            type Sampler = $Uniform;
        }

        impl UniformSampler for $Uniform {
            type X = $T;

            fn new<L: SampleBorrow<$T>, H: SampleBorrow<$T>>(low: L, high: H) -> $Made {
                let (low, high) = (low.borrow(), high.borrow());
                $new(low < high, || Self { base: low.clone(), len: count::<$T>(low, high) })
            }

            fn new_inclusive<L: SampleBorrow<$T>, H: SampleBorrow<$T>>(low: L, high: H) -> $Made {
                <Self as UniformSampler>::new(low, high.borrow() + 1u8)
            }

            #[inline]
            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> $T {
                $T::from(rng.$below(&self.len)) + &self.base
            }
        }
    };
}
pub(super) use distributions;
