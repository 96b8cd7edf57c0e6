//! Quotients and remainders.

use crate::mpn::div::{self as division, by_limb, by_limb_rem, divexact, quotient, remainder};
use crate::{Error, Limb};

operations! {
    /// Sets `q` to `a / x` and returns the remainder. Takes O(n) time.
    ///
    /// # Errors
    /// [`Error::DivideByZero`] if `x` is 0.
    ///
    /// # Panics
    /// If `q` and `a` differ in length.
    ///
    /// ```
    /// let mut q = [0; 2];
    /// assert_eq!(limbkit::mpn::divrem_1(&mut q, &[7, 3], 2)?, 1);
    /// assert_eq!(q, [(1 << 63) + 3, 1]);
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn divrem_1(q: &mut [Limb], a: &[Limb], x: Limb) -> Result<Limb, Error> = by_limb::divrem;

    /// [`divrem_1`] in place: replaces `a` by `a / x` and returns the remainder.
    ///
    /// # Errors
    /// [`Error::DivideByZero`] if `x` is 0.
    pub fn divrem_1_assign(a: &mut [Limb], x: Limb) -> Result<Limb, Error> = by_limb::divrem_assign;

    /// Returns `a mod x`. Takes O(n) time, and on long inputs a fraction of that of [`divrem_1`].
    ///
    /// # Errors
    /// [`Error::DivideByZero`] if `x` is 0.
    ///
    /// ```
    /// assert_eq!(limbkit::mpn::rem_1(&[0, 1], 10), Ok(6));
    /// ```
    pub fn rem_1(a: &[Limb], x: Limb) -> Result<Limb, Error> = by_limb_rem::rem;

    /// Sets `q` to `a / d` and `r` to `a mod d`. Takes O(M(n)) time, and close to linear time when
    /// the divisor or the quotient is short.
    ///
    /// # Errors
    /// [`Error::DivideByZero`] if `d` is zero, whatever the lengths. [`Error::NoMemory`] if the
    /// scratch cannot be had.
    ///
    /// # Panics
    /// If the top limb of a nonzero `d` is 0, `a` is shorter than `d`, `q.len()` is not
    /// `a.len() - d.len() + 1`, or `r.len()` is not `d.len()`.
    ///
    /// ```
    /// let (mut q, mut r) = ([0; 2], [0; 2]);
    /// limbkit::mpn::divrem(&mut q, &mut r, &[8, 10, 3], &[2, 1])?;
    /// assert_eq!((q, r), ([4, 3], [0, 0]));
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn divrem(q: &mut [Limb], r: &mut [Limb], a: &[Limb], d: &[Limb]) -> Result<(), Error> =
        division::try_divrem;

    /// Sets `q` to `a / d`, with no remainder. Takes O(M(n)) time: less than [`divrem`], and for a
    /// short quotient next to none, unless `a` is very close to a multiple of `d`.
    ///
    /// # Errors
    /// As [`divrem`].
    ///
    /// # Panics
    /// As [`divrem`].
    ///
    /// ```
    /// let mut q = [0; 2];
    /// limbkit::mpn::div(&mut q, &[7, 10, 3], &[2, 1])?;
    /// assert_eq!(q, [3, 3]);
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn div(q: &mut [Limb], a: &[Limb], d: &[Limb]) -> Result<(), Error> = quotient::try_quotient;

    /// Sets `r` to `a mod d`, for an `a` of any length. Takes the time of [`divrem`], or for a
    /// divisor of one limb that of [`rem_1`].
    ///
    /// # Errors
    /// As [`divrem`].
    ///
    /// # Panics
    /// If the top limb of a nonzero `d` is 0, or `r` and `d` differ in length.
    ///
    /// ```
    /// let mut r = [0; 2];
    /// limbkit::mpn::rem(&mut r, &[9, 10, 3], &[2, 1])?;
    /// assert_eq!(r, [1, 0]);
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn rem(r: &mut [Limb], a: &[Limb], d: &[Limb]) -> Result<(), Error> = remainder::try_rem;

    /// Sets `q` to `a / d`, where `d` is known to divide `a`. If it does not, `q` gets a value of
    /// no use. Takes O(M(n)) time, where n is the length of `q` alone.
    ///
    /// # Errors
    /// As [`divrem`].
    ///
    /// # Panics
    /// As [`divrem`].
    ///
    /// ```
    /// let mut q = [0; 2];
    /// limbkit::mpn::divexact(&mut q, &[8, 10, 3], &[2, 1])?;
    /// assert_eq!(q, [4, 3]);
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn divexact(q: &mut [Limb], a: &[Limb], d: &[Limb]) -> Result<(), Error> = divexact::try_divexact;

    /// Returns whether `d` divides `a`. Only zero is a multiple of zero. Takes at most the time of
    /// [`rem`].
    ///
    /// # Errors
    /// [`Error::NoMemory`] if the scratch cannot be had.
    ///
    /// ```
    /// assert_eq!(limbkit::mpn::is_multiple_of(&[8, 10, 3], &[2, 1]), Ok(true));
    /// assert_eq!(limbkit::mpn::is_multiple_of(&[8], &[]), Ok(false));
    /// ```
    pub fn is_multiple_of(a: &[Limb], d: &[Limb]) -> Result<bool, Error> = divexact::is_multiple_of;

    /// The limbs of scratch that are enough for any division whose operands have at most `an` and
    /// `dn` limbs. It serves every backend, and may differ between releases.
    #[must_use]
    pub fn divrem_scratch_len(an: usize, dn: usize) -> usize =
        |backend, an, dn| super::on_any_backend(backend, |on| division::scratch_len(on, an, dn));

    /// [`divrem`] on the caller's scratch, which may hold anything. It never allocates.
    ///
    /// # Errors
    /// [`Error::DivideByZero`] if `d` is zero, and [`Error::TooLarge`] past the size limit.
    ///
    /// # Panics
    /// As [`divrem`], or if `scratch` is shorter than [`divrem_scratch_len`].
    ///
    /// ```
    /// use limbkit::mpn;
    ///
    /// let (a, mut q, mut r) = ([u64::MAX; 600], [0; 301], [0; 300]);
    /// let mut scratch = vec![0; mpn::divrem_scratch_len(600, 300)];
    /// mpn::divrem_with_scratch(&mut q, &mut r, &a, &a[..300], &mut scratch)?;
    /// assert_eq!((q[0], q[300], r), (1, 1, [0; 300]));
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn divrem_with_scratch(
        q: &mut [Limb],
        r: &mut [Limb],
        a: &[Limb],
        d: &[Limb],
        scratch: &mut [Limb],
    ) -> Result<(), Error> = division::divrem_with_scratch;
}
