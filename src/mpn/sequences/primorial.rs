//! Primorials: the product of the primes up to n.
//!
//! Its natural logarithm is Chebyshev's θ(n). That is below 1.00003·n for every n (Dusart), and above
//! 0.9986·n from n = 2^21 on (Schoenfeld).

use super::product::product_of;
use crate::mpn::pow::size::{Size, write_short};
use crate::mpn::prime::sieve::{Primes, is_small_prime};
use crate::mpn::prime::trial;
use crate::{Backend, Error, Limb};

/// Every primorial that fits in two limbs.
static SHORT: [u128; 103] = {
    let mut table = [1; 103];
    let mut n = 2;
    while n < table.len() {
        table[n] = table[n - 1] * if is_small_prime(n as u64) { n as u128 } else { 1 };
        n += 1;
    }
    table
};

#[inline]
fn size(n: u64) -> Result<Size, Error> {
    // These factors, over 2^12, lie on either side of the bounds on θ(n)/n times log2(e).
    let bits = |factor: u128| (u128::from(n) * factor) >> 12;
    Size::between(if n >> 21 == 0 { 0 } else { bits(5900) }, bits(5910))
}

#[inline]
pub(crate) fn primorial_len(_: Backend, n: u64) -> Result<usize, Error> {
    Ok(size(n)?.bound())
}

#[inline]
pub(crate) fn primorial(backend: Backend, r: &mut [Limb], n: u64) -> Result<usize, Error> {
    if n < SHORT.len() as u64 { write_short(r, SHORT[n as usize]) } else { long(backend, r, n) }
}

fn long(backend: Backend, r: &mut [Limb], n: u64) -> Result<usize, Error> {
    product_of(backend, r, size(n)?, Primes::storage_len(n), |factors, storage| {
        // Trial division has the first primes packed into limbs already.
        let mut done = 2;
        for group in trial::groups().take_while(|group| group.last() <= n) {
            factors.push(group.product);
            done = group.last();
        }
        factors.push(2);
        Primes::new(storage)?.each(done, n, |p| factors.push(p))
    })
}
