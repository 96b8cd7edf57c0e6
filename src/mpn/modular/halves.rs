//! Products for moduli so long that memory counts: they take each operand in two halves.

use crate::mpn::mul::truncated::{mul_low, truncated_scratch_len};
use crate::mpn::mul::{self, pieces};
use crate::{Backend, Limb};

/// Whether residues of `n` limbs are that long.
pub(super) fn suits(backend: Backend, n: usize) -> bool {
    n >= backend.table().modular.powm_low_memory
}

/// Scratch for [`product`] with operands of at most `n` limbs.
pub(super) fn scratch_len(backend: Backend, n: usize) -> usize {
    let at_once = truncated_scratch_len(backend, n.min(backend.table().modular.powm_low_memory));
    at_once.max(pieces::scratch_len(backend, n, n, n.div_ceil(2)))
}

/// `r = a * b mod B^r.len()`, for operands of at most `n` limbs, and an `r` that is as long as their
/// product or no longer than `n`.
pub(super) fn product(
    backend: Backend,
    r: &mut [Limb],
    [a, b]: [&[Limb]; 2],
    n: usize,
    scratch: &mut [Limb],
) {
    if suits(backend, n) {
        r.fill(0);
        pieces::add_product::<false>(backend, r, [a, b], n.div_ceil(2), scratch);
    } else if r.len() == a.len() + b.len() {
        mul::mul(backend, r, a, b, scratch);
    } else {
        mul_low(backend, r, a, b, scratch);
    }
}
