//! Where a result's limbs live, and operands that may live there too.

use super::View;
use crate::limb::split;
use crate::runtime::memory::copy;
use crate::{Error, Limb};

/// A signed number that can be written. Its *block* is the memory that it has for limbs.
///
/// Every method that takes a sign ignores it for zero. One that cannot get its limbs has changed nothing.
pub trait Store {
    /// A number for an intermediate result, which is never an operand of what writes it.
    type Temporary<'t>: Store;

    /// Called before work that is rare, or that takes a call. A store may refuse, so that the operation
    /// compiles to its usual case alone. Its caller then tries again, with a store that does not.
    #[inline(always)]
    fn slow_path() -> Result<(), Error> {
        Ok(())
    }

    /// The value.
    fn view(&self) -> View<'_>;

    /// The limbs that an [`Arg::own`] is read from, which start with those of the value. A store that is
    /// never an operand need have none.
    fn block(&self) -> &[Limb];

    /// The limbs that [`Self::edit`] has with no allocation.
    fn capacity(&self) -> usize;

    /// Grows the block to at least `capacity` limbs, and lets `work` change it. The block starts with the
    /// old value. `work` returns the limbs that it has set, which may end in zeros, and the sign.
    fn edit(
        &mut self,
        capacity: usize,
        work: impl FnOnce(&mut [Limb]) -> (usize, bool),
    ) -> Result<(), Error>;

    /// [`Self::edit`] for a result whose sign and exact length are known beforehand. The store can then
    /// take note of them first, so that the call ends with a jump to the kernel.
    #[inline(always)]
    fn fill(
        &mut self,
        capacity: usize,
        len_and_sign: (usize, bool),
        work: impl FnOnce(&mut [Limb]),
    ) -> Result<(), Error> {
        self.edit(
            capacity,
            #[inline(always)]
            |r| {
                work(r);
                len_and_sign
            },
        )
    }

    /// Sets the value to what `work` writes at the start of that many limbs, whose length it returns.
    /// Those limbs overlap none of the `inputs`, and the capacity may be a loose bound.
    fn compute<const N: usize>(
        &mut self,
        capacity_and_sign: (usize, bool),
        inputs: [Arg<'_>; N],
        work: impl FnOnce(&mut [Limb], [&[Limb]; N]) -> Result<usize, Error>,
    ) -> Result<(), Error>;

    /// Sets the value to `±limbs`, which may have high zeros.
    fn set_limbs(&mut self, limbs: &[Limb], negative: bool) -> Result<(), Error>;

    /// [`Self::set_limbs`] for up to four limbs that are in registers.
    fn set_array<const N: usize>(&mut self, limbs: [Limb; N], negative: bool) -> Result<(), Error>;

    /// Sets the value to `±magnitude`.
    #[inline(always)]
    fn set_wide(&mut self, magnitude: u128, negative: bool) -> Result<(), Error> {
        self.set_array::<2>(split(magnitude).into(), negative)
    }

    /// Sets the sign, and keeps the magnitude.
    fn set_sign(&mut self, negative: bool);

    /// The value, as an operand of a function that writes it.
    #[inline(always)]
    fn own(&self) -> Arg<'static> {
        Arg::own(self.view().len(), self.view().negative)
    }

    /// Runs `work` on `len` arbitrary limbs.
    fn with_scratch<T>(
        len: usize,
        work: impl FnOnce(&mut [Limb]) -> Result<T, Error>,
    ) -> Result<T, Error>;

    /// Runs `work` on `N` numbers that start as 0.
    fn with_temporaries<const N: usize, T>(
        work: impl for<'t> FnOnce(&mut [Self::Temporary<'t>; N]) -> T,
    ) -> T;
}

/// An operand that may be the result's own value. Whoever makes one settles that, so that no algorithm
/// has to compare addresses.
#[derive(Clone, Copy)]
pub struct Arg<'a> {
    /// The magnitude, or `None` if that is the start of the result's block.
    pub other: Option<&'a [Limb]>,
    /// The limbs of the magnitude.
    pub len: usize,
    /// Whether the number is below 0, which zero is not.
    pub negative: bool,
}

impl<'a> Arg<'a> {
    /// The first `len` limbs of the result's block, of which the top one is not 0.
    #[inline(always)]
    pub fn own(len: usize, negative: bool) -> Self {
        Self { other: None, len, negative }
    }

    /// The value, where `r` is the result.
    #[inline(always)]
    pub fn view<'b>(self, r: &'b impl Store) -> View<'b>
    where
        'a: 'b,
    {
        View { limbs: &self.other.unwrap_or(r.block())[..self.len], negative: self.negative }
    }

    /// The same magnitude with this sign.
    #[inline(always)]
    pub fn with_sign(self, negative: bool) -> Self {
        Self { negative: negative & (self.len > 0), ..self }
    }

    /// The same magnitude with the other sign.
    #[inline(always)]
    pub fn negated(self) -> Self {
        self.with_sign(!self.negative)
    }

    /// The limbs from `start` on, unless they are the result's own.
    #[inline(always)]
    pub(super) fn limbs_from(self, start: usize) -> Option<&'a [Limb]> {
        self.other.map(|limbs| &limbs[start..])
    }
}

impl<'a> From<View<'a>> for Arg<'a> {
    #[inline(always)]
    fn from(view: View<'a>) -> Self {
        Self { other: Some(view.limbs), len: view.len(), negative: view.negative }
    }
}

#[inline(always)]
pub(super) fn longer_first<'a>(a: Arg<'a>, b: Arg<'a>) -> (Arg<'a>, Arg<'a>) {
    if a.len < b.len { (b, a) } else { (a, b) }
}

/// `r = a`.
#[inline(always)]
pub fn set<S: Store>(r: &mut S, a: Arg) -> Result<(), Error> {
    match a.other {
        Some(limbs) if a.len > 2 && a.len >= r.view().len() => r.fill(
            a.len,
            (a.len, a.negative),
            #[inline(always)]
            |r| copy(&mut r[..a.len], limbs),
        ),
        Some(&[x]) => r.set_array([x], a.negative),
        Some(&[x, y]) => r.set_array([x, y], a.negative),
        Some(limbs) => S::slow_path().and_then(|()| r.set_limbs(limbs, a.negative)),
        None if a.len == r.view().len() => {
            r.set_sign(a.negative);
            Ok(())
        }
        None => r.edit(a.len, |_| (a.len, a.negative)),
    }
}

/// Puts `carry` above the first `len` limbs of `r`, and returns how many are now set. Where `r` has no
/// further limb, `carry` is 0.
#[inline(always)]
pub(super) fn push_carry(r: &mut [Limb], len: usize, carry: Limb) -> usize {
    let Some(top) = r.get_mut(len) else {
        debug_assert_eq!(carry, 0, "a carry was lost");
        return len;
    };
    *top = carry;
    len + 1
}
