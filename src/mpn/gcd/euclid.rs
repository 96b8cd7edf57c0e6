//! Euclid's algorithm on a pair (a; b), with as many rows of its matrix as the caller wants.
//!
//! The first pair is always M·(a; b), where M is non-negative and has determinant 1. A step takes
//! a multiple of one number from the other, and adds that multiple of the other's column of M to
//! the one's. No step swaps the two, or takes either below a *floor* B^s. With s = 0 the last pair
//! is (g; g).

use super::lehmer;
use super::pair::Pair;
use super::symbol::{Quotients, Symbol};
use crate::mpn::div::low_memory::{self, longest_quotient, piece_len};
use crate::mpn::linear::inspect::{cmp, normalized};
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::mul::pieces;
use crate::runtime::control::{Pace, QUANTUM};
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// A pair that is being reduced, and the rows of its matrix, which grow as it shrinks.
pub(super) struct Euclid<'a, 'rows> {
    pub(super) pair: Pair<'a>,
    pub(super) rows: &'a mut [Pair<'rows>],
    /// The s of the floor B^s. Both numbers are at least that large.
    pub(super) floor: usize,
    /// The sign of a Jacobi symbol, if the steps are to keep one.
    pub(super) symbol: Option<Symbol>,
}

/// Scratch for [`Euclid::divide`], with at most `n` limbs in the pair and `row_len` in a row.
pub(super) fn scratch_len(backend: Backend, n: usize, row_len: usize) -> usize {
    let qn = longest_quotient(n);
    let product = pieces::scratch_len(backend, row_len, qn, piece_len(qn));
    qn + product.max(low_memory::step_scratch_len(backend, qn, n))
}

impl Euclid<'_, '_> {
    /// Takes steps of a limb each while the pair has over `len` limbs, which is above the floor.
    /// Returns false if the floor stopped it before that.
    pub(super) fn by_limbs(
        &mut self,
        backend: Backend,
        len: usize,
        scratch: &mut [Limb],
    ) -> Result<bool, Error> {
        let mut pace = Pace::default();
        while self.pair.len > len {
            // A step passes over the rows too, which may be far longer than the pair.
            let step = 4 * self.rows.iter().fold(self.pair.len, |sum, row| sum + row.len) as u64;
            let steps = (16 * QUANTUM / step).clamp(1, (self.pair.len - len) as u64);
            let least = self.pair.len - steps as usize;
            pace.step(steps * step)?;
            match &mut self.symbol {
                None => lehmer::reduce(backend, &mut self.pair, self.rows, least, &mut ()),
                Some(symbol) => lehmer::reduce(backend, &mut self.pair, self.rows, least, symbol),
            }
            if self.pair.len > least && !self.divide(backend, scratch)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Takes from the larger number the largest multiple of the other that the floor allows, or the
    /// top of that multiple if it is very long. Returns false if that multiple is 0.
    #[inline(never)]
    pub(super) fn divide(
        &mut self,
        backend: Backend,
        mut scratch: &mut [Limb],
    ) -> Result<bool, Error> {
        let [a, b] = self.pair.numbers();
        let larger = usize::from(cmp(a, b).is_lt());
        let len = self.pair.len;
        let [x, d] = larger_first(&mut self.pair, larger);
        let (x, d) = (&mut x[..len], normalized(&d[..len]));

        assert_no_carry(backend.sub_1_assign(&mut x[self.floor..], 1));
        let moves = cmp(x, d).is_ge();
        if moves {
            let qn = longest_quotient(len).min(len - d.len() + 1);
            let offset = len - d.len() + 1 - qn;
            let q = take(&mut scratch, qn);
            low_memory::step(backend, q, &mut x[offset..], d, scratch)?;
            if let Some(symbol) = &mut self.symbol {
                symbol.record(larger, if offset == 0 { q[0] } else { 0 });
            }
            for row in &mut *self.rows {
                add_multiple(backend, row, larger, normalized(q), offset, scratch)?;
            }
        }
        assert_no_carry(backend.add_1_assign(&mut x[self.floor..], 1));
        self.pair.measure(len);
        Ok(moves)
    }
}

fn larger_first<'a>(pair: &'a mut Pair, larger: usize) -> [&'a mut [Limb]; 2] {
    let [x, y] = &mut pair.buffers;
    if larger == 0 { [x, y] } else { [y, x] }
}

/// Adds `q·B^offset` times entry `from` of the row to its other entry.
fn add_multiple(
    backend: Backend,
    row: &mut Pair,
    from: usize,
    q: &[Limb],
    offset: usize,
    scratch: &mut [Limb],
) -> Result<(), Error> {
    let len = row.len;
    let [source, target] = larger_first(row, from);
    let source = normalized(&source[..len]);
    if !source.is_empty() && !q.is_empty() {
        let (target, piece) = (&mut target[offset..], piece_len(q.len()));
        assert_no_carry(pieces::add_product::<false>(
            backend,
            target,
            [source, q],
            piece,
            scratch,
        )?);
        let most = len.max(offset + source.len() + q.len()) + 1;
        row.measure(most);
    }
    Ok(())
}
