//! Toom-Cook multiplication: three pieces by three, and three by two.
//!
//! Cut into pieces of k limbs, the operands are polynomials a(x) and b(x) at x = B^k. Their product
//! c(x) = c0 + c1·x + … follows from its values v0, v1, v₋₁, v2 and v∞ (the top coefficient), each
//! of which is one product of about k limbs.
//!
//! The scratch is at most 6(k + 1) limbs, and 6(k + 1) for the smaller products. That is within
//! 3(an + bn) >= 3(5k − 1) for 3×3 from k = 5 up. For 3×2 it is 10(k + 1), within 3(4k − 1) from
//! k = 7 up.

use core::cmp::Ordering;

use super::{Multiply, is_square};
use crate::backend::kernels::sub_n_reversed;
use crate::limb::{Native, Wide};
use crate::mpn::linear::inspect::normalized;
use crate::mpn::linear::sum::assert_no_carry;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

pub(super) fn fits_3x3(an: usize, bn: usize) -> bool {
    let k = an.div_ceil(3);
    k >= 5 && bn > 2 * k
}

fn piece_len_3x2(an: usize, bn: usize) -> usize {
    an.div_ceil(3).max(bn.div_ceil(2))
}

pub(super) fn fits_3x2(an: usize, bn: usize) -> bool {
    let k = piece_len_3x2(an, bn);
    k >= 7 && an > 2 * k && an <= 2 * bn && an + bn >= 4 * k + 4
}

/// Five products in place of nine. The interpolation is Bodrato's, whose steps are never negative.
pub(super) fn mul_3x3(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    mut scratch: &mut [Limb],
    smaller: impl Multiply,
) -> Result<(), Error> {
    let k = a.len().div_ceil(3);
    let [v1, v_neg, v2] = [(); 3].map(|()| take(&mut scratch, 2 * k + 2));

    // `r` holds the values at 1, and later those at 2. The limbs for v2 first hold those at −1.
    let (a_pos, b_pos) = r[..2 * k + 2].split_at_mut(k + 1);
    let (a_neg, b_neg) = v2.split_at_mut(k + 1);
    let a_sign = at_one_and_minus_one(backend, a_pos, a_neg, a);
    let square = is_square(a, b);
    let b_sign = if square { a_sign } else { at_one_and_minus_one(backend, b_pos, b_neg, b) };
    smaller(backend, v_neg, a_neg, if square { a_neg } else { b_neg }, scratch)?;
    smaller(backend, v1, a_pos, if square { a_pos } else { b_pos }, scratch)?;
    from_one_to_two(backend, a_pos, a);
    if !square {
        from_one_to_two(backend, b_pos, b);
    }
    smaller(backend, v2, a_pos, if square { a_pos } else { b_pos }, scratch)?;

    let (v0, rest) = r.split_at_mut(2 * k);
    let (gap, v_inf) = rest.split_at_mut(2 * k);
    smaller(backend, v0, &a[..k], &b[..k], scratch)?;
    smaller(backend, v_inf, &a[2 * k..], &b[2 * k..], scratch)?;

    if a_sign == b_sign {
        assert_no_carry(backend.sub_n_assign(v2, v_neg));
        assert_no_carry(sub_n_reversed(backend, v_neg, v1));
    } else {
        assert_no_carry(backend.add_n_assign(v2, v_neg));
        assert_no_carry(backend.add_n_assign(v_neg, v1));
    }
    divide_by_3(v2); // c1 + c2 + 3·c3 + 5·c4
    assert_no_carry(backend.rshift_assign(v_neg, 1)); // c1 + c3
    assert_no_carry(backend.sub_assign(v1, v0)); // c1 + c2 + c3 + c4
    assert_no_carry(backend.sub_n_assign(v2, v1));
    assert_no_carry(backend.rshift_assign(v2, 1)); // c3 + 2·c4
    assert_no_carry(backend.sub_n_assign(v1, v_neg)); // c2 + c4
    assert_no_carry(backend.sub_assign(v2, v_inf));
    assert_no_carry(backend.sub_assign(v2, v_inf)); // c3
    assert_no_carry(backend.sub_n_assign(v_neg, v2)); // c1
    let c2_top = v1[2 * k] - backend.sub(gap, &v1[..2 * k], v_inf);

    assert_no_carry(backend.add_1_assign(v_inf, c2_top));
    assert_no_carry(backend.add_assign(&mut r[k..], v_neg));
    assert_no_carry(backend.add_assign(&mut r[3 * k..], normalized(v2)));
    Ok(())
}

