//! Powers, Fibonacci and Lucas numbers, factorials and their kin, and binomial coefficients.

use crate::mpn::pow::power;
use crate::mpn::sequences::{self, factorial as swing, fibonacci};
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

    /// A length that is enough for [`pow()`], and at most two limbs more than the result. It reads
    /// only the top of `a`.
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

    /// A length that is enough for [`fib`], and at most two limbs more than the result.
    ///
    /// # Errors
    /// [`Error::TooLarge`] past the size limit.
    pub fn fib_len(n: u64) -> Result<usize, Error> = fibonacci::fib_len;

    /// Writes F(n) to the start of `r` and F(n − 1) to the start of `s`, and returns their lengths.
    /// F(−1) is 1. [`fib_len`] limbs are enough for each. Takes O(M(n)) time.
    ///
    /// # Errors
    /// As [`pow()`].
    ///
    /// ```
    /// let (mut r, mut s) = ([0], [0]);
    /// assert_eq!(limbkit::mpn::fib_pair(&mut r, &mut s, 12), Ok((1, 1)));
    /// assert_eq!((r, s), ([144], [89]));
    /// ```
    pub fn fib_pair(r: &mut [Limb], s: &mut [Limb], n: u64) -> Result<(usize, usize), Error> =
        fibonacci::fib_pair;

    /// Writes the Lucas number L(n) to the start of `r`, and returns its length. L(0) is 2, L(1) is
    /// 1, and each is the sum of the two before it. Takes O(M(n)) time.
    ///
    /// # Errors
    /// As [`pow()`].
    ///
    /// ```
    /// let mut r = [0];
    /// assert_eq!(limbkit::mpn::lucas(&mut r, 10), Ok(1));
    /// assert_eq!(r, [123]);
    /// ```
    pub fn lucas(r: &mut [Limb], n: u64) -> Result<usize, Error> = sequences::lucas::lucas;

    /// A length that is enough for [`lucas`].
    ///
    /// # Errors
    /// [`Error::TooLarge`] past the size limit.
    pub fn lucas_len(n: u64) -> Result<usize, Error> = fibonacci::fib_len;

    /// Writes L(n) to the start of `r` and L(n − 1) to the start of `s`, and returns their lengths.
    /// L(−1) is −1, of which `s` gets the magnitude. [`lucas_len`] limbs are enough for each. Takes
    /// O(M(n)) time.
    ///
    /// # Errors
    /// As [`pow()`].
    ///
    /// ```
    /// let (mut r, mut s) = ([0], [0]);
    /// assert_eq!(limbkit::mpn::lucas_pair(&mut r, &mut s, 10), Ok((1, 1)));
    /// assert_eq!((r, s), ([123], [76]));
    /// ```
    pub fn lucas_pair(r: &mut [Limb], s: &mut [Limb], n: u64) -> Result<(usize, usize), Error> =
        sequences::lucas::lucas_pair;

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

    /// A length that is enough for [`factorial`], and at most two limbs more than the result.
    ///
    /// # Errors
    /// [`Error::TooLarge`] past the size limit.
    pub fn factorial_len(n: u64) -> Result<usize, Error> = swing::factorial_len;

    /// Writes n!! = n·(n − 2)·(n − 4)… to the start of `r`, and returns its length. 0!! is 1. Takes
    /// O(M(m) log m) time for a result of m limbs.
    ///
    /// # Errors
    /// [`Error::TooLarge`] past the size limit, [`Error::BufferTooSmall`] if the result does not
    /// fit, and [`Error::NoMemory`] if the scratch cannot be had.
    ///
    /// ```
    /// let mut r = [0];
    /// assert_eq!(limbkit::mpn::double_factorial(&mut r, 9), Ok(1));
    /// assert_eq!(r, [945]);
    /// ```
    pub fn double_factorial(r: &mut [Limb], n: u64) -> Result<usize, Error> =
        sequences::multifactorial::double_factorial;

    /// A length that is enough for [`double_factorial`].
    ///
    /// # Errors
    /// [`Error::TooLarge`] past the size limit.
    pub fn double_factorial_len(n: u64) -> Result<usize, Error> =
        sequences::multifactorial::double_factorial_len;

    /// Writes n·(n − step)·(n − 2·step)… to the start of `r`, and returns its length. The product
    /// takes the terms above 0, so it is 1 for an `n` of 0. Takes O(M(m) log m) time for a result of
    /// m limbs.
    ///
    /// # Errors
    /// [`Error::DivideByZero`] if `step` is 0, and otherwise as [`double_factorial`].
    ///
    /// ```
    /// let mut r = [0];
    /// assert_eq!(limbkit::mpn::multifactorial(&mut r, 10, 3), Ok(1));
    /// assert_eq!(r, [10 * 7 * 4]);
    /// ```
    pub fn multifactorial(r: &mut [Limb], n: u64, step: u64) -> Result<usize, Error> =
        sequences::multifactorial::multifactorial;

    /// A length that is enough for [`multifactorial`].
    ///
    /// # Errors
    /// [`Error::DivideByZero`] if `step` is 0, and [`Error::TooLarge`] past the size limit.
    pub fn multifactorial_len(n: u64, step: u64) -> Result<usize, Error> =
        sequences::multifactorial::multifactorial_len;

    /// Writes the product of the primes up to `n` to the start of `r`, and returns its length. Below
    /// 2 that is 1. Takes O(M(m) log m) time for a result of m limbs.
    ///
    /// # Errors
    /// As [`double_factorial`].
    ///
    /// ```
    /// let mut r = [0];
    /// assert_eq!(limbkit::mpn::primorial(&mut r, 10), Ok(1));
    /// assert_eq!(r, [210]);
    /// ```
    pub fn primorial(r: &mut [Limb], n: u64) -> Result<usize, Error> =
        sequences::primorial::primorial;

    /// A length that is enough for [`primorial`].
    ///
    /// # Errors
    /// [`Error::TooLarge`] past the size limit.
    pub fn primorial_len(n: u64) -> Result<usize, Error> = sequences::primorial::primorial_len;

    /// Writes the binomial coefficient C(n, k) to the start of `r`, and returns its length. It is 0
    /// where `k > n`. Takes O(M(m) log m) time for a result of m limbs.
    ///
    /// # Errors
    /// As [`double_factorial`].
    ///
    /// ```
    /// let mut r = [0];
    /// assert_eq!(limbkit::mpn::binomial(&mut r, 52, 5), Ok(1));
    /// assert_eq!(r, [2_598_960]);
    /// ```
    pub fn binomial(r: &mut [Limb], n: u64, k: u64) -> Result<usize, Error> =
        sequences::binomial::binomial;

    /// A length that is enough for [`binomial`].
    ///
    /// # Errors
    /// [`Error::TooLarge`] past the size limit.
    pub fn binomial_len(n: u64, k: u64) -> Result<usize, Error> = sequences::binomial::binomial_len;

    /// [`binomial`] for an `n` of any size.
    ///
    /// # Errors
    /// As [`double_factorial`].
    ///
    /// ```
    /// let mut r = [0; 2];
    /// assert_eq!(limbkit::mpn::binomial_big(&mut r, &[1, 1], 2), Ok(2));
    /// assert_eq!(r, [1 << 63, 1 << 63]); // (2^64 + 1)·2^63
    /// ```
    pub fn binomial_big(r: &mut [Limb], n: &[Limb], k: u64) -> Result<usize, Error> =
        sequences::binomial::binomial_big;

    /// A length that is enough for [`binomial_big`].
    ///
    /// # Errors
    /// [`Error::TooLarge`] past the size limit.
    pub fn binomial_big_len(n: &[Limb], k: u64) -> Result<usize, Error> =
        sequences::binomial::binomial_big_len;
}
