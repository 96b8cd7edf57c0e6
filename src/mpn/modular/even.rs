//! Powers modulo an even m = 2^k·d, from those modulo the odd d and modulo 2^k.
//!
//! If those are y and z, the result is y + d·t with t = (z − y)/d mod 2^k.

use super::planned::PlannedPower;
use super::power_of_two;
use super::size::{FEW_PRODUCTS, Size};
use super::table::ByTable;
use crate::limb::BITS;
use crate::mpn::div::low_memory;
use crate::mpn::linear::inspect::bit_len;
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::mul::pieces;
use crate::mpn::mul::truncated::mul_low;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// Whether `m` is even, and is better split for an exponent of `bits` bits. Few products do not repay
/// that, and a table reduces by an even modulus nearly as fast as by its odd part.
#[inline(always)]
pub(super) fn suits(backend: Backend, bits: u64, m: Size) -> bool {
    let is_whole = m.twos == 0
        || bits <= FEW_PRODUCTS && m.twos + 1 < m.bits
        || m.twos <= m.bits / 16 && ByTable::new(backend, Size { twos: 0, ..m }, bits).is_some();
    !is_whole
}

/// The limbs of 2^k − 1, and the size of d.
fn parts(m: Size) -> (usize, Size) {
    (m.twos.div_ceil(BITS.into()) as usize, Size { bits: m.bits - m.twos, twos: 0 })
}

/// Scratch for [`raise`] with an exponent of `bits`.
pub(super) fn scratch_len(backend: Backend, bits: u64, m: Size) -> usize {
    let (kn, d) = parts(m);
    let needs = [
        low_memory::reduce_scratch_len(backend, m.len(), d.len()),
        PlannedPower::new(backend, bits, d).scratch_len(),
        power_of_two::scratch_len(backend, kn, bits),
        2 * kn + power_of_two::invert_scratch_len(backend, kn),
        kn + pieces::scratch_len(backend, d.len(), kn, m.len().div_ceil(2)),
    ];
    (d.len() + 1) + kn + needs.into_iter().fold(0, usize::max)
}

/// `x = x^e mod m`, for an even `m` and an `e` above 0.
pub(super) fn raise(
    backend: Backend,
    x: &mut [Limb],
    e: &[Limb],
    m: &[Limb],
    mut scratch: &mut [Limb],
) -> Result<(), Error> {
    let size = Size::of(m);
    let (k, kn, dn) = (size.twos, parts(size).0, parts(size).1.len());
    let mask = Limb::MAX >> (k.wrapping_neg() % 64);
    if size.bits == k + 1 {
        power_of_two::raise(backend, &mut x[..kn], e, scratch)?;
        x[kn - 1] &= mask;
        return Ok(());
    }
    let shifted = &m[(k / 64) as usize..];
    let d = &mut take(&mut scratch, dn + 1)[..shifted.len()];
    assert_no_carry(backend.rshift(d, shifted, (k % 64) as u32));
    let (d, z) = (&d[..dn], take(&mut scratch, kn));
    z.copy_from_slice(&x[..kn]);
    power_of_two::raise(backend, z, e, scratch)?;

    low_memory::reduce(backend, x, d, m.len(), scratch)?;
    let y = &mut x[..dn];
    PlannedPower::new(backend, bit_len(e), parts(size).1).raise(y, e, d, scratch)?;

    let _modulo_a_power_of_two = backend.sub_assign(z, &y[..dn.min(kn)]);
    let t = take(&mut scratch, kn);
    let (inverse, rest) = scratch.split_at_mut(kn);
    power_of_two::invert(backend, inverse, d, rest)?;
    mul_low(backend, t, z, inverse, rest)?;
    t[kn - 1] &= mask;
    assert_no_carry(pieces::add_product::<false>(
        backend,
        x,
        [d, t],
        m.len().div_ceil(2),
        scratch,
    )?);
    Ok(())
}
