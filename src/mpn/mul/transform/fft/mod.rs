//! Multiplication by a floating-point transform, with digits short enough that it is exact.
//!
//! An operand is cut into 2N signed digits, the coefficients of a polynomial modulo x^2N + 1. Being
//! real, it is fixed by its residue modulo x^N − i, whose coefficient j is digit j plus i times digit
//! N + j. With W lanes to a vector, W of those coefficients are a *point*, and y = x^W. Then:
//!
//! - [`tree`] splits y^(N/W) − i into linear factors;
//! - what is left of the operands are single points, polynomials modulo x^W − w, which are multiplied
//!   as such. So no pass works across the lanes;
//! - the same steps run backwards, and [`digits`] rounds the coefficients and sums them.
//!
//! That is a product modulo B^h + 1, where h limbs hold the digits: see [`negacyclic`]. It is a whole
//! product if that is no longer, and [`cyclic`] builds products modulo B^2h − 1 on it. [`plan`] picks
//! the shape, and bounds the rounding errors.

mod complex;
mod cyclic;
mod digits;
mod negacyclic;
mod passes;
mod plan;
mod plus_one;
mod roots;
#[cfg(test)]
mod tests;
mod tree;

use super::Product;
use crate::backend::kernels::sub_n_reversed;
use crate::mpn::linear::sum::exact;
use crate::mpn::mul::half::mul_low;
use crate::{Backend, Limb};
pub(in crate::mpn::mul) use plan::Plan;
pub(in crate::mpn::mul) use plus_one::PlusOne;

impl Plan {
    pub(in crate::mpn::mul) fn image_len(&self) -> usize {
        if self.is_cyclic() { cyclic::image_len(self.first) } else { self.first.image_len() }
    }

    #[inline]
    pub(in crate::mpn::mul) fn scratch_len(&self, operands: usize) -> usize {
        if self.is_cyclic() {
            cyclic::scratch_len(self.first, operands)
        } else {
            operands * self.first.image_len()
        }
    }

    pub(in crate::mpn::mul) fn transform(&self, backend: Backend, image: &mut [Limb], a: &[Limb]) {
        if self.is_cyclic() {
            cyclic::transform(self.first, backend, image, a);
        } else {
            self.first.transform(backend, image, a, &mut []);
        }
    }

    pub(in crate::mpn::mul) fn mul(
        &self,
        backend: Backend,
        r: &mut [Limb],
        product: Product,
        scratch: &mut [Limb],
    ) {
        if let (1.., Product::Operands(a, b)) = (self.overhang, product) {
            return self.overhanging(backend, r, a, b, scratch);
        }
        if self.is_cyclic() {
            let product = match product {
                Product::ByImage(a, image) => Product::ByImage(a, &image[..self.image_len()]),
                _ => product,
            };
            return cyclic::mul(self.first, backend, r, product, scratch);
        }
        let carry = self.first.mul(backend, r, product, scratch);
        // An operand's digits reach one bit past its limbs, so a product of just h limbs can wrap.
        // A sum has a limb to spare.
        if r.len() == self.first.len() && !matches!(product, Product::Sum(_)) {
            exact(subtract_around(backend, r, carry));
        }
    }

    /// The product is y + q·(B^n ± 1), where y is its least residue, so its low limbs are y ± q.
    fn overhanging(
        &self,
        backend: Backend,
        r: &mut [Limb],
        a: &[Limb],
        b: &[Limb],
        scratch: &mut [Limb],
    ) {
        let (y, q) = r.split_at_mut(self.modulus());
        if self.is_cyclic() {
            cyclic::mul(self.first, backend, y, Product::Operands(a, b), scratch);
            if y.iter().all(|&limb| limb == Limb::MAX) {
                y.fill(0);
            }
            mul_low(backend, q, a, b, scratch);
            let _past_the_top = sub_n_reversed(backend, q, &y[..q.len()]);
            let borrow = backend.sub_assign(y, q);
            exact(backend.sub_1_assign(q, borrow));
        } else {
            let carry = self.first.mul(backend, y, Product::Operands(a, b), scratch);
            let y_top = subtract_around(backend, y, carry);
            mul_low(backend, q, a, b, scratch);
            let _past_the_top = backend.sub_n_assign(q, &y[..q.len()]);
            let carry = backend.add_assign(y, q) + y_top;
            exact(backend.add_1_assign(q, carry));
        }
    }
}

/// Sets `r` to `r − x` modulo B^h + 1, and returns 1 if that is B^h.
fn subtract_around(backend: Backend, r: &mut [Limb], x: i64) -> Limb {
    let owed = if x < 0 { backend.add_1_assign(r, x.unsigned_abs()) } else { x as Limb };
    let borrow = backend.sub_1_assign(r, owed);
    backend.add_1_assign(r, borrow)
}
