//! The thresholds of radix conversion, in limbs.

use super::thresholds::thresholds;

thresholds! {
    // portable, u128, mulq, avx2, ifma, aarch64, lowest

    /// Printing splits the number in two, in a base other than 10.
    to_str_split: [16, 20, 20, 20, 20, 20, 2],
    /// The same in base 10, whose table ends at 64 limbs.
    to_decimal_split: [65, 65, 65, 65, 65, 65, 2],
    /// Parsing splits the text in two.
    from_str_split: [60, 80, 80, 80, 50, 80, 2],
    /// The least share of a number for which a conversion starts a thread.
    radix_thread: [2000, 2000, 2000, 2000, 4000, 2000, 8],
}
