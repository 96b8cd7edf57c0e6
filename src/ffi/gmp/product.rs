//! Products and squares. A short one goes straight to its kernel, with no stack frame.

use super::{In, Out, Size};
use crate::backend::raw;
use crate::ffi::slices::{input, output};
use crate::{Backend, Error, Limb, mpn};

/// The current backend, if one is chosen and it multiplies `n >= 1` limbs with its kernel.
#[inline(always)]
fn by_kernel(n: Size, threshold: impl FnOnce(Backend) -> usize) -> Option<Backend> {
    Backend::chosen().filter(|&backend| n.wrapping_sub(1) < threshold(backend) - 1)
}

/// # Safety
/// `r` has `an + bn` limbs, and overlaps neither operand.
unsafe fn product(r: Out, a: In, an: Size, b: In, bn: Size) -> Result<(), Error> {
    // SAFETY: `r` has `an + bn` limbs of its own, and nothing writes the operands meanwhile.
    unsafe { mpn::mul(output(r, an + bn), input(a, an), input(b, bn)) }
}

/// Needs `an >= bn >= 1`. Returns the top limb of the product.
#[unsafe(no_mangle)]
unsafe extern "C" fn __gmpn_mul(r: Out, a: In, an: Size, b: In, bn: Size) -> Limb {
    #[inline(never)]
    unsafe extern "C" fn long(r: Out, a: In, an: Size, b: In, bn: Size) -> Limb {
        // SAFETY: GMP's contract gives `r` the product's length, apart from the operands.
        unsafe {
            or_original!(__gmpn_mul(r: Out, a: In, an: Size, b: In, bn: Size) -> Limb,
                product(r, a, an, b, bn).map(|()| r.add(an + bn - 1).read()))
        }
    }
    // SAFETY: GMP's contract gives `r` the product's length, apart from the operands. The kernel
    // gets no empty operand.
    unsafe {
        match by_kernel(an, |backend| backend.table().product.mul_karatsuba) {
            Some(backend) if a != b && bn > 0 => {
                let top = r.add(an + bn - 1);
                raw::mul(backend, r, a, an, b, bn);
                top.read()
            }
            _ => long(r, a, an, b, bn),
        }
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn __gmpn_mul_n(r: Out, a: In, b: In, n: Size) {
    #[inline(never)]
    unsafe extern "C" fn long(r: Out, a: In, b: In, n: Size) {
        // SAFETY: GMP's contract gives `r` the product's length, apart from the operands.
        unsafe {
            or_original!(__gmpn_mul_n(r: Out, a: In, b: In, n: Size) -> (), product(r, a, n, b, n))
        }
    }
    // SAFETY: GMP's contract gives `r` the product's length, apart from the operands. The kernel
    // gets no empty operand.
    unsafe {
        match by_kernel(n, |backend| backend.table().product.mul_karatsuba) {
            Some(backend) if a != b => _ = raw::mul(backend, r, a, n, b, n),
            _ => long(r, a, b, n),
        }
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn __gmpn_sqr(r: Out, a: In, n: Size) {
    #[inline(never)]
    unsafe extern "C" fn long(r: Out, a: In, n: Size) {
        // SAFETY: GMP's contract gives `r` the product's length, apart from the operands.
        unsafe { or_original!(__gmpn_sqr(r: Out, a: In, n: Size) -> (), product(r, a, n, a, n)) }
    }
    // SAFETY: GMP's contract gives `r` the product's length, apart from the operands. The kernel
    // gets no empty operand.
    unsafe {
        match by_kernel(n, |backend| backend.table().product.sqr_karatsuba) {
            Some(backend) => _ = raw::sqr(backend, r, a, n),
            None => long(r, a, n),
        }
    }
}
