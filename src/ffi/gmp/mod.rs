//! The `__gmpn_` functions of `liblimbkit-gmp.so`, which take the place of GMP's own when it is
//! preloaded. Pointers in, GMP's return values out, and no arithmetic.
//!
//! Each function has the contract that GMP 6's manual gives it, and its safety rests on that.
//! Nothing here holds a lock or writes state in steps, so a client may `longjmp` out of any call.
//!
//! GMP's `mpn_sec_` functions are built on its `_basecase` routines and the linear kernels. The
//! first two kinds stay GMP's, and our kernels never branch on, or index by, a limb.

/// Exports functions whose bodies may fail. One that does has left its inputs as they were, and
/// GMP's own function then takes the call. It also takes those that a `where` clause rules out.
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
            // SAFETY: the caller keeps to the function's contract, which is GMP's function's too.
            unsafe { or_original!($name($($argument: $type),*) -> $result, $body) }
        }
    };
    (@one $(#[$doc:meta])* $name:ident($($argument:ident: $type:ty),*) -> $result:ty, ($short:expr) $body:block) => {
        $(#[$doc])*
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name($($argument: $type),*) -> $result {
            static ORIGINAL: super::original::Original = original!($name);

            /// Kept apart, so that a short call needs no stack frame.
            #[inline(never)]
            unsafe extern "C" fn slow($($argument: $type),*) -> $result {
                // SAFETY: the caller's.
                unsafe {
                    if $short && !ORIGINAL.find().is_null() {
                        return $name($($argument),*);
                    }
                    or_original!($name($($argument: $type),*) -> $result, $body)
                }
            }
            let theirs = ORIGINAL.known();
            // SAFETY: the caller keeps to the function's contract, which is GMP's function's too.
            unsafe {
                if $short && !theirs.is_null() {
                    call!(theirs, ($($argument: $type),*) -> $result)
                } else {
                    slow($($argument),*)
                }
            }
        }
    };
}

/// The value of `$attempt`, or if that is an error, of GMP's own function `$name`.
macro_rules! or_original {
    ($name:ident $arguments:tt -> $result:ty, $attempt:expr) => {{
        let attempt: Result<$result, $crate::Error> = $attempt;
        attempt.unwrap_or_else(|error| call!(original!($name).after(error), $arguments -> $result))
    }};
}

macro_rules! original {
    ($name:ident) => {
        super::original::Original::new(concat!(stringify!($name), "\0"))
    };
}

/// Calls the function at `$address`.
macro_rules! call {
    ($address:expr, ($($argument:ident: $type:ty),*) -> $result:ty) => {{
        type Function = unsafe extern "C" fn($($type),*) -> $result;
        core::mem::transmute::<*mut core::ffi::c_void, Function>($address)($($argument),*)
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
