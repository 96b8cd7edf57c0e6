//! Powers modulo an odd m in constant time, by a [`fixed_window`](super::fixed_window) whose entry
//! is chosen by reading them all.
//!
//! Each step of a product waits for the one before, so two powers that take turns finish in less than
//! twice the time of one.

use core::array::from_fn;

use super::batch::Power;
use super::fixed_window::{best_width, bits_at, most_powers, windows};
use super::plan::Reduction;
use super::{ModulusRef, Plan, montgomery};
use crate::backend::capabilities::Step;
use crate::backend::kernels::{check_len, check_min_len};
use crate::backend::redc::mul_redc;
use crate::limb::{BITS, checked_len};
use crate::mpn::fixed::montgomery_product as product;
use crate::mpn::sec::div::check_top_limb;
use crate::mpn::sec::linear::select_part;
use crate::mpn::sec::{check_modulus, wipe, wipe_deeper};
use crate::runtime::memory::{SLACK, skip_to_cache_line, take, with_scratch};
use crate::{Backend, Error, Limb};

/// Up to this many limbs, every backend's products are scalar code.
const SCALAR: usize = 8;

const NEVER_STOPPED: &str = "the arithmetic of a secret plan does not poll";

/// The storage, the powers and two more residues, on a cache line, and then the plan's scratch.
fn needed(plan: &Plan, an: usize, powers: usize) -> usize {
    SLACK + plan.storage_len() + (powers + 2) * plan.residue_len() + plan.set_scratch_len(an)
}

/// The scratch that one power uses.
pub(crate) fn scratch_len(
    backend: Backend,
    an: usize,
    e_bits: u64,
    mn: usize,
) -> Result<usize, Error> {
    let (an, n) = (checked_len(an)?, checked_len(mn)?.max(1));
    checked_len(e_bits.div_ceil(BITS.into()))?;
    let plan = Plan::secret(backend, n, e_bits);
    Ok(needed(&plan, an, 1 << best_width(e_bits, plan.entries_in_a_product())))
}

/// At least the [`scratch_len`] of these sizes and of all smaller ones, which may need more: a shorter
/// exponent may take a wider window, and a shorter modulus a table.
pub(crate) fn scratch_bound(backend: Backend, an: usize, e_bits: u64, mn: usize) -> usize {
    let has_form = |&n: &usize| backend.residue_form(n as u64 * u64::from(BITS)).is_some();
    let tabled = (backend.table().modular.powm_table..mn).take_while(has_form);
    let at = |n: usize| needed(&Plan::secret(backend, n.max(1), e_bits), an, most_powers(e_bits));
    tabled.map(at).fold(at(mn), usize::max)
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
    one_or_two(backend, &mut [Power::new(r, [a, e, m], true)?]).map(drop)
}

/// Writes the first of the `powers`, and the second too if it has the same sizes. Returns how many.
pub(super) fn one_or_two(backend: Backend, powers: &mut [Power]) -> Result<usize, Error> {
    let sizes = |power: &Power| (power.e.len() as u64 * u64::from(BITS), power.m.len());
    let (bits, n) = sizes(&powers[0]);
    let count = 1 + usize::from(powers.get(1).is_some_and(|second| sizes(second) == (bits, n)));
    let len = scratch_len(backend, powers[0].a.len().max(powers[count - 1].a.len()), bits, n)?;
    with_scratch(count * len, |scratch| {
        match &mut powers[..count] {
            [first, second] => raise(backend, [first, second], bits, scratch),
            only => raise(backend, [&mut only[0]], bits, scratch),
        }
        if count == 1 {
            wipe(scratch)
        } else {
            wipe_deeper(scratch)
        }
        count
    })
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
    raise(backend, [&mut Power { r, a, e, m }], e_bits, &mut scratch[..len]);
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
        let magnitude = crate::mpn::sec::div::reduced(backend, a, m, copy);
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

/// One power that is under way.
struct Chain<'a> {
    modulus: ModulusRef<'a>,
    e: &'a [Limb],
    powers: &'a mut [Limb],
    x: &'a mut [Limb],
    factor: &'a mut [Limb],
    scratch: &'a mut [Limb],
}

impl Chain<'_> {
    #[inline(always)]
    fn step(&mut self, is_square: bool) -> Step<'_> {
        let Self { modulus, x, factor, scratch, .. } = self;
        Step { table: modulus.storage, x, factor: (!is_square).then_some(factor), scratch }
    }
}

