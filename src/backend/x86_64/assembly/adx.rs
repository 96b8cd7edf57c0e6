//! The kernels of `asm/x86_64/` that need BMI2, ADX and AVX2.

use super::MULQ;
use crate::Limb;
use crate::backend::assembly::routines;
use crate::backend::by_length::{ByLengths, SHORT};
use crate::backend::capabilities::{Capabilities, LimbDivision, SchoolbookDivision, ShortDivision};
use crate::backend::table::{Double, Kernels, Mul, Small, Zero};

routines! {
    add_n_avx2, sub_n_avx2: fn(r: *mut Limb, a: *const Limb, b: *const Limb, n: usize) -> Limb;
    mul_1_adx, mul_1_avx2, addmul_1_adx, submul_1_adx:
        fn(r: *mut Limb, a: *const Limb, n: usize, x: Limb) -> Limb;
    lshift_avx2, rshift_avx2: fn(r: *mut Limb, a: *const Limb, n: usize, bits: u32) -> Limb;
    mul_adx, mul_adx_by_strips:
        fn(r: *mut Limb, a: *const Limb, an: usize, b: *const Limb, bn: usize) -> Zero;
    sqr_adx, sqr_adx_by_strips: fn(r: *mut Limb, a: *const Limb, n: usize) -> Zero;
    redc_adx: fn(t: *mut Limb, m: *const Limb, n: usize, inverse: &[Limb; 2], r: *mut Limb) -> ();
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
    mul_1: MULQ.mul_1.with_long(1, mul_1_adx).with_short(numbered!("mul_1_adx", to 16, ByLimb)),
    addmul_1: MULQ
        .addmul_1
        .with_long(1, addmul_1_adx)
        .with_short(numbered!("addmul_1_adx", to 16, ByLimb)),
    submul_1: MULQ
        .submul_1
        .with_long(1, submul_1_adx)
        .with_short(numbered!("submul_1_adx", to 16, ByLimb)),
    lshift: MULQ.lshift.with_long(1, lshift_avx2).with_short(numbered!("lshift_avx2", to 8, Shift)),
    rshift: MULQ.rshift.with_long(1, rshift_avx2).with_short(numbered!("rshift_avx2", to 8, Shift)),
    mul: PRODUCTS,
    sqr: MULQ.sqr.with_long(1, sqr_adx_by_strips).with_short(numbered!("sqr_adx", to 8, Sqr)),
    scalar: (mul_adx, sqr_adx),
    scalar_spills: false,
    redc: Some(redc_adx),
    mul_2x2: mul_2x2_adx,
    odd_gcd: odd_gcd_adx,
    ..MULQ
};

const PRODUCTS: ByLengths<Mul> = {
    let mut all = ByLengths::<Mul>::new(mul_adx_by_strips)
        .with_len(1, numbered!("mul_adx_1", [1], Mul))
        .with_len(2, numbered!("mul_adx_2", [1 2], Mul))
        .with_len(3, numbered!("mul_adx_3", [1 2 3], Mul))
        .with_len(4, numbered!("mul_adx_4", [1 2 3 4], Mul))
        .with_len(5, numbered!("mul_adx_5", [1 2 3 4 5], Mul))
        .with_len(6, numbered!("mul_adx_6", [1 2 3 4 5 6], Mul))
        .with_len(7, numbered!("mul_adx_7", [1 2 3 4 5 6 7], Mul))
        .with_len(8, numbered!("mul_adx_8", [1 2 3 4 5 6 7 8], Mul));
    let one_strip: &[Mul] = numbered!("mul_adx_n", to 8, Mul);
    repeat!(an in 9..SHORT + 1 => all = all.with_len(an, one_strip));
    ByLengths { long: mul_adx, ..all }
};

pub(in crate::backend) const CAPABILITIES: Capabilities = Capabilities {
    variable_time: Some((add_n_avx2, sub_n_avx2, mul_1_avx2)),
    limb_division: Some(LimbDivision(divide_1_adx)),
    short_division: Some(ShortDivision(divide_short_adx)),
    schoolbook_division: Some(SchoolbookDivision(divide_adx)),
    ..Capabilities::NONE
};
