//! The kernels on pointers, for callers whose operands may overlap, or who count each instruction.
//!
//! # Safety
//! Each pointer has as many limbs as its length says, and they overlap only as the kernel's type in
//! [`table`](super::table) allows. With a length of 0 a pointer may be null.

use super::Backend;
use super::table::{SHORT, Shift, Zero};
use crate::limb::Limb;

macro_rules! kernels {
    ($($name:ident($r:ident, $($argument:ident: $type:ty),*) over $n:ident;)*) => {$(
        #[inline(always)]
        pub(crate) unsafe fn $name(backend: Backend, $r: *mut Limb, $($argument: $type),*) -> Limb {
            // SAFETY: the caller's, and a `Backend` holds only kernels that the CPU can run.
            if $n == 0 { 0 } else { unsafe { (backend.table.kernels.$name)($r, $($argument),*) } }
        }
    )*};
}

kernels! {
    add_n(r, a: *const Limb, b: *const Limb, n: usize) over n;
    sub_n(r, a: *const Limb, b: *const Limb, n: usize) over n;
    mul_1(r, a: *const Limb, n: usize, x: Limb) over n;
    addmul_1(r, a: *const Limb, n: usize, x: Limb) over n;
    submul_1(r, a: *const Limb, n: usize, x: Limb) over n;
}

/// `bits` is 0 to 63.
#[inline(always)]
pub(crate) unsafe fn lshift(
    backend: Backend,
    r: *mut Limb,
    a: *const Limb,
    n: usize,
    bits: u32,
) -> Limb {
    // SAFETY: the caller's.
    unsafe { shift(backend.table.kernels.lshift, r, a, n, bits) }
}

/// `bits` is 0 to 63.
#[inline(always)]
pub(crate) unsafe fn rshift(
    backend: Backend,
    r: *mut Limb,
    a: *const Limb,
    n: usize,
    bits: u32,
) -> Limb {
    // SAFETY: the caller's.
    unsafe { shift(backend.table.kernels.rshift, r, a, n, bits) }
}

#[inline(always)]
unsafe fn shift(kernel: Shift, r: *mut Limb, a: *const Limb, n: usize, bits: u32) -> Limb {
    #[inline(never)]
    unsafe extern "C" fn by_nothing(r: *mut Limb, a: *const Limb, n: usize) -> Limb {
        if n > 0 && !core::ptr::eq(r, a) {
            // SAFETY: the caller's; `copy` allows overlap.
            unsafe { core::ptr::copy(a, r, n) };
        }
        core::hint::black_box(0) // Or the compiler would give `shift` a frame to return the 0.
    }
    // SAFETY: the caller's, and the kernel gets a length and a count above 0.
    unsafe { if n == 0 || bits == 0 { by_nothing(r, a, n) } else { kernel(r, a, n, bits) } }
}

/// The schoolbook product, for lengths above 0 in either order.
#[inline(always)]
pub(crate) unsafe fn mul(
    backend: Backend,
    r: *mut Limb,
    a: *const Limb,
    an: usize,
    b: *const Limb,
    bn: usize,
) -> Zero {
    let ((a, an), (b, bn)) = if an >= bn { ((a, an), (b, bn)) } else { ((b, bn), (a, an)) };
    let kernels = &backend.table.kernels;
    let kernel = if an <= SHORT { &kernels.short.0 } else { &kernels.mul };
    // SAFETY: the caller's, and the longer operand goes first.
    unsafe { kernel(r, a, an, b, bn) }
}

/// [`mul`] for `SHORT >= an >= bn`.
#[cfg(feature = "capi")]
#[inline(always)]
pub(crate) unsafe fn short_mul(
    backend: Backend,
    r: *mut Limb,
    a: *const Limb,
    an: usize,
    b: *const Limb,
    bn: usize,
) -> Zero {
    // SAFETY: the caller's.
    unsafe { (backend.table.kernels.short.0)(r, a, an, b, bn) }
}

/// The schoolbook square, for a length above 0.
#[inline(always)]
pub(crate) unsafe fn sqr(backend: Backend, r: *mut Limb, a: *const Limb, n: usize) -> Zero {
    let kernels = &backend.table.kernels;
    let kernel = if n <= SHORT { &kernels.short.1 } else { &kernels.sqr };
    // SAFETY: the caller's.
    unsafe { kernel(r, a, n) }
}
