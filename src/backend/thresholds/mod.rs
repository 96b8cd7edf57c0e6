//! How thresholds are declared, listed and varied.
//!
//! A threshold is a size at which one method takes over from another. They are measured by
//! `cargo bench --features unstable-tuning --bench tune`.

pub(crate) mod division;
pub(crate) mod modular;
pub(crate) mod product;
pub(crate) mod radix;

use super::Backend;

/// Declares a `Thresholds` struct, with a row of values for each field. The columns are the
/// backends in the order of [`Kind::ALL`](super::table::Kind::ALL), and last the lowest value that
/// is correct. Tests run on that column too, to reach deep recursion with short operands.
macro_rules! thresholds {
    ($($(#[$doc:meta])* $name:ident: $row:expr,)*) => {
        /// The sizes at which one method takes over from another.
        #[derive(Clone, Copy)]
        pub(crate) struct Thresholds {
            $($(#[$doc])* pub(crate) $name: usize,)*
        }

        impl Thresholds {
            /// The values of one column.
            pub(in crate::backend) const fn column(index: usize) -> Self {
                Self { $($name: { let row: [usize; 7] = $row; row[index] },)* }
            }

            /// Each threshold with its name.
            pub(super) fn named(&self) -> impl Iterator<Item = (&'static str, usize)> + use<> {
                [$((stringify!($name), self.$name)),*].into_iter()
            }

            /// Changes the threshold of that name, if it is one of these.
            #[cfg(any(test, feature = "unstable-tuning"))]
            pub(super) fn set(&mut self, name: &str, value: usize) {
                $(if name == stringify!($name) {
                    self.$name = value.max(Self::column($crate::backend::thresholds::LOWEST).$name);
                })*
            }
        }
    };
}
use thresholds;

/// The column of the lowest correct values.
#[cfg(any(test, feature = "unstable-tuning"))]
pub(super) const LOWEST: usize = 6;

/// The threshold of a method that a backend never uses.
pub(crate) const NEVER: usize = usize::MAX;

impl Backend {
    /// The sizes at which this backend changes its method, by name, in limbs.
    ///
    /// They are for people to read: the names and the values may differ in any release.
    pub fn thresholds(self) -> impl Iterator<Item = (&'static str, usize)> {
        self.named_thresholds().filter(|&(_, value)| value != NEVER && value != 0)
    }

    /// Every threshold, those that are never reached too.
    pub(crate) fn named_thresholds(self) -> impl Iterator<Item = (&'static str, usize)> {
        let table = self.table;
        table
            .product
            .named()
            .chain(table.division.named())
            .chain(table.modular.named())
            .chain(table.radix.named())
    }

    /// A copy of this backend, which is never freed, with one threshold changed. A value below the
    /// lowest correct one is raised to that.
    #[cfg(any(test, feature = "unstable-tuning"))]
    #[doc(hidden)]
    #[must_use]
    pub fn with_threshold(self, name: &str, value: usize) -> Self {
        let mut table = *self.table;
        table.product.set(name, value);
        table.division.set(name, value);
        table.modular.set(name, value);
        table.radix.set(name, value);
        Self { table: alloc::boxed::Box::leak(table.into()), ..self }
    }
}
