//! Big-number kernels for Rust and C.
//!
//! A number is a slice of 64-bit [`Limb`]s, least significant first. [`mpn`] computes on such
//! slices, with the fastest [`Backend`] that the CPU has. [`Natural`], [`Integer`], [`Rational`] and
//! [`Matrix`] own their limbs, and have operators.
//!
//! ```
//! use limbkit::mpn;
//!
//! let mut square = [0; 2];
//! mpn::sqr(&mut square, &[u64::MAX])?;
//! assert_eq!(square, [1, u64::MAX - 1]);
//! # Ok::<(), limbkit::Error>(())
//! ```
//!
//! Only the functions whose names start with `sec_` or `cnd_`, and the types whose names start with
//! `Sec`, are promised to run in [constant time](mpn#constant-time).

#![no_std]
#![deny(unsafe_code)]
#![cfg_attr(
    not(x86_vectors),
    allow(
        dead_code,
        unreachable_code,
        unused_mut,
        unused_variables,
        reason = "a capability that no backend of this target has is a type with no values"
    )
)]

#[cfg(any(feature = "alloc", test))]
extern crate alloc;
#[cfg(any(all(feature = "std", not(without_std)), test))]
extern crate std;

#[macro_use]
mod macros;

// The layers, lowest first. Each uses only those before it.

mod error;

mod limb;

#[allow(unsafe_code)]
mod runtime;

#[allow(unsafe_code)]
mod backend;

pub mod mpn;

#[cfg(feature = "alloc")]
mod signed;

#[cfg(feature = "alloc")]
mod natural;

#[cfg(feature = "alloc")]
mod integer;

#[cfg(feature = "alloc")]
mod rational;

#[cfg(feature = "alloc")]
pub mod ops;

#[cfg(feature = "alloc")]
mod traits;

#[cfg(feature = "alloc")]
pub mod series;

#[cfg(feature = "alloc")]
mod modulus;

#[cfg(feature = "alloc")]
mod secret;

#[cfg(feature = "alloc")]
mod matrix;

#[cfg(any(feature = "capi", gmp_abi))]
#[allow(unsafe_code)]
mod ffi;

#[cfg(all(gmp_abi, feature = "unstable-gmp"))]
#[doc(hidden)]
pub mod internals;

#[cfg(test)]
mod testing;

#[cfg(all(doctest, feature = "std"))]
#[doc = include_str!("../docs/rust.md")]
struct Manual;

#[cfg(all(doctest, feature = "std"))]
#[doc = include_str!("../docs/modular.md")]
struct ModularManual;

#[cfg(all(doctest, feature = "std"))]
#[doc = include_str!("../docs/number-theory.md")]
struct NumberTheoryManual;

#[cfg(all(doctest, feature = "std"))]
#[doc = include_str!("../docs/fractions.md")]
struct FractionsManual;

#[cfg(all(doctest, feature = "std"))]
#[doc = include_str!("../docs/series.md")]
struct SeriesManual;

#[cfg(all(doctest, feature = "std"))]
#[doc = include_str!("../README.md")]
struct Readme;

pub use backend::Backend;
pub use error::Error;
#[cfg(all(gmp_abi, feature = "unstable-gmp"))]
#[doc(hidden)]
pub use ffi::gmp_calls;
pub use limb::{Limb, MAX_LIMBS, mul_u64_wide, mul_u64_wide_portable};
pub use mpn::mul::Algorithm;
pub use mpn::prime::Primality;
#[cfg(feature = "std")]
pub use runtime::control::Control;
pub use runtime::memory::release_cache;
pub use runtime::settings::{set_threads, threads};
#[cfg(feature = "serde")]
pub use traits::serde;
#[cfg(feature = "alloc")]
pub use {
    integer::Integer,
    matrix::{Matrix, MatrixAlgorithm},
    modulus::{FixedBase, Modulus, Residue, SharedResidue},
    natural::Natural,
    rational::Rational,
    secret::{SecExponent, SecFixedBase, SecModulus, SecResidue},
};
