//! Numbers through serde.
//!
//! By default a human-readable format gets a decimal string. Any other gets the fewest bytes, least
//! significant first: plain binary for a [`Natural`], and two's complement for an [`Integer`]. No
//! release changes that form. `docs/serde.md` gives it with examples.
//!
//! A [`Rational`](crate::Rational) is a string such as `"-3/4"`, or in a binary format a header and its
//! two parts. The pair that num-rational stores is refused.
//!
//! The two modules here are for `#[serde(with = "…")]`, to read what other programs wrote.

pub mod cbor;
pub mod lenient;
mod number;
mod rational;
mod reader;
mod source;
mod tag;
mod text;

use serde::de::{Deserialize, Deserializer, Error as _};
use serde::ser::{Error as _, Serialize, Serializer};

use crate::{Integer, Natural};
use number::Number;
use reader::Reader;
use source::Source;

macro_rules! default_form {
    ($($T:ident)*) => {$(
        impl Serialize for $T {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                if serializer.is_human_readable() {
                    serializer.serialize_str(&self.to_str_radix(10).map_err(S::Error::custom)?)
                } else {
                    serializer.serialize_bytes(&self.to_stored().map_err(S::Error::custom)?)
                }
            }
        }

        impl<'de> Deserialize<'de> for $T {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                read_default(deserializer)
            }
        }
    )*};
}

default_form!(Natural Integer);

fn read_default<'de, T: Number, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    // CSV and bincode cannot say what type they hold, so only a buffer is asked. A shared one is not,
    // since in an untagged enum a native integer may belong to a later variant.
    match Source::of::<D>() {
        Source::Buffer => deserializer.deserialize_any(Reader::text()),
        _ if deserializer.is_human_readable() => deserializer.deserialize_str(Reader::text()),
        Source::Ciborium => tag::read::<Untagged, _, _>(deserializer),
        _ => read_bytes(deserializer),
    }
}

fn read_bytes<'de, T: Number, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    // With `deserialize_bytes`, some formats give only as many as fit a small buffer of theirs.
    deserializer.deserialize_byte_buf(Reader::binary())
}

/// The default form in CBOR. Under a tag the bytes mean something else, so a tag is refused.
struct Untagged;

impl tag::Form for Untagged {
    fn read<'de, T: Number, D: Deserializer<'de>>(
        tag: Option<u64>,
        item: D,
    ) -> Result<T, D::Error> {
        match tag {
            None => read_bytes(item),
            Some(tag) => Err(D::Error::custom(format_args!(
                "found CBOR tag {tag}, expected plain bytes; `limbkit::serde::cbor` reads bignums"
            ))),
        }
    }
}
