//! The functions that C calls. They turn pointers into slices and errors into statuses, and hold no
//! arithmetic.

#[cfg(feature = "capi")]
mod capi;
#[cfg(all(gmp_abi, feature = "gmp-abi", target_os = "linux"))]
mod gmp;
#[cfg(gmp_abi)]
pub mod gmp_calls;
mod slices;
