//! The thresholds of multiplication, as lengths of the shorter operand in limbs.

use super::thresholds;

thresholds! {
    Product:

    /// Karatsuba takes over from schoolbook.
    mul_karatsuba: default 24, lowest 2;
    /// The same for squares.
    sqr_karatsuba: default 40, lowest 2;
    /// Toom 3×2 takes over, where one operand is 1.25 to 2 times as long as the other.
    mul_toom32: default 26, lowest 10;
    /// Toom-3 takes over from Karatsuba.
    mul_toom3: default 76, lowest 13;
    /// The same for squares.
    sqr_toom3: default 124, lowest 13;
    /// A transform takes over for operands of equal length. It is the floating-point one up to
    /// `fft_longest`, and the one modulo primes beyond.
    mul_transform: default 1350, lowest 48;
    /// The same for squares.
    sqr_transform: default 1350, lowest 48;
    /// The same where one factor's transform is cached.
    mul_transform_cached: default 800, lowest 40;
    /// No transform takes an operand that is shorter than this, however long the other.
    mul_transform_unbalanced: default 450, lowest 20;
    /// A transform takes over products modulo B^n − 1, from this n.
    mul_bnm1_transform: default 1400, lowest 100;
    /// A product longer than this is transformed modulo primes, and not in floating point.
    fft_longest: default 0, lowest 400;
    /// A product longer than this is split before it is transformed.
    ntt_longest: default 1 << 29, lowest 4000;
    /// Low and high products skip the limb products that they do not need.
    mul_partial: default 16, lowest 3;
    /// A product modulo B^n − 1 splits into two with moduli of half the length, from this n.
    mul_bnm1_halving: default 16, lowest 2;
    /// Division, conversion and roots give up some speed for memory, by their longest operand.
    low_memory: default 200_000, lowest 300;
    /// The least share of a number for which a conversion or a product tree starts a thread.
    thread_share: default 2000, lowest 8;
}
