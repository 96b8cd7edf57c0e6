//! The `__gmpn_` functions of `liblimbkit-gmp.so`, which take the place of GMP's own when it is
//! preloaded. Pointers in, GMP's return values out, and no arithmetic.
//!
//! Each function has the contract that GMP 6's manual gives it, and its safety rests on that.
//! Nothing here holds a lock or keeps state, so a client may `longjmp` out of any call.
//!
//! GMP's `mpn_sec_` functions are built on its `_basecase` routines and the linear kernels. Neither
//! the first nor the second may be replaced, and the third must not depend on their data.

/// Exports functions whose bodies may fail. One that does has left its inputs as they were, and
/// GMP's own function then takes the call.
macro_rules! fallible {
    ($(
        $(#[doc = $doc:expr])*
        fn $name:ident($($argument:ident: $type:ty),* $(,)?) -> $result:ty $body:block
    )*) => {$(
        $(#[doc = $doc])*
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name($($argument: $type),*) -> $result {
            // SAFETY: the caller keeps to the function's contract, which is GMP's function's too.
            unsafe { or_original!($name($($argument: $type),*) -> $result, $body) }
        }
    )*};
}

/// The value of `$attempt`, or if that is an error, of GMP's own function `$name`.
macro_rules! or_original {
    ($name:ident($($argument:ident: $type:ty),*) -> $result:ty, $attempt:expr) => {{
        type Function = unsafe extern "C" fn($($type),*) -> $result;
        let attempt: Result<$result, $crate::Error> = $attempt;
        attempt.unwrap_or_else(|error| {
            let found = super::original::find(concat!(stringify!($name), "\0"), error);
            core::mem::transmute::<*mut core::ffi::c_void, Function>(found)($($argument),*)
        })
    }};
}

mod division;
mod linear;
mod modular;
mod original;
mod overlap;
mod product;
mod radix;

/// `mp_ptr`.
type Out = *mut crate::Limb;
/// `mp_srcptr`.
type In = *const crate::Limb;
/// `mp_size_t`, where it is a length and so not negative.
type Size = usize;
