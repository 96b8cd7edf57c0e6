//! Powers modulo any m in a vector radix, from the first product to the last.
//!
//! The products are those of a backend's [`Form`]. This file makes their table, and takes the way in
//! and the way out.

use super::Size;
use super::window::{self, Accumulator};
use crate::backend::capabilities::{EXTRA_LIMBS, Form, ResidueForm};
use crate::backend::kernels::sub_n_reversed;
use crate::mpn::div::remainder;
use crate::mpn::linear::inspect::{bit_len, normalized};
use crate::mpn::linear::sum::{assert_no_carry, negate};
use crate::runtime::memory::take;
use crate::{Backend, Limb};

/// A residue in digits.
struct Folded<'a, F> {
    form: F,
    table: &'a [Limb],
    x: &'a mut [Limb],
    scratch: &'a mut [Limb],
}

impl<F: Form> Accumulator for Folded<'_, F> {
    fn value(&mut self) -> &mut [Limb] {
        self.x
    }

    fn times(&mut self, factor: Option<&[Limb]>) {
        self.form.times(self.table, self.x, factor, self.scratch);
    }
}

/// The backend's form, if it is the fastest way for an exponent of `bits`.
pub(super) fn form(backend: Backend, bits: u64, m: Size) -> Option<ResidueForm> {
    let thresholds = &backend.table().modular;
    let suits = (thresholds.powm_table..thresholds.powm_table_end).contains(&m.len())
        && m.twos <= m.bits / 2;
    suits.then(|| backend.residue_form(m.bits))?.filter(|form| bits >= form.fewest_bits())
}

/// The limbs of the table, a residue, a product's scratch, the window's table, and a plain number.
fn layout(form: impl Form, bits: u64, n: usize) -> [usize; 5] {
    let [table, residue, scratch] = form.lens();
    [table, residue, scratch, window::table_len(bits, residue), n + EXTRA_LIMBS]
}

/// Scratch for [`raise`] with an exponent of `bits`, with room to start on a cache line.
pub(super) fn scratch_len(backend: Backend, form: impl Form, bits: u64, n: usize) -> usize {
    let own: usize = layout(form, bits, n).iter().sum();
    7 + own + remainder::scratch_len(backend, n + EXTRA_LIMBS, n)
}

/// `x = x^e mod m`, for the [`form`] of `m` and an `e` above 0.
pub(super) fn raise(
    backend: Backend,
    form: impl Form,
    x: &mut [Limb],
    e: &[Limb],
    m: &[Limb],
    mut scratch: &mut [Limb],
) {
    let n = m.len();
    let to_line = scratch.as_ptr().addr().wrapping_neg() / size_of::<Limb>() % 8;
    take(&mut scratch, to_line);
    let [table, residue, work, powers, long] =
        layout(form, bit_len(e), n).map(|len| take(&mut scratch, len));
    form.unpack(residue, x);

    let first = form.digit_bits() as usize * form.kept();
    long.fill(0);
    long[first / 64] = 1 << (first % 64);
    remainder::rem(backend, x, normalized(long), m, scratch);
    for row in 0..form.rows() {
        form.set_row(table, row, x);
        long[n] = backend.lshift(&mut long[..n], x, form.digit_bits());
        remainder::rem(backend, x, &long[..=n], m, scratch);
    }

    form.enter(|| window::raise(&mut Folded { form, table, x: residue, scratch: work }, e, powers));

    form.pack(long, residue);
    let negative = long[long.len() - 1].cast_signed() < 0;
    if negative {
        negate(long);
    }
    remainder::rem(backend, x, normalized(long), m, scratch);
    if negative && !normalized(x).is_empty() {
        assert_no_carry(sub_n_reversed(backend, x, m));
    }
}
