//! The `mpn_` functions.

/// Exports functions whose whole bodies rest on the manual's contract.
macro_rules! exports {
    ($($(#[$doc:meta])* fn $name:ident $arguments:tt $(-> $result:ty)? $body:block)*) => {$(
        $(#[$doc])*
        #[unsafe(export_name = concat!("__gmpn_", stringify!($name)))]
        pub unsafe extern "C" fn $name $arguments $(-> $result)? {
            // SAFETY: by the manual, each pointer has as many limbs as its length says, and they
            // overlap only as it allows, which the body provides for.
            unsafe { $body }
        }
    )*};
}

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
