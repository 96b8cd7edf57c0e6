//! The extended gcd and the modular inverse.
//!
//! When (a; b) = M·(g; g), the lower row (u, v) of M has u + v = b/g, and both v and −u are
//! cofactors of a. The smaller is the one that is wanted.

use super::euclid::Euclid;
use super::pair::Pair;
use super::{
    Solution, descend, descend_scratch_len, is_near, lehmer, load, load_scratch_len, load_short,
    odd_modulus, put, with_distance,
};
use crate::backend::kernels::check_len;
use crate::limb::reciprocal::div_wide;
use crate::limb::{checked_len, split};
use crate::mpn::linear::inspect::{cmp, normalized};
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::work;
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
) -> Result<Solution<'a>, Error> {
    let n = b.len();
    let (buffer, row_buffer) = (take(&mut scratch, 2 * n), take(&mut scratch, 2 * n + 2));
    let pair = load(backend, buffer, a, b, scratch)?;
    if normalized(pair.numbers()[0]).is_empty() {
        return Ok((&buffer[n..], &[], false));
    }
    let mut rows = [Pair::unit(row_buffer, 1)];
    let mut euclid = Euclid { pair, rows: &mut rows, floor: 0, symbol: None };
    descend(backend, &mut euclid, 1, scratch)?;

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
    Ok((&buffer[..g_len], s, negative && !s.is_empty()))
}

/// Hands `accept` the solution for any `b`, and for `a` or its negative.
#[inline]
fn with_solution<T>(
    backend: Backend,
    (a, is_negated): (&[Limb], bool),
    b: &[Limb],
    accept: &mut impl FnMut(Solution) -> Result<T, Error>,
) -> Result<T, Error> {
    let _task = work::task(a.len().max(b.len()), || work::gcdext(a.len(), b.len()));
    let mut finish =
        |(g, s, negative): Solution| accept((g, s, negative != (is_negated && !s.is_empty())));
    match (normalized(a), normalized(b)) {
        ([], b) => finish((b, &[], false)),
        (a, []) => finish((a, &[1], false)),
        (a, &[b]) => {
            let a = if let [a] = *a { a } else { backend.rem_1(a, b)? };
            let (g, s, negative) = of_limbs(backend, a, b);
            finish((&[g], normalized(&[s]), negative))
        }
        ([1], _) => finish((&[1], &[1], false)),
        (&[a], b) => with_scratch(b.len() + 1, |s| finish(by_limb(backend, a, b, s)?))?,
        (a, b) if is_near(a, b) => with_distance(backend, a, b, |d, is_below| {
            with_solution(backend, (d, is_below), b, accept)
        }),
        (a, b) => {
            if suits_binary_method(backend, a, b) {
                let done =
                    with_scratch(2 * b.len() + odd_modulus::scratch_len(b.len()), |scratch| {
                        Ok(by_binary_method(backend, a, b, scratch)?.map(&mut finish))
                    })??;
                if let Some(result) = done {
                    return result;
                }
            }
            let len = scratch_len(backend, checked_len(a.len())?, checked_len(b.len())?);
            with_scratch(len, |scratch| Ok(finish(solve(backend, a, b, scratch)?)))??
        }
    }
}

/// The solution for two limbs, of which `b` is not 0.
#[inline(always)]
fn of_limbs(backend: Backend, a: Limb, b: Limb) -> (Limb, Limb, bool) {
    // Euclid's steps are the faster where they are few.
    if b % 2 == 1 && a.min(b) >> 16 != 0 && a >> 24 < b && b >> 24 < a {
        return backend.with_bit_instructions(
            #[inline(always)]
            || odd_modulus::of_limbs(a, b),
        );
    }
    let (g, [_, s], index) = lehmer::last_steps(a, b);
    (g, s, index == 0 && s != 0)
}

/// The solution for a limb above 1 and a longer `b`, in one limb more than that has. With b = q·a + r,
/// it comes from that for a and r.
fn by_limb<'a>(
    backend: Backend,
    a: Limb,
    b: &[Limb],
    s: &'a mut [Limb],
) -> Result<Solution<'a>, Error> {
    let (g, s) = s.split_at_mut(1);
    let rest = backend.divrem_1(s, b, a)?;
    if rest == 0 {
        g[0] = a;
        return Ok((g, &[1], false));
    }
    let (factor, is_negative);
    (g[0], factor, is_negative) = of_limbs(backend, rest, a);
    // The cofactor of b is ±factor, so that of a is ∓(factor·b ∓ g)/a.
    let product = u128::from(factor) * u128::from(rest);
    let (low, high) =
        split(if is_negative { product + u128::from(g[0]) } else { product - u128::from(g[0]) });
    assert_no_carry(backend.mul_1_assign(s, factor));
    assert_no_carry(backend.add_1_assign(s, div_wide(low, high, a).0));
    Ok((g, normalized(s), !is_negative))
}

/// Whether `b` is odd and short, and `a` not much shorter, where Euclid's steps are few.
#[inline(always)]
fn suits_binary_method(backend: Backend, a: &[Limb], b: &[Limb]) -> bool {
    let n = b.len();
    b[0] % 2 == 1 && n < backend.table().modular.gcdext_lehmer && a.len() + 1 >= n
}

fn by_binary_method<'a>(
    backend: Backend,
    a: &[Limb],
    b: &[Limb],
    mut scratch: &'a mut [Limb],
) -> Result<Option<Solution<'a>>, Error> {
    let [x, y] = load_short(backend, take(&mut scratch, 2 * b.len()), a, b)?;
    if normalized(x).is_empty() {
        return Ok(Some((y, &[], false)));
    }
    Ok(backend.with_bit_instructions(
        #[inline(always)]
        || odd_modulus::solve(backend, [x, y], b, scratch),
    ))
}

pub(crate) fn gcdext(
    backend: Backend,
    g: &mut [Limb],
    s: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
) -> Result<Bezout, Error> {
    with_solution(backend, (a, false), b, &mut |(gcd, cofactor, s_negative)| {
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
    with_solution(backend, (a, false), m, &mut |(g, s, negative)| {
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
