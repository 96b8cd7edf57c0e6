//! The way back to GMP, for the calls that fail here or are faster there.
//!
//! GMP's functions cannot return an error. Where ours runs out of memory, GMP's own gets the call:
//! it needs less, takes it from the client's allocator, and ends the process with one line if that
//! fails too. A zero divisor likewise raises the signal that the client expects.

use core::ffi::{CStr, c_void};

use super::loaded;
use crate::Error;

/// GMP's function `name` if the program itself is linked with GMP, and otherwise null.
///
/// Such a GMP is never unloaded, so the address may be kept. Only a constructor may call this,
/// since it takes the loader's lock and clears `dlerror`.
pub(super) fn at_start(name: &CStr) -> *mut c_void {
    // SAFETY: `name` ends in NUL, and `RTLD_NEXT` needs no open library.
    unsafe {
        let found = libc::dlsym(libc::RTLD_NEXT, name.as_ptr());
        libc::dlerror();
        found
    }
}

/// GMP's function `name`, after `error` has stopped ours. If there is none, reports that and aborts.
///
/// The host may load and unload a GMP at any time, so each failure searches anew.
#[cold]
pub(super) fn after(name: &CStr, error: Error) -> *mut c_void {
    crate::release_cache();
    let found = loaded::find(name);
    if found.is_null() {
        let name = name.to_str().unwrap_or_default().trim_start_matches("__g");
        crate::runtime::abort(format_args!("{name}: {error}"));
    }
    found
}
