use alloc::{vec, vec::Vec};

use num_bigint::BigUint;

use super::Plan;
use super::even;
use super::mclaughlin::McLaughlin;
use super::planned::PlannedPower;
use super::size::Size;
use crate::mpn::linear::inspect::{bit_len, normalized};
use crate::testing::{Rng, backends, big, garbage, limbs, lowest, uniform};
use crate::{Backend, Error, Limb};

fn all_backends() -> Vec<Backend> {
    let mut all = backends();
    all.extend([lowest(all[1]), Backend::MODEL]);
    all
}

/// The scratch of the method that `powm` chooses.
fn scratch_len(backend: Backend, bits: u64, m: Size) -> usize {
    if even::suits(backend, bits, m) {
        return even::scratch_len(backend, bits, m);
    }
    PlannedPower::new(backend, bits, m).scratch_len()
}

/// Checks `powm` on each backend, and its method again with exactly the stated scratch.
fn check(backends: &[Backend], a: &[Limb], e: &[Limb], m: &[Limb], expected: &BigUint) {
    for &backend in backends {
        let mut r = garbage(m.len());
        backend.powm(&mut r, a, e, m).unwrap();
        assert_eq!(r, limbs(expected, m.len()), "{backend}: {a:x?} ^ {e:x?} mod {m:x?}");

        let (e, m) = (normalized(e), normalized(m));
        if !e.is_empty() && m != [1] {
            let mut r = limbs(&(big(a) % big(m)), m.len());
            let (bits, size) = (bit_len(e), Size::of(m));
            let scratch = &mut garbage(scratch_len(backend, bits, size));
            if even::suits(backend, bits, size) && m.len() > 2 && bit_len(&r) > 1 {
                even::raise(backend, &mut r, e, m, scratch).unwrap();
            } else {
                PlannedPower::new(backend, bits, size).raise(&mut r, e, m, scratch).unwrap();
            }
            assert_eq!(&big(&r), expected, "{backend}: {a:x?} ^ {e:x?} mod {m:x?}");
        }
    }
}

fn check_by_oracle(backends: &[Backend], a: &[Limb], e: &[Limb], m: &[Limb]) {
    check(backends, a, e, m, &big(a).modpow(&big(e), &big(m)));
}

fn odd(rng: &mut Rng, len: usize) -> Vec<Limb> {
    let mut m = rng.limbs(len);
    m[0] |= 1;
    m[len - 1] |= 1 << rng.below(64);
    m
}

#[test]
fn odd_moduli_of_every_length() {
    let (mut rng, backends) = (Rng::new(1), all_backends());
    for n in (1..=70).chain((1..=20).cycle().take(200)) {
        let (an, en) = ([n, rng.size(0, 3 * n)][rng.below(2)], rng.size(0, 1 + 30 / n));
        check_by_oracle(&backends, &rng.limbs(an), &rng.limbs(en), &odd(&mut rng, n));
    }
}

/// The bases lie on both sides of each bound on the width of a window.
#[test]
fn bases_of_one_limb() {
    let (mut rng, backends) = (Rng::new(20), all_backends());
    for base in [2, 3, 4, 5, 19, 20, 565, 566, 2_642_245, 2_642_246, Limb::MAX] {
        for n in [3, 4, 5, 9, 17, 120] {
            let (mut even, en) = (odd(&mut rng, n), rng.size(1, 1 + 12 / n));
            even[0] -= 1;
            for m in [odd(&mut rng, n), even, alloc::vec![Limb::MAX; n]] {
                check_by_oracle(&backends, &[base], &rng.limbs(en), &m);
            }
        }
    }
}

#[test]
fn even_moduli() {
    let (mut rng, backends) = (Rng::new(2), all_backends());
    for _ in 0..300 {
        let (n, twos) = (rng.size(1, 20), [rng.size(1, 900), 64 * rng.size(1, 9)][rng.below(2)]);
        let d = if rng.below(8) == 0 { vec![1] } else { odd(&mut rng, n) };
        let m = big(&d) << twos;
        let (an, en) = (rng.size(0, 30), rng.size(1, 3));
        let e = [rng.limbs(en), vec![rng.size(0, 2000) as Limb]];
        let m = limbs(&m, m.to_u64_digits().len() + rng.below(2));
        check_by_oracle(&backends, &rng.limbs(an), &e[rng.below(2)], &m);
    }
}

