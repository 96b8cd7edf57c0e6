//! Perfect powers: the largest e for which a number is an e-th power.
//!
//! The exponent divides the multiplicity of every prime factor, so trial division settles most
//! numbers. If it finds no factor, any root is above the primes that were tried, and each prime k up
//! to a bound is a candidate. A cheap test rules out nearly every k before a root is taken:
//!
//! - If the root would be long, the number must be a k-th power modulo some primes q ≡ 1 (mod k).
//! - If it would fit in a limb, it can only be the root modulo a power of 2, as in Bernstein's
//!   *Detecting perfect powers in essentially linear time*. That must have the right logarithm.
//!
//! A k-th root costs about as much as its own length asks, so all of them take O(M(n) log n) time.

use super::remove::multiplicity;
use super::sieve::{Primes, SMALL_LIMIT, is_small_prime};
use super::trial;
use crate::limb::reciprocal::limb_inverse;
use crate::limb::{BITS, checked_len};
use crate::mpn::gcd::limb_gcd;
use crate::mpn::linear::inspect::{bit_len, normalized, trailing_zeros};
use crate::mpn::pow::size::{POINT, log2, write};
use crate::mpn::pow::wrapping_pow;
use crate::mpn::root::is_square::has_square_residues;
use crate::mpn::root::kth::root_and_exactness;
use crate::mpn::work;
use crate::runtime::control::Pace;
use crate::runtime::memory::{take, with_scratch};
use crate::{Backend, Error, Limb};

/// The primes q that are tried for each k. Each lets one number in k pass by chance.
const RESIDUE_TESTS: usize = 4;

/// A root modulo a power of 2 is found to this many bits more than it may have.
const EXTRA_BITS: u64 = 5;

#[inline]
pub(crate) fn perfect_power(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
) -> Result<(usize, u64), Error> {
    let a = normalized(a);
    let _task = work::task(a.len(), || work::gcd(a.len(), a.len()));
    match by_trial_division(backend, a)? {
        Exponent::Is(exponent) => Ok((backend.root(r, a, exponent)?, exponent)),
        known => decompose(backend, a, known, |base, exponent| Ok((write(r, base)?, exponent))),
    }
}

#[inline]
pub(crate) fn perfect_power_exponent(backend: Backend, a: &[Limb]) -> Result<u64, Error> {
    let a = normalized(a);
    let _task = work::task(a.len(), || work::gcd(a.len(), a.len()));
    match by_trial_division(backend, a)? {
        Exponent::Is(exponent) => Ok(exponent),
        known => decompose(backend, a, known, |_, exponent| Ok(exponent)),
    }
}

/// What trial division has shown about the exponent.
#[derive(Clone, Copy)]
enum Exponent {
    Is(u64),
    Divides(u64),
    /// The number is odd, and any root of it has a logarithm of at least this.
    RootAbove(u32),
}

/// Calls `then` with the base and the largest exponent.
#[inline]
fn decompose<T>(
    backend: Backend,
    a: &[Limb],
    known: Exponent,
    then: impl FnOnce(&[Limb], u64) -> Result<T, Error>,
) -> Result<T, Error> {
    let n = a.len();
    let last = if let Exponent::RootAbove(log) = known { bit_len(a) / u64::from(log) } else { 0 };
    let lens = [n / 2 + 1; 2];
    with_scratch(lens.iter().sum::<usize>() + Primes::storage_len(last), |mut scratch| {
        let [base, root] = lens.map(|len| take(&mut scratch, len));
        let mut search = Search { backend, a, base, base_len: 0, exponent: 1, root };
        match known {
            Exponent::Is(multiple) | Exponent::Divides(multiple) => {
                search.among_divisors(multiple)?
            }
            Exponent::RootAbove(log) => search.among_primes(Primes::new(scratch)?, log)?,
        }
        then(search.base(), search.exponent)
    })?
}

