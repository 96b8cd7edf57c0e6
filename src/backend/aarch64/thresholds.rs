//! The thresholds of the `aarch64` backend. They are estimates, and were not measured.
//!
//! `mul_transform` and `sqr_transform` lie where `.ci/estimate` puts them for Neoverse V2 and Apple M1.
//! Those that depend on the transform keep about the proportions that they have on `avx2`.

use crate::backend::thresholds::{Division, Modular, Product, Radix, Thresholds};

pub(super) const THRESHOLDS: Thresholds = Thresholds {
    product: Product {
        mul_karatsuba: 24,
        sqr_karatsuba: 40,
        mul_toom32: 26,
        mul_toom3: 112,
        sqr_toom3: 116,
        mul_transform: 210,
        sqr_transform: 300,
        mul_transform_cached: 130,
        mul_transform_unbalanced: 100,
        mul_bnm1_transform: 260,
        mul_partial: 16,
        mul_bnm1_halving: 16,
        fft_longest: 400_000,
        ..Product::DEFAULT
    },
    division: Division {
        div_1_reciprocal: 2,
        div_shifted: 16,
        div_recursive: 60,
        div_barrett: 100,
        div_barrett_balanced: 420,
        inverse_newton: 100,
        divexact_both_ends: 44,
        divexact_from_top: 800,
        sqrt_karatsuba: 40,
        sqrt_newton: 500,
        ..Division::DEFAULT
    },
    modular: Modular {
        gcd_half: 160,
        gcd_by_halves: 800,
        gcdext_by_halves: 500,
        gcd_transformed: 140,
        powm_products: 64,
        ..Modular::DEFAULT
    },
    radix: Radix { to_str_split: 30, from_str_split: 160, ..Radix::DEFAULT },
};
