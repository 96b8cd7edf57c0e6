//! The strong test of Miller and Rabin.
//!
//! Write n − 1 as d·2^s with d odd. Modulo a prime n, 1 has no square roots but ±1. So for any base
//! b that n does not divide, either b^d is 1, or one of b^d, b^2d, … b^((n − 1)/2) is −1. A composite
//! n passes for at most a quarter of all bases.

use super::ring::{self, Job, Residues, Ring};
use crate::limb::{BITS, checked_len};
use crate::mpn::linear::inspect::{bit_len, normalized};
use crate::runtime::memory::with_scratch;
use crate::{Backend, Error, Limb};

/// Bit `index` of `n`, which has that bit.
#[inline(always)]
pub(super) fn bit(n: &[Limb], index: u64) -> bool {
    n[(index / u64::from(BITS)) as usize] >> (index % u64::from(BITS)) & 1 == 1
}

/// The s of an odd `n` above 1. The bits of d are those of n from bit s up.
#[inline]
fn twos_below(backend: Backend, n: &[Limb]) -> u64 {
    backend.scan_one(n, 1).unwrap_or(1)
}

/// Whether the odd number `n`, which is the ring's modulus, passes for base 2. A product by that
/// base is only a doubling.
#[inline(always)]
pub(super) fn passes_base_two<R: Ring>(
    backend: Backend,
    ring: &mut R,
    n: &[Limb],
    [x, one, minus_one]: [&mut R::Residue; 3],
) -> bool {
    let (twos, bits) = (twos_below(backend, n), bit_len(n));
    // The top six bits of the exponent give a power that fits in a limb.
    let first = bits.saturating_sub(6).max(twos);
    let top = (first..bits).rev().fold(0, |top, i| 2 * top + u32::from(bit(n, i)));
    ring.set(x, &[1 << top]);
    for i in (twos..first).rev() {
        ring.sqr(x);
        ring.double_if(bit(n, i), x, one);
    }
    finish(ring, twos, [x, one, minus_one])
}

/// The verdict, from x = b^d. The other two residues are overwritten.
#[inline(always)]
fn finish<R: Ring>(ring: &mut R, twos: u64, [x, one, minus_one]: [&mut R::Residue; 3]) -> bool {
    ring.set(one, &[1]);
    R::copy(minus_one, one);
    ring.sub(minus_one, one);
    ring.sub(minus_one, one);
    if ring.equal(x, one) {
        return true;
    }
    for _ in 1..twos {
        if ring.equal(x, minus_one) {
            return true;
        }
        ring.sqr(x);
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
    with_scratch(2 * checked_len(n.len())?, |scratch| {
        let (power, d) = scratch.split_at_mut(n.len());
        let twos = twos_below(backend, n);
        let d_len = backend.shr(d, n, twos)?;
        backend.powm(power, base, &d[..d_len], n)?;
        if normalized(power).is_empty() {
            // Either n divides the base, which then shows nothing, or n has a square factor.
            backend.powm(power, base, &[1], n)?;
            return Ok(normalized(power).is_empty());
        }
        ring::run(backend, n, twos, Squarings { power, twos })
    })?
}

/// The end of the test for any base.
struct Squarings<'a> {
    /// b^d.
    power: &'a [Limb],
    twos: u64,
}

impl Job for Squarings<'_> {
    fn run<R: Ring>(
        self,
        mut ring: R,
        residues: Residues<R>,
        _: &mut [Limb],
    ) -> Result<bool, Error> {
        let [mut x, mut one, mut minus_one, ..] = residues;
        ring.set(&mut x, self.power);
        Ok(finish(&mut ring, self.twos, [&mut x, &mut one, &mut minus_one]))
    }
}
