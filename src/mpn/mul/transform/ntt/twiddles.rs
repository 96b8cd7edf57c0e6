//! The twiddles of a block, made when they are needed, so that no table grows with the operands.
//!
//! A block of `len` vectors is a polynomial modulo y^len − θ^len, and θ is its *seed*. At depth d it
//! has 2^d nodes, each 4h long. Node j is split four ways by the first three powers of θ^h·s[j], where s
//! is the stored table.

use crate::backend::simd::field::Field;
use crate::backend::simd::field::constants::STORED;

/// At index p − 1, the power p of the twiddles, with that of node j of depth d at 2^d + j. Where the
/// block is first split two ways, the twiddle for that comes first of all.
pub(super) type Twiddles<const N: usize> = [[u64; N]; 3];

/// The most layers that have their twiddles in one table.
pub(super) const MOST_LAYERS: u32 = STORED.ilog2() + 2;

/// A root of unity, and its inverse.
#[derive(Clone, Copy)]
pub(super) struct Seed([u64; 2]);

#[inline(always)]
pub(super) fn product<const W: usize, F: Field<W>>(f: F, x: F::Vector, y: F::Factor) -> F::Vector {
    f.to_root(f.times(x, y))
}

impl Seed {
    pub(super) fn one<const W: usize>(f: impl Field<W>) -> Self {
        Self(f.constants().roots.each_ref().map(|roots| roots.twiddles[0][0]))
    }

    /// This seed times a power of the root of order `m`·2^`log`.
    pub(super) fn turned<const W: usize>(
        self,
        f: impl Field<W>,
        m: usize,
        log: u32,
        exponent: usize,
    ) -> Self {
        f.enter(
            #[inline(always)]
            move || {
                let mut turned = self;
                for (word, roots) in turned.0.iter_mut().zip(&f.constants().roots) {
                    let (mut seed, mut rest) = (f.splat(*word), exponent);
                    let mut power = f.splat(roots.unity[m - 3][log as usize]);
                    while rest > 0 {
                        let factor = f.factor(power);
                        if rest % 2 == 1 {
                            seed = product(f, seed, factor);
                        }
                        (power, rest) = (product(f, power, factor), rest / 2);
                    }
                    *word = f.to_block(seed)[0];
                }
                turned
            },
        )
    }

    /// The seed of a node at some depth of this block, which has 2^`log` vectors.
    pub(super) fn of_node<const W: usize>(
        self,
        f: impl Field<W>,
        log: u32,
        depth: u32,
        node: usize,
    ) -> Self {
        self.turned(f, 4, log - 2, node.reverse_bits().unbounded_shr(usize::BITS - depth))
    }

    /// Writes the twiddles for the first `layers` of a block of 2^`log` vectors, or their inverses.
    /// A table has 2^(`layers` − 1) words, and room for a vector more if that is under 2W.
    pub(super) fn twiddles<const W: usize, const N: usize>(
        self,
        f: impl Field<W>,
        is_forward: bool,
        (log, layers): (u32, u32),
        tables: &mut Twiddles<N>,
    ) {
        f.enter(
            #[inline(always)]
            move || {
                let way = usize::from(!is_forward);
                // At index d, θ to the half of the length of a node of depth d.
                let mut halves = [f.splat(self.0[way]); MOST_LAYERS as usize];
                let mut power = halves[0];
                for depth in (0..log).rev() {
                    if depth < layers {
                        halves[depth as usize] = power;
                    }
                    power = product(f, power, f.factor(power));
                }
                tables[0][0] = f.to_block(halves[0])[0];
                for depth in (layers as usize % 2..layers as usize).step_by(2) {
                    let (first, second) = (f.factor(halves[depth + 1]), halves[depth]);
                    let powers = [first, f.factor(second), f.factor(product(f, second, first))];
                    let stored = &f.constants().roots[way].twiddles;
                    for p in 0..3 {
                        let level = tables[p][1 << depth..].as_chunks_mut().0;
                        let stored = &stored[p].as_chunks().0[..(1usize << depth).div_ceil(W)];
                        for (i, stored) in stored.iter().enumerate() {
                            level[i] = f.to_block(product(f, f.load(stored), powers[p]));
                        }
                    }
                }
            },
        );
    }
}