#[test]
fn sizes_around_each_threshold_and_beyond() {
    let mut rng = Rng::new(3);
    for backend in backends() {
        let thresholds = backend.thresholds().filter(|(name, _)| name.starts_with("powm"));
        let thresholds = thresholds.filter(|&(_, n)| n < 1000);
        for n in thresholds.flat_map(|(_, n)| [n - 1, n, n + 1]) {
            check_by_oracle(&[backend], &rng.limbs(n), &[1 << 57 | 0x2d5], &odd(&mut rng, n));
        }
    }
    let (a, m) = (rng.limbs(1500), odd(&mut rng, 1500));
    check(&[Backend::current()], &a, &[9], &m, &(big(&a).pow(9) % big(&m)));
}

#[test]
fn every_width_of_window() {
    let mut rng = Rng::new(4);
    for en in [1, 2, 4, 11, 30, 80, 200, 500] {
        let e = uniform(&mut rng, en);
        check_by_oracle(&[Backend::current()], &rng.limbs(3), &e, &odd(&mut rng, 3));
    }
}

#[test]
fn results_at_the_edges_of_the_modulus() {
    let (mut rng, backends) = (Rng::new(5), all_backends());
    for n in (1..=18).chain([24, 32, 33, 65]) {
        let mut m = vec![Limb::MAX; n];
        m[0] = [Limb::MAX, rng.bits() | 1][n % 2];
        check(&backends, &m, &m[..n.min(2)], &m, &BigUint::ZERO);
        let minus_one = big(&m) - 1u8;
        check(&backends, &limbs(&minus_one, n), &[1 << 60 | 1001], &m, &minus_one);

        // The power is a multiple of the modulus, though the base is not.
        let root = odd(&mut rng, n.div_ceil(2));
        check(&backends, &root, &[1 << 60], &big(&root).pow(2).to_u64_digits(), &BigUint::ZERO);
    }
}

/// The widest modulus of each number of vectors, and a base whose digits are all as large as they
/// can be. The last size of each radix has the least to spare.
#[test]
fn the_largest_digits_in_doubles_stay_exact() {
    use crate::backend::capabilities::Form;

    let Ok(avx2) = "avx2".parse::<Backend>() else {
        return crate::testing::not_run("residues in doubles");
    };
    let backend = avx2.with_threshold("powm_table", 0).with_threshold("powm_table_end", 400);
    let (mut rng, one) = (Rng::new(6), BigUint::from(1u8));
    for vectors in (3..=16usize).chain([31, 32]) {
        let width = 52 - (4 * vectors).ilog2() as usize;
        let bits = 4 * vectors * width - 53;
        let kept = |bits| backend.residue_form(bits as u64).unwrap().kept();
        assert!(kept(bits) == 4 * vectors - 1 && kept(bits + 1) > kept(bits));

        let ones = ((&one << (bits / width * width)) - 1u8) / ((&one << width) - 1u8);
        for digit in [(1u64 << (width - 1)) - 1, 1 << (width - 1), (1 << (width - 1)) + 1] {
            let m = (&one << bits) - 1u8 - (big(&rng.limbs(bits / 64)) >> 1u8);
            let (a, e) = ((&ones * digit).to_u64_digits(), [3 << 56 | 5]);
            check_by_oracle(&[backend], &a, &e, &m.to_u64_digits());
        }
    }
}

/// A random walk through every operation, with exactly the stated memory.
#[test]
fn a_prepared_modulus_follows_the_oracle() {
    let (mut rng, backends) = (Rng::new(7), all_backends());
    for n in (1..=42).chain((1..=14).cycle().take(56)).chain([2, 2, 2, 65, 130]) {
        let mut m = odd(&mut rng, n);
        m[0] = (m[0] ^ rng.below(2) as Limb).max(1);
        for &backend in &backends {
            let plan = Plan::new(backend, &m, [1, 20, u64::MAX, u64::MAX][rng.below(4)]);
            let (mut storage, scratch) =
                (garbage(plan.storage_len()), &mut garbage(plan.scratch_len()));
            let arithmetic = &mut garbage(plan.arithmetic_scratch_len());
            let modulus = plan.prepare(&mut storage, &m, scratch).unwrap();
            let mut pair = [n, rng.size(0, n)].map(|len| {
                let (a, mut x) = (rng.limbs(len), garbage(plan.residue_len()));
                modulus.set(&mut x, &a, scratch).unwrap();
                (x, big(&a) % big(&m))
            });
            for _ in 0..24 {
                pair.swap(0, rng.below(2));
                let ([(x, a), (y, b)], step) = (&mut pair, rng.below(7));
                let e = rng.below(4) as u32 * 5;
                *a = match step {
                    0 => (modulus.mul(x, y, arithmetic).unwrap(), &*a * &*b).1,
                    1 => (modulus.sqr(x, arithmetic).unwrap(), a.pow(2)).1,
                    2 | 3 => (modulus.add(x, y, arithmetic), &*a + &*b).1,
                    4 => (modulus.sub(x, y, arithmetic), &*a + big(&m) - &*b).1,
                    5 => (modulus.neg(x, arithmetic), big(&m) - &*a).1,
                    _ => {
                        modulus.pow(x, &[e.into()], &mut garbage(plan.pow_scratch_len(4))).unwrap();
                        a.modpow(&e.into(), &big(&m))
                    }
                } % big(&m);
                let mut r = garbage(n);
                modulus.get(&mut r, x, scratch).unwrap();
                assert_eq!(&big(&r), a, "{backend}: step {step} modulo {m:x?}");
                assert_eq!(modulus.equal(x, y, scratch).unwrap(), a == b);
                assert_eq!(modulus.is_zero(x, scratch).unwrap(), *a == BigUint::ZERO);
                let mut fresh = garbage(x.len());
                modulus.set(&mut fresh, &r, scratch).unwrap();
                assert!(modulus.equal(x, &fresh, scratch).unwrap());
            }
        }
    }
}

