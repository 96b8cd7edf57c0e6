//! Checks for the results of number theory, by the textbook's methods and not by the library's.
//!
//! A function that returns `None` met a product or a division that failed its own check.

use std::cmp::Ordering;
use std::iter::successors;

use limbkit::{Error, Integer, Natural};

use super::{Witness, divided, fibonacci_pair, order_of_power, product_modulo, product_of};
use crate::progress;

/// No composite below 2^78 passes the strong test to all of these bases.
const PRIME_BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/// Longer composites have been built to pass small bases, so this many large ones follow.
const LARGE_BASES: usize = 12;

fn witness(x: &Natural) -> Witness {
    Witness::of(x.limbs())
}

fn remainder(a: &Natural, d: &Natural) -> Result<Option<Natural>, Error> {
    Ok(divided(a.limbs(), d.limbs())?.map(|(_, rest)| rest))
}

/// r·gcd(a, b) = a·b, and r is 0 if that gcd is.
pub fn lcm(a: &Natural, b: &Natural, r: &Natural) -> Result<bool, Error> {
    let g = a.gcd(b)?;
    Ok(super::gcd(a.limbs(), b.limbs(), g.limbs())?
        && (r.is_zero() || !g.is_zero())
        && witness(r) * witness(&g) == witness(a) * witness(b))
}

/// Whether `n` passes trial division, and the Miller-Rabin test to 24 bases.
pub fn is_prime(n: &Natural) -> Result<Option<bool>, Error> {
    if n.bit_len() < 2 {
        return Ok(Some(false));
    }
    for p in PRIME_BASES.map(Natural::from) {
        match remainder(n, &p)? {
            Some(rest) if !rest.is_zero() => {}
            rest => return Ok(rest.map(|_| *n == p)),
        }
    }
    let scramble = |x: &u64| Some(x.wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29) | 1);
    let large = successors(scramble(&n.limbs()[0]), scramble).take(LARGE_BASES);
    for base in PRIME_BASES.into_iter().chain(large.filter(|_| n.bit_len() > 78)) {
        match passes_strong_test(n, base)? {
            Some(true) => {}
            verdict => return Ok(verdict),
        }
    }
    Ok(Some(true))
}

fn passes_strong_test(n: &Natural, base: u64) -> Result<Option<bool>, Error> {
    let minus_one = n.try_sub(&Natural::ONE)?;
    let twos = minus_one.trailing_zeros().unwrap_or(0);
    let odd = minus_one.try_shr(twos)?;
    let mut x = Natural::from(base).powm(&odd, n)?;
    if !super::modular_power(&[base], odd.limbs(), n.limbs(), x.limbs())? {
        return Ok(None);
    }
    let mut passes = x == Natural::ONE;
    for _ in 0..twos {
        passes |= x == minus_one;
        let Some(square) = product_modulo(x.limbs(), x.limbs(), n.limbs())? else {
            return Ok(None);
        };
        x = square;
    }
    Ok(Some(passes))
}

/// `low` is below `high`, and no number between the two is prime.
pub fn gap(low: &Natural, high: &Natural) -> Result<bool, Error> {
    let mut n = low.try_add(&Natural::ONE)?;
    while n < *high && is_prime(&n)? == Some(false) {
        n.try_add_assign(&Natural::ONE)?;
    }
    Ok(n == *high)
}

/// The Kronecker symbol, by reciprocity and one division for each step.
pub fn kronecker(a: &Integer, b: &Integer) -> Result<Option<i32>, Error> {
    let (mut n, mut d) = (a.magnitude().try_clone()?, b.magnitude().try_clone()?);
    let Some(twos) = d.trailing_zeros() else { return Ok(Some((n == Natural::ONE).into())) };
    if twos > 0 && !n.bit(0) {
        return Ok(Some(0));
    }
    let flips_for_twos = |twos: u64, odd: &Natural| twos % 2 == 1 && odd.bit(1) != odd.bit(2);
    d = d.try_shr(twos)?;
    let mut negative = flips_for_twos(twos, &n) != (a.is_negative() && b.is_negative() != d.bit(1));
    loop {
        let Some(rest) = remainder(&n, &d)? else { return Ok(None) };
        let Some(twos) = rest.trailing_zeros() else {
            return Ok(Some(i32::from(d == Natural::ONE) * if negative { -1 } else { 1 }));
        };
        (n, d) = (d, rest.try_shr(twos)?);
        negative ^= flips_for_twos(twos, &n) != (n.bit(1) && d.bit(1));
    }
}

