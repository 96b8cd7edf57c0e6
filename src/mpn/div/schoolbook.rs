//! Schoolbook division: a quotient limb from the top three limbs by two, and one row for each.

use crate::limb::reciprocal::Reciprocal2;
use crate::limb::{join, split};
use crate::{Backend, Limb};

/// Sets `q` to `u / d` and the low limbs of `u` to the remainder. `d` is normalized, has two limbs
/// or more, and is above the top of `u`, which has `q.len() + d.len()` limbs.
pub(super) fn divide(
    backend: Backend,
    q: &mut [Limb],
    u: &mut [Limb],
    d: &[Limb],
    top: Reciprocal2,
) {
    let n = d.len();
    for (i, digit) in q.iter_mut().enumerate().rev() {
        let u = &mut u[i..=i + n];
        let high = join(u[n - 1], u[n]);
        if high == top.d {
            *digit = Limb::MAX;
            let _cancels_the_top = backend.submul_1(&mut u[..n], d, Limb::MAX);
            continue;
        }
        let rest;
        (*digit, rest) = top.divrem(u[n - 2], high);
        let borrow = backend.submul_1(&mut u[..n - 2], &d[..n - 2], *digit);
        let (rest, negative) = rest.overflowing_sub(borrow.into());
        (u[n - 2], u[n - 1]) = split(rest);
        if negative {
            *digit -= 1;
            let _cancels_the_borrow = backend.add_n_assign(&mut u[..n], d);
        }
    }
}
