use num_bigint::BigUint;

use super::size::{POINT, log2};
use crate::testing::{Rng, backends, big, garbage};
use crate::{Backend, Error, Limb, MAX_LIMBS, mpn};

/// Checks that `bound` exceeds the result's length by at most `excess`, and checks the result in an
/// output of that bound, of just its own length, and of too little.
#[track_caller]
pub(crate) fn check(
    backends: &[Backend],
    expected: &BigUint,
    (bound, excess): (Result<usize, Error>, usize),
    run: impl Fn(Backend, &mut [Limb]) -> Result<usize, Error>,
) {
    let (expected, bound) = (expected.to_u64_digits(), bound.unwrap());
    let len = expected.len();
    assert!((len..=len + excess).contains(&bound), "{bound} is no bound for {len}");
    for &backend in backends {
        for capacity in [bound, len] {
            let mut r = garbage(capacity);
            assert_eq!(run(backend, &mut r), Ok(len));
            assert_eq!(r[..len], expected, "on {backend}");
        }
        if len > 0 {
            assert_eq!(run(backend, &mut garbage(len - 1)), Err(Error::BufferTooSmall));
        }
    }
}

fn check_pow(backends: &[Backend], a: &[Limb], e: u64) {
    check(backends, &big(a).pow(e as u32), (mpn::pow_len(a, e), 2), |backend, r| {
        backend.pow(r, a, e)
    });
}

#[test]
fn powers_match_the_oracle() {
    let (backends, mut rng) = (backends(), Rng::new(1));
    for a in (0..12).chain([51, (1 << 32) - 1, 1 << 32, (1 << 32) + 1, 3 << 62, Limb::MAX]) {
        (0..135).for_each(|e| check_pow(&backends, &[a], e));
    }
    for _ in 0..400 {
        let len = rng.size(0, 40);
        let e = rng.size(0, 300 / (len + 1));
        check_pow(&backends, &rng.limbs(len), e as u64);
    }
    check_pow(&backends, &[51], 40_001);
    check_pow(&backends, &[0, 0, 6, 1, 0], 777);
}

#[test]
fn logarithms_are_as_precise_as_promised() {
    let mut rng = Rng::new(2);
    for times in [1, 100, (1 << 15) - 1, 1 << 15, 1 << 30] {
        for _ in 0..20_000 {
            let x = (rng.bits() >> rng.below(64)).max(1);
            let found = log2(&[x], times) as f64 / (1u64 << POINT) as f64;
            let error = ((x as f64).log2() - found) * times as f64;
            assert!((-0.001..2.0).contains(&error), "log2({x}) × {times} is off by {error}");
        }
    }
}

/// The lengths come from logarithms to 60 digits.
#[test]
#[cfg(target_pointer_width = "64")]
fn bounds_hold_near_the_size_limit() {
    for (bound, len) in [
        (mpn::pow_len(&[3], 2_000_000_000_000), 49_530_078_148),
        (mpn::pow_len(&[Limb::MAX], 60_000_000_000), 60_000_000_000),
        (mpn::fib_len(6_000_000_000_000), 65_085_179_403),
        (mpn::factorial_len(100_000_000_000), 54_841_428_130),
    ] {
        assert!((len..=len + 2).contains(&bound.unwrap()), "{bound:?} is no bound for {len}");
    }
}

#[test]
fn impossible_sizes_are_refused_at_once() {
    let bits = MAX_LIMBS as u64 * 64;
    for backend in backends() {
        let r = &mut [0; 4];
        for n in [2 * bits, 999_999_999_999_999, u64::MAX] {
            for a in [&[2][..], &[5], &[0, 1], &[Limb::MAX; 3]] {
                assert_eq!(backend.pow(r, a, n), Err(Error::TooLarge));
                assert_eq!(backend.pow_len(a, n), Err(Error::TooLarge));
            }
            assert_eq!(backend.pow(r, &[0, 0], n), Ok(0));
            assert_eq!((backend.pow(r, &[1, 0], n), r[0]), (Ok(1), 1));
            assert_eq!(backend.fib(r, n), Err(Error::TooLarge));
            assert_eq!(backend.factorial(r, n), Err(Error::TooLarge));
        }
        assert_eq!(backend.pow(r, &[2], bits), Err(Error::TooLarge));
        assert_eq!(backend.pow_len(&[2], bits - 1), Ok(MAX_LIMBS));
        assert_eq!(backend.pow(r, &[3], bits / 2), Err(Error::BufferTooSmall));
        assert_eq!(backend.fib(r, bits), Err(Error::BufferTooSmall));
        assert_eq!(backend.factorial(r, bits / 64), Err(Error::BufferTooSmall));
    }
}

#[test]
fn every_odd_base_of_the_table_past_its_longest_power() {
    for x in (3..260).step_by(2) {
        let mut expected = BigUint::from(1u8);
        for e in (0..).take_while(|&e| e <= 34 * u64::from(Limb::MAX.ilog(x))) {
            let bound = (mpn::pow_len(&[x], e), 2);
            check(&[Backend::current()], &expected, bound, |backend, r| backend.pow(r, &[x], e));
            expected *= x;
        }
    }
}
