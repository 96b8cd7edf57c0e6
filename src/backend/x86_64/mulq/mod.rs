//! The `mulq` backend: assembly that every x86-64 CPU can run.

mod thresholds;

use super::assembly::MULQ;
use crate::backend::capabilities::Capabilities;
use crate::backend::table::{Kind, Table, needs_nothing};

pub(in crate::backend) static TABLE: Table =
    Table::new(Kind::Mulq, needs_nothing, MULQ, Capabilities::NONE, thresholds::THRESHOLDS);
