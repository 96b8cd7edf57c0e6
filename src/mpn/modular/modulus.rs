//! The operations on residues, each of which goes to the plan's reduction.

use core::convert::identity;

use super::montgomery::{Montgomery, inverse};
use super::plan::{Plan, Reduction};
use super::window;
use crate::backend::kernels::sub_n_reversed;
use crate::backend::redc::mul_redc;
use crate::backend::table::SHORT;
use crate::mpn::div::{low_memory, remainder};
use crate::mpn::linear::inspect::{bit_len, cmp, normalized};
use crate::mpn::sec;
use crate::runtime::control::Pace;
use crate::{Error, Limb};

/// A modulus that is ready for use, whose plan, limbs and storage are borrowed from the caller.
///
/// A residue is a slice of [`Plan::residue_len`] limbs. Limbs that are all 0 stand for 0, but one
/// value may have several residues, so only [`Self::equal`] can compare them.
#[derive(Clone, Copy)]
pub(crate) struct ModulusRef<'a> {
    pub(super) plan: &'a Plan,
    pub(super) m: &'a [Limb],
    pub(super) storage: &'a [Limb],
}

impl ModulusRef<'_> {
    /// Sets `x` to the residue of `a`, with [`Plan::set_scratch_len`] limbs of scratch.
    pub(crate) fn set(
        &self,
        x: &mut [Limb],
        a: &[Limb],
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let (Self { plan, m, .. }, end) = (self, scratch.len());
        if plan.is_secret {
            let (scratch, copy) = scratch.split_at_mut(end - a.len().max(m.len()));
            return self.convert(x, sec::div::reduced(plan.backend, a, m, copy), scratch);
        }
        if let (Reduction::Short(short), true) = (&plan.reduction, a.len() <= m.len()) {
            short.set(x, a);
            return Ok(());
        }
        let (scratch, reduced) = scratch.split_at_mut(end - m.len());
        if a.len() == m.len() && cmp(a, m).is_lt() {
            reduced.copy_from_slice(a);
        } else if a.len() <= m.len() {
            remainder::rem(plan.backend, reduced, a, m, scratch)?;
        } else {
            low_memory::rem(plan.backend, reduced, a, m, scratch)?;
        }
        self.convert(x, reduced, scratch)
    }

    /// Sets `x` to the residue of `a`, which is below m and has as many limbs.
    pub(crate) fn convert(
        &self,
        x: &mut [Limb],
        a: &[Limb],
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        match &self.plan.reduction {
            Reduction::Short(short) => short.set(x, a),
            Reduction::Division(_) => x.copy_from_slice(a),
            Reduction::Montgomery(montgomery) => montgomery.convert(self, x, a, scratch)?,
            Reduction::Table(table) => table.convert(x, a),
        }
        Ok(())
    }

    /// Sets `r`, which is as long as m, to the number below m that `x` stands for.
    pub(crate) fn get(
        &self,
        r: &mut [Limb],
        x: &[Limb],
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        match &self.plan.reduction {
            Reduction::Short(short) => short.get(r, x),
            Reduction::Division(_) => r.copy_from_slice(x),
            Reduction::Montgomery(montgomery) => montgomery.get(self, r, x, scratch)?,
            Reduction::Table(table) => table.get(self, r, x, scratch)?,
        }
        Ok(())
    }

    /// `x = x * y`.
    #[inline(always)]
    pub(crate) fn mul(
        &self,
        x: &mut [Limb],
        y: &[Limb],
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        self.one_product(x, Some(y), scratch)
    }

    /// `x = x * x`.
    #[inline(always)]
    pub(crate) fn sqr(&self, x: &mut [Limb], scratch: &mut [Limb]) -> Result<(), Error> {
        self.one_product(x, None, scratch)
    }

    #[inline(always)]
    fn one_product(
        &self,
        x: &mut [Limb],
        factor: Option<&[Limb]>,
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        match &self.plan.reduction {
            Reduction::Table(table) => table.one_product(self, x, factor, scratch),
            _ => self.times(x, factor, scratch)?,
        }
        Ok(())
    }

    /// Runs `work`, which may call [`Self::times`].
    #[inline(always)]
    pub(super) fn enter(&self, mut work: impl FnMut() -> Result<(), Error>) -> Result<(), Error> {
        match &self.plan.reduction {
            Reduction::Table(table) => {
                let mut done = Ok(());
                table.enter(&mut || done = work());
                done?;
            }
            _ => work()?,
        }
        Ok(())
    }

    /// Multiplies `x` by `factor`, or by itself. The call must be within [`Self::enter`].
    #[inline(always)]
    pub(super) fn times(
        &self,
        x: &mut [Limb],
        factor: Option<&[Limb]>,
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        match &self.plan.reduction {
            Reduction::Short(short) => short.times(x, factor),
            Reduction::Division(division) => division.times(self, x, factor, scratch)?,
            Reduction::Montgomery(montgomery) => montgomery.times(self, x, factor, scratch)?,
            Reduction::Table(table) => table.times(self, x, factor, scratch),
        }
        Ok(())
    }

    /// Counts one product in a loop of many. A secret modulus counts none, and so is never stopped.
    #[inline(always)]
    pub(crate) fn count(&self, pace: &mut Pace) -> Result<(), Error> {
        if self.plan.is_secret { Ok(()) } else { pace.step(window::product_work(self.m.len())) }
    }

    /// `x = x + y`.
    pub(crate) fn add(&self, x: &mut [Limb], y: &[Limb], scratch: &mut [Limb]) {
        let backend = self.plan.backend;
        match &self.plan.reduction {
            Reduction::Short(short) => short.add(x, y),
            Reduction::Table(table) => table.add_or_sub(self, x, y, false, scratch),
            _ => {
                if backend.add_n_assign(x, y) != 0 || cmp(x, self.m).is_ge() {
                    let _cancels_the_carry = backend.sub_n_assign(x, self.m);
                }
            }
        }
    }

    /// `x = x + x`.
    pub(crate) fn double(&self, x: &mut [Limb], scratch: &mut [Limb]) {
        let mut inline = [0; SHORT];
        let (copy, scratch) = match inline.get_mut(..x.len()) {
            Some(copy) => (copy, scratch),
            None => scratch.split_at_mut(x.len()),
        };
        copy.copy_from_slice(x);
        self.add(x, copy, scratch);
    }

    /// `x = x - y`.
    pub(crate) fn sub(&self, x: &mut [Limb], y: &[Limb], scratch: &mut [Limb]) {
        let backend = self.plan.backend;
        match &self.plan.reduction {
            Reduction::Short(short) => short.sub(x, y),
            Reduction::Table(table) => table.add_or_sub(self, x, y, true, scratch),
            _ => {
                if backend.sub_n_assign(x, y) != 0 {
                    let _cancels_the_borrow = backend.add_n_assign(x, self.m);
                }
            }
        }
    }

    /// `x = -x`.
    pub(crate) fn neg(&self, x: &mut [Limb], scratch: &mut [Limb]) {
        if let Reduction::Table(table) = &self.plan.reduction {
            table.neg(self, x, scratch);
        } else if !normalized(x).is_empty() {
            let _no_borrow = sub_n_reversed(self.plan.backend, x, self.m);
        }
    }

    /// Whether `x` stands for 0.
    pub(crate) fn is_zero(&self, x: &[Limb], scratch: &mut [Limb]) -> Result<bool, Error> {
        let Reduction::Table(table) = &self.plan.reduction else {
            return Ok(normalized(x).is_empty());
        };
        let (scratch, plain) = scratch.split_at_mut(scratch.len() - self.m.len());
        table.get(self, plain, x, scratch)?;
        Ok(normalized(plain).is_empty())
    }

    /// Whether `x` and `y` stand for the same value.
    pub(crate) fn equal(
        &self,
        x: &[Limb],
        y: &[Limb],
        scratch: &mut [Limb],
    ) -> Result<bool, Error> {
        let Reduction::Table(table) = &self.plan.reduction else { return Ok(x == y) };
        let (difference, scratch) = scratch.split_at_mut(x.len());
        difference.copy_from_slice(x);
        table.add_or_sub(self, difference, y, true, scratch);
        self.is_zero(difference, scratch)
    }

    /// `x = x^e`, with [`Plan::pow_scratch_len`] limbs of scratch.
    pub(crate) fn pow(
        &self,
        x: &mut [Limb],
        e: &[Limb],
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        self.pow_from(x, e, None, scratch)
    }

    /// [`Self::pow`], where `start` may save the first squares, as in [`window::raise`].
    pub(super) fn pow_from(
        &self,
        x: &mut [Limb],
        e: &[Limb],
        start: Option<(&[Limb], u64)>,
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let bits = bit_len(e);
        if let Reduction::Short(short) = &self.plan.reduction {
            short.pow(x, e)
        } else if bits == 0 {
            self.set(x, &[1], scratch)
        } else {
            let (powers, scratch) = scratch.split_at_mut(window::table_len(bits, x.len()));
            if let Reduction::Montgomery(Montgomery::OnStack) = self.plan.reduction {
                // These products are so short that a choice of reduction before each would show.
                let (backend, m, inverse) = (self.plan.backend, self.m, inverse(self));
                let times = identity(
                    #[inline(always)]
                    |x: &mut [Limb], factor: Option<&[Limb]>| {
                        mul_redc(backend, x, factor, m, inverse);
                        Ok(())
                    },
                );
                return window::raise(x, e, start, powers, times);
            }
            self.enter(|| {
                window::raise(x, e, start, powers, |x, factor| self.times(x, factor, scratch))
            })
        }
    }

    /// Sets `x` to residue `index` of those in `residues`, and reads them all.
    pub(super) fn select(&self, x: &mut [Limb], residues: &[Limb], index: usize) {
        match &self.plan.reduction {
            Reduction::Table(table) => table.select(x, residues, index),
            _ => sec::linear::select(x, residues, index),
        }
    }
}
