//! Every division, on operands built from their quotient and remainder, with exactly its scratch.

use alloc::{vec, vec::Vec};

use num_bigint::BigUint;

use super::prepared::Prepared;
use super::*;
use crate::mpn::Divisor;
use crate::testing::{Rng, backends, big, garbage, limbs, lowest, threaded, uniform};

/// A divisor of `n` limbs, often with a top at an edge.
fn divisor(rng: &mut Rng, n: usize) -> Vec<Limb> {
    let mut d = rng.limbs(n);
    match rng.below(8) {
        0 => d[n - 1] = 1 << 63,
        1 => d[n - 1] = 1,
        2 => d[n - n.div_ceil(2)..].fill(0),
        _ => {}
    }
    if d[n - 1] == 0 {
        d[n - 1] = 1 << rng.below(64);
    }
    d
}

/// A numerator of `an` limbs. Runs of ones and zeros in its quotient, and a remainder close to 0 or
/// to `d`, put the estimates on the edge between two values.
fn numerator(rng: &mut Rng, an: usize, d: &[Limb]) -> Vec<Limb> {
    let (q, d) = (big(&rng.limbs(an - d.len())), big(d));
    let r = match rng.below(6) {
        0 => return rng.limbs(an),
        1 => BigUint::ZERO,
        2 => &d - 1u8,
        3 => &d - 1u8 - big(&[rng.limb()]) % &d,
        4 => big(&[rng.limb()]) % &d,
        _ => big(&rng.limbs(an)) % &d,
    };
    limbs(&(q * d + r), an)
}

/// Checks every way to divide `a` by `d` against the oracle.
fn check_all(backends: &[Backend], a: &[Limb], d: &[Limb]) {
    let (an, dn, qn) = (a.len(), d.len(), a.len() - d.len() + 1);
    let quotient = big(a) / big(d);
    let multiple = &quotient * big(d);
    let expected = (limbs(&quotient, qn), limbs(&(big(a) - &multiple), dn));
    for &backend in backends {
        let check = |name: &str, run: &dyn Fn(&mut [Limb], &mut [Limb])| {
            let (mut q, mut r) = (garbage(qn), garbage(dn));
            run(&mut q, &mut r);
            assert!((q, r) == expected, "{name} of {an} by {dn} limbs on {backend}");
        };
        check("divrem", &|q, r| backend.divrem(q, r, a, d).unwrap());
        check("divrem_with_scratch", &|q, r| {
            let mut scratch = garbage(backend.divrem_scratch_len(an, dn));
            backend.divrem_with_scratch(q, r, a, d, &mut scratch).unwrap();
        });
        check("div and Divisor::rem", &|q, r| {
            backend.div(q, a, d).unwrap();
            Divisor::with_backend(backend, d).unwrap().rem(r, a).unwrap();
        });
        let exact = limbs(&multiple, an);
        assert_eq!(backend.is_multiple_of(a, d), Ok(a == exact), "{a:x?} by {d:x?}");
        assert_eq!(backend.is_multiple_of(&exact, d), Ok(true), "{exact:x?} by {d:x?}");
        check("rem", &|q, r| {
            backend.rem(r, a, d).unwrap();
            q.copy_from_slice(&expected.0);
        });
        check("divexact", &|q, r| {
            backend.divexact(q, a, d).unwrap();
            backend.divexact(q, &exact, d).unwrap();
            r.copy_from_slice(&expected.1);
        });
        check("Prepared", &|q, r| {
            let plan = Prepared::new(backend, [qn, qn / 3 + 1, 2 * qn][an % 3], dn);
            let mut storage = garbage(plan.storage_len());
            plan.prepare(backend, &mut storage, d, &mut garbage(plan.scratch_len(backend, 0)))
                .unwrap();
            plan.divrem(backend, q, r, a, &storage, &mut garbage(plan.scratch_len(backend, an)))
                .unwrap();
        });
    }
}

