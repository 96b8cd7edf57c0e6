//! Powers, roots and modular arithmetic.

use super::{Integer, signed};
use crate::{Error, Natural, mpn};

impl Integer {
    /// `self` to the power `exponent`. 0^0 is 1.
    ///
    /// # Errors
    /// As [`Natural::pow`].
    pub fn pow(&self, exponent: u64) -> Result<Self, Error> {
        signed(self.is_negative() && exponent % 2 == 1, self.magnitude.pow(exponent))
    }

    /// The square root, rounded down.
    ///
    /// # Errors
    /// [`Error::NegativeRoot`] below 0. It also fails if memory runs out.
    pub fn sqrt(&self) -> Result<Self, Error> {
        if self.is_negative() {
            Err(Error::NegativeRoot)
        } else {
            signed(false, self.magnitude.sqrt())
        }
    }

    /// The `k`-th root, rounded toward zero.
    ///
    /// # Errors
    /// [`Error::ZeroDegree`] if `k` is 0, [`Error::NegativeRoot`] below 0 if `k` is even. It also
    /// fails if memory runs out.
    pub fn root(&self, k: u64) -> Result<Self, Error> {
        if self.is_negative() && k > 0 && k.is_multiple_of(2) {
            return Err(Error::NegativeRoot);
        }
        signed(self.is_negative(), self.magnitude.root(k))
    }

    /// The greatest common divisor, which is never negative. That of 0 and 0 is 0.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline]
    pub fn gcd(&self, other: &Self) -> Result<Self, Error> {
        signed(false, self.magnitude.gcd(&other.magnitude))
    }

    /// The least common multiple, which is never negative, and is 0 if either number is.
    ///
    /// # Errors
    /// As [`Natural::lcm`].
    pub fn lcm(&self, other: &Self) -> Result<Self, Error> {
        signed(false, self.magnitude.lcm(&other.magnitude))
    }

    /// `(g, s, t)`, where g is the greatest common divisor and g = `self`·s + `other`·t. Apart from
    /// its sign, s is the small cofactor of [`mpn::gcdext`]. Takes O(M(n) log n) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    pub fn gcdext(&self, other: &Self) -> Result<(Self, Self, Self), Error> {
        let (a, b) = (self.magnitude.limbs(), other.magnitude.limbs());
        let (mut s, mut s_negative) = (Natural::ZERO, false);
        let g = Natural::written(mpn::gcd_len(a, b), |g| {
            let mut g_len = 0;
            s = Natural::written(b.len().max(1), |s| {
                let found = mpn::gcdext(g, s, a, b)?;
                (g_len, s_negative) = (found.g_len, found.s_negative);
                Ok(found.s_len)
            })?;
            Ok(g_len)
        })?;
        let (g, s) =
            (Self::from(g), Self::from_sign_magnitude(s_negative != self.is_negative(), s));
        let t = if b.is_empty() {
            Self::ZERO
        } else {
            g.try_sub(&self.try_mul(&s)?)?.div_exact(other)?
        };
        Ok((g, s, t))
    }

    /// The number from 0 to |`modulus`| − 1 whose product with `self` is 1 modulo it.
    ///
    /// # Errors
    /// As [`Natural::invert`].
    pub fn invert(&self, modulus: &Self) -> Result<Self, Error> {
        residue(self.is_negative(), self.magnitude.invert(&modulus.magnitude)?, modulus)
    }

    /// `self` to the power `exponent`, as a number from 0 to |`modulus`| − 1. A negative exponent
    /// gives a power of the inverse. **It does not run in constant time.**
    ///
    /// # Errors
    /// As [`Natural::powm`], and [`Error::NotInvertible`] if an inverse is needed and there is none.
    pub fn powm(&self, exponent: &Self, modulus: &Self) -> Result<Self, Error> {
        let m = &modulus.magnitude;
        let inverse = exponent.is_negative().then(|| self.magnitude.invert(m)).transpose()?;
        let power = inverse.as_ref().unwrap_or(&self.magnitude).powm(&exponent.magnitude, m)?;
        residue(self.is_negative() && exponent.magnitude.bit(0), power, modulus)
    }
}

/// The least residue that is not negative, of a number whose magnitude is below the modulus.
fn residue(negative: bool, magnitude: Natural, modulus: &Integer) -> Result<Integer, Error> {
    if negative && !magnitude.is_zero() {
        signed(false, modulus.magnitude.try_sub(&magnitude))
    } else {
        Ok(magnitude.into())
    }
}
