//! Operators and functions against `num-bigint`, and against Rust's own integers.

use std::hash::{BuildHasher, RandomState};
use std::panic::{AssertUnwindSafe, catch_unwind};

use limbkit::ops::Abs;
use limbkit::{Algorithm, Error, Integer, Natural};
use num_bigint::BigInt;

use super::operands::big;
use super::{on_every_backend, oracle, pairs};

/// A copy whose storage has stale limbs above its own.
macro_rules! with_spare_limbs {
    ($x:ident) => {{
        let mut copy = ((&$x - &$x + 1u8) << 9999u32) - 1u8;
        copy.clone_from(&$x);
        copy
    }};
}

/// Checks `a op b` in each of its forms against `expected`, after `view`.
macro_rules! check_forms {
    ($a:ident $op:tt $assign:tt $b:ident, $view:expr, $expected:expr) => {{
        let (a, b) = (&$a, &$b);
        assert_each_form!(a, $op, $assign, b, $view, $expected);
        for result in [with_spare_limbs!($a) $op b, a $op with_spare_limbs!($b)] {
            assert_eq!($view(&result), $expected, "{} {} {}", $a, stringify!($op), $b);
        }
    }};
}

macro_rules! check_operators {
    ($a:ident, $b:ident, $view:expr, $can_subtract:expr) => {{
        let (x, y) = ($view(&$a), $view(&$b));
        check_forms!($a + += $b, $view, &x + &y);
        check_forms!($a * *= $b, $view, &x * &y);
        check_forms!($a & &= $b, $view, &x & &y);
        check_forms!($a | |= $b, $view, &x | &y);
        check_forms!($a ^ ^= $b, $view, &x ^ &y);
        if $can_subtract {
            check_forms!($a - -= $b, $view, &x - &y);
        }
        if !$b.is_zero() {
            check_forms!($a / /= $b, $view, &x / &y);
            check_forms!($a % %= $b, $view, &x % &y);
        }
        for bits in [0, 1, 63, 64, 65, 128, 200, x.bits(), x.trailing_zeros().unwrap_or(9) + 1] {
            for shifted in [&$a << bits, $a.clone() << bits, with_spare_limbs!($a) << bits] {
                assert_eq!($view(&shifted), &x << bits);
            }
            for shifted in [&$a >> bits, $a.clone() >> bits] {
                assert_eq!($view(&shifted), &x >> bits);
            }
            assert_eq!($a.bit(bits), x.bit(bits));
            for (index, value) in [(bits, true), (bits, false), (bits.max(2) - 2, false)] {
                let (mut ours, mut theirs) = ($a.clone(), x.clone());
                ours.set_bit(index, value).unwrap();
                theirs.set_bit(index, value);
                assert_eq!($view(&ours), theirs, "{} with bit {index} {value}", $a);
            }
        }
        assert_eq!(($a.cmp(&$b), $a == $b), (x.cmp(&y), x == y));
        assert_eq!([$a < $b, $a <= $b, $a > $b, $a >= $b], [x < y, x <= y, x > y, x >= y]);
    }};
}

#[test]
fn operators_match_the_oracle() {
    on_every_backend(|| {
        pairs(1, if cfg!(miri) { 6 } else { 600 }).for_each(|(a, b)| check_pair(&a, &b));
    });
}

pub(super) fn check_pair(a: &Integer, b: &Integer) {
    let (a, b) = (a.clone(), b.clone());
    check_operators!(a, b, oracle, true);
    check_mixed(&a, b.magnitude());
    assert_eq!((oracle(&-&a), oracle(&!&a)), (-oracle(&a), !oracle(&a)));
    assert_eq!((oracle(&-a.clone()), oracle(&!a.clone())), (-oracle(&a), !oracle(&a)));
    // A lent magnitude must not act on the sign beside it.
    assert_eq!(
        big((a.magnitude() * b.magnitude()).limbs()),
        *(oracle(&a) * oracle(&b)).magnitude()
    );
    let (a, b) = (a.into_magnitude(), b.into_magnitude());
    check_operators!(a, b, |x: &Natural| big(x.limbs()), a >= b);
}