/// The usual backends, and the fastest with only its recursion at the lowest.
fn all_backends() -> Vec<Backend> {
    let mut all = backends();
    all.extend(Backend::available().last().map(|best| best.with_threshold("div_recursive", 0)));
    all
}

#[test]
fn every_short_shape() {
    let (backends, mut rng) = (all_backends(), Rng::new(1));
    for dn in 1..=70 {
        for extra in (0..=70).filter(|extra| dn + extra < 40 || (dn + extra) % 3 == 0) {
            let d = divisor(&mut rng, dn);
            check_all(&backends, &numerator(&mut rng, dn + extra, &d), &d);
        }
    }
}

#[test]
fn random_shapes() {
    let (backends, mut rng) = (all_backends(), Rng::new(2));
    for (rounds, most) in [(6000, 24), (600, 300), (20, 3000)] {
        for _ in 0..rounds {
            let (dn, extra) = (rng.size(1, most), rng.size(0, 2 * most));
            let d = divisor(&mut rng, dn);
            check_all(&backends, &numerator(&mut rng, dn + extra, &d), &d);
        }
    }
}

#[test]
fn either_side_of_each_threshold() {
    let mut rng = Rng::new(3);
    for backend in Backend::available() {
        let ours = |name: &str| name.starts_with("div") || name.starts_with("inverse_");
        for (_, size) in backend.thresholds().filter(|&(name, size)| ours(name) && size > 1) {
            for dn in size - 1..=size + 1 {
                let d = divisor(&mut rng, dn);
                check_all(&[backend], &numerator(&mut rng, 2 * dn, &d), &d);
            }
        }
    }
}

#[test]
fn an_estimate_that_is_too_large() {
    let number = |text: &str| text.parse::<BigUint>().unwrap();
    let a = number("6277101735386680763835789123314955362437298222279840143829");
    let d = number("1461501637330902918203684832716283019655932313743");
    assert_eq!(&a % &d, number("1461501637330902618310973779051226782019976108644"));
    for places in [0usize, 1, 7, 40, 300] {
        let (a, d) = (&a << (64 * places), &d << (64 * places));
        check_all(&all_backends(), &a.to_u64_digits(), &d.to_u64_digits());
    }
}

#[test]
fn edges_of_the_recursion() {
    let (backends, mut rng) = (all_backends(), Rng::new(4));
    for half in [1, 2, 3, 4, 8, 13, 32, 75, 260] {
        for top in [1 << 63, Limb::MAX, 1] {
            let mut d = rng.limbs(2 * half);
            d[2 * half - 1] = top;
            for an in [3 * half, 4 * half] {
                check_all(&backends, &rng.limbs(an), &d);
                // Equal top halves, and then all equal but for the last unit.
                let mut a = rng.limbs(an);
                a[an - half..].copy_from_slice(&d[half..]);
                check_all(&backends, &a, &d);
                check_all(&backends, &limbs(&((big(&d) << (64 * (an - 2 * half))) - 1u8), an), &d);
            }
        }
    }
}

#[test]
fn partial_remainders_of_zero() {
    let power = |k: u32| BigUint::from(10u8).pow(k).to_u64_digits();
    for (a, d) in [(99, 9), (999, 99), (9999, 999), (9999, 4999), (59999, 19999)] {
        check_all(&all_backends(), &power(a), &power(d));
    }
}

#[test]
fn the_estimators_reciprocal_is_within_its_bounds() {
    let mut rng = Rng::new(8);
    for round in 0..20_000 {
        let mut limb = |bit: usize| if round >> bit & 1 == 0 { rng.bits() } else { rng.limb() };
        let (low, high) = (limb(0), limb(1) | 1 << 63);
        let (ours, one) = (ApproximateReciprocal::new(low, high).0, BigUint::from(1u8));
        let truth = (&one << 256usize) / big(&[low, high]) - (&one << 128usize);
        assert!(&truth + 40u8 > ours.into() && truth < one * ours + 40u8, "{high:x} {low:x}");
    }
}

