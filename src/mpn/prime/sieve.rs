//! The odd primes, by the sieve of Eratosthenes. Bit i is set if 2i + 1 is not prime.

use crate::Error;
use crate::limb::{BITS, Limb};
use crate::runtime::control::{Pace, QUANTUM, poll};

const LIMB: u64 = BITS as u64;

/// The numbers below this are sieved at compile time.
pub(crate) const SMALL_LIMIT: u64 = 4096;

static SMALL: [Limb; (SMALL_LIMIT / 2 / LIMB) as usize] = {
    let mut bits = [0; _];
    let mut p = 1;
    while let Some(next) = strike_next(&mut bits, p) {
        p = next;
    }
    bits
};

/// Whether `n`, which is below [`SMALL_LIMIT`], is prime.
#[inline]
pub(crate) const fn is_small_prime(n: u64) -> bool {
    n == 2 || n % 2 == 1 && SMALL[(n / 2 / LIMB) as usize] >> (n / 2 % LIMB) & 1 == 0
}

/// The odd primes up to some limit.
#[derive(Clone, Copy)]
pub(crate) struct Primes<'a>(&'a [Limb]);

impl<'a> Primes<'a> {
    /// The limbs that [`Self::new`] needs to reach `limit`.
    #[inline]
    pub(crate) fn storage_len(limit: u64) -> usize {
        Some((limit / 2 / LIMB) as usize + 1).filter(|&len| len > SMALL.len()).unwrap_or(0)
    }

    /// Sieves as far as `storage` reaches, which has [`Self::storage_len`] limbs.
    #[inline]
    pub(crate) fn new(storage: &'a mut [Limb]) -> Result<Self, Error> {
        if storage.is_empty() {
            return Ok(Self(&SMALL));
        }
        storage.fill(0);
        let (mut p, mut pace) = (1, Pace::default());
        while let Some(next) = strike_next(storage, p) {
            pace.step(4 * LIMB * storage.len() as u64 / next.max(LIMB))?;
            p = next;
        }
        Ok(Self(storage))
    }

    /// The least prime above `above`, which is at least 2, if the sieve reaches that far.
    #[inline]
    pub(crate) fn after(self, above: u64) -> Option<u64> {
        let start = above.div_ceil(2);
        let (mut i, mut wanted) = (start / LIMB, Limb::MAX << (start % LIMB));
        loop {
            let primes = !self.0.get(i as usize)? & wanted;
            if primes != 0 {
                return Some(2 * (i * LIMB + u64::from(primes.trailing_zeros())) + 1);
            }
            (i, wanted) = (i + 1, Limb::MAX);
        }
    }

    /// Calls `visit` with each odd prime p with `above < p <= last`.
    #[inline(always)]
    pub(crate) fn each(
        self,
        above: u64,
        last: u64,
        mut visit: impl FnMut(u64),
    ) -> Result<(), Error> {
        /// The limbs of the sieve whose primes take about a quantum of work to visit.
        const POLLED: u64 = 512;
        let (start, end) = (above.div_ceil(2), last.div_ceil(2));
        let mut wanted = Limb::MAX << (start % LIMB);
        for i in start / LIMB..end.div_ceil(LIMB) {
            if i == end / LIMB {
                wanted &= !(Limb::MAX << (end % LIMB));
            }
            let mut primes = !self.0[i as usize] & wanted;
            while primes != 0 {
                visit(2 * (i * LIMB + u64::from(primes.trailing_zeros())) + 1);
                primes &= primes - 1;
            }
            wanted = Limb::MAX;
            if i % POLLED == POLLED - 1 {
                poll(QUANTUM)?;
            }
        }
        Ok(())
    }
}

/// Marks the multiples of the least prime above the odd number `done`, and returns that prime unless
/// the sieve is complete. It starts from zeros and a `done` of 1.
const fn strike_next(bits: &mut [Limb], done: u64) -> Option<u64> {
    let (end, mut p) = (bits.len() as u64 * LIMB, done + 2);
    bits[0] |= 1;
    while bits[(p / 2 / LIMB) as usize] >> (p / 2 % LIMB) & 1 == 1 {
        p += 2;
    }
    if p * p / 2 >= end {
        return None;
    }
    // A prime below the width of a limb hits each limb, so one mask marks all its hits.
    let (mut comb, mut reach) = (1, p);
    while reach < LIMB {
        (comb, reach) = (comb | 1 << reach, reach + p);
    }
    let mut next = if p < LIMB { p / 2 } else { p * p / 2 };
    while next < end {
        let offset = next % LIMB;
        bits[(next / LIMB) as usize] |= comb << offset;
        // Go on from the first multiple that the mask left out.
        next += if offset + reach >= LIMB + p { reach - p } else { reach };
    }
    bits[(p / 2 / LIMB) as usize] &= !(1 << (p / 2 % LIMB));
    Some(p)
}
