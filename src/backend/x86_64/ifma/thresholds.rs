//! The thresholds of the `ifma` backend, measured on Zen 5.

use crate::backend::table::SHORT;
use crate::backend::thresholds::{Division, Modular, Product, Radix, Thresholds};

// A kernel gets no backend to ask, so the thresholds within the kernels are constants.

/// Vectors take over sums.
pub(super) const SUM_VECTORS: usize = 11;
/// Vectors take over shifts.
pub(super) const SHIFT_VECTORS: usize = SHORT + 1;
/// Vectors take over schoolbook squares.
pub(super) const SQR_VECTORS: usize = 13;
/// Vectors take over schoolbook products, by the product of the two lengths.
const MUL_VECTORS_AREA: usize = 81;

/// Whether vectors are the faster for a schoolbook product of `an >= bn` limbs.
#[inline(always)]
pub(super) const fn mul_suits_vectors(an: usize, bn: usize) -> bool {
    bn >= 2 && an.saturating_mul(bn) >= MUL_VECTORS_AREA
}

pub(super) const THRESHOLDS: Thresholds = Thresholds {
    product: Product {
        mul_karatsuba: 195,
        sqr_karatsuba: 230,
        mul_toom32: 300,
        mul_toom3: 600,
        sqr_toom3: 800,
        mul_transform: 240,
        sqr_transform: 365,
        mul_transform_cached: 150,
        mul_transform_unbalanced: 118,
        mul_bnm1_transform: 220,
        fft_longest: 13_000,
        mul_partial: 10,
        mul_bnm1_halving: 64,
        thread_share: 4000,
        ..Product::DEFAULT
    },
    division: Division {
        div_1_reciprocal: 10,
        rem_1_reciprocal: 7,
        rem_1_lanes: 80,
        div_shifted: 16,
        div_vectors: 18,
        div_recursive: 600,
        div_barrett: 285,
        div_barrett_balanced: 760,
        inverse_newton: 280,
        divexact_both_ends: 32,
        divexact_from_top: 90,
        sqrt_karatsuba: 24,
        sqrt_newton: 1100,
        ..Division::DEFAULT
    },
    modular: Modular {
        gcd_half: 120,
        gcd_by_halves: 90,
        gcdext_by_halves: 70,
        gcd_transformed: 190,
        powm_products: 24,
        powm_table: 7,
        powm_table_even: 3,
        powm_table_end: 240,
        powm_batch_karatsuba: 25,
        powm_batch_end: 160,
        powm_mclaughlin: 200,
        ..Modular::DEFAULT
    },
    radix: Radix {
        to_str_split: 28,
        to_str_scaled: 2000,
        to_decimal_scaled: 2000,
        from_str_split: 150,
        ..Radix::DEFAULT
    },
};
