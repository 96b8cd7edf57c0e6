//! The schoolbook product and square on [`tiles`](super::tiles), which are summed in an array of columns.

#![forbid(unsafe_code)]

use super::Avx2;
use super::Block;
use super::tiles::{EMPTY, LIMBS, NO_CARRY, RUN, Run, pack, unpack};
use crate::Limb;
use crate::backend::simd::doubles::Doubles;
use crate::runtime::memory::Stack;

/// The most vectors of each operand that are held at a time, for short operands and for long ones.
const FEW: usize = 22;
const MANY: usize = 56;

/// The most limbs in the shorter operand.
pub(super) const MAX_LIMBS: usize = LIMBS * MANY;

/// Enters the lanes to evaluate `$work`, with `$scratch` in the smaller frame that suits `$limbs`.
macro_rules! in_frame {
    ($d:ident, $limbs:expr, |$scratch:ident| $work:expr) => {
        if $limbs <= LIMBS * FEW {
            in_frame!($d, [FEW], $scratch, $work)
        } else {
            in_frame!($d, [MANY], $scratch, $work)
        }
    };
    ($d:ident, [$held:ident], $scratch:ident, $work:expr) => {
        $d.enter(
            #[inline(always)]
            move || {
                let mut stack = Stack::<{ 16 * $held }>::new();
                let $scratch = stack.all().as_chunks_mut().0;
                $work
            },
        )
    };
}

/// Sets `r` to the low limbs of `a * b`, where `b` has at most [`MAX_LIMBS`] limbs.
///
/// The tiles of the first `skipped` vectors are left out, and those vectors of `r` are not written.
#[inline(always)]
pub(super) fn mul(d: Avx2, r: &mut [Limb], a: &[Limb], b: &[Limb], skipped: usize) {
    in_frame!(d, a.len().max(b.len()), |scratch| mul_in(d, r, a, b, skipped, scratch));
}

/// `r = a * a`, for at most [`MAX_LIMBS`] limbs.
#[inline(always)]
pub(super) fn sqr(d: Avx2, r: &mut [Limb], a: &[Limb]) {
    in_frame!(d, a.len(), |scratch| sqr_in(d, r, a, scratch));
}

/// [`mul`], with four blocks of `scratch` for each vector that is held.
#[inline(always)]
fn mul_in(
    d: Avx2,
    mut r: &mut [Limb],
    mut a: &[Limb],
    b: &[Limb],
    mut skipped: usize,
    scratch: &mut [Block],
) {
    let held = scratch.len() / 4;
    let (columns, operands) = scratch.split_at_mut(2 * held);
    let (x, y) = operands.split_at_mut(held);
    let y = &mut y[..b.len().div_ceil(LIMBS)];
    unpack(d, y.iter_mut().rev(), b);

    // A long `a` goes in pieces, whose top columns are the first of the next.
    let (mut carry, mut filled) = (NO_CARRY, 0);
    loop {
        let piece;
        (piece, a) = a.split_at(a.len().min(LIMBS * held));
        let x = &mut x[..piece.len().div_ceil(LIMBS)];
        unpack(d, x.iter_mut(), piece);
        let end = r.len().div_ceil(LIMBS).min(x.len() + y.len());
        let columns = &mut columns[..end];
        columns[filled.min(end)..].fill(EMPTY);
        for (i, y) in y.rchunks(RUN).enumerate() {
            let reached = columns.get_mut(i * RUN..).unwrap_or_default();
            add_product(d, reached, x, y, skipped.saturating_sub(i * RUN));
        }
        if a.is_empty() || end <= held {
            pack_all(r, columns, skipped, &mut carry);
            return r.iter_mut().skip(LIMBS * end).for_each(|limb| *limb = 0);
        }
        let low;
        (low, r) = r.split_at_mut(LIMBS * held);
        pack_all(low, &columns[..held], skipped, &mut carry);
        columns.copy_within(held.., 0);
        (filled, skipped) = (end - held, skipped.saturating_sub(held));
    }
}

