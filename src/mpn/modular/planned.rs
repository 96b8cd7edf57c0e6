//! One power by a [`Plan`], modulo a number that is prepared for it alone.

use super::limb_base::LimbBase;
use super::plan::{Plan, Reduction};
use super::size::Size;
use super::{few_products, short};
use crate::mpn::linear::inspect::normalized;
use crate::runtime::memory::{SLACK, skip_to_cache_line, take};
use crate::{Backend, Error, Limb};

/// A start that is a lower power than this saves too few squares to repay its conversion.
const LEAST_START: u64 = 16;

/// How to take one power, for an exponent and a modulus of given sizes.
pub(super) struct PlannedPower {
    plan: Plan,
    bits: u64,
}

impl PlannedPower {
    /// For an exponent of `bits` bits.
    #[inline(always)]
    pub(super) fn new(backend: Backend, bits: u64, m: Size) -> Self {
        Self { plan: Plan::for_size(backend, m, bits), bits }
    }

    /// Scratch for [`Self::raise`].
    pub(super) fn scratch_len(&self) -> usize {
        let Self { plan, bits } = self;
        let numbers = plan.n.next_multiple_of(8) + 2 * plan.residue_len();
        SLACK + numbers + plan.storage_len() + plan.pow_scratch_len(*bits)
    }

    /// `x = x^e mod m`, for an `m` above both 1 and `x`, and an `e` above 0.
    pub(super) fn raise(
        &self,
        x: &mut [Limb],
        e: &[Limb],
        m: &[Limb],
        mut scratch: &mut [Limb],
    ) -> Result<(), Error> {
        if matches!(normalized(x), [] | [1]) {
            return Ok(());
        } else if m.len() <= 2 {
            short::store(x, short::powm(x, e, m)?);
            return Ok(());
        }
        let plan = &self.plan;
        skip_to_cache_line(&mut scratch);
        let plain = &mut take(&mut scratch, m.len().next_multiple_of(8))[..m.len()];
        let (top, bits) = few_products::plain_start(normalized(x), e, m);
        let has_start = top >= LEAST_START;
        let limb_base = LimbBase::new(plan, normalized(x), bits);
        if has_start || limb_base.is_some() {
            few_products::plain_power(plan.backend, plain, x, top)?;
        }
        let storage = take(&mut scratch, plan.storage_len());
        let modulus = plan.prepare(storage, m, scratch)?;
        if let Some(base) = limb_base {
            let residue = take(&mut scratch, plan.residue_len());
            modulus.convert(residue, plain, scratch)?;
            base.raise(&modulus, residue, (e, bits), scratch)?;
            modulus.get(x, residue, scratch)?;
            return Ok(());
        } else if let Reduction::Division(_) = plan.reduction {
            // Its residues are the plain numbers.
            modulus.pow_from(x, e, has_start.then_some((plain, bits)), scratch)?;
            return Ok(());
        }
        let [residue, first] = [(); 2].map(|()| take(&mut scratch, plan.residue_len()));
        modulus.convert(residue, x, scratch)?;
        if has_start {
            modulus.convert(first, plain, scratch)?;
        }
        modulus.pow_from(residue, e, has_start.then_some((first, bits)), scratch)?;
        modulus.get(x, residue, scratch)?;
        Ok(())
    }
}
