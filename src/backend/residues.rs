//! Residues modulo a fixed m that stay in a vector radix β, and are reduced by a table.
//!
//! Row i of the table is β^(k + i) mod m. To *fold* a number is to replace each of its digits from k
//! up by that multiple of its row, and a residue is any number of k + 1 digits.
//!
//! That takes as many digit products as Montgomery's reduction, but none waits for another, no
//! vector has to slide, and m may be even.

use crate::{Backend, Limb};

/// A residue, or β^k, has at most this many limbs more than the modulus, with a bit for its sign.
pub(crate) const EXTRA_LIMBS: usize = 8;

/// How one backend writes and multiplies the residues of one size of modulus.
pub(crate) trait Form: Copy {
    /// The shortest exponent, in bits, that repays the table.
    const FEWEST_BITS: u64;

    /// For a modulus of `bits` bits, if this is the backend's form and can hold it.
    fn new(backend: Backend, bits: u64) -> Option<Self>;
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
