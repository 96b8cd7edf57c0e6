//! Random numbers and test inputs.

use std::collections::{BTreeMap, BTreeSet};

use arbitrary::Unstructured;
use limbkit::{Backend, Error, Integer, Natural, Rational};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::{TestError, TestRunner};
use quickcheck::Arbitrary;
use rand::distr::{Distribution, Uniform};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, RngExt, SeedableRng};

use crate::{drawn_by_quickcheck, integers};

fn rng() -> Xoshiro256PlusPlus {
    Xoshiro256PlusPlus::seed_from_u64(1)
}

/// Every member must come up 400 times, give or take five standard deviations.
#[track_caller]
fn assert_uniform<T: Into<Integer>>(members: &[i32], mut draw: impl FnMut() -> T) {
    let mut counts = BTreeMap::new();
    for _ in 0..400 * members.len() {
        *counts.entry(i32::try_from(draw().into()).unwrap()).or_insert(0) += 1;
    }
    assert!(counts.keys().eq(members), "{counts:?}");
    assert!(counts.values().all(|count| (300..500).contains(count)), "{counts:?}");
}

fn passes_fermat(p: &Natural) -> bool {
    let (base, p) = (num_bigint::BigUint::from(1009u32), num_bigint::BigUint::from(p.clone()));
    base.modpow(&p, &p) == base % p
}

#[test]
fn ranges_are_uniform_and_keep_their_ends() {
    let rng = &mut rng();
    assert_uniform(&[-2, -1, 0], || rng.random_range(Integer::from(-2)..Integer::ONE));
    assert_uniform(&[-2, -1, 0, 1], || rng.random_range(Integer::from(-2)..=Integer::ONE));
    assert_uniform(&[1], || rng.random_range(Natural::ONE..=Natural::ONE));
    for shift in [62, 63, 64, 200] {
        let fifths = Uniform::new(Natural::ONE << shift, Natural::from(6u8) << shift).unwrap();
        assert_uniform(&[1, 2, 3, 4, 5], || fifths.sample(rng) >> shift);
        assert_uniform(&[0, 1, 2, 3], || Natural::random_bits(rng, shift + 2).unwrap() >> shift);
    }
}

#[test]
fn primes_are_uniform_and_have_all_their_bits() {
    let rng = &mut rng();
    assert_uniform(&[2, 3], || Natural::random_prime(rng, 2).unwrap());
    assert_uniform(&[17, 19, 23, 29, 31], || Natural::random_prime(rng, 5).unwrap());
    for bits in [63, 64, 65, 129] {
        let p = Natural::random_prime(rng, bits).unwrap();
        assert!(p.bit_len() == bits && passes_fermat(&p));
    }
}

/// Seeded programs rely on these numbers, which the first release gave.
#[test]
fn an_integer_is_drawn_as_a_natural_is() -> Result<(), Error> {
    macro_rules! draws {
        ($T:ident) => {{
            let rng = &mut rng();
            let mut drawn = $T::random_primes(rng, 20, 2)?;
            drawn.extend([$T::random_bits(rng, 200)?, $T::random_below(rng, &1000u32.into())?]);
            drawn.extend([$T::random_prime(rng, 21)?, $T::random_rsa_prime(rng, 22)?]);
            drawn.push($T::random_safe_prime(rng, 23)?);
            drawn
        }};
    }
    assert_eq!(draws!(Integer), draws!(Natural));
    assert_eq!(Integer::random_below(&mut rng(), &(-5).into()), Err(Error::EmptyRange));
    Ok(())
}

#[test]
fn random_prime_reads_its_generator_as_it_always_has() {
    let released = [
        (40, "8408d73bc7 eccb8e066b 3859a14d6b884869"),
        (
            200,
            "b50613c34dc4f0c31ca693044608caa05e0c78189ab70f6bf3 \
             eb18a044fb22b072e8bc1e735846b894915cbf24a4bfaa0717 8975ec20aa8fdd95",
        ),
    ];
    for (bits, expected) in released {
        let rng = &mut rng();
        let [p, q] = [(); 2].map(|()| Natural::random_prime(rng, bits).unwrap());
        assert_eq!(format!("{p:x} {q:x} {:x}", rng.next_u64()), expected);
    }
}

