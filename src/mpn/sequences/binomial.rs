//! Binomial coefficients C(n, k), where k is made the smaller of k and n − k.
//!
//! - If the result fits in two limbs for every k, it is n!/(k!·(n − k)!) modulo B², from a table of
//!   the factorials' odd parts and their inverses.
//! - If k is a fair part of n, it is a product of primes. By Kummer's theorem, p divides it once for
//!   each borrow in the subtraction of k from n in base p.
//! - Otherwise a sieve up to n would cost too much, and n·(n − 1)…(n − k + 1) is divided by k!.

use core::hint::select_unpredictable;

use super::factorial::log2_factorial;
use super::falling;
use super::product::{Factors, prime_power, product_of, progression_len, short_progression};
use super::tables::{FACTORIAL_TWOS, ODD_FACTORIALS};
use crate::limb::{BITS, Native, Wide, checked_len, shifted_right};
use crate::mpn::linear::inspect::normalized;
use crate::mpn::mul::scratch_len;
use crate::mpn::pow::size::{LOG2_E, POINT, Size, log2, write, write_short};
use crate::mpn::prime::sieve::{Primes, SMALL_LIMIT};
use crate::mpn::prime::trial;
use crate::mpn::work;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// Up to this k, the size is bounded by 2^n and by n^k, which costs less than a logarithm.
const SMALL_K: u64 = 256;

/// The largest n whose binomials all fit in a limb.
const LIMB_N: u64 = 67;

/// The largest k whose factorial has an odd part of one limb.
const LIMB_K: u64 = 25;

/// The size of C(n, k), for `k <= n / 2`.
///
/// With x = k/n, its logarithm is at most k·log2(n/k) + k·log2(e)·(1 − x/2 − x²/6 − x³/12 − …),
/// which is n times the entropy of x. It falls short of that by less than log2(8k)/2.
#[inline]
fn size(n: u64, k: u64) -> Result<Size, Error> {
    if k <= SMALL_K {
        return Size::between(0, n.min(k * u64::from(BITS - n.leading_zeros())).into());
    }
    let x = (u128::from(k) << BITS) / u128::from(n);
    let places = k.leading_zeros();
    let (mut series, mut power) = (u128::from(k << places), u128::from(k << places));
    for j in 1..u64::from(BITS) {
        power = (power * x) >> BITS;
        match power as u64 / (j * (j + 1)) {
            0 => break,
            term => series -= u128::from(term),
        }
    }
    let ratio = log2(&[n], k << places.min(8)) - log2(&[k], k << places.min(8));
    let log = (u128::from(k) * ratio + ((series * LOG2_E) >> places)) >> POINT;
    Size::between(log.saturating_sub(128), log + 4)
}

/// It must not fall as the result grows, so it is no less than the loose bound for [`SMALL_K`].
#[inline]
pub(crate) fn binomial_len(_: Backend, n: u64, k: u64) -> Result<usize, Error> {
    match n.checked_sub(k) {
        Some(rest) if n >= ODD_FACTORIALS.len() as u64 => {
            let k = k.min(rest);
            Ok(size(n, k)?.bound().max(size(n, k.min(SMALL_K))?.bound()))
        }
        _ => Ok(2),
    }
}

#[inline(always)]
pub(crate) fn binomial(backend: Backend, r: &mut [Limb], n: u64, k: u64) -> Result<usize, Error> {
    let Some(rest) = n.checked_sub(k) else { return Ok(0) };
    if k <= 1 {
        return write_short(r, if k == 0 { 1 } else { n.into() });
    } else if n >= ODD_FACTORIALS.len() as u64 {
        let k = k.min(rest);
        return if k <= LIMB_K { few(backend, r, n, k) } else { long(backend, r, n, k) };
    }
    let [top, left, right] = [n, k, rest].map(|i| ODD_FACTORIALS[i as usize]);
    let twos = [n, k, rest].map(|i| FACTORIAL_TWOS[i as usize]);
    let twos = twos[0] - twos[1] - twos[2];
    if n <= LIMB_N {
        let odd = (top.0 as Limb).wrapping_mul(left.1 as Limb).wrapping_mul(right.1 as Limb);
        return write_short(r, (odd << twos).into());
    }
    write_short(r, top.0.wrapping_mul(left.1).wrapping_mul(right.1) << twos)
}

/// For a `k` of at most [`LIMB_K`].
fn few(backend: Backend, r: &mut [Limb], n: u64, k: u64) -> Result<usize, Error> {
    if k as u32 * (n.ilog2() + 1) <= BITS {
        let mut product = [(0..k).map(|i| n - i).product()];
        over_short_factorial(&mut product, k);
        write_short(r, product[0].into())
    } else if r.len() >= progression_len(n, k) {
        let len = short_progression(backend, r, n, 1, k);
        Ok(over_short_factorial(&mut r[..len], k))
    } else {
        long(backend, r, n, k)
    }
}

#[inline(never)]
fn long(backend: Backend, r: &mut [Limb], n: u64, k: u64) -> Result<usize, Error> {
    let size = size(n, k)?;
    size.check(r)?;
    if k > LIMB_K && n / u64::from(3 * k.ilog2() - 8) <= k {
        return product_of(backend, r, size, Primes::storage_len(n), |factors, storage| {
            push_primes(factors, Primes::new(storage)?, n, k)
        });
    }
    let len = falling::product_len(&[n], k)?;
    let list_len = Factors::list_len(len);
    let own_len = list_len + scratch_len(backend, len, len / 2 + 1);
    over_factorial(backend, r, size, k, [len, own_len], |product, mut scratch| {
        let mut factors = Factors::new(take(&mut scratch, list_len));
        factors.push_progression(n, 1, k);
        factors.multiply(backend, product, scratch)
    })
}

