//! Powers, Fibonacci numbers and factorials.

use crate::mpn::pow::{factorial as swing, fibonacci, power};
use crate::{Error, Limb};

operations! {
    /// Writes `a` to the power `exponent` to the start of `r`, and returns its length. 0^0 is 1.
    /// The rest of `r` holds nothing of use. Takes O(M(n)) time for a result of n limbs.
    ///
    /// # Errors
    /// [`Error::TooLarge`] past the size limit, [`Error::BufferTooSmall`] if the result does not
    /// fit, and [`Error::NoMemory`] if the scratch cannot be had. The first two come at once, unless
    /// the result misses by one limb.
    ///
    /// ```
    /// use limbkit::mpn;
    ///
    /// let mut r = vec![0; mpn::pow_len(&[51], 2020)?];
    /// let len = mpn::pow(&mut r, &[51], 2020)?;
    /// assert_eq!(mpn::bit_len(&r[..len]), 11_459);
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn pow(r: &mut [Limb], a: &[Limb], exponent: u64) -> Result<usize, Error> = power::pow;

    /// Room that is enough for [`pow()`], and at most two limbs more than the result. It reads only
    /// the top of `a`.
    ///
    /// # Errors
    /// [`Error::TooLarge`] past the size limit.
    pub fn pow_len(a: &[Limb], exponent: u64) -> Result<usize, Error> = power::pow_len;

    /// Writes the Fibonacci number F(n) to the start of `r`, and returns its length. F(0) is 0 and
    /// F(1) is 1. The rest of `r` holds nothing of use. Takes O(M(n)) time.
    ///
    /// # Errors
    /// As [`pow()`].
    ///
    /// ```
    /// let mut r = [0];
    /// assert_eq!(limbkit::mpn::fib(&mut r, 12), Ok(1));
    /// assert_eq!(r, [144]);
    /// ```
    pub fn fib(r: &mut [Limb], n: u64) -> Result<usize, Error> = fibonacci::fib;

    /// Room that is enough for [`fib`], and at most two limbs more than the result.
    ///
    /// # Errors
    /// [`Error::TooLarge`] past the size limit.
    pub fn fib_len(n: u64) -> Result<usize, Error> = fibonacci::fib_len;

    /// Writes n! to the start of `r`, and returns its length. The rest of `r` holds nothing of use.
    /// Takes O(M(m)) time for a result of m limbs.
    ///
    /// # Errors
    /// As [`pow()`].
    ///
    /// ```
    /// let mut r = [0];
    /// assert_eq!(limbkit::mpn::factorial(&mut r, 10), Ok(1));
    /// assert_eq!(r, [3_628_800]);
    /// ```
    pub fn factorial(r: &mut [Limb], n: u64) -> Result<usize, Error> = swing::factorial;

    /// Room that is enough for [`factorial`], and at most two limbs more than the result.
    ///
    /// # Errors
    /// [`Error::TooLarge`] past the size limit.
    pub fn factorial_len(n: u64) -> Result<usize, Error> = swing::factorial_len;
}
