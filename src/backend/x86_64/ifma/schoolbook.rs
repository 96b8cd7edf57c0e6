//! The schoolbook product and square in radix 2^52, one vector of the result at a time.
//!
//! A *tile* is vector i of one operand times the eight digits of vector j of the other. Digit s
//! puts its low halves s lanes above vector i + j of the result, and its high halves s + 1. So the
//! tiles of one i + j are summed in nine registers, one for each distance, and those are slid into
//! place once. No load crosses a cache line, and no product is spent on padding but in the last
//! vector of one operand.
//!
//! The carries are propagated in a loop of their own. Otherwise the long wait for each vector's
//! carries would keep the next vector's products out of the CPU's scheduler.
//!
//! A column sums two halves for each digit of the shorter operand, so up to 2,047 digits fit.

#![forbid(unsafe_code)]

use super::digits::{Carries, digits_in, pack_all, unpack, unpack_all, vectors_in};
use super::{Block, Lanes};
use crate::Limb;
use crate::runtime::memory::Stack;

/// The most vectors in an operand that is held whole, in a small stack frame and in a large one.
const FEW: usize = 12;
const MANY: usize = 64;

/// The most limbs in the shorter operand.
pub(crate) const MAX_LIMBS: usize = limbs_in(MANY);

/// The vectors of a long product that are summed before their carries are propagated.
const BATCH: usize = 32;

const fn limbs_in(vectors: usize) -> usize {
    vectors * 13 / 2
}

/// The sums of the tiles of one vector of a product, and what the vector before left over.
pub(crate) struct Columns<L: Lanes> {
    sums: [L::Vector; 9],
    before: [L::Vector; 8],
}

impl<L: Lanes> Columns<L> {
    #[inline(always)]
    pub(crate) fn new(l: L) -> Self {
        Self { sums: [l.zero(); 9], before: [l.zero(); 8] }
    }

    /// Adds `a` times the first `count` digits of `b`.
    #[inline(always)]
    pub(crate) fn add_tile(&mut self, l: L, a: L::Vector, b: &Block, count: usize) {
        macro_rules! digits {
            ($($s:literal)*) => {$(
                if $s >= count {
                    return;
                }
                let digit = l.splat(b[$s]);
                self.sums[$s] = l.mul_low_add(self.sums[$s], a, digit);
                self.sums[$s + 1] = l.mul_high_add(self.sums[$s + 1], a, digit);
            )*};
        }
        digits!(0 1 2 3 4 5 6 7);
    }

    /// Doubles the tiles that were added since [`Self::finish`].
    #[inline(always)]
    pub(crate) fn double(&mut self, l: L) {
        for sum in &mut self.sums {
            *sum = l.add(*sum, *sum);
        }
    }

    /// Returns the eight columns, and moves on to the next vector.
    #[inline(always)]
    pub(crate) fn finish(&mut self, l: L) -> L::Vector {
        let [s0, s1, s2, s3, s4, s5, s6, s7, s8] = self.sums;
        let [b1, b2, b3, b4, b5, b6, b7, b8] = self.before;
        *self = Self { sums: [l.zero(); 9], before: [s1, s2, s3, s4, s5, s6, s7, s8] };
        let low = l.add(l.add(s0, b8), l.add(l.slide(s1, b1, 1), l.slide(s2, b2, 2)));
        let middle = l.add(l.slide(s3, b3, 3), l.slide(s4, b4, 4));
        let high = l.add(l.add(l.slide(s5, b5, 5), l.slide(s6, b6, 6)), l.slide(s7, b7, 7));
        l.add(l.add(low, middle), high)
    }
}

/// Runs `work` in a function of its own, so that only those who call it take its stack.
#[inline(never)]
fn apart<L: Lanes>(l: L, work: impl FnOnce()) {
    l.enter(work);
}

/// The unpacked digits of the operand that is held whole.
#[derive(Clone, Copy)]
struct Held<'a> {
    /// Its full vectors, and then the one that is not, if there is one.
    blocks: &'a [Block],
    full: usize,
    /// The digits in the vector that is not full.
    rest: usize,
}

impl<'a> Held<'a> {
    #[inline(always)]
    fn new<L: Lanes>(l: L, blocks: &'a mut [Block], limbs: &[Limb]) -> Self {
        let digits = digits_in(limbs.len());
        let blocks = &mut blocks[..digits.div_ceil(8)];
        unpack_all(l, blocks, limbs, 0);
        Self { blocks, full: digits / 8, rest: digits % 8 }
    }

    /// Sets `out` to the columns of its product with `x`, from vector `first` on.
    #[inline(always)]
    fn times<L: Lanes>(
        self,
        l: L,
        x: &[Block],
        out: &mut [Block],
        first: usize,
        columns: &mut Columns<L>,
    ) {
        let Self { blocks: y, full, rest } = self;
        for (block, k) in out.iter_mut().zip(first..) {
            if let (Some(x), Some(y)) = (x.get(k.wrapping_sub(full)), y.get(full)) {
                columns.add_tile(l, l.load(x), y, rest);
            }
            for i in (k + 1).saturating_sub(full)..x.len().min(k + 1) {
                columns.add_tile(l, l.load(&x[i]), &y[k - i], 8);
            }
            *block = l.to_block(columns.finish(l));
        }
    }

