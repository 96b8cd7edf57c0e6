//! Roots, rounded down.

pub(crate) mod kth;
pub(crate) mod square;
