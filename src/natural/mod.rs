//! Whole numbers from zero up, which own their limbs. The arithmetic is all in [`mpn`].

mod arithmetic;
mod bits;
mod functions;
mod storage;
mod text;

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use crate::error::OrPanic;
use crate::{Error, Limb, mpn};
use storage::Storage;

/// A whole number from zero up, of any size. One below 2^128 needs no allocation.
///
/// Operators take values, references and primitive integers, and panic on failure. Methods return
/// a [`Result`] instead, and each operator has one whose name starts with `try_`.
///
/// **Any allocation** can fail, with [`Error::TooLarge`] past [`MAX_LIMBS`](crate::MAX_LIMBS) or
/// with [`Error::NoMemory`]. Neither aborts, and the operands stay as they were.
///
/// In the costs, n is the number of limbs and M(n) the time of a product, as in [`mpn`].
///
/// ```
/// use limbkit::{Error, Natural};
///
/// let x = Natural::from(51u32).pow(2020)?;
/// assert_eq!(x.to_string().len(), 3450);
/// assert_eq!((&x + 1) % 17, 1);
/// assert_eq!(Natural::ONE.try_sub(&x), Err(Error::Negative));
/// # Ok::<(), Error>(())
/// ```
pub struct Natural(Storage);

impl Natural {
    /// The number 0.
    pub const ZERO: Self = Self::from_u128(0);

    /// The number 1.
    pub const ONE: Self = Self::from_u128(1);

    /// Whether this is 0.
    #[inline]
    #[must_use]
    pub fn is_zero(&self) -> bool {
        self.limbs().is_empty()
    }

    /// A copy. Takes O(n) time.
    ///
    /// # Errors
    /// Those of any allocation.
    #[inline]
    pub fn try_clone(&self) -> Result<Self, Error> {
        Self::from_limbs(self.limbs())
    }
}

impl Clone for Natural {
    #[inline]
    fn clone(&self) -> Self {
        self.try_clone().or_panic()
    }
}

impl Default for Natural {
    fn default() -> Self {
        Self::ZERO
    }
}

impl PartialEq for Natural {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.limbs() == other.limbs()
    }
}

impl Eq for Natural {}

impl Ord for Natural {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        mpn::cmp(self.limbs(), other.limbs())
    }
}

impl PartialOrd for Natural {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Natural {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.limbs().hash(state);
    }
}

/// The limbs of both numbers, those of the longer first.
#[inline]
fn longer_first<'a>(a: &'a Natural, b: &'a Natural) -> (&'a [Limb], &'a [Limb]) {
    let (a, b) = (a.limbs(), b.limbs());
    if a.len() < b.len() { (b, a) } else { (a, b) }
}
