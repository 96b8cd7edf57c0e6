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
use crate::mpn::linear::inspect::{bit_len, normalized, trailing_zeros};
use crate::mpn::pow::size::{POINT, log2, write};
use crate::mpn::pow::wrapping_pow;
use crate::mpn::root::is_square::has_square_residues;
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
    decompose(backend, normalized(a), |base, exponent| Ok((write(r, base)?, exponent)))
}

#[inline]
pub(crate) fn perfect_power_exponent(backend: Backend, a: &[Limb]) -> Result<u64, Error> {
    decompose(backend, normalized(a), |_, exponent| Ok(exponent))
}

/// What trial division has shown about the exponent.
#[derive(Clone, Copy)]
enum Exponent {
    Divides(u64),
    /// The number is odd, and any root of it has a logarithm of at least this.
    RootAbove(u32),
}

/// Calls `then` with the base and the largest exponent.
#[inline]
fn decompose<T>(
    backend: Backend,
    a: &[Limb],
    then: impl FnOnce(&[Limb], u64) -> Result<T, Error>,
) -> Result<T, Error> {
    let n = checked_len(a.len())?;
    let known = match a {
        [] | [1] => Exponent::Divides(1),
        _ => by_trial_division(backend, a)?,
    };
    let last = match known {
        Exponent::Divides(1) => return then(a, 1),
        Exponent::Divides(_) => 0,
        Exponent::RootAbove(log) => bit_len(a) / u64::from(log),
    };
    let lens = [n / 2 + 1, n / 2 + 1, n + 2];
    with_scratch(lens.iter().sum::<usize>() + Primes::storage_len(last), |mut scratch| {
        let [base, root, power] = lens.map(|len| take(&mut scratch, len));
        let mut search = Search { backend, a, base, base_len: 0, exponent: 1, root, power };
        match known {
            Exponent::Divides(multiple) => search.among_divisors(multiple)?,
            Exponent::RootAbove(log) => search.among_primes(Primes::new(scratch), log)?,
        }
        then(search.base(), search.exponent)
    })?
}

#[inline]
fn by_trial_division(backend: Backend, a: &[Limb]) -> Result<Exponent, Error> {
    let (mut multiple, mut tried) = (trailing_zeros(a).unwrap_or(0), 2);
    for group in trial::groups().take(a.len().min(6) + a.len() / 4) {
        if multiple == 1 {
            break;
        }
        let residue = if let [a] = *a { a } else { backend.rem_1(a, group.product)? };
        for p in group.divisors(residue) {
            let (mut x, mut y) = (multiplicity(backend, a, p)?, multiple);
            while y != 0 {
                (x, y) = (y, x % y);
            }
            multiple = x;
            if multiple == 1 {
                break;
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
    power: &'a mut [Limb],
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
        let mut next = Some(2);
        while let Some(k) = next.filter(|k| k * u64::from(log) < bit_len(self.base())) {
            let passes = if k > 2 && bit_len(self.base()) <= k * u64::from(BITS - 2) {
                may_have_short_root(self.base(), k)
            } else {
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
        let (len, is_exact) = if k == 2 {
            let len = base.len().div_ceil(2);
            (len, backend.sqrtrem(&mut self.root[..len], self.power, base)? == 0)
        } else {
            let len = backend.root(self.root, base, k)?;
            // The low limb spares nearly every whole power that would not match.
            let is_exact = wrapping_pow(self.root[0], k) == base[0] && {
                let power_len = backend.pow(self.power, &self.root[..len], k)?;
                self.power[..power_len] == *base
            };
            (len, is_exact)
        };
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
