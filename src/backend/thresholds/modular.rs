//! The thresholds of modular powers and the gcd, in limbs.

use super::{NEVER, thresholds};

thresholds! {
    // portable, u128, mulq, avx2, ifma, aarch64, lowest

    /// The half-gcd recurses, and no longer takes Lehmer's steps.
    gcd_half: [80, 200, 160, 160, 80, 160, 10],
    /// The gcd takes half-gcds of the top limbs.
    gcd_by_halves: [300, 1200, 600, 360, 150, 800, 8],
    /// The same for the extended gcd.
    gcdext_by_halves: [240, 700, 400, 250, 100, 500, 8],
    /// A matrix of the half-gcd is transformed once for all its products, by its entries' length.
    gcd_transformed: [300, 400, 400, 50, 130, 250, 6],
    /// Montgomery's reduction takes two products, and no longer a row for each limb.
    powm_products: [40, 32, 64, 74, 24, 64, 4],
    /// Powers stay in a vector radix, and are reduced by a table.
    powm_folded: [NEVER, NEVER, NEVER, 9, 7, NEVER, 3],
    /// Montgomery's reduction takes over from that table again.
    powm_unfolded: [NEVER, NEVER, NEVER, 120, 400, NEVER, 12],
    /// Powers give up speed to stay within 12 times the modulus's memory. It is chosen, not measured.
    powm_frugal: [1 << 14, 1 << 14, 1 << 14, 1 << 14, 1 << 14, 1 << 14, 30],
}
