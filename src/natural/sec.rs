//! The power for secret operands.

use super::Natural;
use crate::{Error, mpn};

impl Natural {
    /// `self` to the power `exponent`, modulo the odd number `modulus`, in
    /// [constant time](mpn#constant-time). Takes O(n²) time for each bit of the exponent's limbs.
    ///
    /// A `Natural` drops its high zero limbs, so the number of limbs in each operand and in the result
    /// is not hidden. Nor is its memory cleared when it is dropped. Where either matters, use
    /// [`mpn::sec_powm`] on slices of fixed lengths.
    ///
    /// # Errors
    /// [`Error::DivideByZero`] if `modulus` is 0, and [`Error::EvenModulus`] if it is any other even
    /// number. It also fails if memory runs out.
    ///
    /// ```
    /// use limbkit::Natural;
    ///
    /// let [message, key, modulus] = [2790u32, 413, 3233].map(Natural::from);
    /// assert_eq!(message.sec_powm(&key, &modulus)?, Natural::from(65u32));
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn sec_powm(&self, exponent: &Self, modulus: &Self) -> Result<Self, Error> {
        let m = modulus.limbs();
        Self::filled(m.len(), |r| mpn::sec_powm(r, self.limbs(), exponent.limbs(), m))
    }
}
