//! Reading and writing through serde, in each common format.

mod formats;
mod fractions;
mod others;
mod shapes;

use formats::{FORMATS, Record, hex, read, unhex, write};
use limbkit::{Integer, Natural};
use serde::{Deserialize, Serialize};

use crate::integers;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Plain<T> {
    x: T,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Flat<T> {
    #[serde(flatten)]
    inner: T,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Untagged<T> {
    Only(T),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Lenient {
    #[serde(with = "limbkit::serde::lenient")]
    x: Integer,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Cbor(#[serde(with = "limbkit::serde::cbor")] Integer);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct NaturalCbor(#[serde(with = "limbkit::serde::cbor")] Natural);

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T, String>, cause: &str) {
    let message = result.unwrap_err();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn what_the_first_release_wrote_opens_and_is_written_again() {
    let lines = include_str!("released.txt").lines().filter(|line| !line.starts_with('#'));
    let mut formats = Vec::new();
    for line in lines {
        let [format, shape, number, bytes] = line.split(' ').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let record = Record::of(number.parse().unwrap());
        if shape == "flattened" {
            let record = Flat { inner: record };
            assert_eq!(hex(&write(format, &record)), bytes, "{line}");
            assert_eq!(read(format, unhex(bytes)), Ok(record), "{line}");
        } else {
            assert_eq!(hex(&write(format, &record)), bytes, "{line}");
            assert_eq!(read(format, unhex(bytes)), Ok(record), "{line}");
        }
        formats.push(format);
    }
    formats.dedup();
    assert_eq!(formats, FORMATS);
}

#[test]
fn numbers_come_back_from_every_format() {
    for (x, format) in integers(1, 400).zip(FORMATS.iter().cycle()) {
        let (record, lenient) = (Record::of(x.clone()), Lenient { x });
        assert_eq!(read(format, write(format, &record)), Ok(record), "{format}");
        assert_eq!(read(format, write(format, &lenient)), Ok(lenient), "{format}");
    }
}

#[test]
fn text_formats_refuse_a_list_a_table_and_a_fraction() {
    for (format, text, cause) in [
        ("toml", "x = [1, 2]", "invalid type: sequence"),
        ("toml", "x = []", "invalid type: sequence"),
        ("toml", "x = { a = 1 }", "invalid type: map"),
        ("toml", "x = 1979-05-27", "invalid type: map"),
        ("toml", "x = 1.5", "fraction"),
        ("yaml", "x: [1, 2]", "invalid type: sequence"),
        ("json", r#"{"x": [1, 2]}"#, "invalid type: sequence"),
        ("csv", "x\n1.5", "invalid digit at byte 1"),
        ("csv", "x\n1E+21", "invalid digit at byte 1"),
    ] {
        assert_refused(read::<Plain<Natural>>(format, text), cause);
        assert_refused(read::<Plain<Integer>>(format, text), cause);
        assert_refused(read::<Lenient>(format, text), cause);
    }
}

#[test]
fn a_native_integer_is_read_where_the_format_hands_one_over() {
    for format in ["toml", "yaml", "csv", "msgpack"] {
        for x in [0, 42, -42, i64::MAX, i64::MIN] {
            let bytes = write(format, &Plain { x });
            assert_eq!(read(format, &bytes), Ok(Plain { x: Integer::from(x) }), "{format}");
            let natural = read::<Plain<Natural>>(format, &bytes).ok().map(|plain| plain.x);
            assert_eq!(natural, Natural::try_from(x).ok(), "{format}");
        }
    }
    assert_refused(read::<Plain<Natural>>("toml", "x = -1"), "cannot be negative");
}

#[test]
fn a_fraction_is_refused_in_every_format_that_has_types() {
    for format in ["json", "toml", "yaml", "csv", "cbor", "msgpack"] {
        for bytes in [1.5, 1.0, 1e30].map(|x| write(format, &Plain { x })) {
            assert!(read::<Plain<Integer>>(format, &bytes).is_err(), "{format}");
            assert!(read::<Flat<Plain<Integer>>>(format, &bytes).is_err(), "{format}");
            assert!(read::<Lenient>(format, &bytes).is_err(), "{format}");
        }
    }
}

#[test]
fn json_and_cbor_hand_the_default_reader_no_native_integer() {
    for format in ["json", "cbor"] {
        assert_refused(read::<Integer>(format, write(format, &42)), "invalid type: integer");
    }
}

#[test]
fn text_may_have_a_prefix_a_sign_and_leading_zeros() {
    let long = format!("-0x1{}", "0".repeat(50));
    for (text, x) in [
        ("0x10", Integer::from(16)),
        ("+0xfF", 255.into()),
        ("-0x10", (-16).into()),
        ("0o17", 15.into()),
        ("-0b101", (-5).into()),
        ("010", 10.into()),
        ("+7", 7.into()),
        (&long, -(Integer::ONE << 200u32)),
    ] {
        for (format, text) in [
            ("yaml", format!("x: {text}")),
            ("csv", format!("x\n{text}")),
            ("json", format!(r#"{{"x": "{text}"}}"#)),
            ("toml", format!("x = '{text}'")),
        ] {
            assert_eq!(read(format, &text), Ok(Plain { x: x.clone() }), "{text}");
            assert_eq!(read(format, &text), Ok(Lenient { x: x.clone() }), "{text}");
            assert_eq!(read(format, &text), Ok(Flat { inner: Plain { x: x.clone() } }), "{text}");
            let natural = read::<Plain<Natural>>(format, &text).ok().map(|plain| plain.x);
            assert_eq!(natural, x.clone().try_into().ok(), "{text}");
        }
    }
    for (text, cause) in [
        ("0x", "no digits"),
        ("0x-1", "invalid digit at byte 2"),
        ("-0x+1", "invalid digit at byte 3"),
        ("0o18", "invalid digit at byte 3"),
        ("1_000", "invalid digit at byte 1"),
    ] {
        assert_refused(read::<Plain<Integer>>("yaml", format!("x: {text}")), cause);
    }
}

#[test]
fn needless_high_bytes_are_accepted() {
    for (format, bytes) in
        [("cbor", "43feffff"), ("msgpack", "c403feffff"), ("postcard", "03feffff")]
    {
        assert_eq!(read(format, unhex(bytes)), Ok(Integer::from(-2)));
        assert_eq!(read(format, unhex(&bytes.replace("ff", "00"))), Ok(Natural::from(254u8)));
    }
}

#[test]
fn lenient_reads_a_json_integer_or_a_string_and_nothing_rounded() {
    let json = |value: &str| read::<Lenient>("json", format!(r#"{{"x": {value}}}"#));
    for text in ["42", "-42", "18446744073709551615", "-9223372036854775808", "9007199254740993"] {
        assert_eq!(json(text).unwrap().x.to_string(), text);
        assert_eq!(json(&format!("\"{text}\"")).unwrap().x.to_string(), text);
    }
    for text in ["1.5", "1.0", "1e3", "18446744073709551617", "-9223372036854775809"] {
        assert_refused(json(text), "write a long integer as a string");
    }
    assert_refused(json("null"), "expected a whole number");

    // This is what serde_json hands over with its `arbitrary_precision` feature.
    let exact = |text| json(&format!(r#"{{"$serde_json::private::Number": "{text}"}}"#));
    assert_eq!(exact("18446744073709551617").unwrap().x, (1u128 << 64) + 1);
    assert_refused(exact("1.5"), "invalid digit");
}

#[test]
fn cbor_has_the_preferred_form_of_the_standard() {
    for (number, bytes) in [
        ("0", "00"),
        ("-1", "20"),
        ("1000", "1903e8"),
        ("-1000", "3903e7"),
        ("18446744073709551615", "1bffffffffffffffff"),
        ("18446744073709551616", "c249010000000000000000"),
        ("-18446744073709551616", "3bffffffffffffffff"),
        ("-18446744073709551617", "c349010000000000000000"),
        ("-340282366920938463463374607431768211456", "c350ffffffffffffffffffffffffffffffff"),
    ] {
        let x = Cbor(number.parse().unwrap());
        assert_eq!(hex(&write("cbor", &x)), bytes);
        let natural = read("cbor", unhex(bytes)).ok();
        assert_eq!(natural, number.parse().ok().map(NaturalCbor));
        assert_eq!(read("cbor", unhex(bytes)), Ok(x));
    }
    for x in integers(2, 300).chain([Integer::ONE << 80_000]).map(Cbor) {
        // Up to 128 bits ciborium writes bignums itself.
        if let Ok(short) = i128::try_from(&x.0) {
            assert_eq!(write("cbor", &x), write("cbor", &short));
        }
        assert_eq!(read("json", write("json", &x)).as_ref(), Ok(&x));
        assert_eq!(ciborium::Value::serialized(&x).unwrap().deserialized::<Cbor>().unwrap(), x);
        assert_eq!(read("cbor", write("cbor", &x)), Ok(x));
    }
}

#[test]
fn cbor_reads_every_form_of_a_bignum_and_nothing_else() {
    for (bytes, number) in [
        ("c2472386f2162b9371", 9_999_998_497_035_121_i64),
        ("c240", 0),
        ("c340", -1),
        ("c243000001", 1),
        ("c25f41014102ff", 258),
    ] {
        assert_eq!(read("cbor", unhex(bytes)), Ok(Cbor(number.into())));
    }
    for (bytes, cause) in [
        ("4101", "expected a CBOR integer or bignum"),
        ("f93e00", "expected a CBOR integer or bignum"),
        ("c2820102", "expected the bytes of a CBOR bignum"),
        ("c4820102", "tag 4 is not a bignum's"),
        ("c25b010000000000000007", "Eof"),
    ] {
        assert_refused(read::<Cbor>("cbor", unhex(bytes)), cause);
    }
}

#[test]
fn cbor_in_another_binary_format_fails_and_gives_no_other_number() {
    for format in ["msgpack", "bincode", "postcard"] {
        assert!(read::<Cbor>(format, write(format, &Cbor(7.into()))).is_err(), "{format}");
        for x in [Integer::from(-7), Integer::ONE << 64].map(Cbor) {
            assert!(
                read::<Cbor>(format, write(format, &x)).ok().is_none_or(|y| y == x),
                "{format}"
            );
        }
    }
}

#[test]
fn the_default_reader_refuses_a_cbor_tag() {
    for bytes in ["c249010000000000000000", "c2472386f2162b9371", "c34101", "c4820102"].map(unhex) {
        assert_refused(read::<Natural>("cbor", &bytes), "limbkit::serde::cbor");
        assert_refused(read::<Integer>("cbor", &bytes), "limbkit::serde::cbor");
        let value: ciborium::Value = read("cbor", &bytes).unwrap();
        assert!(value.deserialized::<Integer>().is_err());
    }
}
