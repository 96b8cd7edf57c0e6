//! The functions that C calls. They turn pointers into slices and errors into statuses, and hold no
//! arithmetic.

#[cfg(feature = "capi")]
mod capi;
#[cfg(gmp_abi)]
mod gmp;
mod slices;
