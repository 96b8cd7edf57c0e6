//! Operators, order, sums and rounding.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Rem, RemAssign, Sub, SubAssign};

use limbkit::{Error, Integer, Natural, Rational};
use num_rational::BigRational;
use num_traits::Signed;

use super::{Rng, assert_is, fractions, oracle, pairs, parsed, part, whole};

/// The results of an operator with each operand owned or borrowed.
macro_rules! forms {
    ($x:ident $op:ident $y:ident) => {
        [$x.$op($y), $x.clone().$op($y), $x.$op($y.to_owned()), $x.clone().$op($y.to_owned())]
    };
}

/// Checks one operator on a fraction `x` and an operand `y`, whose values are `a` and `b`.
macro_rules! check {
    ($x:ident $a:ident, $y:ident $b:ident, $op:ident $assign:ident) => {{
        let (mut first, mut second, expected) = ($x.clone(), $x.clone(), $a.$op($b));
        first.$assign($y);
        second.$assign($y.to_owned());
        for z in forms!($x $op $y).iter().chain([&first, &second]) {
            assert_is(z, &expected, ($x, stringify!($op), $y));
        }
    }};
}

macro_rules! check_all {
    ($x:ident $a:ident, $y:ident $b:ident) => {
        check!($x $a, $y $b, add add_assign);
        check!($x $a, $y $b, sub sub_assign);
        check!($x $a, $y $b, mul mul_assign);
        if $b.numer().bits() > 0 {
            check!($x $a, $y $b, div div_assign);
            check!($x $a, $y $b, rem rem_assign);
        }
    };
}

/// Checks every operator with the whole number `y` on either side of `x`.
macro_rules! check_whole {
    ($x:ident, $y:expr) => {{
        let (y, a) = (&$y, &oracle($x));
        let b = &BigRational::from(whole(&Integer::from(y.to_owned())));
        check_all!($x a, y b);
        check_whole!(y b, $x a: add sub mul);
        if !$x.is_zero() {
            check_whole!(y b, $x a: div rem);
        }
    }};
    ($y:ident $b:ident, $x:ident $a:ident: $($op:ident)*) => {$(
        let expected = $b.$op($a);
        for z in [$y.$op($x), $y.to_owned().$op($x), $y.$op($x.clone()), $y.to_owned().$op($x.clone())] {
            assert_is(&z, &expected, ($y, stringify!($op), $x));
        }
    )*};
}

#[test]
fn a_new_fraction_is_in_lowest_terms() {
    let mut rng = Rng::new(1);
    for i in 0..2000 {
        let [a, b, g] = [(); 3].map(|()| part(&mut rng, 1 + i % 3));
        let num = if i % 50 == 0 { Natural::ZERO } else { a * &g };
        let [num, den] = [num, b * g].map(|x| Integer::from_sign_magnitude(rng.below(2) == 1, x));
        let expected = BigRational::new(whole(&num), whole(&den));
        assert_is(&Rational::new(num.clone(), den.clone()).unwrap(), &expected, (num, den));
    }
}

#[test]
fn operators_agree_in_every_form() {
    for (x, y) in pairs(2, 3000) {
        let (x, y, a, b) = (&x, &y, &oracle(&x), &oracle(&y));
        check_all!(x a, y b);
        // One reference on both sides may take a way of its own.
        assert_is(&(x * x), &a.pow(2), x);
        assert_is(&(x + x), &(a + a), x);
        assert_is(&x.sub(x), &BigRational::default(), x);
        assert_eq!(x.try_div(x).ok(), (!x.is_zero()).then_some(Rational::ONE));
    }
}

#[test]
fn whole_numbers_stand_on_either_side() {
    for (x, y) in pairs(3, 400) {
        let (x, low) = (&x, y.denom().limbs()[0]);
        check_whole!(x, y.numer().clone());
        check_whole!(x, y.numer().magnitude().clone());
        check_whole!(x, y.denom().clone());
        check_whole!(x, low);
        check_whole!(x, low as i32);
        check_whole!(x, i128::try_from(y.numer()).unwrap_or(i128::MIN));
    }
}

/// Each result is the next operand, so it works in storage that earlier steps have left behind.
#[test]
fn a_chain_of_operators_in_place_agrees() {
    let (mut x, mut a, mut rng) = (Rational::ONE, oracle(&Rational::ONE), Rng::new(4));
    for y in fractions(4, 2000).filter(|y| !y.is_zero()) {
        let (b, step) = (oracle(&y), rng.below(6));
        match step {
            _ if x.denom().bit_len() + x.numer().magnitude().bit_len() > 1000 => {
                x.clone_from(&y);
                a = b;
            }
            0 => (x, a) = (x + &y, a + b),
            1 => (x, a) = (&y - x, b - a),
            2 => (x, a) = (x * &y, a * b),
            3 => (x, a) = (x / &y, a / b),
            4 => (x, a) = (-x - &y, -a - b),
            _ => (x, a) = (y.recip().unwrap() + x.abs(), b.recip() + a.abs()),
        }
        assert_is(&x, &a, (step, y));
    }
}

