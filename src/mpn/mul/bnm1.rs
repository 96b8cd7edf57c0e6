//! Arithmetic modulo B^n − 1, with products by halving the modulus.
//!
//! For n = 2h, B^n − 1 = (B^h − 1)(B^h + 1). The product modulo the first factor recurses, and
//! that modulo the second is one product of h limbs. From residues x and y, the result is
//! y + t·(B^h + 1) with t = (x − y)/2 mod B^h − 1.
//!
//! Zero has two forms here, 0 and B^n − 1, and either may come out.

use super::transform::share::{sum, with_carries};
use super::{Multiply, bnp1, is_square, mul};
use crate::limb::BITS;
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::linear::widen::widen;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// `r = a * b mod (B^n − 1)`, where n is `r.len()`, at least 1, and neither operand is longer. It
/// takes 8n + 4 limbs of scratch.
pub(super) fn by_halving(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    step(backend, r, a, b, scratch, by_halving)
}

/// One step of [`by_halving`], which leaves any product modulo B^(n/2) − 1 to `smaller`.
pub(super) fn step(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    scratch: &mut [Limb],
    smaller: impl Multiply,
) -> Result<(), Error> {
    let n = r.len();
    let worth_halving = a.len().min(b.len()) > n / 4 && a.len() + b.len() > n + n / 8;
    if a.len() + b.len() <= n {
        let (product, above) = r.split_at_mut(a.len() + b.len());
        mul(backend, product, a, b, scratch)?;
        above.fill(0);
    } else if n.is_multiple_of(2) && n >= backend.table().product.mul_bnm1_halving && worth_halving
    {
        by_halves(backend, r, a, b, scratch, smaller)?;
    } else {
        let (product, scratch) = scratch.split_at_mut(a.len() + b.len());
        mul(backend, product, a, b, scratch)?;
        reduce(backend, r, product);
    }
    Ok(())
}

/// `r = x mod (B^n − 1)`, where n is `r.len()`, at least 1.
pub(super) fn reduce(backend: Backend, r: &mut [Limb], x: &[Limb]) {
    let n = r.len();
    if x.len() <= n {
        return widen(r, x);
    }
    let (second, rest) = x[n..].split_at(n.min(x.len() - n));
    let mut carry = sum(backend, r, Some(&x[..n]), second, false);
    for piece in rest.chunks(n) {
        carry += sum(backend, r, None, piece, false);
    }
    carry_around(backend, r, carry as Limb);
}

/// `r += carry mod (B^n − 1)`.
pub(super) fn carry_around(backend: Backend, r: &mut [Limb], carry: Limb) {
    let carry = backend.add_1_assign(r, carry);
    assert_no_carry(backend.add_1_assign(r, carry));
}

/// Joins the products modulo B^h − 1 and B^h + 1, where 2h is the length of `r`.
fn by_halves(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    mut scratch: &mut [Limb],
    smaller: impl Multiply,
) -> Result<(), Error> {
    let h = r.len() / 2;
    let square = is_square(a, b);
    let (a_reduced, b_reduced) = take(&mut scratch, 2 * h + 2).split_at_mut(h + 1);
    let (y, x) = r.split_at_mut(h);

    let (a_low, b_low) = (&mut a_reduced[..h.min(a.len())], &mut b_reduced[..h.min(b.len())]);
    reduce(backend, a_low, a);
    if !square {
        reduce(backend, b_low, b);
    }
    smaller(backend, x, a_low, if square { a_low } else { b_low }, scratch)?;

    let a = bnp1::reduce(backend, a_reduced, a);
    let b = if square { a } else { bnp1::reduce(backend, b_reduced, b) };
    let y_top = bnp1::mulmod_bnp1(backend, y, a, b, scratch)?;

    a_reduced[..h].copy_from_slice(x);
    join_halves(backend, r, y_top, &mut a_reduced[..h]);
    Ok(())
}

/// Applies the Chinese remainder theorem to `x` modulo B^h − 1, which is lost, and to y + `y_top`·B^h
/// modulo B^h + 1, where y is the low h limbs of `r`. If `r` has under 2h limbs, the result must fit.
pub(super) fn join_halves(backend: Backend, r: &mut [Limb], y_top: Limb, x: &mut [Limb]) {
    let (h, (y, t)) = (x.len(), r.split_at_mut(x.len()));
    // Modulo B^h − 1, a borrow from the top is taken from the bottom, and halving is a rotation
    // by one bit.
    let mut borrow = sum(backend, x, None, y, true).unsigned_abs() + y_top;
    while borrow != 0 {
        borrow = backend.sub_1_assign(x, borrow);
    }
    // Twice a short t is even, unless it is zero in its other form.
    if t.len() < h && x[0] % 2 == 1 {
        x.fill(0);
    }
    if !t.is_empty() {
        with_carries(backend, 8, t, |first, t| {
            let end = first + t.len();
            let _lowest_bit = backend.rshift(t, &x[first..end], 1);
            t[t.len() - 1] |= x[if end == h { 0 } else { end }] << (BITS - 1);
            0
        });
    }

    let carry = sum(backend, y, None, t, false) as Limb + y_top;
    let carry = backend.add_1_assign(t, carry);
    let carry = backend.add_1_assign(y, carry);
    assert_no_carry(backend.add_1_assign(t, carry));
}
