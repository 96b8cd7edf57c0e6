//! The linear kernels of the current backend, on operands that may be the result's own limbs.
//!
//! An operand of `None` stands for the limbs of `r`. Any other has at least as many limbs as are read,
//! which each function checks. On a few limbs each instruction counts, so none needs a stack frame.
//! The sums and `mul_1` take a time that depends on the limbs.

use super::{Backend, loops};
use crate::Limb;
use crate::limb::BITS;
use crate::runtime::memory::raw_copy;

/// Defines calls on pointers of the kernels in one of the current backend's tables.
macro_rules! kernels {
    ($table:ident: $($name:ident($($argument:ident: $type:ty),*) over $n:ident;)*) => {$(
        /// # Safety
        /// Each pointer has `n` limbs, and they overlap only as the kernel's type allows. A shift is by 1
        /// to 63 bits.
        #[inline(always)]
        pub unsafe fn $name($($argument: $type),*) -> Limb {
            /// With the choice of backend in here, the caller has no register to save.
            #[cold]
            #[inline(never)]
            unsafe extern "C" fn first_call($($argument: $type),*) -> Limb {
                // SAFETY: `at` gives the kernel for this length, whose contract is the function's.
                unsafe { Backend::current().table.$table.$name.at($n)($($argument),*) }
            }
            // SAFETY: `at` gives the kernel for this length, whose contract is the function's.
            unsafe {
                match Backend::chosen() {
                    Some(backend) => backend.table.$table.$name.at($n)($($argument),*),
                    None => first_call($($argument),*),
                }
            }
        }
    )*};
}

/// The kernels on pointers, which take GMP's arguments and allow its overlaps. Unlike those of
/// `backend/raw.rs`, they are given no backend and take the current one.
#[cfg_attr(not(gmp_abi), allow(dead_code, reason = "only the functions of GMP call some"))]
pub mod raw {
    use crate::{Backend, Limb};

    kernels! {
        linear:
        add_n(r: *mut Limb, a: *const Limb, b: *const Limb, n: usize) over n;
        sub_n(r: *mut Limb, a: *const Limb, b: *const Limb, n: usize) over n;
        mul_1(r: *mut Limb, a: *const Limb, n: usize, x: Limb) over n;
        addmul_1(r: *mut Limb, a: *const Limb, n: usize, x: Limb) over n;
        submul_1(r: *mut Limb, a: *const Limb, n: usize, x: Limb) over n;
        lshift(r: *mut Limb, a: *const Limb, n: usize, bits: u32) over n;
        rshift(r: *mut Limb, a: *const Limb, n: usize, bits: u32) over n;
    }
}

mod variable_time {
    use crate::{Backend, Limb};

    kernels! {
        variable_time:
        add_n(r: *mut Limb, a: *const Limb, b: *const Limb, n: usize) over n;
        sub_n(r: *mut Limb, a: *const Limb, b: *const Limb, n: usize) over n;
        mul_1(r: *mut Limb, a: *const Limb, n: usize, x: Limb) over n;
    }
}

/// Where the first `n` limbs of an operand are.
#[inline(always)]
fn start(r: *mut Limb, a: Option<&[Limb]>, n: usize) -> *const Limb {
    let Some(a) = a else { return r };
    assert!(n <= a.len());
    a.as_ptr()
}

/// `r = a ± b`. Returns the carry or the borrow.
#[inline(always)]
pub(crate) fn sum_n(r: &mut [Limb], [a, b]: [Option<&[Limb]>; 2], minus: bool) -> Limb {
    let (n, r) = (r.len(), r.as_mut_ptr());
    let (a, b) = (start(r, a, n), start(r, b, n));
    // SAFETY: by `start` each operand has `n` limbs, and is `r` or lies apart from it.
    unsafe {
        if minus { variable_time::sub_n(r, a, b, n) } else { variable_time::add_n(r, a, b, n) }
    }
}

/// `r = a * x`. Returns the limb carried out.
#[inline(always)]
pub fn mul_1(r: &mut [Limb], a: Option<&[Limb]>, x: Limb) -> Limb {
    let (n, r) = (r.len(), r.as_mut_ptr());
    // SAFETY: by `start` the operand has `n` limbs, and is `r` or lies apart from it.
    unsafe { variable_time::mul_1(r, start(r, a, n), n, x) }
}

/// `r = r ± a * x`. Returns the limb carried out or borrowed.
#[inline(always)]
pub(crate) fn add_mul_1(r: &mut [Limb], a: &[Limb], x: Limb, minus: bool) -> Limb {
    let (n, r, a) = (r.len(), r.as_mut_ptr(), a[..r.len()].as_ptr());
    // SAFETY: both have `n` limbs, and `r` is borrowed alone.
    unsafe { if minus { raw::submul_1(r, a, n, x) } else { raw::addmul_1(r, a, n, x) } }
}

/// `r[offset..] = a << bits`, for `bits` below 64. Returns the bits shifted out.
#[inline(always)]
pub fn lshift(r: &mut [Limb], offset: usize, a: Option<&[Limb]>, bits: u32) -> Limb {
    assert!(offset <= r.len());
    let (n, r) = (r.len() - offset, r.as_mut_ptr());
    // SAFETY: `r` has `offset + n` limbs, and the operand `n`. The kernel lets its output slide upward.
    unsafe {
        match (r.add(offset), start(r, a, n), bits % BITS) {
            (to, from, 0) => (raw_copy(to, from, if to.cast_const() == from { 0 } else { n }), 0).1,
            (to, from, bits) => raw::lshift(to, from, n, bits),
        }
    }
}

/// `r[..n] = a[offset..][..n] >> bits`, for `bits` below 64.
#[inline(always)]
pub fn rshift(r: &mut [Limb], n: usize, (a, offset): (Option<&[Limb]>, usize), bits: u32) {
    assert!(n <= r.len() && n <= a.unwrap_or(r)[offset..].len());
    let r = r.as_mut_ptr();
    // SAFETY: both have `n` limbs there, by the assertion. The kernel lets its output slide downward.
    unsafe {
        match (start(r, a, 0).add(offset), bits % BITS) {
            (from, 0) => raw_copy(r, from, if from == r.cast_const() { 0 } else { n }),
            (from, bits) => _ = raw::rshift(r, from, n, bits),
        }
    }
}

/// Sets each limb of `r` to `operation` of those of `a` and `b`, which must treat all bits alike.
#[inline(always)]
pub fn zip(r: &mut [Limb], [a, b]: [Option<&[Limb]>; 2], operation: impl Fn(Limb, Limb) -> Limb) {
    if cfg!(unoptimized) && r.len() < loops::KERNEL_FROM {
        repeat!(i in 0..r.len() => {
            r[i] = operation(if let Some(a) = a { a[i] } else { r[i] }, if let Some(b) = b { b[i] } else { r[i] });
        });
        return;
    }
    let (n, r) = (r.len(), r.as_mut_ptr());
    // SAFETY: by `start` each operand has `n` limbs, and is `r` or lies apart from it.
    unsafe { loops::raw_logic(Backend::current, (r, start(r, a, n), start(r, b, n)), n, operation) }
}
