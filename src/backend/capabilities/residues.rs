//! Residues modulo a fixed m that stay in a vector radix β, and are reduced by a table.
//!
//! Row i of the table is β^(k + i) mod m. To *fold* a number is to replace each of its digits from k
//! up by that multiple of its row, and a residue is any number of k + 1 digits.
//!
//! That takes as many digit products as Montgomery's reduction, but none waits for another, no
//! vector has to slide, and m may be even.

use crate::Limb;
#[cfg(x86_vectors)]
use crate::backend::x86_64::avx2;
#[cfg(any(x86_vectors, test))]
use crate::backend::x86_64::ifma;

/// A residue, or β^k, has at most this many limbs more than the modulus, with a bit for its sign.
pub(crate) const EXTRA_LIMBS: usize = 8;

/// How one backend writes and multiplies the residues of one size of modulus.
pub(crate) trait Form: Copy {
    /// The shortest exponent, in bits, that repays the table.
    fn fewest_bits(self) -> u64;
    /// The bits of β.
    fn digit_bits(self) -> u32;
    /// The k digits that a fold keeps.
    fn kept(self) -> usize;
    /// The rows of the table.
    fn rows(self) -> usize;
    /// The limbs of the table, of a residue, and of a product's scratch.
    fn lens(self) -> [usize; 3];

    /// Sets a row of the table to `x`, which is below m.
    fn set_row(self, table: &mut [Limb], index: usize, x: &[Limb]);
    /// Sets a residue to `x`, which is below m.
    fn unpack(self, residue: &mut [Limb], x: &[Limb]);
    /// Sets `r` to a residue, which may be negative, in two's complement.
    fn pack(self, r: &mut [Limb], residue: &[Limb]);

    /// Runs `work`, which may call [`Self::times`].
    fn enter(self, work: impl FnOnce()) {
        work();
    }
    /// Multiplies the residue `x` by `factor`, or by itself.
    fn times(self, table: &[Limb], x: &mut [Limb], factor: Option<&[Limb]>, scratch: &mut [Limb]);
}

/// See [`Backend::residue_form`](crate::Backend::residue_form).
#[derive(Clone, Copy)]
pub(crate) enum ResidueForm {
    #[cfg(x86_vectors)]
    Avx2(avx2::residues::Shape),
    #[cfg(x86_vectors)]
    Avx512(ifma::residues::Shape<ifma::Avx512>),
    #[cfg(test)]
    Model(ifma::residues::Shape<ifma::Model>),
}

/// Defines methods that call those of the form inside.
macro_rules! forward {
    ($($name:ident($($argument:ident: $type:ty),*) -> $result:ty;)*) => {$(
        #[inline(always)]
        #[allow(unused_variables, reason = "some targets have no form")]
        fn $name(self, $($argument: $type),*) -> $result {
            match self {
                #[cfg(x86_vectors)]
                Self::Avx2(form) => form.$name($($argument),*),
                #[cfg(x86_vectors)]
                Self::Avx512(form) => form.$name($($argument),*),
                #[cfg(test)]
                Self::Model(form) => form.$name($($argument),*),
            }
        }
    )*};
}

impl Form for ResidueForm {
    forward! {
        fewest_bits() -> u64;
        digit_bits() -> u32;
        kept() -> usize;
        rows() -> usize;
        lens() -> [usize; 3];
        set_row(table: &mut [Limb], index: usize, x: &[Limb]) -> ();
        unpack(residue: &mut [Limb], x: &[Limb]) -> ();
        pack(r: &mut [Limb], residue: &[Limb]) -> ();
        enter(work: impl FnOnce()) -> ();
        times(table: &[Limb], x: &mut [Limb], factor: Option<&[Limb]>, scratch: &mut [Limb]) -> ();
    }
}
