//! How errors end, since GMP's functions cannot return one.
//!
//! An arithmetic error sets a bit of `gmp_errno` and raises SIGFPE. A handler may `longjmp` out, and
//! if it returns, the process aborts. A lack of memory is left to the client's allocator.

use core::ffi::c_int;
use core::sync::atomic::Ordering::Relaxed;

use limbkit::Error;
pub use limbkit::internals::abort;

use crate::{memory, variables::ERRNO};

/// Adds `kind` to `gmp_errno`, and raises SIGFPE.
#[cold]
#[unsafe(export_name = "__gmp_exception")]
pub extern "C" fn exception(kind: c_int) -> ! {
    ERRNO.fetch_or(kind, Relaxed);
    // SAFETY: `raise` takes any signal, and the client's handler is its own affair.
    unsafe {
        libc::raise(libc::SIGFPE);
        libc::abort()
    }
}

/// A divisor or a modulus is zero, or an inverse that is needed does not exist.
#[cold]
#[unsafe(export_name = "__gmp_divide_by_zero")]
pub extern "C" fn divide_by_zero() -> ! {
    exception(2)
}

/// An even root of a negative number was asked for.
#[cold]
#[unsafe(export_name = "__gmp_sqrt_of_negative")]
pub extern "C" fn sqrt_of_negative() -> ! {
    exception(4)
}

/// A number would have more limbs than an `int` can count.
#[cold]
#[unsafe(export_name = "__gmp_overflow_in_mpz")]
pub extern "C" fn overflow() -> ! {
    exception(16)
}

/// A `double` is infinite, or not a number.
#[cold]
#[unsafe(export_name = "__gmp_invalid_operation")]
pub extern "C" fn invalid_operation() -> ! {
    exception(0)
}

/// Ends a call that limbkit has refused.
#[cold]
#[inline(never)]
pub fn fail(error: Error) -> ! {
    match error {
        Error::DivideByZero | Error::NotInvertible | Error::ZeroDegree => divide_by_zero(),
        Error::NegativeRoot => sqrt_of_negative(),
        Error::TooLarge => overflow(),
        Error::NotFinite => invalid_operation(),
        Error::NoMemory => memory::exhausted(),
        _ => abort(format_args!("{error}")),
    }
}

/// For the results of limbkit's functions.
pub trait OrFail<T> {
    /// The value. An error ends the call by [`fail`].
    fn or_fail(self) -> T;
}

impl<T> OrFail<T> for Result<T, Error> {
    #[inline(always)]
    fn or_fail(self) -> T {
        match self {
            Ok(value) => value,
            Err(error) => fail(error),
        }
    }
}
