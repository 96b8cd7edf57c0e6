//! The `avx2` backend: vectors of four doubles, over the scalar kernels that use `mulx`.
//!
//! Two fused multiply-adds give four exact digit products, which is over twice what `mulx` does.
//! [`schoolbook`] multiplies limbs that way, and [`residues`] stay in digits for a whole power.

pub(super) mod columns;
pub(super) mod complex;
mod kernels;
mod lanes;
mod residue_product;
mod residue_shape;
pub(in crate::backend) mod residues;
mod schoolbook;
mod sum;
mod thresholds;
mod tiles;

use super::{detect, scalar};
use crate::backend::capabilities::{
    Capabilities, ComplexVectors, DigitVectors, FieldVectors, ResidueForm,
};
use crate::backend::table::{Kind, Parts};
pub(in crate::backend) use lanes::Avx2;

/// The bits of four doubles.
type Block = [u64; 4];

pub(in crate::backend) const AVX2: Parts = Parts {
    kind: Kind::Avx2,
    is_supported: detect::has_avx2,
    kernels: kernels::KERNELS,
    capabilities: CAPABILITIES,
    thresholds: thresholds::THRESHOLDS,
};

const CAPABILITIES: Capabilities = {
    // SAFETY: the lanes are reached only through the table, which is used only if `has_avx2`.
    const LANES: Avx2 = unsafe { Avx2::new() };
    Capabilities {
        has_bit_instructions: true,
        partial_product: Some(kernels::PARTIAL_PRODUCT),
        column_sums: Some(columns::COLUMN_SUMS),
        residue_form: Some(|bits| residues::Shape::new(LANES, bits).map(ResidueForm::Avx2)),
        digit_vectors: Some(DigitVectors::Avx2(LANES)),
        complex_vectors: Some(ComplexVectors::Avx2(LANES)),
        field_vectors: FieldVectors::Avx2(LANES),
        ..scalar::CAPABILITIES
    }
};
