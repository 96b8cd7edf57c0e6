//! The `aarch64` backend: assembly and NEON, both of which every AArch64 CPU can run.

#[cfg(asm_kernels)]
mod assembly;
#[cfg(neon_vectors)]
mod complex;
#[cfg(neon_vectors)]
pub(super) mod neon;
mod thresholds;

use super::capabilities::Capabilities;
#[cfg(not(asm_kernels))]
use super::portable::KERNELS;
use super::table::{Kind, Parts, needs_nothing};
#[cfg(asm_kernels)]
use assembly::KERNELS;

pub(super) const AARCH64: Parts = Parts {
    kind: Kind::Aarch64,
    is_supported: needs_nothing,
    kernels: KERNELS,
    capabilities: CAPABILITIES,
    thresholds: thresholds::THRESHOLDS,
};

const CAPABILITIES: Capabilities = Capabilities {
    #[cfg(neon_vectors)]
    field_vectors: super::capabilities::FieldVectors::Neon,
    #[cfg(neon_vectors)]
    complex_vectors: Some(super::capabilities::ComplexVectors::Neon),
    #[cfg(neon_vectors)]
    digit_vectors: Some(super::capabilities::DigitVectors::Neon),
    ..Capabilities::NONE
};
