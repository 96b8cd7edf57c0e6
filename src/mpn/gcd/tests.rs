use alloc::vec::Vec;
use core::mem::swap;

use num_bigint::{BigInt, BigUint};

use super::*;
use crate::testing::{Rng, backends, big, garbage, limbs, lowest, uniform};

/// Checks all three operations. A common divisor that a·s − g is a multiple of b for is the
/// greatest, and the bound leaves only one s, so no other gcd is needed to compare with.
fn check(backend: Backend, a: &[Limb], b: &[Limb]) {
    let context = || alloc::format!("{backend}: {a:x?}, {b:x?}");
    let (mut g, mut s) = (garbage(backend.gcd_len(a, b)), garbage(b.len().max(1)));
    let found = backend.gcdext(&mut g, &mut s, a, b).unwrap();
    let (g, s) = (&g[..found.g_len], &s[..found.s_len]);
    assert!(normalized(g) == g && normalized(s) == s && !(s.is_empty() && found.s_negative));

    let [x, y, divisor, magnitude] = [a, b, g, s].map(|limbs| BigInt::from(big(limbs)));
    let cofactor = if found.s_negative { -magnitude } else { magnitude };
    if y == BigInt::ZERO {
        assert_eq!((&divisor, cofactor), (&x, BigInt::from(u8::from(x != y))));
    } else {
        let zeros = [&x % &divisor, &y % &divisor, (&x * &cofactor - &divisor) % &y];
        assert_eq!(zeros, [BigInt::ZERO; 3], "{}", context());
        let twice = 2 * cofactor * &divisor;
        assert!(-&y < twice && twice <= y, "{}", context());

        let mut r = garbage(b.len());
        let outcome = backend.invert(&mut r, a, b);
        assert_eq!(outcome.err(), (g != [1]).then_some(Error::NotInvertible));
        let is_inverse =
            || big(&r) < big(b) && (big(&r) * big(a) + big(b) - 1u8) % big(b) == big(&[]);
        assert!(outcome.is_err() || is_inverse(), "{}", context());
    }

    let mut r = garbage(g.len());
    assert_eq!((backend.gcd(&mut r, a, b), &r[..]), (Ok(g.len()), g), "{}", context());

    let (a, b) = (normalized(a), normalized(b));
    if !a.is_empty() && !b.is_empty() {
        let mut scratch = garbage(extended::scratch_len(backend, a.len(), b.len()));
        assert_eq!(extended::solve(backend, a, b, &mut scratch).unwrap(), (g, s, found.s_negative));
    }
    if a.len() >= b.len() && b.len() >= 2 {
        let mut scratch = garbage(scratch_len(backend, a.len(), b.len()));
        let odd = (big(g) >> big(g).trailing_zeros().unwrap()).to_u64_digits();
        assert_eq!(odd_part_of_gcd(backend, a, b, &mut scratch), Ok(&odd[..]));
    }
}

/// A pair of about `len` limbs, built up from its gcd by quotients of which some are long.
fn from_quotients(rng: &mut Rng, len: usize) -> [Vec<Limb>; 2] {
    let gcd_len = rng.size(0, len / 2);
    let (mut a, mut b) = (big(&rng.limbs(gcd_len)) + 1u8, BigUint::ZERO);
    let rarity = rng.size(1, 20 * len);
    while a.bits() < 64 * len as u64 {
        let quotient_len = rng.size(1, len.div_ceil(2));
        let long = rng.below(rarity) == 0;
        b += &a * (if long { big(&rng.limbs(quotient_len)) } else { rng.below(3).into() } + 1u8);
        swap(&mut a, &mut b);
    }
    [a.to_u64_digits(), b.to_u64_digits()]
}

fn operands(rng: &mut Rng, len: usize) -> [Vec<Limb>; 2] {
    let other = [len, rng.size(0, len)][rng.below(2)];
    let mut pair = match rng.below(4) {
        0 => [uniform(rng, len), uniform(rng, other)],
        1 => [rng.limbs(len), rng.limbs(other)],
        2 => {
            let (a, below) = (uniform(rng, len), rng.below(len));
            [[&rng.limbs(below), &a[below..]].concat(), a]
        }
        _ => from_quotients(rng, len),
    };
    pair.rotate_left(rng.below(2));
    pair
}

