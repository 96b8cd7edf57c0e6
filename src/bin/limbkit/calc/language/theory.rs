//! What each operator of number theory computes, and how its result is checked.
//!
//! The operands are `a` and `b`. An operator with one operand gets it as both.

use limbkit::{Error, Integer, Natural, mpn};

use super::arithmetic::{Refusal, count, natural};
use super::operator::Theory;
use crate::proof::theory as check;

/// The lengths that the library asks for exceed those of the results by less than this.
const SPARE_LIMBS: usize = 40;

pub fn apply(operator: Theory, a: &Integer, b: &Integer) -> Result<Integer, Refusal> {
    Ok(match operator {
        Theory::Lcm => a.lcm(b)?,
        Theory::IsPrime => u8::from(a.is_prime()?.is_probably_prime()).into(),
        Theory::NextPrime => a.next_prime()?,
        Theory::PrevPrime => a.prev_prime()?.ok_or(Refusal("no prime is below 2".into()))?,
        Theory::Jacobi => a.jacobi(b)?.into(),
        Theory::Kronecker => a.kronecker(b)?.into(),
        Theory::Sqrtm => a.sqrtm_prime_power(b).map_err(|error| match error {
            Error::NoRoot => Refusal("the number has no square root for that modulus".into()),
            Error::NotPrimePower => {
                Refusal("the modulus is not prime, nor a power of a prime".into())
            }
            other => other.into(),
        })?,
        Theory::IsSquare => u8::from(a.is_perfect_square()?).into(),
        Theory::IsPower => Some(a.perfect_power()?.1).filter(|&e| e > 1).unwrap_or(0).into(),
        Theory::Remove => a.remove_factor(b)?.0,
        Theory::Valuation if a.is_zero() || b.magnitude().limbs() == [1] => {
            return Err(Refusal("the factor divides this number any number of times".into()));
        }
        Theory::Valuation => a.remove_factor(b)?.1.into(),
        Theory::Binomial => {
            let Some((n, k)) = reduced_binomial(a, b)? else { return Ok(Integer::ZERO) };
            Integer::from_sign_magnitude(a.is_negative() && b.bit(0), n.binomial_big(k)?)
        }
        Theory::Primorial => Integer::primorial(index(a, "the argument of `primorial`")?)?,
        Theory::DoubleFactorial => Integer::double_factorial(index(a, "the operand of `!!`")?)?,
        Theory::Multifactorial => {
            let (n, step) = multifactorial_arguments(a, b)?;
            Integer::multifactorial(n, step)?
        }
        Theory::Lucas => Integer::lucas(index(a, "the argument of `lucas`")?)?,
    })
}

/// The place of a term in a sequence. `what` names it if it is refused.
fn index(x: &Integer, what: &str) -> Result<u64, Refusal> {
    u64::try_from(natural(x, what)?).map_err(|_| Refusal(format!("{what} is too large")))
}

fn multifactorial_arguments(n: &Integer, step: &Integer) -> Result<(u64, u64), Refusal> {
    if step.is_negative() || step.is_zero() {
        return Err(Refusal("the step of `multifactorial` must be above 0".into()));
    }
    Ok((index(n, "the first argument of `multifactorial`")?, count(step.magnitude())))
}

/// The natural n and the least k for which C(n, k) is ±C(`a`, `b`), or `None` if that is 0.
fn reduced_binomial(a: &Integer, b: &Integer) -> Result<Option<(Natural, u64)>, Error> {
    if b.is_negative() {
        return Ok(None);
    }
    let k = b.magnitude();
    let n = if a.is_negative() {
        a.magnitude().try_add(k)?.try_sub(&Natural::ONE)?
    } else {
        a.magnitude().try_clone()?
    };
    if n < *k {
        return Ok(None);
    }
    let least = u64::try_from(k.min(&n.try_sub(k)?)).map_err(|_| Error::TooLarge)?;
    Ok(Some((n, least)))
}

/// A number of limbs that the result surely fills, or 0 if none is known before the work.
pub fn whole_limbs(operator: Theory, a: &Integer, b: &Integer) -> Result<usize, Refusal> {
    let bound = match operator {
        Theory::Binomial => match reduced_binomial(a, b)? {
            Some((n, k)) => mpn::binomial_big_len(n.limbs(), k)?,
            None => 0,
        },
        Theory::Multifactorial => {
            let (n, step) = multifactorial_arguments(a, b)?;
            mpn::multifactorial_len(n, step)?
        }
        _ => 0,
    };
    Ok(bound.saturating_sub(SPARE_LIMBS))
}

/// Whether `r` is the right result, for operands that [`apply`] accepts.
pub fn holds(operator: Theory, a: &Integer, b: &Integer, r: &Integer) -> Result<bool, Error> {
    let [x, y, z] = [a, b, r].map(Integer::magnitude);
    let signed = |negative: bool| r.is_negative() == (negative && !r.is_zero());
    let natural = !r.is_negative();
    let is = |truth: bool| *r == u8::from(truth);
    let from = if a.is_negative() { &Natural::ZERO } else { x };

    Ok(match operator {
        Theory::Lcm => natural && check::lcm(x, y, z)?,
        Theory::IsPrime => check::is_prime(from)?.is_some_and(is),
        Theory::NextPrime => natural && check::is_prime(z)? == Some(true) && check::gap(from, z)?,
        Theory::PrevPrime => natural && check::is_prime(z)? == Some(true) && check::gap(z, from)?,
        Theory::Jacobi | Theory::Kronecker => check::kronecker(a, b)?.is_some_and(|s| *r == s),
        Theory::Sqrtm => natural && check::modular_root(a, y, z)?,
        Theory::IsSquare => check::is_power(x, 2)?.is_some_and(|yes| is(yes && !a.is_negative())),
        Theory::IsPower => natural && !z.is_one() && check::largest_exponent(a, count(z).max(1))?,
        Theory::Remove => {
            let copies = x.remove_factor(y)?.1;
            signed(a.is_negative() != (b.is_negative() && copies % 2 == 1))
                && check::removal(x, y, z, copies)?
        }
        Theory::Valuation => natural && check::removal(x, y, &x.remove_factor(y)?.0, count(z))?,
        Theory::Binomial => match reduced_binomial(a, b)? {
            Some((n, k)) => signed(a.is_negative() && b.bit(0)) && check::binomial(&n, k, z)?,
            None => r.is_zero(),
        },
        Theory::Primorial => natural && check::primorial(count(x), z),
        Theory::DoubleFactorial => natural && check::multifactorial(count(x), 2, z),
        Theory::Multifactorial => natural && check::multifactorial(count(x), count(y), z),
        Theory::Lucas => natural && check::lucas(count(x), z),
    })
}
