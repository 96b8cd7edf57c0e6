//! Sums, choices and products whose running time depends on lengths alone.

use super::on_wiped_stack;
use crate::backend::kernels::check_len;
use crate::backend::masked;
use crate::backend::redc::{mul_scalar, sqr_scalar};
use crate::limb::mask::Mask;
use crate::{Backend, Limb};

macro_rules! family {
    ($op:ident, $subtract:literal; $cnd:ident, $cnd_assign:ident, $masked:ident, $op_1:ident, $assign_1:ident) => {
        #[inline]
        #[track_caller]
        pub(crate) fn $cnd(
            _: Backend,
            condition: Limb,
            r: &mut [Limb],
            a: &[Limb],
            b: &[Limb],
        ) -> Limb {
            masked::sum::<$subtract>(Mask::if_nonzero(condition), r, Some(a), b)
        }

        #[inline]
        #[track_caller]
        pub(crate) fn $cnd_assign(_: Backend, condition: Limb, r: &mut [Limb], b: &[Limb]) -> Limb {
            $masked(Mask::if_nonzero(condition), r, b)
        }

        /// The in-place form, for a mask and equal lengths.
        #[inline]
        #[track_caller]
        pub(crate) fn $masked(mask: Mask, r: &mut [Limb], b: &[Limb]) -> Limb {
            masked::sum::<$subtract>(mask, r, None, b)
        }

        #[track_caller]
        pub(crate) fn $op_1(backend: Backend, r: &mut [Limb], a: &[Limb], x: Limb) -> Limb {
            check_len("r", r.len(), a.len());
            r.copy_from_slice(a);
            $assign_1(backend, r, x)
        }

        pub(crate) fn $assign_1(_: Backend, r: &mut [Limb], mut x: Limb) -> Limb {
            for r in r {
                let (limb, carry) = r.$op(x);
                (*r, x) = (limb, carry.into());
            }
            x
        }
    };
}

family!(overflowing_add, false; cnd_add_n, cnd_add_n_assign, add_if, add_1, add_1_assign);
family!(overflowing_sub, true; cnd_sub_n, cnd_sub_n_assign, sub_if, sub_1, sub_1_assign);

#[track_caller]
pub(crate) fn cnd_swap(_: Backend, condition: Limb, a: &mut [Limb], b: &mut [Limb]) {
    check_len("b", b.len(), a.len());
    let mask = Mask::if_nonzero(condition);
    for (a, b) in a.iter_mut().zip(b) {
        let difference = mask.keep(*a ^ *b);
        (*a, *b) = (*a ^ difference, *b ^ difference);
    }
}

#[track_caller]
pub(crate) fn tabselect(_: Backend, r: &mut [Limb], table: &[Limb], index: usize) {
    let (len, entry) = (table.len(), r.len());
    assert!(
        len.is_multiple_of(entry),
        "`table` has {len} limbs, but must have a multiple of {entry}"
    );
    if entry > 0 {
        select(r, table, index);
    }
}

/// Sets `r`, which is not empty, to entry `index` of `table`, or to 0 if there is none.
pub(crate) fn select(r: &mut [Limb], table: &[Limb], index: usize) {
    match r.len() {
        1 => select_by::<1>(r, table, index),
        2 | 3 => select_by::<2>(r, table, index),
        4 | 5 => select_by::<4>(r, table, index),
        6 | 7 => select_by::<6>(r, table, index),
        _ => select_by::<8>(r, table, index),
    }
}

/// [`select`] for N limbs at a time, of which the last may overlap those before.
#[inline(always)]
fn select_by<const N: usize>(r: &mut [Limb], table: &[Limb], index: usize) {
    let len = r.len();
    for start in (0..len).step_by(N).map(|start| start.min(len - N)) {
        r[start..][..N].copy_from_slice(&select_part::<N>(table, len, start, index));
    }
}

/// N limbs from `start` on of entry `index`, where each entry of `table` has `len`.
#[inline(always)]
pub(crate) fn select_part<const N: usize>(
    table: &[Limb],
    len: usize,
    start: usize,
    index: usize,
) -> [Limb; N] {
    table.chunks_exact(len).enumerate().fold([0; N], |chosen, (i, entry)| {
        let (mask, part) = (Mask::if_equal(i as Limb, index as Limb), &entry[start..][..N]);
        core::array::from_fn(|j| chosen[j] | mask.keep(part[j]))
    })
}

#[track_caller]
pub(crate) fn mul(backend: Backend, r: &mut [Limb], a: &[Limb], b: &[Limb]) {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    on_scalar_kernel(backend, || mul_scalar(backend, r, a, b));
}

#[track_caller]
pub(crate) fn sqr(backend: Backend, r: &mut [Limb], a: &[Limb]) {
    on_scalar_kernel(backend, || sqr_scalar(backend, r, a));
}

#[inline(always)]
fn on_scalar_kernel(backend: Backend, work: impl FnOnce()) {
    if backend.table().scalar_spills { on_wiped_stack(work) } else { work() }
}
