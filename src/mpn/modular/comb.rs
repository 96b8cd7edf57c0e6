//! Many powers of one base g, by the combs of Lim and Lee.
//!
//! The exponent is cut into h·v *spans* of s bits, and span k has the weight G(k) = g^(2^(k·s)). A
//! *comb* has a tooth in each of h spans that follow one another, and a table with the products of
//! all 2^h subsets of their weights. The v combs slide down their spans together, so a power takes s
//! squares and s·v products.
//!
//! A longer exponent is read from the top in parts of h·v·s bits, with that many squares for each.

use super::{ModulusRef, Plan};
use crate::limb::{BITS, checked_len};
use crate::mpn::linear::inspect::{bit_len, normalized};
use crate::mpn::sec::{check_modulus, wipe};
use crate::mpn::work;
use crate::runtime::control::{Pace, expect};
use crate::runtime::memory::{Buffer, SLACK, prefetch, skip_to_cache_line, take, with_scratch};
use crate::{Backend, Error, Limb};

/// The table's default size. A quarter of it would make a power of 2,048 bits a quarter slower.
const DEFAULT_BYTES: usize = 2 << 20;

/// A long modulus gets this many entries by default, whatever they take.
const DEFAULT_ENTRIES: usize = 64;

/// More entries than this for each bit of the exponent would take too long to repay.
const ENTRIES_FOR_A_BIT: u64 = 8;

/// The sizes h, v and s.
#[derive(Clone, Copy)]
struct Shape {
    teeth: u32,
    combs: u64,
    span: u64,
}

impl Shape {
    /// The fastest for exponents of `bits` bits that has at most so many `entries`, which are 2 or more.
    fn new(plan: &Plan, bits: u64, entries: u64) -> Self {
        let shape = |teeth: u32| {
            let span = bits.div_ceil(u64::from(teeth) * (entries >> teeth));
            Self { teeth, combs: bits.div_ceil(u64::from(teeth) * span), span }
        };
        // In constant time each product reads a comb's whole table.
        let (most, product) =
            if plan.is_secret { (6, plan.entries_in_a_product()) } else { (12, 1) };
        let cost = |shape: &Self| {
            let read = if plan.is_secret { 1 << shape.teeth } else { 0 };
            shape.span * (product + shape.combs * (product + read))
        };
        (1..=entries.ilog2().min(most)).map(shape).min_by_key(cost).unwrap_or(shape(1))
    }

    /// The bits under one comb.
    fn comb_bits(self) -> u64 {
        u64::from(self.teeth) * self.span
    }

    /// The entry for a comb whose first tooth is at bit `first` of `e`, of which the low `bits` count.
    #[inline(always)]
    fn index(self, e: &[Limb], first: u64, bits: u64) -> usize {
        (0..u64::from(self.teeth)).rev().fold(0, |index, tooth| {
            let bit = first + tooth * self.span;
            let limb = e.get((bit / 64) as usize).filter(|_| bit < bits);
            2 * index + limb.map_or(0, |limb| (limb >> (bit % 64)) as usize & 1)
        })
    }
}

/// A prepared modulus with the tables of one base.
pub(crate) struct Combs {
    plan: Plan,
    shape: Shape,
    /// The plan's storage, the tables, and m.
    buffer: Buffer,
    /// The length that m was given with, which is that of a result.
    len: usize,
}

impl Combs {
    /// For exponents of `bits` bits, with tables of at most `bytes` if that is given.
    pub(crate) fn new(
        backend: Backend,
        [a, m]: [&[Limb]; 2],
        bits: u64,
        bytes: Option<usize>,
        is_secret: bool,
    ) -> Result<Self, Error> {
        checked_len(bits.div_ceil(BITS.into()))?;
        let (backend, len, bits) = (backend.with_threads(1), m.len(), bits.max(BITS.into()));
        let (an, m) = (checked_len(a.len())?, normalized(m));
        if checked_len(m.len())? == 0 || is_secret {
            check_modulus(m)?;
        }
        let plan = match is_secret {
            true => Plan::secret(backend, m.len(), u64::MAX),
            false => Plan::new(backend, m, u64::MAX),
        };
        let entry = plan.residue_len() * size_of::<Limb>();
        let entries = bytes.map_or((DEFAULT_BYTES / entry).max(DEFAULT_ENTRIES), |b| b / entry);
        let shape = Shape::new(&plan, bits, (entries as u64).clamp(2, ENTRIES_FOR_A_BIT * bits));
        let tables_len = (shape.combs << shape.teeth).saturating_mul(plan.residue_len() as u64);
        let buffer = Buffer::new(plan.storage_len() + checked_len(tables_len)? + m.len())?;
        let mut combs = Self { plan, shape, buffer, len };

        let (storage, rest) = combs.buffer.split_at_mut(plan.storage_len());
        let (tables, copy) = rest.split_at_mut(rest.len() - m.len());
        copy.copy_from_slice(m);
        let _task = expect(work::modular(bits + (shape.combs << shape.teeth), m.len()));
        with_scratch(plan.residue_len() + plan.set_scratch_len(an), |all| {
            let (weight, scratch) = all.split_at_mut(plan.residue_len());
            let modulus = plan.prepare(storage, m, scratch)?;
            modulus.set(weight, a, scratch)?;
            fill(&modulus, shape, tables, weight, scratch)?;
            if is_secret {
                wipe(all);
            }
            Ok(())
        })??;
        Ok(combs)
    }

