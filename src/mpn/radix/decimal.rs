//! Short numbers to decimal chunks, by products with a table instead of by division.
//!
//! With C = 10^19 and X = 2^58, the table holds each power X^i in radix C. So a = Σ x_i·X^i has
//! Σ x_i·X^i\[j\] in its column j, and only that sum is divided by C. It takes 0.55·n² products
//! that do not wait for one another, where division takes three times as many, each waiting for the
//! last. The digits x_i are so narrow that a column fits in two limbs, and its carry in one.
//!
//! Vectors multiply halves of limbs, so they have a second table for narrower digits still.

use super::base::DECIMAL;
use crate::Backend;
use crate::backend::capabilities::ColumnSums;
use crate::limb::{BITS, Limb, split};
use crate::runtime::memory::Stack;

/// The most limbs that the table serves.
pub(super) const MAX_LEN: usize = 72;

/// Up to this many limbs division is faster, since its loops are unrolled.
const MAX_DIVIDED_LEN: usize = 4;

const CHUNK: u128 = DECIMAL.chunk as u128;

/// The bits of X for scalar code, and for vectors.
const WIDE: usize = 58;
const NARROW: usize = ColumnSums::DIGIT_BITS;

/// The columns that are summed in one pass, in registers.
const GROUP: usize = 4;
const GROUPS: usize = chunks_in(MAX_LEN).div_ceil(GROUP);

const fn digits_in(limbs: usize, bits: usize) -> usize {
    (limbs * BITS as usize).div_ceil(bits)
}

/// A bound on the chunks of a number, as a limb is less than 1 + 1/64 chunks.
const fn chunks_in(limbs: usize) -> usize {
    limbs + limbs.div_ceil(64)
}

/// The powers before this one are zero in that group, as a chunk has over 63 bits.
const fn first_power(group: usize, bits: usize) -> usize {
    group * GROUP * 63 / bits
}

/// The powers in a group, from its first on.
const fn group_len(group: usize, bits: usize) -> usize {
    digits_in(MAX_LEN, bits) - first_power(group, bits)
}

const fn group_start(group: usize, bits: usize) -> usize {
    if group == 0 { 0 } else { group_start(group - 1, bits) + group_len(group - 1, bits) }
}

static WIDE_TABLE: [[Limb; GROUP]; group_start(GROUPS, WIDE)] = table(WIDE);
static NARROW_TABLE: [[Limb; GROUP]; group_start(GROUPS, NARROW)] = table(NARROW);

/// The groups of columns for X = 2^`bits`, one after another.
const fn table<const LEN: usize>(bits: usize) -> [[Limb; GROUP]; LEN] {
    let mut table = [[0; GROUP]; LEN];
    // Each power is X times the one before. These are its carries from the column before.
    let mut carries = [0; digits_in(MAX_LEN, NARROW)];
    carries[0] = 1;
    repeat!(column in 0..GROUP * GROUPS => {
        let group = column / GROUP;
        let (start, first) = (group_start(group, bits), first_power(group, bits));
        let (mut entry, mut lows, mut highs) = (0, 0, 0);
        repeat!(row in 0..group_len(group, bits) => {
            let value = (entry << bits) + carries[first + row];
            (entry, carries[first + row]) = (value % CHUNK, value / CHUNK);
            table[start + row][column % GROUP] = entry as Limb;
            (lows, highs) = (lows + entry % (1 << 32), highs + (entry >> 32));
        });
        let sum = lows + (highs << 32);
        assert!(sum < (CHUNK - 1) << (BITS as usize - bits), "a carry must fit in a limb");
        assert!(bits > NARROW || lows | highs < ColumnSums::HALVES_LIMIT, "a lane must hold a sum");
    });
    table
}

/// `a` in radix C, at the start of `buffer`. The top chunks may be zero.
#[inline(always)]
pub(super) fn to_chunks<'a>(backend: Backend, buffer: &'a mut [Limb], a: &[Limb]) -> &'a [Limb] {
    let chunks = &mut buffer[..chunks_in(a.len())];
    if a.len() <= MAX_DIVIDED_LEN {
        by_division(chunks, a)
    } else if let Some(kernel) = backend.column_sums(a.len()) {
        let sums = |digits: &[Limb], powers: &[_]| kernel.of(digits, powers);
        by_table::<NARROW>(chunks, a, &NARROW_TABLE, ColumnSums::spread, sums)
    } else {
        by_table::<WIDE>(chunks, a, &WIDE_TABLE, |digit| digit, column_sums)
    }
    chunks
}

/// Horner's rule in radix C: each limb, from the top, passes through the chunks so far.
#[inline(always)]
fn by_division(chunks: &mut [Limb], a: &[Limb]) {
    let Some((&top, below)) = a.split_last() else { return };
    (chunks[0], chunks[1]) = (top % DECIMAL.chunk, top / DECIMAL.chunk);
    for (i, mut carry) in below.iter().copied().rev().enumerate() {
        for chunk in &mut chunks[..i + 2] {
            (carry, *chunk) = DECIMAL.reciprocal.divrem(carry, *chunk);
        }
        chunks[i + 2] = carry;
    }
}

/// `sums` takes the digits in the `form` that it needs.
#[inline(never)]
fn by_table<const DIGIT_BITS: usize>(
    chunks: &mut [Limb],
    a: &[Limb],
    mut table: &[[Limb; GROUP]],
    form: impl Fn(Limb) -> Limb,
    sums: impl Fn(&[Limb], &[[Limb; GROUP]]) -> [u128; GROUP],
) {
    let mut digits = Stack::<{ digits_in(MAX_LEN, NARROW) }>::new();
    let digits = digits.limbs(digits_in(a.len(), DIGIT_BITS));
    for (i, digit) in digits.iter_mut().enumerate() {
        let (at, shift) = (i * DIGIT_BITS / BITS as usize, (i * DIGIT_BITS) as u32 % BITS);
        let above = a.get(at + 1).map_or(0, |next| next << 1 << (BITS - 1 - shift));
        *digit = form((a[at] >> shift | above) & ((1 << DIGIT_BITS) - 1));
    }

    let mut carry = 0;
    for (group, chunks) in chunks.chunks_mut(GROUP).enumerate() {
        let powers;
        (powers, table) = table.split_at(group_len(group, DIGIT_BITS));
        let sums = sums(digits.get(first_power(group, DIGIT_BITS)..).unwrap_or_default(), powers);
        for (chunk, sum) in chunks.iter_mut().zip(&sums) {
            let (low, high) = split(sum + u128::from(carry));
            (carry, *chunk) = DECIMAL.reciprocal.divrem(low, high);
        }
    }
}

/// The sums of one group of columns. It is not inlined, as it needs every register.
#[inline(never)]
fn column_sums(digits: &[Limb], powers: &[[Limb; GROUP]]) -> [u128; GROUP] {
    let mut sums = [0; GROUP];
    for (&x, power) in digits.iter().zip(powers) {
        for (sum, &y) in sums.iter_mut().zip(power) {
            *sum += u128::from(x) * u128::from(y);
        }
    }
    sums
}
