//! Reduction by a table of powers of a vector radix, for any m.
//!
//! The arithmetic is that of a backend's [`Form`], whose file gives the method. This one makes the
//! table, and converts numbers to residues and back.

use super::size::{FEW_PRODUCTS, Size};
use super::{ModulusRef, Plan};
use crate::backend::capabilities::{Form, ResidueForm, Step};
use crate::backend::kernels::sub_n_reversed;
use crate::limb::BITS;
use crate::mpn::sec;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// The form of the residues. The storage is its table.
#[derive(Clone, Copy)]
pub(super) struct ByTable(ResidueForm);

impl ByTable {
    /// For this many `products` modulo a number of this size, if a table is the fastest way.
    #[inline]
    pub(super) fn new(backend: Backend, m: Size, products: u64) -> Option<Self> {
        let thresholds = &backend.table().modular;
        let start = if m.twos > 0 { thresholds.powm_table_even } else { thresholds.powm_table };
        let suits =
            (start..thresholds.powm_table_end).contains(&m.len()) && products > FEW_PRODUCTS;
        suits.then(|| Self::repaid(backend, m.bits, products)).flatten()
    }

    /// The same in constant time, for any modulus of `n` limbs. Its only rival is quadratic too, so
    /// it serves for as long as the backend has a form.
    #[allow(unreachable_code, reason = "some targets have no form")]
    pub(super) fn secret(backend: Backend, n: usize, products: u64) -> Option<Self> {
        let suits = n >= backend.table().modular.powm_table;
        let table =
            suits.then(|| Self::repaid(backend, n as u64 * u64::from(BITS), products))??;
        Some(Self(table.0.in_constant_time()))
    }

    /// The backend's form, if there are enough `products` to repay its table.
    fn repaid(backend: Backend, bits: u64, products: u64) -> Option<Self> {
        backend.residue_form(bits).filter(|form| products >= form.fewest_products()).map(Self)
    }

    pub(super) fn storage_len(&self) -> usize {
        self.0.lens().table
    }

    #[inline]
    pub(super) fn residue_len(&self) -> usize {
        self.0.lens().residue
    }

    /// Scratch for the arithmetic: the form's own, and a residue for the copy of an operand.
    pub(super) fn scratch_len(&self) -> usize {
        self.0.lens().scratch + self.residue_len()
    }

    /// The limbs that hold the magnitude of any residue, and two more.
    pub(super) fn plain_len(&self) -> usize {
        (self.0.digit_bits() as usize * (self.0.kept() + 1)).div_ceil(BITS as usize) + 2
    }

    pub(super) fn prepare(
        &self,
        plan: &Plan,
        table: &mut [Limb],
        m: &[Limb],
        mut scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let (form, backend, n) = (self.0, plan.backend, m.len());
        let (entry, long) = (take(&mut scratch, n), take(&mut scratch, self.plain_len()));
        let first = form.digit_bits() as usize * form.kept();
        long.fill(0);
        long[first / 64] = 1 << (first % 64);
        plan.rem(entry, long, m, scratch)?;
        for index in 0..form.entries() {
            if index > 0 {
                long[n] = backend.lshift(&mut long[..n], entry, form.digit_bits());
                plan.rem(entry, &mut long[..=n], m, scratch)?;
            }
            form.set_entry(table, index, entry);
            if index == 1 {
                let offset = &mut long[..n];
                offset.copy_from_slice(entry);
                let _no_borrow = sub_n_reversed(backend, offset, m);
                let _no_carry = sec::linear::add_1_assign(backend, offset, 1);
                form.set_offset(table, offset);
            }
        }
        Ok(())
    }

    pub(super) fn convert(&self, x: &mut [Limb], a: &[Limb]) {
        self.0.unpack(x, a);
    }

    /// A residue may be negative, so a multiple of m that outweighs it is added before the division.
    pub(super) fn get(
        &self,
        modulus: &ModulusRef,
        r: &mut [Limb],
        x: &[Limb],
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let (m, (long, scratch)) = (modulus.m, scratch.split_at_mut(self.plain_len()));
        self.0.pack(long, x);
        let (below, top) = long.split_at_mut(long.len() - 1);
        let start = below.len() - m.len();
        top[0] = top[0].wrapping_add(modulus.plan.backend.add_n_assign(&mut below[start..], m));
        modulus.plan.rem(r, long, m, scratch)
    }

    #[inline(always)]
    pub(super) fn enter(&self, work: &mut dyn FnMut()) {
        self.0.enter(work);
    }

    #[inline(always)]
    pub(super) fn times(
        &self,
        modulus: &ModulusRef,
        x: &mut [Limb],
        factor: Option<&[Limb]>,
        scratch: &mut [Limb],
    ) {
        self.0.times(modulus.storage, x, factor, scratch);
    }

    #[inline(always)]
    pub(super) fn times_both(&self, steps: [Step; 2]) {
        self.0.times_both(steps);
    }

    #[inline(never)]
    pub(super) fn one_product(
        &self,
        modulus: &ModulusRef,
        x: &mut [Limb],
        factor: Option<&[Limb]>,
        scratch: &mut [Limb],
    ) {
        self.0.enter(|| self.times(modulus, x, factor, scratch));
    }

    pub(super) fn add_or_sub(
        &self,
        modulus: &ModulusRef,
        x: &mut [Limb],
        y: &[Limb],
        subtract: bool,
        scratch: &mut [Limb],
    ) {
        self.0.add_or_sub(modulus.storage, x, y, subtract, scratch);
    }

    pub(super) fn neg(&self, modulus: &ModulusRef, x: &mut [Limb], scratch: &mut [Limb]) {
        let (y, scratch) = scratch.split_at_mut(x.len());
        y.copy_from_slice(x);
        x.fill(0);
        self.add_or_sub(modulus, x, y, true, scratch);
    }

    pub(super) fn select(&self, x: &mut [Limb], residues: &[Limb], index: usize) {
        self.0.select(x, residues, index);
    }
}
