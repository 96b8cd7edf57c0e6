//! Lehmer's step: the quotients that the top two limbs of a pair decide, as one matrix.
//!
//! If (A; B) = M·(a; b) with M non-negative and of determinant 1, then M's rows sum to at most
//! max(A, B)/min(a, b). Lower bits, left out of A and B, move a and b by less than M's entries. So
//! while a and b keep over half their bits, M reduces the whole numbers too, and leaves them
//! positive.
//!
//! That is used twice. The top 64 bits give a matrix with rows below 2^31, which leaves of the top
//! 128 bits two numbers above 2^96. Their top 64 bits, off by under 5/4, give another. The product
//! has rows below 2^62 and leaves over 2^65, so it takes at most 63 bits off the pair.

use core::hint::select_unpredictable;

use super::pair::Pair;
use super::symbol::Quotients;
use crate::backend::gcd::{Small, mul_2x2};
use crate::limb::reciprocal::div_wide;
use crate::limb::{BITS, join, split};
use crate::{Backend, Limb};

/// The top 64 bits are never reduced below this.
const FLOOR: Limb = 1 << 33;

/// Takes steps on `pair`, and on `rows` of its matrix, until it has at most `least` limbs or the top
/// limbs decide nothing. Each quotient goes to `log`.
///
/// Meanwhile b is held as its complement c = −b − 1, so that the kernel only has to add:
/// a becomes s·a + q·c + q, and c becomes r·a + p·c + p − 1.
pub(super) fn reduce(
    backend: Backend,
    pair: &mut Pair,
    rows: &mut [Pair],
    least: usize,
    log: &mut impl Quotients,
) {
    let mut len = pair.len;
    let [a, c] = pair.buffers.each_mut().map(|buffer| &mut buffer[..len]);
    c.iter_mut().for_each(|limb| *limb = !*limb);
    while len > least {
        let (a, c) = (&mut a[..len], &mut c[..len]);
        let Some([[p, q], [r, s]]) = step(top_limbs(a, 0), top_limbs(c, Limb::MAX), log) else {
            break;
        };
        mul_2x2(backend, [a, c], &[[s, q], [r, p]], [q, p - 1]);
        len -= usize::from(a[len - 1] | !c[len - 1] == 0);
        for row in &mut *rows {
            let ([u, v], n) = (&mut row.buffers, row.len);
            [u[n], v[n]] = mul_2x2(backend, [&mut u[..n], &mut v[..n]], &[[p, r], [q, s]], [0, 0]);
            row.len += usize::from(u[n] | v[n] != 0);
        }
    }
    c.iter_mut().for_each(|limb| *limb = !*limb);
    pair.len = len;
}

/// The top three limbs of `x`, each xor `mask`. If `x` has only two, the lowest is 0.
#[inline(always)]
fn top_limbs(x: &[Limb], mask: Limb) -> [Limb; 3] {
    match *x {
        [.., low, middle, high] => [low ^ mask, middle ^ mask, high ^ mask],
        _ => [0, x[0] ^ mask, x[1] ^ mask],
    }
}

/// The matrix for two numbers with these top limbs, or `None` if the first quotient is too large or
/// the first remainder too small.
#[inline(always)]
fn step(a: [Limb; 3], b: [Limb; 3], log: &mut impl Quotients) -> Option<Small> {
    let shift = (a[2] | b[2]).leading_zeros() % BITS;
    let window = |low, high| split(join(low, high) << shift).1;
    let [a, b] = [a, b].map(|[low, middle, high]| join(window(low, middle), window(middle, high)));

    let first @ [[p, q], [r, s]] = quotients(split(a).1, split(b).1, log);
    if q | r == 0 {
        return None;
    }
    let times = |x: u128, factor: Limb| x.wrapping_mul(factor.into());
    let (a, b) = (times(a, s).wrapping_sub(times(b, q)), times(b, p).wrapping_sub(times(a, r)));
    let shift = split(a | b).1.leading_zeros() % BITS;
    let [upper, lower] = quotients(split(a << shift).1, split(b << shift).1, log);
    Some(first.map(|[x, y]| [x * upper[0] + y * lower[0], x * upper[1] + y * lower[1]]))
}

/// The matrix of Euclid's steps on `a` and `b`, as far as both stay at [`FLOOR`] or above.
///
/// The divider's latency is all the cost, so a quotient of 1, which 41% are, is merged into the
/// step before it. Each number carries its column of the matrix in the two halves of a limb.
#[inline(always)]
fn quotients(a: Limb, b: Limb, log: &mut impl Quotients) -> Small {
    let mut swapped = a < b;
    let (mut x, mut y) = (a.max(b), a.min(b));
    let mut x_column: Limb = select_unpredictable(swapped, 1 << 32, 1);
    let mut y_column = x_column.rotate_left(32);
    while y >= FLOOR {
        let (quotient, rest) = div_wide(x, 0, y);
        if rest < FLOOR {
            break;
        }
        y_column += quotient * x_column;
        log.record(swapped.into(), quotient);
        if y - rest < FLOOR {
            break;
        }
        let one_follows = rest > y / 2;
        log.record((!swapped).into(), one_follows.into());
        (x, y) = (
            select_unpredictable(one_follows, rest, y),
            select_unpredictable(one_follows, y - rest, rest),
        );
        (x_column, y_column) = (
            y_column + select_unpredictable(one_follows, x_column, 0),
            select_unpredictable(one_follows, y_column, x_column),
        );
        swapped ^= !one_follows;
    }
    let left = select_unpredictable(swapped, y_column, x_column);
    let right = select_unpredictable(swapped, x_column, y_column);
    [[left & 0xffff_ffff, right & 0xffff_ffff], [left >> 32, right >> 32]]
}

/// For two limbs above 0 that differ, takes the M with (a; b) = M·(g; g), and returns their gcd g,
/// the smaller column of M and that column's index.
pub(super) fn last_steps(a: Limb, b: Limb) -> (Limb, [Limb; 2], usize) {
    let (mut x, mut y, mut index) = (a, b, 0);
    let (mut x_column, mut y_column) = ([1, 0], [0, 1]);
    loop {
        let (quotient, rest) = div_wide(x, 0, y);
        if rest == 0 {
            return (y, x_column, index);
        }
        // As in `quotients`, a quotient of 1 that follows takes no division of its own.
        let one_follows = rest > y / 2;
        let pick = |if_so, if_not| select_unpredictable(one_follows, if_so, if_not);
        let sum = [0, 1].map(|i| y_column[i] + quotient * x_column[i]);
        (x, y) = (pick(rest, y), pick(y - rest, rest));
        y_column = [0, 1].map(|i| pick(sum[i], x_column[i]));
        x_column = [0, 1].map(|i| sum[i] + pick(x_column[i], 0));
        index ^= usize::from(!one_follows);
    }
}
