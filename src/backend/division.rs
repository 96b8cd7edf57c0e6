//! The thresholds of division and radix conversion, in limbs.

use super::thresholds::thresholds;

thresholds! {
    // portable, u128, mulq, avx2, ifma, aarch64, lowest

    /// Recursive division takes over from schoolbook.
    div_recursive: [50, 50, 50, 50, 50, 50, 4],
}
