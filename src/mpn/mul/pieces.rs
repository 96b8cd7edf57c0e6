//! Products that are added in piece by piece, for callers who are short of memory.

use super::mul;
use crate::runtime::control::Pace;
use crate::{Backend, Error, Limb};

/// Scratch for [`add_product`] with at most these lengths.
pub(crate) fn scratch_len(backend: Backend, an: usize, bn: usize, piece: usize) -> usize {
    let (an, bn) = (an.min(piece), bn.min(piece));
    an + bn + super::scratch_len(backend, an, bn)
}

/// Adds `a * b` to `r`, or with `SUBTRACT` takes it off, in products of at most `piece` limbs by as
/// many. What lies above `r` is left out. Returns how often a carry or a borrow left its top.
pub(crate) fn add_product<const SUBTRACT: bool>(
    backend: Backend,
    r: &mut [Limb],
    [a, b]: [&[Limb]; 2],
    piece: usize,
    scratch: &mut [Limb],
) -> Result<Limb, Error> {
    let (mut carries, mut pace) = (0, Pace::default());
    for (a, start) in a.chunks(piece).zip((0..r.len()).step_by(piece)) {
        for (b, start) in b.chunks(piece).zip((start..r.len()).step_by(piece)) {
            let (product, scratch) = scratch.split_at_mut(a.len() + b.len());
            mul(backend, product, a, b, scratch)?;
            pace.step(super::work(a.len(), b.len()))?;
            let r = &mut r[start..];
            let product = &product[..product.len().min(r.len())];
            carries += if SUBTRACT {
                backend.sub_assign(r, product)
            } else {
                backend.add_assign(r, product)
            };
        }
    }
    Ok(carries)
}
