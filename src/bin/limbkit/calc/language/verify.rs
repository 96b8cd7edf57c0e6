//! Checks that a step gave the right result. This file checks the signs, and [`proof`] the magnitudes.

use std::borrow::Cow;
use std::cmp::Ordering;

use limbkit::{Error, Integer, Limb, Natural};

use super::arithmetic::{Arithmetic, count, exponent};
use super::operator::Operator;
use super::value::Value;
use super::{bitwise, fraction, theory};
use crate::proof::{self, Witness};

pub fn holds(
    arithmetic: Arithmetic,
    operator: Operator,
    operands: &[Cow<Value>],
    r: &Value,
) -> Result<bool, Error> {
    let (a, b) = (&operands[0], &operands[operands.len().min(2) - 1]);
    if arithmetic.is_fractional(operator, a, &operands[1..]) {
        return fraction::holds(operator, a, b, r);
    }
    let Some(r) = r.whole() else { return Ok(false) };
    let (a, b, base) = (a.numer(), b.numer(), arithmetic.base);
    let (x, y, z) = (limbs(a), limbs(b), limbs(r));
    let k = count(b.magnitude());
    let signed = |negative: bool| r.is_negative() == (negative && !r.is_zero());
    let natural = !r.is_negative();
    let is = |value: u64| natural && proof::order(z, &[value]).is_eq();
    let signs_differ = a.is_negative() != b.is_negative();

    Ok(match operator {
        Operator::Add => is_sum(a, b, r),
        Operator::Sub => is_sum(r, b, a),
        Operator::Negate => signed(!a.is_negative()) && x == z,
        Operator::Abs => natural && x == z,
        Operator::Mul | Operator::Karatsuba => signed(signs_differ) && proof::product(x, y, z),
        Operator::Div => {
            signed(signs_differ) && proof::divided(x, y)?.is_some_and(|(q, _)| q.limbs() == z)
        }
        Operator::Rem => signed(a.is_negative()) && proof::remainder(x, y, z)?,
        Operator::Pow => {
            let e = exponent(b.magnitude());
            signed(a.is_negative() && e % 2 == 1) && proof::power(x, e, z)
        }
        Operator::Shl => signed(a.is_negative()) && proof::scaled(x, 2, k, z),
        // A right shift rounds down, so a negative number's magnitude rounds up.
        Operator::Shr => split(x, 2, k)?.is_some_and(|(high, low)| {
            let up = Limb::from(a.is_negative() && !low.is_zero());
            signed(a.is_negative()) && proof::sum(high.limbs(), &[up], z)
        }),
        Operator::Compare(relation) => is(relation.holds(order(a, b)).into()),
        Operator::Factorial => natural && proof::factorial(k, z),
        Operator::Fib => natural && proof::fibonacci(k, z),
        Operator::Pi => natural && proof::digits_of_pi(k, r.magnitude())?,
        Operator::Sqrt => natural && proof::square_root(x, z, a.magnitude().sqrt_rem()?.1.limbs())?,
        Operator::Root => signed(a.is_negative()) && proof::root(x, k, r.magnitude())?,
        Operator::Len => natural && has_digits(x, base, count(r.magnitude()))?,
        Operator::Bits => is(proof::bit_len(x)),
        Operator::Popcount => is(proof::popcount(x)),
        Operator::Gcd => natural && proof::gcd(x, y, z)?,
        Operator::Powm => natural && is_modular_power(a, b, limbs(operands[2].numer()), z)?,
        Operator::Numerator | Operator::Round(_) => r == a,
        Operator::Denominator => is(1),
        Operator::Bitwise(operator) => bitwise::holds(operator, a, b, r),
        Operator::Theory(operator) => theory::holds(operator, a, b, r)?,
        Operator::Shift if !b.is_negative() => {
            signed(a.is_negative()) && proof::scaled(x, base, k, z)
        }
        Operator::Low | Operator::High | Operator::Shift => {
            split(x, base, k)?.is_some_and(|(high, low)| {
                signed(a.is_negative())
                    && z == if operator == Operator::Low { low } else { high }.limbs()
            })
        }
    })
}

fn limbs(x: &Integer) -> &[Limb] {
    x.magnitude().limbs()
}

pub fn order(a: &Integer, b: &Integer) -> Ordering {
    let magnitudes = proof::order(limbs(a), limbs(b));
    let same_sign = if a.is_negative() { magnitudes.reverse() } else { magnitudes };
    b.is_negative().cmp(&a.is_negative()).then(same_sign)
}

fn is_sum(a: &Integer, b: &Integer, r: &Integer) -> bool {
    proof::signed_sum([a, b].map(|term| (term.is_negative(), Witness::of(limbs(term)))), r)
}

