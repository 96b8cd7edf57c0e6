//! The choice of reduction, and the memory that it needs.

use super::ModulusRef;
use super::division::Division;
use super::montgomery::Montgomery;
use super::short::Short;
use super::size::{FEW_PRODUCTS, Size};
use super::table::ByTable;
use super::window;
use crate::mpn::div::{low_memory, remainder};
use crate::mpn::linear::inspect::normalized;
use crate::mpn::sec;
use crate::{Backend, Error, Limb};

/// The ways to reduce a product.
#[derive(Clone, Copy)]
pub(super) enum Reduction {
    Short(Short),
    Division(Division),
    Montgomery(Montgomery),
    Table(ByTable),
}

/// How to compute modulo one m, on one backend. It holds no memory: the caller keeps m and the
/// *storage*, which [`Plan::prepare`] fills.
///
/// Storage, residues and scratch are fastest where they start on a cache line.
#[derive(Clone, Copy)]
pub(crate) struct Plan {
    pub(super) backend: Backend,
    /// The limbs of m.
    pub(super) n: usize,
    pub(super) reduction: Reduction,
    /// Whether the operations keep to constant time.
    pub(super) is_secret: bool,
}

impl Plan {
    /// The fastest plan for about this many `products` modulo `m`, whose top limb is not 0.
    pub(crate) fn new(backend: Backend, m: &[Limb], products: u64) -> Self {
        match Short::new(m) {
            Some(short) => {
                Self { backend, n: m.len(), reduction: Reduction::Short(short), is_secret: false }
            }
            None => Self::for_size(backend, Size::of(m), products),
        }
    }

    /// The plan that [`Self::new`] makes for any modulus of this size, if it has over two limbs.
    #[inline(always)]
    pub(super) fn for_size(backend: Backend, m: Size, products: u64) -> Self {
        let n = m.len();
        let reduction = match ByTable::new(backend, m, products) {
            Some(table) => Reduction::Table(table),
            None if products <= FEW_PRODUCTS || m.twos > 0 => {
                Reduction::Division(Division::new(backend, n, products))
            }
            None => Reduction::Montgomery(Montgomery::new(backend, n, products)),
        };
        Self { backend, n, reduction, is_secret: false }
    }

    /// The plan for any odd modulus of `n` limbs with which [`Self::prepare`],
    /// [`ModulusRef::convert`], [`ModulusRef::times`], [`ModulusRef::select`] and
    /// [`ModulusRef::get`] run in constant time.
    pub(super) fn secret(backend: Backend, n: usize, products: u64) -> Self {
        let reduction = match ByTable::secret(backend, n, products) {
            Some(table) => Reduction::Table(table),
            None => Reduction::Montgomery(Montgomery::ByLimbs),
        };
        Self { backend, n, reduction, is_secret: true }
    }

    /// The modulus in registers, if it has one or two limbs.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn short(&self) -> Option<&Short> {
        if let Reduction::Short(short) = &self.reduction { Some(short) } else { None }
    }

    /// The limbs of a residue.
    #[inline]
    pub(crate) fn residue_len(&self) -> usize {
        match &self.reduction {
            Reduction::Table(table) => table.residue_len(),
            _ => self.n,
        }
    }

    /// The limbs of storage, which are whole cache lines.
    pub(crate) fn storage_len(&self) -> usize {
        let len = match &self.reduction {
            Reduction::Short(_) => 0,
            Reduction::Division(division) => division.storage_len(),
            Reduction::Montgomery(montgomery) => montgomery.storage_len(self.n),
            Reduction::Table(table) => table.storage_len(),
        };
        len.next_multiple_of(8)
    }

    /// Scratch for sums, differences, negatives, products and squares.
    pub(crate) fn arithmetic_scratch_len(&self) -> usize {
        match &self.reduction {
            Reduction::Short(_) => 0,
            Reduction::Division(division) => division.scratch_len(self.backend, self.n),
            Reduction::Montgomery(montgomery) => montgomery.scratch_len(self),
            Reduction::Table(table) => table.scratch_len(),
        }
    }

    /// Scratch for [`Self::prepare`] and for every operation but a power.
    ///
    /// An operation holds at most a residue, a plain number and one number that it divides.
    pub(crate) fn scratch_len(&self) -> usize {
        let n = self.n;
        let divided = match &self.reduction {
            Reduction::Short(_) => return 0,
            Reduction::Division(_) => n,
            Reduction::Montgomery(montgomery) => n + montgomery.longest_radix(n),
            Reduction::Table(table) => table.plain_len(),
        };
        let division =
            if self.is_secret { 0 } else { remainder::scratch_len(self.backend, divided, n) };
        self.residue_len() + n + (divided + division).max(self.arithmetic_scratch_len())
    }

    /// The same, and for [`ModulusRef::set`] of a number of up to `an` limbs.
    pub(crate) fn set_scratch_len(&self, an: usize) -> usize {
        let division = match self.is_secret {
            true => return self.scratch_len() + an.max(self.n),
            false if an <= self.n => return self.scratch_len(),
            false => low_memory::rem_scratch_len(self.backend, an, self.n),
        };
        self.scratch_len().max(self.n + division)
    }

    /// The entries of a table that [`ModulusRef::select`] reads in about the time of one product.
    pub(super) fn entries_in_a_product(&self) -> u64 {
        (6 * self.n as u64).clamp(8, 128)
    }

    /// Scratch for comparisons, which need none where each value has just one residue.
    pub(crate) fn comparison_scratch_len(&self) -> usize {
        if matches!(self.reduction, Reduction::Table(_)) { self.scratch_len() } else { 0 }
    }

    /// Scratch for every operation, with exponents of at most `bits` bits.
    pub(crate) fn pow_scratch_len(&self, bits: u64) -> usize {
        if matches!(self.reduction, Reduction::Short(_)) {
            return 0;
        }
        let power = window::table_len(bits, self.residue_len()) + self.arithmetic_scratch_len();
        match &self.reduction {
            // Its products take the same division as `ModulusRef::set`, on a number twice as long.
            Reduction::Division(division) if !division.is_prepared() => power,
            _ => power.max(self.scratch_len()),
        }
    }

    /// Writes the storage of `m`. It must not move before it is used.
    pub(crate) fn prepare<'a>(
        &'a self,
        storage: &'a mut [Limb],
        m: &'a [Limb],
        scratch: &mut [Limb],
    ) -> Result<ModulusRef<'a>, Error> {
        match &self.reduction {
            Reduction::Short(_) => {}
            Reduction::Division(division) => division.prepare(self.backend, storage, m, scratch)?,
            Reduction::Montgomery(montgomery) => {
                montgomery.prepare(self.backend, storage, m, scratch)?;
            }
            Reduction::Table(table) => table.prepare(self, storage, m, scratch)?,
        }
        Ok(self.prepared(storage, m))
    }

    /// The modulus whose storage [`Self::prepare`] has written.
    #[inline(always)]
    pub(crate) fn prepared<'a>(&'a self, storage: &'a [Limb], m: &'a [Limb]) -> ModulusRef<'a> {
        ModulusRef { plan: self, m, storage }
    }

    /// `r = a mod m`, where `a` is at least as long as `m` and is overwritten.
    pub(super) fn rem(
        &self,
        r: &mut [Limb],
        a: &mut [Limb],
        m: &[Limb],
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        if self.is_secret {
            sec::div::rem(self.backend, a, m);
            r.copy_from_slice(&a[..m.len()]);
        } else {
            remainder::rem(self.backend, r, normalized(a), m, scratch)?;
        }
        Ok(())
    }
}
