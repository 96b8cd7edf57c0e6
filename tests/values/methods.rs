//! The methods that have the names of `std`'s, against the primitives and the oracle.

use std::panic::{UnwindSafe, catch_unwind};

use limbkit::mpn::ByteOrder::BigEndian;
use limbkit::{Error, Integer, Natural};
use num_bigint::BigInt;

use super::{oracle, pairs};

/// Asserts that methods print the same for a number and a primitive, with no argument or with one.
macro_rules! alike {
    ($ours:ident, $theirs:ident: $($name:ident)*) => {$(
        let results = format!("{:?}", $ours.$name());
        assert_eq!(results, format!("{:?}", $theirs.$name()), "{}({})", stringify!($name), $ours);
    )*};
    ($a:ident $b:ident, $x:ident $y:ident: $($name:ident)*) => {$(
        let results = format!("{:?}", $a.$name(&$b));
        assert_eq!(results, format!("{:?}", $x.$name($y)), "{}({}, {})", stringify!($name), $a, $b);
    )*};
}

/// The methods that signed and unsigned primitives both have.
macro_rules! alike_for_either_sign {
    ($a:ident $b:ident, $x:ident $y:ident) => {
        alike!($a, $x: checked_ilog2 checked_ilog10 checked_neg);
        alike!($a $b, $x $y: abs_diff midpoint saturating_sub checked_ilog checked_add checked_sub);
        alike!($a $b, $x $y: checked_div checked_rem checked_div_euclid checked_rem_euclid);
        if $y != 0 {
            alike!($a $b, $x $y: div_euclid rem_euclid);
        }
        if $x > 0 && $y > 1 {
            alike!($a, $x: ilog2 ilog10 isqrt);
            alike!($a $b, $x $y: ilog);
        }
        macro_rules! narrowed {
            ($name:ident, $P:ty) => {
                assert_eq!($a.$name(), <$P>::try_from($x).ok())
            };
        }
        narrowed!(to_u8, u8);
        narrowed!(to_i8, i8);
        narrowed!(to_u16, u16);
        narrowed!(to_i16, i16);
        narrowed!(to_u32, u32);
        narrowed!(to_i32, i32);
        narrowed!(to_u64, u64);
        narrowed!(to_i64, i64);
        narrowed!(to_usize, usize);
        narrowed!(to_isize, isize);
        assert_eq!(($a.to_f32(), $a.to_f64()), (Some($x as f32), Some($x as f64)));
        assert_eq!(($a.is_even(), $a.is_odd(), $a.is_one()), ($x % 2 == 0, $x % 2 != 0, $x == 1));
    };
}

#[test]
fn short_numbers_compute_as_the_primitives_do() {
    let powers = [1, 3, 7, 8, 15, 16, 31, 32, 63, 64, 100, 125].map(|bits| 1i128 << bits);
    let edges = powers.into_iter().chain([5, 10, 1000]).flat_map(|x| [x - 1, x, x + 1]);
    let values: Vec<i128> = edges.flat_map(|x| [x, -x]).chain([0]).collect();
    for (&x, &y) in values.iter().flat_map(|x| values.iter().step_by(3).map(move |y| (x, y))) {
        check_signed(x, y);
        check_signed(x, 0);
        check_unsigned(x.unsigned_abs(), y.unsigned_abs());
    }
    check_unsigned(0, 0);
}

fn check_signed(x: i128, y: i128) {
    let (a, b) = (Integer::from(x), Integer::from(y));
    alike_for_either_sign!(a b, x y);
    alike!(a, x: signum is_positive unsigned_abs checked_isqrt);
    assert_eq!((a.to_i128(), a.to_u128()), (Some(x), x.try_into().ok()));
    assert_eq!(a.trailing_ones(), (x != -1).then(|| x.trailing_ones().into()));
    assert_eq!(a.is_power_of_two(), x > 0 && x.count_ones() == 1);
    assert_eq!(a.next_power_of_two(), x.max(0).unsigned_abs().next_power_of_two());
}

