//! Sums and differences of unequal lengths: a kernel on the common part, and the carry after it.

use core::cmp::Ordering;

use super::inspect::{cmp, normalized};
use crate::backend::kernels::{self, check_len, check_min_len};
use crate::{Backend, Limb};

macro_rules! family {
    ($op:ident, $assign:ident, $op_1:ident, $assign_1:ident; $step:ident, $n:ident, $n_assign:ident) => {
        #[inline]
        #[track_caller]
        pub(crate) fn $op(backend: Backend, r: &mut [Limb], a: &[Limb], b: &[Limb]) -> Limb {
            check_min_len("a", a.len(), b.len());
            check_len("r", r.len(), a.len());
            let ((r_low, r_high), (a_low, a_high)) = (r.split_at_mut(b.len()), a.split_at(b.len()));
            $op_1(backend, r_high, a_high, kernels::$n(backend, r_low, a_low, b))
        }

        #[inline]
        #[track_caller]
        pub(crate) fn $assign(backend: Backend, r: &mut [Limb], b: &[Limb]) -> Limb {
            check_min_len("r", r.len(), b.len());
            let (low, high) = r.split_at_mut(b.len());
            $assign_1(backend, high, kernels::$n_assign(backend, low, b))
        }

        #[inline]
        #[track_caller]
        pub(crate) fn $op_1(_: Backend, r: &mut [Limb], a: &[Limb], mut x: Limb) -> Limb {
            check_len("r", r.len(), a.len());
            for i in 0..r.len() {
                if x == 0 && r.len() - i > SHORT_COPY {
                    r[i..].copy_from_slice(&a[i..]);
                    break;
                }
                let (limb, carry) = a[i].$step(x);
                (r[i], x) = (limb, carry as Limb);
            }
            x
        }

        #[inline]
        pub(crate) fn $assign_1(_: Backend, r: &mut [Limb], mut x: Limb) -> Limb {
            for limb in r {
                let carry;
                (*limb, carry) = limb.$step(x);
                if !carry {
                    return 0;
                }
                x = 1;
            }
            x
        }
    };
}

/// Up to this many limbs, a loop is cheaper than a call of `memcpy`.
const SHORT_COPY: usize = 4;

family!(add, add_assign, add_1, add_1_assign; overflowing_add, add_n, add_n_assign);
family!(sub, sub_assign, sub_1, sub_1_assign; overflowing_sub, sub_n, sub_n_assign);

#[track_caller]
pub(crate) fn abs_diff(backend: Backend, r: &mut [Limb], a: &[Limb], b: &[Limb]) -> Ordering {
    check_len("r", r.len(), a.len().max(b.len()));
    let sign = cmp(a, b);
    let (large, small) = if sign.is_lt() { (b, a) } else { (a, b) };
    let (low, high) = r.split_at_mut(large.len());
    assert_no_carry(sub(backend, low, large, normalized(small)));
    if !high.is_empty() {
        high.fill(0);
    }
    sign
}

/// Replaces `r` by `B^n - r`, where n is its length, and returns 1 unless it is zero.
pub(crate) fn negate(r: &mut [Limb]) -> Limb {
    let Some(first) = r.iter().position(|&limb| limb != 0) else { return 0 };
    r[first] -= 1;
    r[first..].iter_mut().for_each(|limb| *limb = !*limb);
    1
}

/// Takes a carry or a borrow that the mathematics shows to be zero.
#[inline(always)]
#[track_caller]
pub(crate) fn assert_no_carry(carry: Limb) {
    debug_assert_eq!(carry, 0, "a carry was lost");
}

/// Adds `x` to `r`, and returns the carry with its sign.
#[inline]
pub(crate) fn add_signed(backend: Backend, r: &mut [Limb], x: i64) -> i64 {
    if x < 0 {
        -(backend.sub_1_assign(r, x.unsigned_abs()) as i64)
    } else {
        backend.add_1_assign(r, x as Limb) as i64
    }
}
