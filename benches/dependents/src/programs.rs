//! The programs. Each prepares its operands, and returns the work that is timed.

use bigdecimal::{BigDecimal, RoundingMode};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

/// Timed work. It returns numbers that both builds must agree on.
type Program = Box<dyn Fn() -> Vec<BigInt>>;

/// Makes a program's operands, with this many decimal digits.
type Prepare = fn(usize) -> Program;

pub const PROGRAMS: [(&str, Prepare); 10] = [
    ("ratio: add", |digits| on_pairs(ratios(digits), |a, b| (a + b).into_raw().0)),
    ("ratio: multiply", |digits| on_pairs(ratios(digits), |a, b| (a * b).into_raw().0)),
    ("ratio: compare, floor, to f64", |digits| {
        on_pairs(ratios(digits), |a, b| {
            a.max(b).floor().into_raw().0 + a.to_f64().unwrap().to_bits()
        })
    }),
    ("ratio: print and parse", |digits| {
        on_pairs(ratios(digits), |a, _| a.to_string().parse::<BigRational>().unwrap().into_raw().1)
    }),
    ("decimal: add and compare", |digits| {
        on_pairs(decimals(digits), |a, b| unscaled((a + b).max(a - b)))
    }),
    ("decimal: multiply", |digits| on_pairs(decimals(digits), |a, b| unscaled(a * b))),
    ("decimal: multiply and round", |digits| {
        on_pairs(decimals(digits), |a, b| {
            unscaled((a * b).with_scale_round(a.fractional_digit_count(), RoundingMode::HalfEven))
        })
    }),
    ("decimal: divide", |digits| on_pairs(decimals(digits), |a, b| unscaled(a / b))),
    ("decimal: square root", |digits| {
        on_pairs(decimals(digits), |a, _| unscaled(a.abs().sqrt().unwrap()))
    }),
    ("decimal: print and parse", |digits| {
        on_pairs(decimals(digits), |a, _| unscaled(a.to_string().parse().unwrap()))
    }),
];

fn on_pairs<T: 'static>(numbers: Vec<T>, step: impl Fn(&T, &T) -> BigInt + 'static) -> Program {
    Box::new(move || numbers.windows(2).map(|pair| step(&pair[0], &pair[1])).collect())
}

fn unscaled(x: BigDecimal) -> BigInt {
    x.into_bigint_and_exponent().0
}

/// Seeded numbers of this many digits, a third of them negative. Where they are short there are
/// too many for the CPU to learn their branches.
fn integers(digits: usize, seed: u64) -> Vec<BigInt> {
    let mut state = seed;
    let mut below = move |end: u64| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        ((state >> 33) % end) as u8
    };
    let numbers = (0..(20_000 / digits).max(2)).map(|_| {
        let mut text = vec![[b'-', b'+', b'+'][usize::from(below(3))], b'1' + below(9)];
        text.resize_with(digits + 1, || b'0' + below(10));
        BigInt::parse_bytes(&text, 10).unwrap()
    });
    numbers.collect()
}

/// These are not reduced, which on num-bigint would take longer than the race.
fn ratios(digits: usize) -> Vec<BigRational> {
    let pairs = integers(digits, 1).into_iter().zip(integers(digits, 2));
    pairs
        .map(|(numerator, denominator)| BigRational::new_raw(numerator, denominator.abs()))
        .collect()
}

/// About half of the digits are after the point, and neighbours differ in scale.
fn decimals(digits: usize) -> Vec<BigDecimal> {
    let scales = (0..3).map(|more| digits as i64 / 2 + more).cycle();
    integers(digits, 3)
        .into_iter()
        .zip(scales)
        .map(|(x, scale)| BigDecimal::new(x, scale))
        .collect()
}
