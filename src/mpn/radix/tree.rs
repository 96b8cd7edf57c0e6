//! Long numbers, by divide and conquer.
//!
//! Let C be the base's chunk. A number of c chunks stands in c limbs. At each level these are cut
//! into blocks of 2e limbs, and a block x = high·C^e + low trades places with its two halves, `low`
//! and `high`, in e limbs each. Printing divides from the top level down to the leaves, and parsing
//! multiplies from the leaves up. The lowest e is chosen so that the top block splits evenly, or
//! so that the powers are [`tabulated`].
//!
//! All blocks of a level share one power, so it is inverted and transformed only once. Numbers that
//! are longer still are printed by [`scaled`](super::scaled).

use core::ops::Range;

use super::alphabet::Alphabet;
use super::base::Base;
use super::powers::{Power, Tree};
use super::workers::{LINE_LIMBS, Subtrees, Workers};
use super::{horner, leaf, tabulated};
use crate::limb::checked_len;
use crate::mpn::div::{self, prepared::Prepared};
use crate::mpn::linear::inspect::normalized;
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::linear::widen::widen;
use crate::mpn::mul::{CacheLimit, multiplier::Multiplier};
use crate::runtime::control::Pace;
use crate::runtime::memory::{take, with_scratch};
use crate::{Backend, Error, Limb};

/// Writes the digits of `a`, which fit in `out` and are at most `most`. Returns their number.
#[inline(never)]
pub(super) fn print<A: Alphabet>(
    backend: Backend,
    out: &mut [u8],
    a: &[Limb],
    most: usize,
    base: &Base,
) -> Result<usize, Error> {
    let chunks = most.div_ceil(base.width);
    let tree =
        Tree::new(chunks, leaf::limit(backend, base), base, tabulated::inverses_pay(backend));
    tree.with_powers(backend, chunks, |work, powers| {
        widen(work, normalized(a));
        for level in (0..tree.levels).rev() {
            split_level(backend, work, tree.power(powers, level))?;
        }

        let count = (normalized(work).len() - 1) / tree.leaf;
        let (leaves, top) = work.split_at(count * tree.leaf);
        let head = leaf::print::<A>(backend, out, top, base).ok_or(Error::BufferTooSmall)?;
        let (size, len) = (tree.leaf * base.width, head + leaves.len() * base.width);
        let workers = Workers::new(backend, leaves.len(), tree.leaf, 0);
        workers.run(backend, &mut out[head..len], size, &mut [], |backend, i, digits, _| {
            let limbs = &leaves[(count - 1 - i) * tree.leaf..][..tree.leaf];
            leaf::print_padded::<A>(backend, digits, limbs, base);
            Ok(())
        })?;
        Ok(len)
    })
}

/// Sets the start of `r` to the number that `digits` spell, and returns its length.
#[inline(never)]
pub(super) fn parse<A: Alphabet>(
    backend: Backend,
    r: &mut [Limb],
    digits: &[u8],
    base: &Base,
) -> Result<usize, Error> {
    let chunks = digits.len().div_ceil(base.width);
    let tree = Tree::new(chunks, horner::limit(backend), base, false);
    tree.with_powers(backend, chunks, |work, powers| {
        let merge = |backend, work: &mut [Limb], mut levels: Range<u32>| {
            levels.try_for_each(|level| merge_level(backend, work, tree.power(powers, level)))
        };
        let size = tree.leaf * base.width;
        let subtrees = Subtrees::new(backend, chunks, tree.leaf, tree.levels);
        subtrees.run(backend, work, |backend, first, work| {
            let (texts, mut pace) =
                (digits[..digits.len() - first * size].rchunks(size), Pace::default());
            for (limbs, text) in work.chunks_mut(tree.leaf).zip(texts) {
                pace.step(4 * size_of_val(limbs) as u64)?;
                let len = horner::parse::<A>(backend, limbs, text, base);
                limbs[len.expect("a limb holds a chunk")..].fill(0);
            }
            merge(backend, work, 0..subtrees.levels)
        })?;
        merge(backend, work, subtrees.levels..tree.levels)?;

        let number = normalized(work);
        let len = checked_len(number.len())?;
        r.get_mut(..len).ok_or(Error::BufferTooSmall)?.copy_from_slice(number);
        Ok(len)
    })
}

