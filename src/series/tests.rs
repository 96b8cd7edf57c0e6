use alloc::string::ToString;
use alloc::vec::Vec;

use super::pi::{decide, estimate, pi_len};
use super::quotient::quotient;
use super::{Factor, Series, approximate_sum, splitting, sum};
use crate::testing::{Rng, lowest};
use crate::{Backend, Error, Integer, MAX_LIMBS, Natural, Rational};

#[derive(Debug, Default)]
struct Drawn {
    above: Vec<Factor>,
    below: Vec<Factor>,
    argument: (i128, i128),
    has_others: bool,
    fails_at: Option<u64>,
}

impl Series for Drawn {
    fn coefficient(&self, k: u64) -> Result<Integer, Error> {
        if self.fails_at == Some(k) {
            Err(Error::OutOfRange)
        } else {
            Ok(Integer::from(k) * 3 - 12)
        }
    }

    fn argument(&self) -> Result<Rational, Error> {
        Rational::new(self.argument.0.into(), self.argument.1.into())
    }

    fn numerator_factors(&self) -> &[Factor] {
        &self.above
    }

    fn denominator_factors(&self) -> &[Factor] {
        &self.below
    }

    fn other_factors(&self, k: u64) -> Result<(Integer, Integer), Error> {
        let k = if self.has_others { Integer::from(k) } else { Integer::ZERO };
        Ok((&k * &k + 1, 1 - &k * &k * 2))
    }
}

/// The sum as the trait defines it, term by term.
fn plain_sum(series: &Drawn, terms: u64) -> Result<Rational, Error> {
    let (x, mut p, mut q, mut t) = (series.argument()?, Integer::ONE, Integer::ONE, Integer::ZERO);
    for k in 0..terms {
        if k > 0 {
            let at = |factors: &[Factor]| -> Integer {
                factors.iter().map(|f| Integer::from(f.slope) * k + f.offset).product()
            };
            let (above, below) = series.other_factors(k)?;
            let below = below * at(&series.below) * Integer::from(x.denom().clone());
            (p, q, t) = (p * above * at(&series.above) * x.numer(), q * &below, t * below);
        }
        t += &p * series.coefficient(k)?;
    }
    Rational::new(t, q)
}

fn fraction((t, q): (Integer, Natural)) -> Rational {
    Rational::new(t, q.into()).unwrap()
}

#[test]
fn a_drawn_series_has_the_sum_of_its_terms() {
    let (mut rng, mut refused) = (Rng::new(25), 0);
    for round in 0..300 {
        let mut below = |n: u64| rng.bits() % n;
        let [above, under] = [(); 2].map(|()| {
            let factor = |_| Factor {
                slope: [0, 1, 1, 2, 3, 6, 35, u32::MAX][below(8) as usize],
                offset: if below(20) == 0 { i64::MIN } else { below(90) as i64 - 20 },
            };
            (0..round % 4).map(factor).collect()
        });
        let argument = (i128::from(below(20)) - 9, i128::from(below(1000) + 1) << below(100));
        let series =
            Drawn { above, below: under, argument, has_others: round % 5 == 0, fails_at: None };
        let (terms, bits) = (if round < 60 { round } else { below(260) }, below(3000));

        let expected = plain_sum(&series, terms);
        assert_eq!(sum(&series, terms).map(fraction), expected, "{terms} terms of {series:?}");
        let Ok(expected) = expected else {
            refused += 1;
            continue;
        };
        let (t, q) = approximate_sum(&series, terms, bits).unwrap();
        assert!(q.bit_len() <= bits + 70);
        let error = (fraction((t, q)) - &expected).abs() * Rational::from(Integer::ONE << bits);
        assert!(error < expected.abs() + 1, "{bits} bits of {terms} terms of {series:?}");
    }
    assert!((1..100).contains(&refused), "{refused} had a zero denominator");
}

#[test]
fn threads_change_neither_a_sum_nor_an_error() {
    let [above, below] = [-1, 1].map(|offset| [Factor { slope: 2, offset }].into());
    let mut series = Drawn { above, below, argument: (-1, 25), ..Drawn::default() };
    let on = |threads, series: &Drawn| {
        splitting::sum(lowest(Backend::current()).with_threads(threads), series, 2500, None)
    };
    let alone = on(1, &series).unwrap();
    assert_eq!(Ok(fraction(alone.clone())), plain_sum(&series, 2500));
    // The product of the odd denominators alone has 27,000 bits, and the powers of 25 have 11,600.
    assert!(alone.1.bit_len() < 25_000, "common factors are removed");
    for threads in [2, 3, 8] {
        assert_eq!(on(threads, &series).as_ref(), Ok(&alone));
    }
    for k in [0, 1, 1300, 2499] {
        series.fails_at = Some(k);
        assert_eq!(on(4, &series), Err(Error::OutOfRange));
    }
}

