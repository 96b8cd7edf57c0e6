use alloc::vec::Vec;

use num_bigint::BigUint;

use super::mulmod::MulMod;
use super::mulmod::any_length::{bnm1_len, bnm1_scratch_len, mulmod_bnm1};
use super::multiplier::Multiplier;
use super::truncated::{mul_high, mul_low, truncated_scratch_len};
use super::*;
use crate::testing::{Rng, backends, big, garbage, limbs, residue, uniform};

/// Checks the choice by size on exactly its scratch, and then each algorithm.
fn check_product(backend: Backend, a: &[Limb], b: &[Limb]) {
    check_algorithms(backend, a, b, Algorithm::ALL);
}

/// Checks the default method, and each of the `forced` ones.
fn check_algorithms(backend: Backend, a: &[Limb], b: &[Limb], forced: &[Algorithm]) {
    let (an, bn) = (a.len(), b.len());
    let expected = limbs(&(big(a) * big(b)), an + bn);
    let mut r = garbage(an + bn);
    mul(backend, &mut r, a, b, &mut garbage(scratch_len(backend, an, bn))).unwrap();
    assert_eq!(r, expected, "{backend}, {an} by {bn}");
    for &algorithm in forced {
        let mut r = garbage(an + bn);
        backend.mul_with(&mut r, a, b, algorithm).unwrap();
        assert_eq!(r, expected, "{backend}, {algorithm}, {an} by {bn}");
    }
}

#[test]
fn every_pair_of_short_lengths() {
    let mut rng = Rng::new(1);
    for backend in backends() {
        for an in 0..=70 {
            let a = rng.limbs(an);
            check_product(backend, &a, &a);
            for bn in (0..=an).filter(|bn| an <= 34 || (an + bn) % 3 == 0) {
                check_product(backend, &rng.limbs(bn), &rng.limbs(an));
            }
        }
    }
}

#[test]
fn either_side_of_each_threshold() {
    let mut rng = Rng::new(2);
    for backend in backends() {
        for (_, size) in backend.thresholds().filter(|&(name, size)| {
            (name.starts_with("mul_") || name.starts_with("sqr_")) && size < 1500
        }) {
            for n in size - 1..=size + 1 {
                let a = rng.limbs(n);
                check_product(backend, &a, &a);
                for an in [n, n + 1, 3 * n / 2, 2 * n - 1, 5 * n + 3] {
                    check_product(backend, &rng.limbs(an), &a);
                }
            }
        }
    }
}

#[test]
fn sparse_operands() {
    let one = || BigUint::from(1u8);
    let tight = |x: BigUint| x.to_u64_digits();
    let mut rng = Rng::new(3);
    for backend in backends() {
        let carries = tight((one() << 607) - (one() << 304) - 1u8);
        check_product(backend, &carries, &carries);
        let power = tight(one() << 100_000);
        check_product(backend, &power, &power.clone());
        check_product(backend, &alloc::vec![0; power.len()], &rng.limbs(power.len()));
        for _ in 0..20 {
            let i = 64 * rng.size(1, 700) + rng.below(64);
            let j = i + rng.below(300);
            check_product(backend, &tight(one() << i), &tight(one() << j));
            check_product(backend, &tight((one() << i) + 1u8), &tight((one() << j) - 1u8));
        }
    }
}

#[test]
fn a_product_too_long_for_the_primes_is_split() {
    let mut rng = Rng::new(7);
    let backend = backends().pop().unwrap();
    let longest = backend.table().product.ntt_longest;
    for (an, bn) in
        [(longest / 2 + 1, longest / 2), (3 * longest, 3 * longest), (5 * longest, longest)]
    {
        let (a, b) = (rng.limbs(an), rng.limbs(bn));
        check_algorithms(backend, &a, &b, &[Algorithm::Ntt, Algorithm::Fft]);
    }
}

#[test]
fn scratch_is_at_most_six_times_a_long_product() {
    for backend in backends() {
        for len in core::iter::successors(Some(10_000), |len| Some(len + len / 7)).take(60) {
            for bn in [1, len / 100, len / 3, len / 2] {
                assert!(scratch_len(backend, len - bn, bn) <= 6 * len, "{backend}, {len}, {bn}");
            }
        }
    }
}

