//! Powers modulo any m on the `ifma` backend, in radix 2^52 from the first product to the last.
//!
//! The products are those of [`residues`]. This file makes their table, and takes the way in and
//! the way out.

use super::Size;
use super::window::{self, Accumulator};
use crate::backend::ifma::residues::{self, Pack, Product, Shape, Unpack, run};
use crate::backend::ifma::{Block, DIGIT_BITS};
use crate::backend::memory::take;
use crate::backend::table::Kind;
use crate::mpn::div::remainder;
use crate::mpn::inspect::{bit_len, normalized};
use crate::{Backend, Limb};

/// A residue in digits.
struct Folded<'a> {
    backend: Backend,
    shape: Shape,
    table: &'a [Block],
    x: &'a mut [Block],
    scratch: &'a mut [Block],
}

impl Folded<'_> {
    #[inline(always)]
    fn times(&mut self, factor: Option<&[Block]>) {
        let Self { backend, shape, table, .. } = *self;
        run(backend, Product { shape, table, x: self.x, factor, scratch: self.scratch });
    }
}

impl Accumulator for Folded<'_> {
    fn value(&mut self) -> &mut [Limb] {
        self.x.as_flattened_mut()
    }

    fn square(&mut self) {
        self.times(None);
    }

    fn multiply(&mut self, factor: &[Limb]) {
        self.times(Some(factor.as_chunks().0));
    }
}

/// Whether this is the method for a modulus of `n` limbs.
pub(super) fn suits(backend: Backend, n: usize) -> bool {
    let thresholds = &backend.table().modular;
    (thresholds.powm_folded..thresholds.powm_unfolded).contains(&n)
        && n <= residues::MAX_LIMBS
        && backend.table().kind == Kind::Ifma
}

/// The limbs that hold a residue, or a row times β, for a modulus of `n`.
fn long_len(n: usize) -> usize {
    n + 2
}

/// The limbs of the table, a residue, a product's scratch and the window's table.
fn layout(shape: Shape, bits: u64) -> [usize; 4] {
    let len = 8 * shape.len();
    [8 * shape.rows() * shape.row_len(), len, 8 * shape.scratch_len(), window::table_len(bits, len)]
}

/// Scratch for [`raise`] with an exponent of `bits`, with room to start on a cache line.
pub(super) fn scratch_len(backend: Backend, bits: u64, m: Size) -> usize {
    let n = m.len();
    let vectors: usize = layout(Shape::new(m.bits as usize), bits).iter().sum();
    7 + vectors + long_len(n) + remainder::scratch_len(backend, long_len(n), n)
}

/// `x = x^e mod m`, for an `m` that [`suits`] and an `e` above 0.
pub(super) fn raise(
    backend: Backend,
    x: &mut [Limb],
    e: &[Limb],
    m: &[Limb],
    mut scratch: &mut [Limb],
) {
    let (n, shape) = (m.len(), Shape::new(bit_len(m) as usize));
    let to_line = scratch.as_ptr().addr().wrapping_neg() / size_of::<Limb>() % 8;
    take(&mut scratch, to_line);
    let [table, digits, work, powers] =
        layout(shape, bit_len(e)).map(|len| take(&mut scratch, len));
    let [table, digits, work] = [table, digits, work].map(|limbs| limbs.as_chunks_mut().0);
    let long = take(&mut scratch, long_len(n));
    run(backend, Unpack(digits, x));

    let first = DIGIT_BITS as usize * shape.k;
    long.fill(0);
    long[first / 64] = 1 << (first % 64);
    for row in table.chunks_mut(shape.row_len()) {
        remainder::rem(backend, x, normalized(long), m, scratch);
        run(backend, Unpack(row, x));
        (long[n], long[n + 1]) = (backend.lshift(&mut long[..n], x, DIGIT_BITS), 0);
    }

    window::raise(&mut Folded { backend, shape, table, x: digits, scratch: work }, e, powers);
    run(backend, Pack(long, digits));
    remainder::rem(backend, x, normalized(long), m, scratch);
}
