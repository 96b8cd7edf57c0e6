//! The digits of π, from Chudnovsky's series:
//!
//!   π = 426880·√10005 / s,  s = Σ (13591409 + 545140134k)·(6k)! / ((3k)!·k!³·(−640320³)^k).
//!
//! With g guard bits, [`estimate`] finds X = π·10^N·2^g to within 2. It takes w bits, for which
//! X < 2^(w − 4), and ε = 2^−w bounds each of these relative errors:
//!
//! 1. The series is cut after K terms. They alternate and shrink, so the rest is below term K. Apart from
//!    the linear coefficient, each is under 2^−47.11 times the one before. So term K is below
//!    (1 + 41K)·2^(−47.11K)·s, which is below 2^(48 − 47.11K)·s.
//! 2. Their sum is a fraction t/q to w + 1 bits, and s is above 1.
//! 3. √10005 is taken to be x/y, where x + y·√10005 is the j-th power of u = 4001 + 40·√10005. Then
//!    x² − 10005y² = 1 and x > u^j/2, so the error is below 1/(2x² − 2) < 4/u^(2j), and u² > 2^25.93.
//! 4. The products t·y, 426880·q·x, and that times 5^N are each cut to 2^(w + 3) or more.
//!
//! These six come to less than 7ε, which changes X by less than 1/2. The last [`quotient`] falls short by
//! little more than 1, so the whole error is below 2.
//!
//! The digits are then certain unless the guard bits are within 2 of wrapping around. If they are,
//! the work is done again with twice as many. That ends, since π·10^N is no whole number.

use alloc::vec::Vec;
use core::hint::black_box;

use super::quotient::quotient;
use super::{Factor, Series, splitting};
use crate::limb::{BITS, checked_len};
use crate::mpn::mul;
use crate::runtime::control::expect;
use crate::runtime::memory::release_cache;
use crate::{Backend, Error, Integer, Limb, Natural, Rational};

const LIMB: u64 = BITS as u64;

/// The guard bits of the first try. It decides the last digit unless about 18 nines or zeros follow.
const GUARD_BITS: u64 = 64;

/// The work on a long result needs more than this many times its memory.
const LEAST_MEMORY: usize = 6;

/// From this many limbs up, the memory is asked for before the work, and no scratch is kept after it.
const LONG: usize = 1 << 19;

/// The work after the sum is about that of this many products of the result's length.
const LAST_PRODUCTS: u64 = 8;

struct Chudnovsky;

impl Series for Chudnovsky {
    fn coefficient(&self, k: u64) -> Result<Integer, Error> {
        Ok((13_591_409 + 545_140_134 * u128::from(k)).into())
    }

    fn argument(&self) -> Result<Rational, Error> {
        Rational::new((-24).into(), 640_320u64.pow(3).into())
    }

    fn numerator_factors(&self) -> &[Factor] {
        &[
            Factor { slope: 6, offset: -5 },
            Factor { slope: 2, offset: -1 },
            Factor { slope: 6, offset: -1 },
        ]
    }

    fn denominator_factors(&self) -> &[Factor] {
        &[Factor { slope: 1, offset: 0 }; 3]
    }
}

impl Natural {
    /// The whole part of π·10^`places`, which is 3 and then that many decimal places. The last one is
    /// right too. Takes O(M(n) log n) time for a result of n limbs.
    ///
    /// # Errors
    /// [`Error::TooLarge`] past half the size limit, since the work multiplies two such numbers, and
    /// [`Error::NoMemory`]. The first comes at once. So does the second, if the allocator refuses six
    /// times the memory of a long result.
    ///
    /// ```
    /// assert_eq!(limbkit::Natural::pi(10)?.to_string(), "31415926535");
    /// # Ok::<(), limbkit::Error>(())
    /// ```
    pub fn pi(places: u64) -> Result<Self, Error> {
        let len = pi_len(places)?;
        if len < LONG {
            return decide(Backend::current(), places, GUARD_BITS);
        }
        // The compiler may remove an allocation that is never used.
        let reserved = black_box(&mut Vec::<Limb>::new()).try_reserve_exact(LEAST_MEMORY * len);
        reserved.or(Err(Error::NoMemory))?;
        let digits = decide(Backend::current(), places, GUARD_BITS);
        release_cache();
        digits
    }
}

