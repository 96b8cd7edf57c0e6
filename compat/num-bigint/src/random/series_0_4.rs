//! The 0.4 series, on `rand` 0.8.

use alloc::vec;

use rand::Rng;
use rand::distributions::Distribution;
use rand::distributions::uniform::{SampleBorrow, SampleUniform, UniformSampler};

use super::distributions::distributions;
use super::{count, first_below};
use crate::{BigInt, BigUint, RandomBits, UniformBigInt, UniformBigUint};

/// Uniform big numbers from any generator.
pub trait RandBigInt {
    /// A number below 2^`bit_size`.
    fn gen_biguint(&mut self, bit_size: u64) -> BigUint;

    /// A number whose magnitude is below 2^`bit_size`.
    fn gen_bigint(&mut self, bit_size: u64) -> BigInt;

    /// A number below `bound`. It panics if that is 0.
    fn gen_biguint_below(&mut self, bound: &BigUint) -> BigUint;

    /// A number in `low..high`. It panics if that is empty.
    fn gen_biguint_range(&mut self, low: &BigUint, high: &BigUint) -> BigUint;

    /// A number in `low..high`. It panics if that is empty.
    fn gen_bigint_range(&mut self, low: &BigInt, high: &BigInt) -> BigInt;
}

impl<R: Rng + ?Sized> RandBigInt for R {
    /// It takes whole `u32` digits, and of the last one keeps the high bits.
    fn gen_biguint(&mut self, bit_size: u64) -> BigUint {
        let len = usize::try_from(bit_size.div_ceil(32)).expect("capacity overflow");
        let mut digits = vec![0u32; len];
        self.fill(&mut digits[..]);
        if let Some(top) = digits.last_mut() {
            *top >>= bit_size.wrapping_neg() % 32;
        }
        BigUint::new(digits)
    }

    fn gen_bigint(&mut self, bit_size: u64) -> BigInt {
        loop {
            let (x, is_positive) = (BigInt::from(self.gen_biguint(bit_size)), self.r#gen());
            // Zero has two signs, so it is drawn again for one of them.
            match is_positive {
                false => return -x,
                true if x != BigInt::ZERO => return x,
                true => {}
            }
        }
    }

    fn gen_biguint_below(&mut self, bound: &BigUint) -> BigUint {
        first_below(bound, || self.gen_biguint(bound.bits()))
    }

    fn gen_biguint_range(&mut self, low: &BigUint, high: &BigUint) -> BigUint {
        self.gen_biguint_below(&count::<BigUint>(low, high)) + low
    }

    fn gen_bigint_range(&mut self, low: &BigInt, high: &BigInt) -> BigInt {
        BigInt::from(self.gen_biguint_below(&count::<BigInt>(low, high))) + low
    }
}

/// This version of `rand` panics on an empty range.
fn checked<T>(has_members: bool, new: impl FnOnce() -> T) -> T {
    assert!(has_members, "the range is empty");
    new()
}

distributions!(BigUint UniformBigUint, gen_biguint gen_biguint_below, checked -> Self);
distributions!(BigInt UniformBigInt, gen_bigint gen_biguint_below, checked -> Self);
