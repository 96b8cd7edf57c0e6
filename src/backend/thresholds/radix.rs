//! The thresholds of radix conversion, in limbs.

use super::thresholds;

thresholds! {
    // portable, u128, mulq, avx2, ifma, aarch64, lowest

    /// Printing splits the number in two, in a base other than 10.
    to_str_split: [24, 30, 30, 34, 34, 30, 2],
    /// The same in base 10, whose table ends at 72 limbs.
    to_decimal_split: [73, 73, 73, 73, 73, 73, 2],
    /// Parsing splits the text in two. It does from 257 limbs at the latest.
    from_str_split: [100, 160, 160, 140, 100, 160, 2],
    /// The least share of a number for which a conversion starts a thread.
    radix_thread: [2000, 2000, 2000, 2000, 4000, 2000, 8],
}
