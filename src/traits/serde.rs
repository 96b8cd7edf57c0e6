//! The serialized forms, which no release changes. `docs/rust.md` gives them with examples.
//!
//! A format for people gets a decimal string. Any other gets the fewest bytes, least significant
//! first: plain binary for a `Natural`, and two's complement for an `Integer`.

use alloc::vec::Vec;
use core::fmt;

use serde::de::{self, Deserialize, Deserializer, SeqAccess, Visitor};
use serde::ser::{self, Serialize, Serializer};

use crate::mpn::ByteOrder::LittleEndian;
use crate::{Error, Integer, Natural};

fn natural_to_bytes(x: &Natural) -> Result<Vec<u8>, Error> {
    x.to_bytes(LittleEndian)
}

fn natural_from_bytes(bytes: &[u8]) -> Result<Natural, Error> {
    Natural::from_bytes(bytes, LittleEndian)
}

fn integer_to_bytes(x: &Integer) -> Result<Vec<u8>, Error> {
    // The sign takes a bit of its own, except in −2^k.
    let bits = x.magnitude().bit_len();
    let is_shared = x.is_negative() && x.magnitude().trailing_zeros() == Some(bits - 1);
    let len = (bits + u64::from(!is_shared && bits > 0)).div_ceil(8) as usize;
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(len).or(Err(Error::NoMemory))?;
    bytes.extend(x.twos_complement().flat_map(u64::to_le_bytes).take(len));
    Ok(bytes)
}

fn integer_from_bytes(bytes: &[u8]) -> Result<Integer, Error> {
    let mut x = Integer::from(natural_from_bytes(bytes)?);
    if bytes.last().is_some_and(|&top| top >= 0x80) {
        x.try_sub_assign(&Integer::ONE.try_shl(8 * bytes.len() as u64)?)?;
    }
    Ok(x)
}

/// Reads either form, whichever the format turns out to hold.
struct Reader<T> {
    from_bytes: fn(&[u8]) -> Result<T, Error>,
}

impl<'de, T: core::str::FromStr<Err = Error>> Visitor<'de> for Reader<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a whole number, as a decimal string or as bytes")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(E::custom)
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<T, E> {
        (self.from_bytes)(bytes).map_err(E::custom)
    }

    /// The length that the input claims is not trusted: memory grows only as bytes arrive.
    fn visit_seq<A: SeqAccess<'de>>(self, mut sequence: A) -> Result<T, A::Error> {
        let mut bytes = Vec::new();
        while let Some(byte) = sequence.next_element()? {
            bytes.try_reserve(1).map_err(|_| de::Error::custom(Error::NoMemory))?;
            bytes.push(byte);
        }
        self.visit_bytes(&bytes)
    }
}

macro_rules! number {
    ($T:ident, $to_bytes:ident, $from_bytes:ident) => {
        impl Serialize for $T {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                if serializer.is_human_readable() {
                    serializer.serialize_str(&self.to_str_radix(10).map_err(ser::Error::custom)?)
                } else {
                    serializer.serialize_bytes(&$to_bytes(self).map_err(ser::Error::custom)?)
                }
            }
        }

        impl<'de> Deserialize<'de> for $T {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let reader = Reader { from_bytes: $from_bytes };
                if deserializer.is_human_readable() {
                    deserializer.deserialize_str(reader)
                } else {
                    // Some formats lend out only as many bytes as fit a small buffer of theirs.
                    deserializer.deserialize_byte_buf(reader)
                }
            }
        }
    };
}

number!(Natural, natural_to_bytes, natural_from_bytes);
number!(Integer, integer_to_bytes, integer_from_bytes);
