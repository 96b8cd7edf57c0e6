//! The longest divisions, which make no shifted copies of their operands.
//!
//! A *window* holds the remainder so far, above the limbs of the numerator that the next block of
//! [`Barrett`]'s takes. Nothing else is kept but the inverse, the scratch of one product, and any
//! transform that is no longer than the numerator.

use super::barrett::Barrett;
use super::quotient::shifted_top;
use super::{Normalized, longest_inverted};
use crate::mpn::linear::widen::widen;
use crate::mpn::mul::{CacheLimit, work};
use crate::runtime::control::Pace;
use crate::runtime::memory::{take, with_scratch};
use crate::{Backend, Error, Limb};

/// The plan for `an` by `dn` limbs, if those are lengths for this method.
#[inline]
pub(super) fn plan(backend: Backend, an: usize, dn: usize) -> Option<Barrett> {
    let (qn, limit) = (an - dn + 1, CacheLimit::for_operand(backend, an));
    let suits = matches!(limit, CacheLimit::Within(_)) && dn <= longest_inverted(qn);
    suits.then(|| Barrett::within(backend, qn, dn, limit, usize::MAX))?
}

/// `q = a / d` and `r = a mod d`. With no `r`, the quotient and the limb of fraction that is returned
/// are an estimate, as [`Barrett`]'s last block leaves it.
#[inline(never)]
pub(super) fn divide(
    backend: Backend,
    plan: &Barrett,
    q: &mut [Limb],
    r: Option<&mut [Limb]>,
    a: &[Limb],
    d: &[Limb],
) -> Result<Limb, Error> {
    let (block, n) = (plan.block_len(), d.len());
    with_scratch(n + block + plan.tables_len() + plan.scratch_len(backend), |mut scratch| {
        let [window, tables] = [n + block, plan.tables_len()].map(|len| take(&mut scratch, len));
        let top = &mut window[..n.min(block + 2)];
        shifted_top(backend, top, d, d[n - 1].leading_zeros());
        plan.invert(backend, tables, Normalized::new(top), scratch)?;
        plan.transform(backend, tables, d)?;

        widen(&mut window[..n], &a[q.len()..]);
        let (mut fraction, mut pace) = (0, Pace::default());
        for (i, q) in q.chunks_mut(block).enumerate().rev() {
            pace.step(work(q.len(), n))?;
            let u = &mut window[..q.len() + n];
            u.copy_within(..n, q.len());
            u[..q.len()].copy_from_slice(&a[i * block..][..q.len()]);
            fraction =
                plan.divide_block(backend, q, u, d, tables, i > 0 || r.is_some(), scratch)?;
        }
        if let Some(r) = r {
            r.copy_from_slice(&window[..n]);
        }
        Ok(fraction)
    })?
}
