//! The kernels of `asm/x86_64/`.

use crate::Limb;
use crate::backend::assembly::routines;
use crate::backend::portable;
use crate::backend::table::{Kernels, Zero};

routines! {
    add_n, sub_n: fn(r: *mut Limb, a: *const Limb, b: *const Limb, n: usize) -> Limb;
    mul_1_mulq, addmul_1_mulq, submul_1_mulq:
        fn(r: *mut Limb, a: *const Limb, n: usize, x: Limb) -> Limb;
    lshift_mulq, rshift_mulq: fn(r: *mut Limb, a: *const Limb, n: usize, bits: u32) -> Limb;
    mul_mulq: fn(r: *mut Limb, a: *const Limb, an: usize, b: *const Limb, bn: usize) -> Zero;
    sqr_mulq: fn(r: *mut Limb, a: *const Limb, n: usize) -> Zero;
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
    ..portable::KERNELS
};

/// The routines that need BMI2, ADX and AVX2.
#[cfg(x86_vectors)]
pub(super) mod adx {
    use super::{Kernels, Limb, MULQ, Zero, routines};
    use crate::backend::capabilities::{
        Capabilities, LimbDivision, SchoolbookDivision, ShortDivision,
    };
    use crate::backend::gcd::{Double, Small};

    routines! {
        mul_1_adx, addmul_1_adx, submul_1_adx:
            fn(r: *mut Limb, a: *const Limb, n: usize, x: Limb) -> Limb;
        lshift_avx2, rshift_avx2: fn(r: *mut Limb, a: *const Limb, n: usize, bits: u32) -> Limb;
        mul_adx: fn(r: *mut Limb, a: *const Limb, an: usize, b: *const Limb, bn: usize) -> Zero;
        sqr_adx: fn(r: *mut Limb, a: *const Limb, n: usize) -> Zero;
        redc_adx: fn(t: *mut Limb, m: *const Limb, n: usize, inverse: Limb, r: *mut Limb) -> ();
        mul_2x2_adx:
            fn(x: *mut Limb, y: *mut Limb, n: usize, matrix: &Small, carries: &mut [Limb; 2]) -> ();
        odd_gcd_adx: fn(a0: Limb, a1: Limb, b0: Limb, b1: Limb) -> Double;
        divide_1_adx:
            fn(u: *mut Limb, n: usize, state: *mut [Limb; 4], m: Limb, v: Limb, d: Limb) -> ();
        divide_adx:
            fn(q: *mut Limb, u: *mut Limb, qn: usize, d: *const Limb, n: usize, v: *const u128) -> ();
        divide_short_adx:
            fn(q: *mut Limb, a: *const Limb, qn: usize, d: *const Limb, n: usize, r: *mut Limb) -> ();
    }

    pub(in crate::backend) const KERNELS: Kernels = Kernels {
        mul_1: mul_1_adx,
        addmul_1: addmul_1_adx,
        submul_1: submul_1_adx,
        lshift: lshift_avx2,
        rshift: rshift_avx2,
        mul: mul_adx,
        sqr: sqr_adx,
        short: (mul_adx, sqr_adx),
        redc: Some(redc_adx),
        mul_2x2: mul_2x2_adx,
        odd_gcd: odd_gcd_adx,
        ..MULQ
    };

    pub(in crate::backend) const CAPABILITIES: Capabilities = Capabilities {
        limb_division: Some(LimbDivision(divide_1_adx)),
        short_division: Some(ShortDivision(divide_short_adx)),
        schoolbook_division: Some(SchoolbookDivision(divide_adx)),
        ..Capabilities::NONE
    };
}
