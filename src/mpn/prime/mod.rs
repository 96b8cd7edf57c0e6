//! Primes and factors: tests of primality, the search for the next prime, square roots modulo a
//! prime, and perfect powers.
//!
//! A number is tested by [`trial`] division and then by [`baillie_psw`], which computes in a
//! [`ring`] that suits its length.

mod baillie_psw;
pub(crate) mod candidates;
mod lucas;
pub(crate) mod perfect_power;
pub(crate) mod remove;
mod ring;
pub(crate) mod search;
mod short_ring;
pub(crate) mod sieve;
pub(crate) mod sqrtm;
pub(crate) mod strong;
#[cfg(test)]
mod tests;
pub(crate) mod trial;

use crate::limb::checked_len;
use crate::mpn::linear::inspect::normalized;
use crate::runtime::control::Pace;
use crate::{Backend, Error, Limb};
use sieve::{SMALL_LIMIT, is_small_prime};

/// What a test of primality found.
///
/// ```
/// use limbkit::{Primality, mpn};
///
/// let verdict = mpn::is_prime(&[u64::MAX, u64::MAX >> 1])?; // 2^127 − 1
/// assert_eq!(verdict, Primality::ProbablyPrime);
/// assert!(verdict.is_probably_prime() && !verdict.is_certain());
/// # Ok::<(), limbkit::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Primality {
    /// The number is certainly not prime: it is composite, or below 2.
    NotPrime,
    /// The number passed a test that no known composite passes, but it was not proved prime.
    ProbablyPrime,
    /// The number is certainly prime.
    Prime,
}

impl Primality {
    /// Whether the number is prime, certainly or probably.
    #[inline]
    #[must_use]
    pub const fn is_probably_prime(self) -> bool {
        !matches!(self, Self::NotPrime)
    }

    /// Whether the verdict is proved, be it that the number is prime or that it is not.
    #[inline]
    #[must_use]
    pub const fn is_certain(self) -> bool {
        !matches!(self, Self::ProbablyPrime)
    }
}

#[inline]
pub(crate) fn is_prime(backend: Backend, a: &[Limb]) -> Result<Primality, Error> {
    let (passes, verdict) = match *normalized(a) {
        [] => (false, Primality::NotPrime),
        [a] => (is_limb_prime(backend, a)?, Primality::Prime),
        ref a => (is_long_probable_prime(backend, a)?, Primality::ProbablyPrime),
    };
    Ok(if passes { verdict } else { Primality::NotPrime })
}

/// No composite of one limb passes the Baillie-PSW test: Gilchrist ran it on Feitsma's list of all
/// the pseudoprimes to base 2.
#[inline]
fn is_limb_prime(backend: Backend, a: Limb) -> Result<bool, Error> {
    if a < SMALL_LIMIT {
        return Ok(is_small_prime(a));
    }
    if a.is_multiple_of(2) || trial::has_small_factor(a) {
        return Ok(false);
    }
    baillie_psw::passes(backend, &[a])
}

fn is_long_probable_prime(backend: Backend, a: &[Limb]) -> Result<bool, Error> {
    Ok(!has_small_factor(backend, a)? && baillie_psw::passes(backend, a)?)
}

/// Whether trial division shows that `a`, which has two limbs or more, is composite.
pub(crate) fn has_small_factor(backend: Backend, a: &[Limb]) -> Result<bool, Error> {
    let n = checked_len(a.len())?;
    if a[0].is_multiple_of(2) {
        return Ok(true);
    }
    // A group costs O(n) and may spare a test that costs O(n³), so longer numbers try more of them.
    let mut pace = Pace::default();
    for group in trial::groups().take(4 + n.saturating_mul(n)) {
        pace.step(n as u64)?;
        if group.divisors(backend.rem_1(a, group.product)?).next().is_some() {
            return Ok(true);
        }
    }
    Ok(false)
}