/// A `Natural` beside an `Integer` counts as the same `Integer`, whatever sign it was lent from.
fn check_mixed(a: &Integer, n: &Natural) {
    let whole = Integer::from(n);
    macro_rules! check {
        ($($op:tt $assign:tt $is_defined:expr),*) => {$(if $is_defined {
            let (expected, reversed) = (a $op &whole, &whole $op a);
            assert_each_form!(a, $op, $assign, n, Integer::clone, expected);
            for result in [n $op a, n.clone() $op a, n $op a.clone(), n.clone() $op a.clone()] {
                assert_eq!(result, reversed);
            }
            if !reversed.is_negative() {
                let mut result = n.clone();
                result $assign a;
                assert_eq!(result, reversed);
            }
        })*};
    }
    let divides = !a.is_zero() && !n.is_zero();
    check!(+ += true, - -= true, * *= true, / /= divides, % %= divides, & &= true, | |= true, ^ ^= true);
}

#[test]
#[should_panic = "a natural number cannot be negative"]
fn a_natural_refuses_an_integer_that_takes_it_below_zero() {
    let mut n = Natural::ONE;
    n += Integer::from(-2);
}

#[test]
fn an_option_takes_no_more_memory_than_its_number() {
    assert_eq!(size_of::<Option<Integer>>(), size_of::<Integer>());
    assert_eq!(size_of::<Option<Natural>>(), 24);
}

/// Quotients of one limb are read from the top bits, unless the remainder is close to 0 or to the divisor.
#[test]
fn short_quotients_are_right_beside_a_multiple() {
    for (d, x) in pairs(9, if cfg!(miri) { 3 } else { 150 }).filter(|(d, _)| !d.is_zero()) {
        let word = x.limbs().first().map_or(1, |limb| limb >> (limb % 64));
        for rest in [Integer::ZERO, Integer::ONE, -Integer::ONE, &d >> 60, &d >> 64, &d >> 70] {
            let a = &d * word + rest;
            check_forms!(a / /= d, oracle, oracle(&a) / oracle(&d));
            check_forms!(a % %= d, oracle, oracle(&a) % oracle(&d));
        }
    }
}

/// Numbers of either sign on both sides of each size at which the code takes another way.
fn edges() -> Vec<Integer> {
    let powers = [0, 1, 63, 64, 126, 127, 128, 192, 256].map(|bits| Integer::ONE << bits);
    powers.iter().flat_map(|x| [x - 1, x.clone(), x + 1, 1 - x, -x, !x]).collect()
}

#[test]
fn operators_match_the_oracle_at_the_edges_of_the_storage() {
    let edges = edges();
    let pairs = edges.iter().flat_map(|a| edges.iter().map(move |b| (a, b)));
    pairs.step_by(if cfg!(miri) { 97 } else { 1 }).for_each(|(a, b)| check_pair(a, b));
}

#[test]
fn fused_calls_match_the_oracle() {
    let edges = edges();
    let mut numbers: Vec<_> = pairs(5, 700).collect();
    numbers.extend(edges.iter().flat_map(|a| edges.iter().map(|b| (a.clone(), b.clone()))));
    for (i, (a, b)) in numbers.iter().enumerate().step_by(if cfg!(miri) { 199 } else { 1 }) {
        let (x, y, product) = (oracle(a), oracle(b), a * b);
        let others = [&numbers[i * 7 % numbers.len()].0, &edges[i % edges.len()]];
        for c in others.into_iter().chain([&product, &(&product + 1), &(1 - &product)]) {
            let (mut sum, mut difference) = (c.clone(), c.clone());
            sum.add_mul(a, b).and(difference.sub_mul(a, b)).unwrap();
            assert_eq!(
                [sum, difference].each_ref().map(oracle),
                [oracle(c) + &x * &y, oracle(c) - &x * &y]
            );

            let (a, b, c) = (a.magnitude(), b.magnitude(), c.magnitude());
            let (mut sum, mut difference) = (c.clone(), c.clone());
            assert_eq!((sum.add_mul(a, b), sum), (Ok(()), c + a * b));
            let expected = c.try_sub(&(a * b));
            assert_eq!(difference.sub_mul(a, b).err(), expected.clone().err());
            assert_eq!(&difference, expected.as_ref().unwrap_or(c));
        }
        for word in [0, 1, -1, 77, i64::MIN.into(), u64::MAX.into(), i128::MAX] {
            let (mut sum, mut difference, mut natural) =
                (b.clone(), b.clone(), b.magnitude().clone());
            sum.add_mul_word(a, word).and(difference.sub_mul_word(a, word)).unwrap();
            assert_eq!([sum, difference].each_ref().map(oracle), [&y + &x * word, &y - &x * word]);
            let expected = Natural::try_from(b.magnitude() + Integer::from(a.magnitude()) * word);
            assert_eq!(natural.add_mul_word(a.magnitude(), word).map(|()| natural), expected);
        }
        assert_eq!(oracle(&a.square().unwrap()), &x * &x);
        assert_eq!(product.is_multiple_of(b), Ok(true));
        if b.is_zero() {
            assert_eq!(a.div_exact(b), Err(Error::DivideByZero));
            assert_eq!((a.is_multiple_of(b), a.lcm(b)), (Ok(a.is_zero()), Ok(Integer::ZERO)));
        } else {
            assert_eq!(product.div_exact(b).as_ref(), Ok(a));
            assert_eq!(a.is_multiple_of(b), Ok(&x % &y == BigInt::ZERO));
            assert_eq!(a.lcm(b).unwrap() * a.gcd(b).unwrap(), product.abs());
            let (q, r) = a.div_rem(b).unwrap();
            assert_eq!((oracle(&q), oracle(&r)), (&x / &y, &x % &y));
        }
    }
}

