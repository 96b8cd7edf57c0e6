//! A long schoolbook product in tiles, between which it can be stopped.

use super::is_square;
use crate::backend::product::schoolbook;
use crate::mpn::linear::sum::assert_no_carry;
use crate::runtime::control::Pace;
use crate::runtime::memory::Stack;
use crate::{Backend, Error, Limb};

/// The length from which an operand may make a product too long for one call of the kernel.
pub(super) const LONG: usize = 1 << 11;

/// The most limb products in one call of the kernel, which take a few milliseconds.
const MOST_WORK: u64 = 1 << 23;

/// The limbs of either operand in a tile.
const SIDE: usize = 240;

/// `r = a * b`, with `a` the longer. It takes no scratch.
#[inline]
pub(super) fn mul(backend: Backend, r: &mut [Limb], a: &[Limb], b: &[Limb]) -> Result<(), Error> {
    if (a.len() as u64).saturating_mul(b.len() as u64) <= MOST_WORK {
        schoolbook(backend, r, a, b);
        return Ok(());
    }
    by_tiles(backend, r, a, b)
}

/// It stands apart so that a short product has no tile in its stack frame.
#[inline(never)]
fn by_tiles(backend: Backend, r: &mut [Limb], a: &[Limb], b: &[Limb]) -> Result<(), Error> {
    let (mut stack, mut pace) = (Stack::<{ 2 * SIDE }>::new(), Pace::default());
    if b.len() <= SIDE {
        return super::unbalanced::by_pieces(
            backend,
            r,
            a,
            LONG,
            stack.limbs(b.len()),
            |r, piece| {
                schoolbook(backend, r, piece, b);
                Ok(())
            },
        );
    }
    let (buffer, is_square) = (stack.limbs(2 * SIDE), is_square(a, b));
    r.fill(0);
    for (j, y) in b.chunks(SIDE).enumerate() {
        // A square has the same tiles on either side of its diagonal.
        for (i, x) in a.chunks(SIDE).enumerate().skip(if is_square { j } else { 0 }) {
            let tile = &mut buffer[..x.len() + y.len()];
            schoolbook(backend, tile, x, y);
            for _ in 0..1 + usize::from(is_square && i > j) {
                assert_no_carry(backend.add_assign(&mut r[(i + j) * SIDE..], tile));
            }
            pace.step((x.len() * y.len()) as u64)?;
        }
    }
    Ok(())
}
