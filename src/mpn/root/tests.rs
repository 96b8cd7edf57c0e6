//! Roots of numbers at and next to perfect powers, against their definition.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::{karatsuba, kth, logarithm, newton, short};
use crate::testing::{Rng, backends, big, garbage, limbs, threaded};
use crate::{Backend, Error, Limb};

fn check_sqrtrem(backends: &[Backend], a: &[Limb]) {
    let mut first = None;
    for backend in backends {
        let (mut s, mut r) = (garbage(a.len().div_ceil(2)), garbage(a.len()));
        let len = backend.sqrtrem(&mut s, &mut r, a).unwrap();
        r.truncate(len);
        let mut alone = garbage(s.len());
        let (root_len, is_exact) = kth::root_and_exactness(*backend, &mut alone, a, 2).unwrap();
        assert!(big(&alone[..root_len]) == big(&s) && is_exact == (len == 0), "{a:x?}");
        let expected = first.get_or_insert_with(|| {
            let (root, rest) = (big(&s), big(&r));
            assert!(&root * &root + &rest == big(a) && rest <= 2u8 * root, "{a:x?}");
            assert_ne!(r.last(), Some(&0));
            (s.clone(), r.clone())
        });
        assert!((s, r) == *expected, "{} limbs on {backend}", a.len());
    }
}

/// A number of `n` limbs: arbitrary, a square, or next to one.
fn near_square(rng: &mut Rng, n: usize) -> Vec<Limb> {
    let s = big(&rng.limbs(n)) >> (32 * n + [0, rng.below(33)][rng.below(2)]);
    let rest = match rng.below(5) {
        0 => return rng.limbs(n),
        1 => BigUint::ZERO,
        2 => 2u8 * &s,
        3 => big(&[rng.limb()]).min(2u8 * &s),
        _ => big(&rng.limbs(n)) % (2u8 * &s + 1u8),
    };
    limbs(&(&s * &s + rest), n)
}

#[test]
fn square_roots_of_every_short_length() {
    let (backends, mut rng) = (backends(), Rng::new(1));
    for n in 0..=140 {
        for _ in 0..(2000 / (n + 1)).max(20) {
            check_sqrtrem(&backends, &near_square(&mut rng, n));
        }
    }
}

#[test]
fn short_square_roots_of_every_width() {
    let mut rng = Rng::new(5);
    for round in 0..200_000 {
        let s = [rng.bits(), rng.limb()][round % 2] >> rng.below(64);
        let (square, twice) = (u128::from(s).pow(2), 2 * u128::from(s));
        for rest in [0, twice.min(1), u128::from(rng.bits()) % (twice + 1), twice] {
            assert_eq!(short::sqrtrem(square + rest), (s, rest));
        }
    }
}

/// A tangent is farthest from the curve at the ends of its interval, and touches it in the middle.
#[test]
fn short_square_roots_at_the_ends_and_the_middle_of_each_tangent() {
    for top in 256..=1024u128 {
        for shift in [118, 54] {
            let (edge, near) = ((top << shift).wrapping_sub(1), 0..200);
            for s in near.map(|step| (edge.isqrt() + 100 - step).min(Limb::MAX.into())) {
                for rest in [0, 1, 2 * s] {
                    assert_eq!(short::sqrtrem(s * s + rest), (s as Limb, rest));
                }
            }
        }
    }
}

#[test]
fn the_logarithm_gives_its_stated_bits() {
    let mut rng = Rng::new(7);
    for _ in 0..3000 {
        let (mantissa, k) = (rng.limb() | 1 << 63, 3 + rng.below(12));
        let exponent = [0, k - 1, rng.below(k)][rng.below(3)];
        let exact = (BigUint::from(mantissa) << (exponent + 63 * (k - 1))).nth_root(k as u32);
        for bits in [logarithm::FEW_BITS, logarithm::BITS] {
            let error = &exact - logarithm::root(mantissa, exponent as u64, k as u64, bits);
            assert!(error.bits() <= 64 - bits - 3, "{mantissa:x}, {exponent}, {k}: {error}");
        }
    }
}

#[test]
fn long_square_roots() {
    let (backends, mut rng) = (backends(), Rng::new(2));
    for _ in 0..40 {
        let n = rng.size(100, 8000);
        check_sqrtrem(&backends, &near_square(&mut rng, n));
    }
}

