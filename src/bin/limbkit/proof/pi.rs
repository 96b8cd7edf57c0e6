//! Checks digits of π against Bellard's formula, which gives bits of π without those before them:
//!
//!   π = 2^−6·Σ (−1)^k·2^(−10k)·(−32/(4k+1) − 1/(4k+3) + 256/(10k+1) − 64/(10k+3) − 4/(10k+5)
//!       − 4/(10k+7) + 1/(10k+9)).
//!
//! It takes only machine words, and so shares nothing with the library's series. The claim is turned from
//! decimal places to binary ones, after which its last bits depend on every digit.

use std::f64::consts::LOG2_10;

use limbkit::{Error, Natural};

use super::{divided, power, scaled};
use crate::progress;

/// The slope and the offset of each denominator, and its numerator.
const FRACTIONS: [(u64, u64, i128); 7] =
    [(4, 1, -32), (4, 3, -1), (10, 1, 256), (10, 3, -64), (10, 5, -4), (10, 7, -4), (10, 9, 1)];

/// The last digit's unit is about 2 to this power in the 128 bits that are compared. A wrong claim passes
/// once in 2^39, and the error of the formula's sum is far smaller than that unit.
const UNIT_BITS: u64 = 88;

/// r is the whole part of π·10^places.
pub fn digits_of_pi(places: u64, r: &Natural) -> Result<bool, Error> {
    let ten = Natural::from(10u8).pow(places)?;
    if !power(&[10], places, ten.limbs()) {
        return Ok(false);
    }
    // The first bits show an error in the 3 itself, which the last ones do not.
    for bits in [UNIT_BITS, UNIT_BITS + (places as f64 * LOG2_10) as u64] {
        let [low, unit] = [r, &Natural::ONE].map(|x| in_binary(x, bits, &ten));
        let Some((low, unit)) = low?.zip(unit?) else { return Ok(false) };
        let (pi, error) = bellard(bits);
        if pi.wrapping_sub(low).wrapping_add(error) > unit + 2 * error + 2 {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The whole part of x·2^bits/divisor modulo 2^128, if it proves right.
fn in_binary(x: &Natural, bits: u64, divisor: &Natural) -> Result<Option<u128>, Error> {
    let shifted = x.try_shl(bits)?;
    let division = divided(shifted.limbs(), divisor.limbs())?;
    let low = |q: Natural| q.limbs().iter().take(2).rfold(0, |all, &x| all << 64 | u128::from(x));
    Ok(division.filter(|_| scaled(x.limbs(), 2, bits, shifted.limbs())).map(|(q, _)| low(q)))
}

/// π·2^bits modulo 2^128, and a bound on its error.
///
/// The numerators' magnitudes add up to 362, which bounds what rounding loses in one term, and all the
/// terms that are left out.
fn bellard(bits: u64) -> (u128, u128) {
    let terms = (bits - 6) / 10 + 1;
    let sum = (0..terms).take_while(|_| progress::check().is_ok()).fold(0u128, |sum, k| {
        let moduli = FRACTIONS.map(|(slope, offset, _)| slope * k + offset);
        let parts = quotients(bits - 6 - 10 * k, moduli).into_iter().zip(FRACTIONS);
        let parts =
            parts.map(|(quotient, (.., numerator))| quotient.wrapping_mul(numerator as u128));
        parts.fold(sum, if k % 2 == 0 { u128::wrapping_add } else { u128::wrapping_sub })
    });
    (sum, 362 * u128::from(terms + 1))
}

/// The whole part of 2^exponent/m modulo 2^128, for each odd m below 2^60.
///
/// It is (2^exponent − ρ)/m, for the remainder ρ, and that division is exact. The powers are Montgomery's,
/// and go step by step together so that none waits for its own products.
fn quotients<const N: usize>(exponent: u64, moduli: [u64; N]) -> [u128; N] {
    let inverses = moduli.map(|m| {
        let step = |x: u64, _| x.wrapping_mul(2u64.wrapping_sub(m.wrapping_mul(x)));
        (0..5).fold(m, step)
    });
    // For any t below 2^64·m, this is t/2^64 modulo m, from 1 to 2m.
    let reduce = |i: usize, t: u128| {
        let multiple = u128::from((t as u64).wrapping_mul(inverses[i])) * u128::from(moduli[i]);
        (t >> 64) as u64 + moduli[i] - (multiple >> 64) as u64
    };
    let mut powers = moduli.map(|m| m.wrapping_neg() % m);
    for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
        for (i, x) in powers.iter_mut().enumerate() {
            *x = reduce(i, u128::from(*x) * u128::from(*x << (exponent >> bit & 1)));
        }
    }
    std::array::from_fn(|i| {
        let (m, inverse) = (u128::from(moduli[i]), u128::from(inverses[i]));
        let inverse = inverse.wrapping_mul(2u128.wrapping_sub(m.wrapping_mul(inverse)));
        let remainder = reduce(i, powers[i].into()) % moduli[i];
        let power = 1u128.unbounded_shl(exponent.min(128) as u32);
        power.wrapping_sub(remainder.into()).wrapping_mul(inverse)
    })
}

#[test]
fn one_wrong_digit_is_found_at_any_place() {
    for places in [0, 1, 12, 38, 761, 767] {
        let pi = Natural::pi(places).unwrap();
        assert_eq!(digits_of_pi(places, &pi), Ok(true), "{places} places");
        for place in (0..places).step_by(19).chain([places]) {
            let unit = Natural::from(10u8).pow(place).unwrap();
            for claim in [&pi + &unit, &pi - &unit] {
                assert_eq!(digits_of_pi(places, &claim), Ok(false), "{place} of {places} places");
            }
        }
    }
}
