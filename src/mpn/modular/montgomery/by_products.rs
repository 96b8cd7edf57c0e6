//! Montgomery's reduction by two products, whose fixed factors are transformed only once.

use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::modular::dyadic;
use crate::mpn::modular::window::Accumulator;
use crate::mpn::mul;
use crate::mpn::mul::mulmod::MulMod;
use crate::mpn::mul::multiplier::Multiplier;
use crate::mpn::mul::truncated::{mul_low, truncated_scratch_len};
use crate::runtime::memory::take;
use crate::{Backend, Limb};

/// Scratch for [`ByProducts`] with a modulus of `n` limbs.
pub(super) fn scratch_len(backend: Backend, n: usize) -> usize {
    let Plan { by_inverse, by_modulus } = Plan::new(backend, n);
    let reduction = truncated_scratch_len(backend, n)
        .max(by_inverse.scratch_len(backend))
        .max(by_modulus.scratch_len(backend, n) - by_modulus.len());
    let work = 2 * n + (2 * n).max(by_modulus.len()) + reduction;
    by_inverse.transform_len() + by_modulus.transform_len() + n + work
}

/// The two products of a reduction, by factors that never change.
#[derive(Clone, Copy)]
struct Plan {
    by_inverse: Multiplier,
    by_modulus: MulMod,
}

impl Plan {
    fn new(backend: Backend, n: usize) -> Self {
        Self { by_inverse: Multiplier::new(backend, n, n), by_modulus: MulMod::bnm1(backend, n) }
    }
}

/// A residue whose q is one product, with 1/m modulo B^n.
///
/// The low half of q·m is that of t, so a product that wraps around is enough to tell the high half.
pub(super) struct ByProducts<'a> {
    backend: Backend,
    m: &'a [Limb],
    inverse: &'a [Limb],
    plan: Plan,
    images: [&'a [Limb]; 2],
    x: &'a mut [Limb],
    scratch: &'a mut [Limb],
}

impl<'a> ByProducts<'a> {
    pub(super) fn new(
        backend: Backend,
        x: &'a mut [Limb],
        m: &'a [Limb],
        mut scratch: &'a mut [Limb],
    ) -> Self {
        let plan = Plan::new(backend, m.len());
        let lens = [plan.by_inverse.transform_len(), plan.by_modulus.transform_len(), m.len()];
        let [first, second, inverse] = lens.map(|len| take(&mut scratch, len));
        dyadic::invert(backend, inverse, m, scratch);
        plan.by_inverse.prepare(backend, first, inverse);
        plan.by_modulus.prepare(backend, second, m);
        Self { backend, m, inverse, plan, images: [first, second], x, scratch }
    }
}

impl Accumulator for ByProducts<'_> {
    fn value(&mut self) -> &mut [Limb] {
        self.x
    }

    fn times(&mut self, factor: Option<&[Limb]>) {
        let (backend, n, mut scratch) = (self.backend, self.m.len(), &mut *self.scratch);
        let Plan { by_inverse, by_modulus } = self.plan;
        let t = take(&mut scratch, 2 * n);
        mul::mul(backend, t, self.x, factor.unwrap_or(self.x), scratch);
        let (low, high) = t.split_at(n);

        let (q, room) = (&mut *self.x, take(&mut scratch, (2 * n).max(by_modulus.len())));
        if self.images[0].is_empty() {
            mul_low(backend, q, low, self.inverse, scratch);
        } else {
            by_inverse.mul(backend, &mut room[..2 * n], low, self.inverse, self.images[0], scratch);
            q.copy_from_slice(&room[..n]);
        }

        let wrapped = &mut room[..by_modulus.len()];
        by_modulus.residue(backend, wrapped, q, (self.m, self.images[1]), scratch);
        let borrow = backend.sub_assign(wrapped, low);
        assert_no_carry(backend.sub_1_assign(wrapped, borrow));
        if wrapped.iter().all(|&limb| limb == Limb::MAX) {
            wrapped.fill(0);
        }
        if wrapped.len() > n {
            wrapped.rotate_left(n);
        }
        if backend.sub_n(self.x, high, &wrapped[..n]) != 0 {
            let _cancels_the_borrow = backend.add_n_assign(self.x, self.m);
        }
    }
}
