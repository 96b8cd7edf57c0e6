//! Greatest common divisors: the choice of method by size.
//!
//! [`euclid`] holds the state that the methods share. A long pair is brought
//! down by [`half`]-gcds of its top, a shorter one by [`lehmer`]'s steps, and the last limbs by
//! Stein's [`binary`] method. Factors of two are taken out first, and put back at the end.

mod binary;
mod euclid;
mod extended;
mod half;
#[cfg(feature = "alloc")]
pub(crate) mod interleaved;
pub(crate) mod jacobi;
mod lehmer;
mod matrix;
mod odd_modulus;
mod pair;
mod sign;
mod symbol;
#[cfg(test)]
mod tests;

pub use extended::Bezout;
pub(crate) use extended::{gcdext, invert};

use super::div::divexact::hensel_remainder;
use super::div::low_memory;
use crate::backend::gcd::odd_gcd;
use crate::limb::reciprocal::div_wide;
use crate::limb::{BITS, checked_len, join, split};
use crate::mpn::linear::inspect::normalized;
use crate::mpn::linear::runs::{below_equal, low_zeros};
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::linear::widen::widen;
use crate::mpn::work;
use crate::runtime::memory::{copy, take, with_scratch};
use crate::{Backend, Error, Limb};
use binary::End;
use euclid::Euclid;
use pair::Pair;
use symbol::Symbol;

/// A gcd, the magnitude of its cofactor, and whether that is below 0.
type Solution<'a> = (&'a [Limb], &'a [Limb], bool);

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
        (&[x], &[y]) => put(r, normalized(&[limb_gcd(backend, x, y)])),
        (&[a0, a1], &[b0, b1]) if a1 != 0 && b1 != 0 && a0 != 0 && b0 != 0 => {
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
    let _task = work::task(a.len(), || work::gcd(a.len(), b.len()));
    match *b {
        [] => return put(r, a),
        [y] => return put(r, &[with_limb(backend, a, y)?]),
        _ if is_near(a, b) => {
            return with_distance(backend, a, b, |d, _| any_gcd(backend, r, b, d));
        }
        _ => {}
    }
    // The shorter is searched for twos first, so the search in the longer goes no further.
    let b_zeros = low_zeros(b);
    let zeros = low_zeros(&a[..b_zeros]);
    let twos = (zeros as u64) * u64::from(BITS) + u64::from((a[zeros] | b[zeros]).trailing_zeros());
    let b = &b[b_zeros..];
    let mut finish = |odd: &[Limb]| if twos == 0 { put(r, odd) } else { backend.shl(r, odd, twos) };
    let a = if b.len() == 1 { a } else { &a[low_zeros(a)..] };
    match if a.len() < b.len() { (b, a) } else { (a, b) } {
        (a, &[y]) => finish(&[with_limb(backend, a, y >> y.trailing_zeros())?]),
        (a, b) => with_scratch(scratch_len(backend, checked_len(a.len())?, b.len()), |scratch| {
            finish(odd_part_of_gcd(backend, a, b, scratch)?)
        })?,
    }
}

/// Whether two numbers have one length and one top limb. Stein's steps would lose that.
#[inline(always)]
fn is_near(a: &[Limb], b: &[Limb]) -> bool {
    a.len() == b.len() && a.last() == b.last()
}

/// Runs `work` on the distance of two numbers of one length, and on whether `a` is the smaller.
#[inline]
fn with_distance<T>(
    backend: Backend,
    a: &[Limb],
    b: &[Limb],
    work: impl FnOnce(&[Limb], bool) -> Result<T, Error>,
) -> Result<T, Error> {
    let len = below_equal(a, b);
    let (a, b) = (&a[..len], &b[..len]);
    let is_below = a.last() < b.last();
    with_scratch(len, |distance| {
        let (large, small) = if is_below { (b, a) } else { (a, b) };
        assert_no_carry(backend.sub_n(distance, large, small));
        work(normalized(distance), is_below)
    })?
}

/// The gcd of `a`, which is not empty, and a limb above 0.
#[inline(never)]
pub(crate) fn with_limb(backend: Backend, a: &[Limb], y: Limb) -> Result<Limb, Error> {
    let odd = y >> y.trailing_zeros();
    let rest = if odd == 1 { 0 } else { hensel_remainder(backend, a, odd)? };
    let divisor =
        if rest == 0 { odd } else { odd_limb_gcd(backend, rest >> rest.trailing_zeros(), odd) };
    Ok(divisor << (a[0] | y).trailing_zeros())
}

/// The gcd of any two limbs.
#[inline(always)]
pub(crate) fn limb_gcd(backend: Backend, a: Limb, b: Limb) -> Limb {
    if a == 0 || b == 0 {
        return a | b;
    }
    odd_limb_gcd(backend, a >> a.trailing_zeros(), b >> b.trailing_zeros())
        << (a | b).trailing_zeros()
}

#[inline(always)]
fn odd_limb_gcd(backend: Backend, a: Limb, b: Limb) -> Limb {
    let (mut large, small) = (a.max(b), a.min(b));
    // Where the sizes are far apart, a division saves many of Stein's steps.
    if large >> 8 >= small || small == 1 {
        if small == 1 || large.is_multiple_of(small) {
            return small;
        }
        large = (large % small) >> (large % small).trailing_zeros();
    }
    split(odd_gcd(backend, large.into(), small.into())).0
}

/// The gcd of two numbers above 0.
#[inline(always)]
fn short_gcd(backend: Backend, a: u128, b: u128) -> u128 {
    odd_wide_gcd(backend, a >> a.trailing_zeros(), b >> b.trailing_zeros())
        << (a | b).trailing_zeros()
}

