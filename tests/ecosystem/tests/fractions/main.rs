//! `Rational`, held against num-rational and against exact arithmetic.

#[path = "../../../common/operands.rs"]
mod operands;

mod arithmetic;
mod continued;
mod floats;
mod generic;
mod text;

use limbkit::{Integer, Natural, Rational};
use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use operands::{Rng, big};

fn parsed(text: &str) -> Rational {
    text.parse().unwrap()
}

fn whole(x: &Integer) -> BigInt {
    BigInt::from_biguint(
        if x.is_negative() { Sign::Minus } else { Sign::Plus },
        big(x.magnitude().limbs()),
    )
}

/// The same parts for the oracle, which does not reduce them.
fn oracle(x: &Rational) -> BigRational {
    BigRational::new_raw(whole(x.numer()), big(x.denom().limbs()).into())
}

/// Asserts that `x` has the very parts of `expected`, so that it is in lowest terms too.
#[track_caller]
fn assert_is(x: &Rational, expected: &BigRational, context: impl std::fmt::Debug) {
    assert_eq!(oracle(x).into_raw(), expected.clone().into_raw(), "{context:?}");
    assert!(!(x.is_zero() && x.is_negative()), "{context:?}");
}

/// A number above 0: small, a power of two, at the edge of a limb, or of up to `most` limbs.
fn part(rng: &mut Rng, most: usize) -> Natural {
    let x = match rng.below(10) {
        0 => Natural::from(rng.below(13)),
        1 => Natural::ONE << rng.below(64 * most + 1),
        2 => {
            (Natural::ONE << [32, 63, 64, 127, 128][rng.below(2 * most + 1).min(4)]) + rng.below(5)
                - 3u8
        }
        3 => Natural::from(rng.bits() >> rng.below(64)),
        _ => {
            let len = rng.size(1, most);
            Natural::from_limbs(&rng.limbs(len)).unwrap() >> (rng.below(2) * rng.below(64))
        }
    };
    x.max(Natural::ONE)
}

/// `num / den` with either sign on each part.
fn signed(rng: &mut Rng, num: Natural, den: Natural) -> Rational {
    let [num, den] = [num, den].map(|x| Integer::from_sign_magnitude(rng.below(2) == 1, x));
    Rational::new(num, den).unwrap()
}

/// Pairs of fractions, which are often related as the short cuts of arithmetic need them to be.
fn pairs(seed: u64, count: usize) -> impl Iterator<Item = (Rational, Rational)> {
    let mut rng = Rng::new(seed);
    (0..count).map(move |_| {
        let most = if rng.below(50) == 0 { 40 } else { [1, 1, 1, 2, 2, 3, 6][rng.below(7)] };
        let [a, b, c, d, g, h] = [(); 6].map(|()| part(&mut rng, most));
        let mut twos = || Natural::ONE << rng.below(70 * most);
        let (s, t, one) = (twos(), twos(), || Natural::ONE);
        let [a, b, c, d] = match rng.below(14) {
            0 => [a, b * &g, c, d * g],
            1 => [a * &g, b * &h, c * h, d * g],
            2 => [a * &g, b * &h, c * g, d * h],
            3 => [a, b.clone(), c, b],
            4 => [a, one(), c, one()],
            5 => [a, b, c, one()],
            6 => [a, s, c, t],
            7 => [a, b, c, t],
            8 => [a.clone(), b.clone(), a, b],
            // These two are nearly equal in magnitude.
            9 => [&a * &g + 1u8, &b * g, a, b],
            // The sum or the difference of these cancels much of the denominator.
            10 => [a.clone(), &b * &g, a + c * &g, b * g],
            11 if rng.below(3) == 0 => [a, b, Natural::ZERO, d],
            _ => [a, b, c, d],
        };
        let (x, y) = (signed(&mut rng, a, b), signed(&mut rng, c, d));
        if rng.below(2) == 0 { (x, y) } else { (y, x) }
    })
}

fn fractions(seed: u64, count: usize) -> impl Iterator<Item = Rational> {
    pairs(seed, count / 2).flat_map(<[_; 2]>::from)
}
