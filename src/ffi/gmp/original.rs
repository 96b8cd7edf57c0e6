//! The way back to GMP, for the calls that fail here or are faster there.
//!
//! GMP's functions cannot return an error. Where ours runs out of memory, GMP's own gets the call:
//! it needs less, takes it from the client's allocator, and ends the process with one line if that
//! fails too. A zero divisor likewise raises the signal that the client expects.

use core::ffi::{c_char, c_int, c_void};
use core::ptr::{null_mut, without_provenance_mut};
use core::sync::atomic::{AtomicBool, AtomicPtr, Ordering::Relaxed};
use std::io::{Write, stderr};

use crate::Error;
use crate::runtime::signals;

unsafe extern "C" {
    fn dlopen(file: *const c_char, mode: c_int) -> *mut c_void;
    fn dlsym(library: *mut c_void, name: *const c_char) -> *mut c_void;
}

const RTLD_LAZY: c_int = 1;
const RTLD_NOLOAD: c_int = if cfg!(target_arch = "mips64") { 8 } else { 4 };
const RTLD_NEXT: *mut c_void = without_provenance_mut(usize::MAX);

/// One of GMP's own functions.
pub(super) struct Original {
    /// It ends in NUL.
    name: &'static str,
    address: AtomicPtr<c_void>,
    /// A search that fails reads the disk, so there is only one.
    is_sought: AtomicBool,
}

impl Original {
    pub(super) const fn new(name: &'static str) -> Self {
        Self { name, address: AtomicPtr::new(null_mut()), is_sought: AtomicBool::new(false) }
    }

    /// Its address once [`Self::find`] has found it, and until then null.
    #[inline(always)]
    pub(super) fn known(&self) -> *mut c_void {
        self.address.load(Relaxed)
    }

    /// Its address, or null if no GMP of the usual name is loaded, or another thread still seeks it.
    #[cold]
    pub(super) fn find(&self) -> *mut c_void {
        if !self.is_sought.swap(true, Relaxed) {
            let (name, _held) = (self.name.as_ptr().cast(), signals::hold());
            // SAFETY: both strings end in NUL, and a library that is already loaded runs no code.
            let found = unsafe {
                // Only `dlopen` finds a GMP that a plug-in has loaded, but it needs memory. Its
                // handle is never closed, so the address stays good.
                let gmp = dlopen(c"libgmp.so.10".as_ptr(), RTLD_LAZY | RTLD_NOLOAD);
                dlsym(if gmp.is_null() { RTLD_NEXT } else { gmp }, name)
            };
            self.address.store(found, Relaxed);
        }
        self.known()
    }

    /// Its address, after `error` has stopped ours. If there is none, reports that and aborts.
    #[cold]
    pub(super) fn after(self, error: Error) -> *mut c_void {
        crate::release_cache();
        let found = self.find();
        if found.is_null() {
            let name = self.name.trim_start_matches("__g").trim_end_matches('\0');
            let _ = writeln!(stderr(), "limbkit: {name}: {error}");
            std::process::abort();
        }
        found
    }
}
