//! Test inputs for the crates `arbitrary`, `quickcheck` and `proptest`.
//!
//! Uniform limbs almost never carry far, so all three build a number from runs of limbs that do:
//! zeros, ones, single bits and masks, among uniform ones.

#[cfg(feature = "arbitrary")]
mod fuzzing;
#[cfg(feature = "proptest")]
mod proptest;
#[cfg(feature = "quickcheck")]
mod quickcheck;

use alloc::vec::Vec;
use core::iter::repeat_n;

use crate::error::OrPanic;
use crate::{Integer, Limb, Natural, Rational};

/// A run of equal limbs, as a kind and a parameter. With both at 0 it is one zero limb, which is
/// what a shrinker moves toward.
type Run = (u8, Limb);

/// The number with these runs, lowest first.
fn from_runs(runs: impl IntoIterator<Item = Run>) -> Natural {
    let limbs = runs.into_iter().flat_map(|(kind, x)| {
        let limb = match kind % 8 {
            0 | 1 => x,
            2 => x % 4,
            3 => 0,
            4 => 1 << (x % 64),
            5 => Limb::MAX >> (x % 64),
            6 => Limb::MAX << (x % 64),
            _ => Limb::MAX,
        };
        // A quarter of the kinds repeat their limb, from 2 to 9 times.
        repeat_n(limb, usize::from(kind / 8).saturating_sub(22).max(1))
    });
    Natural::from_limbs(&limbs.collect::<Vec<_>>()).or_panic()
}

/// The fraction with these parts. It is whole where the denominator is 0, which shrinking moves toward.
fn from_parts((num, den): (Integer, Natural)) -> Rational {
    Rational::new(num, den.max(Natural::ONE).into()).or_panic()
}
