//! The `ifma` backend: vectors of eight 52-bit digits.
//!
//! Its algorithms are written over [`Lanes`], which has two forms: the AVX-512 instructions, and a
//! model in plain Rust on which the tests run them on any CPU.

#[cfg(x86_vectors)]
pub(in crate::backend) mod complex;
#[cfg(all(x86_vectors, test))]
pub(in crate::backend) mod complex_model;
mod digits;
mod division;
pub(in crate::backend) mod field;
mod kernels;
#[cfg(x86_vectors)]
mod lanes;
mod linear;
#[cfg(test)]
mod model;
mod residue_product;
mod residue_shape;
pub(in crate::backend) mod residues;
mod schoolbook;
mod thresholds;

use crate::backend::capabilities::{
    Capabilities, ComplexVectors, DigitVectors, FieldVectors, ResidueForm,
};
use crate::backend::simd::radix52::{Block, DIGIT_BITS, DIGIT_MAX, Lanes};
use crate::backend::table::{Kind, Parts};
#[cfg(x86_vectors)]
pub(in crate::backend) use lanes::Avx512;
#[cfg(test)]
pub(in crate::backend) use model::Model;
use thresholds::THRESHOLDS;

#[cfg(x86_vectors)]
pub(in crate::backend) const IFMA: Parts = {
    // SAFETY: the lanes are reached only through this table, which is used only if `has_ifma`.
    const LANES: Avx512 = unsafe { Avx512::unchecked() };
    let capabilities = Capabilities {
        has_bit_instructions: true,
        variable_time: None,
        partial_product: Some(kernels::partial_product::<Avx512>()),
        column_sums: Some(super::avx2::columns::COLUMN_SUMS),
        vector_division: Some(division::capability::<Avx512>()),
        residue_form: Some(|bits| residues::Shape::new(LANES, bits).map(ResidueForm::Avx512)),
        digit_vectors: Some(DigitVectors::Avx512(LANES)),
        complex_vectors: Some(ComplexVectors::Avx512(LANES)),
        field_vectors: FieldVectors::Avx512(LANES),
        ..super::scalar::CAPABILITIES
    };
    let is_supported = super::detect::has_ifma;
    Parts {
        kind: Kind::Ifma,
        is_supported,
        kernels: kernels::AVX512,
        capabilities,
        thresholds: THRESHOLDS,
    }
};

/// The same backend on the model of the lanes.
#[cfg(test)]
pub(in crate::backend) const MODEL: Parts = {
    let capabilities = Capabilities {
        partial_product: Some(kernels::partial_product::<Model>()),
        vector_division: Some(division::capability::<Model>()),
        residue_form: Some(|bits| residues::Shape::new(Model, bits).map(ResidueForm::Model)),
        #[cfg(x86_vectors)]
        complex_vectors: Some(ComplexVectors::Model),
        digit_vectors: Some(DigitVectors::Model),
        field_vectors: FieldVectors::Model,
        ..Capabilities::NONE
    };
    let is_supported = crate::backend::table::needs_nothing;
    Parts {
        kind: Kind::Ifma,
        is_supported,
        kernels: kernels::MODEL,
        capabilities,
        thresholds: THRESHOLDS,
    }
};

/// The lanes that a carry enters, given those that make one and those that pass one on.
///
/// One integer addition runs the carries through all eight. `carry` goes in and comes out.
#[inline(always)]
fn ripple(making: u8, passing: u8, carry: &mut u32) -> u8 {
    let sum = 2 * u32::from(making) + u32::from(passing) + *carry;
    *carry = sum >> 8;
    sum as u8 ^ passing
}
