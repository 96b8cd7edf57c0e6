//! The next prime above a number, and the last one below it.
//!
//! The odd numbers from the start on are taken a window at a time. A sieve strikes out the multiples
//! of small primes, and what is left goes to the [`baillie_psw`] test. In one limb, trial division
//! of each candidate costs less than setting up a sieve.

use super::sieve::Primes;
use super::{baillie_psw, is_limb_prime};
use crate::limb::{BITS, checked_len};
use crate::mpn::linear::inspect::{bit_len, normalized};
use crate::mpn::linear::sum::add_signed;
use crate::mpn::pow::size::{write, write_short};
use crate::runtime::memory::{take, with_scratch};
use crate::{Backend, Error, Limb};

const LIMB: u64 = BITS as u64;

/// The largest prime of one limb.
const LAST_LIMB_PRIME: Limb = Limb::MAX - 58;

/// The most primes whose product fits in a limb.
const MOST_IN_A_LIMB: usize = 15;

/// There is a prime between a and 2a, so the next prime has at most one more bit.
pub(crate) fn next_prime_len(_: Backend, a: &[Limb]) -> Result<usize, Error> {
    checked_len(bit_len(a) / LIMB + 1)
}

pub(crate) fn next_prime(backend: Backend, r: &mut [Limb], a: &[Limb]) -> Result<usize, Error> {
    match *normalized(a) {
        [] | [1] => write_short(r, 2),
        [a] if a < LAST_LIMB_PRIME => write_short(r, in_a_limb(backend, (a + 1) | 1, 2)?.into()),
        ref a if r.len() < a.len() => Err(Error::BufferTooSmall),
        ref a => by_sieve(backend, r, a, 2),
    }
}

pub(crate) fn prev_prime(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
) -> Result<Option<usize>, Error> {
    let len = match *normalized(a) {
        [] | [1 | 2] => return Ok(None),
        [3] => write_short(r, 2),
        [a] => write_short(r, in_a_limb(backend, (a - 2) | 1, -2)?.into()),
        ref a if r.len() + 1 < a.len() => Err(Error::BufferTooSmall),
        ref a => by_sieve(backend, r, a, -2),
    };
    len.map(Some)
}

/// The first prime among `candidate`, `candidate + step` and so on. There is one within the limb.
fn in_a_limb(backend: Backend, mut candidate: Limb, step: i64) -> Result<Limb, Error> {
    while !is_limb_prime(backend, candidate)? {
        candidate = candidate.wrapping_add_signed(step);
    }
    Ok(candidate)
}

/// How far to sieve for candidates of `n` limbs.
///
/// One more prime p costs a remainder, which is O(n). It spares one test in p, where a search takes
/// O(n) tests of O(n³) each. So the best limit grows as n³. It stops where its sieve takes 4 MiB.
fn sieve_limit(n: usize) -> u64 {
    let n = n.min(1 << 10) as u64;
    (48 * n * n * n + 256).min(1 << 26)
}

/// Writes the first prime past `a` in the direction of `step`, which is 2 or −2. Every candidate is
/// far above the primes of the sieve.
fn by_sieve(backend: Backend, r: &mut [Limb], a: &[Limb], step: i64) -> Result<usize, Error> {
    // Primes lie 44n apart on average, and a window spans 256n numbers.
    let n = checked_len(a.len())?;
    let (limit, window_len) = (sieve_limit(n), 2 * n);
    with_scratch(n + 1 + window_len + Primes::storage_len(limit), |mut scratch| {
        let (candidate, window) = (take(&mut scratch, n + 1), take(&mut scratch, window_len));
        let primes = Primes::new(scratch);
        candidate[..n].copy_from_slice(a);
        candidate[n] = 0;
        add_signed(backend, candidate, if a[0] % 2 == 1 { step } else { step / 2 });
        loop {
            sieve(backend, window, normalized(candidate), step > 0, primes, limit)?;
            let mut index = 0;
            while let Some(next) = backend.scan_one(window, index) {
                add_signed(backend, candidate, step * (next - index) as i64);
                if baillie_psw::passes(backend, normalized(candidate))? {
                    return write(r, normalized(candidate));
                }
                backend.set_bit(window, next, false);
                index = next;
            }
            add_signed(backend, candidate, step * (window_len as u64 * LIMB - index) as i64);
        }
    })?
}

/// Sets bit i of `window` just if no prime up to `limit` divides `start + 2i`, or `start - 2i` if the
/// search is not `upward`.
fn sieve(
    backend: Backend,
    window: &mut [Limb],
    start: &[Limb],
    upward: bool,
    primes: Primes,
    limit: u64,
) -> Result<(), Error> {
    window.fill(Limb::MAX);
    let end = window.len() as u64 * LIMB;
    let mut next = Some(3);
    while next.is_some() {
        // One pass over the number serves as many primes as multiply to a limb.
        let (mut group, mut count, mut product) = ([0; MOST_IN_A_LIMB], 0, 1 as Limb);
        while let Some((p, larger)) = next.and_then(|p| Some((p, product.checked_mul(p)?))) {
            (group[count], count, product) = (p, count + 1, larger);
            next = primes.after(p).filter(|&p| p <= limit);
        }
        // Modulo each prime, this is the distance from the start to the first multiple.
        let residue = backend.rem_1(start, product)?;
        let distance = if upward { product - residue } else { residue };
        for &p in &group[..count] {
            let distance = distance % p;
            let mut index = (distance + p * (distance % 2)) / 2;
            while index < end {
                window[(index / LIMB) as usize] &= !(1 << (index % LIMB));
                index += p;
            }
        }
    }
    Ok(())
}
