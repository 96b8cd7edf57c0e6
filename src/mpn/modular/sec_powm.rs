//! Powers modulo an odd m in constant time, by a fixed window.
//!
//! The exponent is read from the top, w bits at a time. Each window costs w squares and a product
//! with one of the powers 0 to 2^w − 1, which is chosen by reading them all.

use super::plan::Reduction;
use super::sec_short::product;
use super::{Modulus, Plan, montgomery, skip_to_cache_line};
use crate::backend::kernels::{check_len, check_min_len};
use crate::limb::{BITS, checked_len, shifted_right};
use crate::mpn::linear::inspect::normalized;
use crate::mpn::sec::div::{check_top_limb, reduced};
use crate::mpn::sec::linear::select_short;
use crate::mpn::sec::{check_modulus, wipe};
use crate::runtime::memory::{take, with_scratch};
use crate::{Backend, Error, Limb};

/// The width at which the table, the products and the selections cost the least, for an exponent of
/// `bits` bits and a modulus of `n` limbs.
fn best_width(bits: u64, n: usize) -> u32 {
    // A product takes about as long as a selection takes to read this many entries.
    let product = (6 * n as u64).clamp(8, 128);
    let cost =
        |&width: &u32| (product << width) + bits.div_ceil(width.into()) * (product + (1 << width));
    (1..=6).min_by_key(cost).unwrap_or(1)
}

/// The storage, the powers and two more residues, on a cache line, and then a copy of the base and
/// the plan's scratch.
pub(crate) fn scratch_len(
    backend: Backend,
    an: usize,
    e_bits: u64,
    mn: usize,
) -> Result<usize, Error> {
    let (an, n) = (checked_len(an)?, checked_len(mn)?.max(1));
    checked_len(e_bits.div_ceil(BITS.into()))?;
    let plan = Plan::secret(backend, n, e_bits);
    let residues = ((1 << best_width(e_bits, n)) + 2) * plan.residue_len();
    Ok(7 + plan.storage_len() + residues + plan.scratch_len() + an.max(n))
}

#[track_caller]
pub(crate) fn powm(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    e: &[Limb],
    m: &[Limb],
) -> Result<(), Error> {
    check_len("r", r.len(), m.len());
    checked_len(m.len())?;
    let (m, e_bits) = (normalized(m), checked_len(e.len())? as u64 * u64::from(BITS));
    check_modulus(m)?;
    let (r, above) = r.split_at_mut(m.len());
    with_scratch(scratch_len(backend, a.len(), e_bits, m.len())?, |scratch| {
        power(backend, r, a, (e, e_bits), m, scratch);
        wipe(scratch);
    })?;
    above.fill(0);
    Ok(())
}

