//! Factorials from their prime factors.
//!
//! The *swing* of n is n!/⌊n/2⌋!². A prime p divides it once for each of ⌊n/p⌋, ⌊n/p²⌋, … that is
//! odd, so its factors come from a sieve, and it has only about n bits. The odd part of n! is then
//! the square of the odd part of ⌊n/2⌋!, times the odd part of the swing (Luschny, *Divide, swing
//! and conquer the factorial*). The n − popcount(n) factors of two are a shift.
//!
//! For an odd n, the double factorial n!! is the same product without the squaring.

use super::product::{Factors, prime_power};
use super::tables::{FACTORIAL_LIMIT, FACTORIALS, factorial_parts, factorial_twos};
use crate::limb::BITS;
use crate::mpn::linear::inspect::normalized;
use crate::mpn::mul::scratch_len;
use crate::mpn::pow::multiply;
use crate::mpn::pow::size::{LOG2_E, Size, log2, write_carry, write_short};
use crate::mpn::prime::sieve::Primes;
use crate::mpn::work;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// An estimate of log2(n!) in fixed point, which is too small by less than 4.
///
/// By Stirling's formula, log2(n!) exceeds (n + ½)·log2(n) − n·log2(e) by between 1.3 and 1.5.
#[inline]
pub(super) fn log2_factorial(n: u64) -> u128 {
    let log = log2(&[n.max(1)], n);
    (u128::from(n) * log + log / 2).saturating_sub(u128::from(n) * LOG2_E)
}

#[inline]
pub(crate) fn factorial_len(_: Backend, n: u64) -> Result<usize, Error> {
    if n < FACTORIALS.len() as u64 {
        return Ok(2);
    }
    Ok(Size::from_log2(log2_factorial(n))?.bound())
}

#[inline(always)]
pub(crate) fn factorial(backend: Backend, r: &mut [Limb], n: u64) -> Result<usize, Error> {
    if n < FACTORIALS.len() as u64 {
        write_short(r, FACTORIALS[n as usize])
    } else {
        long(backend, r, n)
    }
}

#[inline(never)]
fn long(backend: Backend, r: &mut [Limb], n: u64) -> Result<usize, Error> {
    if n < FACTORIAL_LIMIT {
        from_parts(backend, r, factorial_parts(n))
    } else {
        shifted_odd_part(backend, r, Size::from_log2(log2_factorial(n))?, n, factorial_twos(n))
    }
}

/// Writes B^zeros · limbs · factor to `r`, and returns its length.
pub(super) fn from_parts(
    backend: Backend,
    r: &mut [Limb],
    (zeros, limbs, factor): (usize, &[Limb], Limb),
) -> Result<usize, Error> {
    let len = zeros + limbs.len();
    let (low, high) = r.get_mut(..len).ok_or(Error::BufferTooSmall)?.split_at_mut(zeros);
    if zeros > 0 {
        low.fill(0);
    }
    let carry = backend.mul_1(high, limbs, factor);
    write_carry(r, len, carry)
}

/// Writes the odd part of n!, shifted left by `twos` bits, to `r`. The result is of this `size`, and
/// n is at least [`FACTORIAL_LIMIT`].
pub(super) fn shifted_odd_part(
    backend: Backend,
    r: &mut [Limb],
    size: Size,
    n: u64,
    twos: u64,
) -> Result<usize, Error> {
    let (zeros, factor) = ((twos / u64::from(BITS)) as usize, 1 << (twos % u64::from(BITS)));
    with_swings(backend, r, size, zeros, n, |swings, r| swings.odd_factorial(r, n, factor))
}

/// Writes n!! to `r`, for an odd n past the table. The result is of this `size`.
pub(super) fn odd_double_factorial(
    backend: Backend,
    r: &mut [Limb],
    size: Size,
    n: u64,
) -> Result<usize, Error> {
    with_swings(backend, r, size, 0, n, |swings, r| {
        let half = swings.odd_factorial(r, n / 2, 1)?;
        let swing = swings.odd_swing(n, 1)?;
        let Swings { spare, swing: limbs, scratch, .. } = swings;
        spare[..half].copy_from_slice(&r[..half]);
        multiply(backend, r, &spare[..half], &limbs[..swing], scratch)
    })
}

/// Writes `zeros` zero limbs to `r`, and above them what `work` computes from swings up to `n`.
fn with_swings(
    backend: Backend,
    r: &mut [Limb],
    size: Size,
    zeros: usize,
    n: u64,
    work: impl FnOnce(&mut Swings, &mut [Limb]) -> Result<usize, Error>,
) -> Result<usize, Error> {
    // The swing is at most n·2^n. One more factor joins it, and its product needs a spare limb.
    let swing_len = (n / u64::from(BITS)) as usize + 4;
    let list_len = Factors::list_len(swing_len);
    let spare_len = (size.capacity - zeros).max(list_len);
    let half = spare_len / 2;
    let products = scratch_len(backend, half, half).max(scratch_len(backend, spare_len, swing_len));
    let len = products + spare_len + swing_len + Primes::storage_len(n);
    let _task = work::task(spare_len, || work::factorial(spare_len));
    size.compute(r, len, |r, mut rest| {
        let [scratch, spare, swing] = [products, spare_len, swing_len].map(|n| take(&mut rest, n));
        let mut swings = Swings { backend, primes: Primes::new(rest)?, swing, spare, scratch };
        let (low, r) = r.split_at_mut(zeros);
        low.fill(0);
        Ok(zeros + work(&mut swings, r)?)
    })
}

/// The primes and the memory that the swings of one factorial share.
struct Swings<'a> {
    backend: Backend,
    primes: Primes<'a>,
    swing: &'a mut [Limb],
    /// This holds the list of a swing's factors, and after that a square.
    spare: &'a mut [Limb],
    scratch: &'a mut [Limb],
}

impl Swings<'_> {
    /// Writes `factor` times the odd part of n! to `r`, and returns its length. The factor is 1 if n
    /// is below [`FACTORIAL_LIMIT`].
    fn odd_factorial(&mut self, r: &mut [Limb], n: u64, factor: Limb) -> Result<usize, Error> {
        let backend = self.backend;
        if n < FACTORIAL_LIMIT {
            let (_, limbs, factor) = factorial_parts(n);
            let (len, r) = (limbs.len(), &mut r[..=limbs.len()]);
            r[len] = backend.mul_1(&mut r[..len], limbs, factor >> factor.trailing_zeros());
            backend.rshift_assign(r, limbs[0].trailing_zeros());
            return Ok(normalized(r).len());
        }
        let half = self.odd_factorial(r, n / 2, 1)?;
        let swing = self.odd_swing(n, factor)?;
        let square = multiply(backend, self.spare, &r[..half], &r[..half], self.scratch)?;
        multiply(backend, r, &self.spare[..square], &self.swing[..swing], self.scratch)
    }

    /// Writes `factor` times the odd part of the swing of n to `self.swing`, and returns its length.
    fn odd_swing(&mut self, n: u64, factor: Limb) -> Result<usize, Error> {
        let mut factors = Factors::new(self.spare);
        factors.push(factor);
        let root = n.isqrt();
        self.primes.each(2, root, |p| {
            factors.push(prime_power(p, n, |q| n / q % 2 == 1));
        })?;
        // Above the root only ⌊n/p⌋ counts. It is 2 from n/3 to n/2, and 1 from there on.
        self.primes.each(root, n / 3, |p| factors.push(if n / p % 2 == 1 { p } else { 1 }))?;
        self.primes.each(n / 2, n, |p| factors.push(p))?;
        factors.multiply(self.backend, self.swing, self.scratch)
    }
}
