//! Whole numbers from zero up, which own their limbs.
//!
//! Each operator has a case for inline values, which is inlined into its caller. All other values go
//! through [`long`] to the [signed layer](crate::signed), for which a `Natural` is a [`store`].

mod add;
mod batch;
mod bits;
mod digits;
mod div;
mod functions;
mod limbs;
mod logic;
mod long;
mod mul;
mod number_theory;
mod prime_power;
pub(crate) mod printing;
mod product;
mod sec;
mod shift;
mod sign;
mod storage;
mod store;
mod text;

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use crate::error::OrPanic;
use crate::mpn::linear::inspect::cmp_n;
use crate::runtime::memory::copy;
use crate::runtime::memory::spill::Spill;
use crate::signed::Store;
use crate::{Error, Limb};
pub(crate) use long::Signs;
pub(crate) use product::Operation;
pub(crate) use sec::with_wiped_scratch;
use storage::Storage;
pub(crate) use store::New;
pub(crate) use text::zeroed;

/// A whole number from zero up, of any size. One below 2^128 needs no allocation.
///
/// Operators take values, references and primitive integers, and panic on failure, as do the methods
/// that have the names of `std`'s. Other methods return a [`Result`], and each operator has one whose
/// name starts with `try_`.
///
/// An operator that assigns, or that is given a value to consume, works in that value's storage.
///
/// A method fails with [`Error::NoMemory`] if memory runs out, and with [`Error::TooLarge`] past
/// the size limit, [`MAX_LIMBS`](crate::MAX_LIMBS). Either leaves the operands as they were.
///
/// In the costs, n is the number of limbs and M(n) the time of a product, as in
/// [`mpn`](crate::mpn).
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
    #[inline(always)]
    #[must_use]
    pub const fn is_zero(&self) -> bool {
        matches!(self.as_u128(), Some(0))
    }

    /// A copy. Takes O(n) time.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline(always)]
    pub fn try_clone(&self) -> Result<Self, Error> {
        #[cfg_attr(not(debug_assertions), inline)]
        fn long(limbs: &[Limb], sign: bool) -> Result<Natural, Error> {
            Ok(Natural(ok!(Storage::copy_of(limbs, sign))))
        }
        match self.0.heap() {
            Some(limbs) => Self::returned(
                #[inline(always)]
                || long(limbs, self.sign_bit()),
            ),
            None => Ok(Self(Storage::inline(self.0.low(), self.sign_bit()))),
        }
    }

    /// The order of two numbers with one sign, which are not both inline. It is kept short, so that a sort
    /// inlines it.
    #[inline(always)]
    pub(crate) fn long_cmp(&self, other: &Self, negative: bool) -> Ordering {
        #[inline(never)]
        fn below_the_top(a: &[Limb], b: &[Limb]) -> Ordering {
            cmp_n(a, b)
        }
        let (a, b) = (self.0.heap().unwrap_or(&[]), other.0.heap().unwrap_or(&[]));
        let (a, b) = if negative { (b, a) } else { (a, b) };
        match (a, b) {
            ([.., x], [.., y]) if a.len() == b.len() && x != y => x.cmp(y),
            _ if a.len() == b.len() => below_the_top(a, b),
            _ => a.len().cmp(&b.len()),
        }
    }

    /// Both values, if both are inline.
    #[inline(always)]
    pub(crate) fn inline_pair(&self, other: &Self) -> Option<(u128, u128)> {
        if self.0.is_inline() && other.0.is_inline() {
            Some((self.0.low(), other.0.low()))
        } else {
            None
        }
    }

    /// Both values, if neither has more than one limb.
    #[inline(always)]
    pub(crate) fn limb_pair(&self, other: &Self) -> Option<(Limb, Limb)> {
        let (a, b) = some!(self.inline_pair(other));
        if (a | b) >> Limb::BITS == 0 { Some((a as Limb, b as Limb)) } else { None }
    }

    /// Feeds a hasher so that no value's input is the start of another's.
    #[inline]
    pub(crate) fn hash_with_sign<H: Hasher>(&self, negative: bool, state: &mut H) {
        const LONG: usize = 127;
        let limbs = self.limbs();
        state.write_u8((limbs.len().min(LONG) as u8) << 1 | u8::from(negative));
        if let [limb] = *limbs {
            return state.write_u64(limb);
        }
        if limbs.len() >= LONG {
            state.write_usize(limbs.len());
        }
        Limb::hash_slice(limbs, state);
    }
}

impl Clone for Natural {
    #[inline(always)]
    fn clone(&self) -> Self {
        self.try_clone().or_panic()
    }

    #[inline]
    fn clone_from(&mut self, source: &Self) {
        let Some(limbs) = source.0.heap() else {
            return *self = Self(Storage::inline(source.0.low(), source.sign_bit()));
        };
        let fits = self.0.edit_within(|block, _| {
            copy(block.get_mut(..limbs.len())?, limbs);
            Some(limbs.len())
        });
        if !fits {
            self.spilled_mut(|own| own.set_limbs(limbs, false)).or_panic();
        }
        self.0.set_sign(source.sign_bit());
    }
}

impl Default for Natural {
    #[inline]
    fn default() -> Self {
        Self::ZERO
    }
}

impl PartialEq for Natural {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        let (Some(a), Some(b)) = (self.0.heap(), other.0.heap()) else {
            return matches!(self.inline_pair(other), Some((a, b)) if a == b);
        };
        a.len() == b.len() && a[0] == b[0] && a == b
    }
}

impl Eq for Natural {}

impl Ord for Natural {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        match self.inline_pair(other) {
            Some((a, b)) => a.cmp(&b),
            None => self.long_cmp(other, false),
        }
    }
}

impl PartialOrd for Natural {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Natural {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.hash_with_sign(false, state);
    }
}