    /// The modulus as it was given, without its high zero limbs, and its length with them.
    pub(crate) fn modulus(&self) -> (&[Limb], usize) {
        (&self.buffer[self.buffer.len() - self.plan.n..], self.len)
    }

    /// Whether its powers run in constant time.
    #[cfg(feature = "capi")]
    pub(crate) fn is_secret(&self) -> bool {
        self.plan.is_secret
    }

    /// The bytes of the tables.
    pub(crate) fn table_bytes(&self) -> usize {
        (self.buffer.len() - self.plan.storage_len() - self.plan.n) * size_of::<Limb>()
    }

    /// Sets `r`, which has the modulus's given length, to the power. In constant time it reads the low
    /// `bits` bits of `e`.
    pub(crate) fn pow(&self, r: &mut [Limb], e: &[Limb], bits: u64) -> Result<(), Error> {
        let (plan, (r, above)) = (&self.plan, r.split_at_mut(self.plan.n));
        let bits = if plan.is_secret { bits } else { bit_len(e) };
        above.fill(0);
        with_scratch(SLACK + 2 * plan.residue_len() + plan.scratch_len(), |all| {
            self.raise(r, e, bits, all)?;
            if plan.is_secret {
                wipe(all);
            }
            Ok(())
        })?
    }

    #[inline(never)]
    fn raise(
        &self,
        r: &mut [Limb],
        e: &[Limb],
        bits: u64,
        mut scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let (Self { plan, shape, .. }, len) = (self, self.plan.residue_len());
        let (storage, tables) = self.buffer.split_at(plan.storage_len());
        let (tables, m) = tables.split_at(tables.len() - plan.n);
        let (modulus, part_bits) = (plan.prepared(storage, m), shape.combs * shape.comb_bits());
        skip_to_cache_line(&mut scratch);
        let [x, factor] = [(); 2].map(|()| take(&mut scratch, len));
        x.copy_from_slice(&tables[..len]);
        modulus.enter(|| {
            let (mut is_one, mut pace) = (true, Pace::default());
            let mut times = |factor: Option<&[Limb]>| {
                match factor {
                    Some(factor) if core::mem::take(&mut is_one) => x.copy_from_slice(factor),
                    _ if is_one => {}
                    _ => modulus.times(x, factor, scratch)?,
                }
                modulus.count(&mut pace)
            };
            // A public entry comes into the cache while the one before it is multiplied.
            let mut waiting = None;
            for part in (0..bits.div_ceil(part_bits)).rev().map(|part| part * part_bits) {
                let mut squares = if part + part_bits < bits { part_bits - shape.span } else { 0 };
                for place in (0..shape.span).rev() {
                    squares += 1;
                    let mut first = part + place;
                    for table in tables.chunks_exact(len << shape.teeth) {
                        let index = shape.index(e, first, bits);
                        let entry =
                            (!plan.is_secret && index > 0).then(|| &table[index * len..][..len]);
                        entry.inspect(|entry| prefetch(entry));
                        if let Some(before) = core::mem::replace(&mut waiting, entry) {
                            times(Some(before))?;
                        }
                        (0..core::mem::take(&mut squares)).try_for_each(|_| times(None))?;
                        if plan.is_secret && first < bits {
                            modulus.select(factor, table, index);
                            times(Some(factor))?;
                        }
                        first += shape.comb_bits();
                    }
                }
            }
            waiting.map_or(Ok(()), |last| times(Some(last)))
        })?;
        modulus.get(r, x, scratch)
    }
}

impl Drop for Combs {
    fn drop(&mut self) {
        if self.plan.is_secret {
            wipe(&mut self.buffer);
        }
    }
}

/// Writes the tables, given the residue of g as the first `weight`.
#[inline(never)]
fn fill(
    modulus: &ModulusRef,
    shape: Shape,
    tables: &mut [Limb],
    weight: &mut [Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    let len = weight.len();
    modulus.set(&mut tables[..len], &[1], scratch)?;
    let mut pace = Pace::default();
    let mut times = |x: &mut [Limb], factor: Option<&[Limb]>| {
        modulus.times(x, factor, scratch)?;
        modulus.count(&mut pace)
    };
    modulus.enter(|| {
        for start in (0..tables.len()).step_by(len << shape.teeth) {
            tables.copy_within(..len, start);
            for tooth in 0..shape.teeth {
                if start > 0 || tooth > 0 {
                    (0..shape.span).try_for_each(|_| times(weight, None))?;
                }
                let (without, with) =
                    tables[start..][..len << (tooth + 1)].split_at_mut(len << tooth);
                with.copy_from_slice(without);
                with.chunks_exact_mut(len).try_for_each(|x| times(x, Some(weight)))?;
            }
        }
        Ok(())
    })
}