/// Each gives what an `Integer` gives, or panics where that is negative.
#[test]
fn a_natural_takes_negative_primitives() {
    macro_rules! check {
        ($n:ident, $p:ident; $($op:tt $try:ident)*) => {$(
            let (signed, other) = (Integer::from($n.clone()), Integer::from($p));
            let natural = |x: Result<Integer, Error>| x.and_then(Natural::try_from).ok();
            let forms: [(&dyn Fn() -> Natural, _); 4] = [
                (&|| &$n $op $p, natural(signed.$try(&other))),
                (&|| $n.clone() $op &$p, natural(signed.$try(&other))),
                (&|| $p $op &$n, natural(other.$try(&signed))),
                (&|| &$p $op $n.clone(), natural(other.$try(&signed))),
            ];
            for (form, expected) in forms {
                let result = catch_unwind(AssertUnwindSafe(form)).ok();
                assert_eq!(result, expected, "{} and {} by {}", $n, $p, stringify!($op));
            }
        )*};
    }
    for n in [0u8.into(), 3u8.into(), 6u8.into(), (Natural::ONE << 200) + 7] {
        for p in [-6, 2, i128::MIN] {
            check!(n, p; + try_add - try_sub * try_mul / try_div % try_rem & try_and | try_or ^ try_xor);
        }
    }
    assert_eq!([Natural::from(5u32) + -1, Natural::from(7u32) & !1], [4, 6]);
    assert_eq!([-1, 3].iter().sum::<Natural>() + [-2, -3].iter().product::<Natural>(), 8);
}

#[test]
#[allow(clippy::op_ref)]
fn references_and_booleans_convert() {
    let mut x = Integer::from(true) + &2u32;
    x *= &-5i8;
    x <<= &1usize;
    assert_eq!([&x + &1u32, &7u64 - &x, (&x).abs()], [-29, 37, 30]);
    assert_eq!(
        (Natural::from(false), Natural::try_from(&x)),
        (Natural::ZERO, Err(Error::Negative))
    );
    assert_eq!(Natural::try_from(&-x), Ok(30u8.into()));
    assert_eq!([3u8, 4].iter().sum::<Integer>() * [5u8, 6].iter().product::<Integer>(), 210);
    assert_eq!([size_of::<Natural>(), size_of::<Integer>()].map(|size| size <= 24), [true; 2]);
}

#[test]
fn numbers_move_between_threads_and_outlive_them() {
    thread_local!(static LAST: std::cell::Cell<Natural> = const { std::cell::Cell::new(Natural::ZERO) });
    let long = |bits: u32| (Natural::ONE << bits) + 1;
    let ours = long(300);
    let theirs = std::thread::spawn(move || {
        // This value is dropped after the thread's free lists have been closed.
        LAST.set(long(4500));
        [ours * long(200), long(4500) * long(200)]
    });
    assert_eq!(theirs.join().unwrap().map(|x| x / long(200)), [long(300), long(4500)]);
}