    /// Sets `out` to the columns of its square. A tile off the diagonal counts twice.
    #[inline(always)]
    fn square<L: Lanes>(self, l: L, out: &mut [Block]) {
        let (Self { blocks: x, full, rest }, mut columns) = (self, Columns::new(l));
        for (k, block) in out.iter_mut().enumerate() {
            if let (Some(x), Some(y)) = (x[..full].get(k.wrapping_sub(full)), x.get(full)) {
                columns.add_tile(l, l.load(x), y, rest);
            }
            for j in k / 2 + 1..full.min(k + 1) {
                columns.add_tile(l, l.load(&x[k - j]), &x[j], 8);
            }
            columns.double(l);
            if k % 2 == 0 {
                let diagonal = &x[k / 2];
                columns.add_tile(
                    l,
                    l.load(diagonal),
                    diagonal,
                    if k / 2 < full { 8 } else { rest },
                );
            }
            *block = l.to_block(columns.finish(l));
        }
    }
}

/// Sets `r` to the low limbs of `a * b`, where `b` is not the longer and has at most [`MAX_LIMBS`].
///
/// The tiles of the first `skipped` vectors are left out, and those vectors of `r` are not written.
#[inline(always)]
pub(super) fn mul<L: Lanes>(l: L, r: &mut [Limb], a: &[Limb], b: &[Limb], skipped: usize) {
    if a.len().max(b.len()) > limbs_in(FEW) || r.len() > limbs_in(2 * FEW) {
        return apart(
            l,
            #[inline(always)]
            move || mul_in_batches::<L, false>(l, r, a, b, skipped),
        );
    }
    let mut stack = Stack::<{ 8 * 4 * FEW }>::new();
    let (operands, out) = stack.all().as_chunks_mut().0.split_at_mut(2 * FEW);
    let (x, y) = operands.split_at_mut(FEW);
    let x = &mut x[..vectors_in(a.len())];
    unpack_all(l, x, a, 0);
    let out = &mut out[..vectors_in(r.len()).saturating_sub(skipped)];
    Held::new(l, y, b).times(l, x, out, skipped, &mut Columns::new(l));
    pack_all(l, r, skipped, out, &mut Carries::new(l));
}

/// [`mul`] for an `a` of any length. If `ADDING`, it adds the first `a.len()` limbs of `r`.
#[inline(always)]
pub(super) fn mul_in_batches<L: Lanes, const ADDING: bool>(
    l: L,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    skipped: usize,
) {
    let mut stack = Stack::<{ 8 * 2 * (MANY + BATCH) }>::new();
    let (y, rest) = stack.all().as_chunks_mut().0.split_at_mut(MANY);
    let (x, out) = rest.split_at_mut(MANY + BATCH);
    let (y, a_vectors, end) = (Held::new(l, y, b), vectors_in(a.len()), vectors_in(r.len()));
    let (mut columns, mut carries) = (Columns::new(l), Carries::new(l));
    for start in (skipped..end).step_by(BATCH) {
        // Only the vectors of `a` that reach this batch are unpacked.
        let (out, lowest) = (&mut out[..BATCH.min(end - start)], start.saturating_sub(y.full));
        let x = &mut x[..a_vectors.min(start + out.len()).saturating_sub(lowest)];
        unpack_all(l, x, a, lowest);
        y.times(l, x, out, start - lowest, &mut columns);
        if ADDING {
            for (block, k) in out.iter_mut().zip(start..) {
                *block = l.to_block(l.add(l.load(block), unpack(l, &r[..a.len()], k)));
            }
        }
        pack_all(l, r, start, out, &mut carries);
    }
}

/// `r = a * a`, for at most [`MAX_LIMBS`] limbs.
#[inline(always)]
pub(super) fn sqr<L: Lanes>(l: L, r: &mut [Limb], a: &[Limb]) {
    if a.len() > limbs_in(FEW) {
        return apart(
            l,
            #[inline(always)]
            move || sqr_in(l, r, a, Stack::<{ 8 * 3 * MANY }>::new().all()),
        );
    }
    sqr_in(l, r, a, Stack::<{ 8 * 3 * FEW }>::new().all());
}

/// A third of the scratch holds `a`, and the rest holds the columns.
#[inline(always)]
fn sqr_in<L: Lanes>(l: L, r: &mut [Limb], a: &[Limb], scratch: &mut [Limb]) {
    let blocks = scratch.as_chunks_mut().0;
    let (x, out) = blocks.split_at_mut(blocks.len() / 3);
    let out = &mut out[..vectors_in(2 * a.len())];
    Held::new(l, x, a).square(l, out);
    pack_all(l, r, 0, out, &mut Carries::new(l));
}

/// The vectors of a product that can be left out if its limbs from `from` up may be 1 too small.
///
/// A tile of vector k is below 2^(416(k + 2)), and all those up to k sum to under 2^8 times that.
#[inline(always)]
pub(super) fn vectors_below(from: usize) -> usize {
    ((8 * from).saturating_sub(1) / 52).saturating_sub(1)
}