/// Four products in place of six.
pub(super) fn mul_3x2(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    mut scratch: &mut [Limb],
    smaller: impl Multiply,
) -> Result<(), Error> {
    let k = piece_len_3x2(a.len(), b.len());
    let [v1, v_neg] = [(); 2].map(|()| take(&mut scratch, 2 * k + 2));

    let mut buffer = &mut *r;
    let [a_pos, a_neg, b_pos, b_neg] = [(); 4].map(|()| take(&mut buffer, k + 1));
    let a_sign = at_one_and_minus_one(backend, a_pos, a_neg, a);
    let b_sign = at_one_and_minus_one(backend, b_pos, b_neg, b);
    smaller(backend, v1, a_pos, b_pos, scratch)?;
    v_neg[2 * k + 1] = 0;
    smaller(backend, &mut v_neg[..2 * k + 1], a_neg, &b_neg[..k], scratch)?;

    let (v0, rest) = r.split_at_mut(2 * k);
    let (gap, v_inf) = rest.split_at_mut(k);
    smaller(backend, v0, &a[..k], &b[..k], scratch)?;
    smaller(backend, v_inf, &a[2 * k..], &b[k..], scratch)?;

    assert_no_carry(if a_sign == b_sign {
        sub_n_reversed(backend, v_neg, v1)
    } else {
        backend.add_n_assign(v_neg, v1)
    });
    assert_no_carry(backend.rshift_assign(v_neg, 1)); // c1 + c3
    assert_no_carry(backend.sub_n_assign(v1, v_neg)); // c0 + c2
    assert_no_carry(backend.sub_assign(v1, v0)); // c2
    assert_no_carry(backend.sub_assign(v_neg, v_inf)); // c1

    gap.copy_from_slice(&v1[..k]);
    assert_no_carry(backend.add_assign(v_inf, normalized(&v1[k..])));
    assert_no_carry(backend.add_assign(&mut r[k..], v_neg));
    Ok(())
}

/// Sets `pos` to x(1) and `neg` to |x(−1)|, for two or three pieces, and returns the sign of x(−1).
fn at_one_and_minus_one(
    backend: Backend,
    pos: &mut [Limb],
    neg: &mut [Limb],
    x: &[Limb],
) -> Ordering {
    let k = pos.len() - 1;
    let (x0, rest) = x.split_at(k);
    let (x1, x2) = rest.split_at(k.min(rest.len()));
    pos[k] = backend.add(&mut pos[..k], x0, x2);
    let sign = backend.abs_diff(neg, pos, x1);
    assert_no_carry(backend.add_assign(pos, x1));
    sign
}

/// Turns x(1) into x(2) = 2(x(1) + x2) − x0.
fn from_one_to_two(backend: Backend, value: &mut [Limb], x: &[Limb]) {
    let k = value.len() - 1;
    assert_no_carry(backend.add_assign(value, &x[2 * k..]));
    assert_no_carry(backend.lshift_assign(value, 1));
    assert_no_carry(backend.sub_assign(value, &x[..k]));
}

/// Divides a multiple of 3 by 3.
///
/// The quotient q satisfies q·(B − 1) = x·(B − 1)/3, so q = q·B − x·(B − 1)/3. That gives each limb
/// from the one before by subtractions, and keeps the products off the chain of carries.
fn divide_by_3(x: &mut [Limb]) {
    let mut pending: Limb = 0;
    for limb in x {
        let (low, high) = Native::mul(*limb, Limb::MAX / 3);
        let borrow;
        (*limb, borrow) = pending.overflowing_sub(low);
        pending = limb.wrapping_sub(high).wrapping_sub(borrow as Limb);
    }
}
