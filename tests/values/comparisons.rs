//! Comparisons between different types, against the oracle.

#![allow(clippy::op_ref, reason = "each form of an operator is under test")]

use std::cmp::Ordering;

use limbkit::{Integer, Natural, Rational};
use num_bigint::BigInt;

use super::{oracle, pairs};

/// Asserts the order of two places, with each a value or a reference.
macro_rules! assert_order {
    ($a:expr, $b:expr, $order:expr) => {
        let order: Option<Ordering> = $order;
        let orders = [
            PartialOrd::partial_cmp(&$a, &$b),
            PartialOrd::partial_cmp(&$a, &&$b),
            PartialOrd::partial_cmp(&&$a, &&$b),
        ];
        assert_eq!(orders, [order; 3], "{:?} {:?}", $a, $b);
        assert_eq!([$a == $b, $a == &$b], [order == Some(Ordering::Equal); 2]);
    };
}

/// The same for a number on the left, which may be the only reference.
macro_rules! assert_number_order {
    ($a:expr, $b:expr, $order:expr) => {
        assert_order!($a, $b, $order);
        assert_eq!(&$a == $b, $a == $b);
        #[cfg(feature = "primitive-cmp")]
        assert_eq!(PartialOrd::partial_cmp(&&$a, &$b), $order);
    };
}

/// The same for a number and a primitive, both ways if the feature allows.
macro_rules! assert_primitive_order {
    ($a:expr, $x:expr, $order:expr) => {
        assert_number_order!($a, $x, $order);
        #[cfg(feature = "primitive-cmp")]
        assert_order!($x, $a, $order.map(Ordering::reverse));
    };
}

#[test]
fn numbers_compare_with_each_other_and_with_primitives() {
    for (a, b) in pairs(27, 400).flat_map(|(a, b)| [(a.clone(), a.clone()), (a, b)]) {
        // The magnitude of a negative number must not show its sign.
        let (n, x, y) = (b.magnitude(), oracle(&a), BigInt::from(oracle(&b).magnitude().clone()));
        assert_number_order!(a, *n, x.partial_cmp(&y));
        assert_number_order!(*n, a, y.partial_cmp(&x));
        assert_number_order!(a, b, x.partial_cmp(&oracle(&b)));
        let word = i128::try_from(&a).unwrap_or(-1);
        assert_primitive_order!(a, word, x.partial_cmp(&word.into()));
        assert_primitive_order!(*n, word, y.partial_cmp(&word.into()));
        for offset in [-1, 0, 1] {
            let (r, thirds) =
                (Rational::new(&a * 3 + offset, 3.into()).unwrap(), &x * 3u8 + offset);
            assert_number_order!(r, a, offset.partial_cmp(&0));
            assert_number_order!(a, r, 0.partial_cmp(&offset));
            assert_number_order!(r, *n, BigInt::partial_cmp(&thirds, &(&y * 3u8)));
            assert_number_order!(*n, r, (&y * 3u8).partial_cmp(&thirds));
            assert_primitive_order!(r, word, thirds.partial_cmp(&(BigInt::from(word) * 3u8)));
        }
    }
}

#[test]
fn floats_compare_exactly() {
    let mantissas = [0i64, 1, 13, (1 << 24) - 1, (1 << 53) - 1].into_iter().flat_map(|m| [m, -m]);
    for mantissa in mantissas {
        for exponent in [-1074i32, -149, -53, -1, 0, 1, 11, 64, 75, 104, 500, 971] {
            let float =
                mantissa as f64 * 2f64.powi(exponent / 2) * 2f64.powi(exponent - exponent / 2);
            let (num, shift) = (Integer::from(mantissa) << exponent.max(0), -exponent.min(0));
            for offset in [-1, 0, 1] {
                let a = (&num >> shift) + offset;
                let order = (oracle(&a) << shift).partial_cmp(&oracle(&num));
                assert_primitive_order!(a, float, order);
                if let Ok(n) = Natural::try_from(&a) {
                    assert_primitive_order!(n, float, order);
                }
                let near =
                    Rational::new((&num << 99) + offset, Integer::ONE << (shift + 99)).unwrap();
                assert_primitive_order!(near, float, offset.partial_cmp(&0));
                if f64::from(float as f32) == float {
                    assert_primitive_order!(a, float as f32, order);
                    assert_primitive_order!(near, float as f32, offset.partial_cmp(&0));
                }
            }
        }
    }
}

#[test]
fn infinity_is_beyond_every_number_and_nan_is_unordered() {
    let vast = Integer::ONE << 2000u32;
    for a in [-&vast, Integer::ZERO, vast] {
        let (n, r) = (a.unsigned_abs(), Rational::from(&a));
        for x in [f64::INFINITY, f64::NEG_INFINITY, f64::NAN, -f64::NAN] {
            assert_primitive_order!(a, x, 0.0.partial_cmp(&x));
            assert_primitive_order!(n, x, 0.0.partial_cmp(&x));
            assert_primitive_order!(r, x as f32, 0.0.partial_cmp(&x));
        }
    }
    assert!(Integer::ZERO == -0.0 && Natural::ZERO >= -0.0 && Rational::ZERO == -0.0);
}

#[test]
#[cfg(feature = "primitive-cmp")]
fn a_literal_may_stand_on_the_left() {
    let (n, a) = (Natural::from(5u8), Integer::from(-7));
    assert!(0 < n && 5 == &n && -6.5 > a && 0u8 > &a && 0.5 < Rational::ONE);
    assert!(&n > 4 && &a < -6.5 && &a < n);
    assert!((0..10).contains(&n) && !(0.0..10.0).contains(&a));
}
