//! The `mulq` backend: assembly that every x86-64 CPU can run.

mod thresholds;

use crate::backend::capabilities::Capabilities;
use crate::backend::table::{Kind, Parts, needs_nothing};

pub(in crate::backend) const MULQ: Parts = Parts {
    kind: Kind::Mulq,
    is_supported: needs_nothing,
    kernels: super::assembly::MULQ,
    capabilities: Capabilities::NONE,
    thresholds: thresholds::THRESHOLDS,
};
