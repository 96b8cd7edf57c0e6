//! Functions that neither GMP's manual nor its header has, but that clients such as GMP-ECM and FLINT
//! look for in the library and then import. Each contract is what the built library does.
//!
//! `mpn_addlsh1_n_ip1` must stay out. FLINT 3.5 looks for it, but does not compile where it is found.

mod linear;
mod products;

pub use linear::*;
pub use products::*;
