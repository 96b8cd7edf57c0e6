//! Our types in code that is written against the `num` traits.

use std::fmt::Debug;

use limbkit::{Integer, Natural};
use num_bigint::{BigInt, BigUint, ToBigInt, ToBigUint};
use num_complex::Complex;
use num_integer::Roots;
use num_rational::Ratio;
use num_traits::{CheckedEuclid, FromBytes, Pow, Signed, ToBytes, ToPrimitive};

use crate::integers;

/// The result of each call that both signed and unsigned types have.
fn calls<T>(a: &T, b: &T) -> String
where
    T: Roots + CheckedEuclid + Clone + Debug + ToBytes<Bytes = Vec<u8>> + FromBytes<Bytes = [u8]>,
{
    let (mut next, mut previous) = (a.clone(), a.clone() + T::one());
    next.inc();
    previous.dec();
    let divisions = (!b.is_zero()).then(|| {
        let floor = (a.div_floor(b), a.mod_floor(b), a.div_mod_floor(b), a.div_ceil(b));
        (a.div_rem(b), floor, a.next_multiple_of(b), a.prev_multiple_of(b), a.div_rem_euclid(b))
    });
    let checked = (a.checked_div_euclid(b), a.checked_rem_euclid(b));
    let divisors = (a.gcd(b), a.lcm(b), a.gcd_lcm(b), a.is_multiple_of(b), a.is_even(), a.is_odd());
    let roots = (a.cbrt(), a.nth_root(5), (*a >= T::zero()).then(|| a.sqrt()));
    let (be, le) = (a.to_be_bytes(), a.to_le_bytes());
    let bytes = (T::from_be_bytes(&le), T::from_le_bytes(&be), be, le);
    format!("{:?}", (next, previous, divisions, checked, divisors, roots, bytes))
}

fn cofactors<T: num_integer::Integer + Signed + Clone + Debug>(a: &T, b: &T) -> String {
    format!("{:?}", (a.extended_gcd(b), a.extended_gcd_lcm(b)))
}

#[test]
fn each_trait_computes_as_it_does_for_num_bigint() {
    let small = (-6..=6).flat_map(|a| (-6..=6).map(move |b| (a.into(), b.into())));
    for (a, b) in integers(3, 300).zip(integers(4, 300)).chain(small) {
        let (x, y) = (BigInt::from(&a), BigInt::from(&b));
        assert_eq!(calls(&a, &b), calls(&x, &y), "{a} {b}");
        assert_eq!(calls(a.magnitude(), b.magnitude()), calls(x.magnitude(), y.magnitude()));
        assert_eq!(cofactors(&a, &b), cofactors(&x, &y), "{a} {b}");
    }
}

#[test]
fn ratios_complex_numbers_and_binomials_work() {
    let harmonic: Ratio<Integer> = (1..=30).map(|n| Ratio::new(Integer::ONE, n.into())).sum();
    assert_eq!(harmonic, "9304682830147/2329089562800".parse().unwrap());
    assert_eq!(harmonic.to_f64(), Some(9304682830147.0 / 2329089562800.0));
    assert_eq!(Pow::pow(&harmonic, -2i32), harmonic.recip() / &harmonic);

    let z = Complex::new(Integer::ONE, Integer::ONE);
    assert_eq!(z.powu(400), Complex::from(Integer::ONE << 200));

    let binomial = num_integer::binomial(Natural::from(100u8), Natural::from(50u8));
    assert_eq!(binomial, 100_891_344_545_564_193_334_812_497_256_u128);
}

#[test]
fn an_exponent_may_be_long_where_the_power_is_not() {
    let long = Natural::ONE << 100;
    assert_eq!(Pow::pow(Integer::from(-3), &Natural::from(5u8)), -243);
    assert_eq!(Pow::pow(&-Integer::ONE, &long), 1);
    assert_eq!(Pow::pow(&-Integer::ONE, &long + 1), -1);
    assert_eq!(Pow::pow(Natural::ZERO, u128::MAX - 1), 0);
    let panic = std::panic::catch_unwind(|| Pow::pow(Natural::from(2u8), &long)).unwrap_err();
    assert_eq!(panic.downcast_ref::<String>().unwrap(), "the result is too large");
}

#[test]
fn both_series_of_num_bigint_convert() {
    for a in integers(5, 100) {
        let x = num_bigint_0_5::BigInt::from(&a);
        assert_eq!(x.to_string(), a.to_string());
        assert_eq!(Natural::from(x.magnitude()), *a.magnitude());
        assert_eq!(Integer::from(x), a);
        assert_eq!(a.to_bigint(), a.to_string().parse::<BigInt>().ok());
        assert_eq!(a.to_biguint(), a.to_string().parse::<BigUint>().ok());
    }
}
