//! The thresholds of multiplication, as lengths of the shorter operand in limbs.

use super::thresholds;

thresholds! {
    // portable, u128, mulq, avx2, ifma, aarch64, lowest

    /// Karatsuba takes over from schoolbook.
    mul_karatsuba: [14, 24, 24, 76, 120, 24, 2],
    /// The same for squares.
    sqr_karatsuba: [22, 40, 40, 104, 200, 40, 2],
    /// Toom 3×2 takes over, where one operand is 1.25 to 2 times as long as the other.
    mul_toom32: [20, 26, 26, 100, 300, 26, 10],
    /// Toom-3 takes over from Karatsuba.
    mul_toom3: [40, 76, 112, 160, 600, 112, 13],
    /// The same for squares.
    sqr_toom3: [60, 124, 116, 220, 800, 116, 13],
    /// A transform takes over, for operands of one length.
    mul_ntt: [400, 1350, 2000, 76, 200, 800, 48],
    /// The same for squares.
    sqr_ntt: [500, 1350, 2200, 104, 260, 900, 48],
    /// The same where a factor's transform is kept.
    mul_ntt_reused: [250, 800, 1200, 48, 130, 500, 40],
    /// No transform takes an operand that is shorter than this, however long the other.
    mul_ntt_uneven: [150, 450, 650, 37, 90, 250, 20],
    /// A transform takes over products modulo B^n − 1, from this n.
    mul_ntt_wrapped: [400, 1400, 2000, 96, 220, 800, 100],
    /// A product longer than this is transformed modulo primes, and not in floating point.
    fft_longest: [0, 0, 0, 400_000, 16_384, 0, 400],
    /// A product longer than this is split before it is transformed.
    ntt_longest: [1 << 29, 1 << 29, 1 << 29, 1 << 29, 1 << 29, 1 << 29, 4000],
    /// Half products leave out a part of the whole product.
    mul_half: [12, 16, 16, 18, 10, 16, 3],
    /// Products modulo B^n − 1 halve their modulus.
    mul_wrapped: [12, 16, 16, 32, 64, 16, 2],
}