#[test]
fn square_roots_of_zero_and_of_powers_of_two() {
    let backends = backends();
    check_sqrtrem(&backends, &[]);
    check_sqrtrem(&backends, &[0; 3]);
    for bits in 0..900usize {
        let power = BigUint::from(1u8) << bits;
        for a in [&power - 1u8, &power + 1u8, power] {
            check_sqrtrem(&backends, &limbs(&a, bits / 64 + 1));
        }
    }
}

#[test]
fn the_square_root_keeps_within_its_scratch() {
    let mut rng = Rng::new(3);
    for backend in backends() {
        for _ in 0..100 {
            let n = rng.size(1, 1500);
            let (mut s, mut u) = (garbage(n), near_square(&mut rng, 2 * n));
            u[2 * n - 1] |= 1 << 62;
            let a = big(&u);
            u[n] = if newton::suits(backend, n) {
                let mut scratch = garbage(newton::scratch_len(backend, n));
                newton::sqrtrem(backend, &mut s, &mut u, &mut scratch).unwrap()
            } else {
                let mut scratch = garbage(karatsuba::scratch_len(backend, n));
                karatsuba::sqrtrem(backend, &mut s, &mut u, &mut scratch).unwrap()
            };
            let (root, rest) = (big(&s), big(&u[..=n]));
            assert!(&root * &root + &rest == a && rest <= 2u8 * root, "{n} limbs on {backend}");
        }
    }
}

fn check_root(backends: &[Backend], a: &BigUint, k: u32, expected: &BigUint) {
    let (mut a, expected) = (a.to_u64_digits(), expected.to_u64_digits());
    a.push(0);
    for backend in backends {
        let mut r = garbage(backend.root_len(&a, k.into()).unwrap());
        assert_eq!(backend.root(&mut r, &a, k.into()), Ok(expected.len()));
        assert!(r == expected, "root {k} of {} limbs on {backend}", a.len());
    }
}

#[test]
fn roots_at_and_between_powers() {
    let (backends, mut rng) = (backends(), Rng::new(4));
    for round in 0..500 {
        let most = if round % 50 == 0 { 100_000 } else { 4000 };
        let k = rng.size(1, most / 8);
        let bits = rng.size(1, most / k);
        let s = (big(&rng.limbs(bits.div_ceil(64))) >> (bits.wrapping_neg() % 64)) + 1u8;
        let (k, below) = (k as u32, &s - 1u8);
        let (power, next) = (s.pow(k), (&s + 1u8).pow(k));
        check_root(&backends, &power, k, &s);
        check_root(&backends, &(&power - 1u8), k, &below);
        check_root(&backends, &(&next - 1u8), k, &s);
        check_root(&backends, &(&power + (next - &power) * rng.bits() / u128::pow(2, 64)), k, &s);
    }
}

#[test]
fn extreme_degrees_and_short_outputs() {
    let (backend, a) = (Backend::current(), [Limb::MAX; 3]);
    let mut r = garbage(1);
    for (k, root) in [(191, 2), (192, 1), (u64::MAX, 1), (3, Limb::MAX)] {
        assert_eq!((backend.root(&mut r, &a, k), r[0]), (Ok(1), root));
    }
    assert_eq!(backend.root(&mut [], &[0, 0], 5), Ok(0));
    assert_eq!(backend.root(&mut r, &a, 0), Err(Error::ZeroDegree));
    assert_eq!(backend.root_len(&[], 0), Err(Error::ZeroDegree));
    assert_eq!(backend.root(&mut r, &a, 2), Err(Error::BufferTooSmall));
}

#[test]
fn long_square_roots_stay_within_twelve_times_their_operand() {
    let mut rng = Rng::new(6);
    for backend in Backend::available() {
        for n in (0..200).map(|_| rng.size(10_000, 1 << 22)) {
            assert!(2 * n + newton::scratch_len(backend, n) <= 12 * 2 * n, "{n} on {backend}");
        }
    }
}

#[test]
fn any_count_of_threads_and_either_limit_on_memory() {
    let (backends, mut rng) = (threaded(), Rng::new(30));
    for n in [1500, 2601, 5000] {
        check_sqrtrem(&backends, &near_square(&mut rng, n));
    }
}
