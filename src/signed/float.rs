//! The binary floats of IEEE 754, taken apart and put together by their bits. Nothing here reads or
//! changes the floating-point state.

use core::cmp::Ordering;

use crate::Error;

/// The layout of a float: a sign, a biased exponent, and a fraction below an implied 1.
#[derive(Clone, Copy)]
pub struct Layout {
    exponent_bits: u32,
    pub fraction_bits: u32,
}

pub const SINGLE: Layout = Layout { exponent_bits: 8, fraction_bits: 23 };
pub const DOUBLE: Layout = Layout { exponent_bits: 11, fraction_bits: 52 };

impl Layout {
    /// The biased exponent of infinity and NaN. That of 1 is half of it, rounded down.
    const fn top_exponent(self) -> u64 {
        (1 << self.exponent_bits) - 1
    }

    /// The place of the lowest bit of a subnormal number.
    pub const fn least_exponent(self) -> i64 {
        1 - (self.top_exponent() / 2) as i64 - self.fraction_bits as i64
    }

    /// The magnitude of the float with these bits as `(mantissa, exponent)`, for `mantissa · 2^exponent`.
    #[inline(always)]
    pub fn split(self, bits: u64) -> Result<(u64, i64), Error> {
        let implied = 1 << self.fraction_bits;
        let fraction = bits & (implied - 1);
        match (bits >> self.fraction_bits) & self.top_exponent() {
            0 => Ok((fraction, self.least_exponent())),
            field if field == self.top_exponent() => Err(Error::NotFinite),
            field => Ok((fraction | implied, self.least_exponent() - 1 + field as i64)),
        }
    }

    /// The bits of the float that is nearest to `±x · 2^exponent`, with ties to even.
    ///
    /// The `estimate` has its top bit set, and x lies between `estimate − 256` and `estimate + 1`. That
    /// leaves two floats to choose from, and `cmp` gives the order of x and the point halfway between them.
    #[inline(always)]
    pub fn round(
        self,
        negative: bool,
        (estimate, exponent): (u64, i64),
        cmp: impl FnOnce(u64) -> Ordering,
    ) -> u64 {
        let sign = u64::from(negative) << (self.exponent_bits + self.fraction_bits);
        // A normal float drops the bits past its precision. A subnormal one drops more.
        let last_place = exponent + i64::from(u64::BITS - 1 - self.fraction_bits);
        let dropped = last_place.max(self.least_exponent()) - exponent;
        if dropped > i64::from(u64::BITS) {
            return sign;
        }
        let mantissa = estimate >> (dropped - 1) >> 1;
        let order = cmp((2 * mantissa + 1) << (dropped - 1));
        let rounds_up = order.is_gt() | (order.is_eq() & (mantissa % 2 == 1));

        // The mantissa's leading 1 adds one to the exponent, as does a carry from rounding.
        let top = self.top_exponent();
        let field = (last_place - self.least_exponent()).clamp(0, top as i64) as u64;
        let bits = (field << self.fraction_bits) + mantissa + u64::from(rounds_up);
        sign | bits.min(top << self.fraction_bits)
    }
}
