//! The `avx2` backend's products on digits held in doubles.
//!
//! Two fused multiply-adds give four exact digit products, which is over twice what `mulx` does.
//! [`schoolbook`] multiplies limbs that way, and [`residues`] stay in digits for a whole power.

mod folded;
pub(super) mod kernels;
mod residues;
mod schoolbook;
mod sum;
mod tiles;

pub(crate) use residues::Shape;

/// The bits of four doubles.
type Block = [u64; 4];
