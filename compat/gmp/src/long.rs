//! C's `long`, which has 64 bits on Linux and macOS, and 32 on Windows. A limb has 64 on all.
//!
//! Every function here computes in 64 bits. Its signature names a `long` by one of the three aliases below.
//! Where C's is narrower, the macro `export` puts a thunk before the function. In the thunk those names stand
//! for the types of `narrow`, which can only be converted. `tests/signatures` compares the outcome with `gmp.h`.

use core::ffi::{c_int, c_long, c_ulong};

/// `unsigned long` and `mp_bitcnt_t`. A result keeps its low bits, so the largest value stays the largest.
pub type Ulong = u64;
/// `long`, `mp_exp_t`, and `mp_size_t` where it may be negative. A result keeps its low bits.
pub type Long = i64;
/// `mp_size_t`, where it is a length. A result that does not fit raises the signal of an overflow.
pub use limbkit::gmp_calls::Size;

/// The bits of C's `long`.
pub const BITS: u32 = c_long::BITS;

/// The most limbs of an integer. An `int` must count them, and a `mp_bitcnt_t` their bits.
pub const MOST_LIMBS: usize = {
    let (by_size, by_bits) = (c_int::MAX as usize, c_ulong::MAX as usize / 64);
    if by_size < by_bits { by_size } else { by_bits }
};

/// The value of a `long` that lies in memory.
#[inline(always)]
#[allow(clippy::useless_conversion, reason = "it is needed on Windows")]
pub fn widened(x: c_long) -> Long {
    x.into()
}

/// What `mpz_get_si` makes of a magnitude's low limb: the sign, and as many low bits as fit.
#[inline(always)]
pub fn with_sign(low: u64, negative: bool) -> Long {
    let low = low as c_long;
    widened(if negative { low.wrapping_neg() | c_long::MIN } else { low & c_long::MAX })
}

/// The three types as a caller on Windows passes them. The upper half of each one's register holds garbage.
#[cfg(windows)]
pub mod narrow {
    use core::ffi::{c_long, c_ulong};

    macro_rules! narrow {
        ($($name:ident($c:ty) from $x:ident => $narrowed:expr;)*) => {$(
            #[repr(transparent)]
            pub struct $name($c);

            impl From<$name> for super::$name {
                #[inline(always)]
                fn from(x: $name) -> Self {
                    x.0 as Self
                }
            }

            impl From<super::$name> for $name {
                #[inline(always)]
                fn from($x: super::$name) -> Self {
                    Self($narrowed)
                }
            }
        )*};
    }

    narrow! {
        Ulong(c_ulong) from x => x as c_ulong;
        Long(c_long) from x => x as c_long;
        Size(c_long) from x => x.try_into().unwrap_or_else(|_| crate::fatal::overflow());
    }
}
