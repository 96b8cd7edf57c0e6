//! The schoolbook product and square on [`tiles`](super::tiles), one vector of the result at a time.

#![forbid(unsafe_code)]

use super::Block;
use super::tiles::{Columns, LIMBS, RUN, Run, unpack};
use crate::Limb;
use crate::backend::field::avx2::Avx2;
use crate::backend::field::doubles::Doubles;
use crate::backend::memory::Stack;

/// The most vectors in the shorter operand.
const HELD: usize = 56;

/// The most limbs in the shorter operand.
pub(super) const MAX_LIMBS: usize = LIMBS * HELD;

/// Sets `r` to the low limbs of `a * b`, where `b` has at most [`MAX_LIMBS`] limbs.
///
/// The tiles of the first `skipped` vectors are left out, and those vectors of `r` are not written.
#[inline(always)]
pub(super) fn mul(d: Avx2, r: &mut [Limb], a: &[Limb], b: &[Limb], skipped: usize) {
    let mut stack = Stack::<{ 12 * HELD }>::new();
    let (held, reversed) = stack.limbs(12 * HELD).as_chunks_mut().0.split_at_mut(2 * HELD);
    let (a_len, b_len) = (a.len().div_ceil(LIMBS), b.len().div_ceil(LIMBS));
    let reversed = &mut reversed[..b_len];
    for (j, block) in reversed.iter_mut().rev().enumerate() {
        *block = unpack(d, b, j);
    }

    // Only a stretch of `a` is held at a time, so it may have any length.
    let mut stretch = 0..0;
    let mut columns = Columns::new(d);
    for k in skipped..r.len().div_ceil(LIMBS) {
        let (first, end) = ((k + 1).saturating_sub(b_len).min(a_len), a_len.min(k + 1));
        if end > stretch.end {
            stretch = first..a_len.min(first + held.len());
            for (block, i) in held.iter_mut().zip(stretch.clone()) {
                *block = unpack(d, a, i);
            }
        }
        let x = &held[first - stretch.start..end - stretch.start];
        let run = last_run(d, &mut columns, x, &reversed[b_len.saturating_sub(k + 1)..], RUN);
        columns.add(&run);
        columns.pack(&mut r[LIMBS * k..]);
    }
}

/// `r = a * a`, for at most [`MAX_LIMBS`] limbs. A tile off the diagonal has its digits doubled.
#[inline(always)]
pub(super) fn sqr(d: Avx2, r: &mut [Limb], a: &[Limb]) {
    let mut stack = Stack::<{ 8 * HELD }>::new();
    let (held, doubled) = stack.limbs(8 * HELD).as_chunks_mut().0.split_at_mut(HELD);
    let len = a.len().div_ceil(LIMBS);
    let (held, doubled) = (&mut held[..len], &mut doubled[..len]);
    for (i, (block, twice)) in held.iter_mut().zip(doubled.iter_mut().rev()).enumerate() {
        *block = unpack(d, a, i);
        *twice = d.to_block(d.add(d.load(block), d.load(block)));
    }

    let mut columns = Columns::new(d);
    for k in 0..r.len().div_ceil(LIMBS) {
        let x = &held[(k + 1).saturating_sub(len)..k.div_ceil(2)];
        let y = &doubled[len.saturating_sub(k + 1)..];
        let mut run = last_run(d, &mut columns, x, y, RUN / 2 - 1 + k % 2);
        if k % 2 == 0 {
            run.add_tile(&held[k / 2], &held[k / 2]);
        }
        columns.add(&run);
        columns.pack(&mut r[LIMBS * k..]);
    }
}

/// Sums the tiles of `x` and `y` in runs of `most`, and adds all but the last run to `columns`.
#[inline(always)]
fn last_run(d: Avx2, columns: &mut Columns, mut x: &[Block], mut y: &[Block], most: usize) -> Run {
    loop {
        let count = x.len().min(most);
        let run = Run::of(d, &x[..count], &y[..count]);
        if count == x.len() {
            return run;
        }
        columns.add(&run);
        (x, y) = (&x[count..], &y[count..]);
    }
}

/// The vectors of a product that can be left out if its limbs from `from` up may be 1 too small.
///
/// A tile of vector k is below B^(3(k + 2)), and all those up to k sum to under B times that.
pub(super) fn vectors_below(from: usize) -> usize {
    (from.saturating_sub(1) / LIMBS).saturating_sub(1)
}
