//! Primes, quadratic residues, perfect powers, and the sequences of combinatorics.

use super::Integer;
use crate::{Error, Natural, Primality, mpn, signed};

impl Integer {
    /// Tests whether `self` is prime, as [`Natural::is_prime`] does. No negative number is.
    ///
    /// # Errors
    /// As [`Natural::is_prime`].
    pub fn is_prime(&self) -> Result<Primality, Error> {
        self.or_zero().is_prime()
    }

    /// Whether `self` passes one round of the Miller-Rabin test, which a base and its negative decide
    /// alike. No negative number does.
    ///
    /// # Errors
    /// As [`Natural::is_strong_probable_prime`].
    pub fn is_strong_probable_prime(&self, base: &Self) -> Result<bool, Error> {
        self.or_zero().is_strong_probable_prime(base.magnitude())
    }

    /// The least prime above `self`, which is 2 for a negative number.
    ///
    /// # Errors
    /// As [`Natural::next_prime`].
    pub fn next_prime(&self) -> Result<Self, Error> {
        Self::made(|r| signed::next_prime(r, self.arg()))
    }

    /// The least safe prime above `self`, which is 5 for a negative number.
    ///
    /// # Errors
    /// As [`Natural::next_safe_prime`].
    pub fn next_safe_prime(&self) -> Result<Self, Error> {
        self.or_zero().next_safe_prime().map(Self::from)
    }

    /// The greatest prime below `self`, or `None` up to 2.
    ///
    /// # Errors
    /// As [`Natural::prev_prime`].
    pub fn prev_prime(&self) -> Result<Option<Self>, Error> {
        Ok(self.or_zero().prev_prime()?.map(Self::from))
    }

    /// The magnitude, or 0 for a negative number.
    pub(super) fn or_zero(&self) -> &Natural {
        static ZERO: Natural = Natural::ZERO;
        if self.is_negative() { &ZERO } else { self.magnitude() }
    }

    /// The Jacobi symbol (`self`/`modulus`) for an odd modulus. For a negative one it is the
    /// [Kronecker symbol](Self::kronecker).
    ///
    /// # Errors
    /// As [`Natural::jacobi`].
    ///
    /// ```
    /// assert_eq!(limbkit::Integer::from(-1).jacobi(&7.into()), Ok(-1));
    /// ```
    pub fn jacobi(&self, modulus: &Self) -> Result<i32, Error> {
        match modulus.magnitude().limbs() {
            [] => Err(Error::DivideByZero),
            [low, ..] if low % 2 == 0 => Err(Error::EvenModulus),
            _ => self.kronecker(modulus),
        }
    }

    /// The Kronecker symbol (`self`/`other`), which extends the Jacobi symbol to all integers.
    ///
    /// # Errors
    /// As [`Natural::kronecker`].
    pub fn kronecker(&self, other: &Self) -> Result<i32, Error> {
        let (a, b) = (self.magnitude().limbs(), other.magnitude().limbs());
        mpn::kronecker(a, self.is_negative(), b, other.is_negative())
    }

    /// The least square root of `self` that is not negative, modulo the prime |`modulus`|.
    ///
    /// # Errors
    /// As [`Natural::sqrtm`].
    ///
    /// ```
    /// assert_eq!(limbkit::Integer::from(-1).sqrtm(&13.into()), Ok(5.into()));
    /// ```
    pub fn sqrtm(&self, modulus: &Self) -> Result<Self, Error> {
        self.residue(modulus)?.sqrtm(modulus.magnitude()).map(Self::from)
    }

    /// The least square root of `self` that is not negative, modulo the prime power |`modulus`|.
    ///
    /// # Errors
    /// As [`Natural::sqrtm_prime_power`].
    ///
    /// ```
    /// assert_eq!(limbkit::Integer::from(-7).sqrtm_prime_power(&1024.into()), Ok(181.into()));
    /// ```
    pub fn sqrtm_prime_power(&self, modulus: &Self) -> Result<Self, Error> {
        self.residue(modulus)?.sqrtm_prime_power(modulus.magnitude()).map(Self::from)
    }

    /// The number from 0 to |`modulus`| − 1 that is congruent to `self`.
    pub(super) fn residue(&self, modulus: &Self) -> Result<Natural, Error> {
        Natural::made(|r| signed::rem(r, self.arg(), modulus.arg(), self.is_negative()))
    }

    /// Whether `self` is the square of an integer. No negative number is.
    ///
    /// # Errors
    /// As [`Natural::is_perfect_square`].
    pub fn is_perfect_square(&self) -> Result<bool, Error> {
        signed::is_perfect_square(self.view())
    }

    /// The base and the largest exponent of which `self` is the power. The base has the sign of
    /// `self`, so a negative number has an odd exponent. That of 0, 1 and −1 is 1.
    ///
    /// # Errors
    /// As [`Natural::perfect_power`].
    ///
    /// ```
    /// assert_eq!(limbkit::Integer::from(-64).perfect_power(), Ok(((-4).into(), 3)));
    /// ```
    pub fn perfect_power(&self) -> Result<(Self, u64), Error> {
        let (base, exponent) = Natural::counted(|r| signed::perfect_power(r, self.view()))?;
        Ok((Self::of(base), exponent))
    }

    /// `self / factor^count` and `count`, for the largest count that leaves no remainder. The count
    /// is 0 if `self` is 0 or the factor is 1 or −1.
    ///
    /// # Errors
    /// As [`Natural::remove_factor`].
    pub fn remove_factor(&self, factor: &Self) -> Result<(Self, u64), Error> {
        let (rest, count) =
            Natural::counted(|r| signed::remove_factor(r, self.arg(), factor.arg()))?;
        Ok((Self::of(rest), count))
    }

    /// The binomial coefficient C(`self`, k). For a negative n, that is (−1)^k·C(k − n − 1, k).
    ///
    /// # Errors
    /// As [`Natural::binomial`].
    ///
    /// ```
    /// assert_eq!(limbkit::Integer::from(-2).binomial_big(3), Ok((-4).into()));
    /// ```
    pub fn binomial_big(&self, k: u64) -> Result<Self, Error> {
        Self::made(|r| signed::binomial(r, self.arg(), k))
    }
}
