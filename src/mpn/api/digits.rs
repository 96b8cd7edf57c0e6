//! Conversion to and from the values of digits.

use crate::mpn::radix::digits;
use crate::{Error, Limb};

operations! {
    /// Writes the values of the digits of `a` in `base` to the start of `out`, most significant
    /// first, and returns their number. Zero has the one digit 0. The cost is that of [`to_str`].
    ///
    /// [`to_str`]: super::to_str
    ///
    /// # Errors
    /// [`Error::InvalidDigitBase`] outside 2 to 256, [`Error::BufferTooSmall`] if the digits do not
    /// fit, [`Error::TooLarge`] past the size limit, and [`Error::NoMemory`].
    ///
    /// ```
    /// let mut digits = [0; 3];
    /// assert_eq!(limbkit::mpn::to_digits(&mut digits, &[3725], 60)?, 3);
    /// assert_eq!(digits, [1, 2, 5]);
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn to_digits(out: &mut [u8], a: &[Limb], base: u32) -> Result<usize, Error> =
        digits::to_digits;

    /// The number of digits that [`to_digits`] writes, or one more. Takes O(1) time.
    ///
    /// # Errors
    /// [`Error::InvalidDigitBase`] outside 2 to 256, and [`Error::TooLarge`] past the size limit.
    pub fn to_digits_len(a: &[Limb], base: u32) -> Result<usize, Error> = digits::to_digits_len;

    /// Sets the start of `r` from the values of digits in `base`, most significant first, and
    /// returns its length. No digits at all are zero. The cost is that of [`to_digits`].
    ///
    /// # Errors
    /// As [`to_digits`], and [`Error::InvalidDigit`] for the first value that is `base` or more.
    ///
    /// ```
    /// let mut r = [0];
    /// assert_eq!(limbkit::mpn::from_digits(&mut r, &[1, 2, 5], 60)?, 1);
    /// assert_eq!(r, [3725]);
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn from_digits(r: &mut [Limb], digits: &[u8], base: u32) -> Result<usize, Error> =
        digits::from_digits;

    /// A length that is enough for [`from_digits`] with this many digits. Takes O(1) time.
    ///
    /// # Errors
    /// As [`to_digits_len`].
    pub fn from_digits_len(digits: usize, base: u32) -> Result<usize, Error> =
        digits::from_digits_len;
}
