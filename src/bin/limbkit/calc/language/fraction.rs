//! What each operator computes where an operand or the result may be a fraction, and how that is
//! checked.
//!
//! The operands are `a` and `b`. An operator with one operand gets it as both.

use limbkit::{Error, Integer, Limb, Natural};

use super::arithmetic::{Refusal, exponent};
use super::operator::{Operator, Rounding};
use super::value::Value;
use super::verify;
use crate::proof::{self, Witness};

pub fn apply(operator: Operator, a: &Value, b: &Value) -> Result<Value, Refusal> {
    let (x, y) = (a.to_rational()?, b.to_rational()?);
    let whole = |x: Integer| Ok(Value::Whole(x));
    Ok(Value::from(match operator {
        Operator::Add => x.try_add(&y)?,
        Operator::Sub => x.try_sub(&y)?,
        Operator::Mul | Operator::Karatsuba => x.try_mul(&y)?,
        Operator::Div => x.try_div(&y)?,
        Operator::Rem => x.try_rem(&y)?,
        Operator::Negate => -x.try_clone()?,
        Operator::Abs => x.try_clone()?.abs(),
        Operator::Pow => x.pow(signed_exponent(b)?)?,
        Operator::Compare(relation) => {
            let [left, right] = cross_products(a, b)?;
            u8::from(relation.holds(left.cmp(&right))).into()
        }
        Operator::Numerator => return whole(a.numer().try_clone()?),
        Operator::Denominator => return whole(a.denom().try_clone()?.into()),
        Operator::Round(Rounding::Floor) => return whole(x.floor()?),
        Operator::Round(Rounding::Ceiling) => return whole(x.ceil()?),
        Operator::Round(Rounding::TowardZero) => return whole(x.trunc()?),
        Operator::Round(Rounding::Nearest) => return whole(x.round()?),
        _ => {
            let name = operator.spelling();
            return Err(Refusal(format!("`{name}` needs whole numbers, and this is a fraction")));
        }
    }))
}

/// An exponent, cut down to 63 bits and a sign. It keeps its parity, on which a power of −1 depends.
fn signed_exponent(e: &Value) -> Result<i64, Refusal> {
    let cause = "an exponent must be whole: for a root that is rounded down, write root(x, k)";
    let e = e.whole().ok_or_else(|| Refusal(cause.into()))?;
    let size = exponent(e.magnitude());
    let size = i64::try_from(size).unwrap_or(i64::MAX - 1 + (size % 2) as i64);
    Ok(if e.is_negative() { -size } else { size })
}

/// The numerators of `a` and `b` over the product of their denominators.
fn cross_products(a: &Value, b: &Value) -> Result<[Integer; 2], Error> {
    let scaled = |x: &Integer, by: &Natural| {
        Ok::<_, Error>(Integer::from_sign_magnitude(x.is_negative(), x.magnitude().try_mul(by)?))
    };
    Ok([scaled(a.numer(), b.denom())?, scaled(b.numer(), a.denom())?])
}

/// Whether `r` is the right result and in lowest terms, for operands that [`apply`] accepts.
pub fn holds(operator: Operator, a: &Value, b: &Value, r: &Value) -> Result<bool, Error> {
    let [[an, ad], [bn, bd], [rn, rd]] =
        [a, b, r].map(|x| [x.numer().magnitude().limbs(), x.denom().limbs()]);
    let [a_sign, b_sign, r_sign] = [a, b, r].map(|x| x.numer().is_negative());
    let signed = |negative: bool| r_sign == (negative && !rn.is_empty());
    let product = |factors: [&[Limb]; 3]| {
        factors.into_iter().fold(Witness::small(1), |all, factor| all * Witness::of(factor))
    };
    let is_sum = |b_sign: bool| {
        let terms = [(a_sign, [an, bd, rd]), (b_sign, [bn, ad, rd]), (!r_sign, [rn, ad, bd])];
        proof::signed_sum(terms.map(|(sign, factors)| (sign, product(factors))), &Integer::ZERO)
    };
    let is_product =
        |bn, bd| signed(a_sign != b_sign) && product([an, bn, rd]) == product([rn, ad, bd]);
    let proved_cross_products = || {
        let [left, right] = cross_products(a, b)?;
        let is_right = proof::product(an, bd, left.magnitude().limbs())
            && proof::product(bn, ad, right.magnitude().limbs());
        Ok::<_, Error>(is_right.then_some([left, right]))
    };

    let is_right = match operator {
        Operator::Add => is_sum(b_sign),
        Operator::Sub => is_sum(!b_sign),
        Operator::Mul | Operator::Karatsuba => is_product(bn, bd),
        Operator::Div => is_product(bd, bn),
        Operator::Rem => {
            let Some([left, right]) = proved_cross_products()? else { return Ok(false) };
            let division = proof::divided(left.magnitude().limbs(), right.magnitude().limbs())?;
            division.is_some_and(|(_, rest)| {
                signed(a_sign) && product([rest.limbs(), rd, &[1]]) == product([rn, ad, bd])
            })
        }
        Operator::Negate => signed(!a_sign) && [an, ad] == [rn, rd],
        Operator::Abs => !r_sign && [an, ad] == [rn, rd],
        Operator::Pow => {
            let e = exponent(b.numer().magnitude());
            let [top, bottom] = if b_sign { [ad, an] } else { [an, ad] };
            signed(a_sign && e % 2 == 1) && proof::power(top, e, rn) && proof::power(bottom, e, rd)
        }
        Operator::Compare(relation) => proved_cross_products()?.is_some_and(|[left, right]| {
            r.whole().is_some_and(|r| *r == u8::from(relation.holds(verify::order(&left, &right))))
        }),
        Operator::Numerator => r.whole() == Some(a.numer()),
        Operator::Denominator => !r_sign && rn == ad && rd == [1],
        Operator::Round(rounding) => {
            let Some((quotient, rest)) = proof::divided(an, ad)? else { return Ok(false) };
            let is_away_from_zero = match rounding {
                Rounding::Floor => a_sign && !rest.is_zero(),
                Rounding::Ceiling => !a_sign && !rest.is_zero(),
                Rounding::TowardZero => false,
                Rounding::Nearest => proof::order(&proof::doubled(rest.limbs())?, ad).is_ge(),
            };
            let up = Limb::from(is_away_from_zero);
            signed(a_sign) && rd == [1] && proof::sum(quotient.limbs(), &[up], rn)
        }
        _ => false,
    };
    Ok(is_right && proof::gcd(rn, rd, &[1])?)
}
