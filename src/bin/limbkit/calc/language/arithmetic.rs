//! What each operator computes.

use std::borrow::Cow;
use std::collections::TryReserveError;

use limbkit::{Algorithm, Error, Integer, Natural, mpn};

use super::operator::Operator;
use super::value::{Value, owned};
use super::{bitwise, fraction, theory};

/// Why a step has no result.
pub struct Refusal(pub String);

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self(error.to_string())
    }
}

impl From<TryReserveError> for Refusal {
    fn from(_: TryReserveError) -> Self {
        Error::NoMemory.into()
    }
}

/// What a result depends on, besides its operands.
#[derive(Clone, Copy)]
pub struct Arithmetic {
    /// The base whose digits `len`, `low`, `high` and `shift` count.
    pub base: u32,
    /// The algorithm for the products of `*` and `^`, if one is forced.
    pub algorithm: Option<Algorithm>,
    /// Whether `/` is exact, and an exponent may be negative.
    pub fractions: bool,
}

impl Arithmetic {
    /// `a` is the first operand. A sum reuses its memory, so a long chain of them stays linear.
    pub fn apply(
        self,
        operator: Operator,
        a: Cow<Value>,
        rest: &[Cow<Value>],
    ) -> Result<Value, Refusal> {
        let (first, second) = (&*a, &**rest.first().unwrap_or(&a));
        if self.is_fractional(operator, first, rest) {
            return fraction::apply(operator, first, second);
        }
        let (x, y) = (first.numer(), second.numer());
        let own = |a| owned(a).map(Value::into_numer);
        Ok(Value::Whole(match operator {
            Operator::Add => in_place(own(a)?, |x| x.try_add_assign(rest[0].numer()))?,
            Operator::Sub => in_place(own(a)?, |x| x.try_sub_assign(rest[0].numer()))?,
            Operator::Negate => -own(a)?,
            Operator::Abs => own(a)?.abs(),
            Operator::Numerator | Operator::Round(_) => own(a)?,
            Operator::Denominator => Integer::ONE,
            Operator::Mul => product(x, y, self.algorithm)?,
            Operator::Karatsuba => product(x, y, Some(Algorithm::Karatsuba))?,
            Operator::Div => x.try_div(y)?,
            Operator::Rem => x.try_rem(y)?,
            Operator::Pow if y.is_negative() => {
                return Err(Refusal("the exponent is negative, which needs --fractions".into()));
            }
            Operator::Pow => self.power(x, exponent(y.magnitude()))?,
            Operator::Shl => x.try_shl(count(natural(y, "the count of a shift")?))?,
            Operator::Shr => x.try_shr(count(natural(y, "the count of a shift")?))?,
            Operator::Compare(relation) => u8::from(relation.holds(x.cmp(y))).into(),
            Operator::Factorial => {
                Natural::factorial(count(natural(x, "the operand of `!`")?))?.into()
            }
            Operator::Fib => Natural::fib(count(natural(x, "the argument of `fib`")?))?.into(),
            Operator::Pi => Natural::pi(count(natural(x, "the argument of `pi`")?))?.into(),
            Operator::Sqrt => natural(x, "the argument of `sqrt`")?.sqrt()?.into(),
            Operator::Root => x.root(exponent(natural(y, "the degree of a root")?))?,
            Operator::Len => x.magnitude().digit_count(self.base)?.into(),
            Operator::Bits => x.magnitude().bit_len().into(),
            Operator::Popcount => x.magnitude().count_ones().into(),
            Operator::Gcd => x.gcd(y)?,
            Operator::Powm => x.powm(y, rest[1].numer())?,
            Operator::Bitwise(operator) => bitwise::apply(operator, x, y)?,
            Operator::Theory(operator) => theory::apply(operator, x, y)?,
            Operator::Low => self.split(x, natural(y, "the count of digits")?)?.1,
            Operator::High => self.split(x, natural(y, "the count of digits")?)?.0,
            Operator::Shift if y.is_negative() => self.split(x, y.magnitude())?.0,
            Operator::Shift if x.is_zero() => Integer::ZERO,
            Operator::Shift => x.try_mul(&Integer::from(self.base).pow(count(y.magnitude()))?)?,
        }))
    }

    /// Whether an operand of this step is a fraction, or its result may be.
    pub fn is_fractional(self, operator: Operator, a: &Value, rest: &[Cow<Value>]) -> bool {
        self.fractions
            && (a.whole().is_none()
                || rest.iter().any(|x| x.whole().is_none())
                || operator == Operator::Div
                || operator == Operator::Pow && rest[0].numer().is_negative())
    }

    fn power(self, a: &Integer, exponent: u64) -> Result<Integer, Error> {
        if self.algorithm.is_none() {
            return a.pow(exponent);
        }
        (0..u64::BITS - exponent.leading_zeros()).rev().try_fold(Integer::ONE, |power, bit| {
            let square = product(&power, &power, self.algorithm)?;
            if exponent >> bit & 1 == 1 { product(&square, a, self.algorithm) } else { Ok(square) }
        })
    }

    /// `a` without its low digits, and those digits. Both have the sign of `a`.
    fn split(self, a: &Integer, digits: &Natural) -> Result<(Integer, Integer), Error> {
        if count(digits) >= mpn::to_str_len(a.magnitude().limbs(), self.base)? as u64 {
            return Ok((Integer::ZERO, a.try_clone()?));
        }
        a.div_rem(&Integer::from(self.base).pow(count(digits))?)
    }
}

/// The magnitude of `x`, or a refusal that names it as `what` if it is negative.
pub fn natural<'a>(x: &'a Integer, what: &str) -> Result<&'a Natural, Refusal> {
    if x.is_negative() { Err(Refusal(format!("{what} is negative"))) } else { Ok(x.magnitude()) }
}

/// A count, cut down to 64 bits. Any count that large has the same effect.
pub fn count(x: &Natural) -> u64 {
    u64::try_from(x).unwrap_or(u64::MAX)
}

/// [`count`] with the parity of `x`, on which a power of −1 depends.
pub fn exponent(x: &Natural) -> u64 {
    u64::try_from(x).unwrap_or_else(|_| x.limbs()[0] | !1)
}

fn product(a: &Integer, b: &Integer, algorithm: Option<Algorithm>) -> Result<Integer, Error> {
    algorithm.map_or_else(|| a.try_mul(b), |algorithm| a.try_mul_with(b, algorithm))
}

fn in_place(
    mut a: Integer,
    change: impl FnOnce(&mut Integer) -> Result<(), Error>,
) -> Result<Integer, Error> {
    change(&mut a).map(|()| a)
}
