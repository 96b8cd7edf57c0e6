//! Correcting a quotient that was found from the top limbs of the divisor.
//!
//! Split the divisor as d = top·B^cut + low. If `top` is above every quotient that the lengths allow,
//! then dividing the numerator's limbs from `cut` up by `top` gives the true quotient or, rarely, one
//! more. Call that q. The remainder of that division, with the numerator's low limbs below it, is too
//! large by q·low, which is below d. So subtracting q·low leaves either the true remainder or, where q
//! is one too large, the true remainder less d.
//!
//! [`recursive`](super::recursive), [`low_memory`](super::low_memory) and
//! [`short_quotient`](super::short_quotient) all work this way. They differ in how they divide the
//! top limbs, and in the memory that they give to the product.

use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::mul::pieces::add_product;
use crate::{Backend, Error, Limb};

/// Subtracts q·low from `r`, which is as long as `d` and has `carry` above it, and corrects both.
///
/// The product is taken in pieces of at most `piece` limbs by as many, on the scratch for that.
#[inline]
pub(super) fn correct(
    backend: Backend,
    q: &mut [Limb],
    (r, carry): (&mut [Limb], Limb),
    (d, cut): (&[Limb], usize),
    piece: usize,
    scratch: &mut [Limb],
) -> Result<(), Error> {
    if add_product::<true>(backend, r, [q, &d[..cut]], piece, scratch)? > carry {
        add_back(backend, q, r, d);
    }
    Ok(())
}

/// Lowers a quotient that is one too large, and adds `d` to its negative remainder.
#[cold]
pub(super) fn add_back(backend: Backend, q: &mut [Limb], r: &mut [Limb], d: &[Limb]) {
    assert_no_carry(backend.sub_1_assign(q, 1));
    let _cancels_the_borrow = backend.add_n_assign(r, d);
}
