//! The thresholds of the `portable` backend. Those of `u128` are the defaults.

use crate::backend::thresholds::{Division, Modular, Product, Radix, Thresholds};

pub(super) const THRESHOLDS: Thresholds = Thresholds {
    product: Product {
        mul_karatsuba: 14,
        sqr_karatsuba: 22,
        mul_toom32: 20,
        mul_toom3: 40,
        sqr_toom3: 60,
        mul_transform: 400,
        sqr_transform: 500,
        mul_transform_cached: 250,
        mul_transform_unbalanced: 150,
        mul_bnm1_transform: 400,
        mul_partial: 12,
        mul_bnm1_halving: 12,
        ..Product::DEFAULT
    },
    division: Division {
        div_1_reciprocal: 2,
        div_shifted: 12,
        div_recursive: 48,
        div_barrett: 110,
        div_barrett_balanced: 1400,
        inverse_newton: 100,
        divexact_both_ends: 32,
        divexact_from_top: 1300,
        sqrt_karatsuba: 48,
        sqrt_newton: 700,
        ..Division::DEFAULT
    },
    modular: Modular {
        gcd_half: 80,
        gcd_by_halves: 300,
        gcdext_by_halves: 240,
        gcd_transformed: 300,
        powm_products: 40,
        ..Modular::DEFAULT
    },
    radix: Radix { to_str_split: 24, from_str_split: 100, ..Radix::DEFAULT },
};
