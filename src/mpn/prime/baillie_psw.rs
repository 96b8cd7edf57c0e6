//! The Baillie-PSW test: the [`strong`] test to base 2, and then the strong Lucas test with
//! Selfridge's parameters (Baillie and Wagstaff, *Lucas pseudoprimes*).
//!
//! D is the first of 5, −7, 9, −11, … whose Jacobi symbol modulo n is −1, P is 1, and Q is (1 − D)/4.
//! With n + 1 = d·2^s and d odd, a prime n divides U(d) or one of V(d), V(2d), … V((n + 1)/2).
//!
//! Those sequences need the powers of Q beside them. W(k) = V(2k)/Q^k does not: it is the sequence
//! of [`lucas`] with the parameter 1/Q − 2. For d = 2k + 1,
//!
//! ```text
//! D·U(d) = Q^(k+1)·(W(k + 1) − W(k))      V(d) = Q^(k+1)·(W(k + 1) + W(k))      V(2j) = Q^j·W(j)
//! ```
//!
//! so W gives the same verdict in two products for each bit. Negating the parameter only negates
//! every other term, which leaves the verdict as it is.

use super::ring::{self, Job, Residues, Ring};
use super::{lucas, strong};
use crate::mpn::linear::inspect::bit_len;
use crate::{Backend, Error, Limb};

/// Whether `n` passes. It is odd, normalized, and larger than any |D| that it needs.
#[inline]
pub(super) fn passes(backend: Backend, n: &[Limb]) -> Result<bool, Error> {
    ring::run(backend, n, 2 * bit_len(n), Test { backend, n, base_two: true })
}

/// Whether `n` passes the Lucas test alone.
#[cfg(test)]
pub(super) fn passes_lucas(backend: Backend, n: &[Limb]) -> Result<bool, Error> {
    ring::run(backend, n, 2 * bit_len(n), Test { backend, n, base_two: false })
}

struct Test<'a> {
    backend: Backend,
    n: &'a [Limb],
    /// Whether the test to base 2 comes first.
    base_two: bool,
}

impl Job for Test<'_> {
    #[inline(always)]
    fn run<R: Ring>(
        self,
        mut ring: R,
        residues: Residues<R>,
        limbs: &mut [Limb],
    ) -> Result<bool, Error> {
        let Self { backend, n, base_two } = self;
        let [mut w, mut next, mut p, mut two, mut sum] = residues;
        ring.set(&mut two, &[2])?;
        R::copy(&mut w, &two);
        if base_two && !strong::passes(backend, &mut ring, n, [&mut w, &mut next, &mut p], limbs)? {
            return Ok(false);
        }
        let Some(magnitude) = selfridge(backend, n)? else { return Ok(false) };
        ring.set(&mut p, lucas::small_inverse(backend, limbs, (magnitude + 1) / 4, n)?)?;
        if magnitude % 4 == 1 {
            ring.add(&mut p, &two); // D is positive, so Q is negative.
        } else {
            ring.sub(&mut p, &two);
        }

        // The s low bits of n are ones, the next is zero, and those above it are k.
        let twos = backend.scan_zero(n, 0);
        lucas::ladder(&mut ring, [&mut w, &mut next], [&p, &two], n, twos + 1)?;
        R::copy(&mut sum, &w);
        ring.add(&mut sum, &next);
        if ring.equal(&w, &next)? || ring.is_zero(&sum)? {
            return Ok(true);
        }
        ring.mul(&mut w, &next)?;
        ring.sub(&mut w, &p);
        for _ in 1..twos {
            if ring.is_zero(&w)? {
                return Ok(true);
            }
            ring.sqr(&mut w)?;
            ring.sub(&mut w, &two);
        }
        Ok(false)
    }
}

/// Selfridge's |D|, or `None` if the search shows that `n` is composite.
fn selfridge(backend: Backend, n: &[Limb]) -> Result<Option<Limb>, Error> {
    /// A square has no such D, so a search that gets this far tests for one.
    const SUSPECT: Limb = 17;
    let mut magnitude = 5;
    loop {
        // Each D is 1 modulo 4, so by reciprocity (D/n) is (n/|D|).
        match backend.jacobi(n, &[magnitude])? {
            -1 => return Ok(Some(magnitude)),
            0 => return Ok(None),
            _ if magnitude == SUSPECT && backend.is_perfect_square(n)? => return Ok(None),
            _ => magnitude += 2,
        }
    }
}
