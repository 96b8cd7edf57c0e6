//! The thresholds of modular powers and the gcd, in limbs.

use super::thresholds::{NEVER, thresholds};

thresholds! {
    // portable, u128, mulq, avx2, ifma, aarch64, lowest

    /// The half-gcd recurses, and no longer takes Lehmer's steps.
    gcd_half: [100, 120, 120, 160, 80, 120, 10],
    /// The gcd takes half-gcds of the top limbs.
    gcd_by_halves: [300, 400, 400, 500, 150, 400, 8],
    /// The same for the extended gcd.
    gcdext_by_halves: [200, 300, 300, 400, 100, 300, 8],
    /// A matrix of the half-gcd is transformed once for all its products, by its entries' length.
    gcd_transformed: [700, 500, 500, 80, 100, 250, 6],
    /// Montgomery's reduction takes two products, and no longer a row for each limb.
    powm_products: [40, 64, 64, 100, 24, 64, 4],
    /// Powers stay in a vector radix, and are reduced by a table.
    powm_folded: [NEVER, NEVER, NEVER, 9, 7, NEVER, 3],
    /// Montgomery's reduction takes over from that table again.
    powm_unfolded: [NEVER, NEVER, NEVER, 220, 400, NEVER, 12],
    /// Powers give up speed to stay within 12 times the modulus's memory. It is chosen, not measured.
    powm_frugal: [1 << 14, 1 << 14, 1 << 14, 1 << 14, 1 << 14, 1 << 14, 30],
}