#[inline]
fn by_trial_division(backend: Backend, a: &[Limb]) -> Result<Exponent, Error> {
    checked_len(a.len())?;
    let (twos, mut tried) = (trailing_zeros(a).unwrap_or(1), 2);
    if twos == 1 || twos + 1 == bit_len(a) {
        return Ok(Exponent::Is(twos.max(1)));
    }
    // The logarithm of the factors that have been found. Any other would add more than 1 to it.
    let (mut multiple, mut found) = (twos, u128::from(twos) << POINT);
    let odd = &a[(twos / u64::from(BITS)) as usize..];
    let mut pace = Pace::default();
    for group in trial::groups().take(odd.len().min(6) + odd.len() / 4) {
        pace.step(odd.len() as u64)?;
        let residue = if let [a] = *odd { a } else { backend.rem_1(odd, group.product)? };
        for p in group.divisors(residue) {
            pace.step(odd.len() as u64)?;
            let count = multiplicity(backend, odd, p)?;
            multiple = limb_gcd(backend, multiple, count);
            if multiple == 1 {
                return Ok(Exponent::Is(1));
            }
            found += log2(&[p], count << 12) * u128::from(count);
            if found + (1 << POINT) > log2(a, 64) {
                return Ok(Exponent::Is(multiple));
            }
        }
        tried = group.last();
    }
    Ok(if multiple == 0 { Exponent::RootAbove(tried.ilog2()) } else { Exponent::Divides(multiple) })
}

/// The number `a` as a power of the smallest base that has been found so far.
struct Search<'a> {
    backend: Backend,
    a: &'a [Limb],
    base: &'a mut [Limb],
    base_len: usize,
    exponent: u64,
    root: &'a mut [Limb],
}

impl Search<'_> {
    fn base(&self) -> &[Limb] {
        if self.exponent == 1 { self.a } else { &self.base[..self.base_len] }
    }

    /// Takes every root whose degree divides `multiple`.
    fn among_divisors(&mut self, mut multiple: u64) -> Result<(), Error> {
        let mut k = 2;
        while multiple > 1 {
            if k * k > multiple {
                k = multiple;
            }
            let mut may_be_power = true;
            while multiple.is_multiple_of(k) {
                may_be_power = may_be_power && self.passes_residues(k)? && self.take_root(k)?;
                multiple /= k;
            }
            k += 1;
        }
        Ok(())
    }

    /// Takes every root of an odd number, where none has a logarithm below `log`.
    fn among_primes(&mut self, primes: Primes, log: u32) -> Result<(), Error> {
        let (mut next, mut pace) = (Some(2), Pace::default());
        while let Some(k) = next.filter(|k| k * u64::from(log) < bit_len(self.base())) {
            let passes = if k > 2 && bit_len(self.base()) <= k * u64::from(BITS - 2) {
                pace.step(64)?;
                may_have_short_root(self.base(), k)
            } else {
                pace.step(self.base().len() as u64)?;
                self.passes_residues(k)?
            };
            if !(passes && self.take_root(k)?) {
                next = primes.after(k);
            }
        }
        Ok(())
    }

    /// Whether the base is a k-th power modulo a few small primes.
    fn passes_residues(&self, k: u64) -> Result<bool, Error> {
        if k == 2 {
            return Ok(has_square_residues(self.base()));
        }
        let candidates = (1..).map(|i| (2 * i, 2 * i * k + 1)).take_while(|c| c.1 < SMALL_LIMIT);
        for (cofactor, q) in candidates.filter(|c| is_small_prime(c.1)).take(RESIDUE_TESTS) {
            // A k-th power to the power (q − 1)/k is 1, unless it is 0.
            let x = self.backend.rem_1(self.base(), q)?;
            let power = (0..cofactor.ilog2()).rev().fold(x, |power, bit| {
                power * power * if cofactor >> bit & 1 == 1 { x } else { 1 } % q
            });
            if power > 1 {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Replaces the base by its `k`-th root if that is exact, and returns whether it was.
    fn take_root(&mut self, k: u64) -> Result<bool, Error> {
        let backend = self.backend;
        let base = if self.exponent == 1 { self.a } else { &self.base[..self.base_len] };
        let (len, is_exact) = root_and_exactness(backend, self.root, base, k)?;
        if is_exact {
            core::mem::swap(&mut self.base, &mut self.root);
            (self.base_len, self.exponent) = (len, self.exponent * k);
        }
        Ok(is_exact)
    }
}

/// Whether the odd number `a` may be the `k`-th power of a number of at most 62 bits, for an odd k.
#[inline]
fn may_have_short_root(a: &[Limb], k: u64) -> bool {
    let bits = bit_len(a).div_ceil(k);
    let mask = Limb::MAX >> u64::from(BITS).saturating_sub(bits + EXTRA_BITS);
    // The order of every odd number modulo 2^j divides 2^(j − 2), so k can be inverted modulo that.
    let root = wrapping_pow(a[0], limb_inverse(k) & mask >> 2) & mask;
    root >> (bits - 1) == 1 && {
        const TIMES: u64 = 1 << 14;
        let error = (log2(&[root], TIMES) * u128::from(k)).abs_diff(log2(a, TIMES));
        error <= u128::from(k) * (2 << POINT) / u128::from(TIMES)
    }
}
