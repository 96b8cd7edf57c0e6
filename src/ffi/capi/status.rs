//! Status codes. A released value never changes.

use core::ffi::{c_char, c_int};

use crate::Error;

/// What a call came to: `LK_OK`, or one of the `LK_ERR_` values. Later releases may add values.
pub type lk_status = c_int;

/// Success.
pub const LK_OK: lk_status = 0;
/// A null pointer with a length above 0, an overlap that is not allowed, or another argument
/// outside its range.
pub const LK_ERR_ARGUMENT: lk_status = 1;
/// The divisor or the modulus is zero.
pub const LK_ERR_DIVIDE_BY_ZERO: lk_status = 2;
/// The text is empty, or holds something that is no digit of its base.
pub const LK_ERR_SYNTAX: lk_status = 3;
/// The output, or the scratch, is too short.
pub const LK_ERR_BUFFER: lk_status = 4;
/// An operand or the result is past the size limit: 2^36 limbs, or 2^24 on 32-bit targets.
pub const LK_ERR_TOO_LARGE: lk_status = 5;
/// An allocation failed.
pub const LK_ERR_NO_MEMORY: lk_status = 6;
/// The number shares a factor with the modulus, so it has no inverse.
pub const LK_ERR_NOT_INVERTIBLE: lk_status = 7;
/// The number has no square root modulo the prime, or the modulus is not prime.
pub const LK_ERR_NO_ROOT: lk_status = 8;
/// The call was stopped by `lk_control_stop`.
pub const LK_ERR_STOPPED: lk_status = 9;

/// A status other than `LK_OK`, so that `?` works on checks of arguments and on [`Error`]s alike.
pub(super) struct Failure(pub(super) lk_status);

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self(match error {
            Error::DivideByZero => LK_ERR_DIVIDE_BY_ZERO,
            Error::NotInvertible => LK_ERR_NOT_INVERTIBLE,
            Error::NoRoot | Error::NotPrime => LK_ERR_NO_ROOT,
            Error::InvalidDigit { .. } | Error::EmptyText => LK_ERR_SYNTAX,
            Error::BufferTooSmall => LK_ERR_BUFFER,
            Error::TooLarge => LK_ERR_TOO_LARGE,
            Error::NoMemory => LK_ERR_NO_MEMORY,
            Error::Stopped => LK_ERR_STOPPED,
            _ => LK_ERR_ARGUMENT,
        })
    }
}

/// The status of `work`.
#[inline(always)]
pub(super) fn status(work: impl FnOnce() -> Result<(), Failure>) -> lk_status {
    work().map_or_else(|Failure(status)| status, |()| LK_OK)
}

/// Returns a static line of English for any status.
#[unsafe(no_mangle)]
pub extern "C" fn lk_status_message(status: lk_status) -> *const c_char {
    let message = match status {
        LK_OK => c"success",
        LK_ERR_ARGUMENT => c"invalid argument",
        LK_ERR_DIVIDE_BY_ZERO => c"division by zero",
        LK_ERR_SYNTAX => c"the text is not a number in its base",
        LK_ERR_BUFFER => c"the buffer is too small",
        LK_ERR_TOO_LARGE => c"the number is too large",
        LK_ERR_NO_MEMORY => c"out of memory",
        LK_ERR_NOT_INVERTIBLE => c"no inverse exists",
        LK_ERR_NO_ROOT => c"no square root exists, or the modulus is not prime",
        LK_ERR_STOPPED => c"the call was stopped",
        _ => c"unknown status",
    };
    message.as_ptr()
}