#[test]
fn a_quotient_in_blocks_is_right_or_one_short() {
    let mut rng = Rng::new(3);
    for _ in 0..2000 {
        let [a, d] = [(); 2].map(|()| {
            let len = rng.size(1, 30);
            Natural::from_limbs(&rng.limbs(len)).unwrap() + 1u8
        });
        let shift = rng.below(40) as i64 - 3;
        let exact = (&a << (64 * (shift + 3) as u64)) / (&d << 192u32);
        assert!(exact - quotient(a, shift, d).unwrap() <= 1u8);
    }
}

const PLACES: u64 = 3000;

/// π·10^PLACES·2^128 to within 2^20, by Machin's formula.
fn machin() -> Natural {
    let one = Integer::from(10).pow(PLACES).unwrap() << 128u32;
    let arccot = |x: i32| {
        let (mut sum, mut power, mut odd) = (Integer::ZERO, &one / x, 1);
        while !power.is_zero() {
            (sum, power, odd) = (sum + &power / odd, power / -(x * x), odd + 2);
        }
        sum
    };
    (arccot(5) * 16u8 - arccot(239) * 4u8).into_magnitude()
}

#[test]
fn each_length_of_pi_is_right_and_within_its_bounds() {
    let (backend, mut scaled) = (Backend::current(), machin());
    for places in (0..=PLACES).rev() {
        if places <= 800 || places % 37 == 0 {
            let digits = &scaled >> 128u32;
            assert_eq!(Natural::pi(places).as_ref(), Ok(&digits), "{places} places");
            assert!((0..=1).contains(&(pi_len(places).unwrap() - digits.limbs().len())));
            assert_eq!(decide(backend, places, 2), Ok(digits), "{places} places, with more tries");
            let guard = 2 + places % 70;
            let error =
                (estimate(backend, places, guard).unwrap() << (128 - guard)).abs_diff(&scaled);
            assert!(error < Natural::from(2u8) << (128 - guard), "{places} places");
        }
        scaled /= 10u8;
    }
}

#[test]
fn the_nines_from_place_762_take_more_guard_bits() {
    let backend = Backend::current();
    // With 16 guard bits the estimate cannot tell …134|999999 from …135|000000.
    let low_bits = estimate(backend, 761, 16).unwrap().limbs()[0] as i16;
    assert!((-2..2).contains(&low_bits));
    for (places, end) in [(761, "1134"), (762, "11349"), (767, "1134999999"), (768, "9999998")] {
        assert!(decide(backend, places, 16).unwrap().to_string().ends_with(end), "{places}");
    }
}

#[test]
fn too_many_places_are_refused() {
    assert_eq!(Natural::pi(u64::MAX), Err(Error::TooLarge));
    assert_eq!(Natural::pi(MAX_LIMBS as u64 * 10), Err(Error::TooLarge));
    assert!(pi_len(MAX_LIMBS as u64 * 9).is_ok());
}

#[cfg(feature = "std")]
#[test]
fn pi_reports_its_progress_and_stops_at_any_share() {
    let control = crate::Control::new();
    let mut seen = Vec::new();
    let digits = control.run_watched(|| seen.push(control.progress()), || Natural::pi(200_000));
    assert!(seen.is_sorted() && seen.windows(2).all(|pair| pair[1] - pair[0] < 0.1));
    // The estimate is the same for every backend, and so is rough.
    assert!(seen[0] < 0.1 && (0.4..0.99).contains(&seen[seen.len() - 1]), "{seen:?}");
    for share in [0.0, 0.2, 0.39] {
        let watch = || _ = (control.progress() > share).then(|| control.stop());
        assert_eq!(control.run_watched(watch, || Natural::pi(200_000)), Err(Error::Stopped));
        control.reset();
    }
    assert_eq!(Natural::pi(200_000), digits);
}

#[cfg(feature = "std")]
#[test]
fn a_sum_of_short_numbers_without_end_is_stopped() {
    struct Ones;
    impl Series for Ones {}
    assert_eq!(sum(&Ones, 1000), Ok((1000.into(), Natural::ONE)));
    let control = crate::Control::new();
    assert_eq!(
        control.run_watched(|| control.stop(), || sum(&Ones, u64::MAX)),
        Err(Error::Stopped)
    );
}
