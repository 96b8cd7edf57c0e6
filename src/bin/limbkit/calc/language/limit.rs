//! The limit on the digits of a result, and lower bounds that apply it before the work is done.

use std::f64::consts::{LOG10_2, LOG10_E};

use limbkit::{Integer, Natural, mpn};

use super::arithmetic::Refusal;
use super::literal::Literal;
use super::operator::{Operator, Theory};
use super::value::Value;
use super::{bitwise, theory};

/// A factor that keeps a bound below the truth, whichever way it was rounded.
const SLACK: f64 = 1.0 - 1e-12;

/// The decimal digits that each step adds to a Fibonacci number, rounded down.
const LOG10_GOLDEN_RATIO: f64 = 0.208_987_640_249;

/// What is known of a number without computing it.
#[derive(Clone, Copy)]
pub struct Bound {
    /// The magnitude is at least 10 to this power.
    log10: f64,
    may_be_negative: bool,
}

impl Bound {
    const UNKNOWN: Self = Self { log10: f64::NEG_INFINITY, may_be_negative: true };

    pub fn of(x: &Value) -> Self {
        let whole =
            |x: &Integer| Self { may_be_negative: x.is_negative(), ..Self::natural(x.magnitude()) };
        x.whole().map_or(Self::UNKNOWN, whole)
    }

    fn natural(x: &Natural) -> Self {
        let log10 = match *x.limbs() {
            [] => f64::NEG_INFINITY,
            // With no slack here, the first power of ten past the limit is refused at once too.
            [x] if x == 10u64.pow(x.ilog10()) => x.ilog10().into(),
            [x] => (x as f64).log10() * SLACK,
            [ref rest @ .., low, high] => {
                let top = (u128::from(high) << 64 | u128::from(low)) as f64;
                (top.log10() + 64.0 * LOG10_2 * rest.len() as f64) * SLACK
            }
        };
        Self { log10, may_be_negative: false }
    }

    /// A bound on the number times base^k.
    fn scaled(self, k: f64, base: u32) -> Self {
        Self { log10: self.log10 + k * Self::natural(&base.into()).log10, ..self }
    }

    /// The least that the number can be, unless it may be negative.
    fn least(self) -> Option<f64> {
        (!self.may_be_negative).then(|| (10f64.powf(self.log10) * SLACK).ceil().min(1e100))
    }

    /// A bound on the result of an operator. Only its first and last operands count.
    pub fn after(operator: Operator, operands: &[Self], base: u32) -> Self {
        let (a, b) = (operands[0], operands[operands.len() - 1]);
        let natural = |log10| Self { log10, may_be_negative: false };
        match (operator, b.least()) {
            (Operator::Negate, _) => Self { may_be_negative: true, ..a },
            (Operator::Abs, _) => natural(a.log10),
            (Operator::Mul | Operator::Karatsuba, _) => Self {
                log10: a.log10 + b.log10,
                may_be_negative: a.may_be_negative || b.may_be_negative,
            },
            (Operator::Add, Some(_)) if !a.may_be_negative => natural(a.log10.max(b.log10)),
            (Operator::Pow, Some(e)) if a.log10 >= 0.0 => Self { log10: a.log10 * e, ..a },
            (Operator::Shl, Some(k)) => a.scaled(k, 2),
            (Operator::Shift, Some(k)) => a.scaled(k, base),
            (Operator::Factorial, Some(n)) => natural((n * (n.log10() - LOG10_E)).max(0.0)),
            (Operator::Fib, Some(n)) if n >= 2.0 => natural((n - 2.0) * LOG10_GOLDEN_RATIO),
            (Operator::Pi, Some(n)) => natural(n),
            (Operator::Theory(operator), Some(n)) if n >= 41.0 => match operator {
                Theory::Lucas => natural((n - 1.0) * LOG10_GOLDEN_RATIO),
                Theory::DoubleFactorial => natural(n * (n.log10() - LOG10_E) / 2.0),
                // This bound on the logarithm of a primorial is Rosser and Schoenfeld's.
                Theory::Primorial => natural(n * (1.0 - 1.0 / n.ln()) * LOG10_E),
                _ => Self::UNKNOWN,
            },
            _ => Self::UNKNOWN,
        }
    }

