//! Multiplication by a floating-point transform, with digits short enough that it is exact.
//!
//! An operand is cut into 2N signed digits, the coefficients of a polynomial modulo x^2N + 1. Being
//! real, it is fixed by its residue modulo x^N − i, whose coefficient j is digit j plus i times digit
//! N + j. A vector of W complex lanes holds W of those coefficients, and y = x^W. Then:
//!
//! - [`tree`] splits y^(N/W) − i into linear factors;
//! - what is left of the operands are single vectors, polynomials modulo x^W − w, which are multiplied
//!   as such. So no pass works across the lanes;
//! - the same steps run backwards, and [`digits`] rounds the coefficients and sums them.
//!
//! In a long transform, [`outer`] fuses the steps on digits with the passes beside them.
//!
//! That is a product modulo B^h + 1, where h limbs hold the digits: see [`negacyclic`]. It is a whole
//! product if that is no longer, and [`cyclic`] builds products modulo B^2h − 1 on it. [`plan`] picks
//! the shape, and bounds the rounding errors.

#[cfg(test)]
mod accuracy;
mod complex;
mod cyclic;
mod digits;
mod negacyclic;
mod outer;
mod passes;
mod plan;
mod roots;
#[cfg(test)]
mod tests;
mod tree;

use super::Product;
use crate::backend::kernels::sub_n_reversed;
use crate::mpn::mul::bnp1::carry_around;
use crate::mpn::mul::truncated::mul_low;
use crate::runtime::control::{is_stopped, to_the_end};
use crate::{Backend, Limb};
pub(in crate::mpn::mul) use negacyclic::Negacyclic;
pub(in crate::mpn::mul) use plan::Plan;

impl Plan {
    /// The shortest shape for products modulo B^h + 1 with an h of `least` or more. It is the first step
    /// of a product modulo B^2h − 1.
    pub(in crate::mpn::mul) fn bnp1(backend: Backend, least: usize) -> Option<Negacyclic> {
        Self::bnm1(backend, least.checked_mul(2)?).map(|plan| plan.first)
    }

    pub(in crate::mpn::mul) fn transform_len(&self) -> usize {
        if self.is_cyclic() {
            cyclic::transform_len(self.first)
        } else {
            self.first.transform_len()
        }
    }

    #[inline]
    pub(in crate::mpn::mul) fn scratch_len(&self, operands: usize) -> usize {
        if self.is_cyclic() {
            cyclic::scratch_len(self.first, operands)
        } else {
            operands * self.first.transform_len()
        }
    }

    pub(in crate::mpn::mul) fn transform(&self, backend: Backend, cached: &mut [Limb], a: &[Limb]) {
        if self.is_cyclic() {
            cyclic::transform(self.first, backend, cached, a);
        } else {
            self.first.transform(backend, cached, a, &mut []);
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
                Product::ByCached(a, cached) => {
                    Product::ByCached(a, &cached[..self.transform_len()])
                }
                _ => product,
            };
            return cyclic::mul(self.first, backend, r, product, scratch);
        }
        let carry = self.first.mul(backend, r, product, scratch);
        // An operand's digits reach one bit past its limbs, so a product of just h limbs can wrap.
        // A sum has a limb to spare.
        if r.len() == self.first.len() && !matches!(product, Product::Sum(_)) {
            assert_no_carry(carry_around(backend, r, carry));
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
            to_the_end(|| mul_low(backend, q, a, b, scratch));
            let _past_the_top = sub_n_reversed(backend, q, &y[..q.len()]);
            let borrow = backend.sub_assign(y, q);
            assert_no_carry(backend.sub_1_assign(q, borrow));
        } else {
            let carry = self.first.mul(backend, y, Product::Operands(a, b), scratch);
            let y_top = carry_around(backend, y, carry);
            to_the_end(|| mul_low(backend, q, a, b, scratch));
            let _past_the_top = backend.sub_n_assign(q, &y[..q.len()]);
            let carry = backend.add_assign(y, q) + y_top;
            assert_no_carry(backend.add_1_assign(q, carry));
        }
    }
}

fn assert_no_carry(carry: Limb) {
    debug_assert!(carry == 0 || is_stopped(), "a carry was lost");
}