fn check_unsigned(x: u128, y: u128) {
    // The magnitude of a negative number must not show its sign.
    let [a, b] = [x, y].map(|x| (-Integer::from(x)).into_magnitude());
    alike_for_either_sign!(a b, x y);
    alike!(a, x: is_power_of_two next_power_of_two trailing_ones isqrt);
    alike!(a b, x y: checked_next_multiple_of);
    assert_eq!((a.signum(), a.is_positive(), a.is_negative()), (x.min(1).into(), x > 0, false));
    if y != 0 {
        alike!(a b, x y: div_ceil next_multiple_of);
    }
}

#[test]
fn long_numbers_compute_as_the_oracle_does() -> Result<(), Error> {
    for (a, b) in pairs(24, 500) {
        let (x, y) = (oracle(&a), oracle(&b));
        let distance = (&x - &y).magnitude().clone().into();
        assert_eq!(
            (oracle(&a.abs_diff(&b).into()), oracle(&a.midpoint(&b))),
            (distance, (&x + &y) / 2)
        );
        assert_eq!((a.bit_len(), a.count_ones()), (x.bits(), x.magnitude().count_ones()));
        assert_eq!(a.trailing_zeros(), x.trailing_zeros());
        assert_eq!(a.trailing_ones(), (&x + 1u8).trailing_zeros());
        assert_eq!(a.digit_count(10)?, x.magnitude().to_string().len() as u64);
        assert_eq!(a.checked_mul(&b).map(|z| oracle(&z)), Some(&x * &y));
        let results = [a.checked_shl(70), a.checked_shr(70), a.checked_pow(3)];
        assert_eq!(results.map(|z| oracle(&z.unwrap())), [&x << 70, &x >> 70, x.pow(3)]);
        assert_eq!(
            [a.to_be_bytes(), a.to_le_bytes()],
            [x.to_signed_bytes_be(), x.to_signed_bytes_le()]
        );
        let root = (x >= BigInt::ZERO).then(|| x.sqrt()).ok_or(Error::NegativeRoot);
        let expected = root.map(|s| (&x - &s * &s, s));
        assert_eq!(a.sqrt_rem().map(|(s, r)| (oracle(&r), oracle(&s))), expected);
        if b.is_zero() {
            continue;
        }
        // The second dividend leaves no remainder.
        for (a, x) in [(a.clone(), x.clone()), (&a * &b, &x * &y)] {
            let (q, is_exact) = (&x / &y, &x % &y == BigInt::ZERO);
            let floor = &q - u8::from(!is_exact && x.sign() != y.sign());
            let ceiling = &floor + u8::from(!is_exact);
            let euclid = if y > BigInt::ZERO { &floor } else { &ceiling };
            let quotients = [a.div_floor(&b), a.div_ceil(&b), a.div_euclid(&b)];
            assert_eq!(quotients.each_ref().map(oracle).each_ref(), [&floor, &ceiling, euclid]);
            let others = [a.mod_floor(&b), a.rem_euclid(&b), a.next_multiple_of(&b)];
            let expected = [&x - &floor * &y, &x - euclid * &y, &ceiling * &y];
            assert_eq!(others.each_ref().map(oracle), expected);
        }
    }
    Ok(())
}

#[test]
fn each_type_has_what_was_written_for_the_other() -> Result<(), Error> {
    for (a, b) in pairs(25, 120).filter(|(_, b)| !b.is_zero()) {
        let (m, n) = (a.magnitude(), b.magnitude());
        let (g, s, t) = m.gcdext(n)?;
        assert_eq!((s * m + t * n, &g), (Integer::from(&g), &m.gcd(n)?));
        assert_eq!([m.div_rem_floor(n)?, m.div_rem_euclid(n)], [(m / n, m % n), (m / n, m % n)]);
        assert_eq!((m.abs(), -m, -m.clone()), (m.clone(), -a.clone().abs(), -Integer::from(m)));
        assert_eq!(m.to_signed_bytes(BigEndian), Integer::from(m).to_signed_bytes(BigEndian));

        let unless_negative = Natural::try_from(&a);
        let signed = a.to_signed_bytes(BigEndian)?;
        assert_eq!(Natural::from_signed_bytes(&signed, BigEndian), unless_negative);
        let bytes = a.to_bytes(BigEndian).and_then(|bytes| Integer::from_bytes(&bytes, BigEndian));
        let digits =
            a.to_digits(60, BigEndian).and_then(|x| Integer::from_digits(&x, 60, BigEndian));
        assert_eq!([&bytes, &digits], [&unless_negative.map(Integer::from); 2]);
        assert_eq!(Integer::from_limbs(a.limbs())?, *m);

        let (three, e) = (Integer::from(3), &a % 1000);
        let singly = a.powm(&e, &b).and_then(|first| Ok(vec![first, three.powm(&three, &b)?]));
        assert_eq!(Integer::powm_batch([(&a, &e, &b), (&three, &three, &b)]), singly);
        let product = singly.map(|powers| powers.iter().product::<Integer>() % &b);
        assert_eq!(Integer::powm_product([(&a, &e), (&three, &three)], &b), product);
    }
    assert_eq!([Integer::fib(10)?, Integer::factorial(5)?], [55, 120]);
    for (n, base, passes) in [(2047, 2, true), (2047, -2, true), (2047, -3, false), (-7, 2, false)]
    {
        assert_eq!(Integer::from(n).is_strong_probable_prime(&base.into()), Ok(passes));
    }
    Ok(())
}

