//! Logic, and single bits. Bit 0 is the least significant.

use crate::Limb;
use crate::mpn::linear::bits;

operations! {
    /// Sets `r` to `a & b`. Takes O(n) time.
    ///
    /// # Panics
    /// If the three differ in length.
    ///
    /// ```
    /// let mut r = [0];
    /// limbkit::mpn::and_n(&mut r, &[0b1100], &[0b1010]);
    /// assert_eq!(r, [0b1000]);
    /// ```
    pub fn and_n(r: &mut [Limb], a: &[Limb], b: &[Limb]) = bits::and;

    /// [`and_n`] in place: `r &= b`.
    ///
    /// # Panics
    /// If `r` and `b` differ in length.
    pub fn and_n_assign(r: &mut [Limb], b: &[Limb]) = bits::and_assign;

    /// Sets `r` to `a | b`. Takes O(n) time.
    ///
    /// # Panics
    /// If the three differ in length.
    ///
    /// ```
    /// let mut r = [0];
    /// limbkit::mpn::or_n(&mut r, &[0b1100], &[0b1010]);
    /// assert_eq!(r, [0b1110]);
    /// ```
    pub fn or_n(r: &mut [Limb], a: &[Limb], b: &[Limb]) = bits::or;

    /// [`or_n`] in place: `r |= b`.
    ///
    /// # Panics
    /// If `r` and `b` differ in length.
    pub fn or_n_assign(r: &mut [Limb], b: &[Limb]) = bits::or_assign;

    /// Sets `r` to `a ^ b`. Takes O(n) time.
    ///
    /// # Panics
    /// If the three differ in length.
    ///
    /// ```
    /// let mut r = [0];
    /// limbkit::mpn::xor_n(&mut r, &[0b1100], &[0b1010]);
    /// assert_eq!(r, [0b0110]);
    /// ```
    pub fn xor_n(r: &mut [Limb], a: &[Limb], b: &[Limb]) = bits::xor;

    /// [`xor_n`] in place: `r ^= b`.
    ///
    /// # Panics
    /// If `r` and `b` differ in length.
    pub fn xor_n_assign(r: &mut [Limb], b: &[Limb]) = bits::xor_assign;

    /// Whether bit `index` of `a` is 1. Past the end of `a`, none is. Takes O(1) time.
    ///
    /// ```
    /// assert!(limbkit::mpn::test_bit(&[0, 2], 65));
    /// ```
    #[must_use]
    pub fn test_bit(a: &[Limb], index: u64) -> bool = bits::test;

    /// Sets bit `index` of `r` to `value`. Takes O(1) time.
    ///
    /// # Panics
    /// If the bit is past the end of `r`.
    ///
    /// ```
    /// let mut r = [0, 1];
    /// limbkit::mpn::set_bit(&mut r, 65, true);
    /// assert_eq!(r, [0, 3]);
    /// ```
    pub fn set_bit(r: &mut [Limb], index: u64, value: bool) = bits::set;

    /// The index of the first 1 bit at or above `from`, if there is one. Takes time in proportion
    /// to the distance.
    ///
    /// ```
    /// assert_eq!(limbkit::mpn::scan_one(&[1, 2], 1), Some(65));
    /// ```
    #[must_use]
    pub fn scan_one(a: &[Limb], from: u64) -> Option<u64> = bits::scan_one;

    /// The index of the first 0 bit at or above `from`, which may be past the end of `a`. Takes
    /// time in proportion to the distance.
    ///
    /// ```
    /// assert_eq!(limbkit::mpn::scan_zero(&[u64::MAX], 3), 64);
    /// ```
    #[must_use]
    pub fn scan_zero(a: &[Limb], from: u64) -> u64 = bits::scan_zero;
}
