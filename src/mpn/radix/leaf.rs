//! Short numbers, in quadratic time: the leaves of the tree, or the whole of a small conversion.
//!
//! Each function is compiled twice, once with the constants of base 10.

use super::alphabet::Alphabet;
use super::base::{Base, DECIMAL};
use super::{chunk, decimal};
use crate::Backend;
use crate::backend::memory::Stack;
use crate::limb::reciprocal::rarely;
use crate::limb::{Limb, Native, Wide, join, split};
use crate::mpn::div::by_limb::LimbDivisor;
use crate::mpn::inspect::normalized;

/// Room for the chunks of a leaf, each of which holds at least 56 bits.
const MAX_CHUNKS: usize = decimal::MAX_LEN * 64 / 56 + 1;

/// Below this many limbs, a loop is cheaper than a call of a kernel.
const SHORT_ROW: usize = 8;

/// The most limbs that are printed as one leaf.
#[inline]
pub(super) fn print_limit(backend: Backend, base: &Base) -> usize {
    let thresholds = &backend.table().radix;
    let from =
        if base.is_decimal() { thresholds.to_decimal_split } else { thresholds.to_str_split };
    (from - 1).min(decimal::MAX_LEN)
}

/// The most chunks that are parsed as one leaf.
#[inline]
pub(super) fn parse_limit(backend: Backend) -> usize {
    backend.table().radix.from_str_split - 1
}

/// Writes the digits of `a` with no leading zero, and returns their number if they fit.
#[inline]
pub(super) fn print<A: Alphabet>(
    backend: Backend,
    out: &mut [u8],
    a: &[Limb],
    base: &Base,
) -> Option<usize> {
    if let ([] | [_], true) = (a, base.is_decimal()) {
        let x = a.first().copied().unwrap_or(0);
        let len = x.checked_ilog10().unwrap_or(0) as usize + 1;
        chunk::write::<A>(out.get_mut(..len)?, x, &DECIMAL);
        return Some(len);
    }
    let mut room = Stack::<MAX_CHUNKS>::new();
    let chunks = to_chunks(backend, room.limbs(MAX_CHUNKS), a, base);
    let (&top, below) = chunks.split_last().unwrap_or((&1, &[]));
    let top_log = if base.is_decimal() { top.ilog10() } else { top.ilog(base.radix) };
    let len = below.len() * base.width + top_log as usize + 1;
    write_chunks::<A>(out.get_mut(..len)?, chunks, base);
    Some(len)
}

/// Fills `out` with zeros and then the digits of `a`, which fit in it.
pub(super) fn print_padded<A: Alphabet>(backend: Backend, out: &mut [u8], a: &[Limb], base: &Base) {
    let mut room = Stack::<MAX_CHUNKS>::new();
    write_chunks::<A>(out, to_chunks(backend, room.limbs(MAX_CHUNKS), a, base), base);
}

/// `a` in the radix of the base's chunk, at the start of `room`, with no high zero chunk.
fn to_chunks<'a>(backend: Backend, room: &'a mut [Limb], a: &[Limb], base: &Base) -> &'a [Limb] {
    let a = normalized(a);
    if base.is_decimal() {
        decimal::to_chunks(room, a);
        return normalized(&room[..=a.len()]);
    }
    let divisor = LimbDivisor { shift: base.chunk.leading_zeros(), reciprocal: base.reciprocal };
    let mut copy = Stack::<{ decimal::MAX_LEN }>::new();
    let (mut rest, mut count) = (copy.limbs(a.len()), 0);
    rest.copy_from_slice(a);
    while !rest.is_empty() {
        room[count] = divisor.divrem_assign(backend, rest);
        let len = normalized(rest).len();
        (rest, count) = (&mut rest[..len], count + 1);
    }
    &room[..count]
}

/// Fills `out` with zeros and then the digits of `chunks`, which fit in it.
fn write_chunks<A: Alphabet>(out: &mut [u8], chunks: &[Limb], base: &Base) {
    #[inline(always)]
    fn write<A: Alphabet>(out: &mut [u8], chunks: &[Limb], base: &Base) {
        let mut chunks = chunks.iter().copied();
        let mut places = out.rchunks_exact_mut(base.width);
        for place in &mut places {
            chunk::write::<A>(place, chunks.next().unwrap_or(0), base);
        }
        chunk::write::<A>(places.into_remainder(), chunks.next().unwrap_or(0), base);
    }
    if base.is_decimal() {
        write::<A>(out, chunks, &DECIMAL)
    } else {
        write::<A>(out, chunks, base)
    }
}

/// Sets the start of `r` from `digits` by Horner's rule, and returns its length if it fits.
pub(super) fn parse<A: Alphabet>(
    backend: Backend,
    r: &mut [Limb],
    digits: &[u8],
    base: &Base,
) -> Option<usize> {
    #[inline(always)]
    fn horner<A: Alphabet>(
        backend: Backend,
        r: &mut [Limb],
        digits: &[u8],
        base: &Base,
    ) -> Option<usize> {
        let (head, rest) = digits.split_at(digits.len() % base.width);
        let mut rest = rest.chunks_exact(base.width);
        let (mut len, mut top) = (0, chunk::read::<A>(head, base));
        loop {
            if top != 0 {
                *r.get_mut(len)? = top;
                len += 1;
            }
            let Some(next) = rest.next() else { return Some(len) };
            top = mul_add(backend, &mut r[..len], base.chunk, chunk::read::<A>(next, base));
        }
    }
    if base.is_decimal() {
        horner::<A>(backend, r, digits, &DECIMAL)
    } else {
        horner::<A>(backend, r, digits, base)
    }
}

/// `r = r * x + y`; returns the limb carried out.
#[inline(always)]
fn mul_add(backend: Backend, r: &mut [Limb], x: Limb, mut y: Limb) -> Limb {
    if r.len() < SHORT_ROW {
        for limb in r {
            (*limb, y) = Native::mul_add(*limb, x, 0, y);
        }
        return y;
    }
    // A carry out of one limb is a branch that cannot be predicted, and out of two is rare.
    let top = backend.mul_1_assign(r, x);
    let (sum, carry) = join(r[0], r[1]).overflowing_add(y.into());
    (r[0], r[1]) = split(sum);
    if carry {
        rarely();
        return top + backend.add_1_assign(&mut r[2..], 1);
    }
    top
}
