//! Powers modulo an odd m of n limbs, in Montgomery's form: x stands for x/B^n.
//!
//! A product t of two such numbers is reduced to (t ± q·m)/B^n, with the q that makes the division
//! exact. Residues are only kept below B^n, so a carry tells when m has to come off.

mod by_halves;
mod by_limbs;
mod by_products;

use super::halves;
use super::window::{self, Accumulator};
use crate::mpn::div::low_memory;
use crate::mpn::linear::inspect::{bit_len, cmp};
use crate::runtime::memory::take;
use crate::{Backend, Limb};

/// How q is found.
enum Reduction {
    Limbs,
    Products,
    Halves,
}

impl Reduction {
    fn new(backend: Backend, n: usize) -> Self {
        if n < backend.table().modular.powm_products {
            Self::Limbs
        } else if halves::suits(backend, n) {
            Self::Halves
        } else {
            Self::Products
        }
    }
}

/// Scratch for [`raise`] with a modulus of `n` limbs and an exponent of `bits`.
pub(super) fn scratch_len(backend: Backend, bits: u64, n: usize) -> usize {
    let own = match Reduction::new(backend, n) {
        Reduction::Limbs => by_limbs::scratch_len(backend, n),
        Reduction::Products => by_products::scratch_len(backend, n),
        Reduction::Halves => by_halves::scratch_len(backend, n),
    };
    (window::table_len(bits, n) + own).max(2 * n + low_memory::reduce_scratch_len(backend, n, n))
}

/// `x = x^e mod m`, for an odd `m` and an `e` above 0.
pub(super) fn raise(
    backend: Backend,
    x: &mut [Limb],
    e: &[Limb],
    m: &[Limb],
    mut scratch: &mut [Limb],
) {
    let n = m.len();
    let (shifted, rest) = scratch.split_at_mut(2 * n);
    shifted[..n].fill(0);
    shifted[n..].copy_from_slice(x);
    low_memory::reduce(backend, shifted, m, n, rest);
    x.copy_from_slice(&shifted[..n]);

    let table = take(&mut scratch, window::table_len(bit_len(e), n));
    match Reduction::new(backend, n) {
        Reduction::Limbs => {
            let mut power = by_limbs::ByLimbs::new(backend, x, m, scratch);
            raise_and_leave(&mut power, e, table);
            x.copy_from_slice(power.value());
        }
        Reduction::Products => {
            raise_and_leave(&mut by_products::ByProducts::new(backend, x, m, scratch), e, table);
        }
        Reduction::Halves => {
            raise_and_leave(&mut by_halves::ByHalves::new(backend, x, m, scratch), e, table);
        }
    }
    if cmp(x, m).is_eq() {
        x.fill(0);
    }
}

/// Raises `x` to the power `e`, and takes it out of the form by a product with a plain 1. That
/// leaves it at m or below.
#[inline]
fn raise_and_leave(x: &mut impl Accumulator, e: &[Limb], table: &mut [Limb]) {
    window::raise(x, e, table);
    let one = &mut table[..x.value().len()];
    one.fill(0);
    one[0] = 1;
    x.times(Some(one));
}
