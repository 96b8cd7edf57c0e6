//! Numbers inside flattened structs and enums, which serde reads through a buffer of its own.

use std::collections::BTreeMap;
use std::fmt::Debug;

use limbkit::{Integer, Natural};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::formats::{Record, read, unhex, write};
use super::{Cbor, Flat, Lenient, Plain, Untagged, assert_refused};
use crate::integers;

/// The formats that can write a flattened struct.
pub const SELF_DESCRIBING: [&str; 5] = ["json", "toml", "yaml", "cbor", "msgpack"];

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind")]
pub enum Tagged<T> {
    Only(T),
}

#[track_caller]
pub fn assert_comes_back<T: Serialize + DeserializeOwned + PartialEq + Debug>(format: &str, x: T) {
    assert_eq!(read(format, write(format, &x)), Ok(x), "{format}");
}

#[test]
fn numbers_come_back_in_every_shape() {
    for (x, format) in integers(3, 200).zip(SELF_DESCRIBING.iter().cycle()) {
        assert_comes_back(format, Flat { inner: Record::of(x.clone()) });
        assert_comes_back(format, Flat { inner: Lenient { x: x.clone() } });
        assert_comes_back(format, Flat { inner: BTreeMap::from([("x".to_owned(), x.clone())]) });
        assert_comes_back(format, Tagged::Only(Record::of(x.clone())));
        assert_comes_back(format, Untagged::Only(Lenient { x: x.clone() }));
        assert_comes_back(format, Plain { x: Untagged::Only(x) });
    }
}

#[test]
fn a_native_integer_is_read_in_a_flattened_struct_and_a_tagged_enum() {
    for x in [0, 42, -42, i64::MAX, i64::MIN] {
        let ours = || Plain { x: Integer::from(x) };
        for format in SELF_DESCRIBING {
            let bytes = write(format, &Flat { inner: Plain { x } });
            assert_eq!(read(format, &bytes), Ok(Flat { inner: ours() }), "{format}");
            assert_eq!(read::<Flat<Plain<Natural>>>(format, &bytes).is_ok(), x >= 0, "{format}");
            let bytes = write(format, &Tagged::Only(Plain { x }));
            assert_eq!(read(format, bytes), Ok(Tagged::Only(ours())), "{format}");
        }
        assert_eq!(read("csv", write("csv", &ours())), Ok(Flat { inner: ours() }));
    }
    for (format, text) in [("yaml", "x: 0x10"), ("toml", "x = 0x10"), ("csv", "x\n0x10")] {
        assert_eq!(read(format, text), Ok(Flat { inner: Plain { x: Natural::from(16u8) } }));
    }
}

#[test]
fn a_bare_integer_past_64_bits_is_refused_in_a_buffer() {
    for (number, cause) in [(Natural::ONE << 64, "u128"), (Natural::ONE << 200, "as a string")] {
        for (format, text) in [("csv", format!("x\n{number}")), ("yaml", format!("x: {number}"))] {
            assert_eq!(read(format, &text), Ok(Plain { x: number.clone() }));
            assert_refused(read::<Flat<Plain<Natural>>>(format, &text), cause);
            assert_refused(read::<Flat<Lenient>>(format, &text), cause);
        }
    }
}

#[test]
fn an_untagged_enum_leaves_a_native_integer_to_its_other_variants() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(untagged)]
    enum Amount {
        Long(Integer),
        Short(i64),
    }
    for format in SELF_DESCRIBING {
        assert_comes_back(format, Plain { x: Amount::Long(42.into()) });
        assert_comes_back(format, Plain { x: Amount::Short(42) });

        let bytes = write(format, &Flat { inner: Plain { x: -42 } });
        assert_eq!(read(format, &bytes), Ok(Untagged::Only(Lenient { x: (-42).into() })));
        let map = read::<Flat<BTreeMap<String, Integer>>>(format, &bytes);
        assert_refused(map, "expected a whole number");
    }
}

#[test]
fn cbor_in_a_buffer_reads_a_plain_integer_and_refuses_a_bignum() {
    for x in [0, -1000, i64::MIN.into(), i128::from(u64::MAX)] {
        assert_comes_back("cbor", Flat { inner: Plain { x: Cbor(x.into()) } });
        assert_comes_back("cbor", Untagged::Only(Cbor(x.into())));
    }
    for x in [Integer::from(i64::MIN) - 1, Integer::ONE << 64, Integer::ONE << 200] {
        let bytes = write("cbor", &Plain { x: Cbor(x) });
        assert!(read::<Flat<Plain<Cbor>>>("cbor", &bytes).is_err());
        assert!(read::<Plain<Untagged<Cbor>>>("cbor", &bytes).is_err());
        assert!(read::<Flat<Plain<Integer>>>("cbor", &bytes).is_err());
    }
    // serde_cbor drops the tag of this 2^64.
    let bignum = unhex("a16178c249010000000000000000");
    assert_refused(read::<Flat<Plain<Cbor>>>("serde_cbor", bignum), "invalid type: byte array");
}
