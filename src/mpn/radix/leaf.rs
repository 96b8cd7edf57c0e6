//! Short numbers to text, in quadratic time: the leaves of the tree, or the whole of a small number.

use super::alphabet::Alphabet;
use super::base::{Base, DECIMAL};
use super::{chunk, decimal};
use crate::Backend;
use crate::limb::Limb;
use crate::mpn::div::by_limb::LimbDivisor;
use crate::mpn::linear::inspect::normalized;
use crate::runtime::memory::Stack;

/// The most chunks in a leaf, each of which holds at least 56 bits.
const MAX_CHUNKS: usize = decimal::MAX_LEN * 64 / 56 + 1;

/// The most limbs that are printed as one leaf.
#[inline]
pub(super) fn limit(backend: Backend, base: &Base) -> usize {
    let thresholds = &backend.table().radix;
    let from =
        if base.is_decimal() { thresholds.to_decimal_split } else { thresholds.to_str_split };
    (from - 1).min(decimal::MAX_LEN)
}

/// Writes the digits of `a` with no leading zero, and returns their number if they fit.
#[inline]
pub(super) fn print<A: Alphabet>(
    backend: Backend,
    out: &mut [u8],
    a: &[Limb],
    base: &Base,
) -> Option<usize> {
    let mut buffer = Stack::<MAX_CHUNKS>::new();
    let chunks = to_chunks(backend, buffer.limbs(MAX_CHUNKS), a, base);
    let (&top, below) = chunks.split_last().unwrap_or((&1, &[]));
    let top_log = if base.is_decimal() { top.ilog10() } else { top.ilog(base.radix) };
    let len = below.len() * base.width + top_log as usize + 1;
    write_chunks::<A>(out.get_mut(..len)?, chunks, base);
    Some(len)
}

/// Fills `out` with zeros and then the digits of `a`, which fit in it.
pub(super) fn print_padded<A: Alphabet>(backend: Backend, out: &mut [u8], a: &[Limb], base: &Base) {
    let mut buffer = Stack::<MAX_CHUNKS>::new();
    write_chunks::<A>(out, to_chunks(backend, buffer.limbs(MAX_CHUNKS), a, base), base);
}

/// `a` in the radix of the base's chunk, at the start of `buffer`, with no high zero chunk.
#[inline(always)]
fn to_chunks<'a>(backend: Backend, buffer: &'a mut [Limb], a: &[Limb], base: &Base) -> &'a [Limb] {
    let a = normalized(a);
    if base.is_decimal() {
        normalized(decimal::to_chunks(backend, buffer, a))
    } else {
        by_division(backend, buffer, a, base)
    }
}

fn by_division<'a>(
    backend: Backend,
    buffer: &'a mut [Limb],
    a: &[Limb],
    base: &Base,
) -> &'a [Limb] {
    let divisor = LimbDivisor { shift: base.chunk.leading_zeros(), reciprocal: base.reciprocal };
    let mut copy = Stack::<{ decimal::MAX_LEN }>::new();
    let (mut rest, mut count) = (copy.limbs(a.len()), 0);
    rest.copy_from_slice(a);
    while !rest.is_empty() {
        buffer[count] = divisor.divrem_assign(backend, rest);
        let len = normalized(rest).len();
        (rest, count) = (&mut rest[..len], count + 1);
    }
    &buffer[..count]
}

/// Fills `out` with zeros and then the digits of `chunks`, which fit in it.
pub(super) fn write_chunks<A: Alphabet>(out: &mut [u8], chunks: &[Limb], base: &Base) {
    #[inline(always)]
    fn write<A: Alphabet>(out: &mut [u8], chunks: &[Limb], base: &Base) {
        let mut chunks = chunks.iter().copied();
        let mut places = out.rchunks_exact_mut(base.width);
        for place in &mut places {
            chunk::write::<A>(place, chunks.next().unwrap_or(0), base);
        }
        let head = places.into_remainder();
        if !head.is_empty() {
            chunk::write::<A>(head, chunks.next().unwrap_or(0), base);
        }
    }
    if base.is_decimal() {
        write::<A>(out, chunks, &DECIMAL)
    } else {
        write::<A>(out, chunks, base)
    }
}
