//! Logarithms, from a number's length and its top 64 bits.
//!
//! With x = m·2^e and m from 1 to 2, ln x is e·ln 2 + ln m. With z = (m − 1)/(m + 1), which is below
//! 1/3, ln m is 2·(z + z³/3 + z⁵/5 + …). The sum is taken in fixed point, so it needs no `std` and is the
//! same on every target.

use crate::error::OrPanic;
use crate::limb::join;
use crate::{Error, Integer, Natural};

/// The number 1, in fixed point with 64 bits after the point.
const UNIT: u128 = 1 << 64;

/// ln 2, with 128 bits after the point.
const LN_2: u128 = 0xb172_17f7_d1cf_79ab_c9e3_b398_03f2_f6af;

/// The first term of the series that is left out, 2·z^41/41, is below 2^−69.
const TERMS: u64 = 20;

/// A bound on how far [`fixed_ln`] falls short, in its last place. The bits dropped from m cost 2, the
/// rounding of z under 3, that of the series under 3, and e·ln 2 under 2.
const SHORTFALL: u128 = 16;

on_both_types! {
    /// The natural logarithm, also of a number past the range of `f64`. As for a float, it is −∞ for 0
    /// and NaN below that. Its error is under 0.51 units in the last place. Takes O(1) time.
    #[must_use]
    pub fn ln(&self) -> f64 {
        if self.is_negative() {
            f64::NAN
        } else if self.is_zero() {
            f64::NEG_INFINITY
        } else {
            fixed_ln(self.magnitude()) as f64 / UNIT as f64
        }
    }

    /// The logarithm to base 2, rounded down. Takes O(1) time.
    ///
    /// # Panics
    /// If `self` is not above 0.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn ilog2(&self) -> u64 {
        self.checked_ilog2().expect(NOT_POSITIVE)
    }

    /// The logarithm to base 10, rounded down. The cost and the panics are those of [`Self::ilog`].
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn ilog10(&self) -> u64 {
        self.ilog(10u8)
    }

    /// The logarithm to `base`, rounded down. The base is a primitive, a number or a reference to a
    /// number, which is copied. Beside that it takes O(1) time, or O(M(n)) very near a power of the base.
    ///
    /// # Panics
    /// If `self` is not above 0, if `base` is below 2, or if memory runs out.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn ilog(&self, base: impl Into<Integer>) -> u64 {
        let base = base.into();
        assert!(self.is_positive(), "{NOT_POSITIVE}");
        assert!(base >= 2u8, "a logarithm needs a base of 2 or more");
        floor_log(self.magnitude(), base.magnitude()).or_panic()
    }

    /// [`Self::ilog2`], or `None` where that panics.
    #[inline]
    #[must_use]
    pub fn checked_ilog2(&self) -> Option<u64> {
        self.is_positive().then(|| self.bit_len() - 1)
    }

    /// [`Self::ilog10`], or `None` where that panics.
    #[inline]
    #[must_use]
    pub fn checked_ilog10(&self) -> Option<u64> {
        self.checked_ilog(10u8)
    }

    /// [`Self::ilog`], or `None` where that panics. Only the copy of a base may still panic.
    #[inline]
    #[must_use]
    pub fn checked_ilog(&self, base: impl Into<Integer>) -> Option<u64> {
        let base = Some(base.into()).filter(|base| *base >= 2u8 && self.is_positive())?;
        floor_log(self.magnitude(), base.magnitude()).ok()
    }
}

const NOT_POSITIVE: &str = "only a number above 0 has a logarithm";

/// ln x in fixed point, for an x above 0. It is never too large.
fn fixed_ln(x: &Natural) -> u128 {
    let (view, e) = (x.signed(false), u128::from(x.bit_len() - 1));
    let top = join(view.limb(view.len().wrapping_sub(2)), view.top());
    // This m has 63 bits after the point, so that the dividend below fits.
    let m = top << top.leading_zeros() >> 64;
    let z = (m - UNIT / 2) * UNIT / (m + UNIT / 2);
    let square = z * z / UNIT;
    let term = |k: u64| u128::from(u64::MAX / (2 * k + 1));
    let series = (0..TERMS).rfold(0, |sum, k| term(k) + sum * square / UNIT);
    e * (LN_2 / UNIT) + e * (LN_2 % UNIT) / UNIT + 2 * z * series / UNIT
}

/// The largest k for which `base`^k is at most `x`, for an x above 0 and a base above 1.
fn floor_log(x: &Natural, base: &Natural) -> Result<u64, Error> {
    if let Some((x, base)) = x.inline_pair(base) {
        return Ok(if base == 10 { x.ilog10() } else { x.ilog(base) }.into());
    } else if base.is_power_of_two() {
        return Ok(x.ilog2() / base.ilog2());
    }
    // The quotient is below 2^42, so these bounds on it differ by 1 at most.
    let (ln_x, ln_base) = (fixed_ln(x), fixed_ln(base));
    let (low, high) = (ln_x / (ln_base + SHORTFALL), (ln_x + SHORTFALL) / ln_base);
    Ok(if low == high || base.pow(high as u64)? <= *x { high } else { low } as u64)
}
