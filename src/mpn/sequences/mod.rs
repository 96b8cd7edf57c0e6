//! Fibonacci and Lucas numbers, factorials and their kin, and binomial coefficients.
//!
//! Short results come from tables that the compiler computes. Longer Fibonacci numbers double their
//! index at each step, and all the others are a [`product`] of many small factors.

pub(crate) mod binomial;
pub(crate) mod factorial;
mod falling;
pub(crate) mod fibonacci;
pub(crate) mod lucas;
pub(crate) mod multifactorial;
pub(crate) mod primorial;
mod product;
mod tables;
#[cfg(test)]
mod tests;
