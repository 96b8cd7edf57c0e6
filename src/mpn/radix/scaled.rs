//! The longest numbers to text, by a scaled remainder tree (Bernstein; Bouvier and Zimmermann).
//!
//! Let C be the base's chunk. A number x of e chunks is held as the fraction y = (x + θ)/C^e, with θ
//! between 1/8 and 7/8, in one limb more than C^e has. For a node of 2e chunks, x = high·C^e + low:
//!
//! - The fractional part f of y·C^e is (low + θ)/C^e, which is the node of `low`. It is one middle
//!   product, where a division would take two products and an inverse.
//! - y itself is (high + f)/C^e. That is the node of `high`, once a small step up or down has moved f
//!   away from 0 and from 1.
//!
//! A level's errors are in the lowest limb, and change θ by under 2^-24. So no digit is ever in doubt.
//! At a leaf, each product by C moves one chunk over the point.
//!
//! The number is first divided into a few pieces, and the inverse that serves for that also turns each
//! piece into a fraction. That inverse is much shorter than one for the whole number would be.

use core::ops::Range;

use super::alphabet::Alphabet;
use super::base::Base;
use super::leaf::write_chunks;
use super::powers::{Power, Tree};
use super::workers::{LINE_LIMBS, Subtrees, Workers};
use crate::limb::{BITS, Native, Wide, split};
use crate::mpn::div::Normalized;
use crate::mpn::div::barrett::Barrett;
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::linear::widen::widen;
use crate::mpn::mul::CacheLimit;
use crate::mpn::mul::middle::MiddleProduct;
use crate::runtime::memory::{Stack, take, with_scratch};
use crate::{Backend, Error, Limb};

/// The pieces that the number is divided into. Two would need a longer inverse, and four would need
/// more divisions. But their shorter products take less memory.
fn pieces(limit: CacheLimit) -> usize {
    if matches!(limit, CacheLimit::Within(_)) { 4 } else { 3 }
}

/// The most chunks in a leaf. It is a multiple of [`GROUP`].
const LEAF: usize = 56;

/// The chunks that one pass over a leaf gives.
const GROUP: usize = 4;

/// Writes the digits of `a`, which fill `out` or all but one byte of it. Returns their number.
#[inline(never)]
pub(super) fn print<A: Alphabet>(
    backend: Backend,
    out: &mut [u8],
    a: &[Limb],
    base: &Base,
) -> Result<usize, Error> {
    let limit = CacheLimit::for_operand(backend, a.len());
    let (chunks, pieces) = (out.len().div_ceil(base.width), pieces(limit));
    let depth = chunks.div_ceil(pieces * LEAF).next_power_of_two().ilog2();
    let tree =
        Tree { leaf: chunks.div_ceil(pieces << depth), levels: depth + 1, chunk: base.chunk };

    // Each node starts a slot that can hold all of its leaves. The lowest digits come first.
    let slot = |level: u32| (tree.leaf + 1) << level;
    tree.with_powers(backend, pieces * slot(depth), |nodes, powers| {
        to_fractions(backend, nodes, a, tree.power(powers, depth), limit)?;
        let split = |backend, nodes: &mut [Limb], levels: Range<u32>| {
            levels.rev().try_for_each(|level| {
                let len = tree.power(powers, level + 1).len() + 1;
                split_level(backend, nodes, slot(level), len, tree.power(powers, level), limit)
            })
        };
        let subtrees = Subtrees::new(backend, nodes.len(), slot(0), depth);
        split(backend, nodes, subtrees.levels..depth)?;
        subtrees
            .run(backend, nodes, |backend, _, nodes| split(backend, nodes, 0..subtrees.levels))?;
        let len = tree.power(powers, 0).len() + 1;
        print_leaves::<A>(backend, out, nodes, tree.leaf, len, base)
    })
}

/// Writes `a` in radix `power`, and sets each slot of `nodes` to the fraction of one such digit.
fn to_fractions(
    backend: Backend,
    nodes: &mut [Limb],
    a: &[Limb],
    power: Power,
    limit: CacheLimit,
) -> Result<(), Error> {
    let pieces = pieces(limit);
    let (n, dn, slot) = (power.len(), power.limbs.len(), nodes.len() / pieces);
    let shift = power.limbs[dn - 1].leading_zeros();
    let plan = Barrett::with_block(backend, n, dn, limit.halved());
    let own = (plan.tables_len() + dn + pieces * n).next_multiple_of(LINE_LIMBS);
    let workers = Workers::new(backend, nodes.len(), slot, plan.scratch_len(backend));

    with_scratch(own + workers.scratch_len(), |scratch| {
        let (mut own, scratch) = scratch.split_at_mut(own);
        let [tables, d, u] = [plan.tables_len(), dn, pieces * n].map(|len| take(&mut own, len));
        assert_no_carry(backend.lshift(d, power.limbs, shift));
        let d = Normalized::new(d);
        plan.prepare(backend, tables, d, scratch)?;

        // Each division leaves a piece in n limbs of `u`, shifted as the divisor is.
        widen(u, a);
        assert_no_carry(backend.lshift_assign(u, shift));
        for piece in 0..pieces - 1 {
            let rest = &mut u[piece * n..];
            let q = &mut nodes[..rest.len() - n];
            plan.divide(backend, q, &mut rest[power.zeros..], d, tables, true, scratch)?;
            assert_no_carry(backend.lshift(&mut rest[n..], q, shift));
        }

        workers.run(backend, nodes, slot, scratch, |backend, piece, node, scratch| {
            let y = &mut node[..=n];
            plan.fraction(backend, y, &u[piece * n..][..n], tables, scratch)?;
            assert_no_carry(backend.add_assign(y, &step(power)));
            Ok(())
        })
    })?
}

