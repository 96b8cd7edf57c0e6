//! The C interface: pointers in, statuses out, and no arithmetic.
//!
//! `include/limbkit.h` is generated from this folder, doc comments included, so those are written
//! for C programmers. `cbindgen.toml` holds the header's opening, which states the rules for
//! pointers that every function's safety rests on.

#![allow(non_camel_case_types)]

pub(crate) mod args;
mod bits;
mod division;
mod linear;
mod modular;
mod product;
mod radix;
mod root;
mod sequences;
mod settings;
pub(crate) mod status;

use crate::backend::foreign::on_current;

/// One digit of a number in radix 2^64.
pub type lk_limb = u64;
