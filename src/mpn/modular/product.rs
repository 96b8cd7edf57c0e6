//! The product of many powers modulo one number, which share one chain of squares.
//!
//! Straus's method gives each base a sliding [`window`] and a table of its own. Pippenger's reads c
//! bits of every exponent at once, and multiplies each base into the *bucket* that its bits name. The
//! product of each bucket to the power of its number then takes two products for each bucket, however
//! many bases there are. The method that takes fewer products is used.

use super::batch::{each_len, repays_a_thread};
use super::fixed_window::{bits_at, windows};
use super::{ModulusRef, Plan, window};
use crate::backend::kernels::check_len;
use crate::limb::checked_len;
use crate::mpn::linear::inspect::{bit_len, normalized};
use crate::mpn::work;
use crate::runtime::control::{Pace, expect};
use crate::runtime::memory::{SLACK, skip_to_cache_line, take, with_scratch};
use crate::{Backend, Error, Limb};

/// The most limbs that tables or buckets take beyond one residue for each base.
const TABLE_LIMBS: usize = 1 << 19;

/// The base and the exponent of each of some powers.
#[derive(Clone, Copy)]
pub(crate) struct Terms<'a> {
    pub(crate) at: &'a (dyn Fn(usize) -> [&'a [Limb]; 2] + Sync),
    pub(crate) start: usize,
    pub(crate) end: usize,
}

impl<'a> Terms<'a> {
    fn iter(self) -> impl Iterator<Item = [&'a [Limb]; 2]> {
        (self.start..self.end).map(self.at)
    }

    fn len(self) -> usize {
        self.end - self.start
    }

    /// The sum of `f` over the lengths in bits of the exponents.
    fn sum(self, f: impl Fn(u64) -> u64) -> u64 {
        self.iter().fold(0, |sum, [_, e]| sum.saturating_add(f(bit_len(e))))
    }
}

#[track_caller]
pub(crate) fn of_arrays(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    e: &[Limb],
    m: &[Limb],
    count: usize,
) -> Result<(), Error> {
    let (an, en) = (each_len("a", a, count), each_len("e", e, count));
    let at = |i: usize| [&a[i * an..][..an], &e[i * en..][..en]];
    // With empty exponents the count may be vast, and the product is 1.
    product(backend, r, Terms { at: &at, start: 0, end: if en == 0 { 0 } else { count } }, m)
}

#[track_caller]
pub(crate) fn product(
    backend: Backend,
    r: &mut [Limb],
    terms: Terms,
    m: &[Limb],
) -> Result<(), Error> {
    check_len("r", r.len(), m.len());
    let (m, count) = (normalized(m), terms.len());
    let (r, above) = r.split_at_mut(checked_len(m.len())?);
    above.fill(0);
    let (an, bits) =
        terms.iter().fold((0, 0), |(an, bits), [a, e]| (a.len().max(an), bit_len(e).max(bits)));
    if bits == 0 || count == 1 || m.is_empty() {
        let [a, e] = terms.iter().next().unwrap_or_default();
        return backend.powm(r, a, e, m);
    }
    let products = terms.sum(|bits| bits / 8 + 2);
    let _task = expect(work::modular(products.saturating_add(bits), m.len()));
    if count >= 16 && repays_a_thread(backend, m.len(), products) {
        return in_halves(backend, r, terms, m);
    }

    let plan = Plan::new(backend, m, products.saturating_add(bits));
    let len = plan.residue_len();
    let (method, residues) = Method::choose(terms, bits, TABLE_LIMBS / len);
    let residues_len = checked_len((residues as u64).saturating_mul(len as u64))?;
    let (scratch_len, marks) = (plan.set_scratch_len(checked_len(an)?), method.marks(count));
    with_scratch(
        SLACK + plan.storage_len() + len + residues_len + scratch_len + marks,
        |mut rest| {
            skip_to_cache_line(&mut rest);
            let [storage, x, residues, scratch] =
                [plan.storage_len(), len, residues_len, scratch_len]
                    .map(|len| take(&mut rest, len));
            let (modulus, marks) = (plan.prepare(storage, m, scratch)?, &mut rest[..marks]);
            let mut x = Product { x, is_one: true };
            modulus.enter(|| match method {
                Method::Straus(widest) => {
                    straus(&modulus, &mut x, terms, (bits, widest), residues, marks, scratch)
                }
                Method::Pippenger(width) => {
                    pippenger(&modulus, &mut x, terms, (bits, width), residues, marks, scratch)
                }
            })?;
            modulus.get(r, x.x, scratch)
        },
    )?
}

/// Shares the terms between two threads.
fn in_halves(backend: Backend, r: &mut [Limb], terms: Terms, m: &[Limb]) -> Result<(), Error> {
    let middle = terms.start + terms.len() / 2;
    with_scratch(3 * m.len(), |scratch| {
        let (other, both) = scratch.split_at_mut(m.len());
        let (first, second) = backend.join(
            |backend| product(backend, r, Terms { end: middle, ..terms }, m),
            |backend| product(backend, other, Terms { start: middle, ..terms }, m),
        );
        first.and(second)?;
        backend.mul(both, r, other)?;
        backend.rem(r, both, m)
    })?
}

/// A method with its widest window.
#[derive(Clone, Copy)]
enum Method {
    Straus(u32),
    Pippenger(u32),
}