/// Replaces each block by its remainder and its quotient by the power.
fn split_level(backend: Backend, work: &mut [Limb], power: Power) -> Result<(), Error> {
    let Power { e, zeros, limbs: d, inverse } = power;
    let (dn, qn) = (d.len(), zeros + d.len());
    let results = (qn + dn + 1).next_multiple_of(LINE_LIMBS);
    let count = work.len().div_ceil(2 * e);
    let inverse = inverse.filter(|_| tabulated::inverses_pay(backend));
    let shared =
        (count > 1 && inverse.is_none()).then(|| Prepared::for_count(backend, qn + 1, dn, count));
    let (storage, own) = match shared {
        Some(plan) => (plan.storage_len(), plan.scratch_len(backend, qn + dn)),
        None if inverse.is_some() => (0, tabulated::scratch_len(backend, e)),
        None => (0, div::scratch_len(backend, qn + dn, dn)),
    };
    let (storage, workers) = (
        storage.next_multiple_of(LINE_LIMBS),
        Workers::new(backend, work.len(), 2 * e, results + own),
    );

    with_scratch(storage + workers.scratch_len(), |mut scratch| {
        let storage = take(&mut scratch, storage);
        if let Some(plan) = shared {
            plan.prepare(backend, storage, d, scratch)?;
        }
        workers.run(backend, work, 2 * e, scratch, |backend, _, block, mut scratch| {
            let a = normalized(block.get(zeros..).unwrap_or_default());
            if a.len() < dn || block.len() <= e {
                return Ok(());
            }
            let (r, q) = take(&mut scratch, results)[..=a.len()].split_at_mut(dn);
            match (shared, inverse) {
                (Some(plan), _) => plan.divrem(backend, q, r, a, storage, scratch)?,
                (_, Some(x)) => tabulated::divrem(backend, [q, r], a, (d, x), scratch)?,
                _ => div::divrem(backend, q, r, a, d, scratch)?,
            }
            widen(&mut block[zeros..e], normalized(r));
            widen(&mut block[e..], normalized(q));
            Ok(())
        })
    })?
}

/// Replaces the two halves of each block by the low one plus the high one times the power.
fn merge_level(backend: Backend, work: &mut [Limb], power: Power) -> Result<(), Error> {
    let Power { e, zeros, limbs: b, .. } = power;
    let (bn, an) = (b.len(), zeros + b.len());
    let result = (an + bn).next_multiple_of(LINE_LIMBS);
    let plan = if work.len() > 3 * e {
        Multiplier::with_limit(backend, an, bn, CacheLimit::for_operand(backend, work.len()))
    } else {
        Multiplier::once(an, bn)
    };
    let (cached, own) = (plan.transform_len(), plan.scratch_len(backend));
    let (reserved, workers) = (
        cached.next_multiple_of(LINE_LIMBS),
        Workers::new(backend, work.len(), 2 * e, result + own),
    );

    with_scratch(reserved + workers.scratch_len(), |mut scratch| {
        let cached = &mut take(&mut scratch, reserved)[..cached];
        plan.prepare(backend, cached, b)?;
        workers.run(backend, work, 2 * e, scratch, |backend, _, block, mut scratch| {
            let a = normalized(block.get(e..).unwrap_or_default());
            if a.is_empty() {
                return Ok(());
            }
            let product = &mut take(&mut scratch, result)[..a.len() + bn];
            plan.mul(backend, product, a, b, cached, scratch)?;
            let (low, high) = product.split_at(product.len().min(e - zeros));
            widen(&mut block[e..], normalized(high));
            assert_no_carry(backend.add_assign(&mut block[zeros..], low));
            Ok(())
        })
    })?
}
