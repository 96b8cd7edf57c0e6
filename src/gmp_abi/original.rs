//! The way back to GMP, for the calls that fail here.
//!
//! GMP's functions cannot return an error. Where ours runs out of memory, GMP's own gets the call:
//! it needs less, takes it from the client's allocator, and ends the process with one line if that
//! fails too. A zero divisor likewise raises the signal that the client expects.

use core::ffi::{c_char, c_int, c_void};
use std::io::{Write, stderr};

use crate::Error;

unsafe extern "C" {
    fn dlopen(file: *const c_char, mode: c_int) -> *mut c_void;
    fn dlsym(library: *mut c_void, name: *const c_char) -> *mut c_void;
}

const RTLD_LAZY: c_int = 1;
const RTLD_NOLOAD: c_int = if cfg!(target_arch = "mips64") { 8 } else { 4 };

/// GMP's function `name`, which ends in NUL. If there is none, reports `error` and aborts.
///
/// It asks the library by name, as `RTLD_NEXT` would miss a GMP that a plug-in has loaded.
#[cold]
pub(super) fn find(name: &str, error: Error) -> *mut c_void {
    crate::release_cache();
    // SAFETY: both strings end in NUL, and a library that is already loaded runs no code.
    let found = unsafe {
        let gmp = dlopen(c"libgmp.so.10".as_ptr(), RTLD_LAZY | RTLD_NOLOAD);
        if gmp.is_null() { gmp } else { dlsym(gmp, name.as_ptr().cast()) }
    };
    if found.is_null() {
        let name = name.trim_start_matches("__g").trim_end_matches('\0');
        let _ = writeln!(stderr(), "limbkit: {name}: {error}");
        std::process::abort();
    }
    found
}
