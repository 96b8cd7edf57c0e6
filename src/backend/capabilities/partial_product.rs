//! The low or the high limbs of a product, at the cost of the limb products that reach them.

use crate::Limb;

/// See [`Backend::partial_product`](crate::Backend::partial_product).
#[derive(Clone, Copy)]
pub(crate) struct PartialProduct {
    /// `(r, a, b, from)`, with `a` the longer. It is unsafe only on the wrong CPU.
    pub(in crate::backend) kernel: unsafe fn(&mut [Limb], &[Limb], &[Limb], usize),
    /// The most limbs in the shorter operand.
    pub(in crate::backend) max_len: usize,
}

impl PartialProduct {
    /// Computes limbs `from..r.len()` of `a * b`. If `from > 0`, they may be too small by one. The
    /// limbs of `r` below `from` get arbitrary values.
    #[inline]
    pub(crate) fn mul(self, r: &mut [Limb], a: &[Limb], b: &[Limb], from: usize) {
        let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
        assert!(b.len() <= self.max_len);
        // SAFETY: `self` came from a `Backend`, which holds only kernels that the CPU can run.
        unsafe { (self.kernel)(r, a, b, from) }
    }
}
