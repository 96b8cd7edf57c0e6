//! Greatest common divisors: the choice of method by size.
//!
//! [`euclid`] holds the state that the methods share. A long pair is brought
//! down by [`half`]-gcds of its top, a shorter one by [`lehmer`]'s steps, and the last two limbs by
//! Stein's binary method.

mod euclid;
mod extended;
mod half;
#[cfg(feature = "unstable-gmp")]
pub(crate) mod interleaved;
pub(crate) mod jacobi;
mod lehmer;
mod matrix;
mod pair;
mod symbol;
#[cfg(test)]
mod tests;

pub use extended::Bezout;
pub(crate) use extended::{gcdext, invert};

use super::div::low_memory;
use crate::backend::gcd::odd_gcd;
use crate::limb::{checked_len, join, split};
use crate::mpn::linear::inspect::normalized;
use crate::runtime::memory::{take, with_scratch};
use crate::{Backend, Error, Limb};
use euclid::Euclid;
use pair::Pair;

pub(crate) fn gcd_len(_: Backend, a: &[Limb], b: &[Limb]) -> usize {
    match (normalized(a).len(), normalized(b).len()) {
        (0, len) | (len, 0) => len,
        (an, bn) => an.min(bn),
    }
}

#[inline(always)]
pub(crate) fn gcd(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
) -> Result<usize, Error> {
    match (a, b) {
        // Where the sizes are further apart, a division saves many of Stein's steps.
        (&[x], &[y]) if x >> 8 < y && y >> 8 < x => put(r, &[limb_gcd(backend, x, y)]),
        (&[a0, a1], &[b0, b1]) if a1 != 0 && b1 != 0 => {
            let g: [_; 2] = split(short_gcd(backend, join(a0, a1), join(b0, b1))).into();
            put(r, normalized(&g))
        }
        _ => any_gcd(backend, r, a, b),
    }
}

#[inline(never)]
fn any_gcd(backend: Backend, r: &mut [Limb], a: &[Limb], b: &[Limb]) -> Result<usize, Error> {
    let (a, b) = (normalized(a), normalized(b));
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    match (a, b) {
        (_, []) => put(r, a),
        (_, &[_]) => {
            let (a, y) = if a.len() == 1 && a[0] < b[0] { (b, a[0]) } else { (a, b[0]) };
            let x = backend.rem_1(a, y)?;
            put(r, &[if x == 0 { y } else { limb_gcd(backend, x, y) }])
        }
        (&[_, _], &[_, _]) => gcd(backend, r, a, b),
        _ => {
            let len = scratch_len(backend, checked_len(a.len())?, b.len());
            with_scratch(len, |scratch| put(r, long_gcd(backend, a, b, scratch)))?
        }
    }
}

/// The gcd of two limbs above 0.
#[inline(always)]
fn limb_gcd(backend: Backend, a: Limb, b: Limb) -> Limb {
    let odd = |x: Limb| u128::from(x >> x.trailing_zeros());
    split(odd_gcd(backend, odd(a), odd(b))).0 << (a | b).trailing_zeros()
}

/// The gcd of two numbers above 0.
#[inline(always)]
fn short_gcd(backend: Backend, a: u128, b: u128) -> u128 {
    odd_gcd(backend, a >> a.trailing_zeros(), b >> b.trailing_zeros()) << (a | b).trailing_zeros()
}

/// Copies `x` to the start of `r`, and returns its length.
#[inline]
fn put(r: &mut [Limb], x: &[Limb]) -> Result<usize, Error> {
    match (r.get_mut(..x.len()).ok_or(Error::BufferTooSmall)?, x) {
        ([r], [x]) => *r = *x,
        (r, _) => r.copy_from_slice(x),
    }
    Ok(x.len())
}

/// Scratch for [`long_gcd`]: the pair, and then working space.
fn scratch_len(backend: Backend, an: usize, bn: usize) -> usize {
    2 * bn + descend_scratch_len(backend, bn, bn, false).max(load_scratch_len(backend, an, bn))
}

/// The gcd of `a` and `b`, for `a.len() >= b.len() >= 2` and top limbs above 0.
fn long_gcd<'a>(
    backend: Backend,
    a: &[Limb],
    b: &[Limb],
    mut scratch: &'a mut [Limb],
) -> &'a [Limb] {
    let buffer = take(&mut scratch, 2 * b.len());
    let mut euclid = Euclid {
        pair: load(backend, buffer, a, b, scratch),
        rows: &mut [],
        floor: 0,
        symbol: None,
    };
    descend(backend, &mut euclid, 2, scratch);
    let Pair { buffers: [x, y], len } = euclid.pair;
    if len <= 2 {
        (x[0], x[1]) = split(short_gcd(backend, join(x[0], x[1]), join(y[0], y[1])));
    }
    normalized(&buffer[..len])
}

fn load_scratch_len(backend: Backend, an: usize, bn: usize) -> usize {
    if an > bn { low_memory::rem_scratch_len(backend, an, bn) } else { 0 }
}

/// The pair of `b` and of a number above 0 that is `a` modulo `b`, in twice the limbs of `b`.
fn load<'a>(
    backend: Backend,
    buffer: &'a mut [Limb],
    a: &[Limb],
    b: &[Limb],
    scratch: &mut [Limb],
) -> Pair<'a> {
    let (x, y) = buffer.split_at_mut(b.len());
    if a.len() > b.len() {
        low_memory::rem(backend, x, a, b, scratch);
        if normalized(x).is_empty() {
            x.copy_from_slice(b);
        }
    } else {
        x[..a.len()].copy_from_slice(a);
        x[a.len()..].fill(0);
    }
    y.copy_from_slice(b);
    Pair { len: b.len(), buffers: [x, y] }
}

/// How many of the top limbs of a pair of `n` to take the half-gcd of, if that pays.
fn top_len(backend: Backend, n: usize, extended: bool) -> Option<usize> {
    let thresholds = &backend.table().modular;
    let from = if extended { thresholds.gcdext_by_halves } else { thresholds.gcd_by_halves };
    (n >= from).then_some(n / 2)
}

/// The most limbs of any half-gcd on the way down from `n`.
///
/// Anything from a half to a quarter is about as fast, and the less it is, the less memory.
fn longest_top(n: usize) -> usize {
    n / 4 + 256
}

/// Scratch for [`descend`], where the numbers have at most `short` and `n` limbs.
fn descend_scratch_len(backend: Backend, short: usize, n: usize, extended: bool) -> usize {
    let halves = top_len(backend, short, extended)
        .map_or(0, |k| half::scratch_len(backend, k.min(longest_top(n)), n));
    halves.max(euclid::scratch_len(backend, n, if extended { n } else { 0 }))
}

/// Reduces the pair until it has at most `len` limbs or its numbers are equal.
fn descend(backend: Backend, euclid: &mut Euclid, len: usize, scratch: &mut [Limb]) {
    let most = longest_top(euclid.pair.len);
    loop {
        let [a, b] = euclid.pair.numbers();
        let short = normalized(a).len().min(normalized(b).len());
        let Some(k) = top_len(backend, short, !euclid.rows.is_empty()) else { break };
        if !euclid.by_top(backend, k.min(most), scratch) {
            return;
        }
    }
    euclid.by_limbs(backend, len, scratch);
}
