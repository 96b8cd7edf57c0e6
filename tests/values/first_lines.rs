//! What a newcomer types first, with no trait imported and no annotation.

#![allow(clippy::op_ref, clippy::nonminimal_bool, reason = "these are the forms that people type")]

use limbkit::{Error, Integer, Natural, Rational};

#[test]
fn the_types_mix_and_compare() -> Result<(), Error> {
    let (mut a, n) = (Integer::from(-7), Natural::from(12u32));
    assert!(a < n && n > a && a != n && &a < &n && &a != n && a < &n);
    assert!(&a == -7 && n > 5 && a < -6.5 && &n == 12.0 && n < 1e300 && n >= 0.5f32);
    assert_eq!(&a, -7);
    assert_eq!(&a + &n, 5);
    assert_eq!(-&n, -12);
    assert_eq!(Integer::from(&n), n);
    assert_eq!(Integer::from(&a), &a);
    a += &n;
    assert_eq!(-n * a, -60);

    let values = [3, -4, 5].map(Integer::from);
    let limit = Integer::from(4);
    assert_eq!(values.iter().filter(|&x| *x > 0 && x < &limit).count(), 1);
    assert!(values.iter().any(|x| x == -4) && values == [3.0, -4.0, 5.0]);

    let half = Rational::new(1.into(), 2.into())?;
    assert!(half == 0.5 && half < 1 && &half > 0 && half < limit && Natural::ZERO < half);
    Ok(())
}

#[test]
fn the_methods_need_no_import() -> Result<(), Error> {
    let (a, n) = (Integer::from_str_lenient(" -1_000 ")?, Natural::from_str_lenient("0xff")?);
    assert!(a.is_even() && n.is_odd() && n.is_positive() && !n.is_power_of_two());
    assert_eq!([a.bit_len(), n.ilog2(), n.ilog10(), n.ilog(3), n.ilog(&n)], [10, 7, 2, 5, 1]);
    assert_eq!(n.isqrt() + n.next_power_of_two(), 15 + 256);
    assert_eq!(a.abs_diff(&24.into()), 1024);
    assert_eq!(a.div_ceil(&7.into()) * a.signum(), 142);
    assert_eq!(a.rem_euclid(&7.into()), 1);
    assert_eq!((a.to_u64(), a.to_i64(), n.to_f64()), (None, Some(-1000), Some(255.0)));
    assert_eq!(n.checked_sub(&a.unsigned_abs()), None);
    assert_eq!(Natural::from_be_bytes(&n.to_be_bytes()), 255);
    assert_eq!(Integer::factorial(20)?.ln().round(), 42.0);
    Ok(())
}