#[test]
fn the_inverse_is_within_its_bounds() {
    let mut rng = Rng::new(5);
    for backend in backends() {
        for _ in 0..300 {
            let (k, n) = (rng.size(1, 400), rng.size(2, 400));
            let mut d = divisor(&mut rng, n);
            d[n - 1] |= 1 << 63;
            let (mut x, mut scratch) = (garbage(k + 1), garbage(inverse::scratch_len(backend, k)));
            inverse::invert(backend, &mut x, Normalized::new(&d), &mut scratch).unwrap();
            let one = BigUint::from(1u8) << (64 * (k + n));
            assert!(big(&x) * big(&d) < one && one < (big(&x) + 4u8) * big(&d), "{k}, {n}");
        }
    }
}

#[test]
fn by_one_limb() {
    let (backends, mut rng) = (backends(), Rng::new(6));
    let special = [1, 2, 3, 5, 10, 17, 255, 641, 65537, 1 << 63, (1 << 63) + 1, Limb::MAX];
    for n in (0..=70).chain([127, 128]).chain(319..333) {
        let random: Vec<_> = (0..20).map(|_| rng.limb().max(1)).collect();
        for &x in special.iter().chain(&random) {
            let a = if n == 0 { vec![] } else { numerator(&mut rng, n, &[x]) };
            let expected = (limbs(&(big(&a) / x), n), limbs(&(big(&a) % x), 1)[0]);
            for backend in &backends {
                let (mut q, mut in_place) = (garbage(n), a.clone());
                let r = backend.divrem_1(&mut q, &a, x).unwrap();
                assert_eq!((q, r), expected, "{a:x?} by {x} on {backend}");
                let r = backend.divrem_1_assign(&mut in_place, x).unwrap();
                assert_eq!((in_place, r), expected);
                assert_eq!(backend.rem_1(&a, x), Ok(r), "{a:x?} by {x} on {backend}");
            }
        }
    }
}

#[test]
fn a_long_sum_of_limbs() {
    let a = vec![Limb::MAX - 1; (1 << 20) + 5];
    let expected = Limb::MAX - a.len() as Limb;
    assert_eq!(crate::mpn::rem_1(&a, Limb::MAX), Ok(expected));
}

#[test]
fn a_prepared_divisor_takes_high_zeros_and_short_numerators() {
    let divisor = Divisor::new(&[5, 7, 0]).unwrap();
    assert_eq!(divisor.limb_len(), 2);
    let mut r = garbage(2);
    for (a, expected) in [(&[][..], [0, 0]), (&[9], [9, 0]), (&[6, 7, 0, 0], [1, 0])] {
        divisor.rem(&mut r, a).unwrap();
        assert_eq!(r, expected);
        r.fill(3);
        crate::mpn::rem(&mut r, a, &[5, 7]).unwrap();
        assert_eq!(r, expected);
    }
}

#[test]
fn zero_divisors() {
    let (backend, a, error) = (Backend::current(), [1, 2], Some(Error::DivideByZero));
    assert_eq!(backend.divrem_1(&mut [0; 2], &a, 0).err(), error);
    assert_eq!(backend.divrem_1_assign(&mut [], 0).err(), error);
    assert_eq!(backend.rem_1(&a, 0).err(), error);
    for d in [&[][..], &[0], &[0, 0, 0]] {
        assert_eq!(backend.divrem(&mut [], &mut [], &a, d).err(), error);
        assert_eq!(backend.divrem_with_scratch(&mut [], &mut [], &a, d, &mut []).err(), error);
        assert_eq!(backend.div(&mut [], &a, d).err(), error);
        assert_eq!(backend.rem(&mut [], &a, d).err(), error);
        assert_eq!([&a[..], d].map(|a| backend.is_multiple_of(a, d)), [Ok(false), Ok(true)]);
        assert_eq!(backend.divexact(&mut [], &a, d).err(), error);
        assert_eq!(Divisor::new(d).err(), error);
    }
}

#[test]
#[should_panic(expected = "`q` has 1 limbs, but must have 2")]
fn a_wrong_length_panics() {
    let _ = crate::mpn::divrem(&mut [0], &mut [0], &[1, 2], &[3]);
}

