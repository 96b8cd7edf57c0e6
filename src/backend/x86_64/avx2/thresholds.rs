//! The thresholds of the `avx2` backend, measured on Zen 3.

use crate::backend::thresholds::{Division, Modular, Product, Radix, Thresholds};

// A kernel gets no backend to ask, so the thresholds within the kernels are constants.

/// Doubles take over schoolbook squares.
pub(super) const SQR_VECTORS: usize = 27;

/// Doubles never take an operand of at most this length, however long the other.
const MUL_SCALAR: usize = 11;
/// They take over where the two excesses over that length have this product.
const MUL_VECTORS_AREA: usize = 45;

/// Whether doubles are the faster for a schoolbook product of `an >= bn` limbs.
#[inline(always)]
pub(super) fn mul_suits_vectors(an: usize, bn: usize) -> bool {
    bn > MUL_SCALAR && (an - MUL_SCALAR).saturating_mul(bn - MUL_SCALAR) >= MUL_VECTORS_AREA
}

pub(super) const THRESHOLDS: Thresholds = Thresholds {
    product: Product {
        mul_karatsuba: 130,
        sqr_karatsuba: 130,
        mul_toom32: 100,
        mul_toom3: 160,
        sqr_toom3: 220,
        mul_transform: 130,
        sqr_transform: 130,
        mul_transform_cached: 72,
        mul_transform_unbalanced: 56,
        mul_bnm1_transform: 120,
        fft_longest: 1_200_000,
        mul_partial: 18,
        mul_bnm1_halving: 32,
        ..Product::DEFAULT
    },
    division: Division {
        div_1_reciprocal: 10,
        rem_1_reciprocal: 5,
        rem_1_lanes: 104,
        div_shifted: 20,
        div_recursive: 58,
        div_barrett: 82,
        div_barrett_balanced: 270,
        inverse_newton: 120,
        divexact_both_ends: 44,
        divexact_from_top: 600,
        sqrt_karatsuba: 22,
        sqrt_newton: 330,
        ..Division::DEFAULT
    },
    modular: Modular {
        gcd_half: 160,
        gcd_by_halves: 360,
        gcdext_by_halves: 250,
        gcd_transformed: 50,
        powm_products: 74,
        powm_table: 10,
        powm_table_even: 6,
        powm_table_end: 112,
        ..Modular::DEFAULT
    },
    radix: Radix {
        to_str_split: 24,
        to_str_scaled: 680,
        to_decimal_scaled: 1400,
        from_str_split: 130,
        ..Radix::DEFAULT
    },
};
