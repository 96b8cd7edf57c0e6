//! The schoolbook product and square in radix 2^52, one vector of the result at a time.
//!
//! A *tile* is vector i of one operand times the eight digits of vector j of the other. Digit s
//! puts its low halves s lanes above vector i + j of the result, and its high halves s + 1. So the
//! tiles of one i + j are summed in nine registers, one for each distance, and those are slid into
//! place once. No load crosses a cache line, and no product is spent on padding but in the last
//! vector of one operand.
//!
//! A column sums two halves for each digit of the shorter operand, so up to 2,047 digits fit.

#![forbid(unsafe_code)]

use super::digits::{Carries, digits_in, pack, unpack, unpack_loosely, vectors_in};
use super::{Block, Lanes};
use crate::Limb;
use crate::runtime::memory::Stack;

/// The vectors of each operand that are held on the stack, for short operands and for long ones.
const FEW: usize = 16;
const MANY: usize = 64;

/// The most limbs in the shorter operand.
pub(crate) const MAX_LIMBS: usize = limbs_in(MANY);

const fn limbs_in(vectors: usize) -> usize {
    vectors * 13 / 2
}

/// Runs `work` in a function of its own, so that only those who call it take its stack.
#[inline(never)]
fn apart<L: Lanes>(l: L, work: impl FnOnce()) {
    l.enter(work);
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

/// Unpacks all of `x`, and returns its vectors that are full and the digits of the one that is not.
#[inline(always)]
fn unpack_all<L: Lanes>(l: L, blocks: &mut [Block], x: &[Limb]) -> (usize, usize) {
    for (index, block) in blocks[..vectors_in(x.len())].iter_mut().enumerate() {
        *block = l.to_block(unpack_loosely(l, x, index));
    }
    (digits_in(x.len()) / 8, digits_in(x.len()) % 8)
}

/// Sets `r` to the low limbs of `a * b`, plus if `ADDING` its own first `a.len()` limbs.
///
/// `b` has at most [`MAX_LIMBS`] limbs. The tiles of the first `skipped` vectors are left out, and
/// those vectors of `r` are not written.
#[inline(always)]
pub(super) fn mul<L: Lanes, const ADDING: bool>(
    l: L,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    skipped: usize,
) {
    if b.len() <= limbs_in(FEW) {
        return mul_holding::<L, ADDING, FEW>(
            l,
            r,
            a,
            b,
            skipped,
            Stack::<{ 16 * FEW }>::new().all(),
        );
    }
    apart(
        l,
        #[inline(always)]
        move || {
            mul_holding::<L, ADDING, MANY>(l, r, a, b, skipped, Stack::<{ 16 * MANY }>::new().all())
        },
    );
}

/// [`mul`], with `HELD` vectors of each operand in `scratch`.
#[inline(always)]
fn mul_holding<L: Lanes, const ADDING: bool, const HELD: usize>(
    l: L,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    skipped: usize,
    scratch: &mut [Limb],
) {
    let (ring, b_blocks) = scratch.as_chunks_mut().0.split_at_mut(HELD);
    let (full, rest) = unpack_all(l, b_blocks, b);
    let a_vectors = vectors_in(a.len());

    // Only the vectors of `a` that `b` can still reach are held, so `a` may have any length.
    for i in skipped.saturating_sub(full)..skipped.min(a_vectors) {
        ring[i % HELD] = l.to_block(unpack_loosely(l, a, i));
    }
    let (mut columns, mut carries) = (Columns::new(l), Carries::new(l));
    for k in skipped..vectors_in(r.len()) {
        if k < a_vectors {
            ring[k % HELD] = l.to_block(unpack_loosely(l, a, k));
        }
        if k.wrapping_sub(full) < a_vectors {
            columns.add_tile(l, l.load(&ring[(k - full) % HELD]), &b_blocks[full % HELD], rest);
        }
        for i in (k + 1).saturating_sub(full)..a_vectors.min(k + 1) {
            columns.add_tile(l, l.load(&ring[i % HELD]), &b_blocks[(k - i) % HELD], 8);
        }
        let mut sums = columns.finish(l);
        if ADDING {
            sums = l.add(sums, unpack(l, &r[..a.len()], k));
        }
        pack(l, r, k, carries.settle(l, sums));
    }
}

/// `r = a * a`, for at most [`MAX_LIMBS`] limbs. A tile off the diagonal counts twice.
#[inline(always)]
pub(super) fn sqr<L: Lanes>(l: L, r: &mut [Limb], a: &[Limb]) {
    if a.len() <= limbs_in(FEW) {
        return sqr_holding::<L, FEW>(l, r, a, Stack::<{ 8 * FEW }>::new().all());
    }
    apart(
        l,
        #[inline(always)]
        move || sqr_holding::<L, MANY>(l, r, a, Stack::<{ 8 * MANY }>::new().all()),
    );
}

/// [`sqr`], with `HELD` vectors in `scratch`.
#[inline(always)]
fn sqr_holding<L: Lanes, const HELD: usize>(
    l: L,
    r: &mut [Limb],
    a: &[Limb],
    scratch: &mut [Limb],
) {
    let blocks = scratch.as_chunks_mut().0;
    let (full, rest) = unpack_all(l, blocks, a);

    let (mut columns, mut carries) = (Columns::new(l), Carries::new(l));
    for k in 0..vectors_in(r.len()) {
        if k.wrapping_sub(full) < full {
            columns.add_tile(l, l.load(&blocks[(k - full) % HELD]), &blocks[full % HELD], rest);
        }
        for j in k / 2 + 1..full.min(k + 1) {
            columns.add_tile(l, l.load(&blocks[(k - j) % HELD]), &blocks[j % HELD], 8);
        }
        columns.double(l);
        if k % 2 == 0 {
            let diagonal = &blocks[k / 2 % HELD];
            columns.add_tile(l, l.load(diagonal), diagonal, if k / 2 < full { 8 } else { rest });
        }
        pack(l, r, k, carries.settle(l, columns.finish(l)));
    }
}

/// The vectors of a product that can be left out if its limbs from `from` up may be 1 too small.
///
/// A tile of vector k is below 2^(416(k + 2)), and all those up to k sum to under 2^8 times that.
#[inline(always)]
pub(super) fn vectors_below(from: usize) -> usize {
    ((8 * from).saturating_sub(1) / 52).saturating_sub(1)
}
