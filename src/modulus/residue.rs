//! A number modulo a prepared modulus, which it borrows or shares.

use core::fmt;

use super::value::Operand;
use super::{Modulus, Value};
use crate::error::OrPanic;
use crate::{Error, Integer, Natural, mpn};

/// A number modulo a [`Modulus`], which makes it. It borrows the modulus: to store the two together,
/// see [`SharedResidue`].
///
/// It has `+`, `-`, `*`, `/` and negation, with residues and with primitive integers on either side.
/// Between residues, `+=`, `-=`, `*=`, and `+`, `-` and `*` with an owned operand never allocate. Any
/// other operator may, and panics if memory runs out. Below a modulus of 2^128 there is no allocation
/// at all.
///
/// Residues of two equal moduli may be mixed. If those were prepared on different backends, each
/// operation converts an operand, which allocates.
///
/// # Panics
/// An operator, `==` included, panics unless the moduli of both residues are equal. `/` also panics
/// where [`try_div`](Self::try_div) fails.
///
/// ```
/// use limbkit::{Modulus, Natural};
///
/// let modulus = Modulus::new(&Natural::from(497u32))?;
/// let x = modulus.residue(&Natural::from(4u32))?;
/// let y = x.pow(&Natural::from(13u32))?;
/// assert_eq!(y.to_string(), "445");
/// assert_eq!((&y * y.invert()? - &x).to_natural()?, Natural::from(494u32));
/// assert_eq!((2 * y + 1) / 3 * 3, x + 390);
/// # Ok::<(), limbkit::Error>(())
/// ```
pub struct Residue<'m> {
    pub(super) modulus: &'m Modulus,
    pub(super) value: Value,
}

/// A [`Residue`] that holds a clone of its modulus, and so can be stored anywhere.
///
/// It has the same methods and operators, at the same costs, but making or dropping one also counts
/// the owners of the modulus by an atomic operation. That shows only on the shortest moduli, and
/// [`to_residue`](Self::to_residue) avoids it.
///
/// # Panics
/// As for [`Residue`], except that `==` finds the residues of unequal moduli unequal. So a struct that
/// holds them can derive it.
///
/// ```
/// use limbkit::{Modulus, Natural, SharedResidue};
///
/// #[derive(Clone, PartialEq)]
/// struct Group {
///     modulus: Modulus,
///     generator: SharedResidue,
/// }
///
/// let modulus = Modulus::new(&Natural::from(23u32))?;
/// let group = Group { generator: modulus.shared_residue(&Natural::from(5u32))?, modulus };
/// assert!((group.generator.powi(11)? + 1).is_zero());
/// # Ok::<(), limbkit::Error>(())
/// ```
pub struct SharedResidue {
    pub(super) modulus: Modulus,
    pub(super) value: Value,
}

impl<'m> Residue<'m> {
    /// The modulus that it belongs to.
    #[must_use]
    pub fn modulus(&self) -> &'m Modulus {
        self.modulus
    }

    /// The same residue, with a clone of its modulus in place of the reference. Takes O(1) time.
    ///
    /// # Errors
    /// As [`Modulus::try_clone`].
    ///
    /// ```
    /// use limbkit::{Integer, Modulus, Natural};
    ///
    /// let x = Modulus::new(&Natural::from(10u32))?.signed_residue(&Integer::from(-3))?.into_shared()?;
    /// assert_eq!(x.to_natural()?, 7);
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    #[inline]
    pub fn into_shared(self) -> Result<SharedResidue, Error> {
        Ok(SharedResidue { modulus: self.modulus.try_clone()?, value: self.value })
    }

    /// Another residue of the same modulus.
    #[inline(always)]
    pub(super) fn with_value(&self, value: Value) -> Result<Self, Error> {
        Ok(Self { modulus: self.modulus, value })
    }

    #[inline(always)]
    pub(super) fn parts_mut(&mut self) -> (&mut Value, &Modulus) {
        (&mut self.value, self.modulus)
    }
}

