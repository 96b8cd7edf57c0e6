//! The original's serialized form. A magnitude is a sequence of its `u32` digits, lowest first. A
//! sign is an `i8`, and a `BigInt` is the pair of them.

use alloc::vec::Vec;
use core::fmt;

use serde::de::{Deserialize, Deserializer, Error, SeqAccess, Unexpected, Visitor};
use serde::ser::{Serialize, Serializer};

use crate::{BigInt, BigUint, Sign};

impl Serialize for BigUint {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter_u32_digits())
    }
}

impl<'de> Deserialize<'de> for BigUint {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Digits)
    }
}

struct Digits;

impl<'de> Visitor<'de> for Digits {
    type Value = BigUint;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence of unsigned 32-bit numbers")
    }

    /// The length that the input claims is not trusted: memory grows only as digits arrive.
    fn visit_seq<A: SeqAccess<'de>>(self, mut sequence: A) -> Result<BigUint, A::Error> {
        let digits = core::iter::from_fn(|| sequence.next_element().transpose());
        digits.collect::<Result<Vec<u32>, _>>().map(BigUint::new)
    }
}

impl Serialize for Sign {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_i8(*self as i8 - Self::NoSign as i8)
    }
}

impl<'de> Deserialize<'de> for Sign {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match i8::deserialize(deserializer)? {
            -1 => Ok(Self::Minus),
            0 => Ok(Self::NoSign),
            1 => Ok(Self::Plus),
            x => Err(Error::invalid_value(Unexpected::Signed(x.into()), &"a sign of -1, 0, or 1")),
        }
    }
}

impl Serialize for BigInt {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (self.sign(), self.magnitude()).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for BigInt {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Deserialize::deserialize(deserializer).map(|(sign, x)| Self::from_biguint(sign, x))
    }
}
