//! What the process lends us: memory, threads, signals and settings.

pub(crate) mod memory;
pub(crate) mod settings;
#[cfg(gmp_abi)]
pub(crate) mod signals;
pub(crate) mod threads;
