//! For `#[serde(with = "limbkit::serde::lenient")]`: reads a bare integer or a string.
//!
//! It refuses a float, which may be what the parser made of a longer number. It writes the default
//! form, and in a binary format it reads that form too.

use serde::de::{DeserializeOwned, Visitor};
use serde::{Deserializer, Serialize, Serializer};

use super::{Number, Reader, Source, rational};
use crate::Rational;
use sealed::Lenient;

mod sealed {
    use super::*;

    /// A whole number or a fraction. It cannot be named outside this crate.
    pub trait Lenient: Serialize + DeserializeOwned {
        /// What reads it from a human-readable format.
        fn reader<'de>() -> impl Visitor<'de, Value = Self>;
    }
}

impl<T: Number> Lenient for T {
    fn reader<'de>() -> impl Visitor<'de, Value = T> {
        Reader::text()
    }
}

impl Lenient for Rational {
    fn reader<'de>() -> impl Visitor<'de, Value = Self> {
        rational::Reader::Any
    }
}

/// Writes a [`Natural`](crate::Natural), an [`Integer`](crate::Integer) or a [`Rational`] in the
/// default form.
///
/// # Errors
/// Fails if the format does, or if memory runs out.
pub fn serialize<T: Lenient, S: Serializer>(x: &T, serializer: S) -> Result<S::Ok, S::Error> {
    x.serialize(serializer)
}

/// Reads a [`Natural`](crate::Natural), an [`Integer`](crate::Integer) or a [`Rational`].
///
/// # Errors
/// If the input may have been rounded, or is no number of that type.
pub fn deserialize<'de, T: Lenient, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    if deserializer.is_human_readable() {
        read_text(deserializer, T::reader())
    } else {
        T::deserialize(deserializer)
    }
}

pub(super) fn read_text<'de, V: Visitor<'de>, D: Deserializer<'de>>(
    deserializer: D,
    reader: V,
) -> Result<V::Value, D::Error> {
    match Source::of::<D>() {
        Source::Csv => deserializer.deserialize_str(reader),
        _ => deserializer.deserialize_any(reader),
    }
}
