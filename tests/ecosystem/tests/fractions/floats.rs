//! Floats, held against exact arithmetic.

use limbkit::{Error, Natural, Rational};
use num_rational::BigRational;

use super::{Rng, assert_is, fractions, oracle, parsed, part};

macro_rules! float {
    ($($F:ident $Bits:ident $round:ident),*) => {$(
        mod $F {
            use super::*;

            /// The value of a float. Rounding takes infinity for the next power of two.
            fn value(x: $F) -> BigRational {
                BigRational::from_float(x).unwrap_or_else(|| value(2.0).pow($F::MAX_EXP))
            }

            /// Finite floats from 0 up: those at each edge of the format, and others with hard mantissas.
            fn floats() -> impl Iterator<Item = $F> {
                let (mut rng, least) = (Rng::new(1), $F::from_bits(1));
                let edges = [0.0, least, 3.0 * least, $F::MIN_POSITIVE, 0.5, 1.0, 2.0 / $F::EPSILON, $F::MAX];
                let others = (0..400).map(move |i| {
                    let mantissa = rng.limb() as $Bits >> ($Bits::BITS + 1 - $F::MANTISSA_DIGITS);
                    let exponent = rng.below(if i % 4 == 0 { 2 } else { 2 * $F::MAX_EXP as usize - 1 });
                    $F::from_bits((exponent as $Bits) << ($F::MANTISSA_DIGITS - 1) | mantissa)
                });
                edges.into_iter().flat_map(|x| [x, x.next_down().abs()]).chain(others)
            }

            #[track_caller]
            fn assert_rounds_to(x: &Rational, expected: $F) {
                assert_eq!(x.$round().to_bits(), expected.to_bits(), "{x}");
                let opposite = if x.is_zero() { 0.0 } else { -expected };
                assert_eq!((-x).$round().to_bits(), opposite.to_bits(), "-{x}");
                if x.is_integer() {
                    assert_eq!([x.numer().$round(), (-x.numer()).$round()], [expected, opposite], "{x}");
                }
            }

            #[test]
            fn a_float_is_read_exactly_and_comes_back() {
                for x in floats() {
                    let exact = Rational::try_from(x).unwrap();
                    assert_is(&exact, &value(x), x);
                    assert_eq!(Rational::try_from(-x), Ok(-&exact));
                    assert_eq!(x.try_into(), exact.trunc());
                    assert_rounds_to(&exact, x);
                }
                for x in [$F::NAN, $F::INFINITY, $F::NEG_INFINITY] {
                    assert_eq!(Rational::try_from(x), Err(Error::NotFinite));
                }
            }

            #[test]
            fn halfway_goes_to_even_and_anything_beside_it_to_the_nearer() {
                let mut rng = Rng::new(2);
                for below in floats() {
                    let (above, low) = (below.next_up(), Rational::try_from(below).unwrap());
                    let high = Rational::try_from(above).unwrap_or_else(|_| (Natural::ONE << $F::MAX_EXP).into());
                    let half = (high - &low) / 2u8;
                    let tie = low + &half;
                    assert_rounds_to(&tie, if below.to_bits() % 2 == 0 { below } else { above });
                    let steps = [1, 1, 2, 3, 30].map(|most| &half / part(&mut rng, most));
                    for step in steps.into_iter().chain([half.clone().min(Rational::ONE)]) {
                        assert_rounds_to(&(&tie - &step), below);
                        assert_rounds_to(&(&tie + step), above);
                    }
                }
            }

            #[test]
            fn no_float_is_nearer() {
                // This is the sign of x − (a + b)/2.
                let side = |x: &BigRational, a, b| {
                    let (a, b) = (value(a), value(b));
                    let sum = a.numer() * b.denom() + b.numer() * a.denom();
                    (x.numer() * a.denom() * b.denom() * 2u8).cmp(&(sum * x.denom()))
                };
                for x in fractions(3, 1500).map(|x| x.abs()) {
                    let (a, y) = (oracle(&x), x.$round());
                    assert!(y == 0.0 || side(&a, y.next_down(), y).is_ge(), "{x} {y:e}");
                    assert!(y.is_infinite() || side(&a, y, y.next_up()).is_le(), "{x} {y:e}");
                }
            }

            #[test]
            fn a_decimal_rounds_as_std_reads_it() {
                let mut rng = Rng::new(4);
                let (least, most) = ($F::MIN_10_EXP - 60, $F::MAX_10_EXP + 5);
                for exponent in (least..most).chain([-5000, 5000]) {
                    let text = format!("{}e{exponent}", part(&mut rng, 2));
                    assert_rounds_to(&parsed(&text), text.parse().unwrap());
                }
            }
        }
    )*};
}

float!(f32 u32 round_to_f32, f64 u64 round_to_f64);
