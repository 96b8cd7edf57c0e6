//! The twiddles of a block, made when they are needed, so that no table grows with the operands.
//!
//! A block of `len` vectors is a polynomial modulo y^len − θ^len, and θ is its *seed*. At depth d it
//! has 2^d parts, each twice h long. Part j is split by the twiddle θ^h·w[j], where w is the stored
//! table, and that stands at index 2^d + j. The last twiddles, with either sign, are the leaves' roots.

use crate::backend::simd::field::Field;

/// A root of unity, and its inverse.
#[derive(Clone, Copy)]
pub(super) struct Seed([u64; 2]);

#[inline(always)]
fn product<const W: usize, F: Field<W>>(f: F, x: F::Vector, y: F::Factor) -> F::Vector {
    f.to_root(f.times(x, y))
}

impl Seed {
    pub(super) fn one<const W: usize>(f: impl Field<W>) -> Self {
        Self(f.constants().roots.each_ref().map(|roots| roots.twiddles[0]))
    }

    /// This seed times each of the first `count` powers of the root of order `m`·2^`log`.
    pub(super) fn turns<const W: usize>(
        self,
        f: impl Field<W>,
        count: usize,
        m: usize,
        log: u32,
    ) -> [Self; 8] {
        f.enter(
            #[inline(always)]
            move || {
                let mut all = [self; 8];
                for (way, roots) in f.constants().roots.iter().enumerate() {
                    let step = f.factor(f.splat(roots.unity[m - 3][log as usize]));
                    let mut seed = f.splat(self.0[way]);
                    for next in &mut all[1..count] {
                        seed = product(f, seed, step);
                        next.0[way] = f.to_block(seed)[0];
                    }
                }
                all
            },
        )
    }

    /// Writes the forward and the inverse twiddles of the first `depths` depths of a block of 2^`log`
    /// vectors.
    pub(super) fn twiddles<const W: usize>(
        self,
        f: impl Field<W>,
        log: u32,
        depths: u32,
        tables: [&mut [u64]; 2],
    ) {
        f.enter(
            #[inline(always)]
            move || {
                let mut powers = [f.splat(self.0[0]), f.splat(self.0[1])];
                for depth in (0..log).rev() {
                    let count = 1 << depth;
                    for way in 0..2 {
                        let factor = f.factor(powers[way]);
                        powers[way] = product(f, powers[way], factor);
                        if depth >= depths {
                            continue;
                        }
                        let stored = f.constants().roots[way].twiddles.as_chunks().0;
                        let level = &mut tables[way][count..2 * count];
                        if count < W {
                            let twiddles = f.to_block(product(f, f.load(&stored[0]), factor));
                            for (to, from) in level.iter_mut().zip(&twiddles[..W / 2]) {
                                *to = *from;
                            }
                        }
                        for (to, from) in level.as_chunks_mut().0.iter_mut().zip(stored) {
                            *to = f.to_block(product(f, f.load(from), factor));
                        }
                    }
                }
            },
        );
    }
}
