//! Multiplication by four products of half the size, which shows what Karatsuba's trick saves.
//!
//! With a = a1·B^h + a0 and b = b1·B^h + b0, a·b = a1·b1·B^2h + (a0·b1 + a1·b0)·B^h + a0·b0.
//! It fits the same lengths as [`karatsuba`](super::karatsuba), and needs the same scratch.

use super::Multiply;
use crate::mpn::linear::sum::assert_no_carry;
use crate::{Backend, Error, Limb};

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
    smaller(backend, &mut r[..2 * h], a0, b0, scratch)?;
    smaller(backend, &mut r[2 * h..], a1, b1, scratch)?;
    for (x, y) in [(a0, b1), (a1, b0)] {
        let (cross, scratch) = scratch.split_at_mut(x.len() + y.len());
        smaller(backend, cross, x, y, scratch)?;
        assert_no_carry(backend.add_assign(&mut r[h..], cross));
    }
    Ok(())
}