/// Writes `N` powers with moduli of one length, from the low `bits` bits of their exponents. Each has
/// an equal share of the scratch.
#[inline(never)]
fn raise<const N: usize>(
    backend: Backend,
    powers: [&mut Power; N],
    bits: u64,
    mut scratch: &mut [Limb],
) {
    let (n, share) = (powers[0].m.len(), scratch.len() / N);
    let plan = Plan::secret(backend, n, bits);
    let (len, width) = (plan.residue_len(), best_width(bits, plan.entries_in_a_product()));
    let mut chains = powers.each_ref().map(|&&mut Power { a, e, m, .. }| {
        let mut scratch = take(&mut scratch, share);
        skip_to_cache_line(&mut scratch);
        let [storage, powers, x, factor] =
            [plan.storage_len(), len << width, len, len].map(|len| take(&mut scratch, len));
        let modulus = plan.prepare(storage, m, scratch).expect(NEVER_STOPPED);
        modulus.set(&mut powers[..len], &[1], scratch).expect(NEVER_STOPPED);
        modulus.set(&mut powers[len..2 * len], a, scratch).expect(NEVER_STOPPED);
        Chain { modulus, e, powers, x, factor, scratch }
    });
    match (&plan.reduction, n) {
        (Reduction::Montgomery(_), 1) => in_registers::<1, N>(&mut chains, bits, width),
        (Reduction::Montgomery(_), 2) => in_registers::<2, N>(&mut chains, bits, width),
        // These products are so short that a choice of reduction before each would show.
        (Reduction::Montgomery(_), ..=SCALAR) => in_turns(
            &mut chains,
            bits,
            width,
            #[inline(always)]
            |chains, is_square| {
                for Chain { modulus, x, factor, .. } in chains {
                    let factor = (!is_square).then_some(&**factor);
                    mul_redc(backend, x, factor, modulus.m, montgomery::inverse(modulus));
                }
            },
        ),
        _ => { chains[0].modulus }
            .enter(|| {
                in_turns(&mut chains, bits, width, any_products);
                Ok(())
            })
            .expect(NEVER_STOPPED),
    }
    for (power, Chain { modulus, x, scratch, .. }) in powers.into_iter().zip(chains) {
        modulus.get(power.r, x, scratch).expect(NEVER_STOPPED);
    }
}

/// Runs the windows. `products` multiplies each chain's residue by itself, or else by its factor.
#[inline(always)]
fn in_turns<const N: usize>(
    chains: &mut [Chain; N],
    bits: u64,
    width: u32,
    products: impl Fn(&mut [Chain; N], bool),
) {
    for Chain { modulus, powers, x, scratch, .. } in &mut *chains {
        fill_powers(modulus, powers, x.len(), scratch);
    }
    for (i, (start, width)) in windows(bits, width).enumerate() {
        for Chain { modulus, e, powers, x, factor, .. } in &mut *chains {
            modulus.select(
                if i == 0 { x } else { factor },
                powers,
                bits_at(e, start, width) as usize,
            );
        }
        if i > 0 {
            (0..width).for_each(|_| products(chains, true));
            products(chains, false);
        }
    }
}

#[inline(always)]
fn any_products<const N: usize>(chains: &mut [Chain; N], is_square: bool) {
    if let [first, second] = &mut chains[..]
        && let Reduction::Table(table) = &first.modulus.plan.reduction
    {
        return table.times_both([first.step(is_square), second.step(is_square)]);
    }
    for Chain { modulus, x, factor, scratch, .. } in chains {
        modulus.times(x, (!is_square).then_some(factor), scratch).expect(NEVER_STOPPED);
    }
}

/// The same steps with no call, on residues of L limbs in Montgomery's form.
#[inline(never)]
fn in_registers<const L: usize, const N: usize>(chains: &mut [Chain; N], bits: u64, width: u32) {
    let moduli = chains.each_ref().map(|Chain { modulus, .. }| {
        (&modulus.m.as_chunks::<L>().0[0], montgomery::inverse(modulus)[0])
    });
    for (chain, (m, inverse)) in chains.iter_mut().zip(moduli) {
        let table = chain.powers.as_chunks_mut::<L>().0;
        for i in 2..table.len() {
            table[i] = product(&table[i / 2], Some(&table[i - i / 2]), m, inverse);
        }
    }
    let mut x = [[0; L]; N];
    for (i, (start, width)) in windows(bits, width).enumerate() {
        let factors: [_; N] = from_fn(|n| {
            select_part(chains[n].powers, L, 0, bits_at(chains[n].e, start, width) as usize)
        });
        if i == 0 {
            x = factors;
            continue;
        }
        for _ in 0..width {
            for (x, (m, inverse)) in x.iter_mut().zip(moduli) {
                *x = product(x, None, m, inverse);
            }
        }
        for ((x, factor), (m, inverse)) in x.iter_mut().zip(factors).zip(moduli) {
            *x = product(x, Some(&factor), m, inverse);
        }
    }
    chains.iter_mut().zip(x).for_each(|(chain, x)| chain.x.copy_from_slice(&x));
}

/// Completes a table of residues of `len` limbs that starts with the powers 0 and 1.
fn fill_powers(modulus: &ModulusRef, powers: &mut [Limb], len: usize, scratch: &mut [Limb]) {
    for i in 2..powers.len() / len {
        let (known, next) = powers[..(i + 1) * len].split_at_mut(i * len);
        let power = |i: usize| &known[i * len..][..len];
        let (from, factor) = if i % 2 == 0 { (i / 2, None) } else { (i - 1, Some(power(1))) };
        next.copy_from_slice(power(from));
        modulus.times(next, factor, scratch).expect(NEVER_STOPPED);
    }
}