/// The moduli include a factor of R, which McLaughlin's form cannot take, and B^n − 1, with which its
/// corrections are the likeliest.
#[test]
fn long_powers_reach_mclaughlins_form() {
    let (mut rng, one) = (Rng::new(8), BigUint::from(1u8));
    for backend in Backend::available().chain([Backend::MODEL]).map(lowest) {
        for n in [20, 37, 64, 80, 100] {
            let Some(form) = McLaughlin::new(backend, n, 128) else { continue };
            let h = form.len();
            let shared =
                ((&one << (64 * h / (h >> h.trailing_zeros()))) + 1u8) * big(&odd(&mut rng, 1));
            let shared =
                &shared * ((&one << (64 * n as u64).saturating_sub(shared.bits() + 1)) + 1u8);
            let e = [rng.bits(), rng.bits(), 1];
            for m in
                [odd(&mut rng, n), odd(&mut rng, h), vec![Limb::MAX; h], shared.to_u64_digits()]
            {
                check_by_oracle(&[backend], &rng.limbs(m.len()), &e, &m);
                check_by_oracle(&[backend], &(big(&m) - 1u8).to_u64_digits(), &e, &m);
            }
            let root = big(&odd(&mut rng, h / 2));
            check(
                &[backend],
                &root.to_u64_digits(),
                &e,
                &root.pow(2).to_u64_digits(),
                &BigUint::ZERO,
            );
        }
    }
}

#[test]
fn known_answers() {
    let number = |text: &str| text.parse::<BigUint>().unwrap();
    let (m, r) = (number("75556710804409716572160"), number("25204017012210281742336"));
    check(&backends(), &[24], &[1 << 63], &m.to_u64_digits(), &r);
    for (a, e, m, r) in [(5, 1, 3, 2u8), (2, 0, 1, 0), (0, 0, 1, 0), (0, 0, 2, 1), (0, 9, 7, 0)] {
        check(&backends(), &[a], &[e], &[m], &r.into());
        check(&backends(), &[a, 0], &[e, 0], &[m, 0], &r.into());
    }
}

#[test]
fn scratch_is_within_48_times_the_modulus_but_for_4_mib() {
    for backend in Backend::available().chain([Backend::MODEL]) {
        for n in (0..130).map(|i| (3.0 * 1.11f64.powi(i)) as u64).chain([16_383, 16_384]) {
            for (bits, twos) in [2, 17, 64 * n]
                .into_iter()
                .flat_map(|bits| [0, 1, 32 * n, 64 * n - 1].map(|twos| (bits, twos)))
            {
                let len = scratch_len(backend, bits, Size { bits: 64 * n, twos }) + n as usize;
                let spare = if n < 1 << 17 { 4 << 17 } else { 0 };
                assert!(len as u64 <= 48 * n + spare, "{backend}: {n}, {bits}, {twos}: {len}");
            }
        }
    }
}

#[test]
fn a_zero_modulus_is_an_error() {
    for backend in backends() {
        assert_eq!(backend.powm(&mut [], &[2], &[], &[]), Err(Error::DivideByZero));
        assert_eq!(backend.powm(&mut [7; 2], &[2], &[3], &[0; 2]), Err(Error::DivideByZero));
    }
}
