//! The owned values, through the public API.

#![cfg(feature = "alloc")]

#[path = "../common/operands.rs"]
mod operands;

/// Asserts that the `value` of an operator's result is as `expected`, with each operand owned or borrowed.
macro_rules! assert_each_form {
    ($x:ident, $op:tt, $assign:tt, $y:ident, $value:expr, $expected:expr) => {
        let (mut first, mut second) = ($x.clone(), $x.clone());
        first $assign $y;
        second $assign $y.clone();
        for z in [first, second, $x $op $y, $x.clone() $op $y, $x $op $y.clone(), $x.clone() $op $y.clone()] {
            assert_eq!($value(&z), $expected, "{:?} {} {:?}", $x, stringify!($op), $y);
        }
    };
}

/// Asserts that two values print alike in each format.
macro_rules! same_text {
    ($ours:expr, $theirs:expr; $($format:literal)*) => {$(
        assert_eq!(format!($format, $ours), format!($format, $theirs));
    )*};
}

mod arithmetic;
mod comparisons;
mod first_lines;
mod inference;
mod interop;
mod matrix;
mod methods;
mod modulus;
mod powers;
mod prime_powers;
mod schemes;
mod scientific;
mod secret;
mod shapes;
mod text;
mod vectors;

use std::sync::{Mutex, PoisonError};

use limbkit::{Backend, Integer, Natural};
use num_bigint::{BigInt, Sign};
use operands::{Rng, big};

/// Runs `test` with each backend in turn as the current one.
fn on_every_backend(mut test: impl FnMut()) {
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    for backend in Backend::available() {
        println!("on {backend}");
        backend.set_current();
        test();
    }
}

/// A number with `len` limbs, or fewer where the top ones come out as zero.
fn natural(rng: &mut Rng, len: usize) -> Natural {
    Natural::from_limbs(&rng.limbs(len)).unwrap()
}

/// A number of either sign, with limbs as in [`natural`].
fn integer(rng: &mut Rng, len: usize) -> Integer {
    Integer::from_sign_magnitude(rng.below(2) == 1, natural(rng, len))
}

/// `x` for the oracle, once it has proved to be in its one normal form.
fn oracle(x: &Integer) -> BigInt {
    let limbs = x.magnitude().limbs();
    assert!(limbs.last() != Some(&0) && !(limbs.is_empty() && x.is_negative()));
    BigInt::from_biguint(if x.is_negative() { Sign::Minus } else { Sign::Plus }, big(limbs))
}

/// Pairs of numbers that often sit at the edge between inline and heap, or are nearly equal.
fn pairs(seed: u64, count: usize) -> impl Iterator<Item = (Integer, Integer)> {
    let mut rng = Rng::new(seed);
    (0..count).map(move |i| {
        let most = if i % 4 == 0 { 70 } else { 4 };
        let (an, bn) = (rng.below(most + 1), rng.below(most + 1));
        let (a, b) = (integer(&mut rng, an), integer(&mut rng, bn));
        if i % 5 == 0 { (&a + &b, a) } else { (a, b) }
    })
}
