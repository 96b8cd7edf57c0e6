//! The stored form of a fraction, and what becomes of num-rational's.

use std::collections::BTreeMap;

use limbkit::{Integer, Natural, Rational};
use num_bigint::{BigInt, BigUint};
use num_rational::Ratio;
use serde::{Deserialize, Serialize};

use super::formats::{FORMATS, hex, read, unhex, write};
use super::shapes::{SELF_DESCRIBING, Tagged, assert_comes_back};
use super::{Flat, Plain, Untagged, assert_refused};
use crate::{drawn_by_quickcheck, integers};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Lenient {
    #[serde(with = "limbkit::serde::lenient")]
    x: Rational,
}

fn plain(text: &str) -> Plain<Rational> {
    Plain { x: text.parse().unwrap() }
}

#[test]
fn version_1_opens_and_is_written_again() {
    let lines = include_str!("fractions.txt").lines().filter(|line| !line.starts_with('#'));
    let mut formats = Vec::new();
    for line in lines {
        let [format, number, bytes] = line.split(' ').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        assert_eq!(hex(&write(format, &plain(number))), bytes, "{line}");
        assert_eq!(read(format, unhex(bytes)), Ok(plain(number)), "{line}");
        formats.push(format);
    }
    formats.dedup();
    assert_eq!(formats, FORMATS);
}

#[test]
fn fractions_come_back_from_every_format_and_shape() {
    for (x, format) in drawn_by_quickcheck::<Rational>(1, 240).zip(FORMATS.iter().cycle()) {
        let plain = || Plain { x: x.clone() };
        assert_comes_back(format, plain());
        assert_comes_back(format, Lenient { x: x.clone() });
        if *format == "csv" {
            assert_eq!(read(format, write(format, &plain())), Ok(Flat { inner: plain() }));
        } else if SELF_DESCRIBING.contains(format) {
            assert_comes_back(format, Flat { inner: plain() });
            assert_comes_back(format, Flat { inner: Lenient { x: x.clone() } });
            assert_comes_back(
                format,
                Flat { inner: BTreeMap::from([("x".to_owned(), x.clone())]) },
            );
            assert_comes_back(format, Tagged::Only(plain()));
            assert_comes_back(format, Plain { x: Untagged::Only(x) });
        }
    }
}

/// Our own bytes follow the pair, so that a reader that runs on finds all that it looks for.
#[track_caller]
fn assert_pair_is_refused<T>(num: T, den: T)
where
    Ratio<T>: Serialize,
{
    let pair = Ratio::new_raw(num, den);
    for format in FORMATS.into_iter().filter(|format| *format != "csv") {
        let mut bytes = write(format, &Plain { x: &pair });
        if SELF_DESCRIBING.contains(&format) {
            let named = write(format, &Flat { inner: Plain { x: &pair } });
            assert!(read::<Flat<Plain<Rational>>>(format, &named).is_err(), "{format}");
            assert!(read::<Plain<Untagged<Rational>>>(format, &bytes).is_err(), "{format}");
        } else {
            bytes.extend(write(format, &plain("3/4")));
        }
        assert!(read::<Plain<Rational>>(format, &bytes).is_err(), "{format} {bytes:?}");
        assert!(read::<Lenient>(format, &bytes).is_err(), "{format} {bytes:?}");
    }
}

#[test]
fn what_num_rational_stored_is_refused() {
    let short = [0, 1, -1, 2, 81, 0x151, 1i64 << 40].map(Integer::from);
    let parts = Vec::from_iter(short.into_iter().chain(integers(2, 3)));
    for (num, den) in parts.iter().flat_map(|num| parts.iter().map(move |den| (num, den))) {
        if den.is_zero() {
            continue;
        }
        assert_pair_is_refused(num.clone(), den.clone());
        assert_pair_is_refused(num.magnitude().clone(), den.magnitude().clone());
        assert_pair_is_refused(BigInt::from(num), BigInt::from(den));
        assert_pair_is_refused(BigUint::from(num.magnitude()), BigUint::from(den.magnitude()));
        if let (Ok(num), Ok(den)) = (i64::try_from(num), i64::try_from(den)) {
            assert_pair_is_refused(num, den);
            assert_pair_is_refused(num as i32, den as i32 | 1);
            assert_pair_is_refused(num as u8, den as u8 | 1);
        }
    }
    for x in [Ratio::new(0i128, 5), Ratio::new(-3, 4), Ratio::new(1 << 100, 81)] {
        assert!(read::<Rational>("bincode", write("bincode", &(x, plain("3/4")))).is_err());
    }
    for format in ["toml", "cbor", "msgpack", "bincode"] {
        let bytes = write(format, &Plain { x: Ratio::new(-3i64, 4) });
        assert_refused(read::<Plain<Rational>>(format, bytes), "read it as a `Ratio`");
    }
}

