//! Conversions to and from `f32` and `f64`. They work on the bits of IEEE 754, so they neither read
//! nor change the floating-point state.

use crate::{Error, Integer, Natural};

/// The layout of a binary float: a sign, a biased exponent, and a fraction below an implied 1.
#[derive(Clone, Copy)]
struct Layout {
    exponent_bits: u32,
    fraction_bits: u32,
}

const SINGLE: Layout = Layout { exponent_bits: 8, fraction_bits: 23 };
const DOUBLE: Layout = Layout { exponent_bits: 11, fraction_bits: 52 };

impl Layout {
    /// The biased exponent of infinity and NaN. That of 1 is half of it, rounded down.
    const fn top_exponent(self) -> u64 {
        (1 << self.exponent_bits) - 1
    }

    /// The bits of the float that is nearest to a number, with ties to even.
    #[inline]
    fn encode(self, negative: bool, magnitude: &Natural) -> u64 {
        let (high, low, below) = match magnitude.limbs() {
            [] => return 0,
            [high] => (*high, 0, &[][..]),
            [below @ .., low, high] => (*high, *low, below),
        };
        let window = (u128::from(high) << 64 | u128::from(low)) << high.leading_zeros();
        let precision = self.fraction_bits + 1;
        let (significand, dropped) = ((window >> (128 - precision)) as u64, window << precision);
        let half = 1 << 127;
        let rounds_up = dropped > half
            || dropped == half && (significand % 2 == 1 || below.iter().any(|&limb| limb != 0));

        // The significand's leading 1 adds one to the exponent, as does a carry from rounding.
        let top = self.top_exponent();
        let exponent = (magnitude.bit_len() + top / 2 - 2).min(top);
        let bits = (exponent << self.fraction_bits) + significand + u64::from(rounds_up);
        let sign = u64::from(negative) << (self.exponent_bits + self.fraction_bits);
        sign | bits.min(top << self.fraction_bits)
    }

    /// The whole part of the float with these bits.
    #[inline]
    fn decode(self, bits: u64) -> Result<Integer, Error> {
        let top = self.top_exponent();
        let exponent = (bits >> self.fraction_bits) & top;
        if exponent == top {
            return Err(Error::NotFinite);
        }
        let implied = 1 << self.fraction_bits;
        let significand: u64 = implied | bits & (implied - 1);
        // At this exponent the significand's last bit is worth 1.
        let unit = top / 2 + u64::from(self.fraction_bits);
        let magnitude = match exponent.checked_sub(unit) {
            Some(shift) => Natural::from(significand).try_shl(shift)?,
            None => Natural::from(significand >> (unit - exponent).min(63)),
        };
        let negative = bits >> (self.exponent_bits + self.fraction_bits) == 1;
        Ok(Integer::from_sign_magnitude(negative, magnitude))
    }
}

macro_rules! float {
    ($($F:ident $layout:ident $round:ident),*) => {$(
        impl Natural {
            #[doc = concat!("The nearest `", stringify!($F), "`, with ties to even.")]
            /// Past the largest one it is infinity. Takes O(1) time, or O(n) at a tie.
            #[inline]
            #[must_use]
            pub fn $round(&self) -> $F {
                $F::from_bits($layout.encode(false, self) as _)
            }
        }

        impl Integer {
            #[doc = concat!("The nearest `", stringify!($F), "`, with ties to even.")]
            /// Past the largest one it is infinite. Takes O(1) time, or O(n) at a tie.
            #[inline]
            #[must_use]
            pub fn $round(&self) -> $F {
                $F::from_bits($layout.encode(self.is_negative(), self.magnitude()) as _)
            }
        }

        /// Rounds toward zero, as `as` does. Infinity and NaN are [`Error::NotFinite`].
        impl TryFrom<$F> for Integer {
            type Error = Error;

            #[inline]
            fn try_from(x: $F) -> Result<Self, Error> {
                $layout.decode(x.to_bits().into())
            }
        }

        /// As for [`Integer`]. From −1 down it is [`Error::Negative`].
        impl TryFrom<$F> for Natural {
            type Error = Error;

            #[inline]
            fn try_from(x: $F) -> Result<Self, Error> {
                Integer::try_from(x)?.try_into()
            }
        }
    )*};
}

float!(f32 SINGLE round_to_f32, f64 DOUBLE round_to_f64);
