//! Quotients and remainders.

use super::Natural;
use super::long::{Signs, UNSIGNED, within};
use crate::runtime::memory::spill::Spill;
use crate::{Error, Limb, mpn, signed};

impl Natural {
    /// The quotient and the remainder, of an inline number by a limb above 0.
    #[inline(always)]
    pub(crate) fn inline_div_rem(&self, divisor: &Self) -> Option<(u128, u128)> {
        let (a, x @ 1..) = (some!(self.as_u128()), some!(divisor.as_limb())) else { return None };
        let (q, r) = signed::short_div(a, x);
        Some((q, r as u128))
    }

    /// `self / divisor`, rounded down. Takes O(M(n)) time.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline(always)]
    pub fn try_div(&self, divisor: &Self) -> Result<Self, Error> {
        match self.inline_div_rem(divisor) {
            Some((quotient, _)) => Ok(quotient.into()),
            _ => self.apply(Self::long_div, divisor, UNSIGNED),
        }
    }

    /// `self /= divisor`, in place.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline(always)]
    pub fn try_div_assign(&mut self, divisor: &Self) -> Result<(), Error> {
        match self.inline_div_rem(divisor) {
            Some((quotient, _)) => *self = quotient.into(),
            _ => return self.signed_div_assign(divisor, UNSIGNED),
        }
        Ok(())
    }

    /// `self % divisor`. Takes O(M(n)) time, and O(1) for a power of two below 2^64.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline(always)]
    pub fn try_rem(&self, divisor: &Self) -> Result<Self, Error> {
        self.signed_rem(divisor, UNSIGNED)
    }

    /// `self %= divisor`, in place.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline(always)]
    pub fn try_rem_assign(&mut self, divisor: &Self) -> Result<(), Error> {
        self.signed_rem_assign(divisor, UNSIGNED)
    }

    /// The quotient in place of two numbers with these signs, of which the first is that of `self`.
    #[inline(always)]
    pub(crate) fn signed_div_assign(&mut self, divisor: &Self, signs: Signs) -> Result<(), Error> {
        if let Some(x) = divisor.as_limb()
            && self.0.edit_within(
                #[inline(always)]
                |block, len| within::div_limb(block, len, x),
            )
        {
            self.0.set_sign(signs[0] != signs[1]);
            return Ok(());
        }
        self.apply_mut(Self::long_div_assign, divisor, signs)
    }

    /// The remainder of the magnitudes, if the divisor is a limb above 0.
    #[inline(always)]
    fn rem_limb(&self, divisor: &Self) -> Option<u128> {
        #[inline(never)]
        fn long(a: &[Limb], x: Limb) -> Limb {
            mpn::rem_1(a, x).unwrap_or(0)
        }
        let x @ 1.. = some!(divisor.as_limb()) else { return None };
        Some(match self.0.heap() {
            Some(a) if x & (x - 1) == 0 => a[0] & (x - 1),
            Some(a) => long(a, x),
            None => signed::short_div(self.0.low(), x).1,
        } as u128)
    }

    /// The remainder of two numbers with these signs, with its sign bit.
    #[inline(always)]
    pub(crate) fn signed_rem(&self, divisor: &Self, signs: Signs) -> Result<Self, Error> {
        match self.rem_limb(divisor) {
            Some(rest) => Ok(Self::inline(signs[0], rest)),
            None => self.apply(Self::long_rem, divisor, signs),
        }
    }

    /// The same in place.
    #[inline(always)]
    pub(crate) fn signed_rem_assign(&mut self, divisor: &Self, signs: Signs) -> Result<(), Error> {
        if let Some(rest) = self.rem_limb(divisor) {
            *self = Self::inline(signs[0], rest);
        } else if !matches!(divisor.0.heap(), Some(d) if self.0.edit_within(#[inline(always)] |block, len| {
            if len <= d.len() + 1 { within::rem(block, len, d) } else { None }
        })) {
            self.apply_mut(Self::long_rem_assign, divisor, signs)?;
        }
        Ok(())
    }

    /// `(self / divisor, self % divisor)`, for the cost of one. Takes O(M(n)) time.
    ///
    /// # Errors
    /// [`Error::DivideByZero`]. It also fails if memory runs out.
    #[inline(always)]
    pub fn div_rem(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        self.rounded_div_rem(divisor, UNSIGNED, false)
    }

    /// The quotient and the remainder of numbers with these signs, with their sign bits. See
    /// [`Rounding`](signed::Rounding) for `is_away`.
    #[inline(always)]
    pub(crate) fn rounded_div_rem(
        &self,
        divisor: &Self,
        signs: Signs,
        is_away: bool,
    ) -> Result<(Self, Self), Error> {
        match (self.inline_div_rem(divisor), divisor.as_u128()) {
            (Some(both), Some(d)) => Ok(rounded(both, d, signs, is_away)),
            _ => self.spilled(|a| divisor.spilled(|d| a.long_div_rem(d, signs, is_away))),
        }
    }

    #[inline(never)]
    fn long_div_rem(
        &self,
        divisor: &Self,
        signs: Signs,
        is_away: bool,
    ) -> Result<(Self, Self), Error> {
        if let Some((a, d)) = self.inline_pair(divisor)
            && d >> Limb::BITS != 0
        {
            return Ok(rounded(signed::wide_div_rem(a, d), d, signs, is_away));
        }
        let (a, d) = (self.signed(signs[0]), divisor.signed(signs[1]));
        let ([q, r], ()) = Self::all_made(
            #[inline(always)]
            |results| signed::div_rem(results, a, d, is_away),
        )?;
        Ok((q, r))
    }

    /// `self / divisor`, where the division is known to leave no remainder. That is faster than
    /// `/`. If there is a remainder after all, the result is some other number.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    ///
    /// ```
    /// use limbkit::Natural;
    ///
    /// assert_eq!(Natural::factorial(50)?.div_exact(&Natural::factorial(48)?)?, 50 * 49);
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    #[inline]
    pub fn div_exact(&self, divisor: &Self) -> Result<Self, Error> {
        match self.inline_div_rem(divisor) {
            Some((quotient, _)) => Ok(quotient.into()),
            _ => self.apply(Self::long_div_exact, divisor, UNSIGNED),
        }
    }

    /// Whether `self` is `divisor` times a whole number. As for the primitives, only 0 is a
    /// multiple of 0. Takes O(M(n)) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline]
    pub fn is_multiple_of(&self, divisor: &Self) -> Result<bool, Error> {
        match self.inline_div_rem(divisor) {
            Some((_, remainder)) => Ok(remainder == 0),
            None => signed::is_multiple_of(self.signed(false), divisor.signed(false)),
        }
    }
}

/// The signed results of a division by `d`, from those of the magnitudes.
#[inline(always)]
fn rounded((q, r): (u128, u128), d: u128, signs: Signs, is_away: bool) -> (Natural, Natural) {
    let (q, r) = if is_away && r != 0 { (q + 1, d - r) } else { (q, r) };
    (Natural::inline(signs[0] != signs[1], q), Natural::inline(signs[0] != is_away, r))
}