#[test]
fn a_running_sum_stays_normal_as_it_grows_and_shrinks() {
    let hasher = RandomState::new();
    let (mut sum, mut expected) = (Integer::ZERO, BigInt::ZERO);
    for (a, b) in pairs(2, 2000) {
        sum += &a;
        sum += &b;
        sum -= &a;
        expected += oracle(&b);
        assert_eq!(oracle(&sum), expected);
        sum -= &sum - &a;
        assert_eq!((&sum, hasher.hash_one(&sum)), (&a, hasher.hash_one(&a)));
        expected = oracle(&a);
    }
}

#[test]
fn primitives_mix_in_on_either_side() {
    for (a, b) in (-9..=9i64).flat_map(|a| [-4, -1, 3, 7i64].map(|b| (a, b))) {
        let (x, y) = (Integer::from(a), Integer::from(b));
        assert_eq!(
            [&x + b, a - &y, x.clone() * b, a / y.clone(), &x % b, a & &y, &x | b, &x ^ b],
            [a + b, a - b, a * b, a / b, a % b, a & b, a | b, a ^ b]
        );
        assert_eq!((x.partial_cmp(&b), x == b), (a.partial_cmp(&b), a == b));

        let (q, r) = x.div_rem_euclid(&y).unwrap();
        assert_eq!([q, r], [a.div_euclid(b), a.rem_euclid(b)]);
        let (floor, (q, r)) = ((a as f64 / b as f64).floor() as i64, x.div_rem_floor(&y).unwrap());
        assert_eq!([q, r], [floor, a - floor * b]);
    }
    assert!(Natural::ZERO > -1 && Natural::ONE != -1 && (Natural::ONE << 128) > u128::MAX);
    assert_eq!(Natural::from(u128::MAX) >> u128::MAX, 0);
}

#[test]
fn conversions_know_the_range_of_each_primitive() {
    macro_rules! check {
        ($($T:ident)*) => {$(
            let (least, most) = (Integer::from($T::MIN), Integer::from($T::MAX));
            assert_eq!([$T::try_from(&least), $T::try_from(&most)], [Ok($T::MIN), Ok($T::MAX)]);
            assert_eq!($T::try_from(most.magnitude()), Ok($T::MAX));
            assert_eq!($T::try_from(most.magnitude() + 1), Err(Error::OutOfRange));
            assert_eq!([least - 1, most + 1].map($T::try_from), [Err(Error::OutOfRange); 2]);
        )*};
    }
    check!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    assert_eq!(Natural::try_from(-1), Err(Error::Negative));
}

#[test]
fn sums_and_products_of_many() {
    assert_eq!((1..=3000u32).product::<Natural>(), Natural::factorial(3000).unwrap());
    assert_eq!((1..=100).sum::<Natural>(), 5050);
    for count in [0, 1, 2, 9, 200] {
        let terms: Vec<_> = pairs(3, count).map(|(a, _)| a | 1).collect();
        assert_eq!(oracle(&terms.iter().sum()), terms.iter().map(oracle).sum());
        assert_eq!(oracle(&terms.iter().product()), terms.iter().map(oracle).product());
    }
    assert_eq!((-500..500).product::<Integer>(), 0);
}

#[test]
fn functions_match_the_oracle() {
    for (i, (a, b)) in pairs(4, 400).enumerate() {
        let (x, y, k) = (oracle(&a), oracle(&b), i as u32 % 7);
        assert_eq!(oracle(&a.pow(k.into()).unwrap()), x.pow(k));
        assert_eq!(oracle(&a.root((2 * k + 1).into()).unwrap()), x.nth_root(2 * k + 1));
        let algorithm = Algorithm::ALL[i % Algorithm::ALL.len()];
        assert_eq!(oracle(&a.try_mul_with(&b, algorithm).unwrap()), &x * &y);

        let (n, (root, rest)) = (a.magnitude(), a.magnitude().sqrt_rem().unwrap());
        assert_eq!((big(root.limbs()), &(&root * &root + rest)), (x.magnitude().sqrt(), n));
        assert_eq!((n.bit_len(), n.trailing_zeros()), (x.bits(), x.trailing_zeros()));
        assert_eq!(n.count_ones(), x.magnitude().count_ones());

        // A common divisor that is a combination of the two is the greatest.
        let (g, s, t) = a.gcdext(&b).unwrap();
        assert_eq!([&a.gcd(&b).unwrap(), &(&a * s + &b * t)], [&g; 2]);
        if !b.is_zero() {
            assert!(g > 0 && &a % &g == 0 && &b % &g == 0);
            let m = oracle(&b.clone().abs());
            let inverse = x.modinv(&m).ok_or(Error::NotInvertible);
            assert_eq!(a.invert(&b).map(|r| oracle(&r)), inverse);
            assert_eq!(oracle(&a.powm(&k.into(), &b).unwrap()), x.modpow(&k.into(), &m));
            let cube = a.powm(&(-3).into(), &b).map(|r| oracle(&r));
            assert_eq!(cube, inverse.map(|inverse| inverse.modpow(&3.into(), &m)));
        }
    }
}

