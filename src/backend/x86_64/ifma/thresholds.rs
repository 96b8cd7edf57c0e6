//! The thresholds of the `ifma` backend.

use crate::backend::thresholds::{Division, Modular, Product, Radix, Thresholds};

pub(super) const THRESHOLDS: Thresholds = Thresholds {
    product: Product {
        mul_karatsuba: 120,
        sqr_karatsuba: 200,
        mul_toom32: 300,
        mul_toom3: 600,
        sqr_toom3: 800,
        mul_transform: 200,
        sqr_transform: 260,
        mul_transform_cached: 130,
        mul_transform_unbalanced: 90,
        mul_bnm1_transform: 220,
        fft_longest: 16_384,
        mul_partial: 10,
        mul_bnm1_halving: 64,
        ..Product::DEFAULT
    },
    division: Division {
        div_1_reciprocal: 8,
        div_shifted: 4,
        div_vectors: 20,
        div_recursive: 300,
        div_barrett: 200,
        div_barrett_balanced: 400,
        inverse_newton: 150,
        divexact_both_ends: 32,
        divexact_from_top: 64,
        sqrt_karatsuba: 24,
        sqrt_newton: 600,
        ..Division::DEFAULT
    },
    modular: Modular {
        gcd_half: 80,
        gcd_by_halves: 150,
        gcdext_by_halves: 100,
        gcd_transformed: 130,
        powm_products: 24,
        powm_table: 7,
        powm_table_end: 400,
        ..Modular::DEFAULT
    },
    radix: Radix { to_str_split: 34, from_str_split: 100, radix_thread: 4000, ..Radix::DEFAULT },
};
