//! The `mpz_` functions.

mod assign;

pub use assign::*;
