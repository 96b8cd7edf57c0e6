//! The 0.5 series, on `rand` 0.9 and 0.10.

use alloc::vec;

use super::{count, first_below};
use crate::{BigInt, BigUint};

/// A number below 2^`bits`. It takes whole bytes, and of the last one keeps the low bits.
fn from_random_bytes(bits: u64, fill: impl FnOnce(&mut [u8])) -> BigUint {
    let mut bytes = vec![0; usize::try_from(bits.div_ceil(8)).expect("capacity overflow")];
    fill(&mut bytes);
    if let Some(top) = bytes.last_mut() {
        *top &= u8::MAX >> (bits.wrapping_neg() % 8);
    }
    BigUint::from_bytes_le(&bytes)
}

macro_rules! renamed {
    ($($old:ident $new:ident($($argument:ident: $Type:ty),*) -> $Output:ty;)*) => {$(
        #[doc = concat!("The 0.4 series' name for [`Self::", stringify!($new), "`].")]
        #[deprecated(since = "0.5.0", note = "its name now starts with `random_`")]
        fn $old(&mut self, $($argument: $Type),*) -> $Output {
            self.$new($($argument),*)
        }
    )*};
}

/// The extension trait for the generators that implement `$Core`.
macro_rules! extension {
    ($Core:path) => {
        use super::{BigInt, BigUint, count, first_below, from_random_bytes};

        /// Uniform big numbers from any generator.
        pub trait BigRng: $Core {
            /// A number below 2^`bit_size`.
            fn random_biguint(&mut self, bit_size: u64) -> BigUint;

            /// A number whose magnitude is below 2^`bit_size`.
            fn random_bigint(&mut self, bit_size: u64) -> BigInt;

            /// A number below `bound`. It panics if that is 0.
            fn random_biguint_below(&mut self, bound: &BigUint) -> BigUint;

            /// A number in `low..high`. It panics if that is empty.
            fn random_biguint_range(&mut self, low: &BigUint, high: &BigUint) -> BigUint;

            /// A number in `low..high`. It panics if that is empty.
            fn random_bigint_range(&mut self, low: &BigInt, high: &BigInt) -> BigInt;

            renamed! {
                gen_biguint random_biguint(bit_size: u64) -> BigUint;
                gen_bigint random_bigint(bit_size: u64) -> BigInt;
                gen_biguint_below random_biguint_below(bound: &BigUint) -> BigUint;
                gen_biguint_range random_biguint_range(low: &BigUint, high: &BigUint) -> BigUint;
                gen_bigint_range random_bigint_range(low: &BigInt, high: &BigInt) -> BigInt;
            }
        }

        impl<R: $Core + ?Sized> BigRng for R {
            fn random_biguint(&mut self, bit_size: u64) -> BigUint {
                from_random_bytes(bit_size, |bytes| self.fill_bytes(bytes))
            }

            fn random_bigint(&mut self, bit_size: u64) -> BigInt {
                loop {
                    let x = BigInt::from(self.random_biguint(bit_size));
                    // Zero has two signs, so it is drawn again for one of them.
                    match self.next_u32() >> 31 {
                        0 => return x,
                        _ if x != BigInt::ZERO => return -x,
                        _ => {}
                    }
                }
            }

            fn random_biguint_below(&mut self, bound: &BigUint) -> BigUint {
                let bits = bound.bits() - u64::from(bound.count_ones() == 1);
                first_below(bound, || self.random_biguint(bits))
            }

            fn random_biguint_range(&mut self, low: &BigUint, high: &BigUint) -> BigUint {
                self.random_biguint_below(&count::<BigUint>(low, high)) + low
            }

            fn random_bigint_range(&mut self, low: &BigInt, high: &BigInt) -> BigInt {
                BigInt::from(self.random_biguint_below(&count::<BigInt>(low, high))) + low
            }
        }
    };
}

/// The distributions for one version of `rand`.
#[cfg(any(feature = "rand_0_9", feature = "rand_0_10"))]
macro_rules! with_rand {
    ($rand:ident) => {
        use $rand::Rng;
        use $rand::distr::Distribution;
        use $rand::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};

        use crate::random::distributions::distributions;
        use crate::{RandomBits, UniformBigInt, UniformBigUint};

        fn checked<T>(has_members: bool, new: impl FnOnce() -> T) -> Result<T, Error> {
            has_members.then(new).ok_or(Error::EmptyRange)
        }

        distributions! {
            BigUint UniformBigUint, random_biguint random_biguint_below, checked -> Result<Self, Error>
        }
        distributions! {
            BigInt UniformBigInt, random_bigint random_biguint_below, checked -> Result<Self, Error>
        }
    };
}

#[cfg(feature = "rand_core_0_9")]
pub(crate) mod v0_9 {
    extension!(rand_core_0_9::RngCore);
    #[cfg(feature = "rand_0_9")]
    with_rand!(rand_0_9);
}

#[cfg(feature = "rand_core_0_10")]
pub(crate) mod v0_10 {
    extension!(rand_core_0_10::Rng);
    #[cfg(feature = "rand_0_10")]
    with_rand!(rand_0_10);
}
