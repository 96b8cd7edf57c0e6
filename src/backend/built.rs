//! The backends that this build holds.

use super::portable;
use super::table::Table;

/// Whether the CPU multiplies 64 by 64 bits into 128. Where it does not, `portable` is the default.
pub(super) const HAS_WIDE_MULTIPLY: bool =
    cfg!(any(target_pointer_width = "64", target_arch = "x86_64", target_arch = "aarch64"))
        && !cfg!(target_family = "wasm");

/// The tables, slowest first.
pub(super) static BUILT: &[&Table] = &[
    &portable::PORTABLE,
    &portable::U128,
    #[cfg(all(target_arch = "x86_64", asm_kernels))]
    &super::x86_64::mulq::TABLE,
    #[cfg(x86_vectors)]
    &super::x86_64::avx2::TABLE,
    #[cfg(x86_vectors)]
    &super::x86_64::ifma::TABLE,
    #[cfg(target_arch = "aarch64")]
    &super::aarch64::TABLE,
];

#[cfg(test)]
impl super::Backend {
    /// The `ifma` backend on its model of the lanes, which any CPU can run.
    pub(crate) const MODEL: Self = Self::new(&super::x86_64::ifma::MODEL);
}
