//! The thresholds of the `ifma` backend, measured on Zen 5.

use crate::backend::thresholds::{Division, Modular, Product, Radix, Thresholds};

pub(super) const THRESHOLDS: Thresholds = Thresholds {
    product: Product {
        mul_karatsuba: 200,
        sqr_karatsuba: 290,
        mul_toom32: 300,
        mul_toom3: 600,
        sqr_toom3: 800,
        mul_transform: 235,
        sqr_transform: 310,
        mul_transform_cached: 150,
        mul_transform_unbalanced: 104,
        mul_bnm1_transform: 220,
        fft_longest: 14_000,
        mul_partial: 10,
        mul_bnm1_halving: 64,
        ..Product::DEFAULT
    },
    division: Division {
        div_1_reciprocal: 10,
        div_shifted: 14,
        div_vectors: 18,
        div_recursive: 520,
        div_barrett: 255,
        div_barrett_balanced: 640,
        inverse_newton: 250,
        divexact_both_ends: 32,
        divexact_from_top: 64,
        sqrt_karatsuba: 16,
        sqrt_newton: 860,
        ..Division::DEFAULT
    },
    modular: Modular {
        gcd_half: 120,
        gcd_by_halves: 110,
        gcdext_by_halves: 80,
        gcd_transformed: 190,
        powm_products: 24,
        powm_table: 7,
        powm_table_even: 3,
        powm_table_end: 240,
        powm_mclaughlin: 200,
        ..Modular::DEFAULT
    },
    radix: Radix {
        to_str_split: 28,
        to_str_scaled: 1700,
        from_str_split: 150,
        radix_thread: 4000,
        ..Radix::DEFAULT
    },
};
