//! GMP's C interface on limbkit. This crate holds GMP's conventions: its structures, its symbols, its memory
//! and its errors. The arithmetic on integers and fractions is in limbkit's signed layer, for which
//! [`number`] makes an `mpz_t` a store. Only [`mpf`] computes here, since limbkit has no floats.
//!
//! A function is exported under GMP's symbol, and its Rust name is that less the prefix: `mpz_add`
//! is [`mpz::add`]. Its contract is the one in GMP 6.3's manual, and every `unsafe` block that
//! speaks of "the manual" rests on the client keeping to it. Five rules hold throughout.
//!
//! - **Any argument may be the result too.** So a number is passed as `&Mpz`, whose fields are
//!   cells, and only [`number`] turns one into a slice, once it has settled the aliasing.
//! - **The client's allocator may `longjmp` out.** So no value with a destructor is alive while a
//!   number grows or a temporary is taken: no `Vec`, `Box` or `limbkit::Natural`. A result is
//!   changed only after its memory has been found, so that it can still be cleared.
//! - **A client may own a result's block.** So a result moves only where GMP's would, and nothing but
//!   zeros is written above it: see [`number::Target`].
//! - **No function returns an error.** Each ends the process as GMP does: see [`fatal`].
//! - **A `long` may be narrower than a limb.** So a signature calls it `Long`, `Ulong` or `Size`: see [`long`].

#![cfg(all(any(target_os = "linux", target_os = "macos", windows), target_pointer_width = "64"))]
#![no_std]
#![allow(clippy::missing_safety_doc, reason = "the contracts are those of GMP's manual")]

#[macro_use]
mod macros;

pub mod fatal;
pub mod long;
pub mod memory;
pub mod number;
pub mod temporary;
pub mod text;
pub mod variables;

pub mod mpf;
pub mod mpn;
pub mod mpq;
pub mod mpz;
pub mod random;

pub use limbkit::Limb;
pub use long::{Long, Ulong};
pub use number::{Mpf, Mpq, Mpz};
