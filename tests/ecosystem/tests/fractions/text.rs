//! Parsing and formatting.

use limbkit::{Error, Natural, Rational};
use num_bigint::BigInt;
use num_rational::BigRational;

use super::{Rng, assert_is, fractions, oracle, parsed, part};

/// Asserts that two values print alike in each format.
macro_rules! same_text {
    ($ours:expr, $theirs:expr; $($format:literal)*) => {$(
        assert_eq!(format!($format, $ours), format!($format, $theirs));
    )*};
}

#[test]
fn a_quotient_prints_as_the_oracles_and_comes_back() {
    for (x, base) in fractions(1, 400).zip((2..=36).cycle()) {
        same_text!(x, oracle(&x); "{}" "{:+}" "{:>9}" "{:*^50}" "{:<+60}" "{:060}");
        assert_eq!((format!("{x:?}"), format!("{x:#x?}")), (x.to_string(), format!("{x:#x}")));
        let text = x.to_str_radix(base).unwrap();
        assert_eq!(text.split('/').next().unwrap(), oracle(&x).numer().to_str_radix(base));
        assert_eq!(Rational::from_str_radix(&text.to_uppercase(), base).as_ref(), Ok(&x));
        let x = x.abs();
        same_text!(x, oracle(&x); "{:b}" "{:#b}" "{:o}" "{:#o}" "{:x}" "{:#x}" "{:X}" "{:#X}" "{:#060x}");
    }
    assert_eq!(format!("{:#012X}", parsed("-171/205")), "-0x00AB/0xCD");
    assert_eq!(Rational::ONE.to_str_radix(37), Err(Error::InvalidBase { base: 37 }));
    assert_eq!(parsed("1/2").to_str_radix(1), Err(Error::InvalidBase { base: 1 }));
}

#[test]
fn digits_are_those_that_std_gives_a_float() {
    let mut rng = Rng::new(2);
    let ties = (-40..=40)
        .map(|k| f64::from(k) / 16.0)
        .chain([9.5, 99.5, 0.999_999, 2.5e10, 5e-324, 1e300]);
    let others =
        (0..300).map(|_| rng.limb() as i64 as f64 * 2f64.powi(rng.below(140) as i32 - 110));
    for float in ties.chain(others) {
        let x = Rational::try_from(float).unwrap();
        same_text!(x, float; "{:.0}" "{:.1}" "{:.2}" "{:.3}" "{:.25}" "{:.120}" "{:+012.2}" "{:_<30.4}" "{:.2?}");
        same_text!(x, float; "{:.0e}" "{:.1e}" "{:.2E}" "{:.3e}" "{:.25e}" "{:.120e}" "{:+020.2e}");
        assert_eq!(parsed(&format!("{x:e}")), x);
    }
}

#[test]
fn digits_are_the_nearest() {
    for (x, places) in fractions(3, 600).zip((0..45).cycle()) {
        let unit = |exponent| parsed(&format!("1e{exponent}"));
        let nearest = |unit: Rational| (&x / &unit).round_ties_even().unwrap() * unit;
        let (fixed, scientific) = (format!("{x:.places$}"), format!("{x:.places$e}"));
        assert_eq!(parsed(&fixed), nearest(unit(-(places as i32))), "{x}");
        assert_eq!(fixed.split('.').nth(1).map_or(0, str::len), places);

        let (digits, exponent) = scientific.trim_start_matches('-').split_once('e').unwrap();
        assert_eq!(
            (digits.len(), digits.starts_with('0')),
            (1 + places + places.min(1), x.is_zero())
        );
        let exponent: i32 = exponent.parse().unwrap();
        let exponent = exponent - i32::from(x.clone().abs() < unit(exponent));
        assert_eq!(parsed(&scientific), nearest(unit(exponent - places as i32)), "{x}");
    }
    assert_eq!(format!("{:.2} {:.2}", parsed("2.675"), parsed("2.665")), "2.68 2.66");
}

