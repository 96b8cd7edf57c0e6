//! Short numbers to decimal chunks, by products with a table instead of by division.
//!
//! With C = 10^19, the table holds each B^i in radix C. So a = Σ a_i·B^i has Σ a_i·B^i[j] in its
//! column j, and only that sum is divided by C. It takes n²/2 products that do not wait for one
//! another, where division takes three times as many, each waiting for the last.

use super::base::DECIMAL;
use crate::limb::reciprocal::rarely;
use crate::limb::{Limb, join, split};

/// The most limbs that the table serves. B^i has i + 1 chunks as long as i is below 72.
pub(super) const MAX_LEN: usize = 64;

const CHUNK: Limb = DECIMAL.chunk;

/// Column after column: chunk j of B^j, B^(j+1) and so on up to B^(MAX_LEN − 1).
static TABLE: [Limb; column_start(MAX_LEN)] = {
    let mut table = [0; column_start(MAX_LEN)];
    table[0] = 1;
    let mut i = 1;
    while i < MAX_LEN {
        let (mut j, mut carry) = (0, 0);
        while j < i {
            let product = join(0, table[column_start(j) + i - 1 - j]) + carry;
            table[column_start(j) + i - j] = (product % CHUNK as u128) as Limb;
            (j, carry) = (j + 1, product / CHUNK as u128);
        }
        table[column_start(i)] = carry as Limb;
        i += 1;
    }
    table
};

const fn column_start(j: usize) -> usize {
    j * (2 * MAX_LEN + 1 - j) / 2
}

/// Sets the `a.len() + 1` limbs of `chunks` to `a` in radix C.
#[inline]
pub(super) fn to_chunks(chunks: &mut [Limb], a: &[Limb]) {
    let (mut table, mut carry) = (&TABLE[..], 0);
    for (j, chunk) in chunks[..a.len()].iter_mut().enumerate() {
        let column;
        (column, table) = table.split_at(MAX_LEN - j);
        let (mut sum, mut top) = (0u128, 0);
        for (&x, &y) in a[j..].iter().zip(column) {
            let overflow;
            (sum, overflow) = sum.overflowing_add(u128::from(x) * u128::from(y));
            top += Limb::from(overflow);
        }

        // The carry, a few times B at most, joins only for the second of the two steps.
        let (low, middle) = split(sum);
        let (mut upper, rest) = DECIMAL.reciprocal.divrem(middle, top);
        let (low, mut rest) = split(join(low, rest) + carry);
        if rest >= CHUNK {
            rarely();
            (upper, rest) = (upper + 1, rest - CHUNK);
        }
        let lower;
        (lower, *chunk) = DECIMAL.reciprocal.divrem(low, rest);
        carry = join(lower, upper);
    }
    chunks[a.len()] = carry as Limb;
}
