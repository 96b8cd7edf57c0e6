//! The thresholds of the `mulq` backend, measured on Zen 3.

use crate::backend::thresholds::{Division, Modular, Product, Radix, Thresholds};

pub(super) const THRESHOLDS: Thresholds = Thresholds {
    product: Product {
        mul_karatsuba: 24,
        sqr_karatsuba: 40,
        mul_toom32: 26,
        mul_toom3: 112,
        sqr_toom3: 116,
        mul_transform: 2000,
        sqr_transform: 2200,
        mul_transform_cached: 1200,
        mul_transform_unbalanced: 650,
        mul_bnm1_transform: 2000,
        mul_partial: 16,
        mul_bnm1_halving: 16,
        ..Product::DEFAULT
    },
    division: Division {
        div_1_reciprocal: 3,
        div_short_end: 24,
        div_shifted: 16,
        div_recursive: 80,
        div_barrett: 140,
        div_barrett_balanced: 1500,
        inverse_newton: 150,
        divexact_both_ends: 44,
        divexact_from_top: 1300,
        sqrt_karatsuba: 48,
        sqrt_newton: 1000,
        ..Division::DEFAULT
    },
    modular: Modular {
        gcd_half: 160,
        gcd_by_halves: 600,
        gcdext_by_halves: 400,
        gcd_transformed: 400,
        powm_products: 64,
        ..Modular::DEFAULT
    },
    radix: Radix { to_str_split: 30, from_str_split: 160, ..Radix::DEFAULT },
};
