//! From C's pointers and lengths to slices, with the checks that `LK_ERR_ARGUMENT` promises.
//!
//! A function first describes each argument as a [`Span`], then calls [`check`] on them all, and
//! only then makes slices. So no `&mut` slice ever overlaps another.

use super::status::{Failure, LK_ERR_ARGUMENT, LK_ERR_TOO_LARGE};
pub(crate) use crate::ffi::slices::{in_place, input, output};
use crate::limb::unlikely;
use crate::{Limb, MAX_LIMBS};

/// The bytes of one argument.
#[derive(Clone, Copy)]
pub(crate) struct Span {
    start: usize,
    bytes: usize,
    too_large: bool,
}

impl Span {
    /// `len` limbs that are all read or all written.
    #[inline(always)]
    pub(crate) fn limbs(start: *const Limb, len: usize) -> Self {
        Self { too_large: len > MAX_LIMBS, ..Self::of(start, len) }
    }

    /// `len` items of another kind: text, bytes, or one length that is handed back.
    #[inline(always)]
    pub(crate) fn of<T>(start: *const T, len: usize) -> Self {
        let too_large = len > isize::MAX as usize / size_of::<T>();
        Self { start: start.addr(), bytes: len.wrapping_mul(size_of::<T>()), too_large }
    }

    /// Whether the two share a byte, given that neither is empty.
    #[inline(always)]
    pub(crate) fn meets(self, other: Self) -> bool {
        // The distance from our last byte down to its first is then under the two sizes together.
        let last = self.start.wrapping_add(self.bytes).wrapping_sub(1);
        last.wrapping_sub(other.start) < self.bytes.wrapping_add(other.bytes).wrapping_sub(1)
    }
}

/// Checks that no span is too large, or null unless empty, and that no output overlaps any other.
///
/// For an output with room `cap`, pass no more than the result can need, since `cap` may be
/// `SIZE_MAX`.
#[inline(always)]
pub(crate) fn check<const O: usize, const I: usize>(
    outputs: [Span; O],
    inputs: [Span; I],
) -> Result<(), Failure> {
    // Plain loops, and tests for emptiness only after a failed one, unroll to the least code.
    let at = |i: usize| if i < O { outputs[i] } else { inputs[i - O] };
    for i in 0..O + I {
        if at(i).too_large {
            unlikely();
            return Err(Failure(LK_ERR_TOO_LARGE));
        }
    }
    for i in 0..O + I {
        if at(i).start == 0 {
            unlikely();
            require(at(i).bytes == 0)?;
        }
        for output in &outputs[..i.min(O)] {
            if output.meets(at(i)) {
                unlikely();
                require(output.bytes == 0 || at(i).bytes == 0)?;
            }
        }
    }
    Ok(())
}

/// `LK_ERR_ARGUMENT` unless the condition holds.
#[inline(always)]
pub(crate) fn require(condition: bool) -> Result<(), Failure> {
    if condition { Ok(()) } else { Err(Failure(LK_ERR_ARGUMENT)) }
}
