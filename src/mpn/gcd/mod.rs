//! Greatest common divisors by Euclid's algorithm.

use super::inspect::{cmp, normalized};
use super::sum::exact;
use crate::backend::kernels::check_len;
use crate::backend::memory::{take, with_scratch};
use crate::{Backend, Error, Limb};

/// What [`gcdext`](crate::mpn::gcdext()) found, beside the limbs that it wrote.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bezout {
    /// The length of the greatest common divisor.
    pub g_len: usize,
    /// The length of the cofactor.
    pub s_len: usize,
    /// Whether the cofactor is below 0.
    pub s_negative: bool,
}

pub(crate) fn gcd_len(_: Backend, a: &[Limb], b: &[Limb]) -> usize {
    match (normalized(a).len(), normalized(b).len()) {
        (0, len) | (len, 0) => len,
        (an, bn) => an.min(bn),
    }
}

fn put(r: &mut [Limb], x: &[Limb]) -> Result<usize, Error> {
    let x = normalized(x);
    r.get_mut(..x.len()).ok_or(Error::BufferTooSmall)?.copy_from_slice(x);
    Ok(x.len())
}

fn euclid<T>(
    backend: Backend,
    a: &[Limb],
    b: &[Limb],
    finish: impl FnOnce(&[Limb], &[Limb], bool) -> Result<T, Error>,
) -> Result<T, Error> {
    let n = a.len().max(b.len()) + 2;
    with_scratch(8 * n, |mut scratch| {
        scratch.fill(0);
        let [mut x, mut y, mut rest, mut u, mut v, q] = [(); 6].map(|()| take(&mut scratch, n));
        let mut negative = false;
        u[0] = Limb::from(put(x, a)? + put(y, b)? > 0);
        while let d @ [_, ..] = normalized(y) {
            rest.fill(0);
            backend.divrem(&mut q[..n - d.len() + 1], &mut rest[..d.len()], x, d)?;
            let (q, factor) = (normalized(&q[..n - d.len() + 1]), normalized(v));
            let product = &mut scratch[..q.len() + factor.len()];
            backend.mul(product, q, factor)?;
            exact(backend.add_assign(u, normalized(product)));
            (x, y, rest, u, v, negative) = (y, rest, x, v, u, !negative);
        }
        finish(x, u, negative && cmp(u, &[]).is_gt())
    })?
}

pub(crate) fn gcd(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
) -> Result<usize, Error> {
    euclid(backend, a, b, |g, _, _| put(r, g))
}

pub(crate) fn gcdext(
    backend: Backend,
    g: &mut [Limb],
    s: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
) -> Result<Bezout, Error> {
    euclid(backend, a, b, |gcd, cofactor, s_negative| {
        Ok(Bezout { g_len: put(g, gcd)?, s_len: put(s, cofactor)?, s_negative })
    })
}

#[track_caller]
pub(crate) fn invert(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    m: &[Limb],
) -> Result<(), Error> {
    check_len("r", r.len(), m.len());
    if normalized(m).is_empty() {
        return Err(Error::DivideByZero);
    }
    euclid(backend, a, m, |g, s, negative| {
        if normalized(g) != [1] {
            return Err(Error::NotInvertible);
        }
        if negative {
            exact(backend.sub(r, m, normalized(s)));
        } else {
            let len = put(r, s)?;
            r[len..].fill(0);
        }
        Ok(())
    })
}
