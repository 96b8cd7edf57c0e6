//! Numbers from a fuzzer's bytes, through the crate `arbitrary`.

use alloc::vec::Vec;

use arbitrary::{Arbitrary, Result, Unstructured};

use super::{Run, from_parts, from_runs};
use crate::{Integer, Natural, Rational};

impl<'a> Arbitrary<'a> for Natural {
    fn arbitrary(input: &mut Unstructured<'a>) -> Result<Self> {
        Vec::<Run>::arbitrary(input).map(from_runs)
    }
}

impl<'a> Arbitrary<'a> for Integer {
    fn arbitrary(input: &mut Unstructured<'a>) -> Result<Self> {
        Ok(Self::from_sign_magnitude(input.arbitrary()?, input.arbitrary()?))
    }
}

impl<'a> Arbitrary<'a> for Rational {
    fn arbitrary(input: &mut Unstructured<'a>) -> Result<Self> {
        input.arbitrary().map(from_parts)
    }
}
