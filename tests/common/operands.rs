//! Seeded operands that carry often, and conversions for the oracle, `num-bigint`.

#![allow(dead_code, reason = "each test program uses a part")]

extern crate alloc;

use alloc::{vec, vec::Vec};

use num_bigint::BigUint;

/// The SplitMix64 generator.
pub struct Rng(u64);

impl Rng {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// 64 random bits.
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let x = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let x = (x ^ (x >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        x ^ (x >> 31)
    }

    /// A number from 0 to `end - 1`.
    pub fn below(&mut self, end: usize) -> usize {
        (self.bits() % end as u64) as usize
    }

    /// A size from `least` to `most`, with each order of magnitude about as likely.
    pub fn size(&mut self, least: usize, most: usize) -> usize {
        let span = most - least + 1;
        let shift = self.below(span.ilog2() as usize + 1);
        let top = span >> shift;
        least + top - 1 - self.below(top / 2 + 1).min(top - 1)
    }

    /// A limb, often one at an edge.
    pub fn limb(&mut self) -> u64 {
        match self.below(8) {
            0 => 0,
            1 => u64::MAX,
            2 => 1 << self.below(64),
            3 => u64::MAX >> self.below(64),
            4 => u64::MAX << self.below(64),
            _ => self.bits(),
        }
    }

    /// `len` limbs: uniform, all ones, at edges, or in long runs. The top one may be zero.
    pub fn limbs(&mut self, len: usize) -> Vec<u64> {
        match self.below(8) {
            0 => vec![u64::MAX; len],
            1 | 2 => (0..len).map(|_| self.bits()).collect(),
            3 | 4 => (0..len).map(|_| self.limb()).collect(),
            _ => {
                let mut limbs = Vec::new();
                while limbs.len() < len {
                    let fill = [0, u64::MAX][self.below(2)];
                    limbs.resize(limbs.len() + self.size(0, len), fill);
                    limbs.push(self.limb());
                }
                limbs.truncate(len);
                limbs
            }
        }
    }
}

/// An output or scratch area that no code may rely on.
pub fn garbage(len: usize) -> Vec<u64> {
    vec![0xdead_beef_f00d_cafe; len]
}

/// The number with these limbs.
pub fn big(limbs: &[u64]) -> BigUint {
    BigUint::new(limbs.iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect())
}

/// `x` in exactly `len` limbs.
pub fn limbs(x: &BigUint, len: usize) -> Vec<u64> {
    let mut limbs = x.to_u64_digits();
    assert!(limbs.len() <= len, "{} limbs do not fit in {len}", limbs.len());
    limbs.resize(len, 0);
    limbs
}
