//! Arithmetic modulo the transform's primes, on vectors of W residues.
//!
//! Residues are signed and lazy: any representative will do while it is small enough. Sizes below
//! are in units of the prime, so "within 4" means |x| <= 4p, which is what every operation accepts.
//!
//! Some multipliers take no sign, so a residue is *lifted* by a multiple of p before it is
//! multiplied. A lifted residue plus or minus a plain one is lifted, so the forward transform lifts
//! only once. Its size is that of the residue under the lift.

pub(crate) mod constants;
#[cfg(any(x86_vectors, neon_vectors))]
pub(in crate::backend) mod doubles;

use crate::Limb;
use constants::{Constants, Form};

/// The limbs from which [`Field::pick`] takes the digits of one vector of coefficients.
pub(crate) type Window = [Limb; 18];

/// The coefficients that [`Field::pack`] takes at once. They fill a whole number of limbs.
pub(crate) const BATCH: usize = 64;

/// The widths that a digit of a coefficient may have.
pub(crate) const DIGIT_BITS: core::ops::RangeInclusive<u32> = 30..=46;

/// One prime, and the lanes on which to compute modulo it.
///
/// The operations compile to single instructions only within [`Field::enter`], so whatever stands
/// between that call and them must be `#[inline(always)]`.
pub(crate) trait Field<const W: usize>: Copy + Send + Sync {
    /// W residues, or W plain words.
    type Vector: Copy;
    /// A root, made ready to multiply by.
    type Factor: Copy;
    /// Where one digit of each coefficient lies.
    type Picker: Copy;

    /// How a *root*, which is any constant to multiply by, is written in a word.
    const FORM: Form;

    /// The same lanes, modulo another of the primes.
    fn with_prime(self, index: usize) -> Self;
    fn constants(self) -> &'static Constants;
    /// Runs `work` in a function of its own, which may use the lanes.
    fn enter<T>(self, work: impl FnOnce() -> T) -> T;

    fn splat(self, word: u64) -> Self::Vector;
    fn load(self, block: &[u64; W]) -> Self::Vector;
    fn to_block(self, x: Self::Vector) -> [u64; W];
    /// The wrapping sum of plain words.
    fn add_words(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;

    fn add(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    fn sub(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    fn lift(self, x: Self::Vector) -> Self::Vector;
    /// The same residue, within 0.51.
    fn reduce(self, x: Self::Vector) -> Self::Vector;
    /// [`Self::reduce`] for lifted residues. Lanes that no whole transform can overflow do nothing.
    fn trim(self, x: Self::Vector) -> Self::Vector;

    fn factor(self, root: Self::Vector) -> Self::Factor;
    /// The product, within 1, of a factor and a lifted residue, a digit or a root.
    fn times(self, x: Self::Vector, factor: Self::Factor) -> Self::Vector;
    /// Makes a root of what [`Self::times`] gave for two roots.
    fn to_root(self, x: Self::Vector) -> Self::Vector;

    /// The product of two polynomials modulo x^W ∓ `root`, within 0.51, and divided by the form's
    /// radix. Both are lifted, and come from a forward pass. `plus` picks the lower sign.
    fn convolve(
        self,
        a: &[u64; W],
        b: Self::Vector,
        root: Self::Factor,
        plus: bool,
    ) -> Self::Vector;

    /// For digits of `width` bits, of which the first starts at bit `first`, and each next one
    /// `stride` bits further on. Needs `first + width <= stride < 120`.
    fn picker(self, first: u32, stride: u32, width: u32) -> Self::Picker;
    /// The digits as residues, counting bits from `start`, a multiple of W below 64.
    fn pick(self, picker: &Self::Picker, window: &Window, start: u32) -> Self::Vector;

    /// `high`·`radix` + `digit`, within 0.7, where `high` is too, and `radix` is 2^`width`.
    #[inline(always)]
    fn shift_in(
        self,
        high: Self::Vector,
        radix: Self::Factor,
        digit: Self::Vector,
    ) -> Self::Vector {
        self.reduce(self.add(self.times(self.lift(high), radix), digit))
    }

    /// A digit of `width` bits, as [`Self::weigh`] takes it.
    fn weight(digit: u64, width: u32) -> u64;
    /// Words `[low, high]` with Σ `x[i]`·`weights[i]` = low + high·2^`width`, but for an offset in
    /// each that does not depend on `x`. Less their offsets they are below 2^52 in size.
    ///
    /// `x[0]` is within 3.6, and the others together within 3.1.
    fn weigh<const P: usize>(
        self,
        x: &[Self::Vector; P],
        weights: &[u64; P],
        width: u32,
    ) -> [Self::Vector; 2];

    /// Sets the G·`width` limbs of `r` to `carry` + Σ `columns[j][t]`·2^(`width`·(G·t + j)), and
    /// returns the carry out. Each column is below 2^56.
    #[inline(always)]
    fn pack<const G: usize>(
        self,
        r: &mut [Limb],
        columns: &[[u64; BATCH]; G],
        width: u32,
        mut carry: u64,
    ) -> u64 {
        // Each word is written at its first byte, and the next overwrites the bytes that are not yet final.
        let (mut bytes, mut bit) = ([0; 1024 + 8], 0);
        for t in 0..BATCH {
            for column in columns {
                carry += column[t] << (bit % 8);
                bytes[bit / 8 % 1024..][..8].copy_from_slice(&carry.to_le_bytes());
                carry >>= (bit % 8 + width as usize) & !7;
                bit += width as usize;
            }
        }
        for (limb, bytes) in r.iter_mut().zip(bytes.as_chunks().0) {
            *limb = Limb::from_le_bytes(*bytes);
        }
        carry
    }
}

/// Work that is written once over [`Field`].
pub(crate) trait Job {
    fn run<const W: usize, F: Field<W>>(self, field: F);
}