impl SharedResidue {
    /// The modulus that it belongs to.
    #[must_use]
    pub fn modulus(&self) -> &Modulus {
        &self.modulus
    }

    /// A copy that borrows the modulus, for use with other [`Residue`]s. Takes O(n) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    ///
    /// ```
    /// use limbkit::{Modulus, Natural};
    ///
    /// let modulus = Modulus::new(&Natural::from(10u32))?;
    /// let stored = modulus.shared_residue(&Natural::from(7u32))?;
    /// assert_eq!(stored.to_residue()?, modulus.residue(&Natural::from(17u32))?);
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    #[inline]
    pub fn to_residue(&self) -> Result<Residue<'_>, Error> {
        Ok(Residue { modulus: &self.modulus, value: self.value.try_clone(&self.modulus)? })
    }

    /// Another residue of the same modulus.
    #[inline(always)]
    pub(super) fn with_value(&self, value: Value) -> Result<Self, Error> {
        Residue { modulus: &self.modulus, value }.into_shared()
    }

    #[inline(always)]
    pub(super) fn parts_mut(&mut self) -> (&mut Value, &Modulus) {
        (&mut self.value, &self.modulus)
    }
}

/// An example that checks a `claim` about `x`, the residue of 2 modulo 17 that `make` gives.
macro_rules! example {
    ($make:ident, $claim:literal) => {
        concat!(
            "```\nlet modulus = limbkit::Modulus::new(&17u32.into())?;\n",
            concat!("let x = modulus.", stringify!($make), "(&2u32.into())?;\n"),
            concat!($claim, "\n# Ok::<(), limbkit::Error>(())\n```"),
        )
    };
}

