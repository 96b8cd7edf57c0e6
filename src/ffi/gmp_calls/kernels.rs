//! The linear kernels and short products. They take GMP's arguments and allow its overlaps.
//!
//! On a few limbs each instruction counts, so a linear kernel is one jump through a pointer of its
//! own. Nothing changes the backend of these libraries once it is chosen.

use core::ffi::{c_uint, c_void};
use core::sync::atomic::{AtomicPtr, Ordering::Relaxed};

use super::{In, Out, Size};
use crate::backend::raw;
use crate::{Backend, Limb};

macro_rules! kernels {
    ($($name:ident($($argument:ident: $type:ty),*);)*) => {$(
        /// The length is not 0.
        #[inline(always)]
        pub unsafe fn $name($($argument: $type),*) -> Limb {
            type Kernel = unsafe extern "C" fn($($type),*) -> Limb;
            static TARGET: AtomicPtr<c_void> = AtomicPtr::new(first_call as *mut _);

            unsafe extern "C" fn first_call($($argument: $type),*) -> Limb {
                let kernel: Kernel = Backend::current().table().kernels.$name;
                TARGET.store(kernel as *mut _, Relaxed);
                // SAFETY: GMP's contract is no wider than the kernel's.
                unsafe { kernel($($argument),*) }
            }
            // SAFETY: `TARGET` holds a `Kernel`, and GMP's contract is no wider than the kernel's.
            unsafe {
                core::mem::transmute::<*mut c_void, Kernel>(TARGET.load(Relaxed))($($argument),*)
            }
        }
    )*};
}

kernels! {
    add_n(r: Out, a: In, b: In, n: Size);
    sub_n(r: Out, a: In, b: In, n: Size);
    mul_1(r: Out, a: In, n: Size, x: Limb);
    addmul_1(r: Out, a: In, n: Size, x: Limb);
    submul_1(r: Out, a: In, n: Size, x: Limb);
    lshift(r: Out, a: In, n: Size, bits: c_uint);
    rshift(r: Out, a: In, n: Size, bits: c_uint);
}

/// The current backend, if one is chosen and it multiplies `n >= 1` limbs with its kernel.
#[inline(always)]
fn by_kernel(n: Size, threshold: impl FnOnce(Backend) -> usize) -> Option<Backend> {
    Backend::chosen().filter(|&backend| n.wrapping_sub(1) < threshold(backend) - 1)
}

/// Multiplies `an >= bn` limbs if a kernel alone does that best, and returns whether it did. It
/// needs no stack frame.
#[inline(always)]
pub unsafe fn short_mul(r: Out, a: In, an: Size, b: In, bn: Size) -> bool {
    match by_kernel(an, |backend| backend.table().product.mul_karatsuba) {
        // SAFETY: `r` has `an + bn` limbs apart from both operands, and neither length is 0.
        Some(backend) if a != b && bn > 0 => _ = unsafe { raw::mul(backend, r, a, an, b, bn) },
        _ => return false,
    }
    true
}

/// [`short_mul`] for a square.
#[inline(always)]
pub unsafe fn short_sqr(r: Out, a: In, n: Size) -> bool {
    match by_kernel(n, |backend| backend.table().product.sqr_karatsuba) {
        // SAFETY: `r` has `2 * n` limbs apart from `a`, and `n` is not 0.
        Some(backend) => _ = unsafe { raw::sqr(backend, r, a, n) },
        None => return false,
    }
    true
}