#[test]
fn a_pair_in_csv_is_not_taken_for_its_numerator() {
    let text = [b"x,y\n".to_vec(), write("csv", &Ratio::new(3, 4))].concat();
    assert_eq!(text, b"x,y\n3,4\n");
    assert_refused(read::<Plain<Rational>>("csv", &text), "needs a `/1`");
    assert_refused(read::<Rational>("csv", &text), "needs a `/1`");
    assert_eq!(read("csv", "x\n3"), Ok(Lenient { x: 3.into() }));
}

#[test]
fn the_fields_are_reduced_and_checked() {
    for format in ["cbor", "serde_cbor", "msgpack", "bincode", "postcard"] {
        let stored = |version: u8, num: i32, den: u32| {
            let fields = (0u64, 0u64, b'Q', version, Integer::from(num), Natural::from(den));
            write(format.trim_start_matches("serde_"), &fields)
        };
        assert_eq!(read(format, stored(1, -6, 8)), Ok(plain("-3/4").x));
        // postcard keeps no message.
        let cause = |cause| if format == "postcard" { "" } else { cause };
        assert_refused(read::<Rational>(format, stored(1, 1, 0)), cause("division by zero"));
        assert_refused(read::<Rational>(format, stored(2, 3, 4)), cause("stored in version 2"));
        let whole = stored(1, -6, 8);
        assert!((0..whole.len()).all(|len| read::<Rational>(format, &whole[..len]).is_err()));
    }
}

#[test]
fn text_is_read_exactly_and_a_float_is_refused() {
    for (format, text, number) in [
        ("json", r#"{"x": "6/8"}"#, "3/4"),
        ("json", r#"{"x": "-5"}"#, "-5"),
        ("toml", "x = '1.25e-3'", "1/800"),
        ("toml", "x = -7", "-7"),
        ("yaml", "x: 0.1", "1/10"),
        ("yaml", "x: -0x1e", "-30"),
        ("csv", "x\n19.99", "1999/100"),
    ] {
        assert_eq!(read(format, text), Ok(plain(number)), "{text}");
    }
    for (format, text, cause) in [
        ("json", r#"{"x": "1/0"}"#, "division by zero"),
        ("json", r#"{"x": "1e999999999"}"#, "too large"),
        ("json", r#"{"x": "1/2x"}"#, "invalid digit at byte 3"),
        ("toml", "x = 0.1", "write it as a string"),
        ("toml", "x = { numer = 1, denom = 2 }", "invalid type: map"),
    ] {
        assert_refused(read::<Plain<Rational>>(format, text), cause);
        assert_refused(read::<Lenient>(format, text), cause);
    }
}

#[test]
fn a_native_integer_is_read_as_the_whole_types_read_it() {
    let json = |value: &str| format!(r#"{{"x": {value}}}"#);
    assert_refused(read::<Plain<Rational>>("json", json("42")), "invalid type: integer");
    assert_eq!(read("json", json("42")), Ok(Lenient { x: 42.into() }));
    assert_eq!(read("json", json("42")), Ok(Flat { inner: plain("42") }));
    assert!(read::<Plain<Untagged<Rational>>>("json", json("42")).is_err());
    assert_refused(read::<Lenient>("json", json("0.1")), "write it as a string");

    // This is what serde_json hands over with its `arbitrary_precision` feature.
    let exact = json(r#"{"$serde_json::private::Number": "0.1"}"#);
    assert_eq!(read("json", exact), Ok(Lenient { x: plain("1/10").x }));
}
