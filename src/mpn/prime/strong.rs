//! The strong test of Miller and Rabin.
//!
//! Write n − 1 as d·2^s with d odd. Modulo a prime n, 1 has no square roots but ±1. So for any base
//! b that n does not divide, either b^d is 1, or one of b^d, b^2d, … b^((n − 1)/2) is −1. A composite
//! n passes for at most a quarter of all bases.

use super::ring::{self, Job, Residues, Ring};
use crate::limb::checked_len;
use crate::mpn::linear::inspect::{bit_len, normalized};
use crate::runtime::memory::with_scratch;
use crate::{Backend, Error, Limb};

/// Whether `n`, which is the ring's modulus, passes for the base `x`. The three residues are
/// overwritten, and so is `limbs`, which is no shorter than `n`.
#[inline(always)]
pub(super) fn passes<R: Ring>(
    backend: Backend,
    ring: &mut R,
    n: &[Limb],
    [x, one, minus_one]: [&mut R::Residue; 3],
    limbs: &mut [Limb],
) -> Result<bool, Error> {
    // As n is odd, the bits of d are those of n from its second set bit up.
    let twos = backend.scan_one(n, 1).unwrap_or(1);
    let d_len = backend.shr(limbs, n, twos)?;
    ring.pow(x, &limbs[..d_len])?;

    ring.set(one, &[1])?;
    R::copy(minus_one, one);
    ring.sub(minus_one, one);
    ring.sub(minus_one, one);
    if ring.equal(x, one)? {
        return Ok(true);
    }
    for _ in 1..twos {
        if ring.equal(x, minus_one)? {
            return Ok(true);
        }
        ring.sqr(x)?;
    }
    ring.equal(x, minus_one)
}

pub(crate) fn is_strong_probable_prime(
    backend: Backend,
    a: &[Limb],
    base: &[Limb],
) -> Result<bool, Error> {
    let n = normalized(a);
    if n.first().is_none_or(|low| low % 2 == 0) || n == [1] {
        return Ok(n == [2]);
    }
    with_scratch(checked_len(n.len())?, |reduced| {
        backend.rem(reduced, base, n)?;
        if normalized(reduced).is_empty() {
            return Ok(true);
        }
        ring::run(backend, n, bit_len(n), Test { backend, n, base: reduced })
    })?
}

struct Test<'a> {
    backend: Backend,
    n: &'a [Limb],
    base: &'a [Limb],
}

impl Job for Test<'_> {
    fn run<R: Ring>(
        self,
        mut ring: R,
        residues: Residues<R>,
        limbs: &mut [Limb],
    ) -> Result<bool, Error> {
        let [mut x, mut one, mut minus_one, ..] = residues;
        ring.set(&mut x, self.base)?;
        passes(self.backend, &mut ring, self.n, [&mut x, &mut one, &mut minus_one], limbs)
    }
}
