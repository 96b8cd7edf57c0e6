//! The kernels of `asm/x86_64/`.

use crate::Limb;
use crate::backend::table::{Kernels, Zero};

routines! {
    add_n, sub_n: fn(r: *mut Limb, a: *const Limb, b: *const Limb, n: usize) -> Limb;
    mul_1_mulq, addmul_1_mulq, submul_1_mulq:
        fn(r: *mut Limb, a: *const Limb, n: usize, x: Limb) -> Limb;
    lshift_mulq, rshift_mulq: fn(r: *mut Limb, a: *const Limb, n: usize, bits: u32) -> Limb;
    mul_mulq: fn(r: *mut Limb, a: *const Limb, an: usize, b: *const Limb, bn: usize) -> Zero;
    sqr_mulq: fn(r: *mut Limb, a: *const Limb, n: usize) -> Zero;
}

#[cfg(x86_vectors)]
routines! {
    mul_1_adx, addmul_1_adx, submul_1_adx:
        fn(r: *mut Limb, a: *const Limb, n: usize, x: Limb) -> Limb;
    lshift_avx2, rshift_avx2: fn(r: *mut Limb, a: *const Limb, n: usize, bits: u32) -> Limb;
    mul_adx: fn(r: *mut Limb, a: *const Limb, an: usize, b: *const Limb, bn: usize) -> Zero;
    sqr_adx: fn(r: *mut Limb, a: *const Limb, n: usize) -> Zero;
}

pub(in crate::backend) const MULQ: Kernels = Kernels {
    add_n,
    sub_n,
    mul_1: mul_1_mulq,
    addmul_1: addmul_1_mulq,
    submul_1: submul_1_mulq,
    lshift: lshift_mulq,
    rshift: rshift_mulq,
    mul: mul_mulq,
    sqr: sqr_mulq,
    short: (mul_mulq, sqr_mulq),
    mul_part: None,
};

#[cfg(x86_vectors)]
pub(in crate::backend) const AVX2: Kernels = Kernels {
    add_n,
    sub_n,
    mul_1: mul_1_adx,
    addmul_1: addmul_1_adx,
    submul_1: submul_1_adx,
    lshift: lshift_avx2,
    rshift: rshift_avx2,
    mul: mul_adx,
    sqr: sqr_adx,
    short: (mul_adx, sqr_adx),
    mul_part: None,
};
