//! Karatsuba multiplication, subtractive form.
//!
//! With a = a1·B^h + a0 and b = b1·B^h + b0, the middle term is z0 + z2 − (a0 − a1)(b0 − b1), where
//! z0 = a0·b0 and z2 = a1·b1. The differences fit in h limbs, as the sums would not, so no product
//! is larger than h by h.
//!
//! The scratch is 2h limbs, and 6h for the smaller products, which is within 3(an + bn) >= 9h.

use super::{Multiply, is_square};
use crate::mpn::linear::sum::assert_no_carry;
use crate::{Backend, Error, Limb};

/// Whether both operands reach past the middle of the longer, `a`.
pub(super) fn fits(an: usize, bn: usize) -> bool {
    bn > an.div_ceil(2)
}

pub(super) fn mul(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    scratch: &mut [Limb],
    smaller: impl Multiply,
) -> Result<(), Error> {
    let h = a.len().div_ceil(2);
    let ((a0, a1), (b0, b1)) = (a.split_at(h), b.split_at(h));
    let (z1, scratch) = scratch.split_at_mut(2 * h);
    let (z0, z2) = r.split_at_mut(2 * h);

    // The differences are kept in the part of `r` that z0 will take.
    let (a_diff, b_diff) = z0.split_at_mut(h);
    let a_sign = backend.abs_diff(a_diff, a0, a1);
    let (b_sign, b_diff) = if is_square(a, b) {
        (a_sign, &*a_diff)
    } else {
        (backend.abs_diff(b_diff, b0, b1), &*b_diff)
    };
    smaller(backend, z1, a_diff, b_diff, scratch)?;
    smaller(backend, z0, a0, b0, scratch)?;
    smaller(backend, z2, a1, b1, scratch)?;

    // In quarters, r is [q0, q1, q2, q3], and must become [q0, q1 + q0 + q2, q2 + q1 + q3, q3].
    // The sum q1 + q2 serves both.
    let ((q0, q1), (q2, q3)) = (z0.split_at_mut(h), z2.split_at_mut(h));
    let shared = backend.add_n_assign(q2, q1);
    let into_q2 = shared + backend.add_n(q1, q2, q0);
    let mut into_q3 = shared + backend.add_assign(q2, q3);
    into_q3 += backend.add_1_assign(q2, into_q2);

    let (middle, q3) = r[h..].split_at_mut(2 * h);
    if a_sign == b_sign {
        // The middle term is not negative, so the carries outweigh the borrow.
        into_q3 -= backend.sub_n_assign(middle, z1);
    } else {
        into_q3 += backend.add_n_assign(middle, z1);
    }
    assert_no_carry(backend.add_1_assign(q3, into_q3));
    Ok(())
}