#[test]
fn a_zero_divisor_is_an_error_and_changes_nothing() {
    for x in fractions(5, 40) {
        let (mut y, zero) = (x.clone(), &Rational::ZERO);
        let built = Rational::new(x.numer().clone(), Integer::ZERO);
        for result in [built, x.try_div(zero), x.try_rem(zero), zero.recip(), zero.pow(-1)] {
            assert_eq!(result, Err(Error::DivideByZero));
        }
        assert_eq!([y.try_div_assign(zero), y.try_rem_assign(zero)], [Err(Error::DivideByZero); 2]);
        assert_eq!(y, x);
    }
}

#[test]
#[should_panic = "division by zero"]
fn an_operator_panics_on_a_zero_divisor() {
    _ = Rational::ONE / Integer::ZERO;
}

#[test]
fn order_equality_and_hash_agree() {
    let hash = |x: &Rational| BuildHasherDefault::<DefaultHasher>::new().hash_one(x);
    for (x, y) in pairs(6, 4000) {
        let (a, b) = (oracle(&x), oracle(&y));
        assert_eq!(
            (x.cmp(&y), x == y, hash(&x) == hash(&y)),
            (a.cmp(&b), a == b, a == b),
            "{x} {y}"
        );
        assert_eq!(x.cmp(&-&y), a.cmp(&-b), "{x} {y}");
        let same = &x + &y - y;
        assert_eq!((&same, hash(&same)), (&x, hash(&x)));
    }
}

#[test]
fn signs_reciprocals_and_powers_agree() {
    for (x, exponent) in fractions(7, 600).zip((-4..=5).cycle()) {
        let a = oracle(&x);
        assert_eq!((x.is_positive(), x.is_negative()), (a.is_positive(), a.is_negative()));
        assert_is(&x.signum(), &a.signum(), &x);
        assert_is(&x.clone().abs(), &a.abs(), &x);
        assert_is(&-&x, &-&a, &x);
        if !x.is_zero() {
            assert_is(&x.recip().unwrap(), &a.recip(), &x);
            assert_is(&x.pow(exponent.into()).unwrap(), &a.pow(exponent), (&x, exponent));
        }
    }
    assert_eq!(Rational::ZERO.pow(0), Ok(Rational::ONE));
    assert_eq!(parsed("-1").pow(i64::MIN), Ok(Rational::ONE));
    for (x, exponent) in [("1/3", i64::MAX), ("3", i64::MIN), ("2/3", 1 << 60)] {
        assert_eq!(parsed(x).pow(exponent), Err(Error::TooLarge));
    }
}

#[test]
fn sums_and_products_agree() {
    assert_eq!((-3..=10).sum::<Rational>(), 49);
    assert_eq!((1..=5).map(limbkit::Integer::from).product::<Rational>(), 120);
    for len in (0..10).chain([17, 33]) {
        let short = |x: &Rational| !x.is_zero() && x.denom().bit_len() < 400;
        let terms: Vec<_> = fractions(len as u64, 4 * len).filter(short).take(len).collect();
        let (sum, product) = (terms.iter().map(oracle).sum(), terms.iter().map(oracle).product());
        for x in [terms.iter().sum(), terms.clone().into_iter().sum()] {
            assert_is(&x, &sum, len);
        }
        for x in [terms.iter().product(), terms.clone().into_iter().product()] {
            assert_is(&x, &product, len);
        }
        assert_eq!(
            Rational::try_product(terms.into_iter().chain([Rational::ZERO])),
            Ok(Rational::ZERO)
        );
    }
    let harmonic = || (1..=400).map(|k| Rational::ONE / k);
    assert_is(&harmonic().sum(), &harmonic().map(|x| oracle(&x)).sum(), "harmonic");
    assert_eq!(
        (1..=2000).map(|k| Rational::from(k) / (k + 1)).product::<Rational>(),
        parsed("1/2001")
    );
}

#[test]
fn each_way_of_rounding_agrees() {
    let halves = fractions(8, 200).map(|x| Rational::from(x.numer()) / 2u8);
    for x in fractions(9, 1000).chain(halves) {
        let a = oracle(&x);
        let is_tie = *x.denom() == 2;
        let even =
            if is_tie { (&a / whole(&2.into())).round() * whole(&2.into()) } else { a.round() };
        let ours = [x.floor(), x.ceil(), x.trunc(), x.round(), x.round_ties_even()];
        for (ours, theirs) in
            ours.into_iter().zip([a.floor(), a.ceil(), a.trunc(), a.round(), even])
        {
            assert_is(&ours.unwrap().into(), &theirs, &x);
        }
        assert_is(&x.fract().unwrap(), &a.fract(), &x);
    }
}

#[test]
fn only_a_whole_fraction_converts_to_a_whole_type() {
    let (half, minus_five) = (parsed("1/2"), parsed("-10/2"));
    assert_eq!(Integer::try_from(&minus_five), Ok((-5).into()));
    assert_eq!(i8::try_from(&minus_five), Ok(-5));
    assert_eq!(Natural::try_from(minus_five.clone()), Err(Error::Negative));
    assert_eq!(u8::try_from(minus_five), Err(Error::OutOfRange));
    assert_eq!(Integer::try_from(&half), Err(Error::NotInteger));
    assert_eq!(Natural::try_from(half.clone()), Err(Error::NotInteger));
    assert_eq!(i64::try_from(half), Err(Error::NotInteger));
}
