//! Code that is generic over `num-traits`, run on our fraction and on num-rational's.

use std::fmt::Display;

use limbkit::{Integer, Rational};
use num_rational::BigRational;
use num_traits::{
    CheckedAdd, CheckedDiv, CheckedEuclid, CheckedMul, CheckedRem, CheckedSub, Euclid,
    FromPrimitive, Inv, NumAssignRef, NumRef, Pow, Signed, ToPrimitive,
};

use super::{oracle, pairs, parsed};

fn results<T>(x: T, y: T) -> String
where
    T: Clone
        + Display
        + Signed
        + NumRef
        + NumAssignRef
        + ToPrimitive
        + FromPrimitive
        + Inv<Output = T>,
    T: CheckedAdd
        + CheckedSub
        + CheckedMul
        + CheckedDiv
        + Pow<i8, Output = T>
        + for<'a> Pow<&'a u64, Output = T>,
{
    let divisor = (!y.is_zero()).then(|| y.clone());
    let numbers = [
        x.checked_add(&y),
        x.checked_sub(&y),
        x.checked_mul(&y),
        x.checked_div(&y),
        Some(x.abs_sub(&y) * y.signum() + y.abs() - T::one() + T::zero()),
        divisor.clone().map(|y| y.pow(-3).pow(&2)),
        divisor.map(Inv::inv),
        x.to_f64().and_then(T::from_f64),
        x.to_i128().and_then(T::from_i128),
        T::from_str_radix("-a/c", 16).ok(),
    ];
    let narrowed = (x.to_i8(), x.to_i64(), x.to_u64(), x.to_u128());
    let tests = [x.is_one(), x.is_positive(), x.is_negative()];
    format!("{:?} {narrowed:?} {tests:?}", numbers.map(|x| x.map(|x| x.to_string())))
}

#[test]
fn generic_code_gives_what_it_gives_for_a_ratio() {
    for (x, y) in pairs(1, 400) {
        assert_eq!(results::<BigRational>(oracle(&x), oracle(&y)), results(x, y));
    }
}

#[test]
fn a_euclidean_remainder_is_never_negative() {
    for (x, y) in pairs(2, 400) {
        let both = CheckedEuclid::checked_div_rem_euclid(&x, &y);
        assert_eq!(
            (both.is_none(), CheckedRem::checked_rem(&x, &y).is_none()),
            (y.is_zero(), y.is_zero())
        );
        if let Some((q, r)) = both {
            assert!(
                q.is_integer() && !r.is_negative() && r < Signed::abs(&y) && &q * &y + &r == x,
                "{x} {y}"
            );
            assert_eq!(Euclid::div_rem_euclid(&x, &y), (q, r));
        }
    }
}

#[test]
fn a_vast_exponent_keeps_its_parity() {
    let (vast, minus_one) = (Integer::ONE << 70u8, parsed("-1"));
    for (exponent, expected) in
        [(&vast + 1u8, "-1"), (-&vast - 1u8, "-1"), (-&vast, "1"), (vast, "1")]
    {
        assert_eq!(Pow::pow(&minus_one, exponent), parsed(expected));
    }
    assert_eq!(Pow::pow(Rational::ZERO, u128::MAX), Rational::ZERO);
}