#[test]
fn small_numbers_all_have_the_least_cofactor() {
    for (a, b) in (0..40).flat_map(|a| (0..40).map(move |b| (a, b))) {
        check(Backend::current(), &[a], &[b]);
        check(Backend::current(), &[0, 0, a], &[0, 0, b]);
    }
    check(Backend::current(), &[], &[]);
}

#[test]
fn every_method_meets_the_definition() {
    let mut rng = Rng::new(1);
    for backend in backends().into_iter().chain([lowest(backends()[1])]) {
        for most in [[4; 60].as_slice(), &[20; 60], &[120; 30]].concat() {
            let len = rng.size(1, most);
            let [a, b] = operands(&mut rng, len);
            check(backend, &a, &b);
        }
    }
}

#[test]
fn sizes_around_each_threshold() {
    let mut rng = Rng::new(2);
    for backend in backends() {
        let sizes = &backend.table().modular;
        for from in [sizes.gcd_by_halves, sizes.gcdext_by_halves, 2 * sizes.gcd_half] {
            for len in from - 1..=from {
                check(backend, &uniform(&mut rng, len), &uniform(&mut rng, len));
            }
        }
    }
}

#[test]
fn long_operands_and_long_quotients() {
    let mut rng = Rng::new(3);
    for (an, bn) in [(2500, 2500), (2, 1500), (700, 1500), (1500, 700)] {
        check(Backend::current(), &uniform(&mut rng, an), &uniform(&mut rng, bn));
    }
}

#[test]
fn related_numbers() {
    let ones = |bits: usize| ((BigUint::from(1u8) << bits) - 1u8).to_u64_digits();
    for backend in backends() {
        for (i, j, common) in
            [(100, 60, 20), (6400, 3840, 1280), (70_001, 44_444, 1), (90_000, 60_003, 9)]
        {
            let mut r = garbage(backend.gcd_len(&ones(i), &ones(j)));
            let len = backend.gcd(&mut r, &ones(i), &ones(j)).unwrap();
            assert_eq!(r[..len], ones(common));
        }
        let (mut a, mut b) = (BigUint::from(1u8), BigUint::ZERO);
        for index in 1..6000 {
            b += &a;
            swap(&mut a, &mut b);
            if index % 997 == 0 || (90..96).contains(&index) {
                check(backend, &limbs(&a, 70), &b.to_u64_digits());
            }
        }
    }
}

#[test]
fn scratch_is_within_12_times_the_longer_operand() {
    for backend in Backend::available() {
        for n in (0..60).map(|i| (10_000.0 * 1.11f64.powi(i)) as usize) {
            for (an, bn) in [(n, n), (n, n - 1), (n, n / 2), (n, n / 9), (n, 2)] {
                let needs = [
                    scratch_len(backend, an, bn),
                    extended::scratch_len(backend, an, bn),
                    extended::scratch_len(backend, bn, an),
                ];
                assert!(needs.iter().all(|&len| len <= 12 * n + 25_000), "{an}, {bn}: {needs:?}");
            }
        }
    }
}

#[test]
fn bad_input_has_its_own_error() {
    for backend in backends() {
        assert_eq!(backend.invert(&mut [0; 2], &[3], &[0; 2]), Err(Error::DivideByZero));
        assert_eq!(backend.invert(&mut [], &[3], &[]), Err(Error::DivideByZero));
        assert_eq!(backend.gcd(&mut [0], &[0, 6], &[0, 0, 4]), Err(Error::BufferTooSmall));
        assert_eq!(backend.gcdext(&mut [], &mut [0], &[3], &[7]), Err(Error::BufferTooSmall));
        assert_eq!(backend.gcdext(&mut [0], &mut [], &[3], &[7]), Err(Error::BufferTooSmall));
    }
}