#[test]
#[should_panic(expected = "the top limb of `d` must not be 0")]
fn a_high_zero_in_the_divisor_panics() {
    let _ = crate::mpn::divrem(&mut [0], &mut [0; 2], &[1, 2], &[3, 0]);
}

#[test]
fn scratch_never_falls_as_a_length_grows() {
    let mut rng = Rng::new(7);
    for backend in Backend::available().flat_map(|backend| [backend, lowest(backend)]) {
        for _ in 0..3000 {
            let (an, dn) = (rng.size(1, 1 << 20), rng.size(1, 1 << 20));
            let len = scratch_len(backend, an, dn);
            assert!(len <= scratch_len(backend, an + rng.size(1, an), dn), "{an} by {dn}");
            assert!(len <= scratch_len(backend, an, dn + rng.size(1, dn)), "{an} by {dn}");
        }
    }
}

/// A remainder just below the divisor makes the quotient of the top limbs one too large.
#[test]
fn low_memory_division_corrects_its_estimate() {
    let mut rng = Rng::new(40);
    for backend in backends() {
        for (qn, dn) in [(1, 35), (2, 700), (40, 43), (300, 1), (600, 20), (330, 640)] {
            let mut d = uniform(&mut rng, dn);
            d[dn - 1] = rng.limb().max(1);
            for r in [BigUint::ZERO, big(&d) - 1u8] {
                let q = big(&rng.limbs(qn)) >> 64u8;
                let a = limbs(&(&q * big(&d) + &r), qn + dn - 1);

                let (mut found, mut x) = (garbage(qn), a.clone());
                let mut scratch = garbage(low_memory::step_scratch_len(backend, qn, dn));
                low_memory::step(backend, &mut found, &mut x, &d, &mut scratch).unwrap();
                assert_eq!((big(&found), &big(&x)), (q, &r), "{backend}: {qn}, {dn}");

                let mut scratch = garbage(low_memory::rem_scratch_len(backend, a.len(), dn));
                low_memory::rem(backend, &mut x[..dn], &a, &d, &mut scratch).unwrap();
                assert_eq!(big(&x), r, "{backend}: {qn}, {dn}");
            }
        }
    }
}

#[test]
fn long_divisions_fit_an_inverse_within_twelve_times_the_numerator() {
    let mut rng = Rng::new(9);
    for backend in Backend::available() {
        for _ in 0..1000 {
            let dn = rng.size(20_000, 1 << 21);
            let qn = rng.size(dn - dn / 4, 4 * dn);
            let (an, capacity) = (qn + dn - 1, divide_scratch_len(backend, qn, dn));
            assert!(an + 1 + dn + capacity <= scratch_len(backend, an, dn), "{an} by {dn}");
            assert!(scratch_len(backend, an, dn) <= 12 * an, "{an} by {dn} on {backend}");
            assert!(
                Barrett::once(backend, qn, dn, capacity).is_some(),
                "{an} by {dn} on {backend}"
            );
        }
    }
}

#[test]
fn any_count_of_threads_and_either_limit_on_memory() {
    let (backends, mut rng) = (threaded(), Rng::new(30));
    for (qn, dn) in [(900, 900), (500, 1100), (4000, 300), (1500, 700), (700, 3000)] {
        let d = divisor(&mut rng, dn);
        check_all(&backends, &numerator(&mut rng, qn + dn, &d), &d);
    }
}

#[test]
fn the_window_takes_under_five_times_the_numerator() {
    let mut rng = Rng::new(31);
    for backend in Backend::available() {
        for _ in 0..1000 {
            let dn = rng.size(100_000, 1 << 23);
            let an = dn + rng.size(dn, 30 * dn);
            let plan = window::plan(backend, an, dn).unwrap();
            let len = dn + plan.block_len() + plan.tables_len() + plan.scratch_len(backend);
            assert!(len / 5 < an, "{len} for {an} by {dn} on {backend}");
        }
    }
}
