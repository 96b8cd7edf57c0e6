//! The traits that [`Natural`](crate::Natural) and [`Integer`](crate::Integer) both implement:
//! those of `core`, and behind features those of other crates.

mod convert;
mod format;
mod mixed;
#[cfg(feature = "num-bigint")]
mod num_bigint;
#[cfg(feature = "num-traits")]
mod num_traits;
mod operators;
#[cfg(feature = "serde")]
mod serde;

/// Calls a macro with its arguments, a semicolon, and then every primitive integer type.
macro_rules! with_primitives {
    ($macro:ident!($($argument:tt)*)) => {
        $macro!($($argument)*; u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    };
}
use with_primitives;
