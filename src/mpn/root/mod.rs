//! Roots, rounded down.

mod karatsuba;
pub(crate) mod kth;
mod schoolbook;
pub(crate) mod square;
#[cfg(test)]
mod tests;
