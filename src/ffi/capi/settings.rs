//! The version, and the settings of the whole process.

use core::ffi::{CStr, c_char, c_uint};

use super::args::require;
use super::status::{LK_OK, lk_status, status};
use crate::Backend;

/// Returns the library's version, such as "1.2.3", as a static string.
#[unsafe(no_mangle)]
pub extern "C" fn lk_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// Returns the name of the backend in use, as a static string.
#[unsafe(no_mangle)]
pub extern "C" fn lk_backend() -> *const c_char {
    Backend::current().table().kind.c_name().as_ptr()
}

/// Makes the whole process use the backend "portable", "u128", "mulq", "avx2", "ifma" or "aarch64".
/// A name that is unknown, or that this CPU cannot run, is `LK_ERR_ARGUMENT` and changes nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lk_set_backend(name: *const c_char) -> lk_status {
    status(|| {
        require(!name.is_null())?;
        // SAFETY: it is not null, and the caller ends it with NUL.
        let name = unsafe { CStr::from_ptr(name) };
        name.to_str().unwrap_or_default().parse::<Backend>()?.set_current();
        Ok(())
    })
}

/// Lets each large operation use up to `n` threads, the caller's included. 0 counts as 1, and more
/// than 256 as 256. No thread outlives the call that started it.
#[unsafe(no_mangle)]
pub extern "C" fn lk_set_threads(n: c_uint) -> lk_status {
    crate::set_threads(n);
    LK_OK
}

/// Returns the most threads that one call may use.
#[unsafe(no_mangle)]
pub extern "C" fn lk_threads() -> c_uint {
    crate::threads()
}

/// Frees the scratch that is kept between calls: at most two buffers of at most 128 MiB each.
#[unsafe(no_mangle)]
pub extern "C" fn lk_release_cache() {
    crate::release_cache();
}
