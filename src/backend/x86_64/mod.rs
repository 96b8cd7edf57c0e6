//! The backends for x86-64.
//!
//! | backend | scalar kernels | vector code |
//! |---|---|---|
//! | `mulq` | assembly for any x86-64 | none |
//! | `avx2` | assembly with BMI2 and ADX | four doubles |
//! | `ifma` | the same | eight 52-bit digits, and eight doubles |

#[cfg(all(target_arch = "x86_64", asm_kernels))]
mod assembly;
#[cfg(x86_vectors)]
pub(super) mod avx2;
#[cfg(x86_vectors)]
mod detect;
#[cfg(any(x86_vectors, test))]
#[cfg_attr(not(x86_vectors), allow(unused, reason = "only the model runs on this target"))]
pub(super) mod ifma;
#[cfg(all(target_arch = "x86_64", asm_kernels))]
pub(super) mod mulq;

/// The scalar part of `avx2` and `ifma`: the assembly if it was built, and otherwise Rust.
#[cfg(x86_vectors)]
mod scalar {
    #[cfg(asm_kernels)]
    pub(super) use super::assembly::adx::{CAPABILITIES, KERNELS};
    #[cfg(not(asm_kernels))]
    pub(super) use crate::backend::portable::{CAPABILITIES, KERNELS};
}
