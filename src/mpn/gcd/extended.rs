//! The extended gcd and the modular inverse.
//!
//! When (a; b) = M·(g; g), the lower row (u, v) of M has u + v = b/g, and both v and −u are
//! cofactors of a. The smaller is the one that is wanted.

use super::euclid::Euclid;
use super::pair::Pair;
use super::{descend, descend_scratch_len, lehmer, load, load_scratch_len, put};
use crate::backend::kernels::check_len;
use crate::limb::checked_len;
use crate::mpn::linear::inspect::{cmp, normalized};
use crate::mpn::linear::sum::assert_no_carry;
use crate::runtime::memory::{take, with_scratch};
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

/// A gcd, the magnitude of its cofactor, and whether that is below 0.
type Solution<'a> = (&'a [Limb], &'a [Limb], bool);

/// Scratch for [`solve`]: the pair and the row, and then working space.
pub(super) fn scratch_len(backend: Backend, an: usize, bn: usize) -> usize {
    let work = descend_scratch_len(backend, an.min(bn), bn, true);
    4 * bn + 2 + work.max(load_scratch_len(backend, an, bn))
}

/// The solution for `a` and `b`, whose top limb is not 0.
pub(super) fn solve<'a>(
    backend: Backend,
    a: &[Limb],
    b: &[Limb],
    mut scratch: &'a mut [Limb],
) -> Solution<'a> {
    let n = b.len();
    let (buffer, row_buffer) = (take(&mut scratch, 2 * n), take(&mut scratch, 2 * n + 2));
    let mut rows = [Pair::unit(row_buffer, 1)];
    let mut euclid = Euclid {
        pair: load(backend, buffer, a, b, scratch),
        rows: &mut rows,
        floor: 0,
        symbol: None,
    };
    descend(backend, &mut euclid, 1, scratch);

    let last_steps = match euclid.pair.numbers() {
        [&[x], &[y]] if x != y => Some(lehmer::last_steps(x, y)),
        _ => None,
    };
    let g_len = euclid.pair.len;
    let [Pair { buffers: [u, v], len }] = rows;
    let (s, negative) = if let Some((g, [p, q], index)) = last_steps {
        buffer[0] = g;
        u[len] = backend.mul_1_assign(&mut u[..len], p);
        u[len] += backend.addmul_1(&mut u[..len], &v[..len], q);
        (u, index == 0)
    } else if cmp(&u[..len], &v[..len]).is_lt() {
        (u, true)
    } else {
        (v, false)
    };
    let s = normalized(&s[..=len]);
    (&buffer[..g_len], s, negative && !s.is_empty())
}

/// Hands `finish` the solution for any `a` and `b`.
#[inline]
fn with_solution<T>(
    backend: Backend,
    a: &[Limb],
    b: &[Limb],
    finish: impl FnOnce(Solution) -> Result<T, Error>,
) -> Result<T, Error> {
    match (normalized(a), normalized(b)) {
        ([], b) => finish((b, &[], false)),
        (a, []) => finish((a, &[1], false)),
        (&[a], &[b]) => {
            let (g, [_, s], index) = lehmer::last_steps(a, b);
            finish((&[g], normalized(&[s]), index == 0 && s != 0))
        }
        (a, b) => {
            let len = scratch_len(backend, checked_len(a.len())?, checked_len(b.len())?);
            with_scratch(len, |scratch| finish(solve(backend, a, b, scratch)))?
        }
    }
}

pub(crate) fn gcdext(
    backend: Backend,
    g: &mut [Limb],
    s: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
) -> Result<Bezout, Error> {
    with_solution(backend, a, b, |(gcd, cofactor, s_negative)| {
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
    if a.first().is_none_or(|low| (low | m[0]) & 1 == 0) && normalized(m) != [1] {
        return Err(Error::NotInvertible);
    }
    with_solution(backend, a, m, |(g, s, negative)| {
        if g != [1] {
            return Err(Error::NotInvertible);
        }
        if negative {
            assert_no_carry(backend.sub(r, m, s));
        } else {
            let len = put(r, s)?;
            r[len..].fill(0);
        }
        Ok(())
    })
}
