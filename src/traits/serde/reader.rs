//! The visitor that turns what a format hands over into a number.

use alloc::string::String;
use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Error as _, Expected, MapAccess, SeqAccess, Unexpected, Visitor};

use super::{Number, text};
use crate::Integer;

/// With its `arbitrary_precision` feature, serde_json hands over a long number as a map from this
/// key to the number's text.
const JSON_NUMBER: &str = "$serde_json::private::Number";

/// Reads a string, a native integer, or the bytes of the default form.
pub(super) struct Reader<T> {
    /// What an error says was expected.
    form: &'static str,
    takes_bytes: bool,
    number: PhantomData<T>,
}

impl<T> Reader<T> {
    /// For a human-readable format. It takes bytes too, because serde calls every format
    /// human-readable inside a flattened struct or an untagged enum.
    pub(super) fn text() -> Self {
        Self { form: "a decimal string", takes_bytes: true, number: PhantomData }
    }

    /// For a form whose bytes are not those of the default one.
    pub(super) fn text_only() -> Self {
        Self { takes_bytes: false, ..Self::text() }
    }

    pub(super) fn binary() -> Self {
        Self { form: "bytes", ..Self::text() }
    }
}

/// The methods of a visitor for the native integers. `$value` takes the visitor and an `Integer`. By
/// default it converts that to the number `T`.
macro_rules! visit_integers {
    () => {
        visit_integers!(|_, x| T::from_integer(x).map_err(de::Error::custom));
    };
    ($value:expr) => {
        visit_integers!($value; visit_u64 u64, visit_i64 i64, visit_u128 u128, visit_i128 i128);
    };
    ($value:expr; $($name:ident $P:ident),+) => {$(
        fn $name<E: de::Error>(self, x: $P) -> Result<Self::Value, E> {
            $value(self, Integer::from(x))
        }
    )+};
}
pub(super) use visit_integers;

impl<'de, T: Number> Visitor<'de> for Reader<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a whole number, as {}", self.form)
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
        text::parse(text)
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<T, E> {
        if !self.takes_bytes {
            return Err(E::invalid_type(Unexpected::Bytes(bytes), &self));
        }
        T::from_stored(bytes).map_err(E::custom)
    }

    /// A list does not say how wide its digits are: `[5, 1]` is 2^32 + 5 to num-bigint, 2^64 + 5 to
    /// ibig, and 261 as bytes.
    fn visit_seq<A: SeqAccess<'de>>(self, _: A) -> Result<T, A::Error> {
        Err(A::Error::custom(format_args!(
            "invalid type: sequence, expected {}; if another library wrote this list, read it with \
             that library's type",
            &self as &dyn Expected
        )))
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<T, A::Error> {
        text::parse(&json_number(map, &self)?)
    }
}

/// The text of the number that serde_json hands over as this map. Any other map is an error.
pub(super) fn json_number<'de, A: MapAccess<'de>>(
    mut map: A,
    expected: &dyn Expected,
) -> Result<String, A::Error> {
    match map.next_key::<String>() {
        Ok(Some(key)) if key == JSON_NUMBER => map.next_value(),
        _ => Err(A::Error::invalid_type(Unexpected::Map, expected)),
    }
}