/// r is the least number with r² ≡ a (mod m), for a power m of a prime.
pub fn modular_root(a: &Integer, m: &Natural, r: &Natural) -> Result<bool, Error> {
    let excess = Integer::from(r.try_mul(r)?).try_sub(a)?;
    let terms = [(false, witness(r).pow(2)), (!a.is_negative(), witness(a.magnitude()))];
    Ok(super::signed_sum(terms, &excess)
        && super::remainder(excess.magnitude().limbs(), m.limbs(), &[])?
        && is_least_root(m, r)?)
}

/// Whether no number below `r` has the same square modulo `m`, which is a power of a prime.
///
/// Let r = g·s with g = gcd(r, m), and n = m/g². If n is not above 1, then m divides r², and the
/// least root is 0. Otherwise the roots are g·t for t ≡ ±s modulo n, or modulo n/2 if 8 divides n.
fn is_least_root(m: &Natural, r: &Natural) -> Result<bool, Error> {
    let g = r.gcd(m)?;
    let quotient = |a: &Natural| Ok::<_, Error>(divided(a.limbs(), g.limbs())?.map(|(q, _)| q));
    let (Some(s), Some(m_over_g)) = (quotient(r)?, quotient(m)?) else { return Ok(false) };
    let Some(n) = quotient(&m_over_g)? else { return Ok(false) };
    let halvings = if n.trailing_zeros() >= Some(3) { 2 } else { 1 };
    Ok(super::gcd(r.limbs(), m.limbs(), g.limbs())? && s.try_shl(halvings)? <= n)
}

/// Whether `a` is a `k`-th power. If it is none, it lies between two that are neighbours.
pub fn is_power(a: &Natural, k: u64) -> Result<Option<bool>, Error> {
    let root = a.root(k)?;
    Ok(match order_of_power(&root, k, a.limbs())? {
        Some(Ordering::Equal) => Some(true),
        Some(Ordering::Less) => {
            let above = order_of_power(&root.try_add(&Natural::ONE)?, k, a.limbs())?;
            (above == Some(Ordering::Greater)).then_some(false)
        }
        _ => None,
    })
}

/// `a` is an `e`-th power of an integer that is no power itself.
pub fn largest_exponent(a: &Integer, e: u64) -> Result<bool, Error> {
    let (x, is_allowed) = (a.magnitude(), |k: &u64| !a.is_negative() || k % 2 == 1);
    if e >= x.bit_len() {
        return Ok(e == 1);
    }
    let base = x.root(e)?;
    for k in primes(base.bit_len()).filter(is_allowed) {
        if is_power(&base, k)? != Some(false) {
            return Ok(false);
        }
    }
    Ok(is_allowed(&e) && super::power(base.limbs(), e, x.limbs()))
}

/// a = rest·f^count, where f does not divide the rest. The count is 0 if `a` is 0 or `f` is 1.
pub fn removal(a: &Natural, f: &Natural, rest: &Natural, count: u64) -> Result<bool, Error> {
    if a.is_zero() || *f == Natural::ONE {
        return Ok(count == 0 && a == rest);
    }
    Ok(count < a.bit_len()
        && witness(rest) * witness(f).pow(count) == witness(a)
        && remainder(rest, f)?.is_some_and(|left| !left.is_zero()))
}

/// r·k! = n·(n − 1)…(n − k + 1), for `k <= n`.
pub fn binomial(n: &Natural, k: u64, r: &Natural) -> Result<bool, Error> {
    let mut falling = Witness::small(1);
    for i in 0..k {
        progress::check()?;
        falling = falling * witness(&n.try_sub(&i.into())?);
    }
    Ok(witness(r) * product_of(2..=k) == falling)
}

/// The primes up to `n` multiply to r.
pub fn primorial(n: u64, r: &Natural) -> bool {
    product_of(primes(n)) == witness(r)
}

/// n·(n − step)·(n − 2·step)… = r, for a step above 0.
pub fn multifactorial(n: u64, step: u64, r: &Natural) -> bool {
    product_of((0..n.div_ceil(step)).map(|i| n - i * step)) == witness(r)
}

/// L(n) = F(n) + 2·F(n − 1) = r
pub fn lucas(n: u64, r: &Natural) -> bool {
    let (before, f) = fibonacci_pair(n);
    f + before.clone() + before == witness(r)
}

/// The primes up to `last`, by a plain sieve over one block of numbers at a time.
fn primes(last: u64) -> impl Iterator<Item = u64> {
    const BLOCK: u64 = 1 << 16;
    (2..=last).step_by(BLOCK as usize).flat_map(move |start| {
        let end = last.min(start + BLOCK - 1);
        let mut is_prime = vec![true; (end - start + 1) as usize];
        for d in 2..=end.isqrt() {
            for multiple in (start.next_multiple_of(d).max(d * d)..=end).step_by(d as usize) {
                is_prime[(multiple - start) as usize] = false;
            }
        }
        (start..).zip(is_prime).filter_map(|(n, is_prime)| is_prime.then_some(n))
    })
}
