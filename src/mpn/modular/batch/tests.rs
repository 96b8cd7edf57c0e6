use alloc::{vec, vec::Vec};

use num_bigint::BigUint;

use super::Power;
use super::group::Group;
use crate::backend::capabilities::DigitVectors;
use crate::mpn::{FixedBase, SecFixedBase};
use crate::testing::{Rng, backends, big, garbage, limbs, uniform};
use crate::{Backend, Error, Limb};

type Case = [Vec<Limb>; 3];
type Batch = fn(Backend, &mut [Limb], &[Limb], &[Limb], &[Limb], usize) -> Result<(), Error>;

fn odd(rng: &mut Rng, bits: usize) -> Vec<Limb> {
    let mut m = rng.limbs(bits.div_ceil(64));
    let top = m.last_mut().unwrap();
    *top = (*top | 1 << 63) >> (bits.wrapping_neg() % 64);
    m[0] |= 1;
    m
}

fn power([a, e, m]: &Case) -> BigUint {
    big(a).modpow(&big(e), &big(m))
}

/// One group on each backend's lanes, whether it pays or not, with exactly its stated scratch.
fn check_lanes(backends: &[Backend], cases: &[Case]) {
    let expected: Vec<_> = cases.iter().map(|case| limbs(&power(case), case[2].len())).collect();
    for (&backend, is_secret) in backends.iter().flat_map(|on| [(on, false), (on, true)]) {
        let Some(vectors) = backend.digit_vectors() else { continue };
        let cases = &cases[..cases.len().min(vectors.width())];
        let mut results: Vec<_> = cases.iter().map(|[_, _, m]| garbage(m.len())).collect();
        let mut powers: Vec<_> = (results.iter_mut().zip(cases))
            .map(|(r, [a, e, m])| Power::new(r, [a, e, m], is_secret).unwrap())
            .collect();
        let group = Group::new(backend, vectors, &powers, is_secret);
        group.raise(&mut powers, &mut garbage(group.scratch_len())).unwrap();
        assert_eq!(results, expected[..cases.len()], "{backend}, {is_secret}: {cases:x?}");
    }
}

#[test]
fn lanes_take_moduli_of_every_size_and_any_bases() {
    let (mut rng, backends) = (Rng::new(1), backends());
    for bits in (1..1400).step_by(17).chain([
        148, 149, 258, 259, 292, 293, 298, 299, 518, 519, 574, 575, 718, 719, 1150, 1151, 2254,
    ]) {
        let en = rng.size(1, 1 + 300 / bits.max(100));
        let cases: Vec<_> = (0..rng.size(1, 8))
            .map(|lane| {
                let bits = if lane % 2 == 0 { bits } else { rng.size(1, bits) };
                let (an, mut e) = (rng.size(0, 3 + bits / 30), rng.limbs(en));
                e[0] |= 1 << rng.below(64);
                [rng.limbs(an), e, odd(&mut rng, bits)]
            })
            .collect();
        check_lanes(&backends, &cases);
    }
}

/// Digits that are all at one end of their range fill the sums, at the last size of each width.
#[test]
fn lanes_hold_the_largest_sums() {
    let backends = backends();
    let schoolbook = [(1, 50), (2, 49), (5, 48), (6, 47)];
    let sizes = [(1, 51), (2, 50), (4, 49), (8, 48), (16, 47), (32, 46), (64, 45), (133, 51)];
    for (pieces, width) in schoolbook.into_iter().chain(sizes) {
        let (bits, one) = (3 * pieces * width - 2, BigUint::from(1u8));
        let n = usize::div_ceil(bits, 64);
        assert!(n < DigitVectors::END);
        let ones = (&one << bits) - 1u8;
        let halves = (((&ones << 2) / ((&one << width) - 1u8)) << (width - 1)) & &ones;
        let extremes = [ones.clone(), &halves | &one, (&halves ^ &ones) | &one];
        let cases: Vec<_> = (0..8)
            .map(|lane| {
                // This base has an extreme as its residue in Montgomery's form.
                let m = &extremes[[0, 0, 0, 1, 2, 1, 2, 1][lane]];
                let unit = ((m + 1u8) / 2u8).modpow(&(bits + 2).into(), m);
                [limbs(&((&extremes[lane % 3] - 1u8) * unit % m), n), vec![7], limbs(m, n)]
            })
            .collect();
        check_lanes(&backends[if n > 60 { backends.len() - 4 } else { 0 }..], &cases);
    }
}