impl Method {
    /// The method for exponents of at most `bits` bits, and the residues that it takes. Those exceed
    /// one for each term by about `spare` at most.
    fn choose(terms: Terms, bits: u64, spare: usize) -> (Self, usize) {
        let widest = (spare / terms.len() + 1).ilog2() + 1;
        let entries = |bits| 1 << (window::best_width(bits).min(widest) - 1);
        let straus = terms
            .sum(|bits| entries(bits) + bits / u64::from(window::best_width(bits).min(widest) + 1));
        let all_bits = terms.sum(|bits| bits);
        let pippenger =
            |width: &u32| (all_bits + (bits << width)) / u64::from(*width) + terms.len() as u64;
        match (1..=(spare + 1).ilog2()).min_by_key(pippenger) {
            Some(width) if pippenger(&width) < straus => {
                (Self::Pippenger(width), terms.len() + (1 << width))
            }
            _ => (Self::Straus(widest), terms.sum(entries) as usize + 1),
        }
    }

    /// The limbs in which it keeps each term's next window, or marks the buckets that are filled.
    fn marks(self, count: usize) -> usize {
        match self {
            Self::Straus(_) => 4 * count,
            Self::Pippenger(width) => 1 << width,
        }
    }
}

/// A running product, whose residue is not written while it is 1.
struct Product<'a> {
    x: &'a mut [Limb],
    is_one: bool,
}

impl Product<'_> {
    #[inline(always)]
    fn times(
        &mut self,
        modulus: &ModulusRef,
        factor: Option<&[Limb]>,
        scratch: &mut [Limb],
        pace: &mut Pace,
    ) -> Result<(), Error> {
        modulus.count(pace)?;
        if !self.is_one {
            modulus.times(self.x, factor, scratch)?;
        } else if let Some(factor) = factor {
            self.x.copy_from_slice(factor);
            self.is_one = false;
        }
        Ok(())
    }
}

fn straus(
    modulus: &ModulusRef,
    x: &mut Product,
    terms: Terms,
    (bits, widest): (u64, u32),
    residues: &mut [Limb],
    marks: &mut [Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    /// The place of a window that never comes.
    const NONE: u64 = u64::MAX;
    let pace = &mut Pace::default();
    let len = x.x.len();
    let (base, tables) = residues.split_at_mut(len);
    // For each term: the lowest bit of its next window, that window's entry, its table and its width.
    let (marks, mut start) = (marks.as_chunks_mut::<4>().0, 0);
    for ([a, e], mark) in terms.iter().zip(&mut *marks) {
        let width = window::best_width(bit_len(e)).min(widest);
        let (place, index) = window::next(e, bit_len(e), width).unwrap_or((NONE, 0));
        let table = &mut tables[start..][..len << (width - 1)];
        modulus.set(base, a, scratch)?;
        pace.step(a.len() as u64 * len as u64)?;
        window::odd_powers(base, table, &mut |x, factor| {
            modulus.count(pace)?;
            modulus.times(x, factor, scratch)
        })?;
        *mark = [place, index as Limb, start as Limb, width.into()];
        start += table.len();
    }
    for bit in (0..bits).rev() {
        x.times(modulus, None, scratch, pace)?;
        for (i, mark) in marks.iter_mut().enumerate().filter(|(_, mark)| mark[0] == bit) {
            let [_, index, start, width] = mark.map(|field| field as usize);
            let [_, e] = (terms.at)(terms.start + i);
            let (place, next) = window::next(e, bit, width as u32).unwrap_or((NONE, 0));
            (mark[0], mark[1]) = (place, next as Limb);
            x.times(modulus, Some(&tables[start + index * len..][..len]), scratch, pace)?;
        }
    }
    Ok(())
}

fn pippenger(
    modulus: &ModulusRef,
    x: &mut Product,
    terms: Terms,
    (bits, width): (u64, u32),
    residues: &mut [Limb],
    is_filled: &mut [Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    let len = x.x.len();
    let pace = &mut Pace::default();
    let (bases, buckets) = residues.split_at_mut(terms.len() * len);
    for ([a, _], base) in terms.iter().zip(bases.chunks_exact_mut(len)) {
        modulus.set(base, a, scratch)?;
        pace.step(a.len() as u64 * len as u64)?;
    }
    for (start, width) in windows(bits, width) {
        is_filled.fill(0);
        for ([_, e], base) in terms.iter().zip(bases.chunks_exact(len)) {
            let index = bits_at(e, start, width) as usize;
            if index > 0 {
                let is_one = core::mem::replace(&mut is_filled[index], 1) == 0;
                Product { x: &mut buckets[index * len..][..len], is_one }.times(
                    modulus,
                    Some(base),
                    scratch,
                    pace,
                )?;
            }
        }
        (0..width).try_for_each(|_| x.times(modulus, None, scratch, pace))?;
        // Bucket 0 is free for the product of the buckets so far, which goes into x at each step down.
        let (first, others) = buckets[..len << width].split_at_mut(len);
        let mut so_far = Product { x: first, is_one: true };
        for (bucket, &is_filled) in others.chunks_exact(len).zip(&is_filled[1..]).rev() {
            if is_filled == 1 {
                so_far.times(modulus, Some(bucket), scratch, pace)?;
            }
            if !so_far.is_one {
                x.times(modulus, Some(so_far.x), scratch, pace)?;
            }
        }
    }
    Ok(())
}
