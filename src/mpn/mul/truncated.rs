//! The low limbs or the high limbs of a product, for less than the whole.
//!
//! The limb products that matter form a triangle. Following Mulders, one full product covers most
//! of it, and two small ones cover the corners that remain.

use super::{mul, scratch_len};
use crate::backend::capabilities::PartialProduct;
use crate::mpn::fixed;
use crate::mpn::linear::sum::assert_no_carry;
use crate::{Backend, Error, Limb};

/// Scratch for [`mul_low`], [`sqr_low`] or [`mul_high`] with an `r` of at most `n` limbs.
pub(crate) fn truncated_scratch_len(backend: Backend, n: usize) -> usize {
    let n = n + GUARD;
    3 * n + scratch_len(backend, n, n)
}

/// The limbs below `r` that [`mul_high`] computes too, so that what it leaves out is below 1.
const GUARD: usize = 2;

/// The side of the two corners, for a triangle of side `n`, or 0 where a full product is faster.
fn corner(backend: Backend, n: usize) -> usize {
    let thresholds = &backend.table().product;
    if n < thresholds.mul_partial || n >= thresholds.mul_transform {
        0
    } else if n < 2 * thresholds.mul_karatsuba {
        n / 3
    } else {
        n / 5
    }
}

/// A kernel that skips the other half, if the backend has one and it is the fastest way to `n` limbs.
fn kernel(backend: Backend, n: usize, a: &[Limb], b: &[Limb]) -> Option<PartialProduct> {
    let thresholds = &backend.table().product;
    let suits = (thresholds.mul_partial..2 * thresholds.mul_transform).contains(&n);
    backend.partial_product(a.len().min(b.len())).filter(|_| suits)
}

fn first(x: &[Limb], len: usize) -> &[Limb] {
    &x[..len.min(x.len())]
}

fn last(x: &[Limb], len: usize) -> &[Limb] {
    &x[x.len().saturating_sub(len)..]
}

/// Up to this many low limbs are found on arrays.
const SHORT: usize = 8;

/// `r += a * b` modulo B^n, where `r` has n limbs, from 1 to [`SHORT`], and the others no fewer.
#[inline(never)]
fn add_short(r: &mut [Limb], a: &[Limb], b: &[Limb]) {
    fn add<const N: usize>(r: &mut [Limb], a: &[Limb], b: &[Limb]) {
        let (r, [a, b]) = (&mut r.as_chunks_mut::<N>().0[0], [a, b].map(|x| &x.as_chunks().0[0]));
        *r = fixed::add(r, &fixed::mul_low(a, b)).0;
    }
    const BY_LENGTH: [fn(&mut [Limb], &[Limb], &[Limb]); SHORT] =
        [add::<1>, add::<2>, add::<3>, add::<4>, add::<5>, add::<6>, add::<7>, add::<8>];
    BY_LENGTH[r.len() - 1](r, a, b);
}

/// `r = a * b mod B^r.len()`, for any lengths.
pub(crate) fn mul_low(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    let n = r.len();
    if let Some(kernel) = kernel(backend, n, first(a, n), first(b, n)) {
        kernel.mul(r, first(a, n), first(b, n), 0);
        return Ok(());
    }
    if (1..=SHORT).contains(&n) && a.len().min(b.len()) >= n {
        r.iter_mut().for_each(|limb| *limb = 0);
        add_short(r, a, b);
        return Ok(());
    }
    let side = if n <= 2 * SHORT { n / 2 } else { corner(backend, n) };
    let (product, scratch) = scratch.split_at_mut(2 * n);

    let (a_main, b_main) = (first(a, n - side), first(b, n - side));
    let len = a_main.len() + b_main.len();
    mul(backend, &mut product[..len], a_main, b_main, scratch)?;
    product[len.min(n)..n].fill(0);
    r.copy_from_slice(&product[..n]);

    for (x, y) in [(a, b), (b, a)] {
        if side > 0 && x.len() > n - side {
            let (x, y) = (first(&x[n - side..], side), first(y, side));
            if side <= SHORT && x.len().min(y.len()) == side {
                add_short(&mut r[n - side..], x, y);
                continue;
            }
            let product = &mut product[..x.len() + y.len()];
            mul(backend, product, x, y, scratch)?;
            let _past_the_top = backend.add_assign(&mut r[n - side..], first(product, side));
        }
    }
    Ok(())
}

/// `r = a² mod B^n`, where both have n limbs, at least 2. The two corners are equal, so one is doubled.
pub(crate) fn sqr_low(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    let (n, (low, high)) = (r.len(), a.split_at(r.len().div_ceil(2)));
    if n >= 2 * backend.table().product.sqr_transform {
        return mul_low(backend, r, a, a, scratch);
    }
    let (product, scratch) = scratch.split_at_mut(2 * low.len());
    mul(backend, product, low, low, scratch)?;
    r.copy_from_slice(&product[..n]);
    mul_low(backend, &mut product[..high.len()], low, high, scratch)?;
    let _past_the_top = backend.addmul_1(&mut r[low.len()..], &product[..high.len()], 2);
    Ok(())
}

/// Sets `r` to the top `r.len()` of the `a.len() + b.len()` limbs of `a * b`, or to one less.
///
/// The limb products left out all lie `GUARD` or more places under `r`, so their sum is below 1.
pub(crate) fn mul_high(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    let n = r.len() + GUARD;
    let (a, b) = (last(a, n), last(b, n));
    let (sum, scratch) = scratch.split_at_mut(a.len() + b.len());
    if let Some(kernel) = kernel(backend, n, a, b) {
        kernel.mul(sum, a, b, sum.len() - r.len());
        r.copy_from_slice(last(sum, r.len()));
        return Ok(());
    }
    let side = corner(backend, n);

    let (a_main, b_main) = (last(a, n - side), last(b, n - side));
    let (below, main) = sum.split_at_mut(sum.len() - a_main.len() - b_main.len());
    below.fill(0);
    mul(backend, main, a_main, b_main, scratch)?;

    for (x, y) in [(a, b), (b, a)] {
        if x.len() > n - side {
            let (x, top) = (&x[..x.len() - (n - side)], last(y, side));
            let (product, scratch) = scratch.split_at_mut(x.len() + top.len());
            mul(backend, product, x, top, scratch)?;
            assert_no_carry(backend.add_assign(&mut sum[y.len() - top.len()..], product));
        }
    }
    r.copy_from_slice(last(sum, r.len()));
    Ok(())
}
