//! Conversions to primitives, and to and from bytes, under the names of `num-traits`.

use alloc::vec::Vec;

use crate::error::OrPanic;
use crate::mpn::ByteOrder::{BigEndian, LittleEndian};
use crate::{Error, Integer, Natural};

macro_rules! to_integers {
    ($($name:ident $P:ident),*) => {
        on_both_types! {$(
            #[doc = concat!("The value as `", stringify!($P), "`, or `None` if it does not fit.")]
            #[inline]
            #[must_use]
            pub fn $name(&self) -> Option<$P> {
                self.try_into().ok()
            }
        )*}
    };
}

to_integers!(to_u8 u8, to_u16 u16, to_u32 u32, to_u64 u64, to_u128 u128, to_usize usize);
to_integers!(to_i8 i8, to_i16 i16, to_i32 i32, to_i64 i64, to_i128 i128, to_isize isize);

on_both_types! {
    /// [`Self::round_to_f32`]. It is never `None`, since a number past the range is infinite.
    #[inline]
    #[must_use]
    pub fn to_f32(&self) -> Option<f32> {
        Some(self.round_to_f32())
    }

    /// [`Self::round_to_f64`]. It is never `None`, since a number past the range is infinite.
    #[inline]
    #[must_use]
    pub fn to_f64(&self) -> Option<f64> {
        Some(self.round_to_f64())
    }
}

macro_rules! bytes {
    ($T:ident, $to:ident, $from:ident) => {
        bytes!($T, $to to_be_bytes, $from from_be_bytes, BigEndian, "most");
        bytes!($T, $to to_le_bytes, $from from_le_bytes, LittleEndian, "least");
    };
    ($T:ident, $to:ident $write:ident, $from:ident $read:ident, $order:ident, $first:literal) => {
        impl $T {
            #[doc = concat!("[`Self::", stringify!($to), "`] with the ", $first, " significant first,")]
            /// and one byte for zero. Takes O(n) time, and panics if memory runs out.
            #[must_use]
            #[track_caller]
            pub fn $write(&self) -> Vec<u8> {
                self.$to($order).and_then(at_least_one).or_panic()
            }

            #[doc = concat!("[`Self::", stringify!($from), "`] with the ", $first, " significant first.")]
            /// Takes O(n) time, and panics if memory runs out.
            #[must_use]
            #[track_caller]
            pub fn $read(bytes: &[u8]) -> Self {
                Self::$from(bytes, $order).or_panic()
            }
        }
    };
}

bytes!(Natural, to_bytes, from_bytes);
bytes!(Integer, to_signed_bytes, from_signed_bytes);

fn at_least_one(mut bytes: Vec<u8>) -> Result<Vec<u8>, Error> {
    if bytes.is_empty() {
        bytes.try_reserve_exact(1).or(Err(Error::NoMemory))?;
        bytes.push(0);
    }
    Ok(bytes)
}
