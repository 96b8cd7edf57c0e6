//! Each library behind the one interface of [`work`](crate::work), through its documented API.

mod gmp;
mod owned;
mod slices;

pub use gmp::Gmp;
pub use owned::{DASHU, MALACHITE, NATURAL, NUM_BIGINT};
pub use slices::Slices;

/// The Rust peers with their versions, as the lock file has them.
pub fn rust_versions() -> String {
    let version = |package: &str| {
        let entry = format!("name = \"{package}\"\nversion = \"");
        let rest = include_str!("../../Cargo.lock").split_once(&entry).map(|halves| halves.1);
        format!("{package} {}", rest.and_then(|rest| rest.split('"').next()).unwrap_or("?"))
    };
    let build = if cfg!(feature = "vector") { "with" } else { "without" };
    format!(
        "{}, built {build} their vector code",
        ["malachite-nz", "dashu-int", "num-bigint"].map(version).join(", ")
    )
}
