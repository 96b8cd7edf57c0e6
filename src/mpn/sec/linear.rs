//! Sums, choices and products whose running time depends on lengths alone.

use crate::backend::kernels::check_len;
use crate::backend::redc::{mul_scalar, sqr_scalar};
use crate::limb::mask::Mask;
use crate::{Backend, Limb};

macro_rules! family {
    ($op:ident; $step:ident, $cnd:ident, $cnd_assign:ident, $masked:ident, $op_1:ident, $assign_1:ident) => {
        #[track_caller]
        pub(crate) fn $cnd(
            backend: Backend,
            condition: Limb,
            r: &mut [Limb],
            a: &[Limb],
            b: &[Limb],
        ) -> Limb {
            check_len("b", b.len(), a.len());
            check_len("r", r.len(), a.len());
            r.copy_from_slice(a);
            $cnd_assign(backend, condition, r, b)
        }

        #[track_caller]
        pub(crate) fn $cnd_assign(_: Backend, condition: Limb, r: &mut [Limb], b: &[Limb]) -> Limb {
            check_len("r", r.len(), b.len());
            $masked(Mask::if_nonzero(condition), r, b)
        }

        /// The in-place form, for a mask and equal lengths.
        #[inline]
        pub(super) fn $masked(mask: Mask, r: &mut [Limb], b: &[Limb]) -> Limb {
            let mut carry = 0;
            for (r, &b) in r.iter_mut().zip(b) {
                *r = $step(mask, *r, b, &mut carry);
            }
            carry
        }

        /// One limb of that. The carry goes in and comes out.
        #[inline(always)]
        pub(crate) fn $step(mask: Mask, a: Limb, b: Limb, carry: &mut Limb) -> Limb {
            let (limb, first) = a.$op(mask.keep(b));
            let (limb, second) = limb.$op(*carry);
            *carry = Limb::from(first | second);
            limb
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

family!(overflowing_add; add_step, cnd_add_n, cnd_add_n_assign, add_if, add_1, add_1_assign);
family!(overflowing_sub; sub_step, cnd_sub_n, cnd_sub_n_assign, sub_if, sub_1, sub_1_assign);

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
        1 => r.copy_from_slice(&select_short::<1>(table, index)),
        2 => r.copy_from_slice(&select_short::<2>(table, index)),
        3 => r.copy_from_slice(&select_short::<3>(table, index)),
        4 => r.copy_from_slice(&select_short::<4>(table, index)),
        _ => {
            r.fill(0);
            merge_entry(r, table, index);
        }
    }
}

/// [`select`] for entries that stay in registers.
#[inline(always)]
pub(crate) fn select_short<const N: usize>(table: &[Limb], index: usize) -> [Limb; N] {
    let mut entry = [0; N];
    merge_entry(&mut entry, table, index);
    entry
}

/// Sets those bits of `r` that entry `index` of `table` has.
#[inline(always)]
fn merge_entry(r: &mut [Limb], table: &[Limb], index: usize) {
    for (i, entry) in table.chunks_exact(r.len()).enumerate() {
        let mask = Mask::if_equal(i as Limb, index as Limb);
        r.iter_mut().zip(entry).for_each(|(r, &limb)| *r |= mask.keep(limb));
    }
}

#[track_caller]
pub(crate) fn mul(backend: Backend, r: &mut [Limb], a: &[Limb], b: &[Limb]) {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    mul_scalar(backend, r, a, b);
}

#[track_caller]
pub(crate) fn sqr(backend: Backend, r: &mut [Limb], a: &[Limb]) {
    sqr_scalar(backend, r, a);
}
