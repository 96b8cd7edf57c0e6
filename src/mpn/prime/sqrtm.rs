//! Square roots modulo a prime p.
//!
//! If p is 3 modulo 4, a square a has the root a^((p + 1)/4). Otherwise take the first t for which
//! a·t² − 4 is no square. The [`lucas`] sequence with the parameter a·t² − 2 then has t·√a as its
//! term (p − 1)/4 (Müller, *On the computation of square roots in finite fields*). Unlike the method
//! of Tonelli and Shanks, this takes no longer when a high power of 2 divides p − 1.
//!
//! The modulus is tested for primality first, and the root is checked at the end.

use super::ring::{self, Job, Residues, Ring};
use super::{is_prime, lucas};
use crate::backend::kernels::check_len;
use crate::mpn::linear::inspect::{bit_len, cmp, normalized};
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::linear::widen::widen;
use crate::mpn::work;
use crate::runtime::control::expect;
use crate::runtime::memory::{take, with_scratch};
use crate::{Backend, Error, Limb};

/// Modulo a prime every other t will do, so a search that gets this far has met a composite.
const LAST_T: Limb = 1 << 20;

#[track_caller]
pub(crate) fn sqrtm(backend: Backend, r: &mut [Limb], a: &[Limb], m: &[Limb]) -> Result<(), Error> {
    check_len("r", r.len(), m.len());
    let p = normalized(m);
    if p.is_empty() {
        return Err(Error::DivideByZero);
    }
    let _task = expect(work::modular(5 * bit_len(p), p.len()));
    if !is_prime(backend, p)?.is_probably_prime() {
        return Err(Error::NotPrime);
    }
    with_scratch(3 * p.len(), |mut other| {
        let (square, root) = (take(&mut other, p.len()), take(&mut other, p.len()));
        backend.powm(square, a, &[1], p)?;
        if matches!(normalized(square), [] | [1]) {
            root.copy_from_slice(square);
        } else if backend.jacobi(square, p)? != 1 {
            return Err(Error::NoRoot);
        } else if p[0] % 4 == 3 {
            backend.rshift(other, p, 2);
            assert_no_carry(backend.add_1_assign(other, 1));
            backend.powm(root, square, other, p)?;
        } else if !ring::run(backend, p, 2 * bit_len(p), Root { backend, root, square, p })? {
            return Err(Error::NotPrime);
        }
        backend.powm(other, root, &[2], p)?;
        if other != square {
            return Err(Error::NotPrime);
        }
        assert_no_carry(backend.sub_n(other, p, root));
        widen(r, if cmp(root, other).is_le() { root } else { other });
        Ok(())
    })?
}

/// Müller's method. It returns whether it found a t.
struct Root<'a> {
    backend: Backend,
    root: &'a mut [Limb],
    square: &'a [Limb],
    p: &'a [Limb],
}

impl Job for Root<'_> {
    fn run<R: Ring>(
        self,
        mut ring: R,
        residues: Residues<R>,
        limbs: &mut [Limb],
    ) -> Result<bool, Error> {
        let Self { backend, root, square, p } = self;
        let [mut w, mut next, mut parameter, mut two, mut a] = residues;
        ring.set(&mut two, &[2])?;
        ring.set(&mut a, square)?;
        for t in 1..LAST_T {
            ring.set(&mut parameter, &[t * t])?;
            ring.mul(&mut parameter, &a)?;
            ring.sub(&mut parameter, &two);
            R::copy(&mut w, &parameter);
            ring.sub(&mut w, &two);
            ring.get(root, &w)?;
            if backend.jacobi(root, p)? == -1 {
                lucas::ladder(&mut ring, [&mut w, &mut next], [&parameter, &two], p, 2)?;
                ring.set(&mut next, lucas::small_inverse(backend, limbs, t, p)?)?;
                ring.mul(&mut w, &next)?;
                ring.get(root, &w)?;
                return Ok(true);
            }
        }
        Ok(false)
    }
}
