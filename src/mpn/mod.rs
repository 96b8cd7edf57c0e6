//! Arithmetic on slices of limbs, in the style of GMP's `mpn` layer, but safe.
//!
//! - A number is a slice of [`Limb`](crate::Limb)s, least significant first. An empty slice is
//!   zero, and high zero limbs are accepted unless a function says otherwise.
//! - The output `r` comes first. A form whose name ends in `_assign` works in place.
//! - A wrong length is a mistake in the calling code and panics, in release builds too. What the
//!   data can cause is an [`Error`](crate::Error).
//! - Where a result's length varies, a `_len` function gives a capacity that is enough, and the
//!   operation returns the length without high zero limbs.
//! - Each function outside [`fixed`] runs on [`Backend::current`](crate::Backend::current), and is also
//!   a method of [`Backend`](crate::Backend), which runs it on that one.
//!
//! In the costs, n is the length of the longest operand or result, and M(n) the time of a product
//! of that length: O(n log n) in the end.
//!
//! ```
//! use limbkit::mpn;
//!
//! let (a, b) = ([u64::MAX, 1], [2]);
//! let mut product = [0; 3];
//! mpn::mul(&mut product, &a, &b)?;
//! assert_eq!(mpn::add_1_assign(&mut product, 2), 0);
//! assert_eq!(product, [0, 4, 0]);
//! # Ok::<(), limbkit::Error>(())
//! ```
//!
//! # Constant time
//! The functions whose names start with `sec_` or `cnd_` are for secret operands. In a build with
//! optimization and without overflow checks, their branches and the addresses that they touch depend
//! only on the lengths of the slices, and on the length in bits and the parity of a modulus or
//! divisor. They clear their scratch. No one has audited them: `docs/modular.md` says what is checked,
//! and on which machines. No branch or address in [`fixed`] depends on a limb either.
//! **No other function is promised to hide its operands**, and most take a time that depends on
//! them.

#![forbid(unsafe_code)]

mod api;

pub(crate) mod div;
pub mod fixed;
pub(crate) mod gcd;
pub(crate) mod linear;
pub(crate) mod modular;
pub(crate) mod mul;
pub(crate) mod pow;
pub(crate) mod prime;
pub(crate) mod radix;
pub(crate) mod root;
pub(crate) mod sec;
pub(crate) mod sequences;
pub(crate) mod work;

pub use api::*;
