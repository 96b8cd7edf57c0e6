//! Inverses and powers modulo a power of two.

use super::window;
use crate::limb::reciprocal::limb_inverse;
use crate::mpn::fixed;
use crate::mpn::linear::inspect::{bit_len, normalized};
use crate::mpn::linear::sum::negate;
use crate::mpn::mul::truncated::{mul_low, sqr_low, truncated_scratch_len};
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// Scratch for [`invert`] with an `x` of at most `n` limbs.
pub(super) fn invert_scratch_len(backend: Backend, n: usize) -> usize {
    n + truncated_scratch_len(backend, n)
}

/// Sets `x` to the inverse of the odd number `a` modulo B^`x.len()`, by Hensel lifting.
///
/// If a·x = 1 + y·B^h, then x − x·y·B^h is right to 2h limbs.
pub(super) fn invert(
    backend: Backend,
    x: &mut [Limb],
    a: &[Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    let n = x.len();
    if n == 1 {
        x[0] = limb_inverse(a[0]);
        return Ok(());
    }
    let (low, high) = x.split_at_mut(n.div_ceil(2));
    invert(backend, low, a, scratch)?;
    let (near_one, scratch) = scratch.split_at_mut(n);
    mul_low(backend, near_one, a, low, scratch)?;
    mul_low(backend, high, low, &near_one[low.len()..], scratch)?;
    negate(high);
    Ok(())
}

/// Scratch for [`raise`] with an `x` of at most `n` limbs and an exponent of at most `bits`.
pub(super) fn scratch_len(backend: Backend, n: usize, bits: u64) -> usize {
    n + window::table_len(bits.min(64 * n as u64), n) + truncated_scratch_len(backend, n)
}

/// `x = x^e mod B^n`, where n is `x.len()` and `e` is above 0.
///
/// An x with t factors of two gives 0 from the power 64n/t on, and the order of an odd x divides B^n.
pub(super) fn raise(
    backend: Backend,
    x: &mut [Limb],
    e: &[Limb],
    mut scratch: &mut [Limb],
) -> Result<(), Error> {
    let n = x.len();
    let twos = u128::from(x[0].trailing_zeros());
    let vanishes = twos > 0 && (bit_len(e) > 64 || twos * u128::from(e[0]) >= 64 * n as u128);
    let e = normalized(&e[..n.min(e.len())]);
    if vanishes || e.is_empty() {
        x.fill(0);
        x[0] = Limb::from(!vanishes);
        return Ok(());
    }
    let product = take(&mut scratch, n);
    let powers = take(&mut scratch, window::table_len(bit_len(e), n));
    match n {
        1 => on_arrays::<1>(x, e, powers),
        2 => on_arrays::<2>(x, e, powers),
        3 => on_arrays::<3>(x, e, powers),
        4 => on_arrays::<4>(x, e, powers),
        5 => on_arrays::<5>(x, e, powers),
        6 => on_arrays::<6>(x, e, powers),
        7 => on_arrays::<7>(x, e, powers),
        _ => window::raise(x, e, None, powers, |x, factor| {
            match factor {
                Some(factor) => mul_low(backend, product, x, factor, scratch)?,
                None => sqr_low(backend, product, x, scratch)?,
            }
            x.copy_from_slice(product);
            Ok(())
        }),
    }
}

#[inline(never)]
fn on_arrays<const N: usize>(x: &mut [Limb], e: &[Limb], powers: &mut [Limb]) -> Result<(), Error> {
    let array = |x: &[Limb]| x.as_chunks::<N>().0[0];
    window::raise(&mut x[..N], e, None, powers, |x, factor| {
        let product = fixed::mul_low(&array(x), &array(factor.unwrap_or(x)));
        x.copy_from_slice(&product);
        Ok(())
    })
}
