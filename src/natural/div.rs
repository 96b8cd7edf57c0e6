//! Quotients and remainders.

use super::Natural;
use super::limbs::with_temporary;
use crate::limb::reciprocal::div_wide;
use crate::limb::{join, split};
use crate::runtime::memory::spill::Spill;
use crate::{Error, Limb, mpn};

/// The cases of a division, each of which has its own way.
enum Division<'a> {
    /// The dividend is inline, or is shorter than the divisor and so its own remainder.
    Inline { quotient: u128, remainder: Option<u128> },
    /// The divisor has one limb, and is 2 to this power.
    ByShift(u32),
    /// The divisor is any other limb.
    ByLimb(Limb),
    /// The divisor has two limbs or more, and the dividend is no shorter.
    ByLimbs(&'a [Limb]),
}

impl<'a> Division<'a> {
    #[inline(always)]
    fn of(dividend: &Natural, divisor: &'a Natural) -> Result<Self, Error> {
        Ok(match (dividend.as_u128(), divisor.limbs()) {
            (_, []) => return Err(Error::DivideByZero),
            (Some(a), &[d]) => {
                let (low, high) = split(a);
                let (q1, r) = if high < d { (0, high) } else { (high / d, high % d) };
                let (q0, r) = div_wide(low, r, d);
                Self::Inline { quotient: join(q0, q1), remainder: Some(r.into()) }
            }
            (Some(a), &[d0, d1]) => {
                let quotient = a / join(d0, d1);
                Self::Inline { quotient, remainder: Some(a - quotient * join(d0, d1)) }
            }
            (None, &[d]) if d & (d - 1) == 0 => Self::ByShift(d.trailing_zeros()),
            (None, &[d]) => Self::ByLimb(d),
            (None, d) if d.len() <= dividend.limbs().len() => Self::ByLimbs(d),
            (remainder, _) => Self::Inline { quotient: 0, remainder },
        })
    }
}

impl Natural {
    /// The quotient and the remainder, if one instruction of a 64-bit CPU gives them.
    #[inline(always)]
    fn inline_div_rem(&self, divisor: &Self) -> Option<(Self, Self)> {
        let (a, d) = self.inline_pair(divisor)?;
        let ((low, high), d) = (split(a), Limb::try_from(d).ok()?);
        let (q, r) = match high {
            _ if high >= d => return None,
            0 => (low / d, low % d),
            _ => div_wide(low, high, d),
        };
        Some((q.into(), r.into()))
    }

    /// `self / divisor`, rounded down. Takes O(M(n)) time.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline(always)]
    pub fn try_div(&self, divisor: &Self) -> Result<Self, Error> {
        match self.inline_div_rem(divisor) {
            Some((quotient, _)) => Ok(quotient),
            _ => self.call(Self::long_div, divisor),
        }
    }

    #[inline(never)]
    fn long_div(&self, divisor: &Self) -> Result<Self, Error> {
        let a = self.limbs();
        match Division::of(self, divisor)? {
            Division::Inline { quotient, .. } => Ok(Self::from_u128(quotient)),
            Division::ByShift(bits) => self.try_shr(bits.into()),
            Division::ByLimb(d) => Self::filled(a.len(), |q| mpn::divrem_1(q, a, d).map(drop)),
            Division::ByLimbs(d) => Self::filled(a.len() - d.len() + 1, |q| mpn::div(q, a, d)),
        }
    }

    /// `self /= divisor`, in place.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline(always)]
    pub fn try_div_assign(&mut self, divisor: &Self) -> Result<(), Error> {
        match self.inline_div_rem(divisor) {
            Some((quotient, _)) => *self = quotient,
            _ => self.call_mut(Self::long_div_assign, divisor)?,
        }
        Ok(())
    }

    #[inline(never)]
    fn long_div_assign(&mut self, divisor: &Self) -> Result<(), Error> {
        match Division::of(self, divisor)? {
            Division::Inline { quotient, .. } => {
                *self = Self::from_u128(quotient);
                Ok(())
            }
            Division::ByShift(bits) => self.try_shr_assign(bits.into()),
            Division::ByLimb(d) => self.update(0, |a, len| {
                let _remainder = mpn::divrem_1_assign(&mut a[..len], d);
                len
            }),
            Division::ByLimbs(d) => with_temporary(self.limbs().len() - d.len() + 1, |q| {
                mpn::div(q, self.limbs(), d)?;
                self.assign_limbs(q)
            }),
        }
    }