fn flat(cases: &[Case], k: usize, len: usize) -> Vec<Limb> {
    cases.iter().flat_map(|case| limbs(&big(&case[k]), len)).collect()
}

/// Checks a `batch` of the `cases` on each backend, with bases, exponents and moduli of these `lens`.
fn check_batch(backends: &[Backend], batch: Batch, cases: &[Case], lens: [usize; 3]) {
    let (count, n) = (cases.len(), lens[2]);
    let expected: Vec<_> = cases.iter().flat_map(|case| limbs(&power(case), n)).collect();
    let [a, e, m] = [0, 1, 2].map(|k| flat(cases, k, lens[k]));
    for &backend in backends {
        let mut r = garbage(m.len());
        batch(backend, &mut r, &a, &e, &m, count).unwrap();
        assert_eq!(r, expected, "{backend}, {count} of {n} limbs");
    }
}

#[test]
fn batches_of_any_count_mix_all_kinds_of_powers() {
    let (mut rng, backends) = (Rng::new(2), backends());
    for count in (0..20).chain([33, 70]) {
        let (an, en, n) = (rng.size(0, 25), rng.size(0, 2), [1, 4, 8, 10, 17][count % 5]);
        let mut cases: Vec<_> = (0..count)
            .map(|_| {
                let bits = if rng.below(4) == 0 { rng.size(1, 64 * n) } else { 64 * n };
                let e = if rng.below(6) == 0 { vec![] } else { rng.limbs(en) };
                [rng.limbs(an), e, odd(&mut rng, bits)]
            })
            .collect();
        for batch in [Backend::sec_powm_batch, Backend::powm_batch] {
            check_batch(&backends, batch, &cases, [an, en, n]);
            cases.iter_mut().step_by(5).for_each(|[_, _, m]| m[0] = (m[0] & !1).max(2));
        }
    }
}

#[test]
fn pairs_of_secret_powers_at_every_length() {
    let (mut rng, backends) = (Rng::new(3), backends());
    for n in 1..=24 {
        let cases = [(); 2].map(|()| [rng.limbs(2 * n), rng.limbs(1), odd(&mut rng, 64 * n - 3)]);
        check_batch(&backends, Backend::sec_powm_batch, &cases, [2 * n, 1, n]);
    }
}

#[test]
fn threads_share_batches_and_products() {
    let mut rng = Rng::new(4);
    let cases: Vec<_> =
        (0..45).map(|_| [rng.limbs(16), rng.limbs(24), odd(&mut rng, 1024)]).collect();
    let (a, e, m) = (flat(&cases, 0, 16), flat(&cases, 1, 24), flat(&cases, 2, 16));
    let results = |threads| {
        let (on, mut r) =
            (Backend::current().with_threads(threads), [0, 0, 0].map(|_| garbage(m.len())));
        on.powm_batch(&mut r[0], &a, &e, &m, 45).unwrap();
        on.sec_powm_batch(&mut r[1], &a, &e, &m, 45).unwrap();
        on.powm_product(&mut r[2][..16], &a, &e, &m[..16], 45).unwrap();
        r
    };
    let alone = results(1);
    assert_eq!(big(&alone[0][44 * 16..]), power(&cases[44]));
    [2, 3, 7, 64].into_iter().for_each(|threads| assert_eq!(results(threads), alone));
}

