//! The limbs of a residue, apart from the way in which it holds its modulus.

use super::Modulus;
use crate::error::OrPanic;
use crate::limb::{join, split};
use crate::mpn::modular::Short;
use crate::runtime::memory::Buffer;
use crate::{Error, Limb, Natural, mpn};

/// A residue in the form of some modulus, which each method must be given.
pub(super) struct Value {
    /// The limbs, for a modulus of one or two. Their form is the same on every backend.
    inline: [Limb; 2],
    /// The limbs, for any longer modulus.
    heap: Option<Buffer>,
}

/// A value with its own modulus, which may have been prepared apart from that of the other operand.
pub(super) type Operand<'a> = (&'a Value, &'a Modulus);

impl Value {
    /// The value that `write` leaves in limbs that start with arbitrary values.
    #[inline]
    fn written(
        modulus: &Modulus,
        write: impl FnOnce(&mpn::Modulus, &mut [Limb]) -> Result<(), Error>,
    ) -> Result<Self, Error> {
        let prepared = modulus.prepared();
        let heap = prepared.short().is_none().then(|| Buffer::new(prepared.residue_len()));
        let mut value = Self { inline: [0; 2], heap: heap.transpose()? };
        write(prepared, value.limbs_mut(modulus))?;
        Ok(value)
    }

    #[inline]
    pub(super) fn of(modulus: &Modulus, a: &Natural) -> Result<Self, Error> {
        Self::written(modulus, |prepared, x| prepared.set(x, a.limbs()))
    }

    pub(super) fn to_natural(&self, modulus: &Modulus) -> Result<Natural, Error> {
        let prepared = modulus.prepared();
        Natural::filled(prepared.limbs().len(), |r| prepared.get(r, self.limbs(modulus)))
    }

    #[inline(always)]
    pub(super) fn try_clone(&self, modulus: &Modulus) -> Result<Self, Error> {
        let Some(heap) = &self.heap else { return Ok(Self { heap: None, ..*self }) };
        Ok(Self { inline: self.inline, heap: Some(modulus.prepared().copied(heap)?) })
    }

    /// Overwrites it with `source`, which has the same form.
    pub(super) fn copy_from(&mut self, modulus: &Modulus, source: &Self) {
        modulus.prepared().copy(self.limbs_mut(modulus), source.limbs(modulus));
    }

    pub(super) fn pow(&self, modulus: &Modulus, exponent: &Natural) -> Result<Self, Error> {
        Self::written(modulus, |prepared, r| prepared.pow(r, self.limbs(modulus), exponent.limbs()))
    }

    pub(super) fn invert(&self, modulus: &Modulus) -> Result<Self, Error> {
        Self::written(modulus, |prepared, r| prepared.invert(r, self.limbs(modulus)))
    }

    #[inline]
    pub(super) fn is_zero(&self, modulus: &Modulus) -> Result<bool, Error> {
        self.heap.as_ref().map_or(Ok(self.inline == [0; 2]), |x| modulus.prepared().is_zero(x))
    }

    /// Whether it stands for the same number as a value of an equal modulus.
    pub(super) fn equals(
        &self,
        modulus: &Modulus,
        (other, theirs): Operand,
    ) -> Result<bool, Error> {
        let (Some(x), Some(y)) = (&self.heap, &other.heap) else {
            return Ok(self.inline == other.inline);
        };
        in_form_of(modulus, y, theirs, |y| modulus.prepared().equal(x, y))?
    }

    /// Changes it by `short` if it is inline, and otherwise by `long`.
    #[inline(always)]
    pub(super) fn change(
        &mut self,
        modulus: &Modulus,
        short: impl FnOnce(&Short, u128) -> u128,
        long: impl FnOnce(&mpn::Modulus, &mut [Limb]),
    ) {
        if let Some(heap) = &mut self.heap {
            long(modulus.prepared(), heap);
        } else if let Some(modulus) = modulus.prepared().short() {
            self.inline = split(short(modulus, join(self.inline[0], self.inline[1]))).into();
        }
    }

    /// The same, with a second operand. It panics if that has another form and memory runs out.
    #[inline(always)]
    #[track_caller]
    pub(super) fn combine(
        &mut self,
        modulus: &Modulus,
        (other, theirs): Operand,
        short: impl FnOnce(&Short, u128, u128) -> u128,
        long: impl FnOnce(&mpn::Modulus, &mut [Limb], &[Limb]),
    ) {
        if let Some(x) = &mut self.heap {
            combine_long(modulus, x, other.heap.as_deref().unwrap_or_default(), theirs, long);
        } else {
            modulus.check_equal(theirs);
            let y = join(other.inline[0], other.inline[1]);
            self.change(modulus, |modulus, x| short(modulus, x, y), |_, _| {});
        }
    }

    #[track_caller]
    pub(super) fn divide(
        &mut self,
        modulus: &Modulus,
        (divisor, theirs): Operand,
    ) -> Result<(), Error> {
        modulus.check_equal(theirs);
        let mut inverse = divisor.invert(theirs)?;
        if let (Some(y), false) = (&mut inverse.heap, modulus.has_form_of(theirs)) {
            *y = modulus.prepared().converted(y, theirs.prepared())?;
        }
        if let Some(y) = &mut inverse.heap {
            modulus.prepared().try_times(y, self.heap.as_deref())?;
            *self = inverse;
        } else {
            self.combine(modulus, (&inverse, modulus), Short::product, |_, _, _| {});
        }
        Ok(())
    }

    #[inline]
    pub(super) fn square(&self, modulus: &Modulus) -> Result<Self, Error> {
        let mut square = self.try_clone(modulus)?;
        match &mut square.heap {
            Some(x) => modulus.prepared().try_times(x, None)?,
            None => square.change(modulus, |short, x| short.product(x, x), |_, _| {}),
        }
        Ok(square)
    }

    #[inline(always)]
    fn limbs(&self, modulus: &Modulus) -> &[Limb] {
        self.heap.as_deref().unwrap_or_else(|| &self.inline[..modulus.prepared().residue_len()])
    }

    #[inline(always)]
    fn limbs_mut(&mut self, modulus: &Modulus) -> &mut [Limb] {
        let len = modulus.prepared().residue_len();
        self.heap.as_deref_mut().unwrap_or_else(|| &mut self.inline[..len])
    }
}

/// This is out of line, so that the operators stay short enough to be inlined.
#[inline(never)]
#[track_caller]
fn combine_long(
    modulus: &Modulus,
    x: &mut [Limb],
    y: &[Limb],
    theirs: &Modulus,
    long: impl FnOnce(&mpn::Modulus, &mut [Limb], &[Limb]),
) {
    modulus.check_equal(theirs);
    in_form_of(modulus, y, theirs, |y| long(modulus.prepared(), x, y)).or_panic();
}

/// Calls `work` with the residue `y` of `theirs`, in the form of the equal `modulus`.
#[inline(always)]
fn in_form_of<T>(
    modulus: &Modulus,
    y: &[Limb],
    theirs: &Modulus,
    work: impl FnOnce(&[Limb]) -> T,
) -> Result<T, Error> {
    if modulus.has_form_of(theirs) {
        return Ok(work(y));
    }
    Ok(work(&modulus.prepared().converted(y, theirs.prepared())?))
}