/// The quotient and the remainder of `x` by base^k, if they prove right.
fn split(x: &[Limb], base: u32, k: u64) -> Result<Option<(Natural, Natural)>, Error> {
    // Any power above `x` gives the same two.
    let k = k.min(proof::bit_len(x) / u64::from(base.ilog2()) + 1);
    let power = Natural::from(base).pow(k)?;
    if proof::power(&[base.into()], k, power.limbs()) {
        proof::divided(x, power.limbs())
    } else {
        Ok(None)
    }
}

fn has_digits(x: &[Limb], base: u32, len: u64) -> Result<bool, Error> {
    let Some(places) = len.checked_sub(1) else { return Ok(false) };
    let leading = split(x, base, places)?.map(|(high, _)| count(&high));
    Ok(leading.is_some_and(|digit| digit < u64::from(base) && (digit > 0 || len == 1)))
}

fn is_modular_power(a: &Integer, e: &Integer, m: &[Limb], r: &[Limb]) -> Result<bool, Error> {
    if proof::order(r, m).is_ge() {
        return Ok(false);
    }
    let modulus = Natural::from_limbs(m)?;
    let power = a.magnitude().powm(e.magnitude(), &modulus)?;
    if !proof::modular_power(limbs(a), limbs(e), m, power.limbs())? {
        return Ok(false);
    }
    // Up to its sign, `r` is that power or its inverse.
    let (left, right) = if e.is_negative() {
        (proof::product_modulo(r, power.limbs(), m)?, Natural::from(u8::from(m != [1])))
    } else {
        (Some(Natural::from_limbs(r)?), power)
    };
    let is_negated = a.is_negative() && e.bit(0) && !right.is_zero();
    Ok(left.is_some_and(|left| {
        if is_negated { proof::sum(left.limbs(), right.limbs(), m) } else { left == right }
    }))
}

#[cfg(test)]
mod tests {
    use limbkit::Rational;

    use super::super::operator::Bitwise;
    use super::*;

    fn fraction(numerator: i32, denominator: i32) -> Rational {
        Rational::new(numerator.into(), denominator.into()).unwrap()
    }

    /// Checks the operator on each pair of operands that it accepts, and returns how many those are.
    fn accepted(operator: Operator, fractions: bool, firsts: &[Value], seconds: &[Value]) -> usize {
        let arithmetic = Arithmetic { base: 7, algorithm: None, fractions };
        let seconds = if operator.arity() == 1 { &seconds[..1] } else { seconds };
        let (modulus, mut tested) = (Value::Whole(91.into()), 0);
        for (a, b) in firsts.iter().flat_map(|a| seconds.iter().map(move |b| (a, b))) {
            let operands = &[a, b, &modulus].map(Cow::Borrowed)[..operator.arity()];
            let Ok(r) = arithmetic.apply(operator, Cow::Borrowed(a), &operands[1..]) else {
                continue;
            };
            let x = r.to_rational().unwrap().into_owned();
            for claim in [&x + 1, &x - 1, -&x, &x + 91, &x / 2, x].map(Value::from) {
                let verdict = holds(arithmetic, operator, operands, &claim);
                assert_eq!(verdict, Ok(claim == r), "{operator:?} of {operands:?} as {claim:?}");
            }
            tested += 1;
        }
        tested
    }

    #[test]
    fn each_operator_is_accepted_and_a_near_miss_is_not() {
        let long = Integer::from(7).pow(6000).unwrap();
        let short = [0, 1, -1, 2, -2, 3, -3, 13, 100, -101].map(|x| Value::Whole(x.into()));
        let all = [&short[..], &[-&long, long].map(Value::Whole)].concat();
        for operator in Operator::all() {
            use Operator::{Pow, Powm, Shift, Shl};
            let (firsts, seconds) = match operator {
                Operator::Theory(_) => (&short[..], &short[..]),
                Operator::Bitwise(Bitwise::SetBit | Bitwise::ClearBit | Bitwise::FlipBit)
                | Pow
                | Shl
                | Shift
                | Powm => (&all[..], &short[..]),
                _ => (&all[..], &all[..]),
            };
            assert!(accepted(operator, false, firsts, seconds) >= 3, "{operator:?}");
        }
    }

    #[test]
    fn so_it_is_with_fractions() {
        let pairs = [(0, 1), (1, 1), (-3, 1), (4, 1), (1, 2), (-1, 2), (5, 2), (-22, 7), (5, 3)];
        let values = pairs.map(|(n, d)| Value::from(fraction(n, d)));
        for operator in Operator::all() {
            assert!(accepted(operator, true, &values, &values) >= 1, "{operator:?}");
        }
    }

    #[test]
    fn only_the_least_root_modulo_a_prime_power_is_accepted() {
        for m in [2u32, 4, 8, 16, 64, 128, 3, 9, 81, 125] {
            for r in 0..m {
                let a = r * r % m;
                let is_least = (0..r).all(|s| s * s % m != a);
                let verdict = proof::theory::modular_root(&a.into(), &m.into(), &r.into());
                assert_eq!(verdict, Ok(is_least), "{r} modulo {m}");
            }
        }
    }
}