    /// A bound for the operators whose result may shrink as an operand grows. Bounds on the operands
    /// say nothing about such a result, so this takes their values. For a fraction, it bounds the
    /// larger of the numerator and the denominator.
    pub fn from_values(operator: Operator, a: &Value, b: &Value) -> Result<Self, Refusal> {
        let log2 = match (operator, a.whole(), b.whole()) {
            (Operator::Pow, _, Some(e)) => {
                let larger = Self::natural(a.numer().magnitude().max(a.denom()));
                return Ok(Self::after(operator, &[larger, Self::natural(e.magnitude())], 2));
            }
            (Operator::Bitwise(operator), Some(a), Some(b)) => bitwise::least_log2(operator, a, b),
            (Operator::Theory(operator), Some(a), Some(b)) => {
                Some(theory::whole_limbs(operator, a, b)? as u64 * 64).filter(|&bits| bits > 0)
            }
            _ => None,
        };
        let log10 = log2.map_or(f64::NEG_INFINITY, |log2| log2 as f64 * LOG10_2 * SLACK);
        Ok(Self { log10, ..Self::UNKNOWN })
    }
}

/// The most decimal digits that a number may have.
#[derive(Clone, Copy)]
pub struct Limit(pub u64);

impl Limit {
    /// Refuses a number that its bound shows to be too long.
    pub fn admit(self, bound: Bound) -> Result<Bound, Refusal> {
        if bound.log10 < self.0 as f64 { Ok(bound) } else { Err(self.refusal()) }
    }

    /// Whether every number of this many bits is short enough.
    pub fn surely_admits_bits(self, bits: u64) -> bool {
        bits as f64 * LOG10_2 < self.0 as f64 * SLACK
    }

    /// Refuses digits that are sure to spell too long a number.
    pub fn admit_digits(self, digits: &str, base: u32) -> Result<Bound, Refusal> {
        let places = digits.trim_start_matches('0').len() as f64 - 1.0;
        self.admit(Bound::natural(&Natural::ONE).scaled(places, base))
    }

    /// Refuses a literal whose scale is sure to make it too long. `digits` is the value of its digits.
    pub fn admit_scale(self, digits: &Value, literal: Literal) -> Result<Bound, Refusal> {
        let (k, base) = (literal.scale.unsigned_abs() as f64, literal.base);
        if literal.scale >= 0 {
            return self.admit(Bound::of(digits).scaled(k, base));
        }
        self.admit(Bound::natural(&Natural::ONE).scaled(k, base)).map(|_| Bound::UNKNOWN)
    }

    /// Refuses a number if it has too many digits, by an exact count. A fraction may have that many
    /// in each part.
    pub fn check(self, x: Value) -> Result<Value, Refusal> {
        for limbs in x.parts().map(Natural::limbs) {
            if 20 * limbs.len() as u64 > self.0 && mpn::digit_count(limbs, 10)? > self.0 {
                return Err(self.refusal());
            }
        }
        Ok(x)
    }

    fn refusal(self) -> Refusal {
        Refusal(format!("too large: the limit is {} digits, which --max-digits raises", self.0))
    }
}

#[cfg(test)]
mod tests {
    use std::borrow::Cow;

    use limbkit::Rational;

    use super::super::arithmetic::Arithmetic;
    use super::*;

    #[test]
    fn a_bound_never_claims_more_than_is_true() {
        let values =
            [0, 1, -1, 2, 3, -3, 9, 10, -10, 99, 100, 1000, 10i128.pow(15) - 1, 10i128.pow(30) - 1];
        let fractions = [(1, 2), (-7, 2), (1000, 999), (1, 1000)]
            .map(|(n, d)| Value::from(Rational::new(n.into(), d.into()).unwrap()));
        let values = [&values.map(|x| Value::Whole(x.into()))[..], &fractions].concat();
        for operator in Operator::all() {
            for (a, b) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
                let operands = &[a, b, b][..operator.arity()];
                let bounds: Vec<_> = operands.iter().map(|x| Bound::of(x)).collect();
                let Ok(bound) = Limit(50_000).admit(Bound::after(operator, &bounds, 10)) else {
                    continue;
                };
                let values: Vec<_> = operands.iter().copied().map(Cow::Borrowed).collect();
                let Ok(exact) =
                    Bound::from_values(operator, a, b).and_then(|b| Limit(50_000).admit(b))
                else {
                    continue;
                };
                let arithmetic = Arithmetic { base: 10, algorithm: None, fractions: true };
                let Ok(r) = arithmetic.apply(operator, Cow::Borrowed(a), &values[1..]) else {
                    continue;
                };

                let digits =
                    |x: &Natural| if x.is_zero() { 0.0 } else { x.digit_count(10).unwrap() as f64 };
                let (above, below) = (digits(r.numer().magnitude()), digits(r.denom()));
                let is_true = bound.log10 < above - below + 1.0
                    && exact.log10 < above.max(below)
                    && (bound.may_be_negative || !r.numer().is_negative());
                assert!(is_true, "{operator:?} of {operands:?}");
            }
        }
    }
}
