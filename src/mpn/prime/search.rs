//! The next prime above a number, the last one below it, and the next safe prime.
//!
//! The numbers from the start on are taken a window at a time. A sieve strikes out the multiples of
//! small primes, and what is left goes to the [`baillie_psw`] test as [`candidates`]. In one limb, trial
//! division of each candidate costs less than setting up a sieve.
//!
//! A prime p is *safe* if (p − 1)/2 is prime too. Above 5 it is then 3 modulo 4, and neither 0 nor 1
//! modulo any smaller odd prime but (p − 1)/2. So one sieve serves both numbers, as Wiener notes.

use super::sieve::Primes;
use super::{baillie_psw, candidates, is_limb_prime, is_prime};
use crate::limb::{BITS, checked_len};
use crate::mpn::linear::inspect::{bit_len, normalized};
use crate::mpn::linear::sum::add_signed;
use crate::mpn::pow::size::{write, write_short};
use crate::mpn::work;
use crate::runtime::control::{Pace, expect};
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
        ref a => by_sieve(backend, r, a, Search::Next),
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
        ref a => by_sieve(backend, r, a, Search::Previous),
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

/// A safe prime within twice `a` is not proved to exist, so this allows for one more limb.
pub(crate) fn next_safe_prime_len(_: Backend, a: &[Limb]) -> Result<usize, Error> {
    checked_len(normalized(a).len() + 1)
}

pub(crate) fn next_safe_prime(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
) -> Result<usize, Error> {
    match *normalized(a) {
        [] | [..=4] => write_short(r, 5),
        [a] if a < Limb::MAX / 2 => {
            let mut p = (a + 1) | 3;
            while !is_limb_prime(backend, p / 2)? || !is_limb_prime(backend, p)? {
                p += 4;
            }
            write_short(r, p.into())
        }
        ref a if r.len() < a.len() => Err(Error::BufferTooSmall),
        ref a => by_sieve(backend, r, a, Search::Safe),
    }
}

/// What is searched for, with the step from one candidate to the next.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Search {
    Next = 2,
    Previous = -2,
    Safe = 4,
}

impl Search {
    /// About how many modular powers a search on `n` limbs takes. By Mertens's theorem the sieve leaves
    /// some 2 candidates a limb for each prime, and the prime's own test is as long as 4 powers.
    fn expected_tests(self, n: usize) -> u64 {
        (2 * n as u64).saturating_pow(if self == Self::Safe { 2 } else { 1 }).saturating_add(4)
    }

    /// How far to sieve for candidates of `n` limbs, and the limbs of a window.
    ///
    /// One more prime p costs a remainder, which is O(n), and spares one test in p, or two. A search
    /// takes O(n) tests of O(n³) each, or O(n²) for a safe prime. The limit stops where the sieve of the
    /// small primes takes 4 MiB.
    fn sieve_sizes(self, n: usize) -> (u64, usize) {
        let short = n.min(1 << 10) as u64;
        let (limit, window_len) = match self {
            // Safe primes lie 3,000n² apart on average, and a window spans 4,096n² numbers.
            Self::Safe => (16 * short.pow(4) + 512, 16 * short.min(256).pow(2) as usize),
            // Primes lie 44n apart, and a window spans 256n.
            _ => (48 * short.pow(3) + 256, 2 * n),
        };
        (limit.min(1 << 26), window_len)
    }

    fn test(self, backend: Backend, p: &[Limb], half: &mut [Limb]) -> Result<bool, Error> {
        if self == Self::Safe {
            let len = backend.shr(half, p, 1)?;
            if !is_prime(backend, &half[..len])?.is_probably_prime() {
                return Ok(false);
            }
        }
        baillie_psw::passes(backend, p)
    }
}

/// Writes the first prime of the `search` past `a`. Every candidate is far above the primes of the sieve.
fn by_sieve(backend: Backend, r: &mut [Limb], a: &[Limb], search: Search) -> Result<usize, Error> {
    let (n, step) = (checked_len(a.len())?, search as i64);
    let ((limit, window_len), count) = (search.sieve_sizes(n), candidates::batch_len(backend, n));
    let _task = expect(work::modular(search.expected_tests(n).saturating_mul(LIMB * n as u64), n));
    with_scratch((count + 2) * (n + 1) + window_len + Primes::storage_len(limit), |mut scratch| {
        let [start, half, batch, window] =
            [n + 1, n + 1, count * (n + 1), window_len].map(|len| take(&mut scratch, len));
        let (primes, mut filled, mut pace) = (Primes::new(scratch)?, 0, Pace::default());
        start[..n].copy_from_slice(a);
        start[n] = 0;
        add_signed(backend, start, if step > 0 { 1 } else { -2 });
        start[0] |= step.unsigned_abs() - 1;
        loop {
            sieve(backend, window, normalized(start), search, primes, limit)?;
            let mut from = 0;
            while let Some(index) = backend.scan_one(window, from) {
                let candidate = &mut batch[filled * (n + 1)..][..n + 1];
                candidate.copy_from_slice(start);
                add_signed(backend, candidate, step * index as i64);
                (from, filled) = (index + 1, (filled + 1) % count);
                pace.step((LIMB * n as u64).saturating_mul(n as u64).saturating_mul(n as u64))?;
                let test = |p: &[Limb]| search.test(backend, p, half);
                if filled == 0
                    && let Some(prime) = candidates::first_prime(backend, batch, n + 1, test)?
                {
                    return write(r, prime);
                }
            }
            add_signed(backend, start, step * (window_len as u64 * LIMB) as i64);
        }
    })?
}

/// Sets bit i of `window` just if no prime up to `limit` rules out the candidate i steps from `start`.
fn sieve(
    backend: Backend,
    window: &mut [Limb],
    start: &[Limb],
    search: Search,
    primes: Primes,
    limit: u64,
) -> Result<(), Error> {
    window.fill(Limb::MAX);
    let end = window.len() as u64 * LIMB;
    let (mut next, mut pace) = (Some(3), Pace::default());
    while next.is_some() {
        // One pass over the number serves as many primes as multiply to a limb.
        let (mut group, mut count, mut product) = ([0; MOST_IN_A_LIMB], 0, 1 as Limb);
        while let Some((p, larger)) = next.and_then(|p| Some((p, product.checked_mul(p)?))) {
            (group[count], count, product) = (p, count + 1, larger);
            next = primes.after(p).filter(|&p| p <= limit);
        }
        // Modulo each prime, this is the distance from the start to the first multiple.
        let residue = backend.rem_1(start, product)?;
        pace.step(start.len() as u64 + 256 + 8 * end / group[0])?;
        let distance = if search == Search::Previous { residue } else { product - residue };
        for &p in &group[..count] {
            let halved = |x: u64| (x + p * (x % 2)) / 2;
            let mut strike = |mut index: u64| {
                while index < end {
                    window[(index / LIMB) as usize] &= !(1 << (index % LIMB));
                    index += p;
                }
            };
            let distance = distance % p;
            if search == Search::Safe {
                strike(halved(halved(distance)));
                strike(halved(halved(if distance + 1 == p { 0 } else { distance + 1 })));
            } else {
                strike(halved(distance));
            }
        }
    }
    Ok(())
}
