// The list of programs, and their operands. They use operators as a user would. `int` completes an
// expression, which rug leaves lazy, and `word` passes a primitive, which malachite does not take.

pub const ALL: &[crate::Program] = &[
    ("dot_products", dot_products),
    ("ledger", ledger),
    ("convergents", convergents),
    ("small_fractions", small_fractions),
    ("word_generator", word_generator),
    ("word_logic", word_logic),
    ("bit_sets", bit_sets),
    ("subset_sums", subset_sums),
    ("signed_logic", signed_logic),
    ("sieve", sieve),
    ("binary_gcd", binary_gcd),
    ("mixed_table", mixed_table),
    ("ordered_map", ordered_map),
    ("pascal", pascal),
    ("partitions", partitions),
    ("digit_sums", digit_sums),
    ("text_records", text_records),
    ("mandelbrot", mandelbrot),
    ("curve_points", curve_points),
    ("lucas_lehmer", lucas_lehmer),
    ("extended_euclid", extended_euclid),
    ("newton_roots", newton_roots),
    ("machin", machin),
];

include!("words.rs");
include!("bits.rs");
include!("tables.rs");
include!("numeric.rs");

fn int<T>(x: T) -> Int where Int: From<T> {
    Int::from(x)
}

/// A linear congruential generator that the compiler cannot see through.
struct Random(u64);

impl Random {
    fn new() -> Self {
        Self(std::hint::black_box(2026))
    }

    fn next(&mut self) -> u32 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 32) as u32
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
