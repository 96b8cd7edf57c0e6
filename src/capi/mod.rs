//! The C interface: pointers in, statuses out, and no arithmetic.
//!
//! `include/limbkit.h` is generated from this folder, doc comments included, so those are written
//! for C programmers. `cbindgen.toml` holds the header's opening, which states the rules for
//! pointers that every function's safety rests on.

#![allow(non_camel_case_types)]

// The header has the groups in this order.

pub(crate) mod args;
pub(crate) mod status;

mod linear;
mod product;

mod bits;
mod division;
mod modular;
mod radix;
mod root;
mod sequences;

mod matrix;
mod settings;

use crate::backend::foreign::on_current;

/// One digit of a number in radix 2^64.
pub type lk_limb = u64;