/// Copies `x` to the start of `r`, and returns its length.
#[inline]
fn put(r: &mut [Limb], x: &[Limb]) -> Result<usize, Error> {
    match (r.get_mut(..x.len()).ok_or(Error::BufferTooSmall)?, x) {
        ([r], [x]) => *r = *x,
        (r, _) => copy(r, x),
    }
    Ok(x.len())
}

/// Scratch for [`odd_part_of_gcd`]: the pair, two limbs, and then working space.
#[inline(always)]
fn scratch_len(backend: Backend, an: usize, bn: usize) -> usize {
    let from = backend.table().modular.gcd_lehmer;
    let mut work = binary::reduce_scratch_len(bn.min(from));
    if bn >= from {
        let long = descend_scratch_len(backend, bn, bn, false);
        work = work.max(long).max(load_scratch_len(backend, an, bn));
    }
    2 * bn + 2 + work
}

/// The odd part of the gcd of `a` and `b`, for `a.len() >= b.len() >= 2` and top limbs above 0.
#[inline(always)]
fn odd_part_of_gcd<'a>(
    backend: Backend,
    a: &[Limb],
    b: &[Limb],
    mut scratch: &'a mut [Limb],
) -> Result<&'a [Limb], Error> {
    let (buffer, short) = (take(&mut scratch, 2 * b.len()), take(&mut scratch, 2));
    let [x, y] = short_pair(backend, buffer, a, b, &mut None, scratch)?;
    let end = backend.with_bit_instructions(
        #[inline(always)]
        || {
            binary::make_odd(backend, y);
            binary::shorten(backend, [x, y], &mut (), scratch)
        },
    );
    Ok(match end? {
        End::Divisor(divisor) => divisor,
        End::Short([x, y]) => {
            (short[0], short[1]) = split(odd_wide_gcd(backend, x, y));
            normalized(short)
        }
    })
}

#[inline(always)]
fn odd_wide_gcd(backend: Backend, a: u128, b: u128) -> u128 {
    match (split(a.max(b)), split(a.min(b))) {
        (_, (1, 0)) => 1,
        ((low, high), (small, 0)) if high >> 8 != 0 => {
            let rest = div_wide(low, high % small, small).1;
            limb_gcd(backend, rest, small).into()
        }
        _ => odd_gcd(backend, a, b),
    }
}

/// Two numbers in `buffer` with the gcd of `a` and `b`, which have one length, at least 2. Either they are
/// short enough for the binary method, or the first is 0. A `symbol` is started and kept, if there is one.
#[inline(always)]
fn short_pair<'a>(
    backend: Backend,
    buffer: &'a mut [Limb],
    a: &[Limb],
    b: &[Limb],
    symbol: &mut Option<Symbol>,
    scratch: &mut [Limb],
) -> Result<[&'a mut [Limb]; 2], Error> {
    let most = backend.table().modular.gcd_lehmer - 1;
    if b.len() <= most {
        return load_short(backend, buffer, a, b);
    }
    let pair = load(backend, buffer, a, b, scratch)?;
    let mut len = pair.len;
    if low_zeros(pair.numbers()[0]) < len {
        let start = symbol.map(|_| Symbol::new(pair.numbers()[0][0], b[0]));
        let mut euclid = Euclid { pair, rows: &mut [], floor: 0, symbol: start };
        descend(backend, &mut euclid, most, scratch)?;
        (len, *symbol) = (euclid.pair.len, euclid.symbol);
        if len > most {
            buffer[..len].fill(0);
        }
    }
    let (x, y) = buffer.split_at_mut(b.len());
    Ok([&mut x[..len.max(2)], &mut y[..len.max(2)]])
}

/// [`load`] for a short `b`, where the memory of the division does not matter.
#[inline(always)]
fn load_short<'a>(
    backend: Backend,
    buffer: &'a mut [Limb],
    a: &[Limb],
    b: &[Limb],
) -> Result<[&'a mut [Limb]; 2], Error> {
    let (x, y) = buffer.split_at_mut(b.len());
    if a.len() == b.len() {
        copy(x, a);
    } else {
        binary::remainder(backend, x, a, b)?;
    }
    copy(y, b);
    Ok([x, y])
}

fn load_scratch_len(backend: Backend, an: usize, bn: usize) -> usize {
    if an > bn { low_memory::rem_scratch_len(backend, an, bn) } else { 0 }
}

/// The pair of a number that is `a` modulo `b`, and of `b`, in twice the limbs of `b`.
fn load<'a>(
    backend: Backend,
    buffer: &'a mut [Limb],
    a: &[Limb],
    b: &[Limb],
    scratch: &mut [Limb],
) -> Result<Pair<'a>, Error> {
    let (x, y) = buffer.split_at_mut(b.len());
    if a.len() > b.len() {
        low_memory::rem(backend, x, a, b, scratch)?;
    } else {
        widen(x, a);
    }
    copy(y, b);
    Ok(Pair { len: b.len(), buffers: [x, y] })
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
fn descend(
    backend: Backend,
    euclid: &mut Euclid,
    len: usize,
    scratch: &mut [Limb],
) -> Result<(), Error> {
    let most = longest_top(euclid.pair.len);
    loop {
        let [a, b] = euclid.pair.numbers();
        let short = normalized(a).len().min(normalized(b).len());
        let Some(k) = top_len(backend, short, !euclid.rows.is_empty()) else { break };
        if !euclid.by_top(backend, k.min(most), scratch)? {
            return Ok(());
        }
    }
    euclid.by_limbs(backend, len, scratch).map(drop)
}