#[test]
fn whole_logarithms_step_at_each_power() -> Result<(), Error> {
    let long = (Natural::ONE << 130u8) - 1u8;
    for base in [2, 3, 10, 32, 37, 1000, u64::MAX].map(Natural::from).into_iter().chain([long]) {
        for k in [1, 2, 3, 13, 38, 39, 81, 128, 200] {
            let power = base.pow(k)?;
            let around = [&power - 1u8, power.clone(), &power * &base - 1u8, &power * 3u8 / 2u8];
            assert_eq!(around.each_ref().map(|x| x.ilog(&base)), [k - 1, k, k, k], "{base}^{k}");
            assert_eq!(power.ilog10() + 1, power.digit_count(10)?);
            assert_eq!((power.ilog(&power + 1u8), power.ilog(&power)), (0, 1));
        }
    }
    Ok(())
}

#[test]
fn the_natural_logarithm_is_within_a_unit_in_the_last_place() -> Result<(), Error> {
    for x in pairs(26, 1500).map(|(a, _)| a.abs()).chain((2..500).map(Integer::from)) {
        let (ours, theirs) = (x.ln(), x.round_to_f64().ln());
        assert!(theirs == f64::INFINITY || ours.to_bits().abs_diff(theirs.to_bits()) <= 1, "{x}");
    }
    // These are the nearest doubles, from Python's `decimal` at 60 digits.
    for (base, exponent, expected) in [
        (10, 400, 921.0340371976183),
        (3, 1000, 1098.6122886681096),
        (7, 20001, 38920.148891255325),
        (2, 1000000, 693147.1805599453),
    ] {
        assert_eq!(Natural::from_const(base).pow(exponent)?.ln(), expected);
    }
    assert_eq!([Natural::ZERO.ln(), Natural::ONE.ln()], [f64::NEG_INFINITY, 0.0]);
    assert_eq!(Natural::from(2u8).ln(), std::f64::consts::LN_2);
    assert!(Integer::from(-1).ln().is_nan());
    Ok(())
}

#[test]
fn a_panic_names_its_cause() {
    fn message<T>(call: impl FnOnce() -> T + UnwindSafe) -> String {
        let panic = catch_unwind(call).err().unwrap();
        panic
            .downcast_ref::<String>()
            .cloned()
            .unwrap_or_else(|| panic.downcast_ref::<&str>().unwrap().to_string())
    }
    let (zero, minus_one) = (Integer::ZERO, -Integer::ONE);
    assert_eq!(message(|| zero.ilog2()), "only a number above 0 has a logarithm");
    assert_eq!(message(|| minus_one.ilog10()), "only a number above 0 has a logarithm");
    assert_eq!(message(|| Natural::ONE.ilog(-2)), "a logarithm needs a base of 2 or more");
    assert_eq!(message(|| minus_one.isqrt()), "a negative number has no even root");
    assert_eq!(message(|| zero.div_ceil(&zero)), "division by zero");
    assert_eq!(message(|| minus_one.rem_euclid(&zero)), "division by zero");
    assert_eq!(Natural::from(5u8).checked_pow(999_999_999_999_999), None);
}
