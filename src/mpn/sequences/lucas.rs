//! Lucas numbers, from the Fibonacci numbers f = F(k) and g = F(k − 1):
//!
//! ```text
//! L(k) = f + 2g      L(k − 1) = 2f − g      L(2k + 1) = 5g·(2f + g) − 4(−1)^k
//! ```
//!
//! Each low zero bit of the index then takes one square, by L(2k) = L(k)² − 2(−1)^k.

use core::mem::swap;

use super::fibonacci::{Pair, TABULATED, add_small, from_table, sign, size, with_pair};
use super::tables::FIBONACCI;
use crate::mpn::linear::inspect::normalized;
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::pow::size::{write, write_short};
use crate::mpn::pow::{extend, multiply};
use crate::mpn::work;
use crate::{Backend, Error, Limb};

/// The Lucas numbers below this fit in two limbs.
const SHORT: u64 = 185;

#[inline]
fn short(n: usize) -> u128 {
    FIBONACCI[n + 1] + (FIBONACCI[n + 1] - FIBONACCI[n])
}

#[inline(always)]
pub(crate) fn lucas(backend: Backend, r: &mut [Limb], n: u64) -> Result<usize, Error> {
    if n < SHORT { write_short(r, short(n as usize)) } else { long(backend, r, n) }
}

#[inline(never)]
fn long(backend: Backend, r: &mut [Limb], n: u64) -> Result<usize, Error> {
    if n < TABULATED {
        from_table(backend, r, n as usize, short)
    } else {
        by_doubling(backend, r, n)
    }
}

#[inline]
pub(crate) fn lucas_pair(
    backend: Backend,
    r: &mut [Limb],
    s: &mut [Limb],
    n: u64,
) -> Result<(usize, usize), Error> {
    if n < TABULATED {
        return Ok((lucas(backend, r, n)?, lucas(backend, s, n.abs_diff(1))?));
    }
    with_pair(backend, [r, s], n, |[r, s], Pair { len, f, g, x, y, .. }| {
        let (f, g, x, y) = (&f[..len], &g[..len], &mut x[..=len], &mut y[..=len]);
        x[len] = backend.lshift(&mut x[..len], g, 1);
        assert_no_carry(backend.add_assign(x, f));
        y[len] = backend.lshift(&mut y[..len], f, 1);
        assert_no_carry(backend.sub_assign(y, g));
        Ok((write(r, normalized(x))?, write(s, normalized(y))?))
    })
}

fn by_doubling(backend: Backend, r: &mut [Limb], n: u64) -> Result<usize, Error> {
    let size = size(n)?;
    let (half, products) = Pair::lens(backend, size.capacity / 2);
    let _task = work::task(size.capacity, || work::fibonacci(size.capacity));
    size.compute(r, products + 5 * half, |r, scratch| {
        let (scratch, rest) = scratch.split_at_mut(products);
        let (spare, storage) = rest.split_at_mut(half);
        let (mut r, mut spare) = (&mut *r, spare);
        let squares = (0..n.trailing_zeros()).find(|i| n >> i < TABULATED);
        let squares = squares.unwrap_or(n.trailing_zeros());
        // The squares alternate between the two areas, and must end in the output.
        if squares % 2 == 1 {
            swap(&mut r, &mut spare);
        }
        let mut len = match n >> squares {
            first @ ..TABULATED => lucas(backend, r, first)?,
            odd => at_odd(backend, r, odd / 2, storage, scratch)?,
        };
        for step in (1..=squares).rev() {
            swap(&mut r, &mut spare);
            len = multiply(backend, r, &spare[..len], &spare[..len], scratch)?;
            len = add_small(backend, r, len, -2 * sign(n >> step));
        }
        Ok(len)
    })
}

/// Writes L(2k + 1) to `r`, and returns its length.
fn at_odd(
    backend: Backend,
    r: &mut [Limb],
    k: u64,
    storage: &mut [Limb],
    scratch: &mut [Limb],
) -> Result<usize, Error> {
    let Pair { len, f, g, x, y, .. } = Pair::new(backend, storage, k, scratch)?;
    let (f, g, x) = (&f[..len], normalized(&g[..len]), &mut x[..=len]);
    x[len] = backend.lshift(&mut x[..len], f, 1);
    assert_no_carry(backend.add_assign(x, g));
    let carry = backend.mul_1(&mut y[..g.len()], g, 5);
    let y_len = extend(y, g.len(), carry);
    let len = multiply(backend, r, normalized(x), &y[..y_len], scratch)?;
    Ok(add_small(backend, r, len, -4 * sign(k)))
}
