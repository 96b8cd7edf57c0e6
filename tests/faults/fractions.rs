//! Short fractions allocate nothing, and long ones report a failed allocation.

use std::io::Write;

use limbkit::{Error, Integer, Natural, Rational};

use super::in_place::allocations;
use super::{Rng, check_each_failure, turn};

type Operation = fn(&Rational, &Rational) -> Result<Rational, Error>;

const OPERATIONS: [Operation; 13] = [
    Rational::try_rem,
    Rational::try_add,
    Rational::try_sub,
    Rational::try_mul,
    Rational::try_div,
    |x, y| x.try_clone().and_then(|mut z| z.try_add_assign(y).map(|()| z)),
    |x, y| x.try_clone().and_then(|mut z| z.try_mul_assign(y).map(|()| z)),
    |x, y| Rational::new(x.numer().try_clone()?, y.numer().try_clone()?),
    |x, _| x.pow(-2),
    |x, _| x.fract()?.try_add(&x.round()?.try_sub(&x.floor()?)?.into()),
    |x, y| x.limit_denominator(&y.denom().sqrt()?),
    |x, y| x.simplest_between(y),
    |x, _| x.convergents().take(3).try_fold(Rational::ZERO, |_, convergent| convergent),
];

fn is_inline(x: &Rational) -> bool {
    x.numer().magnitude().bit_len().max(x.denom().bit_len()) <= 128
}

/// Parts of two limbs often share factors here, so that their results are short too.
#[test]
fn fractions_of_two_words_never_allocate() {
    let _turn = turn();
    let (mut rng, mut text) = (Rng::new(1), [0; 100]);
    for i in 0..3000 {
        let [a, b, c, d, g, h] = [(); 6].map(|()| u128::from(rng.limb().max(1)));
        let parts = [[a, b, c, d], [a * g, b * h, c * h, d * g], [a, b * g, c, d * g]][i % 3];
        let [a, b, c, d] = parts.map(Integer::from);
        let (x, y) = (Rational::new(-a, b).unwrap(), Rational::new(c, d).unwrap());
        let y = if i % 2 == 0 { y } else { -y };
        // A remainder takes the cross products as numbers, which are inline only for parts of one limb.
        for (k, operation) in OPERATIONS.iter().enumerate().skip(usize::from(i % 3 != 0)) {
            let mut result = Rational::ZERO;
            let count = allocations(|| result = operation(&x, &y).unwrap());
            assert!(count == 0 || !is_inline(&result), "operation {k} on {x} and {y}");
        }
        let count = allocations(|| {
            assert!(x.cmp(&y) == y.cmp(&x).reverse() && x.round_to_f64() < 0.0);
            let mut rest = &mut text[..];
            write!(rest, "{x}").unwrap();
            let len = 100 - rest.len();
            assert_eq!(str::from_utf8(&text[..len]).unwrap().parse().as_ref(), Ok(&x));
        });
        assert_eq!(count, 0, "{x} and {y}");
    }
}

#[test]
fn short_decimals_and_floats_never_allocate() {
    let _turn = turn();
    let mut text = [0; 20];
    let count = allocations(|| {
        let x: Rational = "-1234.5678e-2".parse().unwrap();
        write!(&mut text[..], "{x:.3} {x:e}").unwrap();
        assert_eq!(Rational::try_from(0.1).unwrap().round_to_f32(), 0.1);
    });
    assert_eq!((count, &text), (0, b"-12.346 -1.2345678e1"));
}

#[test]
fn long_fractions_report_a_failed_allocation() {
    let _turn = turn();
    let power = |base: i32, exponent| Integer::from(base).pow(exponent).unwrap();
    let x = Rational::new(power(-3, 701), power(10, 300)).unwrap();
    let y = Rational::new(power(-14, 251), power(15, 200)).unwrap();
    for operation in OPERATIONS {
        check_each_failure(|| operation(&x, &y));
    }
    let decimal = format!("{x:.310}e-7");
    check_each_failure(|| decimal.parse::<Rational>());
    check_each_failure(|| Rational::from_str_radix(&y.to_str_radix(7)?, 7));
    check_each_failure(|| Rational::try_sum([x.try_clone()?, y.try_clone()?, x.recip()?]));
    check_each_failure(|| Rational::try_from(5e-324)?.try_add(&Natural::fib(500)?.into()));
}
