//! Sums of columns by products of 32 bits. Each half of a digit meets each half of a limb, and the four
//! products have a sum each, so that nothing is carried until the end.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::Block;
use crate::Limb;
use crate::backend::capabilities::ColumnSums;

pub(in crate::backend) const COLUMN_SUMS: ColumnSums = ColumnSums { kernel: column_sums };

#[target_feature(enable = "avx2")]
fn column_sums(digits: &[Limb], rows: &[Block]) -> [u128; 4] {
    let mut sums = [[_mm256_setzero_si256(); 2]; 2];
    for (&digit, &row) in digits.iter().zip(rows) {
        // SAFETY: any bits are a vector.
        let row = unsafe { transmute::<Block, __m256i>(row) };
        let halves = |x| [x, _mm256_shuffle_epi32::<0xf5>(x)];
        for (sums, x) in sums.iter_mut().zip(halves(_mm256_set1_epi64x(digit.cast_signed()))) {
            for (sum, y) in sums.iter_mut().zip(halves(row)) {
                *sum = _mm256_add_epi64(*sum, _mm256_mul_epu32(x, y));
            }
        }
    }
    // SAFETY: any bits are limbs.
    let [low, high] = unsafe { transmute::<[[__m256i; 2]; 2], [[Block; 2]; 2]>(sums) };
    core::array::from_fn(|i| {
        let whole = |[x, y]: [Block; 2]| u128::from(x[i]) + (u128::from(y[i]) << 32);
        whole(low) + (whole(high) << (ColumnSums::DIGIT_BITS / 2))
    })
}
