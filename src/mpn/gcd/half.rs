//! The half-gcd, after Möller, *On Schönhage's algorithm and subquadratic integer gcd computation*.
//!
//! Reduce the top k limbs of a pair down to the floor B^s, with s = ⌊k/2⌋ + 1. The matrix has
//! entries below B^(k − s) ≤ B^(s − 1), so it also reduces the whole pair, whose p lower limbs it
//! leaves at B^(p + s − 1) or above. And the top k limbs are themselves reduced by two such steps,
//! each on about k/2 of them.
//!
//! Unlike the paper's, a reduction stops a few limbs short of its floor. Getting all the way would
//! take a pass over the matrix for each limb, and the caller's next step gets there for nothing.

use super::euclid::{self, Euclid};
use super::matrix::{self, Matrix};
use super::pair::Pair;
use crate::mpn::linear::inspect::normalized;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// The capacity of an entry of the matrix of the top `k` limbs, with a limb to spare.
fn entry_len(k: usize) -> usize {
    k.div_ceil(2)
}

/// How far above its floor a reduction of `k` limbs stops: a limb for each level of recursion.
fn slack(backend: Backend, k: usize) -> Option<usize> {
    let levels = (k / backend.table().modular.gcd_half).checked_ilog2()?;
    Some(levels as usize + 2)
}

/// The most limbs in one of the two steps of a reduction of `k` limbs.
fn part(k: usize, slack: usize) -> usize {
    k / 2 + slack + 1
}

/// Scratch for [`Euclid::by_top`] on at most `k` limbs, in a pair and rows of at most `n`.
pub(super) fn scratch_len(backend: Backend, k: usize, n: usize) -> usize {
    let steps = slack(backend, k).map_or(0, |slack| scratch_len(backend, part(k, slack), k));
    let reduction = steps.max(euclid::scratch_len(backend, k, entry_len(k)));
    4 * entry_len(k) + reduction.max(matrix::scratch_len(backend, entry_len(k), n))
}

impl Euclid<'_, '_> {
    /// Reduces the pair by about half of its top `k` limbs, where k is at most twice its height
    /// above the floor. If they decide nothing it divides, and returns false if that does nothing.
    pub(super) fn by_top(
        &mut self,
        backend: Backend,
        k: usize,
        scratch: &mut [Limb],
    ) -> Result<bool, Error> {
        Ok(self.by_matrix(backend, k, scratch)? || self.divide(backend, scratch)?)
    }

    fn by_matrix(
        &mut self,
        backend: Backend,
        k: usize,
        mut scratch: &mut [Limb],
    ) -> Result<bool, Error> {
        let (len, floor) = (self.pair.len, k / 2 + 1);
        let tops = self.pair.buffers.each_mut().map(|buffer| &mut buffer[len - k..len]);
        if tops.iter().any(|top| normalized(top).len() <= floor) {
            return Ok(false);
        }
        let mut rows = [0, 1].map(|i| Pair::unit(take(&mut scratch, 2 * entry_len(k)), i));
        let mut top = Euclid { pair: Pair::new(tops), rows: &mut rows, floor, symbol: self.symbol };
        top.halve(backend, scratch)?;
        self.symbol = top.symbol;

        let Some(matrix) = Matrix::new(&rows) else { return Ok(false) };
        matrix.apply(backend, &mut self.pair, len - k, self.rows, scratch)?;
        Ok(true)
    }

    /// Reduces a pair whose floor is at half its length.
    fn halve(&mut self, backend: Backend, scratch: &mut [Limb]) -> Result<(), Error> {
        let k = self.pair.len;
        let Some(slack) = slack(backend, k) else {
            self.by_limbs(backend, self.floor + 1, scratch)?;
            return Ok(());
        };
        while self.pair.len > self.floor + slack {
            let top = part(k, slack).min(2 * (self.pair.len - self.floor));
            if !self.by_top(backend, top, scratch)? {
                return Ok(());
            }
        }
        Ok(())
    }
}
