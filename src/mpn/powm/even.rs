//! Powers modulo an even m = 2^k·d, from those modulo the odd d and modulo 2^k.
//!
//! If those are y and z, the result is y + d·t with t = (z − y)/d mod 2^k.

use super::dyadic;
use crate::backend::memory::take;
use crate::limb::BITS;
use crate::mpn::div::remainder;
use crate::mpn::inspect::{bit_len, trailing_zeros};
use crate::mpn::mul::half::mul_low;
use crate::mpn::sum::exact;
use crate::{Backend, Limb};

/// The k of `m`, and the limbs of 2^k − 1 and of d.
fn shape(m: &[Limb]) -> (u64, usize, usize) {
    let k = trailing_zeros(m).unwrap_or(0);
    let limbs = |bits: u64| bits.div_ceil(BITS.into()) as usize;
    (k, limbs(k), limbs(bit_len(m) - k))
}

/// Scratch for [`raise`] with an exponent of `bits`.
pub(super) fn scratch_len(backend: Backend, m: &[Limb], bits: u64) -> usize {
    let (_, kn, dn) = shape(m);
    let needs = [
        remainder::scratch_len(backend, m.len(), dn),
        super::odd_scratch_len(backend, dn, bits),
        dyadic::scratch_len(backend, kn, bits),
        2 * kn + dyadic::invert_scratch_len(backend, kn),
        dyadic::invert_scratch_len(backend, m.len()),
    ];
    (2 * dn + 1) + needs.into_iter().fold(0, usize::max)
}

/// `x = x^e mod m`, for an even `m` and an `e` above 0.
pub(super) fn raise(
    backend: Backend,
    x: &mut [Limb],
    e: &[Limb],
    m: &[Limb],
    mut scratch: &mut [Limb],
) {
    let (k, kn, dn) = shape(m);
    let shifted = &m[(k / 64) as usize..];
    let d = &mut take(&mut scratch, dn + 1)[..shifted.len()];
    exact(backend.rshift(d, shifted, (k % 64) as u32));
    let (d, y) = (&d[..dn], take(&mut scratch, dn));
    remainder::rem(backend, y, x, d, scratch);
    if d != [1] {
        super::raise_odd(backend, y, e, d, scratch);
    }

    let z = &mut x[..kn];
    dyadic::raise(backend, z, e, scratch);
    let _modulo_a_power_of_two = backend.sub_assign(z, &y[..dn.min(kn)]);
    {
        let mut scratch = &mut *scratch;
        let (inverse, t) = (take(&mut scratch, kn), take(&mut scratch, kn));
        dyadic::invert(backend, inverse, d, scratch);
        mul_low(backend, t, z, inverse, scratch);
        t[kn - 1] &= Limb::MAX >> (k.wrapping_neg() % 64);
        z.copy_from_slice(t);
    }
    let (t, scratch) = scratch.split_at_mut(kn);
    t.copy_from_slice(z);
    mul_low(backend, x, d, t, scratch);
    exact(backend.add_assign(x, y));
}