/// [`sqr`], with the scratch of [`mul_in`]. A tile off the diagonal has its digits doubled, and so
/// takes the room of two.
#[inline(always)]
fn sqr_in(d: Avx2, r: &mut [Limb], a: &[Limb], scratch: &mut [Block]) {
    let (columns, operands) = scratch.split_at_mut(scratch.len() / 2);
    let len = a.len().div_ceil(LIMBS);
    let (x, doubled) = operands[..2 * len].split_at_mut(len);
    let columns = &mut columns[..2 * len];
    unpack(d, x.iter_mut(), a);
    for (twice, x) in doubled.iter_mut().rev().zip(&*x) {
        *twice = d.to_block(d.add(d.load(x), d.load(x)));
    }
    columns.fill(EMPTY);
    for (i, (piece, doubled)) in x.chunks(RUN).zip(doubled.rchunks(RUN)).enumerate() {
        add_square(d, &mut columns[2 * i * RUN..], piece, doubled);
        for (j, y) in doubled.rchunks(RUN / 2).enumerate().filter(|_| i > 0) {
            add_product(d, &mut columns[i * RUN + j * RUN / 2..], &x[..i * RUN], y, 0);
        }
    }
    pack_all(r, columns, 0, &mut { NO_CARRY });
}

/// Adds `x` times one run's vectors, the highest first, to the `columns` from `skipped` on.
#[inline(always)]
fn add_product(d: Avx2, columns: &mut [Block], x: &[Block], reversed: &[Block], skipped: usize) {
    let end = columns.len().min(x.len() + reversed.len());
    let mut before = d.splat(0);
    let mut x = x.get((skipped + 1).saturating_sub(reversed.len())..).unwrap_or_default();
    let mut unused = reversed.len().saturating_sub(skipped + 1);
    for columns in columns.get_mut(skipped..end).unwrap_or_default() {
        Run::of(d, x, &reversed[unused..]).add_to(columns, &mut before);
        match unused.checked_sub(1) {
            Some(fewer) => unused = fewer,
            None => x = x.get(1..).unwrap_or_default(),
        }
    }
}

/// Adds the square of one run's vectors to the `columns`. Those of `doubled` come highest first.
#[inline(always)]
fn add_square(d: Avx2, columns: &mut [Block], x: &[Block], doubled: &[Block]) {
    let mut before = d.splat(0);
    for (i, [even, odd]) in columns.as_chunks_mut().0[..x.len()].iter_mut().enumerate() {
        // The vectors above the ith, from the nearest on, meet those below it or from it down.
        let above = &doubled[..x.len() - 1 - i];
        let mut run = Run::from_top(d, &x[..i], above);
        run.add_tile(&x[i], &x[i]);
        run.add_to(even, &mut before);
        Run::from_top(d, &x[..=i], above).add_to(odd, &mut before);
    }
}

/// Writes the limbs of the `columns` from `skipped` on to their places in `r`, as far as they fit.
#[inline(always)]
fn pack_all(r: &mut [Limb], columns: &[Block], skipped: usize, carry: &mut u64) {
    let (whole, rest) = r.as_chunks_mut();
    for (limbs, columns) in whole.iter_mut().zip(columns).skip(skipped) {
        *limbs = pack(columns, carry);
    }
    if let (Some(columns), [first, second @ ..]) = (columns.get(whole.len()), rest) {
        let limbs = pack(columns, carry);
        *first = limbs[0];
        second.first_mut().into_iter().for_each(|limb| *limb = limbs[1]);
    }
}

/// The vectors of a product that can be left out if its limbs from `from` up may be 1 too small.
///
/// A tile of vector k is below B^(3(k + 2)), and all those up to k sum to under B times that.
pub(super) fn vectors_below(from: usize) -> usize {
    (from.saturating_sub(1) / LIMBS).saturating_sub(1)
}
