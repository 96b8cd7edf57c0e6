//! The kernels of `asm/aarch64/`.

use crate::Limb;
use crate::backend::assembly::routines;
use crate::backend::portable;
use crate::backend::table::{Kernels, Zero};

routines! {
    add_n, sub_n: fn(r: *mut Limb, a: *const Limb, b: *const Limb, n: usize) -> Limb;
    mul_1, addmul_1, submul_1: fn(r: *mut Limb, a: *const Limb, n: usize, x: Limb) -> Limb;
    lshift, rshift: fn(r: *mut Limb, a: *const Limb, n: usize, bits: u32) -> Limb;
    mul: fn(r: *mut Limb, a: *const Limb, an: usize, b: *const Limb, bn: usize) -> Zero;
    sqr: fn(r: *mut Limb, a: *const Limb, n: usize) -> Zero;
}

pub(in crate::backend) const KERNELS: Kernels = Kernels {
    add_n,
    sub_n,
    mul_1,
    addmul_1,
    submul_1,
    lshift,
    rshift,
    mul,
    sqr,
    short: (mul, sqr),
    ..portable::KERNELS
};
