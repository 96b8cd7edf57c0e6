//! Roots, rounded down.

mod karatsuba;
pub(crate) mod kth;
mod logarithm;
mod newton;
mod schoolbook;
mod short;
pub(crate) mod square;
#[cfg(test)]
mod tests;
