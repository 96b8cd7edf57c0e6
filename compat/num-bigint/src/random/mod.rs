//! Random numbers. Each series uses its generator as the original does, so that a seed gives the
//! same numbers.

#[cfg(any(feature = "rand", feature = "rand_0_9", feature = "rand_0_10"))]
pub(crate) mod distributions;
#[cfg(feature = "rand")]
pub(crate) mod series_0_4;
#[cfg(any(feature = "rand_core_0_9", feature = "rand_core_0_10"))]
pub(crate) mod series_0_5;

use crate::BigUint;

/// The first number from `draw` that is below `bound`.
fn first_below(bound: &BigUint, mut draw: impl FnMut() -> BigUint) -> BigUint {
    assert!(*bound != BigUint::ZERO, "no number is below a bound of 0");
    loop {
        let x = draw();
        if x < *bound {
            return x;
        }
    }
}

/// How many numbers there are from `low` up to but not including `high`.
fn count<T: Ord>(low: &T, high: &T) -> BigUint
where
    for<'a> &'a T: core::ops::Sub<Output: Into<crate::BigInt>>,
{
    assert!(low < high, "the range is empty");
    (high - low).into().into_parts().1
}