#[track_caller]
pub(crate) fn powm_with_scratch(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    e: &[Limb],
    e_bits: u64,
    m: &[Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    check_len("r", r.len(), m.len());
    check_top_limb("m", m)?;
    check_modulus(m)?;
    let len = scratch_len(backend, a.len(), e_bits, m.len())?;
    check_min_len("e", e.len(), e_bits.div_ceil(BITS.into()) as usize);
    check_min_len("scratch", scratch.len(), len);
    power(backend, r, a, (e, e_bits), m, &mut scratch[..len]);
    wipe(&mut scratch[..len]);
    Ok(())
}

/// [`powm`] for a base and an exponent that each come with whether they are negative, which is not
/// secret. The top limb of `m` is not 0.
#[cfg(feature = "alloc")]
pub(crate) fn signed_powm(
    backend: Backend,
    r: &mut [Limb],
    (is_negative, a): (bool, &[Limb]),
    (is_inverse, e): (bool, &[Limb]),
    m: &[Limb],
) -> Result<(), Error> {
    check_modulus(m)?;
    with_scratch(m.len() + a.len().max(m.len()), |scratch| {
        let (base, copy) = scratch.split_at_mut(m.len());
        let magnitude = reduced(backend, a, m, copy);
        if is_negative {
            let _no_borrow = backend.sub_n(base, m, magnitude);
        } else {
            base.copy_from_slice(magnitude);
        }
        let inverse = &mut copy[..m.len()];
        let result = match is_inverse.then(|| backend.sec_invert(inverse, base, m)) {
            None => powm(backend, r, base, e, m),
            Some(Ok(true)) => powm(backend, r, inverse, e, m),
            Some(failed) => failed.and(Err(Error::NotInvertible)),
        };
        wipe(scratch);
        result
    })?
}

/// `r = a^e mod m`, from the low `bits` bits of `e`.
#[inline(never)]
fn power(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    (e, bits): (&[Limb], u64),
    m: &[Limb],
    mut scratch: &mut [Limb],
) {
    let (plan, width) = (Plan::secret(backend, m.len(), bits), best_width(bits, m.len()));
    let len = plan.residue_len();
    skip_to_cache_line(&mut scratch);
    let [storage, powers, x, factor, work] =
        [plan.storage_len(), len << width, len, len, plan.scratch_len()]
            .map(|len| take(&mut scratch, len));
    let modulus = plan.prepare(storage, m, work);
    modulus.convert(&mut powers[..len], reduced(backend, &[1], m, scratch), work);
    modulus.convert(&mut powers[len..2 * len], reduced(backend, a, m, scratch), work);

    match (&plan.reduction, m) {
        (Reduction::Montgomery(_), [_]) => in_registers::<1>(x, powers, (e, bits), width, &modulus),
        (Reduction::Montgomery(_), [_, _]) => {
            in_registers::<2>(x, powers, (e, bits), width, &modulus)
        }
        _ => modulus.enter(|| {
            fill_powers(&modulus, powers, len, work);
            let (first, rest) = windows(e, bits, width);
            modulus.select(x, powers, first);
            for index in rest {
                modulus.select(factor, powers, index);
                (0..width).for_each(|_| modulus.times(x, None, work));
                modulus.times(x, Some(factor), work);
            }
        }),
    }
    modulus.get(r, x, work);
}

/// The same steps with no call, on residues of N limbs in Montgomery's form.
#[inline(never)]
fn in_registers<const N: usize>(
    r: &mut [Limb],
    powers: &mut [Limb],
    (e, bits): (&[Limb], u64),
    width: u32,
    modulus: &Modulus,
) {
    let (m, inverse) = (&modulus.m.as_chunks::<N>().0[0], montgomery::inverse(modulus)[0]);
    let table = powers.as_chunks_mut::<N>().0;
    for i in 2..table.len() {
        table[i] = product(table[i / 2], table[i - i / 2], m, inverse);
    }
    let (first, rest) = windows(e, bits, width);
    r.copy_from_slice(&rest.fold(select_short(powers, first), |x, index| {
        let factor = select_short(powers, index);
        product((0..width).fold(x, |x, _| product(x, x, m, inverse)), factor, m, inverse)
    }));
}

/// The top window of the low `bits` bits of `e`, which may be narrower, and then the others downwards.
#[inline(always)]
fn windows(e: &[Limb], bits: u64, width: u32) -> (usize, impl Iterator<Item = usize>) {
    let (step, count) = (u64::from(width), bits.saturating_sub(1) / u64::from(width));
    let first = window(e, count * step, (bits - count * step) as u32);
    (first, (0..count).rev().map(move |i| window(e, i * step, width)))
}

/// Completes a table of residues of `len` limbs that starts with the powers 0 and 1.
fn fill_powers(modulus: &Modulus, powers: &mut [Limb], len: usize, scratch: &mut [Limb]) {
    for i in 2..powers.len() / len {
        let (known, next) = powers[..(i + 1) * len].split_at_mut(i * len);
        let power = |i: usize| &known[i * len..][..len];
        let (from, factor) = if i % 2 == 0 { (i / 2, None) } else { (i - 1, Some(power(1))) };
        next.copy_from_slice(power(from));
        modulus.times(next, factor, scratch);
    }
}

/// The `width` bits of `e` from bit `start` up.
fn window(e: &[Limb], start: u64, width: u32) -> usize {
    let limb = |index: u64| e.get(index as usize).copied().unwrap_or(0);
    let bits = shifted_right(limb(start / 64), limb(start / 64 + 1), start as u32);
    (bits & ((1 << width) - 1)) as usize
}
