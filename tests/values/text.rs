//! Text and bytes.

use limbkit::mpn::ByteOrder::{BigEndian, LittleEndian};
use limbkit::{Error, Integer, Natural};

use super::{oracle, pairs};

#[test]
fn text_and_bytes_match_the_oracle() {
    for ((a, _), base) in pairs(5, 700).zip((2..=36).cycle()) {
        let (x, text) = (oracle(&a), a.to_str_radix(base).unwrap());
        assert_eq!(text, x.to_str_radix(base));
        assert_eq!(Integer::from_str_radix(&text.to_uppercase(), base).as_ref(), Ok(&a));
        assert_eq!(format!("{a} {a:#X} {a:o} {a:+b}"), format!("{x} {x:#X} {x:o} {x:+b}"));

        let n = a.magnitude();
        assert_eq!(n.digit_count(base), Ok(text.trim_start_matches('-').len() as u64));
        let bytes = n.to_bytes(BigEndian).unwrap();
        assert_eq!(bytes, if n.is_zero() { vec![] } else { x.magnitude().to_bytes_be() });
        assert_eq!(Natural::from_bytes(&bytes, BigEndian).as_ref(), Ok(n));
    }
}

#[test]
fn flags_work_as_in_std() {
    for x in [0, 255, u128::MAX] {
        same_text!(Natural::from(x), x; "{:?}" "{:+}" "{:*^45}" "{:<6}" "{:#010x}" "{:#X}" "{:#o}" "{:#140b}");
    }
    for x in [0, -255, i128::MIN] {
        same_text!(Integer::from(x), x; "{:?}" "{:+}" "{:8}" "{:08}" "{:é<7}");
    }
}

#[test]
fn parsing_is_strict_and_points_at_the_fault() {
    let invalid = |position| Err(Error::InvalidDigit { position });
    for (text, expected) in [
        ("+007", Ok(7)),
        ("-0", Ok(0)),
        ("", Err(Error::EmptyText)),
        ("-", Err(Error::EmptyText)),
        ("-+1", invalid(1)),
        ("-0012a", invalid(5)),
        ("0x10", invalid(1)),
        (" 1", invalid(0)),
        ("1_000", invalid(1)),
        ("1٢", invalid(1)),
    ] {
        assert_eq!(text.parse(), expected.map(Integer::from), "{text:?}");
    }
    assert_eq!("-1".parse::<Natural>(), Err(Error::InvalidDigit { position: 0 }));
    assert_eq!(Natural::from_str_radix(&"0".repeat(64), 2), Ok(Natural::ZERO));
    assert_eq!(["0b", "0c"].map(|text| Natural::from_str_radix(text, 16).unwrap()), [11, 12]);
    for base in [0, 1, 37] {
        assert_eq!(Integer::from_str_radix("0", base), Err(Error::InvalidBase { base }));
        assert_eq!(Integer::ZERO.to_str_radix(base), Err(Error::InvalidBase { base }));
    }
}

#[test]
fn signed_bytes_and_digits_match_the_oracle() {
    let powers = (0..200u32).flat_map(|bits| [Integer::ONE << bits, -Integer::ONE << bits]);
    for (i, a) in pairs(6, 600).map(|(a, _)| a).chain(powers).enumerate() {
        let (x, n, base) = (oracle(&a), a.magnitude(), 2 + i as u32 % 255);
        let expected = [
            (BigEndian, x.to_signed_bytes_be(), x.to_radix_be(base).1),
            (LittleEndian, x.to_signed_bytes_le(), x.to_radix_le(base).1),
        ];
        for (order, bytes, digits) in expected {
            assert_eq!(Integer::from_signed_bytes(&bytes, order).as_ref(), Ok(&a));
            assert_eq!(Natural::from_digits(&digits, base, order).as_ref(), Ok(n));
            let fewest = |all| if a.is_zero() { Ok(vec![]) } else { Ok(all) };
            assert_eq!(a.to_signed_bytes(order), fewest(bytes));
            assert_eq!(n.to_digits(base, order), fewest(digits));
        }
    }
    assert_eq!(Integer::from_signed_bytes(&[0xff; 40], BigEndian), Ok(-Integer::ONE));
    let invalid = Natural::from_digits(&[0, 60, 61], 60, LittleEndian);
    assert_eq!(invalid, Err(Error::InvalidDigit { position: 1 }));
    for base in [0, 1, 257] {
        assert_eq!(Natural::ZERO.to_digits(base, BigEndian), Err(Error::InvalidDigitBase { base }));
    }
}

#[test]
fn lenient_parsing_takes_literals_and_points_at_the_fault() {
    let invalid = |position| Err(Error::InvalidDigit { position });
    for (text, expected) in [
        (" \t+1_000_\r\n", Ok(1000)),
        ("\u{a0}−0X_fF\u{2003}", Ok(-255)),
        ("-0O17", Ok(-15)),
        ("0B1__0", Ok(2)),
        ("0x0b", Ok(11)),
        ("010", Ok(10)),
        ("-0", Ok(0)),
        (" ", Err(Error::EmptyText)),
        ("-", Err(Error::EmptyText)),
        ("0x", Err(Error::EmptyText)),
        ("0x_", Err(Error::EmptyText)),
        (" _1", invalid(1)),
        ("- 1", invalid(1)),
        (" 1 2", invalid(2)),
        ("0x-1", invalid(2)),
        ("0_x1", invalid(2)),
        ("  0b0012", invalid(7)),
        ("  −0b_1_2", invalid(10)),
        ("1_é", invalid(2)),
        ("1.0", invalid(1)),
    ] {
        let expected = expected.map(Integer::from);
        assert_eq!(Integer::from_str_lenient(text), expected, "{text:?}");
        assert_eq!(Natural::from_str_lenient(text), expected.and_then(Natural::try_from));
    }
    for (a, _) in pairs(7, 100) {
        for text in [format!("{a}"), format!("{a:#X}"), format!(" {a:+#o} "), format!("{a:#b}")] {
            assert_eq!(Integer::from_str_lenient(&text).as_ref(), Ok(&a));
            assert_eq!(Integer::from_str_lenient(&text.replace('1', "1_")).as_ref(), Ok(&a));
        }
    }
}
