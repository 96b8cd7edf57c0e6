//! One modular power: the special cases, and a modulus that is prepared for it alone.

use super::even;
use super::plan::{Plan, Reduction};
use super::short::{self, Short};
use super::size::{FEW_PRODUCTS, Size};
use super::table::ByTable;
use crate::backend::kernels::check_len;
use crate::limb::checked_len;
use crate::mpn::div::low_memory;
use crate::mpn::linear::inspect::{bit_len, cmp, normalized};
use crate::runtime::memory::{take, with_scratch};
use crate::{Backend, Error, Limb};

#[track_caller]
pub(crate) fn powm(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    e: &[Limb],
    m: &[Limb],
) -> Result<(), Error> {
    check_len("r", r.len(), m.len());
    let (a, e, m) = (normalized(a), normalized(e), normalized(m));
    let (r, above) = r.split_at_mut(checked_len(m.len())?);
    if m.is_empty() {
        return Err(Error::DivideByZero);
    } else if e.is_empty() || m == [1] {
        r.fill(0);
        r[0] = Limb::from(m != [1]);
    } else if a.len() <= m.len()
        && let Some(power) = in_registers(a, e, m)
    {
        short::store(r, power);
    } else {
        let power = Power::new(backend, bit_len(e), Size::of(m));
        if a.len() == m.len() && cmp(a, m).is_lt() {
            with_scratch(power.raise_scratch_len(), |scratch| {
                r.copy_from_slice(a);
                power.raise(r, e, m, scratch);
            })?;
        } else {
            let len = power.scratch_len(checked_len(a.len())?);
            with_scratch(len, |scratch| power.run(r, a, e, m, scratch))?;
        }
    }
    above.iter_mut().for_each(|limb| *limb = 0);
    Ok(())
}

/// The power, if `m` is short, unless it is even and the exponent repays splitting it. `a` has no
/// more limbs than `m`.
#[inline(always)]
fn in_registers(a: &[Limb], e: &[Limb], m: &[Limb]) -> Option<u128> {
    // With an exponent of more bits than this, an even modulus is faster when it is split.
    let longest_even = if m.len() == 1 { 128 } else { 40 };
    if m.len() > 2 || m[0] & 1 == 0 && bit_len(e) > longest_even {
        return None;
    }
    short_power(a, e, m)
}

#[inline(never)]
fn short_power(a: &[Limb], e: &[Limb], m: &[Limb]) -> Option<u128> {
    Some(Short::new(m)?.powm(a, e))
}

/// How to take one power, for an exponent and a modulus of given sizes.
pub(super) struct Power {
    backend: Backend,
    bits: u64,
    m: Size,
    /// There is none where m is better split into its odd part and a power of two.
    plan: Option<Plan>,
}

impl Power {
    /// For an exponent of `bits` bits.
    #[inline(always)]
    pub(super) fn new(backend: Backend, bits: u64, m: Size) -> Self {
        let odd = Size { twos: 0, ..m };
        let is_whole = m.twos == 0
            || bits <= FEW_PRODUCTS
            || m.twos <= m.bits / 2 && ByTable::new(backend, odd, bits).is_some();
        Self { backend, bits, m, plan: is_whole.then(|| Plan::for_size(backend, m, bits)) }
    }

    /// Scratch for [`Self::run`] with a base of `an` limbs.
    pub(super) fn scratch_len(&self, an: usize) -> usize {
        self.raise_scratch_len().max(low_memory::rem_scratch_len(self.backend, an, self.m.len()))
    }

    /// `r = a^e mod m`, for `e` above 0 and `m` above 1, neither with high zero limbs.
    pub(super) fn run(
        &self,
        r: &mut [Limb],
        a: &[Limb],
        e: &[Limb],
        m: &[Limb],
        scratch: &mut [Limb],
    ) {
        low_memory::rem(self.backend, r, a, m, scratch);
        self.raise(r, e, m, scratch);
    }

    /// Scratch for [`Self::raise`], with room to start on a cache line.
    pub(super) fn raise_scratch_len(&self) -> usize {
        match &self.plan {
            Some(plan) => {
                7 + plan.storage_len() + plan.residue_len() + plan.pow_scratch_len(self.bits)
            }
            None => even::scratch_len(self.backend, self.bits, self.m),
        }
    }

    /// `x = x^e mod m`, for an `m` above both 1 and `x`, and an `e` above 0.
    pub(super) fn raise(&self, x: &mut [Limb], e: &[Limb], m: &[Limb], mut scratch: &mut [Limb]) {
        if let Some(power) = in_registers(x, e, m) {
            return short::store(x, power);
        }
        let Some(plan) = &self.plan else { return even::raise(self.backend, x, e, m, scratch) };
        skip_to_cache_line(&mut scratch);
        let storage = take(&mut scratch, plan.storage_len());
        let modulus = plan.prepare(storage, m, scratch);
        if let Reduction::Division(_) = plan.reduction {
            // Its residues are the plain numbers.
            return modulus.pow(x, e, scratch);
        }
        let residue = take(&mut scratch, plan.residue_len());
        modulus.convert(residue, x, scratch);
        modulus.pow(residue, e, scratch);
        modulus.get(x, residue, scratch);
    }
}

/// Drops up to 7 limbs from the start of `scratch`, so that it starts on a cache line.
pub(crate) fn skip_to_cache_line(scratch: &mut &mut [Limb]) {
    let skipped = scratch.as_ptr().addr().wrapping_neg() / size_of::<Limb>() % 8;
    take(scratch, skipped);
}
