//! One modular power: the special cases, and a modulus that is prepared for it alone.

use super::even;
use super::plan::{FEW_PRODUCTS, Plan, Reduction, Size};
use super::short::Short;
use crate::backend::kernels::check_len;
use crate::limb::checked_len;
use crate::mpn::div::low_memory;
use crate::mpn::linear::inspect::{bit_len, normalized};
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
        && let Some(short) = short(e, m)
    {
        r.iter_mut().enumerate().for_each(|(i, limb)| *limb = a.get(i).copied().unwrap_or(0));
        short.powm(r, e);
    } else {
        let len = scratch_len(backend, checked_len(a.len())?, bit_len(e), Size::of(m));
        with_scratch(len, |scratch| power(backend, r, a, e, m, scratch))?;
    }
    above.iter_mut().for_each(|limb| *limb = 0);
    Ok(())
}

/// The modulus in registers, unless its factors of 2 would shorten a long exponent's work.
#[inline]
fn short(e: &[Limb], m: &[Limb]) -> Option<Short> {
    (m[0] & 1 == 1 || bit_len(e) <= 16).then(|| Short::new(m)).flatten()
}

/// Scratch for [`power`] with a base of `an` limbs and an exponent of `bits`.
pub(super) fn scratch_len(backend: Backend, an: usize, bits: u64, m: Size) -> usize {
    raise_scratch_len(backend, bits, m).max(low_memory::rem_scratch_len(backend, an, m.len()))
}

/// `r = a^e mod m`, for `e` above 0 and `m` above 1, neither with high zero limbs.
pub(super) fn power(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    e: &[Limb],
    m: &[Limb],
    scratch: &mut [Limb],
) {
    low_memory::rem(backend, r, a, m, scratch);
    raise(backend, r, e, m, scratch);
}

/// The plan for an exponent of `bits`, or `None` where m is better split into its odd part and a
/// power of two.
fn plan(backend: Backend, bits: u64, m: Size) -> Option<Plan> {
    let plan = Plan::for_size(backend, m, bits);
    let has_table = matches!(plan.reduction, Reduction::Table(_)) && m.twos <= m.bits / 2;
    (m.twos == 0 || bits <= FEW_PRODUCTS || has_table).then_some(plan)
}

/// Scratch for [`raise`] with an exponent of `bits`, with room to start on a cache line.
pub(super) fn raise_scratch_len(backend: Backend, bits: u64, m: Size) -> usize {
    match plan(backend, bits, m) {
        Some(plan) => 7 + plan.storage_len() + plan.residue_len() + plan.pow_scratch_len(bits),
        None => even::scratch_len(backend, bits, m),
    }
}

/// `x = x^e mod m`, for an `m` above both 1 and `x`, and an `e` above 0.
pub(super) fn raise(
    backend: Backend,
    x: &mut [Limb],
    e: &[Limb],
    m: &[Limb],
    mut scratch: &mut [Limb],
) {
    if let Some(short) = short(e, m) {
        return short.powm(x, e);
    }
    let Some(plan) = plan(backend, bit_len(e), Size::of(m)) else {
        return even::raise(backend, x, e, m, scratch);
    };
    skip_to_cache_line(&mut scratch);
    let storage = take(&mut scratch, plan.storage_len());
    let residue = take(&mut scratch, plan.residue_len());
    let modulus = plan.prepare(storage, m, scratch);
    modulus.convert(residue, x, scratch);
    modulus.pow(residue, e, scratch);
    modulus.get(x, residue, scratch);
}

/// Drops up to 7 limbs from the start of `scratch`, so that it starts on a cache line.
pub(crate) fn skip_to_cache_line(scratch: &mut &mut [Limb]) {
    let skipped = scratch.as_ptr().addr().wrapping_neg() / size_of::<Limb>() % 8;
    take(scratch, skipped);
}
