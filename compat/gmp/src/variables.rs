//! The variables that GMP exports.

use core::ffi::{c_char, c_int};
use core::sync::atomic::{AtomicI32, AtomicPtr};

/// `mp_bits_per_limb`.
#[unsafe(export_name = "__gmp_bits_per_limb")]
pub static BITS_PER_LIMB: c_int = 64;

/// `gmp_version`: the release of GMP whose interface this is.
#[unsafe(export_name = "__gmp_version")]
pub static VERSION: AtomicPtr<c_char> = AtomicPtr::new(c"6.3.0".as_ptr().cast_mut());

/// `gmp_errno`: a bit for each kind of exception that has been raised.
#[unsafe(export_name = "__gmp_errno")]
pub static ERRNO: AtomicI32 = AtomicI32::new(0);