/// The first prime among the same draws is as uniform as that of `random_prime`.
#[test]
fn a_batch_finds_the_first_prime_that_is_drawn() {
    for (seed, bits) in (1..).zip([2, 64, 65, 128, 129, 250, 256]) {
        let rng = || Xoshiro256PlusPlus::seed_from_u64(seed);
        let first = Natural::random_prime(&mut rng(), bits).unwrap();
        let primes = Natural::random_primes(&mut rng(), bits, 3).unwrap();
        assert_eq!((primes.len(), &primes[0]), (3, &first));
        assert!(primes.iter().all(|p| p.bit_len() == bits && passes_fermat(p)));

        let draws = &mut rng();
        let mask = Natural::from(3u8) << (bits - 2) | 1u8;
        let mut draws =
            std::iter::repeat_with(|| Natural::random_bits(draws, bits).unwrap() | &mask);
        assert_eq!(Natural::random_rsa_prime(&mut rng(), bits).ok(), draws.find(passes_fermat));
    }
}

/// How far they read the generator depends on the size of a batch and on the depth of trial division.
/// Neither may change here, or seeded programs would lose their numbers.
#[test]
fn batches_read_their_generator_alike_on_every_backend() {
    for backend in Backend::available() {
        backend.set_current();
        let rng = &mut rng();
        Natural::random_primes(rng, 250, 2).unwrap();
        Natural::random_rsa_prime(rng, 192).unwrap();
        Natural::random_safe_prime(rng, 130).unwrap();
        assert_eq!(rng.next_u64(), 18_199_320_149_638_495_339, "on {backend}");
    }
}

#[test]
fn rsa_primes_are_uniform_in_the_top_quarter() {
    let rng = &mut rng();
    assert_uniform(&[3], || Natural::random_rsa_prime(rng, 2).unwrap());
    assert_uniform(&[97, 101, 103, 107, 109, 113, 127], || {
        Natural::random_rsa_prime(rng, 7).unwrap()
    });
}

#[test]
fn safe_primes_have_just_their_bits() {
    let rng = &mut rng();
    for (bits, all) in [(3, &[5, 7][..]), (4, &[11]), (6, &[47, 59]), (8, &[167, 179, 227])] {
        let drawn: BTreeSet<_> =
            (0..200).map(|_| Natural::random_safe_prime(rng, bits).unwrap()).collect();
        assert!(drawn.iter().eq(all), "{drawn:?}");
    }
    for bits in [63, 64, 65, 129] {
        let p = Natural::random_safe_prime(rng, bits).unwrap();
        assert!(p.bit_len() == bits && passes_fermat(&p) && passes_fermat(&(p >> 1u8)));
    }
}

#[test]
fn a_seed_gives_the_same_limbs_everywhere() {
    let mut words = rng();
    let limbs = [words.next_u64(), words.next_u64(), words.next_u64() & 0xffff];
    assert_eq!(Natural::random_bits(&mut rng(), 144).unwrap().limbs(), limbs);
}

#[test]
fn nothing_to_draw_from_is_an_error() {
    assert_eq!(Natural::random_bits(&mut rng(), 0), Ok(Natural::ZERO));
    assert_eq!(Natural::random_bits(&mut rng(), u64::MAX), Err(Error::TooLarge));
    assert_eq!(Natural::random_below(&mut rng(), &Natural::ZERO), Err(Error::EmptyRange));
    assert_eq!(Natural::random_prime(&mut rng(), 1), Err(Error::EmptyRange));
    assert_eq!(Natural::random_primes(&mut rng(), 1, 1), Err(Error::EmptyRange));
    assert_eq!(Natural::random_primes(&mut rng(), u64::MAX, 1), Err(Error::TooLarge));
    assert_eq!(Natural::random_primes(&mut rng(), 100, usize::MAX), Err(Error::NoMemory));
    assert_eq!(Natural::random_rsa_prime(&mut rng(), 1), Err(Error::EmptyRange));
    assert_eq!(Natural::random_safe_prime(&mut rng(), 2), Err(Error::EmptyRange));
    assert!(Uniform::new(Natural::ONE, Natural::ONE).is_err());
    assert!(Uniform::new_inclusive(Integer::ONE, Integer::ZERO).is_err());
}

