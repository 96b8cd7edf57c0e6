//! The powers of the base's chunk C by which a long number is split, one for each level of a tree.
//!
//! A power's factors of two, which are 30% of its length in base 10, are low zero limbs that take no
//! part in the arithmetic.

use super::base::{Base, DECIMAL};
use super::tabulated;
use crate::limb::BITS;
use crate::mpn::linear::inspect::normalized;
use crate::mpn::mul::try_sqr;
use crate::mpn::pow::power::pow;
use crate::runtime::memory::with_scratch;
use crate::{Backend, Error, Limb};

/// The shape of one conversion.
#[derive(Clone, Copy)]
pub(super) struct Tree {
    /// The chunks in a leaf.
    pub(super) leaf: usize,
    /// The number of powers, at least 1. That of level l is C^e with e = `leaf`·2^l.
    pub(super) levels: u32,
    pub(super) chunk: Limb,
}

/// C^e, as `limbs` above `zeros` zero limbs.
#[derive(Clone, Copy)]
pub(super) struct Power<'a> {
    pub(super) e: usize,
    pub(super) zeros: usize,
    pub(super) limbs: &'a [Limb],
    /// Its inverse, if that is tabulated.
    pub(super) inverse: Option<&'static [Limb]>,
}

impl Power<'_> {
    /// The limbs of C^e, with the zeros.
    pub(super) fn len(self) -> usize {
        self.zeros + self.limbs.len()
    }
}

impl Tree {
    /// A binary tree for more `chunks` than the `limit` of one leaf. Its leaves stay well below that
    /// limit, since every split but the first shares the cost of its power with others.
    ///
    /// The tabulated powers fix the length of a leaf, so the top may split unevenly. That costs more than
    /// the powers would, unless the caller `uses_inverses` from the table too.
    pub(super) fn new(chunks: usize, limit: usize, base: &Base, uses_inverses: bool) -> Self {
        let leaves = chunks.div_ceil(tabulated::LEAF).next_power_of_two();
        let is_even = chunks / 3 >= leaves * tabulated::LEAF / 4;
        let has_table = base.is_decimal() && limit >= tabulated::LEAF;
        if has_table && leaves <= tabulated::MOST_LEAVES && (is_even || uses_inverses) {
            return Self { leaf: tabulated::LEAF, levels: leaves.ilog2(), chunk: base.chunk };
        }
        let leaves = chunks.div_ceil(limit - limit / 3).next_power_of_two();
        Self { leaf: chunks.div_ceil(leaves), levels: leaves.ilog2(), chunk: base.chunk }
    }

    /// Whether its first powers are those of the table.
    fn is_tabulated(self) -> bool {
        self.chunk == DECIMAL.chunk && self.leaf == tabulated::LEAF
    }

    /// Where the power of a level starts among them all. Each has its e limbs.
    fn start(self, level: u32) -> usize {
        (self.leaf << level) - self.leaf
    }

    fn zeros(self, level: u32) -> usize {
        let twos = (self.leaf << level) as u64 * u64::from(self.chunk.trailing_zeros());
        (twos / u64::from(BITS)) as usize
    }

    pub(super) fn power(self, powers: &[Limb], level: u32) -> Power<'_> {
        let (e, zeros) = (self.leaf << level, self.zeros(level));
        let inverse = tabulated::inverse(level).filter(|_| self.is_tabulated());
        Power { e, zeros, limbs: normalized(&powers[self.start(level)..][zeros..e]), inverse }
    }

    /// Calls `convert` with `len` limbs to work in, and the powers of all levels.
    pub(super) fn with_powers<T>(
        self,
        backend: Backend,
        len: usize,
        convert: impl FnOnce(&mut [Limb], &[Limb]) -> Result<T, Error>,
    ) -> Result<T, Error> {
        with_scratch(len + self.start(self.levels), |scratch| {
            let (work, powers) = scratch.split_at_mut(len);
            self.square_up(backend, powers)?;
            convert(work, powers)
        })?
    }

    /// Writes the powers, each from the table or as the square of the one before.
    fn square_up(self, backend: Backend, powers: &mut [Limb]) -> Result<(), Error> {
        let known = if self.is_tabulated() {
            let len = self.start(self.levels.min(tabulated::LEVELS));
            powers[..len].copy_from_slice(&tabulated::POWERS[..len]);
            tabulated::LEVELS
        } else {
            let len = pow(backend, powers, &[self.chunk], self.leaf as u64)?;
            powers[len..self.leaf].fill(0);
            1
        };
        for level in known..self.levels {
            let (below, rest) = powers.split_at_mut(self.start(level));
            let root = self.power(below, level - 1);
            let (square, above) =
                rest[2 * root.zeros..2 * root.e].split_at_mut(2 * root.limbs.len());
            try_sqr(backend, square, root.limbs)?;
            above.fill(0);
        }
        Ok(())
    }
}
