//! The visitor that turns what a format hands over into a number.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Error as _, MapAccess, SeqAccess, Unexpected, Visitor};

use super::Number;
use crate::{Error, Integer};

/// With its `arbitrary_precision` feature, serde_json hands over a long number as a map from this
/// key to the number's text.
const JSON_NUMBER: &str = "$serde_json::private::Number";

/// Reads a decimal string, a native integer, or the bytes of the default form.
pub(super) struct Reader<T> {
    /// A binary format with no type for bytes gives them as a list. In text, a list is a mistake.
    takes_lists: bool,
    number: PhantomData<T>,
}

impl<T> Reader<T> {
    /// For a human-readable format. It takes bytes too, because serde calls every format
    /// human-readable inside a flattened struct or an untagged enum.
    pub(super) fn text() -> Self {
        Self { takes_lists: false, number: PhantomData }
    }

    pub(super) fn binary() -> Self {
        Self { takes_lists: true, number: PhantomData }
    }
}

/// The methods of a visitor whose value is the number `T`, for the native integers.
macro_rules! visit_integers {
    () => {
        visit_integers!(visit_u64 u64, visit_i64 i64, visit_u128 u128, visit_i128 i128);
    };
    ($($name:ident $P:ident),+) => {$(
        fn $name<E: de::Error>(self, x: $P) -> Result<T, E> {
            T::from_integer(Integer::from(x)).map_err(E::custom)
        }
    )+};
}
pub(super) use visit_integers;

impl<'de, T: Number> Visitor<'de> for Reader<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let form = if self.takes_lists { "bytes" } else { "a decimal string" };
        write!(f, "a whole number, as {form}")
    }

    visit_integers!();

    /// Even a float with no fraction may be what the parser made of a longer number.
    fn visit_f64<E: de::Error>(self, _: f64) -> Result<T, E> {
        Err(E::custom(
            "expected a whole number, found a fraction or a number that the parser may have \
             rounded; write a long integer as a string",
        ))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(E::custom)
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<T, E> {
        T::from_stored(bytes).map_err(E::custom)
    }

    /// The length that the input claims is not trusted: memory grows only as bytes arrive.
    fn visit_seq<A: SeqAccess<'de>>(self, mut sequence: A) -> Result<T, A::Error> {
        if !self.takes_lists {
            return Err(A::Error::invalid_type(Unexpected::Seq, &self));
        }
        let mut bytes = Vec::new();
        while let Some(byte) = sequence.next_element()? {
            bytes.try_reserve(1).map_err(|_| A::Error::custom(Error::NoMemory))?;
            bytes.push(byte);
        }
        self.visit_bytes(&bytes)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<T, A::Error> {
        match map.next_key::<String>() {
            Ok(Some(key)) if key == JSON_NUMBER => self.visit_str(&map.next_value::<String>()?),
            _ => Err(A::Error::invalid_type(Unexpected::Map, &self)),
        }
    }
}
