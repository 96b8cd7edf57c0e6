//! What the readers and writers need of the two types.

use alloc::vec::Vec;
use core::str::FromStr;

use serde::de::DeserializeOwned;
use serde::ser::Serialize;

use crate::mpn::ByteOrder::LittleEndian;
use crate::{Error, Integer, Natural};

/// [`Natural`] or [`Integer`]. It cannot be named outside this crate.
pub trait Number: Serialize + DeserializeOwned + FromStr<Err = Error> {
    /// Whether the number is negative, and its absolute value.
    fn sign_magnitude(&self) -> (bool, &Natural);

    /// The same number in this type.
    fn from_integer(x: Integer) -> Result<Self, Error>;

    /// The bytes that a binary format gets.
    fn to_stored(&self) -> Result<Vec<u8>, Error>;

    /// The inverse of [`Self::to_stored`].
    fn from_stored(bytes: &[u8]) -> Result<Self, Error>;
}

impl Number for Natural {
    fn sign_magnitude(&self) -> (bool, &Natural) {
        (false, self)
    }

    fn from_integer(x: Integer) -> Result<Self, Error> {
        x.try_into()
    }

    fn to_stored(&self) -> Result<Vec<u8>, Error> {
        self.to_bytes(LittleEndian)
    }

    fn from_stored(bytes: &[u8]) -> Result<Self, Error> {
        Self::from_bytes(bytes, LittleEndian)
    }
}

impl Number for Integer {
    fn sign_magnitude(&self) -> (bool, &Natural) {
        (self.is_negative(), self.magnitude())
    }

    fn from_integer(x: Integer) -> Result<Self, Error> {
        Ok(x)
    }

    fn to_stored(&self) -> Result<Vec<u8>, Error> {
        self.to_signed_bytes(LittleEndian)
    }

    fn from_stored(bytes: &[u8]) -> Result<Self, Error> {
        Self::from_signed_bytes(bytes, LittleEndian)
    }
}
