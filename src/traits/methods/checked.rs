//! The forms that return `None` in place of an error or a panic.

use crate::signed::Rounding;

macro_rules! checked {
    ($($name:ident($($b:ident: $B:ty)?), $what:literal, |$a:ident| $result:expr;)*) => {
        on_both_types! {$(
            #[doc = $what]
            /// Running out of memory or past the size limit gives `None`.
            #[inline]
            #[must_use]
            pub fn $name(&self $(, $b: $B)?) -> Option<Self> {
                let $a = self;
                $result.ok()
            }
        )*}
    };
}

checked! {
    checked_add(other: &Self), "`self + other`.", |a| a.try_add(other);
    checked_sub(other: &Self), "`self - other`, or `None` where a `Natural` would be negative.",
        |a| a.try_sub(other);
    checked_neg(), "`-self`, or `None` where a `Natural` would be negative.", |a| Self::ZERO.try_sub(a);
    checked_mul(other: &Self), "`self * other`.", |a| a.try_mul(other);
    checked_div(divisor: &Self), "`self / divisor`, or `None` for a divisor of 0.", |a| a.try_div(divisor);
    checked_rem(divisor: &Self), "`self % divisor`, or `None` for a divisor of 0.", |a| a.try_rem(divisor);
    checked_div_euclid(divisor: &Self), "[`Self::div_euclid`], or `None` for a divisor of 0.",
        |a| a.quotient(divisor, Rounding::Euclid);
    checked_rem_euclid(divisor: &Self), "[`Self::rem_euclid`], or `None` for a divisor of 0.",
        |a| a.remainder(divisor, Rounding::Euclid);
    checked_next_multiple_of(step: &Self), "[`Self::next_multiple_of`], or `None` for a step of 0.",
        |a| a.next_multiple(step);
    checked_shl(bits: u32), "`self << bits`.", |a| a.try_shl(bits.into());
    checked_shr(bits: u32), "`self >> bits`.", |a| a.try_shr(bits.into());
    checked_pow(exponent: u64), "[`Self::pow`].", |a| a.pow(exponent);
    checked_isqrt(), "[`Self::isqrt`], or `None` below 0.", |a| a.sqrt();
}
