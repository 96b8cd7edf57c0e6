//! What only some backends can do, and the one way in which an algorithm asks for it.
//!
//! Each capability is a method of [`Backend`], which takes the lengths that matter. It returns a
//! handle whose operations are safe, or `None` if this backend has nothing for those lengths. The
//! algorithm then uses its own method in plain Rust. It never asks which CPU it runs on.
//!
//! A handle can be had only from a `Backend`, so it proves that the CPU has its instructions.

mod columns;
mod digits;
mod division;
mod partial_product;
mod residues;
mod vectors;

use super::Backend;
use super::built::part;
use super::table::{ByLimb, ByVector};
pub(crate) use columns::ColumnSums;
pub(crate) use digits::{DigitLayout, DigitVectors};
pub(crate) use division::{
    INVERSE_PLACES, LimbDivision, LongDivision, SchoolbookDivision, ShortDivision, VectorDivision,
};
pub(crate) use partial_product::PartialProduct;
pub(crate) use residues::{Form, ResidueForm, Step};
#[cfg(any(x86_vectors, test))]
pub(in crate::backend) use residues::{Lens, select_vectors};
pub(crate) use vectors::{ComplexVectors, FieldVectors};

/// The form for a modulus of so many bits, if there is one.
type ResiduesFor = fn(u64) -> Option<ResidueForm>;

/// The capabilities of one backend. The methods below say what each is for.
#[derive(Clone, Copy)]
pub(super) struct Capabilities {
    #[cfg_attr(not(x86_vectors), expect(dead_code, reason = "only x86-64 has a choice"))]
    pub(super) has_bit_instructions: bool,
    /// The long `add_n`, `sub_n` and `mul_1` of [`VariableTime`](super::table::VariableTime).
    pub(super) variable_time: Option<(ByVector, ByVector, ByLimb)>,
    pub(super) partial_product: Option<PartialProduct>,
    pub(super) column_sums: Option<ColumnSums>,
    pub(super) limb_division: Option<LimbDivision>,
    pub(super) short_division: Option<ShortDivision>,
    pub(super) schoolbook_division: Option<SchoolbookDivision>,
    pub(super) vector_division: Option<VectorDivision>,
    pub(super) residue_form: Option<ResiduesFor>,
    pub(super) digit_vectors: Option<DigitVectors>,
    pub(super) complex_vectors: Option<ComplexVectors>,
    pub(super) field_vectors: FieldVectors,
}

impl Capabilities {
    pub(super) const NONE: Self = Self {
        has_bit_instructions: false,
        variable_time: None,
        partial_product: None,
        column_sums: None,
        limb_division: None,
        short_division: None,
        schoolbook_division: None,
        vector_division: None,
        residue_form: None,
        digit_vectors: None,
        complex_vectors: None,
        field_vectors: FieldVectors::Native,
    };
}

impl Backend {
    /// A kernel for the low or the high part of a product whose shorter operand has `len` limbs.
    #[inline(always)]
    pub(crate) fn partial_product(self, len: usize) -> Option<PartialProduct> {
        part!(self, capabilities.partial_product: Option<PartialProduct>)
            .filter(|kernel| len <= kernel.max_len)
    }

    /// A kernel on vectors for the sums by which a number of `len` limbs becomes decimal.
    #[inline(always)]
    pub(crate) fn column_sums(self, len: usize) -> Option<ColumnSums> {
        // Where the compiler sees that there is none, a program does not hold its table.
        let suits = cfg!(x86_vectors) && len >= self.table.radix.to_decimal_vectors;
        part!(self, capabilities.column_sums: Option<ColumnSums>).filter(|_| suits)
    }

    /// A kernel that divides a numerator of `len` limbs by one limb.
    #[inline(always)]
    pub(crate) fn limb_division(self, len: usize) -> Option<LimbDivision> {
        part!(self, capabilities.limb_division: Option<LimbDivision>).filter(|_| len > 2)
    }

    /// A kernel that does a whole division by `len` limbs, with the remainder in registers.
    #[inline(always)]
    pub(crate) fn short_division(self, len: usize) -> Option<ShortDivision> {
        part!(self, capabilities.short_division: Option<ShortDivision>)
            .filter(|_| ShortDivision::LENGTHS.contains(&len))
    }

    /// A kernel for schoolbook division by a normalized divisor of `len` limbs.
    #[inline(always)]
    pub(crate) fn schoolbook_division(self, len: usize) -> Option<SchoolbookDivision> {
        let kernel = part!(self, capabilities.schoolbook_division: Option<SchoolbookDivision>);
        kernel.filter(|_| SchoolbookDivision::LENGTHS.contains(&len))
    }

    /// Schoolbook division on vectors, by a normalized divisor of `len` limbs.
    #[inline(always)]
    pub(crate) fn vector_division(self, len: usize) -> Option<VectorDivision> {
        let kernel = part!(self, capabilities.vector_division: Option<VectorDivision>);
        kernel.filter(|kernel| (INVERSE_PLACES..=kernel.max_len).contains(&len))
    }

    /// A way to hold and multiply residues in a vector radix, for a modulus of `bits` bits.
    #[inline]
    pub(crate) fn residue_form(self, bits: u64) -> Option<ResidueForm> {
        part!(self, capabilities.residue_form: Option<ResiduesFor>).as_ref()?(bits)
    }

    /// The lanes for batches of modular powers.
    #[inline(always)]
    pub(crate) fn digit_vectors(self) -> Option<DigitVectors> {
        *part!(self, capabilities.digit_vectors: Option<DigitVectors>)
    }

    /// The lanes for the floating-point transform.
    #[inline(always)]
    pub(crate) fn complex_vectors(self) -> Option<ComplexVectors> {
        part!(self, capabilities.complex_vectors: Option<ComplexVectors>)
            .filter(|vectors| vectors.can_run())
    }

    /// The lanes for the transform modulo primes. Every backend has some, if only pairs of scalars.
    #[inline(always)]
    pub(crate) fn field_vectors(self) -> FieldVectors {
        *part!(self, capabilities.field_vectors: FieldVectors)
    }
}
