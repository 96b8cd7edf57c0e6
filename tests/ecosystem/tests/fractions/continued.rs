//! Continued fractions, and approximations held against a search.

use limbkit::{Error, Integer, Natural, Rational};
use num_rational::BigRational;

use super::{assert_is, fractions, oracle, pairs, parsed, whole};

fn terms(x: &Rational) -> Vec<Integer> {
    x.continued_fraction().collect::<Result<_, _>>().unwrap()
}

/// Every fraction from −2 to 2 whose denominator is at most `most`, with the simplest first.
fn simplest_first(most: i32) -> Vec<Rational> {
    let mut all: Vec<_> =
        (1..=most).flat_map(|d| (-2 * d..=2 * d).map(move |n| Rational::from(n) / d)).collect();
    all.sort_by_key(|x| (x.denom().clone(), x.numer().magnitude().clone(), !x.is_negative()));
    all.dedup();
    all
}

#[test]
fn terms_are_those_of_euclid_and_give_the_fraction_back() {
    for x in fractions(1, 200).filter(|x| x.denom().bit_len() < 300) {
        let (terms, mut rest) = (terms(&x), Some(oracle(&x)));
        for term in &terms {
            let a = rest.unwrap();
            assert_eq!(whole(term), a.floor().to_integer(), "{x}");
            rest = (!a.is_integer()).then(|| (&a - a.floor()).recip());
        }
        assert_eq!(rest, None, "{x}");
        assert_eq!(Rational::from_continued_fraction(&terms).as_ref(), Ok(&x));

        assert_eq!(x.convergents().count(), terms.len());
        for (k, convergent) in x.convergents().enumerate().take(6) {
            let prefix = terms[..=k].iter().rev().map(|term| BigRational::from(whole(term)));
            assert_is(
                &convergent.unwrap(),
                &prefix.reduce(|tail, term| term + tail.recip()).unwrap(),
                &x,
            );
        }
    }
}

#[test]
fn terms_may_have_any_sign() {
    let value =
        |terms: &[i32]| Rational::from_continued_fraction(terms.iter().map(|&t| Integer::from(t)));
    assert_eq!(value(&[1, -3, 2]), Ok(parsed("3/5")));
    assert_eq!(value(&[0, -2]), Ok(parsed("-1/2")));
    assert_eq!(value(&[1, -1]), Ok(Rational::ZERO));
    assert_eq!(value(&[2, 0, 3]), Ok(parsed("5")));
    assert_eq!([value(&[]), value(&[1, 0])], [const { Err(Error::DivideByZero) }; 2]);
}

#[test]
fn the_simplest_fraction_is_the_first_that_a_search_finds() {
    let all = simplest_first(7);
    for (a, b) in all.iter().flat_map(|a| all.iter().map(move |b| (a, b))) {
        let expected = all.iter().find(|x| (a.min(b)..=a.max(b)).contains(x));
        assert_eq!(a.simplest_between(b).as_ref().ok(), expected, "{a} {b}");
        assert_eq!(
            ((a + b) / 2u8).simplest_within(&((a - b) / 2u8)).as_ref().ok(),
            expected,
            "{a} {b}"
        );
    }
}

#[test]
fn the_nearest_fraction_is_the_one_that_a_search_finds() {
    let all = simplest_first(12);
    for most in 1..=8u8 {
        for x in &all {
            let candidates = all.iter().take_while(|y| *y.denom() <= most);
            let expected = candidates.min_by_key(|&y| ((x - y).abs(), y.denom(), y));
            assert_eq!(x.limit_denominator(&most.into()).as_ref().ok(), expected, "{x} {most}");
        }
    }
    assert_eq!(Rational::ONE.limit_denominator(&Natural::ZERO), Err(Error::DivideByZero));
}

/// Any other fraction whose denominator is at most q lies at least 1/q² away from p/q.
#[test]
fn a_long_fraction_is_found_again_from_one_near_it() {
    for (x, y) in pairs(2, 200) {
        let gap = Rational::ONE / (x.denom() * x.denom() * 3u8);
        let near = &x + &gap * y.fract().unwrap();
        assert_eq!(near.limit_denominator(x.denom()).as_ref(), Ok(&x));
        assert_eq!(near.simplest_within(&gap).as_ref(), Ok(&x));
    }
}
