// The list of programs, and their operands. They use operators as a user would. `int` completes an
// expression, which rug leaves lazy, and `word` passes a primitive, which malachite does not take.

pub const ALL: &[super::Program] = &named![
    dot_products, ledger, convergents, small_fractions, word_generator, word_logic,
    bit_sets, subset_sums, signed_logic, sieve, binary_gcd,
    mixed_table, ordered_map, pascal, partitions, digit_sums, text_records,
    mandelbrot, curve_points, lucas_lehmer, extended_euclid, newton_roots, machin,
    catalan, stirling, coin_change, derangements, matrix_powers, sums_of_powers, common_multiples,
    virtual_machine, base_58, trial_division, fermat_tests, decimals, secret_shares, orientations,
    hex_records, exponentials
];

include!("words.rs");
include!("bits.rs");
include!("tables.rs");
include!("numeric.rs");
include!("counting.rs");
include!("protocols.rs");

fn int<T>(x: T) -> Int where Int: From<T> {
    Int::from(x)
}

/// Draws numbers of the library's own type.
struct Random(limbkit_benches::Random);

impl Random {
    fn new() -> Self {
        Self(limbkit_benches::Random::new(2026))
    }

    fn next(&mut self) -> u32 {
        self.0.word()
    }

    /// A number of exactly this many bits.
    fn natural(&mut self, bits: u32) -> Int {
        let words = (0..bits.div_ceil(32)).fold(int(1), |x, _| (x << 32usize) + word(self.next()));
        words >> (32 * bits.div_ceil(32) + 1 - bits) as usize
    }

    /// The same with either sign.
    fn integer(&mut self, bits: u32) -> Int {
        if self.next() & 1 == 0 { self.natural(bits) } else { -self.natural(bits) }
    }

    /// Numbers of either sign and of up to `most` bits.
    fn integers(&mut self, count: usize, most: u32) -> Vec<Int> {
        let draw = |_| {
            let bits = 1 + self.next() % most;
            self.integer(bits)
        };
        (0..count).map(draw).collect()
    }
}
