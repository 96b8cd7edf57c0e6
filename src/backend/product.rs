//! The way to the schoolbook kernels: whether a product is one for a kernel alone, and for which.
//!
//! On a few limbs each instruction counts. So all of this is inlined, needs no stack frame, and ends
//! in a jump to the kernel.

use super::Backend;
use super::built::part;
use super::by_length::{ByLength, ByLengths};
use super::kernels::check_len;
use super::table::{Mul, SHORT, Sqr, Zero};
use crate::limb::{Limb, unlikely};

/// Whether the lengths are so short that no other method is worth a look, on any backend.
#[inline(always)]
pub(crate) fn is_short(an: usize, bn: usize) -> bool {
    an <= SHORT && bn <= SHORT
}

/// `r = a * b` by the schoolbook method, as a square where the operands are the same slice.
#[inline(always)]
#[track_caller]
pub(crate) fn schoolbook(backend: Backend, r: &mut [Limb], a: &[Limb], b: &[Limb]) {
    if core::ptr::eq(a, b) {
        sqr_schoolbook(backend, r, a)
    } else {
        mul_schoolbook(backend, r, a, b)
    }
}

/// `r = a * b` by the schoolbook method, for any two lengths.
#[inline(always)]
#[track_caller]
pub(crate) fn mul_schoolbook(backend: Backend, r: &mut [Limb], a: &[Limb], b: &[Limb]) {
    check_len("r", r.len(), a.len() + b.len());
    if a.is_empty() || b.is_empty() {
        return r.fill(0);
    }
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    // SAFETY: the longer operand goes first, neither is empty, and `r`, which is borrowed alone, has
    // the length of the product by the check above.
    unsafe { raw_mul(backend, r.as_mut_ptr(), a.as_ptr(), a.len(), b.as_ptr(), b.len()) };
}

/// `r = a * a` by the schoolbook method.
#[inline(always)]
#[track_caller]
pub(crate) fn sqr_schoolbook(backend: Backend, r: &mut [Limb], a: &[Limb]) {
    check_len("r", r.len(), 2 * a.len());
    // SAFETY: `r`, which is borrowed alone, has the length of the square by the check above.
    unsafe { raw_sqr(backend, r.as_mut_ptr(), a.as_ptr(), a.len()) };
}

/// Sets `r = a * b` on the current backend, if a kernel alone does that best. Otherwise, or if no
/// backend has been chosen yet, it touches nothing and returns `None`. Either operand may be the
/// longer, and the same operand twice is squared.
///
/// # Safety
/// `a` has `an` limbs, `b` has `bn`, and `r` has `an + bn` that lie apart from both.
#[cfg(any(feature = "capi", gmp_abi))]
#[inline(always)]
pub(crate) unsafe fn short_product(
    r: *mut Limb,
    a: *const Limb,
    an: usize,
    b: *const Limb,
    bn: usize,
) -> Option<Zero> {
    let backend = Backend::chosen()?;
    // A short length has a call of its own, in which the search for its kernel needs no test.
    macro_rules! if_below {
        ($n:ident, $threshold:ident, $kernel:expr) => {{
            if $n <= SHORT {
                return Some($kernel);
            }
            unlikely();
            let suits = $n < backend.table.product.$threshold;
            return if suits { Some($kernel) } else { None };
        }};
    }
    // SAFETY: the pointers are as the kernels need them, and each call of `raw_mul` has the longer
    // operand first and no length of 0.
    unsafe {
        // The marks of the rarer cases keep the compiler from merging the tests of the commonest.
        if a == b {
            unlikely();
            if an == bn {
                if_below!(an, sqr_karatsuba, raw_sqr(backend, r, a, an));
            }
        }
        if bn.wrapping_sub(1) < an {
            if_below!(an, mul_karatsuba, raw_mul(backend, r, a, an, b, bn));
        }
        unlikely();
        if an.wrapping_sub(1) < bn {
            if_below!(bn, mul_karatsuba, raw_mul(backend, r, b, bn, a, an));
        }
    }
    None
}

/// The schoolbook product.
///
/// # Safety
/// `an >= bn >= 1`. `a` has `an` limbs, `b` has `bn`, and `r` has `an + bn` that lie apart from
/// both.
#[inline(always)]
pub(crate) unsafe fn raw_mul(
    backend: Backend,
    r: *mut Limb,
    a: *const Limb,
    an: usize,
    b: *const Limb,
    bn: usize,
) -> Zero {
    let kernels = part!(kernels.mul: ByLengths<Mul>, at backend.table.mul_offset);
    // SAFETY: both indices are below `SHORT`, as `SHORT >= an >= bn >= 1`. The kernel is the one for
    // these lengths, its contract is this function's, and a `Backend` holds none that the CPU lacks.
    unsafe {
        if an > SHORT {
            unlikely();
            return (kernels.long)(r, a, an, b, bn);
        }
        kernels.short.get_unchecked(an - 1).get_unchecked(bn - 1)(r, a, an, b, bn)
    }
}

/// The schoolbook square.
///
/// # Safety
/// `a` has `n` limbs, and `r` has `2 * n` that lie apart from them.
#[inline(always)]
pub(crate) unsafe fn raw_sqr(backend: Backend, r: *mut Limb, a: *const Limb, n: usize) -> Zero {
    let kernels = part!(kernels.sqr: ByLength<Sqr>, at backend.table.sqr_offset);
    // SAFETY: the kernel is the one for this length, its contract is this function's, and a
    // `Backend` holds none that the CPU lacks. The one for no limbs touches nothing.
    unsafe { kernels.at(n)(r, a, n) }
}
