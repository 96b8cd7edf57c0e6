//! Conversions to and from `f32` and `f64`.

use core::cmp::Ordering;

use crate::limb::reciprocal::div_wide;
use crate::limb::{BITS, join, shifted_left};
use crate::signed::View;
use crate::signed::float::{DOUBLE, Layout, SINGLE};
use crate::signed::fraction::Fraction;
use crate::{Error, Integer, Limb, Natural, Rational};

/// The limb's worth of bits of `a` that lie just below bit `end`. Those past either end of `a` are 0.
#[inline(always)]
fn window(a: View, end: i64) -> Limb {
    let (index, above) = ((end - 1).div_euclid(BITS.into()), (-end).rem_euclid(BITS.into()));
    // A negative index wraps to one that is past the end.
    shifted_left(a.limb((index - 1) as usize), a.limb(index as usize), above as u32)
}

/// The bits of the float that is nearest to a whole number.
#[inline(always)]
fn round_whole(layout: Layout, a: View) -> u64 {
    if a.is_zero() {
        return 0;
    }
    let top = shifted_left(a.limb(a.len().wrapping_sub(2)), a.top(), a.top().leading_zeros());
    let exponent = a.bit_len() as i64 - i64::from(BITS);
    let has_more = || exponent > 0 && a.has_ones_below(exponent as u64);
    layout.round(a.negative, (top, exponent), |half| {
        top.cmp(&half).then_with(|| has_more().cmp(&false))
    })
}

/// The bits of the float that is nearest to a fraction.
///
/// Each part is read from its top bit down, as a number below 1 in radix B, and the numerator from one
/// bit higher if that keeps it below the denominator. So x = B·num/den has the bits of a limb.
fn round_fraction(layout: Layout, Fraction { num, den }: Fraction) -> u64 {
    if num.is_zero() {
        return 0;
    }
    let (num_len, den_end) = (num.bit_len() as i64, den.bit_len() as i64);
    let divisor = window(den, den_end);
    let num_end = num_len + i64::from(window(num, num_len) >= divisor);
    let (high, step) = (window(num, num_end), i64::from(BITS));
    let (estimate, _) = div_wide(window(num, num_end - step), high, divisor);

    // This is the sign of B·num − half·den, found from the top. The limbs that are yet to come add
    // less than 1 to the difference so far, and take less than `half` from it.
    let cmp = |half: Limb| {
        let (mut difference, mut num_at, mut den_at) = (u128::from(high), num_end - step, den_end);
        while difference < u128::from(half) && num_at.max(den_at) > 0 {
            let product = u128::from(half) * u128::from(window(den, den_at));
            match join(window(num, num_at), difference as Limb).checked_sub(product) {
                Some(next) => (difference, num_at, den_at) = (next, num_at - step, den_at - step),
                None => return Ordering::Less,
            }
        }
        difference.cmp(&0)
    };
    layout.round(num.negative, (estimate, num_end - den_end - step), cmp)
}

/// The whole part of `±mantissa · 2^exponent`.
#[inline]
fn whole_part(negative: bool, (mantissa, exponent): (u64, i64)) -> Result<Integer, Error> {
    let magnitude = match u64::try_from(exponent) {
        Ok(shift) => Natural::from(mantissa).try_shl(shift)?,
        Err(_) => mantissa.unbounded_shr(-exponent as u32).into(),
    };
    Ok(Integer::from_sign_magnitude(negative, magnitude))
}

/// `±mantissa · 2^exponent`. Only twos can cancel.
fn exact(negative: bool, (mantissa, exponent): (u64, i64)) -> Result<Rational, Error> {
    if mantissa == 0 {
        return Ok(Rational::ZERO);
    }
    let places = (-exponent - i64::from(mantissa.trailing_zeros())).max(0);
    let num = whole_part(negative, (mantissa, exponent + places))?;
    Ok(Rational::from_reduced(num, Natural::ONE.try_shl(places as u64)?))
}

macro_rules! float {
    ($($F:ident $layout:ident $round:ident $to:ident),*) => {$(
        impl Natural {
            #[doc = concat!("The nearest `", stringify!($F), "`, with ties to even.")]
            /// Past the largest one it is infinity. Takes O(1) time, or O(n) at a tie.
            #[inline]
            #[must_use]
            pub fn $round(&self) -> $F {
                $F::from_bits(round_whole($layout, self.signed(false)) as _)
            }
        }

        impl Integer {
            #[doc = concat!("The nearest `", stringify!($F), "`, with ties to even.")]
            /// Past the largest one it is infinite. Takes O(1) time, or O(n) at a tie.
            #[inline]
            #[must_use]
            pub fn $round(&self) -> $F {
                $F::from_bits(round_whole($layout, self.view()) as _)
            }
        }

        impl Rational {
            #[doc = concat!("The nearest `", stringify!($F), "`, with ties to even.")]
            /// It may be subnormal, a zero with the sign of `self`, or infinite. Takes O(1) time, or up
            /// to O(n) near a tie, and never allocates.
            #[must_use]
            pub fn $round(&self) -> $F {
                $F::from_bits(round_fraction($layout, self.fraction()) as _)
            }

            #[doc = concat!("[`Self::", stringify!($round), "`] as `num-traits` has it. It is never `None`.")]
            #[inline]
            #[must_use]
            pub fn $to(&self) -> Option<$F> {
                Some(self.$round())
            }
        }

        /// Rounds toward zero, as `as` does. Infinity and NaN are [`Error::NotFinite`].
        impl TryFrom<$F> for Integer {
            type Error = Error;

            #[inline]
            fn try_from(x: $F) -> Result<Self, Error> {
                whole_part(x.is_sign_negative(), $layout.split(x.to_bits().into())?)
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

        /// The exact value, so that of `0.1` is not 1/10. Infinity and NaN are [`Error::NotFinite`].
        impl TryFrom<$F> for Rational {
            type Error = Error;

            #[inline]
            fn try_from(x: $F) -> Result<Self, Error> {
                exact(x.is_sign_negative(), $layout.split(x.to_bits().into())?)
            }
        }
    )*};
}

float!(f32 SINGLE round_to_f32 to_f32, f64 DOUBLE round_to_f64 to_f64);
