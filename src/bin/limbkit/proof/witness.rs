//! Arithmetic that shares nothing with the fast code, so that it can vouch for it.

use std::array;
use std::ops::{Add, Mul};

use limbkit::{Algorithm, Backend, Limb};

/// The longest number that is kept whole.
const EXACT_LIMBS: usize = 256;

/// The largest primes below 2^64, 2^63 and 2^62.
const PRIMES: [u128; 3] = [(1 << 64) - 59, (1 << 63) - 25, (1 << 62) - 57];

/// The reference backend.
pub fn portable() -> Backend {
    Backend::available().next().expect("`portable` runs everywhere, and is listed first")
}

/// A natural number: whole while it is short, and then as its residues modulo three primes.
#[derive(Clone)]
pub enum Witness {
    /// The number itself, with no high zero limb.
    Exact(Vec<Limb>),
    Residues([u128; 3]),
}

impl Witness {
    pub fn of(limbs: &[Limb]) -> Self {
        match super::trimmed(limbs) {
            short if short.len() <= EXACT_LIMBS => Self::Exact(short.to_vec()),
            long => Self::Residues(residues(long)),
        }
    }

    pub fn small(x: Limb) -> Self {
        Self::of(&[x])
    }

    pub fn pow(&self, exponent: u64) -> Self {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(Self::small(1), |power, bit| {
            let square = power.clone() * power;
            if exponent >> bit & 1 == 1 { square * self.clone() } else { square }
        })
    }

    fn residues(&self) -> [u128; 3] {
        match self {
            Self::Exact(limbs) => residues(limbs),
            Self::Residues(residues) => *residues,
        }
    }

    fn combine_residues(&self, other: &Self, combine: fn(u128, u128) -> u128) -> Self {
        let (a, b) = (self.residues(), other.residues());
        Self::Residues(array::from_fn(|i| combine(a[i], b[i]) % PRIMES[i]))
    }
}

fn residues(limbs: &[Limb]) -> [u128; 3] {
    let fold =
        |rest: [u128; 3], &limb| array::from_fn(|i| (rest[i] << 64 | u128::from(limb)) % PRIMES[i]);
    limbs.iter().rfold([0; 3], fold)
}

impl Add for Witness {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        match (self, other) {
            (Self::Exact(mut a), Self::Exact(b)) => {
                a.resize(a.len().max(b.len()), 0);
                let carry = portable().add_assign(&mut a, &b);
                a.push(carry);
                Self::of(&a)
            }
            (a, b) => a.combine_residues(&b, u128::add),
        }
    }
}

impl Mul for Witness {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        if let (Self::Exact(a), Self::Exact(b)) = (&self, &other) {
            let mut product = vec![0; a.len().saturating_add(b.len())];
            if portable().mul_with(&mut product, a, b, Algorithm::Schoolbook).is_ok() {
                return Self::of(&product);
            }
        }
        self.combine_residues(&other, u128::mul)
    }
}

impl PartialEq for Witness {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Exact(a), Self::Exact(b)) => a == b,
            _ => self.residues() == other.residues(),
        }
    }
}
