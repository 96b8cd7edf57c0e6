//! The `mpn_` functions.
