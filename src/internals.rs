//! The parts of limbkit that `compat/gmp` builds on, and that the public API leaves out. None of them is
//! within the promise of compatibility.

/// Arithmetic on signed numbers and fractions, over a store for their limbs.
pub mod signed {
    pub use crate::signed::*;
}

/// Operations on slices of limbs, where an operand of `None` stands for the result's own.
pub mod limbs {
    pub use crate::backend::aliased::{lshift, mul_1, rshift, zip};
    pub use crate::limb::mask::opaque;
    pub use crate::limb::reciprocal::div_wide;
    pub use crate::mpn::linear::aliased::{negate, place, sum, sum_1};
    pub use crate::mpn::linear::inspect::{cmp_n, trimmed, unequal_len};
    pub use crate::mpn::linear::runs::low_zeros;
    pub use crate::mpn::linear::sum::carry_into;
    pub use crate::runtime::memory::{arbitrary, copy, raw_copy, zero};
}

pub use crate::runtime::abort;

/// The current backend, if a call has chosen one yet. Asking takes no stack frame.
#[inline(always)]
pub fn chosen() -> Option<crate::Backend> {
    crate::Backend::chosen()
}
