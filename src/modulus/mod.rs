//! A prepared modulus and its residues, as owned values. The arithmetic is all in [`mpn`].

mod operators;
mod residue;

use core::fmt;

use crate::{Error, Integer, Natural, mpn};
pub use residue::Residue;

/// A modulus above 0, odd or even, that is prepared once for many sums and products. Threads may
/// share one. Its [`Residue`]s borrow it.
///
/// **Nothing here runs in constant time.** For a secret, see [`Natural::sec_powm`].
///
/// ```
/// use limbkit::{Modulus, Natural};
///
/// // The Lucas-Lehmer test shows that 2^521 − 1 is prime.
/// let modulus = Modulus::new(&((Natural::ONE << 521u32) - 1u32))?;
/// let two = modulus.residue(&Natural::from(2u32))?;
/// let mut s = modulus.residue(&Natural::from(4u32))?;
/// for _ in 2..521 {
///     s.square_assign();
///     s -= &two;
/// }
/// assert!(s.to_natural()?.is_zero());
/// # Ok::<(), limbkit::Error>(())
/// ```
pub struct Modulus {
    prepared: mpn::Modulus,
    value: Natural,
}

impl Modulus {
    /// Prepares `m` on the current backend, at the cost that [`mpn::Modulus::new`] states.
    ///
    /// # Errors
    /// [`Error::DivideByZero`] if `m` is zero. It also fails if memory runs out.
    pub fn new(m: &Natural) -> Result<Self, Error> {
        Ok(Self { prepared: mpn::Modulus::new(m.limbs())?, value: m.try_clone()? })
    }

    /// The number that was prepared.
    #[must_use]
    pub fn value(&self) -> &Natural {
        &self.value
    }

    /// The residue of `a`, which may have any size. Takes O(M(n)) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    pub fn residue(&self, a: &Natural) -> Result<Residue<'_>, Error> {
        Residue::written(self, |x| self.prepared.set(x, a.limbs()))
    }

    /// The residue of `a`, which may be negative. Takes O(M(n)) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    pub fn signed_residue(&self, a: &Integer) -> Result<Residue<'_>, Error> {
        let residue = self.residue(a.magnitude())?;
        Ok(if a.is_negative() { -residue } else { residue })
    }
}

impl fmt::Debug for Modulus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Modulus").field(&self.value).finish()
    }
}