/// What both types have. `$make` is the method of a modulus that makes one.
macro_rules! residue {
    ($T:ty, $make:ident) => {
        impl $T {
            /// The number below the modulus that it stands for. Takes O(M(n)) time.
            ///
            /// # Errors
            /// Fails if memory runs out.
            pub fn to_natural(&self) -> Result<Natural, Error> {
                self.value.to_natural(self.modulus())
            }

            /// Whether it stands for 0. Takes O(n) time.
            ///
            /// # Panics
            /// Like `==`, it may take scratch for a long modulus, and panics if memory runs out.
            /// [`Self::to_natural`] returns an error instead.
            ///
            #[doc = example!($make, "assert!(!x.is_zero() && (x + 15).is_zero());")]
            #[inline]
            #[must_use]
            pub fn is_zero(&self) -> bool {
                self.value.is_zero(self.modulus()).or_panic()
            }

            /// A copy. Takes O(n) time.
            ///
            /// # Errors
            /// Fails if memory runs out.
            #[inline(always)]
            pub fn try_clone(&self) -> Result<Self, Error> {
                self.with_value(self.value.try_clone(self.modulus())?)
            }

            /// Its square. Takes O(M(n)) time.
            ///
            /// # Errors
            /// Fails if memory runs out.
            #[inline]
            pub fn square(&self) -> Result<Self, Error> {
                self.with_value(self.value.square(self.modulus())?)
            }

            /// Squares it in place, with no allocation. Takes O(M(n)) time.
            #[inline]
            pub fn square_assign(&mut self) {
                let (value, modulus) = self.parts_mut();
                value.change(modulus, |short, x| short.product(x, x), mpn::Modulus::sqr_assign);
            }

            /// Negates it in place, with no allocation. Takes O(n) time.
            #[inline]
            pub fn neg_assign(&mut self) {
                let (value, modulus) = self.parts_mut();
                value.change(modulus, |short, x| short.difference(0, x), mpn::Modulus::neg_assign);
            }

            /// It to the power `exponent`. 0^0 is 1. Takes M(n) time for each bit of the exponent.
            ///
            /// # Errors
            /// Fails if memory runs out.
            pub fn pow(&self, exponent: &Natural) -> Result<Self, Error> {
                self.with_value(self.value.pow(self.modulus(), exponent)?)
            }

            /// [`Self::pow`] for an exponent of either sign. A negative one gives a power of the
            /// inverse.
            ///
            /// # Errors
            /// As [`Self::invert`] if the exponent is negative. It also fails if memory runs out.
            ///
            #[doc = example!($make, "assert_eq!(x.signed_pow(&(-2).into())?.to_natural()?, 13);")]
            pub fn signed_pow(&self, exponent: &Integer) -> Result<Self, Error> {
                let inverse = exponent.is_negative().then(|| self.invert()).transpose()?;
                inverse.as_ref().unwrap_or(self).pow(exponent.magnitude())
            }

            /// [`Self::signed_pow`] for an exponent of any primitive integer type.
            ///
            /// # Errors
            /// As [`Self::signed_pow`].
            ///
            #[doc = example!($make, "assert_eq!(x.powi(5)? * x.powi(-4)?, x);")]
            pub fn powi(&self, exponent: impl Into<Integer>) -> Result<Self, Error> {
                self.signed_pow(&exponent.into())
            }

            /// The residue whose product with it is 1. Takes O(M(n) log n) time.
            ///
            /// # Errors
            /// [`Error::NotInvertible`] if it shares a factor with the modulus. It also fails if
            /// memory runs out.
            pub fn invert(&self) -> Result<Self, Error> {
                self.with_value(self.value.invert(self.modulus())?)
            }

            /// Its product with the inverse of `divisor`. Takes O(M(n) log n) time.
            ///
            /// # Errors
            /// As [`Self::invert`] of the divisor, so a divisor of 0 is [`Error::NotInvertible`] too.
            ///
            /// # Panics
            /// Unless the two moduli are equal.
            ///
            #[doc = example!($make, "assert_eq!((&x + 1).try_div(&x)?.to_natural()?, 10);")]
            #[track_caller]
            pub fn try_div(&self, divisor: &$T) -> Result<Self, Error> {
                let mut quotient = self.try_clone()?;
                quotient.value.divide(self.modulus(), divisor.parts())?;
                Ok(quotient)
            }

            /// The smaller of its square roots modulo a prime. Each call tests the modulus, and takes
            /// about five products for each of its bits.
            ///
            /// # Errors
            /// [`Error::NoRoot`] if there is none, and [`Error::NotPrime`] if the modulus is not
            /// prime. It also fails if memory runs out.
            ///
            #[doc = example!($make, "assert_eq!(x.sqrt()?.to_natural()?, 6);")]
            pub fn sqrt(&self) -> Result<Self, Error> {
                let root = self.to_natural()?.sqrtm(self.modulus().value())?;
                self.with_value(Value::of(self.modulus(), &root)?)
            }

            #[inline(always)]
            pub(super) fn parts(&self) -> Operand<'_> {
                (&self.value, self.modulus())
            }
        }

        impl Clone for $T {
            #[inline(always)]
            fn clone(&self) -> Self {
                self.try_clone().or_panic()
            }

            /// Between residues of one modulus this never allocates.
            fn clone_from(&mut self, source: &Self) {
                if self.modulus().has_form_of(source.modulus()) {
                    self.value.copy_from(source.modulus(), &source.value);
                } else {
                    *self = source.clone();
                }
            }
        }

        impl Eq for $T {}

        /// Writes the number below the modulus that it stands for.
        impl fmt::Display for $T {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.to_natural().or_panic().fmt(f)
            }
        }

        impl fmt::Debug for $T {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{:?} mod {:?}", self.to_natural().or_panic(), self.modulus().value())
            }
        }
    };
}

residue!(Residue<'_>, residue);
residue!(SharedResidue, shared_residue);

// A second type on the right of `==` would make `x == y.into()` ambiguous.
impl PartialEq for Residue<'_> {
    #[track_caller]
    fn eq(&self, other: &Self) -> bool {
        self.modulus.check_equal(other.modulus);
        self.value.equals(self.modulus, other.parts()).or_panic()
    }
}

impl PartialEq for SharedResidue {
    fn eq(&self, other: &Self) -> bool {
        self.modulus == other.modulus && self.value.equals(&self.modulus, other.parts()).or_panic()
    }
}
