//! Montgomery's reduction with a row for each limb of q.

use core::mem::swap;

use crate::backend::redc::redc;
use crate::mpn::modular::dyadic;
use crate::mpn::modular::window::Accumulator;
use crate::mpn::mul;
use crate::runtime::memory::take;
use crate::{Backend, Limb};

/// Scratch for [`ByLimbs`] with a modulus of `n` limbs.
pub(super) fn scratch_len(backend: Backend, n: usize) -> usize {
    4 * n + mul::scratch_len(backend, n, n)
}

/// A residue whose q is found a limb at a time.
pub(super) struct ByLimbs<'a> {
    backend: Backend,
    m: &'a [Limb],
    /// −1/m modulo B.
    inverse: Limb,
    /// The last product, reduced, whose high half is the residue.
    current: &'a mut [Limb],
    next: &'a mut [Limb],
    scratch: &'a mut [Limb],
}

impl<'a> ByLimbs<'a> {
    #[inline(always)]
    pub(super) fn new(
        backend: Backend,
        x: &[Limb],
        m: &'a [Limb],
        mut scratch: &'a mut [Limb],
    ) -> Self {
        let (current, next) = (take(&mut scratch, 2 * m.len()), take(&mut scratch, 2 * m.len()));
        current[m.len()..].copy_from_slice(x);
        let inverse = dyadic::limb_inverse(m[0]).wrapping_neg();
        Self { backend, m, inverse, current, next, scratch }
    }
}

impl Accumulator for ByLimbs<'_> {
    #[inline(always)]
    fn value(&mut self) -> &mut [Limb] {
        &mut self.current[self.m.len()..]
    }

    #[inline(always)]
    fn times(&mut self, factor: Option<&[Limb]>) {
        let (backend, n) = (self.backend, self.m.len());
        let x = &self.current[n..];
        mul::mul(backend, self.next, x, factor.unwrap_or(x), self.scratch);
        if redc(backend, self.next, self.m, self.inverse) != 0 {
            let _cancels_the_carry = backend.sub_n_assign(&mut self.next[n..], self.m);
        }
        swap(&mut self.current, &mut self.next);
    }
}
