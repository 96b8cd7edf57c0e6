//! The `__gmpn_` functions of `liblimbkit-gmp.so`, which take the place of GMP's own when it is
//! preloaded. Their bodies are in [`gmp_calls`](super::gmp_calls).
//!
//! Each function has the contract that GMP 6's manual gives it, and its safety rests on that.
//! No signal can arrive while a lock is held, and no state is written in steps, so a client may
//! `longjmp` out of any call.
//!
//! GMP's `mpn_sec_` functions are built on its `_basecase` routines and the linear kernels. Only
//! the kernels are replaced, and our kernels never branch on, or index by, a limb.

/// Exports functions whose bodies may fail. One that does has left its inputs as they were, and
/// GMP's own function then takes the call. It also takes those that a `where` clause rules out, if
/// the program is linked with GMP.
macro_rules! fallible {
    ($(
        $(#[doc = $doc:expr])*
        fn $name:ident $arguments:tt -> $result:ty $(where !($short:expr))? $body:block
    )*) => {$(
        fallible!(@one $(#[doc = $doc])* $name $arguments -> $result, ($($short)?) $body);
    )*};
    (@one $(#[$doc:meta])* $name:ident($($argument:ident: $type:ty),*) -> $result:ty, () $body:block) => {
        $(#[$doc])*
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name($($argument: $type),*) -> $result {
            // SAFETY: the arguments meet GMP's contract, which both functions have.
            unsafe { or_original!($name($($argument: $type),*) -> $result, $body) }
        }
    };
    (@one $(#[$doc:meta])* $name:ident($($argument:ident: $type:ty),*) -> $result:ty, ($short:expr) $body:block) => {
        $(#[$doc])*
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name($($argument: $type),*) -> $result {
            use core::sync::atomic::{AtomicPtr, Ordering::Relaxed};

            static THEIRS: AtomicPtr<core::ffi::c_void> = AtomicPtr::new(core::ptr::null_mut());

            /// The loader calls this when the program starts.
            #[used]
            #[unsafe(link_section = ".init_array")]
            static FIND: extern "C" fn() = {
                extern "C" fn find() {
                    THEIRS.store(super::original::at_start(symbol!($name)), Relaxed);
                }
                find
            };

            /// This stands apart so that a short call needs no stack frame.
            #[inline(never)]
            unsafe extern "C" fn ours($($argument: $type),*) -> $result {
                // SAFETY: the arguments meet GMP's contract, which both functions have.
                unsafe { or_original!($name($($argument: $type),*) -> $result, $body) }
            }
            let theirs = THEIRS.load(Relaxed);
            // SAFETY: the arguments meet GMP's contract, and `theirs` is null or GMP's function of
            // this name, in a library that is never unloaded.
            unsafe {
                if $short && !theirs.is_null() {
                    call!(theirs, ($($argument: $type),*) -> $result)
                } else {
                    ours($($argument),*)
                }
            }
        }
    };
}

/// The value of `$attempt`, or if that is an error, of GMP's own function `$name`.
macro_rules! or_original {
    ($name:ident $arguments:tt -> $result:ty, $attempt:expr) => {{
        let attempt: Result<$result, $crate::Error> = $attempt;
        attempt.unwrap_or_else(|error| {
            call!(super::original::after(symbol!($name), error), $arguments -> $result)
        })
    }};
}

/// A function's name as a C string.
macro_rules! symbol {
    ($name:ident) => {
        const {
            match core::ffi::CStr::from_bytes_with_nul(concat!(stringify!($name), "\0").as_bytes())
            {
                Ok(name) => name,
                Err(_) => unreachable!(),
            }
        }
    };
}

/// Calls the function at `$address`.
macro_rules! call {
    ($address:expr, ($($argument:ident: $type:ty),*) -> $result:ty) => {{
        type Function = unsafe extern "C" fn($($type),*) -> $result;
        core::mem::transmute::<*mut core::ffi::c_void, Function>($address)($($argument),*)
    }};
}

mod exports;
mod loaded;
mod original;