#[test]
fn setting_bits_grows_and_shrinks_the_number() {
    let (mut x, mut expected) = (Natural::ZERO, big(&[]));
    for i in 0..3000u64 {
        let (index, value) = (i * i % 11 * 63, i % 7 < 3);
        x.set_bit(index, value).unwrap();
        expected.set_bit(index, value);
        assert_eq!(x.limbs(), expected.to_u64_digits());
    }
    assert_eq!(x.set_bit(u64::MAX, false), Ok(()));
    assert_eq!(x.set_bit(u64::MAX, true), Err(Error::TooLarge));
}

#[test]
fn each_failure_names_its_cause() {
    for x in [Natural::from(5u8), Natural::ONE << 500] {
        let (zero, mut copy) = (&Natural::ZERO, x.clone());
        for result in [x.try_div(zero), x.try_rem(zero), x.invert(zero), x.powm(&x, zero)] {
            assert_eq!(result, Err(Error::DivideByZero));
        }
        assert_eq!((copy.try_sub_assign(&(&x + 1)), &copy), (Err(Error::Negative), &x));
        assert_eq!(x.root(0), Err(Error::ZeroDegree));
        assert_eq!(x.pow(999_999_999_999_999), Err(Error::TooLarge));
        assert_eq!(x.try_shl(u64::MAX), Err(Error::TooLarge));
        let negative = -Integer::from(x);
        assert_eq!(
            [negative.sqrt(), negative.root(4)].map(Result::err),
            [Some(Error::NegativeRoot); 2]
        );
    }
    assert_eq!(Integer::from(-1).pow(999_999_999_999_999).unwrap(), -1);
    assert_eq!(Natural::ZERO.try_shl(u64::MAX), Ok(Natural::ZERO));
}

#[test]
#[should_panic = "division by zero"]
fn an_operator_panics_with_the_error() {
    let _ = Integer::ONE / 0;
}

#[test]
#[should_panic = "a shift by -1 bits"]
fn a_negative_shift_panics() {
    let _ = Natural::ONE << -1;
}

/// Inputs that have broken other libraries.
#[test]
fn known_hard_cases() {
    let n = |text: &str| text.parse::<Natural>().unwrap();
    let power = |base: u32, exponent| Natural::from(base).pow(exponent).unwrap();
    on_every_backend(|| {
        let x = power(2, 607) - power(2, 304) - 1;
        assert_eq!(big(x.pow(2).unwrap().limbs()), big(x.limbs()).pow(2));
        assert_eq!(power(2, 100_000) * power(2, 100_000), Natural::ONE << 200_000);
        assert_eq!(power(10, 9999).div_rem(&power(10, 999)), Ok((power(10, 9000), n("0"))));
        assert_eq!(power(5, 165) << 165, power(10, 165));
        assert_eq!(power(100, 56).to_string(), format!("1{:0112}", 0));
        assert_eq!(
            n("6277101735386680763835789123314955362437298222279840143829")
                .div_rem(&n("1461501637330902918203684832716283019655932313743")),
            Ok((n("4294967295"), n("1461501637330902618310973779051226782019976108644")))
        );
        let even = n("75556710804409716572160");
        assert_eq!(n("24").powm(&power(2, 63), &even), Ok(n("25204017012210281742336")));
        for [a, e, m, expected] in [[5u8, 1, 3, 2], [2, 0, 1, 0], [0, 0, 1, 0]] {
            assert_eq!(Natural::from(a).powm(&e.into(), &m.into()), Ok(expected.into()));
        }
        assert_eq!((power(2, 100) - 1).gcd(&(power(2, 60) - 1)), Ok(n("1048575")));
        assert_eq!(Natural::ZERO.sqrt(), Ok(Natural::ZERO));
    });
}
