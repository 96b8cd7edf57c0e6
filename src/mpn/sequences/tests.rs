use num_bigint::BigUint;

use super::fibonacci::TABULATED;
use crate::mpn::pow::tests::check;
use crate::testing::{Rng, backends, big, garbage, threaded};
use crate::{Backend, Error, Limb, MAX_LIMBS, mpn};

type PairFunction = fn(Backend, &mut [Limb], &mut [Limb], u64) -> Result<(usize, usize), Error>;

fn check_pair(backend: Backend, pair: PairFunction, n: u64, expected: [&BigUint; 2]) {
    let [term, before] = expected.map(BigUint::to_u64_digits);
    let (mut r, mut s) = (garbage(term.len()), garbage(before.len()));
    assert_eq!(pair(backend, &mut r, &mut s, n), Ok((term.len(), before.len())), "at {n}");
    assert_eq!((r, s), (term, before), "at {n}");
}

#[test]
fn fibonacci_and_lucas_numbers_match_their_sums() {
    let backends = backends();
    let [mut f, mut f_before, mut l, mut l_before] = [0u8, 1, 2, 1].map(BigUint::from);
    for n in 0..100_009u64 {
        let near = |edge: u64| n.abs_diff(edge) < 9;
        if n < TABULATED + 200 || near(2 * TABULATED) || n % 4096 < 2 || near(100_000) {
            let backends = if n % 7 == 0 { &backends } else { &backends[backends.len() - 2..] };
            check(backends, &f, (mpn::fib_len(n), 2), |backend, r| backend.fib(r, n));
            check(backends, &l, (mpn::lucas_len(n), 2), |backend, r| backend.lucas(r, n));
            check_pair(backends[0], Backend::fib_pair, n, [&f, &f_before]);
            check_pair(backends[0], Backend::lucas_pair, n, [&l, &l_before]);
        }
        (f, f_before) = (f_before + &f, f);
        // L(−1) is held as its magnitude.
        (l, l_before) = (if n == 0 { &l - l_before } else { l_before + &l }, l);
    }
}

#[test]
fn factorials_match_their_products() {
    let backends = backends();
    let mut product = BigUint::from(1u8);
    for n in 0..=12_000 {
        product *= n.max(1);
        if n < 700 || n % 3000 == 0 || (1020..1030).contains(&n) || (4093..4099).contains(&n) {
            let bound = (mpn::factorial_len(n), 2);
            check(&backends, &product, bound, |backend, r| backend.factorial(r, n));
        }
    }
}

#[test]
fn product_trees_on_any_count_of_threads() {
    let backends = threaded();
    for (n, step) in [(12_000, 1), (9001, 2), (9001, 3)] {
        let expected = (1..=n).rev().step_by(step as usize).map(BigUint::from).product();
        let bound = (mpn::multifactorial_len(n, step), 6);
        check(&backends, &expected, bound, |backend, r| backend.multifactorial(r, n, step));
    }
}

#[test]
fn multifactorials_match_their_products() {
    let (backends, mut rng) = (backends(), Rng::new(1));
    let check_one = |backends: &[Backend], n: u64, step: u64| {
        let expected = (0..n.div_ceil(step)).map(|i| BigUint::from(n - i * step)).product();
        let bound = (mpn::multifactorial_len(n, step), 6);
        check(backends, &expected, bound, |backend, r| backend.multifactorial(r, n, step));
    };
    for n in (0..300).chain(500..520).chain(1018..1030).chain([4097, 9000, 9001]) {
        [1, 2, 3, 4, 6]
            .into_iter()
            .for_each(|step| check_one(&backends[backends.len() - 2..], n, step));
    }
    for _ in 0..200 {
        let n = rng.limb();
        let step = (n / rng.size(1, 600) as u64).max(1);
        let shared = [1, 1, 2, 12][rng.below(4)];
        check_one(&backends, n - n % shared, (step - step % shared).max(shared));
    }
    assert_eq!(mpn::multifactorial(&mut [0], 5, 0), Err(Error::DivideByZero));
}

