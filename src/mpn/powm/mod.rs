//! Modular powers: the choice of method by the modulus and the exponent.
//!
//! Each method raises a residue in place, in a form of its own, mostly by the sliding [`window`].

mod dyadic;
mod even;
mod montgomery;
mod short;
#[cfg(test)]
mod tests;
mod window;

use super::div::remainder;
use super::inspect::{bit_len, normalized};
use super::mul;
use crate::backend::kernels::check_len;
use crate::backend::memory::{take, with_scratch};
use crate::limb::{checked_len, join, split};
use crate::{Backend, Error, Limb};

/// Up to this many bits of exponent, no form of residues repays the way into it.
const FEW_BITS: u64 = 3;

#[track_caller]
pub(crate) fn powm(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    e: &[Limb],
    m: &[Limb],
) -> Result<(), Error> {
    check_len("r", r.len(), m.len());
    let (a, e, m) = (normalized(a), normalized(e), normalized(m));
    let (r, above) = r.split_at_mut(checked_len(m.len())?);
    match (a, e, m) {
        (_, _, []) => return Err(Error::DivideByZero),
        (_, [], _) | (_, _, [1]) => {
            r.fill(0);
            r[0] = Limb::from(m != [1]);
        }
        (&[a], _, &[m]) if m & 1 == 1 => r[0] = short::one_limb(a, e, m),
        _ => {
            let len = scratch_len(backend, checked_len(a.len())?, bit_len(e), m);
            with_scratch(len, |scratch| power(backend, r, a, e, m, scratch))?;
        }
    }
    above.iter_mut().for_each(|limb| *limb = 0);
    Ok(())
}

/// Scratch for [`power`] with a base of `an` limbs and an exponent of `bits`.
fn scratch_len(backend: Backend, an: usize, bits: u64, m: &[Limb]) -> usize {
    let n = m.len();
    let raising = if bits <= FEW_BITS {
        3 * n + mul::scratch_len(backend, n, n).max(remainder::scratch_len(backend, 2 * n, n))
    } else if m[0] & 1 == 0 {
        even::scratch_len(backend, m, bits)
    } else {
        odd_scratch_len(backend, n, bits)
    };
    raising.max(remainder::scratch_len(backend, an, n))
}

/// `r = a^e mod m`, for `e` above 0 and `m` above 1, neither with high zero limbs.
fn power(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    e: &[Limb],
    m: &[Limb],
    scratch: &mut [Limb],
) {
    remainder::rem(backend, r, a, m, scratch);
    if bit_len(e) <= FEW_BITS {
        raise_by_dividing(backend, r, e[0], m, scratch);
    } else if m[0] & 1 == 0 {
        even::raise(backend, r, e, m, scratch);
    } else {
        raise_odd(backend, r, e, m, scratch);
    }
}

/// `x = x^e mod m`, with a division after each product.
fn raise_by_dividing(
    backend: Backend,
    x: &mut [Limb],
    e: Limb,
    m: &[Limb],
    mut scratch: &mut [Limb],
) {
    let (base, product) = (take(&mut scratch, m.len()), take(&mut scratch, 2 * m.len()));
    base.copy_from_slice(x);
    let mut times = |factor: Option<&[Limb]>| {
        let own = normalized(x);
        let factor = factor.map_or(own, normalized);
        let product = &mut product[..own.len() + factor.len()];
        mul::mul(backend, product, own, factor, scratch);
        remainder::rem(backend, x, product, m, scratch);
    };
    for bit in (0..e.ilog2()).rev() {
        times(None);
        if e >> bit & 1 == 1 {
            times(Some(base));
        }
    }
}

/// Scratch for [`raise_odd`] with a modulus of `n` limbs and an exponent of `bits`.
fn odd_scratch_len(backend: Backend, n: usize, bits: u64) -> usize {
    if n <= 2 { 0 } else { montgomery::scratch_len(backend, n, bits) }
}

/// `x = x^e mod m`, for an odd `m` above both 1 and `x`, and an `e` above 0.
fn raise_odd(backend: Backend, x: &mut [Limb], e: &[Limb], m: &[Limb], scratch: &mut [Limb]) {
    match *m {
        [m] => x[0] = short::one_limb(x[0], e, m),
        [low, high] => (x[0], x[1]) = split(short::two_limbs(join(x[0], x[1]), e, join(low, high))),
        _ => montgomery::raise(backend, x, e, m, scratch),
    }
}
