//! The API of `num-bigint`, computed by limbkit.
//!
//! Name this package under `[patch.crates-io]`, and every crate in the build that uses `num-bigint`
//! gets it, with no change of source. It rounds, panics, formats, serializes and draws random
//! numbers as the original does. limbkit's `docs/switching.md` lists the few differences.
//!
//! [`BigUint`] wraps limbkit's `Natural`, and [`BigInt`] its `Integer`. Each call checks what the
//! original would panic on, and then forwards.

#![no_std]
#![deny(unsafe_code)]

extern crate alloc;

#[cfg(any(feature = "arbitrary", feature = "quickcheck"))]
mod arbitrary;
mod bigint;
mod biguint;
mod check;
mod convert;
mod digits;
mod error;
mod numeric;
mod operators;
#[cfg(any(feature = "rand", feature = "rand_core_0_9", feature = "rand_core_0_10"))]
mod random;
#[cfg(feature = "serde")]
mod serde;
mod shared;
mod sign;
mod text;

pub use bigint::BigInt;
pub use biguint::BigUint;
pub use convert::{ToBigInt, ToBigUint};
pub use digits::{U32Digits, U64Digits};
pub use error::{ParseBigIntError, TryFromBigIntError};
#[cfg(any(feature = "rand", feature = "rand_0_9", feature = "rand_0_10"))]
pub use random::distributions::{RandomBits, UniformBigInt, UniformBigUint};
#[cfg(feature = "rand")]
pub use random::series_0_4::RandBigInt;
#[cfg(feature = "rand_core_0_9")]
pub use random::series_0_5::v0_9::BigRng as BigRng09;
#[cfg(feature = "rand_core_0_10")]
pub use random::series_0_5::v0_10::BigRng as BigRng010;
pub use sign::Sign;
