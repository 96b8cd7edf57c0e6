//! The `mpn_` functions.

mod bits;
mod constant_time;
mod division;
mod linear;
mod product;
mod radix;
mod theory;
mod undocumented;

pub use bits::*;
pub use constant_time::*;
pub use division::*;
pub use linear::*;
pub use product::*;
pub use radix::*;
pub use theory::*;
pub use undocumented::*;
