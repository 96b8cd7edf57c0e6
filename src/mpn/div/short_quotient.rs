//! A quotient of a few limbs by a long divisor, where shifting the operands would take as long as
//! dividing them.
//!
//! The top k + 1 limbs of the divisor, normalized or not, are at least B^k. So a quotient of k limbs
//! is found from those and then corrected, as [`by_top`] explains. The product is written straight
//! into the remainder, so that no scratch grows with the divisor.

use super::by_top;
use crate::backend::kernels::sub_n_reversed;
use crate::backend::product::mul_schoolbook;
use crate::limb::reciprocal::div_wide;
use crate::limb::shifted_left;
use crate::mpn::linear::inspect::normalized;
use crate::runtime::memory::copy;
use crate::{Backend, Error, Limb};

/// The quotient, if it has one limb and the top limbs show it, as they do for nearly any short one. The
/// remainder then has at least all but one of the limbs of `d`, which has two or more and no high zero.
#[inline(always)]
pub(crate) fn single_quotient(a: &[Limb], d: &[Limb]) -> Option<Limb> {
    let (n, &[.., d0, d1]) = (d.len(), d) else { return None };
    let (a0, a1, a2) = match *a {
        [.., a0, a1] if a.len() == n => (a0, a1, 0),
        [.., a0, a1, a2] if a.len() == n + 1 && a2 <= d1 >> 8 => (a0, a1, a2),
        _ => return None,
    };
    let shift = (d1 | 1).leading_zeros();
    let (high, top) = (shifted_left(a1, a2, shift), shifted_left(d0, d1, shift));
    if high >= top {
        return None;
    }
    // The lower bits of the divisor take less than `q` from what is left of the top ones.
    let (q, rest) = div_wide(shifted_left(a0, a1, shift), high, top);
    if rest > q { Some(q) } else { None }
}

/// [`divrem`](super::divrem) by [`single_quotient`]. Returns whether that found it.
#[inline(always)]
pub(crate) fn by_top_limbs(
    backend: Backend,
    q: &mut [Limb],
    r: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
) -> bool {
    let Some(digit) = single_quotient(a, d) else { return false };
    q[q.len() - 1] = 0;
    q[0] = digit;
    copy(r, &a[..d.len()]);
    if digit != 0 {
        let _cancels_the_top_limb = backend.submul_1(r, d, digit);
    }
    true
}

/// Whether [`divrem`] is the fastest way for these lengths.
#[inline(always)]
pub(super) fn suits(backend: Backend, qn: usize, dn: usize) -> bool {
    qn < backend.table().division.div_shifted && dn > 2 * qn + 4
}

/// As [`divrem`](super::divrem). The scratch is k + 1 limbs, and that of a division by as many.
#[inline(never)]
pub(super) fn divrem(
    backend: Backend,
    q: &mut [Limb],
    r: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
    scratch: &mut [Limb],
) -> Result<(), Error> {
    let cut = d.len() - q.len() - 1;
    let (top, scratch) = scratch.split_at_mut(q.len() + 1);
    super::divrem(backend, q, top, &a[cut..], &d[cut..], scratch)?;
    let digits = normalized(q);
    if digits.is_empty() {
        r.copy_from_slice(&a[..d.len()]);
        return Ok(());
    }

    let product = &mut r[..cut + digits.len()];
    mul_schoolbook(backend, product, &d[..cut], digits);
    let (low, high) = product.split_at_mut(cut);
    let borrow = sub_n_reversed(backend, low, &a[..cut]);
    let negative = backend.sub_assign(top, high) | backend.sub_1_assign(top, borrow);
    r[cut..].copy_from_slice(top);
    if negative != 0 {
        by_top::add_back(backend, q, r, d);
    }
    Ok(())
}