#[test]
fn the_public_scratch_serves_every_backend() {
    for (one, other) in Backend::available().zip(Backend::available().cycle().skip(1)) {
        for n in [30, 60, 100, 3000] {
            assert!(one.mul_scratch_len(n, n) >= scratch_len(other, n, n), "{one}, {other}, {n}");
        }
    }
}

#[test]
#[ignore = "it takes 6 GB"]
fn fifty_million_limbs_each() {
    let mut rng = Rng::new(8);
    let backend = Backend::available().last().unwrap();
    let random = uniform(&mut rng, 50_000_000);
    let (ones, mut r) = (alloc::vec![Limb::MAX; random.len()], garbage(2 * random.len()));
    for a in [&random, &ones] {
        backend.mul(&mut r, a, &ones).unwrap();
        assert_eq!(residue(&[&r]), residue(&[a, &ones]));
    }
}

#[test]
fn scratch_never_falls_as_a_length_grows() {
    for backend in backends() {
        let sizes: Vec<usize> = (0..400).chain((20..200).map(|i| i * i * 3)).collect();
        for &bn in &sizes {
            assert!(
                sizes.iter().map(|&an| scratch_len(backend, an, bn)).is_sorted(),
                "{backend}, {bn}"
            );
        }
    }
}

#[test]
fn low_and_high_products() {
    let mut rng = Rng::new(4);
    for backend in backends() {
        for round in 0..200 {
            let n = rng.size(1, 400);
            let [a, b] = [(); 2].map(|()| {
                let len = if round % 2 == 0 { n } else { rng.below(2 * n) };
                rng.limbs(len)
            });
            let product = big(&a) * big(&b);
            let mut r = garbage(n);
            mul_low(backend, &mut r, &a, &b, &mut garbage(truncated_scratch_len(backend, n)))
                .unwrap();
            assert_eq!(big(&r), &product % (BigUint::from(1u8) << (64 * n)), "{backend}, {n}");
            if let Some(below) = (a.len() + b.len()).checked_sub(n) {
                mul_high(backend, &mut r, &a, &b, &mut garbage(truncated_scratch_len(backend, n)))
                    .unwrap();
                assert!((product >> (64 * below)) - big(&r) <= 1u8.into(), "{backend}, {n}");
            }
        }
    }
}

#[test]
fn middle_products() {
    let mut rng = Rng::new(9);
    for backend in backends() {
        for round in 0..100 {
            let [n, k] = [(); 2].map(|()| rng.size(2, if round < 3 { 2000 } else { 300 }));
            let (a, b) = (rng.limbs(n + k - round % 2), rng.limbs(k));
            let limit = [CacheLimit::Unlimited, CacheLimit::Within(0)][k % 2];
            let plan = middle::MiddleProduct::new(backend, n, k, limit);
            let (mut cached, mut scratch) =
                (garbage(plan.transform_len()), garbage(plan.scratch_len(backend)));
            plan.prepare(backend, &mut cached, &b).unwrap();
            let found = big(plan.mul(backend, &a, (&b, &cached), &mut scratch).unwrap());
            let expected = &limbs(&(big(&a) * big(&b)), a.len() + k)[a.len() - n..a.len()];
            let modulus = BigUint::from(1u8) << (64 * n);
            let error = (found + &modulus + (k + 2) - big(expected)) % modulus;
            assert!(error <= (2 * (k + 2)).into(), "{backend}, {n} by {k}");
        }
    }
}

#[test]
fn products_modulo_bnm1() {
    let mut rng = Rng::new(5);
    for backend in backends() {
        for round in 0..300 {
            let least = rng.size(1, if round % 10 == 0 { 3000 } else { 200 });
            let n = if round % 3 == 0 { least } else { bnm1_len(backend, least) };
            let modulus = (BigUint::from(1u8) << (64 * n)) - 1u8;
            let [a, b] = [(); 2].map(|()| match rng.below(6) {
                0 => limbs(&(BigUint::from(1u8) << (n / 2 * 64)), n),
                1 | 2 => rng.limbs(n),
                _ => {
                    let len = rng.below(n + 1);
                    rng.limbs(len)
                }
            });
            for b in [&a, &b] {
                let mut r = garbage(n);
                mulmod_bnm1(backend, &mut r, &a, b, &mut garbage(bnm1_scratch_len(backend, n)))
                    .unwrap();
                assert_eq!(big(&r) % &modulus, big(&a) * big(b) % &modulus, "{backend}, {n}");
            }
        }
    }
}

