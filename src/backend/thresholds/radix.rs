//! The thresholds of radix conversion, in limbs.

use super::thresholds;

thresholds! {
    Radix:

    /// Printing splits the number in two, in a base other than 10.
    to_str_split: default 30, lowest 2;
    /// The same in base 10, whose table ends at 72 limbs.
    to_decimal_split: default 73, lowest 2;
    /// That table is summed on vectors.
    to_decimal_vectors: default 14, lowest 0;
    /// Printing multiplies fractions, in a scaled remainder tree, in place of dividing.
    to_str_scaled: default 9000, lowest 12;
    /// The same in base 10, whose first powers are tabulated with their inverses.
    to_decimal_scaled: default 9000, lowest 12;
    /// Parsing splits the text in two. It always does from 257 limbs.
    from_str_split: default 160, lowest 2;
}
