//! The thresholds of modular powers, gcd and roots, in limbs.

use super::thresholds::{NEVER, thresholds};

thresholds! {
    // portable, u128, mulq, avx2, ifma, aarch64, lowest

    /// The half-gcd recurses, and no longer takes Lehmer's steps.
    gcd_half: [100, 120, 120, 160, 80, 120, 10],
    /// The gcd takes half-gcds of the top limbs.
    gcd_by_halves: [300, 400, 400, 500, 150, 400, 8],
    /// The same for the extended gcd.
    gcdext_by_halves: [200, 300, 300, 400, 100, 300, 8],
    /// Montgomery's reduction takes two products, and no longer a row for each limb.
    powm_products: [40, 64, 64, 100, 24, 64, 4],
    /// Powers stay in a vector radix, and are reduced by a table.
    powm_folded: [NEVER, NEVER, NEVER, 9, 7, NEVER, 3],
    /// Montgomery's reduction takes over from that table again.
    powm_unfolded: [NEVER, NEVER, NEVER, 220, 400, NEVER, 12],
}
