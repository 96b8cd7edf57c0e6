//! What the process lends us: memory, threads, signals, controls, settings and the floating-point
//! state.

pub(crate) mod control;
#[cfg(any(x86_vectors, neon_vectors))]
pub(crate) mod float;
pub(crate) mod memory;
pub(crate) mod settings;
#[cfg(all(gmp_abi, unix))]
pub(crate) mod signals;
pub(crate) mod threads;
#[cfg(all(gmp_abi, windows))]
mod windows;
