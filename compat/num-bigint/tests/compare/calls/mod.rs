//! Every call of the API, on the crate that the parent module names `big`.

#![allow(clippy::op_ref, clippy::needless_borrows_for_generic_args, reason = "each form is tried")]

#[cfg(not(feature = "rand_0_10"))]
mod arithmetic;
mod features;
#[cfg(not(feature = "rand_0_10"))]
mod forms;

#[cfg(not(feature = "rand_0_10"))]
pub use arithmetic::*;
#[allow(unused_imports, reason = "it is empty with no feature")]
pub use features::*;
#[cfg(not(feature = "rand_0_10"))]
pub use forms::*;

use super::big::{self, BigInt, BigUint, Sign};
use crate::Case;

fn signed(case: &Case) -> [BigInt; 3] {
    case.numbers.each_ref().map(|(negative, limbs)| {
        let digits = limbs.iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]);
        BigInt::new(if *negative { Sign::Minus } else { Sign::Plus }, digits.collect())
    })
}

fn unsigned(case: &Case) -> [BigUint; 3] {
    signed(case).map(|x| x.into_parts().1)
}

/// A copy of `x` after `change`.
#[cfg(not(feature = "rand_0_10"))]
fn changed<T: Clone>(x: &T, change: impl FnOnce(&mut T)) -> T {
    let mut x = x.clone();
    change(&mut x);
    x
}
