//! The thresholds of modular powers, gcd and roots, in limbs.

use super::thresholds::thresholds;

thresholds! {
    // portable, u128, mulq, avx2, ifma, aarch64, lowest

    /// The half-gcd takes over from Lehmer's method.
    gcd_half: [300, 300, 300, 300, 300, 300, 8],
}