impl Integer {
    /// [`Natural::pi`] as an integer.
    ///
    /// # Errors
    /// As that function.
    pub fn pi(places: u64) -> Result<Self, Error> {
        Natural::pi(places).map(Self::from)
    }
}

/// The bits of the result, or up to two more.
fn most_bits(places: u64) -> u128 {
    /// log₂10 in units of 2^−60, rounded up.
    const LOG2_10: u128 = 3_829_922_337_353_294_528;
    ((u128::from(places) * LOG2_10) >> 60) + 3
}

/// The limbs of the result, or one more.
pub(crate) fn pi_len(places: u64) -> Result<usize, Error> {
    let len = most_bits(places).div_ceil(LIMB.into());
    checked_len(2 * len + 64).map(|_| len as usize)
}

/// The whole part of π·10^`places`, by tries with more and more guard bits, from 2 or more.
pub(super) fn decide(backend: Backend, places: u64, mut guard: u64) -> Result<Natural, Error> {
    loop {
        let mut x = estimate(backend, places, guard)?;
        // The truth is above x − 2 and below x + 2, so its whole part is from x − 2 to x + 1.
        x.try_sub_assign(&2u8.into())?;
        if !(2..guard).all(|bit| x.bit(bit)) {
            return x.try_shr_assign(guard).map(|()| x);
        }
        guard *= 2;
    }
}

/// A number that differs from π·10^`places`·2^`guard` by less than 2.
pub(super) fn estimate(backend: Backend, places: u64, guard: u64) -> Result<Natural, Error> {
    let bits = most_bits(places) as u64 + guard + 4;
    let terms = ((bits + 48) * 100).div_ceil(4711);
    let len = (bits / LIMB) as usize;
    let _task = expect(splitting::work(&Chudnovsky, terms)? + LAST_PRODUCTS * mul::work(len, len));
    let (t, q) = splitting::sum(backend, &Chudnovsky, terms, Some(bits + 1))?;
    let (mut x, y) = pell(((bits + 2) * 100).div_ceil(2593))?;

    // These products set the peak of memory, so each has one short factor, and frees both at once.
    let cut_product = |a: Natural, b: Natural| {
        let whole = a.try_mul(&b)?;
        drop((a, b));
        let cut = whole.bit_len().saturating_sub(bits + 4) / LIMB;
        whole.try_shr(cut * LIMB).map(|top| (top, cut as i64))
    };
    let (divisor, divisor_cut) = cut_product(t.into_magnitude(), y)?;
    let twos = places + guard;
    x.try_mul_assign(&(426_880u128 << (twos % LIMB)).into())?;
    let (factor, cut) = cut_product(q, x)?;
    let (numerator, numerator_cut) = cut_product(factor, Natural::from(5u8).pow(places)?)?;
    quotient(numerator, (twos / LIMB) as i64 + cut + numerator_cut - divisor_cut, divisor)
}

/// x and y, where x + y·√10005 is (4001 + 40·√10005)^`exponent`.
fn pell(exponent: u64) -> Result<(Natural, Natural), Error> {
    let (mut x, mut y) = (Natural::ONE, Natural::ZERO);
    for bit in (0..=exponent.ilog2()).rev() {
        // A square is 2x² − 1 + 2xy·√10005, since x² − 10005y² = 1.
        y = y.try_mul(&x)?.try_shl(1)?;
        x = x.square()?.try_shl(1)?;
        x.try_sub_assign(&Natural::ONE)?;
        if exponent >> bit & 1 == 1 {
            let mut next = x.try_mul(&4001u32.into())?;
            next.add_mul(&y, &(40 * 10_005u32).into())?;
            y.try_mul_assign(&4001u32.into())?;
            y.add_mul(&x, &40u32.into())?;
            x = next;
        }
    }
    Ok((x, y))
}
