use alloc::vec::Vec;

use num_bigint::BigUint;

use super::baillie_psw;
use super::sieve::Primes;
use crate::testing::{Rng, backends, big, garbage, limbs};
use crate::{Backend, Error, Limb, Primality, mpn};

fn by_trial(n: u64) -> bool {
    n > 1 && (2..=n.isqrt()).all(|d| !n.is_multiple_of(d))
}

fn two_to(exponent: u32) -> BigUint {
    BigUint::from(1u8) << exponent
}

fn strong_by_oracle(n: &BigUint, base: &BigUint) -> bool {
    let minus_one = n - 1u8;
    let twos = minus_one.trailing_zeros().unwrap();
    let power = base.modpow(&(&minus_one >> twos), n);
    let squares = core::iter::successors(Some(power.clone()), |x| Some(x * x % n));
    power == BigUint::from(1u8) || squares.take(twos as usize).any(|x| x == minus_one)
}

/// A test that shares nothing with ours, for an `n` above 41.
fn by_oracle(n: &BigUint) -> bool {
    let bases = [2u8, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
    bases.iter().all(|&p| n % p != BigUint::ZERO)
        && bases.iter().all(|&base| strong_by_oracle(n, &base.into()))
}

fn is_prime(backend: Backend, n: &BigUint) -> bool {
    backend.is_prime(&n.to_u64_digits()).unwrap().is_probably_prime()
}

fn next_prime(backend: Backend, n: &BigUint) -> BigUint {
    let a = n.to_u64_digits();
    let mut r = garbage(mpn::next_prime_len(&a).unwrap());
    let len = backend.next_prime(&mut r, &a).unwrap();
    assert_ne!(r[len - 1], 0);
    big(&r[..len])
}

fn prev_prime(backend: Backend, n: &BigUint) -> Option<BigUint> {
    let a = n.to_u64_digits();
    let mut r = garbage(a.len());
    backend.prev_prime(&mut r, &a).unwrap().map(|len| big(&r[..len]))
}

#[test]
fn the_sieve_matches_trial_division() {
    for (above, last) in [(2, 4095), (127, 4096), (128, 131), (9, 9), (2, 40_009)] {
        let (mut storage, mut found) = (garbage(Primes::storage_len(last)), Vec::new());
        let primes = Primes::new(&mut storage).unwrap();
        primes.each(above, last, |p| found.push(p)).unwrap();
        assert_eq!(found, (above + 1..=last).filter(|&n| by_trial(n)).collect::<Vec<_>>());
        assert!(found.windows(2).all(|pair| primes.after(pair[0]) == Some(pair[1])));
    }
}

#[test]
fn small_numbers_match_the_sieve() {
    const LAST: u64 = 1_500_000;
    let (backend, mut storage) = (Backend::current(), garbage(Primes::storage_len(LAST)));
    let mut before = 2;
    Primes::new(&mut storage)
        .unwrap()
        .each(2, LAST, |p| {
            assert_eq!(mpn::is_prime(&[p, 0]), Ok(Primality::Prime), "{p}");
            for n in before + 1..p {
                assert_eq!(mpn::is_prime(&[n]), Ok(Primality::NotPrime), "{n}");
            }
            for n in (before..p).filter(|_| p < 10_000) {
                assert_eq!(next_prime(backend, &n.into()), p.into());
                assert_eq!(prev_prime(backend, &(n + 1).into()), Some(before.into()));
            }
            before = p;
        })
        .unwrap();
    assert_eq!(mpn::is_prime(&[2]), Ok(Primality::Prime));
    for n in [0u8, 1] {
        assert_eq!(mpn::is_prime(&[n.into()]), Ok(Primality::NotPrime));
        assert_eq!(next_prime(backend, &n.into()), 2u8.into());
        assert_eq!(prev_prime(backend, &(n + 1).into()), None);
    }
}

/// The lists are A001262 and A217255 of the OEIS.
#[test]
fn each_half_of_the_test_is_fooled_by_just_its_known_pseudoprimes() {
    let composites = || (101..60_000).step_by(2).filter(|&n| !by_trial(n));
    let backend = Backend::current();
    let strong = composites().filter(|&n| mpn::is_strong_probable_prime(&[n], &[2]).unwrap());
    assert!(strong.eq([2047, 3277, 4033, 4681, 8321, 15841, 29341, 42799, 49141, 52633]));
    let lucas = composites().filter(|&n| baillie_psw::passes_lucas(backend, &[n]).unwrap());
    assert!(lucas.eq([5459, 5777, 10877, 16109, 18971, 22499, 24569, 25199, 40309, 58519]));
    assert!(composites().all(|n| !baillie_psw::passes(backend, &[n]).unwrap()));
}

#[test]
fn numbers_that_fool_weaker_tests_are_composite() {
    let fools = [561, 41041, 825_265, 3_215_031_751, 3_825_123_056_546_413_051u128];
    let more = [318_665_857_834_031_151_167_461, 3_317_044_064_679_887_385_961_981, 1093 * 1093];
    let mut fools: Vec<_> = fools.into_iter().chain(more).map(BigUint::from).collect();
    // Composite Mersenne and Fermat numbers pass the strong test to base 2.
    fools.extend([67, 101, 137, 257, 523, 1061, 1277].map(|p| two_to(p) - 1u8));
    fools.extend([32, 64, 128, 256, 1024].map(|e| two_to(e) + 1u8));
    let square = (two_to(89) - 1u8).pow(2);
    for backend in backends() {
        for n in fools.iter().chain([&square]) {
            assert!(!is_prime(backend, n), "{n} on {backend}");
        }
        assert_eq!(baillie_psw::passes_lucas(backend, &square.to_u64_digits()), Ok(false));
    }
}

#[test]
fn known_primes_pass_and_are_certain_in_one_limb() {
    let mut primes = [61, 89, 127, 521, 1279].map(|p| two_to(p) - 1u8).to_vec();
    primes.extend(
        [(64, 59u32), (128, 159), (192, 237), (255, 19), (1024, 105)].map(|(e, c)| two_to(e) - c),
    );
    primes.push(two_to(224) - two_to(96) + 1u8);
    for backend in backends() {
        for p in &primes {
            let expected = if p.bits() <= 64 { Primality::Prime } else { Primality::ProbablyPrime };
            assert_eq!(backend.is_prime(&p.to_u64_digits()), Ok(expected), "{p} on {backend}");
        }
    }
}

#[test]
fn searches_skip_no_prime() {
    let (backends, mut rng) = (backends(), Rng::new(1));
    let mut starts: Vec<_> = (0..36).map(|i| big(&rng.limbs(1 + i % 6)) + 100u8).collect();
    starts.extend([64, 128, 192].iter().flat_map(|&e| [two_to(e) - 1u8, two_to(e)]));
    // These start gaps of over 1,500, which span several windows.
    starts.extend([18_361_375_334_787_046_698u128, 20_733_746_510_561_442_864].map(BigUint::from));
    for (start, &backend) in starts.iter().zip(backends.iter().cycle()) {
        let (above, below) = (next_prime(backend, start), prev_prime(backend, start).unwrap());
        assert!(below < *start && *start < above && by_oracle(&above) && by_oracle(&below));
        let mut n = below + 1u8;
        while n < above {
            assert_eq!(is_prime(backend, &n), by_oracle(&n), "{n} on {backend}");
            assert!(n == *start || !is_prime(backend, &n), "{n} was skipped on {backend}");
            n += 1u8;
        }
    }
    assert_eq!(mpn::next_prime(&mut [0], &[Limb::MAX - 58]), Err(Error::BufferTooSmall));
    assert_eq!(mpn::prev_prime(&mut [0], &[13, 1]), Ok(Some(1)));
}

#[test]
fn searches_skip_no_safe_prime() {
    let (backends, mut rng) = (backends(), Rng::new(2));
    let small = [0u8, 4, 5, 6, 7, 11, 23, 59].map(BigUint::from);
    let edges = [63, 64, 128].into_iter().flat_map(|e| [two_to(e) - 9u8, two_to(e)]);
    let long: Vec<_> = (0..12).map(|i| big(&rng.limbs(1 + i % 4))).collect();
    for (start, &backend) in small.into_iter().chain(edges).chain(long).zip(backends.iter().cycle())
    {
        let a = start.to_u64_digits();
        let mut r = garbage(mpn::next_safe_prime_len(&a).unwrap());
        let len = backend.next_safe_prime(&mut r, &a).unwrap();
        let mut p = next_prime(backends[1], &start);
        while !is_prime(backends[1], &(&p >> 1)) {
            p = next_prime(backends[1], &p);
        }
        assert_eq!(r[..len], p.to_u64_digits(), "after {start} on {backend}");
    }
    assert_eq!(mpn::next_safe_prime(&mut [0], &[Limb::MAX - 9]), Err(Error::BufferTooSmall));
}

#[test]
fn the_strong_test_matches_the_oracle_for_any_base() {
    let (backends, mut rng) = (backends(), Rng::new(2));
    for (i, &backend) in backends.iter().cycle().take(200).enumerate() {
        let n = big(&rng.limbs(1 + i % 5)) * 2u8 + 3u8;
        let n = if i % 3 == 0 { next_prime(backend, &n) } else { n };
        let base = if i % 11 == 0 { &n * 7u8 } else { big(&rng.limbs(i % 8)) };
        let expected = &base % &n == BigUint::ZERO || strong_by_oracle(&n, &base);
        let found = backend.is_strong_probable_prime(&n.to_u64_digits(), &base.to_u64_digits());
        assert_eq!(found, Ok(expected), "{n} to base {base} on {backend}");
    }
    let passes = |n, base| mpn::is_strong_probable_prime(&[n], &[base]).unwrap();
    assert!(passes(2, 3) && !passes(0, 3) && !passes(1, 3) && !passes(4, 1) && !passes(27, 3));
}

#[test]
fn square_roots_modulo_small_numbers_match_a_search() {
    for m in 1..200 {
        for a in 0..m + 3 {
            let root = (0..m).find(|x| x * x % m == a % m).ok_or(Error::NoRoot);
            let expected = if by_trial(m) { root.map(|x| [x, 0]) } else { Err(Error::NotPrime) };
            let mut r = [7; 2];
            assert_eq!(mpn::sqrtm(&mut r, &[a], &[m, 0]).map(|()| r), expected, "{a} mod {m}");
        }
    }
    assert_eq!(mpn::sqrtm(&mut [0], &[2], &[3277]), Err(Error::NotPrime));
    assert_eq!(mpn::sqrtm(&mut [0], &[2], &[0]), Err(Error::DivideByZero));
}

#[test]
fn square_roots_modulo_long_primes_are_the_smaller_ones() {
    let (backends, mut rng) = (backends(), Rng::new(3));
    for (i, &backend) in backends.iter().cycle().take(60).enumerate() {
        let p = match i % 5 {
            0 => two_to(224) - two_to(96) + 1u8,
            _ => next_prime(backend, &(big(&rng.limbs(1 + i % 13)) + 2u8)),
        };
        let (m, x) = (p.to_u64_digits(), big(&rng.limbs(i % 17)));
        let mut r = garbage(m.len());
        backend.sqrtm(&mut r, &(&x * &x).to_u64_digits(), &m).unwrap();
        assert_eq!(r, limbs(&(&x % &p).min(&p - &x % &p), m.len()), "modulo {p} on {backend}");
    }
}

/// The base and the largest exponent, by taking every root.
fn power_by_oracle(a: &BigUint) -> (BigUint, u64) {
    let roots = (2..a.bits() as u32).rev().map(|k| (a.nth_root(k), k));
    let mut exact = roots.filter(|(root, k)| root.pow(*k) == *a);
    exact.next().map_or((a.clone(), 1), |(root, k)| (root, k.into()))
}

fn check_power(backend: Backend, a: &BigUint, (base, exponent): (BigUint, u64)) {
    let (a, base) = (a.to_u64_digits(), base.to_u64_digits());
    let mut r = garbage(base.len());
    assert_eq!(backend.perfect_power(&mut r, &a), Ok((base.len(), exponent)), "{a:?}");
    assert_eq!((r, backend.perfect_power_exponent(&a)), (base, Ok(exponent)));
    let is_square = exponent % 2 == 0 || big(&a).bits() < 2;
    assert_eq!(backend.is_perfect_square(&a), Ok(is_square), "{a:?}");
}

#[test]
fn perfect_powers_have_their_largest_exponent() {
    let (backends, mut rng) = (backends(), Rng::new(4));
    for a in (0..5000u32).map(BigUint::from) {
        check_power(Backend::current(), &a, power_by_oracle(&a));
    }
    for (i, &backend) in backends.iter().cycle().take(900).enumerate() {
        let x = (big(&rng.limbs(1 + i % 7 / 5)) >> rng.below(64)) + 2u8;
        // A prime base leaves trial division nothing to find.
        let x = if i % 2 == 0 { next_prime(backend, &x) } else { x };
        let (k, (base, exponent)) =
            (rng.size(2, if i % 9 == 0 { 400 } else { 40 }), power_by_oracle(&x));
        let power = x.pow(k as u32);
        check_power(backend, &power, (base, exponent * k as u64));
        // By Mihăilescu's theorem, no neighbour of a power above 9 is a power.
        for neighbour in [&power + 1u8, &power - 1u8].iter().filter(|_| power.bits() > 4) {
            check_power(backend, neighbour, (neighbour.clone(), 1));
        }
    }
    let long = BigUint::from(65_537u32);
    check_power(Backend::current(), &long.pow(4099), (long, 4099));
}

#[test]
fn every_copy_of_a_factor_is_removed() {
    let (backends, mut rng) = (backends(), Rng::new(5));
    for (i, &backend) in backends.iter().cycle().take(1500).enumerate() {
        let f = (big(&rng.limbs(1 + i % 5 / 3 * (i % 4))) >> rng.below(64)) + 2u8;
        let a = (big(&rng.limbs(i % 6)) + 1u8) * f.pow(rng.size(0, 70) as u32);
        let (mut rest, mut count) = (a.clone(), 0);
        while &rest % &f == BigUint::ZERO {
            (rest, count) = (rest / &f, count + 1);
        }
        let [a, f, rest] = [a, f, rest].map(|x| x.to_u64_digits());
        for mut r in [garbage(a.len()), garbage(rest.len())] {
            assert_eq!(backend.remove_factor(&mut r, &a, &f), Ok((rest.len(), count)));
            assert_eq!(r[..rest.len()], rest);
        }
        let too_short = &mut garbage(rest.len() - 1);
        assert_eq!(backend.remove_factor(too_short, &a, &f), Err(Error::BufferTooSmall));
    }
    assert_eq!(mpn::remove_factor(&mut [0], &[0], &[3]), Ok((0, 0)));
    assert_eq!(mpn::remove_factor(&mut [0], &[9], &[1]), Ok((1, 0)));
    assert_eq!(mpn::remove_factor(&mut [0], &[9], &[0]), Err(Error::DivideByZero));
}
