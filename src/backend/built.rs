//! The backends that this build holds.

use super::portable;
use super::table::{Parts, Table};

/// Whether the CPU multiplies 64 by 64 bits into 128. Where it does not, `portable` is the default.
pub(super) const HAS_WIDE_MULTIPLY: bool =
    cfg!(any(target_pointer_width = "64", target_arch = "x86_64", target_arch = "aarch64"))
        && !cfg!(target_family = "wasm");

/// The backends, slowest first. No code may read this at run time, or every program would hold all of it.
pub(super) const BUILT: &[Parts] = &[
    portable::PORTABLE,
    portable::U128,
    #[cfg(all(target_arch = "x86_64", asm_kernels))]
    super::x86_64::mulq::MULQ,
    #[cfg(x86_vectors)]
    super::x86_64::avx2::AVX2,
    #[cfg(x86_vectors)]
    super::x86_64::ifma::IFMA,
    #[cfg(target_arch = "aarch64")]
    super::aarch64::AARCH64,
    #[cfg(test)]
    super::x86_64::ifma::MODEL,
];

pub(super) const COUNT: usize = BUILT.len();

static TABLES: [Table; COUNT] = {
    let mut all = [Table::new(BUILT, 0); COUNT];
    repeat!(index in 1..COUNT => all[index] = Table::new(BUILT, index));
    all
};

/// The tables that a user can choose from, with `portable` first.
pub(super) fn tables() -> &'static [Table] {
    &TABLES[..COUNT - cfg!(test) as usize]
}

/// A reference to one field of a backend's [`Parts`]. Each use has an array of its own, with that field of
/// every backend, so a program holds a kernel only if it holds a call of it.
macro_rules! part {
    ($backend:expr, $($field:tt).+: $type:ty) => {
        $crate::backend::built::part!($($field).+: $type, at $backend.table.index * size_of::<$type>())
    };
    ($($field:tt).+: $type:ty, at $offset:expr) => {{
        use $crate::backend::built::{BUILT, COUNT};
        static OF_EACH: [$type; COUNT] = {
            let mut all = [BUILT[0].$($field).+; COUNT];
            repeat!(index in 1..COUNT => all[index] = BUILT[index].$($field).+);
            all
        };
        let offset = $offset;
        // SAFETY: the offset is the type's size times an index that `Table::new` has checked against `BUILT`.
        unsafe { &*((&raw const OF_EACH as *const u8).add(offset) as *const $type) }
    }};
}
pub(super) use part;

#[cfg(test)]
impl super::Backend {
    /// The `ifma` backend on its model of the lanes, which any CPU can run.
    pub(crate) const MODEL: Self = Self::new(&TABLES[COUNT - 1]);
}
