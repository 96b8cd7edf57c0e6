//! Roots of unity, computed in fixed point so that each is rounded only once.
//!
//! The nodes of the tree are numbered so that j splits into 2j and 2j + 1. Node j is a polynomial
//! modulo y^len − cis(θ), where θ is j with its bits mirrored behind the point, in turns. To split it
//! R ways takes the twiddles cis(pθ/R), for p from 1 to R − 1.
//!
//! Mirroring keeps sums of numbers that share no bit. So the twiddles of a node are those of its low
//! bits, which are stored, times those of its high bits.

/// The nodes whose twiddles are stored.
pub(super) const STORED: usize = 64;

/// A node's number has at most this many bits.
pub(super) const NODE_BITS: usize = 20;

const POINT: u32 = 62;
const ONE: i128 = 1 << POINT;

/// A root times 2^62. Each product adds an error of under 2^-61, and a test bounds their sum.
#[derive(Clone, Copy)]
struct Root(i64, i64);

impl Root {
    const UNIT: Self = Self(ONE as i64, 0);

    /// cis(1/`order`) by its Taylor series, for an order of 2 or more.
    const fn of_order(order: i128) -> Self {
        // 2π·2^80
        let angle = (0x6_487e_d511_0b46_11a6_2633 / order) >> (80 - POINT);
        let (mut sums, mut term) = ([ONE, 0, 0, 0], ONE);
        repeat!(i in 1..36 => {
            term = (term / 4 * angle / i as i128) >> (POINT - 2);
            sums[i % 4] += term;
        });
        Self((sums[0] - sums[2]) as i64, (sums[1] - sums[3]) as i64)
    }

    #[inline(always)]
    const fn times(self, other: Self) -> Self {
        let (a, b, c, d) = (self.0 as i128, self.1 as i128, other.0 as i128, other.1 as i128);
        Self(((a * c - b * d) >> POINT) as i64, ((a * d + b * c) >> POINT) as i64)
    }

    /// The bits of the nearest doubles.
    #[inline(always)]
    const fn rounded(self) -> [u64; 2] {
        const UNIT: f64 = 1.0 / ONE as f64;
        [(self.0 as f64 * UNIT).to_bits(), (self.1 as f64 * UNIT).to_bits()]
    }
}

/// The real and the imaginary parts of one twiddle of [`STORED`] nodes.
pub(super) type Column = [[u64; STORED]; 2];

/// The roots for splitting R ways.
pub(super) struct Roots<const R: usize> {
    /// The first twiddle of each node that is a power of two.
    bits: [Root; NODE_BITS],
    /// At index p − 1, twiddle p of the first nodes.
    pub(super) stored: [Column; R],
    /// The powers of cis(1/R).
    pub(super) unity: [[u64; 2]; R],
}

impl<const R: usize> Roots<R> {
    pub(super) const ALL: &'static Self = &{
        let mut all = Self {
            bits: [Root::UNIT; NODE_BITS],
            stored: [[[0; STORED]; 2]; R],
            unity: [[0; 2]; R],
        };
        repeat!(bit in 0..NODE_BITS => all.bits[bit] = Root::of_order((2 * R as i128) << bit));
        repeat!(node in 0..STORED => {
            let twiddles = all.twiddles(node);
            repeat!(p in 0..R => [all.stored[p][0][node], all.stored[p][1][node]] = twiddles[p]);
        });
        let (step, mut power) = (Root::of_order(R as i128), Root::UNIT);
        repeat!(p in 0..R => (all.unity[p], power) = (power.rounded(), power.times(step)));
        all
    };

    /// At index p − 1, twiddle p of a node.
    #[inline(always)]
    pub(super) const fn twiddles(&self, mut node: usize) -> [[u64; 2]; R] {
        let mut first = if node == 0 { Root::UNIT } else { self.bits[node.ilog2() as usize] };
        while node & node.wrapping_sub(1) != 0 {
            first = first.times(self.bits[node.trailing_zeros() as usize]);
            node &= node - 1;
        }
        let (mut all, mut power) = ([[0; 2]; R], first);
        repeat!(p in 0..R - 1 => (all[p], power) = (power.rounded(), power.times(first)));
        all
    }
}