#[test]
fn scientific_text_is_exact_where_the_decimal_ends() {
    for (x, text) in
        [("0", "0e0"), ("1200", "1.2e3"), ("-1/800", "-1.25e-3"), ("2/3", "6.6666666666666667e-1")]
    {
        assert_eq!(format!("{:e}", parsed(x)), text);
    }
}

#[test]
fn each_form_of_text_is_read() {
    for (text, expected) in [
        ("+6/8", "3/4"),
        ("6/-8", "-3/4"),
        ("-06/-002", "3"),
        ("-0/5", "0"),
        ("-0.0", "0"),
        (".5", "1/2"),
        ("-5.", "-5"),
        ("5.e-1", "1/2"),
        ("1E+3", "1000"),
        ("1.25e-3", "1/800"),
        ("00120.0500e01", "2401/2"),
        ("1e0000000000000000000000002", "100"),
        ("0e999999999999999999999", "0"),
        ("-0.00e-999999999999999999999", "0"),
    ] {
        assert_eq!(parsed(text).to_string(), expected);
    }
    assert_eq!(Rational::from_str_radix("1e3", 16), Ok(0x1e3.into()));
}

#[test]
fn a_decimal_is_brought_to_lowest_terms() {
    let mut rng = Rng::new(4);
    for i in 0..1500 {
        let most = [4, 30, 150][i % 3];
        let fives = Natural::from(5u8).pow(rng.below(most) as u64).unwrap();
        let digits =
            ((part(&mut rng, 1 + i % 2) * fives) << (rng.below(2) * rng.below(most))).to_string();
        let (whole, places) = digits.split_at(rng.below(digits.len() + 1));
        let exponent = rng.below(2 * most) as i32 - most as i32;
        let scale = BigRational::from(BigInt::from(10)).pow(exponent - places.len() as i32);
        let text = format!("-{whole}.{places}e{exponent}");
        assert_is(&parsed(&text), &(-scale * digits.parse::<BigInt>().unwrap()), &text);
    }
}

#[test]
fn an_error_gives_the_place_in_the_text() {
    // Each `^` stands before the byte at fault.
    let marked = [
        "^ 1",
        "1^ ",
        "-^-1",
        "1^x/2",
        "-1/2^x",
        "1/2^/3",
        "1^/",
        "1^/-",
        "^/2",
        "-^/2",
        "1^.5/2",
        "1/2^.5",
        "1/2^e3",
        "1.2^.3",
        "1^,5",
        "^e5",
        ".^e5",
        "1^e",
        "1.5^E+",
        "1e^x",
        "1e+^-1",
        "1e5^.0",
        "1^_000",
        "0^x10",
        "^inf",
        "^NaN",
        "^½",
        "1.^５",
        "1/^２",
        "0e99999999999^x",
        "1/0^x",
    ];
    for text in marked {
        let position = text.find('^').unwrap();
        assert_eq!(
            text.replace('^', "").parse::<Rational>(),
            Err(Error::InvalidDigit { position }),
            "{text}"
        );
    }
    for text in ["", "-", ".", "+."] {
        assert_eq!(text.parse::<Rational>(), Err(Error::EmptyText));
    }
    for text in ["1/0", "0/-000"] {
        assert_eq!(text.parse::<Rational>(), Err(Error::DivideByZero));
    }
    assert_eq!(Rational::from_str_radix("1.1", 2), Err(Error::InvalidDigit { position: 1 }));
    assert_eq!(Rational::from_str_radix("1/2", 37), Err(Error::InvalidBase { base: 37 }));
}

#[test]
fn an_exponent_has_a_limit() {
    for exponent in ["1000001", "999999999", "4294967297", "18446744073709551617"] {
        for text in [format!("1e{exponent}"), format!("0.1e-{exponent}")] {
            assert_eq!(text.parse::<Rational>(), Err(Error::TooLarge));
        }
    }
    let least = parsed(&format!("1e-{}", Rational::MAX_EXPONENT));
    assert_eq!(
        (least.denom().bit_len(), least.denom().trailing_zeros()),
        (3_321_929, Some(1_000_000))
    );
}