#[track_caller]
fn assert_has_the_hard_patterns(numbers: impl Iterator<Item = Integer>) {
    let numbers: Vec<_> = numbers.collect();
    let has = |test: fn(&Natural) -> bool| numbers.iter().any(|x| test(x.magnitude()));
    assert!(numbers.iter().any(Integer::is_negative));
    assert!(has(Natural::is_zero) && has(|x| *x == 1) && has(|x| x.limbs().len() > 8));
    assert!(has(|x| x.bit_len() > 128 && x.count_ones() == 1));
    assert!(has(|x| x.bit_len() > 128 && x.count_ones() == x.bit_len()));
}

#[test]
fn each_testing_crate_draws_the_hard_patterns() {
    assert_has_the_hard_patterns(integers(6, 3000));

    let (mut runner, strategy) =
        (TestRunner::deterministic(), proptest::arbitrary::any::<Integer>());
    let trees = (0..3000).map(|_| strategy.new_tree(&mut runner).unwrap());
    assert_has_the_hard_patterns(trees.map(|tree| tree.current()));

    let mut rng = rng();
    let inputs = (0..6000).map(|_| rng.random::<[u8; 64]>());
    assert_has_the_hard_patterns(
        inputs.map(|bytes| Unstructured::new(&bytes).arbitrary().unwrap()),
    );
}

#[test]
fn a_failing_input_shrinks() {
    let fails = |x: &Integer| *x.magnitude() >= 1000;
    let mut x = -(Integer::from(12345) << 500u32);
    while let Some(smaller) = x.shrink().find(fails) {
        x = smaller;
    }
    assert_eq!(x, 1000);

    let outcome = TestRunner::deterministic().run(&proptest::arbitrary::any::<Integer>(), |x| {
        proptest::prop_assert!(!fails(&x));
        Ok(())
    });
    let Err(TestError::Fail(_, x)) = outcome else { panic!("{outcome:?}") };
    assert!(x.magnitude().bit_len() <= 128, "{x}");
}

#[test]
fn fractions_are_uniform_on_their_grid() {
    let rng = &mut rng();
    assert_uniform(&[0, 1, 2, 3], || {
        Integer::try_from(Rational::random_bits(rng, 2).unwrap() * 4u8).unwrap()
    });
    let (low, high) = (Rational::from(-2) / 3u8, Rational::ONE);
    let thirds = |x: Rational| {
        assert_eq!(Rational::new(x.numer().clone(), x.denom().clone().into()).as_ref(), Ok(&x));
        (x * 3u8).floor().unwrap()
    };
    assert_uniform(&[-2, -1, 0, 1, 2], || thirds(rng.random_range(low.clone()..high.clone())));
    assert_uniform(&[-2], || thirds(rng.random_range(low.clone()..=low.clone())));
    assert_uniform(&[0, 1, 2], || thirds(Rational::random_bits(rng, 200).unwrap()));
    assert!(Uniform::<Rational>::new(&low, &low).is_err());
    assert!(Uniform::new_inclusive(high, low).is_err());
}

#[test]
fn each_testing_crate_draws_fractions_of_every_kind() {
    let (mut runner, strategy) =
        (TestRunner::deterministic(), proptest::arbitrary::any::<Rational>());
    let mut rng = rng();
    let drawn: [Vec<Rational>; 3] = [
        drawn_by_quickcheck(7, 300).collect(),
        (0..300).map(|_| strategy.new_tree(&mut runner).unwrap().current()).collect(),
        (0..300)
            .map(|_| Unstructured::new(&rng.random::<[u8; 64]>()).arbitrary().unwrap())
            .collect(),
    ];
    let kinds: [fn(&Rational) -> bool; 4] = [
        Rational::is_zero,
        Rational::is_negative,
        |x| x.is_integer() && x.is_positive(),
        |x| x.denom().bit_len() > 128,
    ];
    assert!(drawn.iter().all(|fractions| kinds.iter().all(|kind| fractions.iter().any(kind))));
}

#[test]
fn a_failing_fraction_shrinks() {
    let mut x = Rational::from(-12345) / (Integer::ONE << 300u32);
    while let Some(smaller) = x.shrink().find(|x| !x.is_integer()) {
        x = smaller;
    }
    assert_eq!(x.to_string(), "1/2");
    assert_eq!(Rational::ONE.shrink().collect::<Vec<_>>(), [Rational::ZERO]);
}
