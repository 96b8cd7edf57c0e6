//! Backends: for each kind of CPU, one table of kernels and thresholds.
//!
//! This is the layer that meets the machine, so it may be `unsafe`. What it offers the algorithms
//! is safe: [`kernels`] checks lengths before any assembly runs.
//!
//! | module | holds |
//! |---|---|
//! | [`table`], [`by_length`] | What a backend consists of |
//! | [`built`] | The list of backends, and the way to their parts |
//! | [`kernels`], [`raw`], [`product`], [`loops`], [`masked`], [`gcd`], [`redc`] | The calls of the kernels, which every backend has |
//! | `aliased` | The linear kernels of the current backend, where an operand may be the result |
//! | [`capabilities`] | What only some backends have, and how an algorithm asks for it |
//! | [`thresholds`] | What each threshold means |
//! | [`simd`] | The traits of vector lanes, over which vector code is written once |
//! | `portable`, `x86_64`, `aarch64` | Each backend's detection, kernels, lanes and thresholds |

#![allow(clippy::needless_update, reason = "a table of thresholds always ends in the defaults")]

/// Defines methods that are each an instruction or two, on a type that proves the CPU has them.
#[allow(unused_macros, reason = "some targets have no vector code")]
macro_rules! instructions {
    ($($name:ident($($argument:ident: $type:ty),*) -> $result:ty = $body:expr;)*) => {$(
        #[inline(always)]
        fn $name(self, $($argument: $type),*) -> $result {
            // SAFETY: `self` proves that the CPU has the instruction.
            unsafe { $body }
        }
    )*};
}

#[cfg(target_arch = "aarch64")]
mod aarch64;
#[cfg(feature = "alloc")]
pub(crate) mod aliased;
#[cfg(asm_kernels)]
mod assembly;
mod bit_instructions;
mod built;
mod by_length;
pub(crate) mod capabilities;
mod current;
pub(crate) mod gcd;
#[cfg(all(test, unix))]
mod guarded;
mod join;
pub(crate) mod kernels;
pub(crate) mod loops;
pub(crate) mod masked;
mod portable;
pub(crate) mod product;
pub(crate) mod raw;
pub(crate) mod redc;
pub(crate) mod simd;
pub(crate) mod table;
#[cfg(test)]
mod tests;
pub(crate) mod thresholds;
// The tests of every target run the `ifma` algorithms, on a model of their lanes.
#[cfg(any(target_arch = "x86_64", test))]
mod x86_64;

use core::{fmt, hash, str::FromStr};

use crate::Error;
use table::{Kind, Table};

/// One implementation of the kernels, which this CPU can run.
///
/// Every function of [`mpn`](crate::mpn) is also a method here, and then runs on this backend
/// whichever is the current one. All backends give the same results.
///
/// | name | needs |
/// |---|---|
/// | `portable` | nothing: the reference, on half-words |
/// | `u128` | nothing |
/// | `mulq` | x86-64, and the assembly |
/// | `avx2` | BMI2, ADX, AVX2, FMA |
/// | `ifma` | those, and AVX-512 F, VL, BW, DQ, VBMI, IFMA |
/// | `aarch64` | AArch64 |
///
/// ```
/// use limbkit::Backend;
///
/// let portable: Backend = "portable".parse()?;
/// for backend in Backend::available() {
///     let (mut ours, mut theirs) = ([0; 3], [0; 3]);
///     backend.mul(&mut ours, &[5, 7], &[u64::MAX])?;
///     portable.mul(&mut theirs, &[5, 7], &[u64::MAX])?;
///     assert_eq!(ours, theirs);
/// }
/// # Ok::<(), limbkit::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Backend {
    /// Always a table whose instructions the CPU has. Every call of a kernel rests on this.
    table: &'static Table,
    /// The threads that this part of a call may use, or 0 for the process's setting.
    threads: u32,
}

impl Backend {
    #[inline(always)]
    const fn new(table: &'static Table) -> Self {
        Self { table, threads: 0 }
    }

    /// The backends that this CPU and this build can run, from `portable` to the fastest.
    pub fn available() -> impl Iterator<Item = Self> + Clone {
        built::tables().iter().filter(|table| (table.is_supported)()).map(Self::new)
    }

    /// The name that [`FromStr`] and `LIMBKIT_BACKEND` take.
    #[must_use]
    pub fn name(self) -> &'static str {
        self.table.kind.name()
    }

    /// The linear kernels and the thresholds.
    #[inline(always)]
    pub(crate) fn table(self) -> &'static Table {
        self.table
    }
}

impl FromStr for Backend {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let kind = Kind::ALL.into_iter().find(|kind| kind.name() == name);
        let kind = kind.ok_or(Error::UnknownBackend)?;
        Self::available()
            .find(|backend| backend.table.kind == kind)
            .ok_or(Error::UnavailableBackend)
    }
}

impl fmt::Display for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Backend").field(&self.name()).finish()
    }
}

impl PartialEq for Backend {
    fn eq(&self, other: &Self) -> bool {
        self.table.kind == other.table.kind
    }
}

impl Eq for Backend {}

impl hash::Hash for Backend {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        self.name().hash(state);
    }
}
