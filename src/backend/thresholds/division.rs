//! The thresholds of division and roots, in limbs.

use super::{NEVER, thresholds};

thresholds! {
    // portable, u128, mulq, avx2, ifma, aarch64, lowest

    /// Division by one limb computes a reciprocal, and leaves the CPU's own division.
    div_1_reciprocal: [2, 2, 3, 9, 8, 2, 0],
    /// A remainder by one limb takes eight limbs at a step, and not one.
    rem_1_wide: [32, 32, 32, 32, 32, 32, 0],
    /// A divisor of over four limbs leaves the registers for rows, by the quotient's length.
    div_rows: [NEVER, NEVER, 24, NEVER, NEVER, NEVER, 0],
    /// A long divisor is normalized, and not only its top, by the quotient's length.
    div_shifted: [12, 16, 16, 20, 4, 16, 0],
    /// Schoolbook division runs on vectors, by the geometric mean of the quotient's and the
    /// divisor's lengths.
    div_vectors: [NEVER, NEVER, NEVER, NEVER, 20, NEVER, 6],
    /// Recursive division takes over from schoolbook, by the divisor's length.
    div_recursive: [48, 50, 80, 100, 300, 60, 5],
    /// Barrett's division takes over where the inverse is at hand, or the quotient is very long.
    div_barrett: [110, 100, 140, 60, 200, 100, 5],
    /// Barrett's division takes over for one quotient as long as the divisor.
    div_newton: [1400, 1300, 1500, 160, 400, 700, 8],
    /// Newton's iteration takes over from division, to find an inverse.
    inverse_newton: [100, 60, 150, 100, 150, 100, 3],
    /// Exact division no longer works from the low end alone, by the shorter length.
    divexact_both_ends: [32, 32, 44, 44, 32, 44, 4],
    /// Exact division works from the top alone, by the quotient's length.
    divexact_from_top: [1300, 1300, 1300, 600, 64, 800, 40],
    /// Karatsuba's square root takes over from schoolbook, by the root's length.
    sqrt_karatsuba: [48, 48, 48, 16, 24, 40, 4],
    /// The square root keeps an inverse from one step to the next, by the root's length.
    sqrt_newton: [700, 600, 1000, 260, 600, 700, 12],
}