/// Pushes the prime powers whose product is C(n, k), for `k <= n / 2`.
#[inline]
fn push_primes(factors: &mut Factors, primes: Primes, n: u64, k: u64) -> Result<(), Error> {
    factors.push(1 << (k.count_ones() + (n - k).count_ones() - n.count_ones()));
    // Digit j borrows just if n is below k modulo p^j. Above the root of n, only one digit can.
    let all_digits = |p| prime_power(p, n, |q| n % q < k % q);
    let mut done = 2;
    if n >> 32 == 0 {
        for (p, reciprocal) in trial::with_reciprocals().take_while(|&(p, _)| p <= n / 2) {
            let borrows = n.wrapping_mul(reciprocal) < k.wrapping_mul(reciprocal);
            factors.push(if p * p <= n {
                all_digits(p)
            } else {
                select_unpredictable(borrows, p, 1)
            });
            done = p;
        }
    }
    if n / 2 >= SMALL_LIMIT {
        let root = n.isqrt().max(done);
        primes.each(done, root, |p| factors.push(all_digits(p)))?;
        primes.each(root, k, |p| factors.push(if n % p < k % p { p } else { 1 }))?;
        primes.each(root.max(k), n / 2, |p| factors.push(if n % p < k { p } else { 1 }))?;
    }
    primes.each(n - k, n, |p| factors.push(p))
}

/// Writes to `r` the quotient by k! of the number that `numerator` writes. That gets an output of
/// `len` limbs and `own_len` limbs of scratch, and returns the number's length.
#[inline]
fn over_factorial(
    backend: Backend,
    r: &mut [Limb],
    size: Size,
    k: u64,
    [len, own_len]: [usize; 2],
    numerator: impl FnOnce(&mut [Limb], &mut [Limb]) -> Result<usize, Error>,
) -> Result<usize, Error> {
    let _task = work::task(len, || work::product_tree(len) + work::division(len, len / 2));
    let divisor_len = backend.factorial_len(k)?;
    size.compute(r, len + own_len.max(divisor_len), |r, mut scratch| {
        let product = take(&mut scratch, len);
        let len = numerator(product, scratch)?;
        let product = &mut product[..len];
        if k <= LIMB_K {
            let len = over_short_factorial(product, k);
            return write(r, &product[..len]);
        }
        let divisor_len = backend.factorial(&mut scratch[..divisor_len], k)?;
        let quotient = &mut r[..len - divisor_len + 1];
        backend.divexact(quotient, product, &scratch[..divisor_len])?;
        Ok(normalized(quotient).len())
    })
}

/// Divides `x`, which is a multiple of k!, by that, and returns its length. `k` is at most [`LIMB_K`].
///
/// This is Hensel's division, from the low end, with an inverse that the table already holds.
#[inline]
fn over_short_factorial(x: &mut [Limb], k: u64) -> usize {
    let (odd, inverse) = ODD_FACTORIALS[k as usize];
    let (twos, mut carry) = (FACTORIAL_TWOS[k as usize].into(), 0);
    for i in 0..x.len() {
        let limb = shifted_right(x[i], x.get(i + 1).copied().unwrap_or(0), twos);
        let (difference, borrow) = limb.overflowing_sub(carry);
        x[i] = difference.wrapping_mul(inverse as Limb);
        carry = Native::mul(x[i], odd as Limb).1 + Limb::from(borrow);
    }
    normalized(x).len()
}

/// For an `n` of two limbs or more, the smaller of k and n − k, and the size of C(n, k).
fn measure_big(n: &[Limb], k: u64) -> Result<(u64, Size), Error> {
    let k = match *n {
        [low, 1] if low < k => k.min(low.wrapping_sub(k)),
        _ => k,
    };
    // Within the size limit k is so far below n that the k factors multiply to nearly n^k.
    let log = log2(n, k).saturating_mul(k.into()).saturating_sub(log2_factorial(k)) >> POINT;
    let shortfall = (u128::from(k) * u128::from(k)) >> (BITS - 1);
    checked_len(k / u64::from(BITS))?;
    Ok((k, Size::between(log.saturating_sub(shortfall + 8), log + 4)?))
}

pub(crate) fn binomial_big_len(backend: Backend, n: &[Limb], k: u64) -> Result<usize, Error> {
    match normalized(n) {
        [] => binomial_len(backend, 0, k),
        &[n] => binomial_len(backend, n, k),
        n => Ok(measure_big(n, k)?.1.bound()),
    }
}

pub(crate) fn binomial_big(
    backend: Backend,
    r: &mut [Limb],
    n: &[Limb],
    k: u64,
) -> Result<usize, Error> {
    let n = normalized(n);
    if n.len() < 2 {
        return binomial(backend, r, n.first().copied().unwrap_or(0), k);
    }
    let (k, size) = measure_big(n, k)?;
    if k < 2 {
        return write(r, if k == 0 { &[1] } else { n });
    }
    size.check(r)?;
    let len = falling::product_len(n, k)?;
    over_factorial(
        backend,
        r,
        size,
        k,
        [len, falling::scratch_len(backend, n.len(), len)],
        |r, scratch| falling::falling_factorial(backend, r, n, k, scratch),
    )
}