#[test]
fn a_bad_modulus_anywhere_fails_the_batch() {
    let (on, r) = (Backend::current(), &mut [0; 3]);
    assert_eq!(on.powm_batch(r, &[2; 3], &[3; 3], &[5, 6, 0], 3), Err(Error::DivideByZero));
    assert_eq!(on.sec_powm_batch(r, &[2; 3], &[3; 3], &[5, 7, 6], 3), Err(Error::EvenModulus));
    assert_eq!(on.powm_batch(&mut [], &[], &[], &[], usize::MAX), Err(Error::DivideByZero));
    assert_eq!(on.powm_product(r, &[2; 3], &[3; 3], &[0; 3], 3), Err(Error::DivideByZero));
    assert_eq!(FixedBase::new(&[2], &[0], 9).unwrap_err(), Error::DivideByZero);
    assert_eq!(SecFixedBase::new(&[2], &[6], 9).unwrap_err(), Error::EvenModulus);
    assert_eq!(FixedBase::new(&[2], &[7], u64::MAX).unwrap_err(), Error::TooLarge);
}

#[test]
#[should_panic = "`e` has 5 limbs, but must have a multiple of 2"]
fn an_array_holds_whole_numbers() {
    let _ = crate::mpn::powm_batch(&mut [0; 2], &[2; 2], &[3; 5], &[7; 2], 2);
}

/// The counts reach both Straus's method and Pippenger's.
#[test]
fn products_of_powers() {
    let (mut rng, backends) = (Rng::new(5), backends());
    for (i, count) in (0..12).chain([40, 150, 700, 701]).enumerate() {
        let (an, en, n) =
            (rng.size(0, 14), rng.size(1, 1 + 30 / (count + 1)), [1, 2, 3, 11][i % 4]);
        let mut m = odd(&mut rng, if i == 4 { 1 } else { 64 * n - i });
        m[0] ^= Limb::from(i % 3 == 0);
        m.resize(n + i % 2, 0);
        let cases: Vec<_> = (0..count)
            .map(|_| {
                let e_len = rng.size(0, en).max(rng.size(0, en));
                [uniform(&mut rng, an), rng.limbs(e_len), m.clone()]
            })
            .collect();
        let expected =
            cases.iter().fold(1u8 % big(&m), |product, case| product * power(case) % big(&m));
        for &backend in &backends {
            let mut r = garbage(m.len());
            backend
                .powm_product(&mut r, &flat(&cases, 0, an), &flat(&cases, 1, en), &m, count)
                .unwrap();
            assert_eq!(big(&r), expected, "{backend}, {count} of {n} limbs");
        }
    }
}

#[test]
fn fixed_bases_take_any_exponent_within_their_memory() {
    let (mut rng, backends) = (Rng::new(6), backends());
    for round in 0..36 {
        let (n, an) = ([1, 2, 3, 8, 12, 30][round % 6], rng.size(0, 40));
        let (a, mut m) =
            (rng.limbs(an), odd(&mut rng, if round == 6 { 1 } else { 64 * n - round }));
        m[0] ^= Limb::from(round % 4 == 1);
        m.resize(n + round % 2, 0);
        let (bits, bound) = (rng.size(0, 1200 / n) as u64, rng.size(0, 60_000));
        let max_bytes = (round % 5 > 0).then_some(bound);
        let exponents =
            [0, 1, bits.div_ceil(64) as usize, bits as usize / 25].map(|len| rng.limbs(len));
        for &backend in &backends {
            let public = FixedBase::with_backend(backend, &a, &m, bits, max_bytes).unwrap();
            let secret = SecFixedBase::with_backend(backend, &a, &m, bits, max_bytes).ok();
            assert_eq!(secret.is_some(), m[0] % 2 == 1);
            let least =
                FixedBase::with_backend(backend, &a, &m, bits, Some(0)).unwrap().table_bytes();
            assert!(public.table_bytes() <= max_bytes.unwrap_or(2 << 20).max(least));
            for e in &exponents {
                let (expected, mut r) = (big(&a).modpow(&big(e), &big(&m)), garbage(m.len()));
                public.pow(&mut r, e).unwrap();
                assert_eq!(big(&r), expected, "{backend}, round {round}");
                if let Some(secret) = &secret {
                    secret.pow(&mut r, e).unwrap();
                    assert_eq!(big(&r), expected, "{backend}, round {round}");
                }
            }
        }
    }
}
