//! Fibonacci numbers and factorials that the compiler computes.
//!
//! Every value of up to two limbs is listed. Beyond those, the tables hold values at regular
//! intervals, so close together that products by single limbs reach each value between them.

use crate::Limb;
use crate::limb::{BITS, split};

/// Every Fibonacci number that fits in two limbs.
pub(super) static FIBONACCI: [u128; 187] = {
    let mut table = [0; 187];
    table[1] = 1;
    let mut n = 2;
    while n < table.len() {
        table[n] = table[n - 1] + table[n - 2];
        n += 1;
    }
    table
};

/// F(n) grows by just under one limb when n grows by this much.
pub(super) const FIBONACCI_STEP: usize = 92;

/// The pairs in [`FIBONACCI_PAIRS`].
pub(super) const FIBONACCI_ROWS: usize = 32;

/// F(92i) and F(92i − 1) for each i from 1, in i limbs each: 8 KiB.
static FIBONACCI_PAIRS: [Limb; FIBONACCI_ROWS * (FIBONACCI_ROWS + 1)] = {
    let mut table = [0; _];
    table[0] = FIBONACCI[FIBONACCI_STEP] as Limb;
    table[1] = FIBONACCI[FIBONACCI_STEP - 1] as Limb;
    let mut i = 1;
    while i < FIBONACCI_ROWS {
        let (from, mut to, mut j) = (i * (i - 1), i * (i + 1), FIBONACCI_STEP);
        while j >= FIBONACCI_STEP - 1 {
            // F(m + j) = F(m)·F(j + 1) + F(m − 1)·F(j). The sums may take 129 bits.
            let (mut limb, mut carry) = (0, 0);
            while limb < i {
                let first = table[from + limb] as u128 * FIBONACCI[j + 1];
                let second = table[from + i + limb] as u128 * FIBONACCI[j];
                let low = carry + split(first).0 as u128 + split(second).0 as u128;
                table[to + limb] = low as Limb;
                carry = (low >> BITS) + (first >> BITS) + (second >> BITS);
                limb += 1;
            }
            table[to + i] = carry as Limb;
            (to, j) = (to + i + 1, j - 1);
        }
        i += 1;
    }
    table
};

/// F(92i) and F(92i − 1), for an `i` from 1 to [`FIBONACCI_ROWS`]. Both have `i` limbs.
#[inline]
pub(super) fn fibonacci_pair(i: usize) -> (&'static [Limb], &'static [Limb]) {
    FIBONACCI_PAIRS[i * (i - 1)..][..2 * i].split_at(i)
}

/// Every factorial that fits in two limbs.
pub(super) static FACTORIALS: [u128; 35] = {
    let mut table = [1; 35];
    let mut n = 1;
    while n < table.len() {
        table[n] = table[n - 1] * n as u128;
        n += 1;
    }
    table
};

/// [`factorial_parts`] takes the numbers below this. The product of any seven fits in a limb.
pub(super) const FACTORIAL_LIMIT: u64 = 512;

const FACTORIAL_STEP: u64 = 8;
const FACTORIAL_ROWS: usize = (FACTORIAL_LIMIT / FACTORIAL_STEP) as usize;

/// The factors of 2 in n!.
#[inline]
pub(super) const fn factorial_twos(n: u64) -> u64 {
    n - n.count_ones() as u64
}

/// Every eighth factorial without its low zero limbs, as far as `N` limbs hold them, and the index
/// at which each starts.
const fn long_factorials<const N: usize>() -> ([Limb; N], [u16; FACTORIAL_ROWS + 1]) {
    let (mut limbs, mut starts, mut end) = ([0; N], [0; _], 0);
    let (mut value, mut len, mut n) = ([1; 64], 1, 0);
    while n < FACTORIAL_LIMIT {
        if n % FACTORIAL_STEP == 0 {
            let mut i = (factorial_twos(n) / BITS as u64) as usize;
            while i < len {
                if end < N {
                    limbs[end] = value[i];
                }
                (i, end) = (i + 1, end + 1);
            }
            starts[(n / FACTORIAL_STEP) as usize + 1] = end as u16;
        }
        n += 1;
        let (mut i, mut carry) = (0, 0);
        while i < len {
            (value[i], carry) = split(value[i] as u128 * n as u128 + carry as u128);
            i += 1;
        }
        value[len] = carry;
        len += (carry != 0) as usize;
    }
    (limbs, starts)
}

const LONG_FACTORIALS_LEN: usize = long_factorials::<0>().1[FACTORIAL_ROWS] as usize;

/// This takes 12 KiB.
static LONG_FACTORIALS: ([Limb; LONG_FACTORIALS_LEN], [u16; FACTORIAL_ROWS + 1]) =
    long_factorials();

/// Returns `(zeros, limbs, factor)` such that n! is B^zeros · limbs · factor.
#[inline]
pub(super) fn factorial_parts(n: u64) -> (usize, &'static [Limb], Limb) {
    let (limbs, starts) = &LONG_FACTORIALS;
    let (row, listed) = ((n / FACTORIAL_STEP) as usize, n - n % FACTORIAL_STEP);
    let zeros = (factorial_twos(listed) / u64::from(BITS)) as usize;
    let factor = (1..FACTORIAL_STEP).map(|i| if listed + i <= n { listed + i } else { 1 });
    (zeros, &limbs[starts[row].into()..starts[row + 1].into()], factor.product())
}

/// The odd part of n! modulo B², and its inverse, for each n whose binomials all fit in two limbs.
pub(super) static ODD_FACTORIALS: [(u128, u128); 132] = {
    let mut table = [(1u128, 1u128); 132];
    let mut n = 1;
    while n < table.len() {
        let odd = (n >> n.trailing_zeros()) as u128;
        // Each of Newton's steps doubles the number of correct bits.
        let mut inverse = odd;
        while inverse.wrapping_mul(odd) != 1 {
            inverse = inverse.wrapping_mul(2u128.wrapping_sub(inverse.wrapping_mul(odd)));
        }
        table[n] = (table[n - 1].0.wrapping_mul(odd), table[n - 1].1.wrapping_mul(inverse));
        n += 1;
    }
    table
};
