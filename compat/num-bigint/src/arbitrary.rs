//! Test inputs. As in the original, a number is drawn as a vector of limbs, so that a fuzzer's
//! corpus and a test's seed keep their meaning.

use alloc::vec::Vec;

use limbkit::Natural;

use crate::check::OrPanic;
use crate::{BigInt, BigUint, Sign};

fn from_limbs(limbs: Vec<u64>) -> BigUint {
    BigUint(Natural::from_limbs(&limbs).or_panic())
}

fn signed(is_positive: bool, magnitude: BigUint) -> BigInt {
    BigInt::from_biguint(if is_positive { Sign::Plus } else { Sign::Minus }, magnitude)
}

#[cfg(feature = "quickcheck")]
const _: () = {
    use alloc::boxed::Box;

    use quickcheck::{Arbitrary, Gen};

    impl Arbitrary for BigUint {
        fn arbitrary(g: &mut Gen) -> Self {
            from_limbs(Vec::arbitrary(g))
        }

        fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
            Box::new(self.to_u64_digits().shrink().map(from_limbs))
        }
    }

    impl Arbitrary for BigInt {
        fn arbitrary(g: &mut Gen) -> Self {
            signed(bool::arbitrary(g), BigUint::arbitrary(g))
        }

        fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
            let sign = self.sign();
            Box::new(self.magnitude().shrink().map(move |x| Self::from_biguint(sign, x)))
        }
    }
};

#[cfg(feature = "arbitrary")]
const _: () = {
    use arbitrary::{Arbitrary, Result, Unstructured, size_hint};

    impl Arbitrary<'_> for BigUint {
        fn arbitrary(input: &mut Unstructured<'_>) -> Result<Self> {
            Vec::arbitrary(input).map(from_limbs)
        }

        fn arbitrary_take_rest(input: Unstructured<'_>) -> Result<Self> {
            Vec::arbitrary_take_rest(input).map(from_limbs)
        }

        fn size_hint(depth: usize) -> (usize, Option<usize>) {
            Vec::<u64>::size_hint(depth)
        }
    }

    impl Arbitrary<'_> for BigInt {
        fn arbitrary(input: &mut Unstructured<'_>) -> Result<Self> {
            Ok(signed(input.arbitrary()?, input.arbitrary()?))
        }

        fn arbitrary_take_rest(mut input: Unstructured<'_>) -> Result<Self> {
            Ok(signed(input.arbitrary()?, BigUint::arbitrary_take_rest(input)?))
        }

        fn size_hint(depth: usize) -> (usize, Option<usize>) {
            size_hint::and(bool::size_hint(depth), BigUint::size_hint(depth))
        }
    }
};
