//! Factorials from their prime factors.
//!
//! The *swing* of n is n!/⌊n/2⌋!². A prime p divides it once for each of ⌊n/p⌋, ⌊n/p²⌋, … that is
//! odd, so its factors come from a sieve, and it has only about n bits. The odd part of n! is then
//! that of ⌊n/2⌋!, squared, times that of the swing (Luschny, *Divide, swing and conquer the
//! factorial*). The n − popcount(n) factors of two are a shift.

use super::primes::Primes;
use super::size::{POINT, Size, log2, write_short};
use super::{multiply, scale};
use crate::limb::{BITS, split};
use crate::mpn::mul::scratch_len;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// Every factorial that fits in two limbs.
static SMALL: [u128; 35] = {
    let mut table = [1; 35];
    let mut n = 1;
    while n < table.len() {
        table[n] = table[n - 1] * n as u128;
        n += 1;
    }
    table
};

/// The factorials below this come from [`ODD_PARTS`].
const TABULATED: u64 = 128;

/// The odd part of each factorial, one after the other, and where each starts: 4 KiB.
static ODD_PARTS: ([Limb; 571], [u16; TABULATED as usize + 1]) = {
    let (mut limbs, mut starts) = ([1; 571], [1; TABULATED as usize + 1]);
    starts[0] = 0;
    let (mut n, mut from, mut to) = (1, 0, 1);
    while n < TABULATED as usize {
        let (odd, mut carry) = ((n >> n.trailing_zeros()) as u128, 0);
        while from < starts[n] as usize {
            (limbs[to], carry) = split(limbs[from] as u128 * odd + carry as u128);
            (from, to) = (from + 1, to + 1);
        }
        if carry != 0 {
            (limbs[to], to) = (carry, to + 1);
        }
        n += 1;
        starts[n] = to as u16;
    }
    (limbs, starts)
};

fn tabulated_odd_part(n: u64) -> &'static [Limb] {
    let (limbs, starts) = &ODD_PARTS;
    &limbs[starts[n as usize].into()..starts[n as usize + 1].into()]
}

/// Up to this many factors are multiplied one by one, and more as a tree.
const LEAF: usize = 8;

/// By Stirling's formula, log2 n! is (n + ½)·log2 n − n·log2 e, and between 1.3 and 1.5 more.
#[inline]
fn size(n: u64) -> Result<Size, Error> {
    const LOG2_E: u128 = (core::f64::consts::LOG2_E * (1u64 << POINT) as f64) as u128;
    let log = log2(&[n.max(1)], n);
    Size::from_log2((u128::from(n) * log + log / 2).saturating_sub(u128::from(n) * LOG2_E))
}

#[inline]
pub(crate) fn factorial_len(_: Backend, n: u64) -> Result<usize, Error> {
    Ok(size(n)?.bound())
}

#[inline]
pub(crate) fn factorial(backend: Backend, r: &mut [Limb], n: u64) -> Result<usize, Error> {
    let twos = || n - u64::from(n.count_ones());
    if n < SMALL.len() as u64 {
        write_short(r, SMALL[n as usize])
    } else if n < TABULATED {
        backend.shl(r, tabulated_odd_part(n), twos())
    } else {
        by_swings(backend, r, n, twos())
    }
}

fn by_swings(backend: Backend, r: &mut [Limb], n: u64, twos: u64) -> Result<usize, Error> {
    let size = size(n)?;
    let (zeros, last_factor) = ((twos / u64::from(BITS)) as usize, 1 << (twos % u64::from(BITS)));

    // The swing is at most n·2^n, and two neighbours among its packed factors exceed one limb.
    let swing = (n / 32) as usize + 6;
    let room = (size.room - zeros).max(swing);
    let products = scratch_len(backend, room / 2, room / 2).max(scratch_len(backend, room, swing));
    size.compute(r, products + room + swing + Primes::room(n), |r, scratch| {
        let (scratch, mut rest) = scratch.split_at_mut(products);
        let (spare, factors) = (take(&mut rest, room), take(&mut rest, swing));
        let primes = Primes::new(rest);
        let (low, r) = r.split_at_mut(zeros);
        low.fill(0);
        zeros + Work { backend, primes, factors, spare, scratch }.odd_part(r, n, last_factor)
    })
}

struct Work<'a> {
    backend: Backend,
    primes: Primes<'a>,
    factors: &'a mut [Limb],
    spare: &'a mut [Limb],
    scratch: &'a mut [Limb],
}

impl Work<'_> {
    /// Writes `factor` times the odd part of n! to `r`, and returns its length. n is past the table.
    fn odd_part(&mut self, r: &mut [Limb], n: u64, factor: Limb) -> usize {
        let backend = self.backend;
        let half = if n / 2 < TABULATED {
            tabulated_odd_part(n / 2)
        } else {
            let len = self.odd_part(r, n / 2, 1);
            &r[..len]
        };
        let count = self.factor_swing(n, factor);
        let swing = product(backend, &mut self.factors[..count], self.spare, self.scratch);
        let square = multiply(backend, self.spare, half, half, self.scratch);
        multiply(backend, r, &self.spare[..square], &self.factors[..swing], self.scratch)
    }

    /// Lists `first` and the odd factors of the swing of n, several to a limb. Returns the limbs.
    fn factor_swing(&mut self, n: u64, first: Limb) -> usize {
        let (mut count, mut packed) = (0, first);
        let (primes, factors) = (self.primes, &mut *self.factors);
        let mut push = |factor: Limb| {
            let (product, is_full) = packed.overflowing_mul(factor);
            factors[count] = packed;
            count += usize::from(is_full);
            packed = if is_full { factor } else { product };
        };
        let root = n.isqrt();
        primes.each(2, root, |p| {
            let (mut quotient, mut power) = (n, 1);
            while quotient >= p {
                quotient /= p;
                power *= if quotient % 2 == 1 { p } else { 1 };
            }
            push(power);
        });
        // Above the root only ⌊n/p⌋ counts, which is 2 from n/3 to n/2, and then 1.
        primes.each(root, n / 3, |p| push(if n / p % 2 == 1 { p } else { 1 }));
        primes.each(n / 2, n, &mut push);
        factors[count] = packed;
        count + 1
    }
}

/// Replaces the list `factors` by its product, and returns the length of that.
fn product(
    backend: Backend,
    factors: &mut [Limb],
    spare: &mut [Limb],
    scratch: &mut [Limb],
) -> usize {
    if factors.len() <= LEAF {
        return (1..factors.len()).fold(1, |len, i| scale(backend, factors, len, factors[i]));
    }
    let (left, right) = factors.split_at_mut(factors.len() / 2);
    let left_len = product(backend, left, spare, scratch);
    let right_len = product(backend, right, spare, scratch);
    let len = multiply(backend, spare, &left[..left_len], &right[..right_len], scratch);
    factors[..len].copy_from_slice(&spare[..len]);
    len
}
