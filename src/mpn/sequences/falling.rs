//! The falling factorial n·(n − 1)…(n − k + 1) of a long n, as a balanced tree of products.
//!
//! The terms at the same distance i from either end have the product n·(n − k + 1) + i·(k − 1 − i).
//! So one product and k/2 additions give the whole lowest level of the tree.

use core::ops::Range;

use crate::limb::{BITS, checked_len, split};
use crate::mpn::linear::inspect::{bit_len, normalized};
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::mul;
use crate::mpn::pow::{extend, multiply};
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// The limbs that hold the product of `k` terms, with one to spare.
#[inline]
pub(super) fn product_len(n: &[Limb], k: u64) -> Result<usize, Error> {
    let len = u128::from(bit_len(n)) * u128::from(k) / u128::from(BITS);
    // The product is only a step on the way to a result, so it may be a few times their limit.
    checked_len(len / 4).map_err(|_| Error::NoMemory)?;
    Ok(len as usize + 2)
}

/// Scratch for [`falling_factorial`] of an n of `n_len` limbs, with a product of `len` limbs.
pub(super) fn scratch_len(backend: Backend, n_len: usize, len: usize) -> usize {
    3 * n_len + spare_len(len) + mul::scratch_len(backend, len, len / 2 + 1)
}

/// The two halves of a product have at most one limb more than it, and the second needs one spare.
fn spare_len(len: usize) -> usize {
    len + 1
}

/// Writes the product of `k >= 2` terms to `r`, which has [`product_len`] limbs, and returns its
/// length. `n` has at least two limbs.
pub(super) fn falling_factorial(
    backend: Backend,
    r: &mut [Limb],
    n: &[Limb],
    k: u64,
    mut scratch: &mut [Limb],
) -> Result<usize, Error> {
    let [term, outer, spare] =
        [n.len(), 2 * n.len(), spare_len(r.len())].map(|len| take(&mut scratch, len));
    assert_no_carry(backend.sub_1(term, n, k - 1));
    let outer_len = multiply(backend, outer, n, normalized(term), scratch)?;
    assert_no_carry(backend.sub_1(term, n, k / 2));
    let pairs = Pairs { backend, outer: &outer[..outer_len], middle: normalized(term), k };
    pairs.product(r, spare, 0..k.div_ceil(2), scratch)
}

/// The leaves of the tree. Leaf i is the product of the two terms at distance i from the ends.
struct Pairs<'a> {
    backend: Backend,
    /// The product of the first term and the last.
    outer: &'a [Limb],
    /// The last leaf if k is odd, which is a single term.
    middle: &'a [Limb],
    k: u64,
}

impl Pairs<'_> {
    /// Writes the product of these leaves to `r`, and returns its length.
    ///
    /// The two halves are written to `spare`, and use `r` for their own halves. Each level needs a
    /// limb more than its product has, but the products shrink by at least a limb at each level.
    fn product(
        &self,
        r: &mut [Limb],
        spare: &mut [Limb],
        leaves: Range<u64>,
        scratch: &mut [Limb],
    ) -> Result<usize, Error> {
        let Range { start, end } = leaves;
        if end - start == 1 {
            return Ok(self.leaf(r, start));
        }
        let middle = start.midpoint(end);
        let left = self.product(spare, r, start..middle, scratch)?;
        let (left, spare) = spare.split_at_mut(left);
        let right = self.product(spare, r, middle..end, scratch)?;
        multiply(self.backend, r, left, &spare[..right], scratch)
    }

    fn leaf(&self, r: &mut [Limb], i: u64) -> usize {
        if 2 * i + 1 == self.k {
            r[..self.middle.len()].copy_from_slice(self.middle);
            return self.middle.len();
        }
        let len = self.outer.len();
        let addend: [_; 2] = split(u128::from(i) * u128::from(self.k - 1 - i)).into();
        let carry = self.backend.add(&mut r[..len], self.outer, &addend);
        extend(r, len, carry)
    }
}
