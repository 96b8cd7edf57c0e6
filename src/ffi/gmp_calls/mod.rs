//! What the preload and the crate in `compat/gmp` share: GMP's `mpn_` calls, less their symbols and
//! the way that an error ends. None of it is within the promise of compatibility.
//!
//! Each function has the contract that GMP 6's manual gives it, and its safety rests on the client
//! keeping to that. One that fails has left its inputs as they were. Nothing here holds a lock or
//! writes state in steps, so a client may `longjmp` out of any call.

#![allow(missing_docs, clippy::missing_safety_doc, reason = "GMP's manual has the contracts")]

mod calls;
#[cfg(feature = "unstable-gmp")]
mod internals;
mod kernels;
mod overlap;

pub use calls::*;
#[cfg(feature = "unstable-gmp")]
pub use internals::*;
pub use kernels::*;
pub use overlap::writing;

/// `mp_ptr`.
pub type Out = *mut crate::Limb;
/// `mp_srcptr`.
pub type In = *const crate::Limb;
/// `mp_size_t`, where it is a length and so not negative.
pub type Size = usize;
