//! One limb to and from its digits.

use super::alphabet::{Alphabet, each};
use super::base::Base;
use crate::limb::{Limb, Native, Wide};

/// The low half of each pair of bytes, and of each four.
const LOW_BYTES: u64 = 0x00ff_00ff_00ff_00ff;
const LOW_PAIRS: u64 = 0x0000_ffff_0000_ffff;

/// The number whose eight digits are the bytes of `values`, with the first in the lowest byte.
#[inline(always)]
pub(super) fn gather(values: u64, radix: Limb) -> Limb {
    let pairs = (values & LOW_BYTES) * radix + ((values >> 8) & LOW_BYTES);
    let fours = (pairs & LOW_PAIRS) * radix.pow(2) + ((pairs >> 16) & LOW_PAIRS);
    Limb::from(fours as u32) * radix.pow(4) + (fours >> 32)
}

/// The reverse of [`gather`] in base 10, for `x < 10^8`.
#[inline(always)]
fn scatter_decimal(x: u32) -> u64 {
    // 10486/2^20 and 103/2^10 are close enough to 1/100 and 1/10 for four digits and for two.
    let fours = u64::from(x / 10_000) | (u64::from(x % 10_000) << 32);
    let hundreds = ((fours * 10_486) >> 20) & 0x0000_007f_0000_007f;
    let pairs = hundreds | ((fours - 100 * hundreds) << 16);
    let tens = ((pairs * 103) >> 10) & 0x000f_000f_000f_000f;
    tens | ((pairs - 10 * tens) << 8)
}

/// The number that `digits` spell, which fits in a limb.
#[inline(always)]
pub(super) fn read<A: Alphabet>(digits: &[u8], base: &Base) -> Limb {
    let radix = base.radix;
    let values = |word: [u8; 8]| {
        let symbols = u64::from_le_bytes(word);
        if base.is_decimal() { symbols ^ each(A::ZERO) } else { A::values(symbols) }
    };
    let Some(&first) = digits.first_chunk() else {
        return digits.iter().fold(0, |x, &digit| x * radix + (values([digit; 8]) & 0xff));
    };
    let (head, words) = digits.as_rchunks();
    let head = gather(values(first).unbounded_shl(8 * (8 - head.len() as u32)), radix);
    words
        .iter()
        .fold(head, |x, &word| x * radix.pow(4) * radix.pow(4) + gather(values(word), radix))
}

/// Fills `out` with the digits of `x`, which fit in it. Unless the base is 10, it is no longer than
/// a chunk.
#[inline(always)]
pub(super) fn write<A: Alphabet>(out: &mut [u8], mut x: Limb, base: &Base) {
    if base.is_decimal() {
        let (head, words) = out.as_rchunks_mut();
        for word in words.iter_mut().rev() {
            *word = (scatter_decimal((x % 100_000_000) as u32) | each(A::ZERO)).to_le_bytes();
            x /= 100_000_000;
        }
        let mut x = x as u32;
        for digit in head.iter_mut().rev() {
            (*digit, x) = ((x % 10) as u8 | A::ZERO, x / 10);
        }
        return;
    }

    // A fraction just above x/chunk has the same digits, and each product moves one over the point.
    let mut fraction = base.reciprocal.divrem(0, x << base.chunk.leading_zeros()).0 + 1;
    for _leading_zero in out.len()..base.width {
        fraction *= base.radix;
    }
    for digit in out {
        let value;
        (fraction, value) = Native::mul(fraction, base.radix);
        *digit = A::symbols(value) as u8;
    }
}
