//! The C interface. It turns pointers into slices and errors into statuses, and holds no arithmetic.
//!
//! `include/limbkit.h` is generated from this folder, doc comments included, so those are written
//! for C programmers. `cbindgen.toml` holds the header's opening, which states the rules for
//! pointers that every function's safety rests on. What can be checked of them, `checked!` in
//! [`args`] checks.

#![allow(non_camel_case_types)]

/// Calls `$kernel` with the current backend and the arguments.
///
/// Choosing the first backend is left to a function of its own, so that the common way needs no
/// stack frame and ends in a jump to the kernel. That function names each type after its argument.
macro_rules! on_current {
    ($kernel:path, $($argument:ident),*) => {{
        #[cold]
        #[inline(never)]
        #[allow(improper_ctypes_definitions, reason = "only Rust calls it")]
        unsafe extern "C" fn first_call<R, $($argument),*>(
            $($argument: $argument,)*
            kernel: unsafe fn($crate::Backend, $($argument),*) -> R,
        ) -> R {
            // SAFETY: the arguments are those that the kernel would have got directly.
            unsafe { kernel($crate::Backend::current(), $($argument),*) }
        }
        match $crate::Backend::chosen() {
            Some(backend) => $kernel(backend, $($argument),*),
            None => first_call($($argument,)* $kernel),
        }
    }};
}

// The header has the groups in this order.

#[macro_use]
mod args;
mod handle;
mod status;

mod linear;
mod product;

mod bits;
mod digits;
mod division;
mod modular;
mod modulus;
mod radix;
mod root;
mod sec;
mod sequences;

mod batch;
mod combinatorics;
mod prime;

mod quadratic;

mod perfect_power;
mod pi;

mod matrix;
mod settings;

mod control;

/// One digit of a number in radix 2^64.
pub type lk_limb = u64;
