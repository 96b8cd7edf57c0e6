//! Limbs as 48-bit digits in doubles, four to a vector, and exact sums of their products.
//!
//! A *tile* is one vector of an operand times the four digits of a vector of the other. Digit s puts
//! its products s lanes up, so each s has a [`Sum`] of its own. Both halves of a sum start at
//! constants that fix their exponents, so that their bits can be added up as integers.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::Avx2;
use super::Block;
use super::sum::Sum;
use crate::Limb;
use crate::backend::simd::doubles::{Doubles, rounder};

/// The limbs that one vector of digits fills.
pub(super) const LIMBS: usize = 3;

/// The tiles that a [`Run`] has room for: 16·2^96 in a high half, and ±16·2^47 in a low one.
pub(super) const RUN: usize = 16;

/// The vectors of `x`, lowest first, into as many of `blocks`.
#[inline(always)]
pub(super) fn unpack<'a>(d: Avx2, mut blocks: impl Iterator<Item = &'a mut Block>, mut x: &[Limb]) {
    while let (Some(four), Some(block)) =
        (x.first_chunk(), (x.len() > LIMBS).then(|| blocks.next()).flatten())
    {
        (*block, x) = (digits(d, d.load(four)), &x[LIMBS..]);
    }
    if let Some(block) = blocks.next() {
        let limb = |i| x.get(i).copied().unwrap_or(0);
        *block = digits(d, d.load(&[limb(0), limb(1), limb(2), 0]));
    }
}

/// The digits in the three lowest of these limbs.
#[inline(always)]
fn digits(d: Avx2, limbs: __m256d) -> Block {
    const OFFSET: f64 = (1u64 << 52) as f64;
    // SAFETY: the lanes prove that the CPU has the instructions.
    unsafe {
        let places = _mm256_setr_epi32(0, 1, 2, 0, 3, 4, 5, 0);
        let halves = _mm256_permutevar8x32_epi32(_mm256_castpd_si256(limbs), places);
        let [even, odd] = [0xffff_0504_0302_0100, 0xffff_0b0a_0908_0706].map(u64::cast_signed);
        let digits = _mm256_shuffle_epi8(halves, _mm256_setr_epi64x(even, odd, even, odd));
        let offset = _mm256_set1_pd(OFFSET);
        d.to_block(d.sub(_mm256_or_pd(_mm256_castsi256_pd(digits), offset), offset))
    }
}

/// The sum of up to [`RUN`] tiles.
pub(super) struct Run(Avx2, [Sum; 4]);

impl Run {
    #[inline(always)]
    pub(super) fn new(d: Avx2) -> Self {
        let [low, high] = [rounder(0), (1u128 << 100) as f64].map(f64::to_bits);
        Self(d, [Sum { low: d.splat(low), high: d.splat(high) }; 4])
    }

    /// The tiles of the vectors of `a` and `b`, pair by pair.
    #[inline(always)]
    pub(super) fn of(d: Avx2, a: &[Block], b: &[Block]) -> Self {
        let mut run = Self::new(d);
        for (a, b) in a.iter().zip(b) {
            run.add_tile(a, b);
        }
        run
    }

    /// The same with the pairs counted from the ends.
    #[inline(always)]
    pub(super) fn from_top(d: Avx2, a: &[Block], b: &[Block]) -> Self {
        let count = a.len().min(b.len());
        Self::of(d, &a[a.len() - count..], &b[b.len() - count..])
    }

    #[inline(always)]
    pub(super) fn add_tile(&mut self, a: &Block, b: &Block) {
        let (d, a) = (self.0, self.0.load(a));
        for (sum, &digit) in self.1.iter_mut().zip(b) {
            sum.add(d, a, d.splat(digit));
        }
    }

    /// Adds its four columns to `columns`, and what the run `before` left over, and leaves its next four
    /// columns there.
    #[inline(always)]
    pub(super) fn add_to(&self, columns: &mut Block, before: &mut __m256d) {
        let (d, [own, next], offsets) = (self.0, self.columns(), Self::new(self.0).columns());
        // SAFETY: the lanes prove that the CPU has the instructions.
        let [own, next] = unsafe {
            [_mm256_sub_epi64(own, offsets[0]), _mm256_sub_epi64(next, offsets[1])]
                .map(|x| transmute::<__m256i, __m256d>(x))
        };
        *columns = d.to_block(d.add_words(d.add_words(d.load(columns), *before), own));
        *before = next;
    }

    /// Its four columns and the next four, as integers, plus those of an empty run.
    #[inline(always)]
    fn columns(&self) -> [__m256i; 2] {
        // SAFETY: the lanes prove that the CPU has the instructions.
        unsafe {
            let sums = transmute::<[[__m256d; 2]; 4], [[__m256i; 2]; 4]>([
                [self.1[0].low, self.1[0].high],
                [self.1[1].low, self.1[1].high],
                [self.1[2].low, self.1[2].high],
                [self.1[3].low, self.1[3].high],
            ]);
            let [[s0, h0], [l1, h1], [l2, h2], [l3, s4]] = sums;
            let [s1, s2, s3] =
                [_mm256_add_epi64(l1, h0), _mm256_add_epi64(l2, h1), _mm256_add_epi64(l3, h2)];
            // One lane up is one lane up within each half, or one lane down and a half up.
            let own = _mm256_add_epi64(s0, _mm256_bslli_epi128::<8>(s1));
            let middle = _mm256_add_epi64(s2, _mm256_bsrli_epi128::<8>(s1));
            let middle = _mm256_add_epi64(middle, _mm256_bslli_epi128::<8>(s3));
            let next = _mm256_add_epi64(s4, _mm256_bsrli_epi128::<8>(s3));
            [
                _mm256_add_epi64(own, _mm256_permute2x128_si256::<0x08>(middle, middle)),
                _mm256_add_epi64(next, _mm256_permute2x128_si256::<0x81>(middle, middle)),
            ]
        }
    }
}

/// What lifts each column above zero. It is borrowed from the column above.
const BIAS: u64 = 1 << 58;

/// Four columns with nothing in them.
pub(super) const EMPTY: Block = [BIAS - (BIAS >> 48); 4];
/// The carry into the first column.
pub(super) const NO_CARRY: u64 = BIAS >> 48;

/// The limbs of four columns. `carry` goes in and comes out.
#[inline(always)]
pub(super) fn pack(&[c0, c1, c2, c3]: &Block, carry: &mut u64) -> [Limb; LIMBS] {
    let (low, spill) = (c0 + *carry).overflowing_add(c1 << 48);
    let (mut middle, mut high) = (0, 0);
    #[allow(unused_unsafe, reason = "it is unsafe in older versions of Rust")]
    // SAFETY: every x86-64 CPU has the instruction.
    unsafe {
        let spill = _addcarry_u64(spill.into(), c1 >> 16, c2 << 32, &mut middle);
        let spill = _addcarry_u64(spill, c2 >> 32, c3 << 16, &mut high);
        _addcarry_u64(spill, c3 >> 48, 0, carry);
    }
    [low, middle, high]
}
