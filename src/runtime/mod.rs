//! What the process lends us: memory, threads, signals, controls, settings and the floating-point
//! state.

#[cfg(any(gmp_abi, without_std))]
mod abort;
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
#[cfg(without_std)]
mod without_std;

#[cfg(any(gmp_abi, without_std))]
pub use abort::abort;
