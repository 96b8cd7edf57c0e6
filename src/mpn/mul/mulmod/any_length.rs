//! Products modulo B^n − 1 for any n: by a transform where a plan has just that length, and otherwise
//! by halving.

use crate::mpn::mul::transform::{LEAST_SCRATCH, Plan, Product};
use crate::mpn::mul::{bnm1, scratch_len};
use crate::{Backend, Error, Limb};

/// The length from `least` up at which [`mulmod_bnm1`] is the fastest. It is at most a third more,
/// when `least` is large.
pub(crate) fn bnm1_len(backend: Backend, least: usize) -> usize {
    let halvings =
        (least / backend.table().product.mul_bnm1_halving).checked_ilog2().map_or(0, |log| log + 1);
    plan_from(backend, least)
        .map_or(least.next_multiple_of(1 << halvings.min(3)), |plan| plan.capacity())
}

/// The transform's plan for the shortest length from `least` up, if a transform pays.
fn plan_from(backend: Backend, least: usize) -> Option<Plan> {
    (least >= backend.table().product.mul_bnm1_transform).then(|| Plan::bnm1(backend, least))?
}

/// The transform's plan for exactly this length, if there is one and it pays.
fn plan_for(backend: Backend, n: usize) -> Option<Plan> {
    plan_from(backend, n).filter(|plan| plan.capacity() == n)
}

/// Scratch for [`mulmod_bnm1`] with an `r` of `n` limbs, or of fewer that [`bnm1_len`] gives.
///
/// A full product takes 2n limbs. A halving takes 2h, and then 2h + 2 for its own product. A plan
/// takes under 6n, or a product that does not wrap 6n.
pub(crate) fn bnm1_scratch_len(backend: Backend, n: usize) -> usize {
    let halved = |n: usize| 2 * n + 4 + scratch_len(backend, n, n);
    let from = backend.table().product.mul_bnm1_transform;
    if n < from {
        return halved(n);
    }
    let longest_halved = if plan_for(backend, n).is_some() { from + 8 } else { n };
    halved(longest_halved).max(6 * n).max(LEAST_SCRATCH)
}

/// `r = a * b mod (B^n − 1)`, where n is `r.len()`, at least 1, and neither operand is longer.
pub(crate) fn mulmod_bnm1(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    match (a.len() + b.len() > r.len()).then(|| plan_for(backend, r.len())).flatten() {
        Some(plan) => plan.try_mul(backend, r, Product::Operands(a, b), scratch),
        None => bnm1::step(backend, r, a, b, scratch, mulmod_bnm1),
    }
}
