//! Montgomery's reduction for the longest moduli, in little memory: q is found half at a time.

use crate::mpn::modular::window::Accumulator;
use crate::mpn::modular::{dyadic, halves};
use crate::mpn::mul::pieces::add_product;
use crate::runtime::memory::take;
use crate::{Backend, Limb};

/// Scratch for [`ByHalves`] with a modulus of `n` limbs.
pub(super) fn scratch_len(backend: Backend, n: usize) -> usize {
    n.div_ceil(2) + 2 * n + halves::scratch_len(backend, n)
}

/// A residue that keeps no transform, and only half of the inverse of m.
pub(super) struct ByHalves<'a> {
    backend: Backend,
    m: &'a [Limb],
    inverse: &'a [Limb],
    x: &'a mut [Limb],
    scratch: &'a mut [Limb],
}

impl<'a> ByHalves<'a> {
    pub(super) fn new(
        backend: Backend,
        x: &'a mut [Limb],
        m: &'a [Limb],
        mut scratch: &'a mut [Limb],
    ) -> Self {
        let inverse = take(&mut scratch, m.len().div_ceil(2));
        dyadic::invert(backend, inverse, m, scratch);
        Self { backend, m, inverse, x, scratch }
    }
}

impl Accumulator for ByHalves<'_> {
    fn value(&mut self) -> &mut [Limb] {
        self.x
    }

    fn times(&mut self, factor: Option<&[Limb]>) {
        let (backend, n, half) = (self.backend, self.m.len(), self.inverse.len());
        let (t, scratch) = self.scratch.split_at_mut(2 * n);
        halves::product(backend, t, [self.x, factor.unwrap_or(self.x)], n, scratch);
        let mut borrow = 0;
        for (start, len) in [(0, half), (half, n - half)] {
            let (t, q) = (&mut t[start..], &mut self.x[..len]);
            halves::product(backend, q, [&t[..len], self.inverse], n, scratch);
            borrow += add_product::<true>(backend, t, [q, self.m], half, scratch);
        }
        self.x.copy_from_slice(&t[n..]);
        if borrow != 0 {
            let _cancels_the_borrow = backend.add_n_assign(self.x, self.m);
        }
    }
}