#[test]
fn primorials_match_their_products() {
    let backends = backends();
    let mut product = BigUint::from(1u8);
    for n in 0..=30_000u64 {
        if n > 1 && (2..=n.isqrt()).all(|d| n % d != 0) {
            product *= n;
        }
        if n < 400 || n % 10_000 == 0 || (4090..4100).contains(&n) {
            check(&backends, &product, (mpn::primorial_len(n), 9), |b, r| b.primorial(r, n));
        }
    }
}

/// Checks C(n, k) for each k up to `last` that `wanted` selects.
fn check_row(backends: &[Backend], n: &[Limb], last: u64, wanted: impl Fn(u64) -> bool) {
    let mut expected = BigUint::from(1u8);
    for k in 0..=last {
        if wanted(k) {
            let bound = (mpn::binomial_big_len(n, k), if k > 256 && n.len() > 1 { 3 } else { 36 });
            check(backends, &expected, bound, |backend, r| backend.binomial_big(r, n, k));
        }
        if expected != BigUint::ZERO {
            expected = expected * (big(n) - k) / (k + 1);
        }
    }
}

#[test]
fn binomials_match_their_recurrence() {
    let (backends, mut rng) = (backends(), Rng::new(2));
    for n in (0..140).chain([255, 256, 361, 1000]) {
        check_row(&backends[backends.len() - 2..], &[n], n + 2, |_| true);
    }
    for n in [4096, 4913, 8199, 20_011] {
        check_row(&backends, &[n], n / 2, |k| k < 30 || k % (n / 23) == 0 || k == n / 2);
    }
    for _ in 0..40 {
        let len = rng.size(1, 9);
        check_row(&backends, &rng.limbs(len), 300, |k| k < 26 || k % 59 == 0);
    }
    for n in [[0, 1], [3, 1], [Limb::MAX, 0]] {
        check_row(&backends, &n, 70, |_| true);
    }
}

#[test]
fn a_binomial_is_small_where_k_is_next_to_n() {
    let r = &mut [0; 2];
    assert_eq!((mpn::binomial(r, Limb::MAX, Limb::MAX - 1), r[0]), (Ok(1), Limb::MAX));
    assert_eq!((mpn::binomial_big(r, &[1, 1], Limb::MAX), *r), (Ok(2), [1 << 63, 1 << 63]));
}

#[test]
fn impossible_sizes_are_refused_at_once() {
    let (r, s, bits) = (&mut [0; 4], &mut [0; 4], MAX_LIMBS as u64 * 64);
    for (n, error) in [
        (4 * bits, Error::TooLarge),
        (u64::MAX, Error::TooLarge),
        (bits / 256, Error::BufferTooSmall),
    ] {
        assert_eq!(mpn::lucas(r, n), Err(error));
        assert_eq!(mpn::fib_pair(r, s, n), Err(error));
        assert_eq!(mpn::lucas_pair(r, s, n), Err(error));
        assert_eq!(mpn::primorial(r, n), Err(error));
        assert_eq!(mpn::binomial(r, n, n / 2), Err(error));
        assert_eq!(mpn::binomial(r, u64::MAX, n / 2), Err(error));
        assert_eq!(mpn::binomial_big(r, &[5, 1], n / 2), Err(error));
        assert_eq!(mpn::binomial_big(r, &[0, 0, 1], n), Err(error));
        (1..5).for_each(|step| assert_eq!(mpn::multifactorial(r, n, step), Err(error)));
    }
}

#[test]
fn no_bound_falls_as_its_result_grows() {
    let check = |name: &str, end: u64, len: &dyn Fn(u64) -> Result<usize, Error>| {
        let fall = (1..end).find(|&n| len(n).unwrap() < len(n - 1).unwrap());
        assert_eq!(fall, None, "{name}");
    };
    for len in [mpn::fib_len, mpn::factorial_len, mpn::double_factorial_len, mpn::primorial_len] {
        check("a sequence", 20_000, &len);
    }
    for x in [1, 2, 3, 21, 255, 256, 257, 541, 4000] {
        check("multifactorial", 150 * x, &|n| mpn::multifactorial_len(n, x));
        check("binomial, by n", 10_000, &|n| mpn::binomial_len(n, x));
        check("binomial, by k", x, &|k| mpn::binomial_len(2 * x, k));
        check("power, by exponent", 3000, &|e| mpn::pow_len(&[x], e));
        check("power, by base", 3000, &|a| mpn::pow_len(&[a], x));
    }
}
