//! Owned numbers as the stores of the [signed layer](crate::signed).
//!
//! A `Natural` has a sign bit, which is how an `Integer` keeps its sign. So these stores serve both.

use super::{Natural, Storage};
use crate::limb::{checked_len, join};
use crate::mpn::linear::inspect::normalized;
use crate::runtime::memory::{Stack, copy, with_scratch};
use crate::signed::{Arg, Store, View};
use crate::{Error, Limb, MAX_LIMBS};

/// Up to this many limbs, scratch stands in the operation's own frame.
const SHORT_SCRATCH: usize = 64;

impl Natural {
    /// The magnitude with this sign.
    #[inline(always)]
    pub(crate) fn signed(&self, negative: bool) -> View<'_> {
        View { limbs: self.limbs(), negative: false }.with_sign(negative)
    }

    /// The magnitude, as an operand of the signed layer.
    #[inline(always)]
    pub(crate) fn arg(&self) -> Arg<'_> {
        self.signed(false).into()
    }

    /// The new number that `work` writes, with its sign bit.
    #[inline(always)]
    pub(crate) fn made<T>(work: impl FnOnce(&mut New) -> Result<T, Error>) -> Result<Self, Error> {
        let mut number = New::ZERO;
        work(&mut number).map(|_| number.0)
    }

    /// The same for several numbers, and what `work` returns.
    #[inline(always)]
    pub(crate) fn all_made<const N: usize, T>(
        work: impl FnOnce(&mut [New; N]) -> Result<T, Error>,
    ) -> Result<([Self; N], T), Error> {
        let mut numbers = [New::ZERO; N];
        let result = work(&mut numbers)?;
        Ok((numbers.map(|number| number.0), result))
    }
}

/// In place, a number keeps its block, and grows it by a factor.
impl Store for Natural {
    type Temporary<'t> = New;

    inlined! {
        view(&self) -> View<'_> = View { limbs: self.limbs(), negative: self.sign_bit() };
        block(&self) -> &[Limb] = self.limbs();
        capacity(&self) -> usize = self.0.capacity();
        set_sign(&mut self, negative: bool) -> () = self.set_sign_bit(negative);
    }

    #[inline(always)]
    fn edit(
        &mut self,
        capacity: usize,
        work: impl FnOnce(&mut [Limb]) -> (usize, bool),
    ) -> Result<(), Error> {
        self.0.edit(capacity, work)
    }

    #[inline(always)]
    fn compute<const N: usize>(
        &mut self,
        (capacity, negative): (usize, bool),
        inputs: [Arg<'_>; N],
        work: impl FnOnce(&mut [Limb], [&[Limb]; N]) -> Result<usize, Error>,
    ) -> Result<(), Error> {
        let work = |own: &Self, r: &mut [Limb]| work(r, inputs.map(|input| input.view(own).limbs));
        if capacity <= self.capacity() {
            return Self::with_scratch(capacity, |r| {
                let len = work(self, r)?;
                self.set_limbs(&r[..len], negative)
            });
        }
        let ample = (self.capacity() + self.capacity() / 2).min(MAX_LIMBS).max(capacity);
        *self = Self::written(ample, |r| work(self, &mut r[..capacity]))?;
        self.set_sign(negative);
        Ok(())
    }

    #[inline]
    fn set_limbs(&mut self, limbs: &[Limb], negative: bool) -> Result<(), Error> {
        let limbs = normalized(limbs);
        if limbs.len() <= 2 {
            return self.set_wide(View { limbs, negative }.wide(), negative);
        }
        self.fill(limbs.len(), (limbs.len(), negative), |r| copy(&mut r[..limbs.len()], limbs))
    }

    #[inline(always)]
    fn set_array<const N: usize>(&mut self, limbs: [Limb; N], negative: bool) -> Result<(), Error> {
        let Some(x) = inline_value(limbs) else {
            return self.edit(N, |r| {
                r[..N].copy_from_slice(&limbs);
                (N, negative)
            });
        };
        *self = Self::inline(negative, x);
        Ok(())
    }

    #[inline(always)]
    fn with_scratch<T>(
        len: usize,
        work: impl FnOnce(&mut [Limb]) -> Result<T, Error>,
    ) -> Result<T, Error> {
        if len <= SHORT_SCRATCH {
            work(Stack::<SHORT_SCRATCH>::new().limbs(len))
        } else {
            with_scratch(len, work)?
        }
    }

    #[inline(always)]
    fn with_temporaries<const N: usize, T>(work: impl FnOnce(&mut [New; N]) -> T) -> T {
        New::with_temporaries(work)
    }
}

/// The value of a few limbs, if it fits inline.
#[inline(always)]
fn inline_value<const N: usize>(limbs: [Limb; N]) -> Option<u128> {
    let second = limbs.get(1).copied().unwrap_or(0);
    limbs.iter().skip(2).all(|&limb| limb == 0).then_some(join(limbs[0], second))
}

/// A number that is never an operand of what writes it, and so takes a block of just the size that it needs.
pub struct New(pub(crate) Natural);

impl New {
    pub(crate) const ZERO: Self = Self(Natural::ZERO);
}

impl Store for New {
    type Temporary<'t> = Self;

    inlined! {
        view(&self) -> View<'_> = self.0.view();
        block(&self) -> &[Limb] = &[];
        capacity(&self) -> usize = 0;
        set_sign(&mut self, negative: bool) -> () = self.0.set_sign(negative);
    }

    #[inline(always)]
    fn edit(
        &mut self,
        capacity: usize,
        work: impl FnOnce(&mut [Limb]) -> (usize, bool),
    ) -> Result<(), Error> {
        let storage = Storage::on_heap(
            checked_len(capacity)?,
            #[inline(always)]
            |r| Ok(work(r)),
        );
        self.0 = Natural(storage?);
        Ok(())
    }

    #[inline(always)]
    fn compute<const N: usize>(
        &mut self,
        (capacity, negative): (usize, bool),
        inputs: [Arg<'_>; N],
        work: impl FnOnce(&mut [Limb], [&[Limb]; N]) -> Result<usize, Error>,
    ) -> Result<(), Error> {
        let inputs = inputs.map(|input| input.other.unwrap_or_default());
        self.0 = Natural::written(
            capacity,
            #[inline(always)]
            |r| work(r, inputs),
        )?;
        self.set_sign(negative);
        Ok(())
    }

    #[inline(always)]
    fn set_limbs(&mut self, limbs: &[Limb], negative: bool) -> Result<(), Error> {
        self.0 = Natural::from_limbs(limbs)?;
        self.set_sign(negative);
        Ok(())
    }

    #[inline(always)]
    fn set_array<const N: usize>(&mut self, limbs: [Limb; N], negative: bool) -> Result<(), Error> {
        let Some(x) = inline_value(limbs) else {
            return self.edit(
                N,
                #[inline(always)]
                |r| {
                    r.copy_from_slice(&limbs);
                    (N, negative)
                },
            );
        };
        self.0 = Natural::inline(negative, x);
        Ok(())
    }

    #[inline(always)]
    fn with_scratch<T>(
        len: usize,
        work: impl FnOnce(&mut [Limb]) -> Result<T, Error>,
    ) -> Result<T, Error> {
        Natural::with_scratch(len, work)
    }

    #[inline(always)]
    fn with_temporaries<const N: usize, T>(work: impl FnOnce(&mut [Self; N]) -> T) -> T {
        work(&mut [Self::ZERO; N])
    }
}
