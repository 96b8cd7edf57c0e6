//! A number modulo a prepared modulus.

use core::fmt;

use super::Modulus;
use crate::error::OrPanic;
use crate::limb::{join, split};
use crate::mpn::modular::Short;
use crate::runtime::memory::Buffer;
use crate::{Error, Limb, Natural, mpn};

/// A number modulo a [`Modulus`], which makes it.
///
/// It has `+`, `-`, `*` and negation. `+=`, `-=`, `*=`, [`square_assign`](Self::square_assign), and
/// any operator with an owned operand never allocate. An operator on references alone makes a copy,
/// and panics if memory runs out. Below a modulus of 2^128 there is no allocation at all.
///
/// # Panics
/// An operator, `==` included, panics unless both residues come from the same `Modulus`. Another one
/// with an equal value does not count as the same.
///
/// ```
/// use limbkit::{Modulus, Natural};
///
/// let modulus = Modulus::new(&Natural::from(497u32))?;
/// let x = modulus.residue(&Natural::from(4u32))?;
/// let y = x.pow(&Natural::from(13u32))?;
/// assert_eq!(y.to_string(), "445");
/// assert_eq!((&y * y.invert()? - &x).to_natural()?, Natural::from(494u32));
/// # Ok::<(), limbkit::Error>(())
/// ```
pub struct Residue<'m> {
    modulus: &'m Modulus,
    /// The limbs, for a modulus of one or two.
    inline: [Limb; 2],
    /// The limbs, for any longer modulus.
    heap: Option<Buffer>,
}

impl<'m> Residue<'m> {
    /// The residue that `write` leaves in limbs that start with arbitrary values.
    #[inline]
    pub(super) fn written(
        modulus: &'m Modulus,
        write: impl FnOnce(&mut [Limb]) -> Result<(), Error>,
    ) -> Result<Self, Error> {
        let prepared = &modulus.prepared;
        let heap = prepared.short().is_none().then(|| Buffer::new(prepared.residue_len()));
        let mut residue = Self { modulus, inline: [0; 2], heap: heap.transpose()? };
        write(residue.limbs_mut())?;
        Ok(residue)
    }

    /// The modulus that it belongs to.
    #[must_use]
    pub fn modulus(&self) -> &'m Modulus {
        self.modulus
    }

    /// The number below the modulus that it stands for. Takes O(M(n)) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    pub fn to_natural(&self) -> Result<Natural, Error> {
        let prepared = &self.modulus.prepared;
        Natural::filled(prepared.limbs().len(), |r| prepared.get(r, self.limbs()))
    }

    /// A copy. Takes O(n) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline]
    pub fn try_clone(&self) -> Result<Self, Error> {
        let Some(heap) = &self.heap else { return Ok(Self { heap: None, ..*self }) };
        Self::written(self.modulus, |r| {
            self.modulus.prepared.copy(r, heap);
            Ok(())
        })
    }

    /// Its square. Takes O(M(n)) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline]
    pub fn square(&self) -> Result<Self, Error> {
        let mut square = self.try_clone()?;
        square.square_assign();
        Ok(square)
    }

    /// Squares it in place. Takes O(M(n)) time.
    #[inline]
    pub fn square_assign(&mut self) {
        self.change(|short, x| short.product(x, x), mpn::Modulus::sqr_assign);
    }

    /// Negates it in place. Takes O(n) time.
    #[inline]
    pub fn neg_assign(&mut self) {
        self.change(|short, x| short.difference(0, x), mpn::Modulus::neg_assign);
    }

    /// It to the power `exponent`. 0^0 is 1. Takes M(n) time for each bit of the exponent.
    ///
    /// # Errors
    /// Fails if memory runs out.
    pub fn pow(&self, exponent: &Natural) -> Result<Self, Error> {
        Self::written(self.modulus, |r| {
            self.modulus.prepared.pow(r, self.limbs(), exponent.limbs())
        })
    }

    /// The residue whose product with it is 1. Takes O(M(n) log n) time.
    ///
    /// # Errors
    /// [`Error::NotInvertible`] if it shares a factor with the modulus. It also fails if memory runs
    /// out.
    pub fn invert(&self) -> Result<Self, Error> {
        Self::written(self.modulus, |r| self.modulus.prepared.invert(r, self.limbs()))
    }

    /// Changes it by `short` if it is inline, and otherwise by `long`.
    #[inline(always)]
    fn change(
        &mut self,
        short: impl FnOnce(&Short, u128) -> u128,
        long: impl FnOnce(&mpn::Modulus, &mut [Limb]),
    ) {
        if let Some(heap) = &mut self.heap {
            long(&self.modulus.prepared, heap);
        } else if let Some(modulus) = self.modulus.prepared.short() {
            self.inline = split(short(modulus, join(self.inline[0], self.inline[1]))).into();
        }
    }

    /// The same, with a second operand.
    #[inline(always)]
    #[track_caller]
    pub(super) fn combine(
        &mut self,
        other: &Residue,
        short: impl FnOnce(&Short, u128, u128) -> u128,
        long: impl FnOnce(&mpn::Modulus, &mut [Limb], &[Limb]),
    ) {
        self.check_same_modulus(other);
        self.change(
            |modulus, x| short(modulus, x, join(other.inline[0], other.inline[1])),
            |modulus, x| long(modulus, x, other.limbs()),
        );
    }

    #[inline(always)]
    #[track_caller]
    fn check_same_modulus(&self, other: &Residue) {
        assert!(
            core::ptr::eq(self.modulus, other.modulus),
            "the two residues belong to different moduli"
        );
    }

    #[inline(always)]
    fn limbs(&self) -> &[Limb] {
        self.heap.as_deref().unwrap_or_else(|| &self.inline[..self.modulus.prepared.residue_len()])
    }

    #[inline(always)]
    fn limbs_mut(&mut self) -> &mut [Limb] {
        let len = self.modulus.prepared.residue_len();
        self.heap.as_deref_mut().unwrap_or_else(|| &mut self.inline[..len])
    }
}

impl Clone for Residue<'_> {
    #[inline]
    fn clone(&self) -> Self {
        self.try_clone().or_panic()
    }

    /// Between residues of one modulus this never allocates.
    fn clone_from(&mut self, source: &Self) {
        if core::ptr::eq(self.modulus, source.modulus) {
            source.modulus.prepared.copy(self.limbs_mut(), source.limbs());
        } else {
            *self = source.clone();
        }
    }
}

impl PartialEq for Residue<'_> {
    #[track_caller]
    fn eq(&self, other: &Self) -> bool {
        self.check_same_modulus(other);
        self.modulus.prepared.equal(self.limbs(), other.limbs()).or_panic()
    }
}

impl Eq for Residue<'_> {}

/// Writes the number below the modulus that it stands for.
impl fmt::Display for Residue<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_natural().or_panic().fmt(f)
    }
}

impl fmt::Debug for Residue<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} mod {:?}", self.to_natural().or_panic(), self.modulus.value())
    }
}