#[test]
fn a_short_difference_from_a_product_with_either_sign() {
    let mut rng = Rng::new(21);
    for backend in backends() {
        for round in 0..200 {
            let least = rng.size(1, if round < 4 { 3000 } else { 300 });
            let plan = [
                MulMod::new(backend, least),
                MulMod::cached(backend, least, CacheLimit::Unlimited),
                MulMod::cached(backend, least, CacheLimit::Within(0)),
            ][round % 3];
            let m = plan.len();
            let lens = [rng.size(1, 2 * m), rng.size(1, m), rng.below(2) * rng.size(0, m - 1)];
            let [a, b, rest] = lens.map(|len| rng.limbs(len));
            let mut u = (big(&a) * big(&b) + big(&rest)).to_u64_digits();
            let mut cached = garbage(plan.transform_len());
            plan.prepare(backend, &mut cached, &b).unwrap();
            let mut scratch = garbage(plan.scratch_len(backend, a.len()));
            plan.submul(backend, &mut u, &a, (&b, &cached), &mut scratch).unwrap();
            assert!(big(&u[..m.min(u.len())]) == big(&rest), "{lens:?} on {backend}");
        }
    }
}

#[test]
fn a_factor_used_often() {
    let mut rng = Rng::new(6);
    for backend in backends() {
        for _ in 0..15 {
            let (an, bn) = (rng.size(1, 3000), rng.size(1, 3000));
            let (whole, bnm1) =
                (Multiplier::new(backend, an, bn), MulMod::bnm1(backend, an.max(bn)));
            let b = rng.limbs(bn);
            let mut cached = [whole.transform_len(), bnm1.transform_len()].map(garbage);
            whole.prepare(backend, &mut cached[0], &b).unwrap();
            bnm1.prepare(backend, &mut cached[1], &b).unwrap();
            let modulus = (BigUint::from(1u8) << (64 * bnm1.len())) - 1u8;
            for len in [an, rng.below(an)] {
                let a = rng.limbs(len);
                let (expected, mut r) = (big(&a) * big(&b), garbage(len + bn));
                let scratch = &mut garbage(whole.scratch_len(backend));
                whole.mul(backend, &mut r, &a, &b, &cached[0], scratch).unwrap();
                assert!(big(&r) == expected, "{backend}, {len} by {bn}");

                let mut r = garbage(bnm1.len());
                let scratch = &mut garbage(bnm1.scratch_len(backend, len) - bnm1.len());
                assert_eq!(
                    bnm1.residue(backend, &mut r, &a, (&b, &cached[1]), scratch).unwrap(),
                    0
                );
                assert!(big(&r) % &modulus == expected % &modulus, "{backend}, {len} by {bn}");
            }
        }
    }
}

/// Runs of ones that end in the middle give the largest differences of digits, of either sign, and so
/// fill the sums of the kernels that multiply differences.
#[test]
fn basecase_on_half_empty_operands() {
    let halves = |n: usize| {
        let ones =
            |from, to| (0..n).map(|i| if (from..to).contains(&i) { !0 } else { 0 }).collect();
        [ones(0, n / 2), ones(n / 2, n), ones(0, n)] as [Vec<Limb>; 3]
    };
    for backend in Backend::available() {
        for (an, bn) in (17..=171).step_by(7).flat_map(|n| [(n, n), (n + n / 3, n), (3 * n + 1, n)])
        {
            for a in halves(an) {
                for b in halves(bn) {
                    let mut r = garbage(an + bn);
                    backend.mul_basecase(&mut r, &a, &b);
                    assert_eq!(r, limbs(&(big(&a) * big(&b)), an + bn), "{backend}, {an} by {bn}");
                }
                let mut r = garbage(2 * an);
                backend.sqr_basecase(&mut r, &a);
                assert_eq!(r, limbs(&big(&a).pow(2), 2 * an), "{backend}, {an}");
            }
        }
    }
}
