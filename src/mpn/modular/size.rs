//! What the choice of a reduction depends on.

use crate::Limb;
use crate::limb::BITS;
use crate::mpn::linear::inspect::{bit_len, trailing_zeros};

/// For up to this many products, no other form of residues repays the conversions.
pub(super) const FEW_PRODUCTS: u64 = 3;

/// What the choice of reduction needs to know of a modulus.
#[derive(Clone, Copy)]
pub(super) struct Size {
    pub(super) bits: u64,
    /// The number of factors of 2.
    pub(super) twos: u64,
}

impl Size {
    pub(super) fn of(m: &[Limb]) -> Self {
        Self { bits: bit_len(m), twos: trailing_zeros(m).unwrap_or(0) }
    }

    /// The number of limbs.
    pub(super) fn len(self) -> usize {
        self.bits.div_ceil(BITS.into()) as usize
    }
}
