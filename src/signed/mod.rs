//! Arithmetic on signed numbers and fractions, written once for every place where limbs may live.
//!
//! A result goes to a [`Store`], which decides how it grows. The stores of `Natural` and `Integer` are in
//! `natural/store.rs`, and those of GMP's `mpz_t` in `compat/gmp/src/number/store.rs`. An operand is a
//! [`View`], or an [`Arg`] where it may be the result's own value. A function with one result has its
//! store grow before it writes, so an error leaves an owned number as it was.
//!
//! The short operations are inlined into their callers, each of which decides what stays out of line.
//! Functions that are made of several operations call the copies in [`outlined`].
//!
//! Nothing here holds a value with a destructor, so a store's allocator may `longjmp` out.

#![forbid(unsafe_code)]
#![cfg_attr(
    not(all(gmp_abi, feature = "unstable-gmp")),
    allow(dead_code, unused_imports, reason = "only the replacement for GMP calls some of these")
)]

mod bits;
mod congruence;
mod division;
pub mod double;
pub(crate) mod float;
pub mod fraction;
mod gcd;
mod logic;
mod outlined;
mod power;
mod prime;
mod product;
mod root;
mod shift;
mod store;
mod sum;
#[cfg(test)]
mod tests;
mod view;

pub use bits::{change_bit, change_bit_within};
pub use congruence::{is_congruent, is_congruent_2exp, is_multiple_of, may_be_congruent};
pub use division::{
    Rounding, div, div_exact, div_limb, div_rem, rem, rem_limb, short_div, wide_div_rem,
};
pub use gcd::{gcd, gcd_limb, gcdext, invert, lcm};
pub use logic::{Operation, logic};
pub use power::{binomial, pow, powm};
pub use prime::{is_perfect_power, is_perfect_square, next_prime, perfect_power, remove_factor};
pub use product::{add_mul, is_plain_product, mul, mul_2x1, mul_2x2, mul_limb};
pub use root::{root, root_rem, sqrt, sqrt_rem};
pub use shift::{low_bits, shl, shr};
pub use store::{Arg, Store, set};
pub use sum::{add, add_balanced, add_limb, limb_sum, wide_sum};
pub use view::View;
