//! Products modulo B^n − 1, for callers who already know part of the result.
//!
//! A transform gives them for the lengths that its plans have. Short ones are halved instead.
//! For n = 2h, B^n − 1 = (B^h − 1)(B^h + 1). The product modulo the first factor recurses, and
//! that modulo the second is one product of h limbs. From residues x and y, the result is
//! y + t·(B^h + 1) with t = (x − y)/2 mod B^h − 1.
//!
//! Zero has two forms here, 0 and B^n − 1, and either may come out.

use super::bnp1;
use crate::limb::BITS;
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::mul::transform::{LEAST_SCRATCH, Plan, Product};
use crate::mpn::mul::{is_square, mul, scratch_len};
use crate::runtime::memory::take;
use crate::{Backend, Limb};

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
) {
    match (a.len() + b.len() > r.len()).then(|| plan_for(backend, r.len())).flatten() {
        Some(plan) => plan.mul(backend, r, Product::Operands(a, b), scratch),
        None => without_transform(backend, r, a, b, scratch),
    }
}

/// As [`mulmod_bnm1`], but with no transform of this length. It takes 8n + 4 limbs of scratch.
pub(in crate::mpn::mul) fn without_transform(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    scratch: &mut [Limb],
) {
    let n = r.len();
    let worth_halving = a.len().min(b.len()) > n / 4 && a.len() + b.len() > n + n / 8;
    if a.len() + b.len() <= n {
        let (product, above) = r.split_at_mut(a.len() + b.len());
        mul(backend, product, a, b, scratch);
        above.fill(0);
    } else if n.is_multiple_of(2) && n >= backend.table().product.mul_bnm1_halving && worth_halving
    {
        by_halves(backend, r, a, b, scratch);
    } else {
        let (product, scratch) = scratch.split_at_mut(a.len() + b.len());
        mul(backend, product, a, b, scratch);
        reduce(backend, r, product);
    }
}

/// `r = x mod (B^n − 1)`, where n is `r.len()`, at least 1.
pub(crate) fn reduce(backend: Backend, r: &mut [Limb], x: &[Limb]) {
    let n = r.len();
    if x.len() <= n {
        r[..x.len()].copy_from_slice(x);
        return r[x.len()..].fill(0);
    }
    let (second, rest) = x[n..].split_at(n.min(x.len() - n));
    let mut carry = backend.add(r, &x[..n], second);
    for piece in rest.chunks(n) {
        carry += backend.add_assign(r, piece);
    }
    carry_around(backend, r, carry);
}

/// `r += carry mod (B^n − 1)`.
pub(in crate::mpn::mul) fn carry_around(backend: Backend, r: &mut [Limb], carry: Limb) {
    let carry = backend.add_1_assign(r, carry);
    assert_no_carry(backend.add_1_assign(r, carry));
}

/// Joins the products modulo B^h − 1 and B^h + 1, where 2h is the length of `r`.
fn by_halves(backend: Backend, r: &mut [Limb], a: &[Limb], b: &[Limb], mut scratch: &mut [Limb]) {
    let h = r.len() / 2;
    let square = is_square(a, b);
    let (a_reduced, b_reduced) = take(&mut scratch, 2 * h + 2).split_at_mut(h + 1);
    let (y, x) = r.split_at_mut(h);

    let (a_low, b_low) = (&mut a_reduced[..h.min(a.len())], &mut b_reduced[..h.min(b.len())]);
    reduce(backend, a_low, a);
    if !square {
        reduce(backend, b_low, b);
    }
    mulmod_bnm1(backend, x, a_low, if square { a_low } else { b_low }, scratch);

    let a = bnp1::reduce(backend, a_reduced, a);
    let b = if square { a } else { bnp1::reduce(backend, b_reduced, b) };
    let y_top = bnp1::mulmod_bnp1(backend, y, a, b, scratch);

    join_halves(backend, y, y_top, x);
}

/// Applies the Chinese remainder theorem to y + `y_top`·B^h modulo B^h + 1 and x modulo B^h − 1. The
/// result replaces them, with `y` as its low half and `x` as its high half.
pub(in crate::mpn::mul) fn join_halves(
    backend: Backend,
    y: &mut [Limb],
    y_top: Limb,
    x: &mut [Limb],
) {
    let h = x.len();
    // Modulo B^h − 1, a borrow from the top is taken from the bottom, and halving is a rotation
    // by one bit.
    let mut borrow = backend.sub_n_assign(x, y) + y_top;
    while borrow != 0 {
        borrow = backend.sub_1_assign(x, borrow);
    }
    let spill = backend.rshift_assign(x, 1);
    debug_assert_eq!(x[h - 1] >> (BITS - 1), 0);
    x[h - 1] |= spill;

    let carry = backend.add_n_assign(y, x) + y_top;
    let carry = backend.add_1_assign(x, carry);
    let carry = backend.add_1_assign(y, carry);
    assert_no_carry(backend.add_1_assign(x, carry));
}
