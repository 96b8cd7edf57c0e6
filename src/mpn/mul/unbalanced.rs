//! A long operand times a short one, as a sequence of balanced products.
//!
//! Each piece of `a` gives a product that overlaps the one before by the length of `b`.
//!
//! The scratch is bn limbs, and 6·bn for the pieces, which is within 3(2·bn − 1 + bn) from bn = 2 up.

use super::{Multiply, work};
use crate::mpn::linear::sum::assert_no_carry;
use crate::runtime::control::Pace;
use crate::{Backend, Error, Limb};

pub(super) fn mul(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    b: &[Limb],
    scratch: &mut [Limb],
    smaller: impl Multiply,
) -> Result<(), Error> {
    let (overlap, scratch) = scratch.split_at_mut(b.len());
    by_pieces(backend, r, a, b.len(), overlap, |r, piece| smaller(backend, r, piece, b, scratch))
}

/// `r = a * b`, where `times_b` multiplies a piece of at most `step` limbs by `b`, and `overlap` is
/// scratch as long as `b`.
pub(super) fn by_pieces(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    step: usize,
    overlap: &mut [Limb],
    mut times_b: impl FnMut(&mut [Limb], &[Limb]) -> Result<(), Error>,
) -> Result<(), Error> {
    let (bn, mut pace) = (overlap.len(), Pace::default());
    for (i, piece) in a.chunks(step).enumerate() {
        pace.step(work(piece.len(), bn))?;
        let r = &mut r[i * step..][..piece.len() + bn];
        if i == 0 {
            times_b(r, piece)?;
        } else {
            overlap.copy_from_slice(&r[..bn]);
            times_b(r, piece)?;
            assert_no_carry(backend.add_assign(r, overlap));
        }
    }
    Ok(())
}
