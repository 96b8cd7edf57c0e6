//! The stored form of a fraction, in its version 1.
//!
//! num-rational stores a pair. Formats such as bincode and postcard do not say what type they hold, so
//! our form starts with what no such pair can: in them its [`HEADER`] reads as 0/0, with parts of up to
//! 64 bits, or with long ones that start with their length. Where the zeros are only the numerator, the
//! `Q` follows, and a pair in lowest terms has a denominator of 1 there. No length is read before that is
//! checked, so a pair cannot make a format allocate either.
//!
//! CSV gives each part of a pair a field of its own. So our text has its `/` even for a whole number, and
//! a field of CSV that may be a numerator is refused.

use core::fmt;

use serde::de::{self, Deserialize, Deserializer, Error as _, MapAccess, SeqAccess, Visitor};
use serde::ser::{Error as _, Serialize, Serializer};

use super::reader::{json_number, visit_integers};
use super::{Source, text};
use crate::{Integer, Natural, Rational};

/// What a binary form starts with. The version, the numerator and the denominator follow.
const HEADER: (u64, u64, u8) = (0, 0, b'Q');
const VERSION: u8 = 1;
const FIELDS: usize = 6;

const ADVICE: &str = "if num-rational wrote this, read it as a `Ratio` and convert its parts";

impl Serialize for Rational {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.serialize_str(&self.to_quotient(10).map_err(S::Error::custom)?)
        } else {
            (HEADER.0, HEADER.1, HEADER.2, VERSION, self.numer(), self.denom())
                .serialize(serializer)
        }
    }
}

impl<'de> Deserialize<'de> for Rational {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // A buffer may hold either form, whatever it says of itself.
        match Source::of::<D>() {
            Source::Buffer => deserializer.deserialize_any(Reader::Any),
            Source::SharedBuffer => deserializer.deserialize_any(Reader::NoNativeInteger),
            Source::Csv => deserializer.deserialize_str(Reader::NoWholeText),
            _ if deserializer.is_human_readable() => deserializer.deserialize_str(Reader::Any),
            _ => deserializer.deserialize_tuple(FIELDS, Reader::Any),
        }
    }
}

/// Reads a string, a native integer, or the fields of the binary form.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reader {
    Any,
    /// In an untagged enum a native integer may belong to a later variant.
    NoNativeInteger,
    /// In CSV a whole number may be the first part of a pair.
    NoWholeText,
}

impl Reader {
    fn native<E: de::Error>(self, x: Integer) -> Result<Rational, E> {
        match self {
            Self::NoNativeInteger => Err(E::invalid_type(de::Unexpected::Other("integer"), &self)),
            _ => Ok(x.into()),
        }
    }

    /// The field with this index, which must be there.
    fn field<'de, T: Deserialize<'de>, A: SeqAccess<'de>>(
        self,
        fields: &mut A,
        index: usize,
    ) -> Result<T, A::Error> {
        fields.next_element()?.ok_or_else(|| A::Error::invalid_length(index, &self))
    }

    /// Whether the fields start with [`HEADER`]. It reads no further than the first that differs.
    fn has_header<'de, A: SeqAccess<'de>>(fields: &mut A) -> Result<bool, A::Error> {
        Ok(fields.next_element()? == Some(HEADER.0)
            && fields.next_element()? == Some(HEADER.1)
            && fields.next_element()? == Some(HEADER.2))
    }
}

impl<'de> Visitor<'de> for Reader {
    type Value = Rational;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a fraction as limbkit stores it, such as the string \"-3/4\"")
    }

    visit_integers!(Self::native);

    fn visit_f64<E: de::Error>(self, _: f64) -> Result<Rational, E> {
        Err(E::custom(
            "expected a fraction, found a float that the parser may have rounded; write it as a string",
        ))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Rational, E> {
        let is_whole = text::has_prefix(text) || !text.contains(['/', '.', 'e', 'E']);
        if !is_whole {
            return text.parse().map_err(E::custom);
        }
        let whole: Integer = text::parse(text)?;
        if self == Self::NoWholeText {
            return Err(E::custom(format_args!(
                "a whole number in CSV needs a `/1`, or `limbkit::serde::lenient`; {ADVICE}"
            )));
        }
        Ok(whole.into())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Rational, A::Error> {
        const FOREIGN: &str = "this is no fraction as limbkit stores it";
        match Self::has_header(&mut fields) {
            Ok(true) => {}
            Ok(false) => return Err(A::Error::custom(format_args!("{FOREIGN}; {ADVICE}"))),
            Err(cause) => {
                return Err(A::Error::custom(format_args!("{FOREIGN} ({cause}); {ADVICE}")));
            }
        }
        let version: u8 = self.field(&mut fields, 3)?;
        if version != VERSION {
            return Err(A::Error::custom(format_args!(
                "the fraction is stored in version {version}, and this limbkit reads version {VERSION}"
            )));
        }
        let (num, den): (Integer, Natural) =
            (self.field(&mut fields, 4)?, self.field(&mut fields, 5)?);
        Rational::new(num, den.into()).map_err(A::Error::custom)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Rational, A::Error> {
        self.visit_str(&json_number(map, &self)?)
    }
}
