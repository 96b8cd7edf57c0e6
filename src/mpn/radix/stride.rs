//! The power of a base by which [`horner`](super::horner) multiplies at each step of its outer level.

use crate::limb::{Limb, split};

/// The most limbs of a stride that are not zero: one strip of the schoolbook kernels.
pub(super) const STRIP: usize = 8;

/// The most chunks in a stride.
pub(super) const MAX_STRIDE: usize = 16;

/// A power of a chunk, as `factor` above `zeros` zero limbs.
#[derive(Clone, Copy)]
pub(super) struct Stride {
    pub(super) chunks: usize,
    pub(super) zeros: usize,
    pub(super) factor: [Limb; STRIP],
}

impl Stride {
    /// The longest stride whose factor fits.
    pub(super) const fn new(chunk: Limb) -> Self {
        let mut stride = Self { chunks: 0, zeros: 0, factor: [0; STRIP] };
        stride.factor[0] = 1;
        while stride.chunks < MAX_STRIDE {
            let (mut product, mut i) = ([0; STRIP + 1], 0);
            while i < STRIP {
                let sum = stride.factor[i] as u128 * chunk as u128 + product[i] as u128;
                (product[i], product[i + 1]) = split(sum);
                i += 1;
            }
            match product {
                [0, factor @ ..] => (stride.factor, stride.zeros) = (factor, stride.zeros + 1),
                [factor @ .., 0] => stride.factor = factor,
                _ => break,
            }
            stride.chunks += 1;
        }
        stride
    }
}