/// The power of two that changes θ by 1/8 to 1/4, in a node of this power.
fn step(power: Power) -> [Limb; 2] {
    let spare_bits = power.limbs[power.limbs.len() - 1].leading_zeros();
    split(1 << (BITS - 2 + spare_bits)).into()
}

/// Replaces each node of `len` limbs by its two halves, each in a `slot` of its own.
fn split_level(
    backend: Backend,
    nodes: &mut [Limb],
    slot: usize,
    len: usize,
    power: Power,
    limit: CacheLimit,
) -> Result<(), Error> {
    let (n, step) = (power.len() + 1, step(power));
    let plan = MiddleProduct::new(backend, n, power.limbs.len(), limit);
    let reserved = plan.transform_len().next_multiple_of(LINE_LIMBS);
    let workers = Workers::new(backend, nodes.len(), 2 * slot, plan.scratch_len(backend));

    with_scratch(reserved + workers.scratch_len(), |scratch| {
        let (cached, scratch) = scratch.split_at_mut(reserved);
        let cached = &mut cached[..plan.transform_len()];
        plan.prepare(backend, cached, power.limbs)?;
        workers.run(backend, nodes, 2 * slot, scratch, |backend, _, node, scratch| {
            // The power's zero limbs move as many limbs of the node over the point.
            let f =
                plan.mul(backend, &node[..len - power.zeros], (power.limbs, cached), scratch)?;
            node.copy_within(len - n..len, slot);
            node[..n].copy_from_slice(f);
            let high = &mut node[slot..slot + n];
            assert_no_carry(if f[n - 1] >> (BITS - 1) == 0 {
                backend.add_assign(high, &step)
            } else {
                backend.sub_assign(high, &step)
            });
            Ok(())
        })
    })?
}

/// Writes the digits of leaves of `chunks` chunks and `len` limbs each, and returns their number.
fn print_leaves<A: Alphabet>(
    backend: Backend,
    out: &mut [u8],
    nodes: &[Limb],
    chunks: usize,
    len: usize,
    base: &Base,
) -> Result<usize, Error> {
    let print = |leaf: usize, digits: &mut [u8]| {
        let (mut fraction, mut all) = (Stack::<{ LEAF + 1 }>::new(), Stack::<LEAF>::new());
        let (y, all) = (fraction.limbs(len), all.limbs(chunks.next_multiple_of(GROUP)));
        y.copy_from_slice(&nodes[leaf * (chunks + 1)..][..len]);
        // The last group may reach below the leaf. Those chunks are dropped.
        let extra = all.len() - chunks;
        for (i, group) in all.as_chunks_mut().0.iter_mut().enumerate().rev() {
            // The chunks that are left need only one limb more than their number.
            let left = GROUP * (i + 1) - extra;
            *group = next_chunks(&mut y[len.saturating_sub(left + 1)..], base.chunk);
        }
        write_chunks::<A>(digits, &all[extra..], base);
    };

    // The top leaf shows whether there is a leading zero, before the others are put in place.
    let size = chunks * base.width;
    let whole = (out.len() - 1) / size;
    let mut head = out.len() - whole * size;
    print(whole, &mut out[..head]);
    if out[0] == A::ZERO {
        out.copy_within(1..head, 0);
        head -= 1;
    }
    let rest = &mut out[head..head + whole * size];
    let workers = Workers::new(backend, whole * chunks, chunks, 0);
    workers.run(backend, rest, size, &mut [], |_, i, digits, _| {
        print(whole - 1 - i, digits);
        Ok(())
    })?;
    Ok(head + whole * size)
}

/// Multiplies the fraction `y` by the chunk [`GROUP`] times, in one pass, and returns the chunks that
/// cross the point, the lowest first.
#[inline(never)]
fn next_chunks(y: &mut [Limb], chunk: Limb) -> [Limb; GROUP] {
    let mut carries = [0; GROUP];
    for limb in y {
        for carry in carries.iter_mut().rev() {
            (*limb, *carry) = Native::mul_add(*limb, chunk, 0, *carry);
        }
    }
    carries
}
