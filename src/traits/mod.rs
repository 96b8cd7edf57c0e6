//! The traits that [`Natural`](crate::Natural) and [`Integer`](crate::Integer) both implement:
//! those of `core`, and behind features those of other crates. The [`methods`] that they share are here too.

#[cfg(any(feature = "arbitrary", feature = "proptest", feature = "quickcheck"))]
mod arbitrary;
mod compare;
mod constant;
mod convert;
mod float;
mod folds;
mod format;
mod methods;
mod mixed;
#[cfg(feature = "num-bigint")]
mod num_bigint;
#[cfg(feature = "num-traits")]
mod num_integer;
#[cfg(feature = "num-traits")]
mod num_traits;
mod operators;
#[cfg(feature = "rand")]
mod rand;
pub(crate) mod scientific;
#[cfg(feature = "serde")]
pub mod serde;
#[cfg(feature = "zeroize")]
mod zeroize;

/// Calls a macro with its arguments, a semicolon, and then every primitive integer type.
macro_rules! with_primitives {
    ($macro:ident!($($argument:tt)*)) => {
        $macro!($($argument)*; u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    };
}
pub(crate) use with_primitives;

/// Defines methods of a trait as the inherent methods of the same names. An argument is another number.
#[cfg(feature = "num-traits")]
macro_rules! forward {
    ($($name:ident($($other:ident)?) -> $Result:ty),*) => {$(
        #[inline]
        fn $name(&self $(, $other: &Self)?) -> $Result {
            Self::$name(self $(, $other)?)
        }
    )*};
}
#[cfg(feature = "num-traits")]
use forward;
