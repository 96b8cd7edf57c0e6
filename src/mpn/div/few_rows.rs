//! A quotient of a few limbs by a long divisor, where shifting the operands would take as long as
//! dividing them.
//!
//! The top k + 1 limbs of the divisor, normalized or not, are at least B^k. So dividing by those
//! gives a quotient of k limbs, or one more, and a row for each limb settles the remainder.

use super::divrem as divrem_any;
use crate::mpn::inspect::normalized;
use crate::mpn::sum::exact;
use crate::{Backend, Limb};

/// Whether [`divrem`] is the fastest way for these lengths.
#[inline(always)]
pub(super) fn suits(backend: Backend, qn: usize, dn: usize) -> bool {
    qn < backend.table().division.div_shifted && dn > 2 * qn + 4
}

/// [`divrem`](super::divrem), with the scratch for a divisor one limb longer than the quotient.
#[inline(never)]
pub(super) fn divrem(
    backend: Backend,
    q: &mut [Limb],
    r: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
    scratch: &mut [Limb],
) {
    let cut = d.len() - q.len() - 1;
    r[..cut].copy_from_slice(&a[..cut]);
    divrem_any(backend, q, &mut r[cut..], &a[cut..], &d[cut..], scratch);
    let mut negative = 0;
    for (i, &digit) in normalized(q).iter().enumerate() {
        let (row, above) = r[i..].split_at_mut(cut);
        negative |= backend.sub_1_assign(above, backend.submul_1(row, &d[..cut], digit));
    }
    if negative != 0 {
        exact(backend.sub_1_assign(q, 1));
        let _cancels_the_borrow = backend.add_n_assign(r, d);
    }
}