    /// `self % divisor`. Takes O(M(n)) time, and O(1) for a power of two below 2^64.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline(always)]
    pub fn try_rem(&self, divisor: &Self) -> Result<Self, Error> {
        match self.inline_div_rem(divisor) {
            Some((_, remainder)) => Ok(remainder),
            _ => self.call(Self::long_rem, divisor),
        }
    }

    #[inline(never)]
    fn long_rem(&self, divisor: &Self) -> Result<Self, Error> {
        let a = self.limbs();
        match Division::of(self, divisor)? {
            Division::Inline { remainder: Some(r), .. } => Ok(Self::from_u128(r)),
            Division::Inline { remainder: None, .. } => self.try_clone(),
            Division::ByShift(bits) => Ok(Self::from(a[0] & ((1 << bits) - 1))),
            Division::ByLimb(d) => mpn::rem_1(a, d).map(Self::from),
            Division::ByLimbs(d) => Self::filled(d.len(), |r| mpn::rem(r, a, d)),
        }
    }

    /// `self %= divisor`, in place.
    ///
    /// # Errors
    /// As [`Self::div_rem`].
    #[inline(always)]
    pub fn try_rem_assign(&mut self, divisor: &Self) -> Result<(), Error> {
        match self.inline_div_rem(divisor) {
            Some((_, remainder)) => *self = remainder,
            _ => self.call_mut(Self::long_rem_assign, divisor)?,
        }
        Ok(())
    }

    #[inline(never)]
    fn long_rem_assign(&mut self, divisor: &Self) -> Result<(), Error> {
        if divisor.capacity() == 0 {
            *self = self.call(Self::long_rem, divisor)?;
        } else if *self >= *divisor {
            let d = divisor.limbs();
            with_temporary(d.len(), |r| {
                mpn::rem(r, self.limbs(), d)?;
                self.assign_limbs(r)
            })?;
        }
        Ok(())
    }

    /// `(self / divisor, self % divisor)`, for the cost of one. Takes O(M(n)) time.
    ///
    /// # Errors
    /// [`Error::DivideByZero`]. It also fails if memory runs out.
    #[inline(always)]
    pub fn div_rem(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        match self.inline_div_rem(divisor) {
            Some(both) => Ok(both),
            _ => self.spilled(|a| divisor.spilled(|d| a.long_div_rem(d))),
        }
    }

    #[inline(never)]
    fn long_div_rem(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        let (a, mut remainder) = (self.limbs(), Self::ZERO);
        let quotient = match Division::of(self, divisor)? {
            Division::Inline { quotient, remainder: Some(r) } => {
                return Ok((Self::from_u128(quotient), Self::from_u128(r)));
            }
            Division::Inline { remainder: None, .. } | Division::ByShift(_) => {
                return Ok((self.long_div(divisor)?, self.long_rem(divisor)?));
            }
            Division::ByLimb(d) => Self::filled(a.len(), |q| {
                remainder = mpn::divrem_1(q, a, d)?.into();
                Ok(())
            }),
            Division::ByLimbs(d) => Self::filled(a.len() - d.len() + 1, |q| {
                remainder = Self::filled(d.len(), |r| mpn::divrem(q, r, a, d))?;
                Ok(())
            }),
        };
        Ok((quotient?, remainder))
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
        let (a, d) = (self.limbs(), divisor.limbs());
        if a.len() <= 2 || a.len() < d.len() || d.is_empty() {
            return self.try_div(divisor);
        }
        Self::filled(a.len() - d.len() + 1, |q| mpn::divexact(q, a, d))
    }

    /// Whether `self` is `divisor` times a whole number. As for the primitives, only 0 is a
    /// multiple of 0. Takes O(M(n)) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline]
    pub fn is_multiple_of(&self, divisor: &Self) -> Result<bool, Error> {
        match self.inline_div_rem(divisor) {
            Some((_, remainder)) => Ok(remainder.is_zero()),
            None if divisor.is_zero() => Ok(self.is_zero()),
            None => mpn::is_multiple_of(self.limbs(), divisor.limbs()),
        }
    }
}
