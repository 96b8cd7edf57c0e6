//! Products modulo B^h + 1, for callers outside this transform.

use super::Plan;
use super::negacyclic::Negacyclic;
use crate::mpn::mul::transform::Product;
use crate::{Backend, Limb};

/// The shape of such products, on one backend.
#[derive(Clone, Copy)]
pub(in crate::mpn::mul) struct Bnp1(Negacyclic);

impl Bnp1 {
    /// The shortest shape with an h of `least` or more: the first step of a product modulo B^2h − 1.
    pub(in crate::mpn::mul) fn new(backend: Backend, least: usize) -> Option<Self> {
        Plan::bnm1(backend, least.checked_mul(2)?).map(|plan| Self(plan.first))
    }

    /// The length h of the modulus.
    pub(in crate::mpn::mul) fn len(self) -> usize {
        self.0.len()
    }

    /// The limbs of a transform, and of the scratch for each operand.
    pub(in crate::mpn::mul) fn transform_len(self) -> usize {
        self.0.transform_len()
    }

    /// Writes the transform of `a`, which has up to h limbs.
    pub(in crate::mpn::mul) fn transform(self, backend: Backend, cached: &mut [Limb], a: &[Limb]) {
        self.0.transform(backend, cached, a, &mut []);
    }

    /// Sets the h limbs of `r` to the product of operands of up to 2h, and returns the carry out.
    pub(in crate::mpn::mul) fn mul(
        self,
        backend: Backend,
        r: &mut [Limb],
        product: Product,
        scratch: &mut [Limb],
    ) -> i64 {
        self.0.mul(backend, r, product, scratch)
    }
}
