//! Sums and differences.

use core::ffi::c_ulong;

use crate::{Limb, Mpz, limbs};

/// `r = ±x ± y`, where `r` has room for three limbs.
#[inline(always)]
pub(super) fn wide_sum(r: &Mpz, x: u128, x_negative: bool, y: u128, y_negative: bool) {
    debug_assert!(r.capacity() >= 3);
    let (magnitude, carry, negative) = if x_negative == y_negative {
        let (sum, carry) = x.overflowing_add(y);
        (sum, carry, x_negative)
    } else {
        (x.abs_diff(y), false, x_negative ^ (x < y))
    };
    let (low, high) = (magnitude as Limb, (magnitude >> 64) as Limb);
    // SAFETY: every caller has checked that `r` has room for three limbs.
    unsafe { r.d.get().cast::<[Limb; 3]>().write([low, high, 1]) };
    let len = if carry { 3 } else { usize::from(high != 0) + usize::from(magnitude != 0) };
    r.set_len(len, negative);
}

/// `r = ±x ± y`, where `r` has room for two limbs.
#[inline(always)]
fn limb_sum(r: &Mpz, x: Limb, x_negative: bool, y: Limb, y_negative: bool) {
    debug_assert!(r.capacity() >= 2);
    let (low, len, negative) = if x_negative == y_negative {
        let (sum, carry) = x.overflowing_add(y);
        (sum, usize::from(carry) + usize::from(x | y != 0), x_negative)
    } else {
        (x.abs_diff(y), usize::from(x != y), x_negative ^ (x < y))
    };
    // SAFETY: every caller has checked that `r` has room for two limbs.
    unsafe { r.d.get().cast::<[Limb; 2]>().write([low, 1]) };
    r.set_len(len, negative);
}

/// `r = a ± |b|`. Operands of one or two limbs take no further call.
#[inline(always)]
pub(super) fn sum(r: &Mpz, a: &Mpz, b: &Mpz, b_negative: bool) {
    match a.len().max(b.len()) {
        0 | 1 if r.capacity() >= 2 => limb_sum(r, a.low(), a.is_negative(), b.low(), b_negative),
        2 if r.capacity() >= 3 => wide_sum(r, a.wide(), a.is_negative(), b.wide(), b_negative),
        _ if a.is_negative() == b_negative => add_magnitudes(r, a, b, b_negative),
        _ => sub_magnitudes(r, a, b, !b_negative),
    }
}

/// `r = ±(|a| + |b|)`.
#[inline(never)]
extern "C" fn add_magnitudes(r: &Mpz, a: &Mpz, b: &Mpz, negative: bool) {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let len = a.len();
    let out = r.reserve(len + 1);
    // SAFETY: `r` has room for the longer operand and a carry. The top limb of `a` is not 0, so
    // with no carry that of the sum is not either.
    unsafe {
        let carry = limbs::sum::<false>(out, a.d.get(), len, b.d.get(), b.len());
        r.finish_with(len, carry, negative);
    }
}

/// `r = ±(|a| - |b|)`.
#[inline(never)]
extern "C" fn sub_magnitudes(r: &Mpz, a: &Mpz, b: &Mpz, negative: bool) {
    let is_below = super::cmpabs(a, b) < 0;
    let (a, b) = if is_below { (b, a) } else { (a, b) };
    let len = a.len();
    let out = r.reserve(len);
    // SAFETY: `r` has room for the longer operand.
    unsafe {
        limbs::sum::<true>(out, a.d.get(), len, b.d.get(), b.len());
        r.finish(len, negative ^ is_below);
    }
}

/// `r = ±|a| ± x`.
#[inline(always)]
pub(super) fn sum_ui(r: &Mpz, a: &Mpz, a_negative: bool, x: Limb, x_negative: bool) {
    match a.len() {
        0 | 1 if r.capacity() >= 2 => limb_sum(r, a.low(), a_negative, x, x_negative),
        2 if r.capacity() >= 3 => wide_sum(r, a.wide(), a_negative, x.into(), x_negative),
        _ => long_sum_ui(r, a, a_negative, x, x_negative),
    }
}

#[inline(never)]
extern "C" fn long_sum_ui(r: &Mpz, a: &Mpz, a_negative: bool, x: Limb, x_negative: bool) {
    let len = a.len();
    if len <= 1 && (len == 0 || a_negative != x_negative) {
        let negative = if a.low() < x { x_negative } else { a_negative };
        return r.set_limb(a.low().abs_diff(x), negative);
    }
    let out = r.reserve(len + 1);
    // SAFETY: `r` has room for `a` and a carry. A difference is above 0, since `a` has two limbs or
    // more, and a sum with no carry has a top limb that is not 0.
    unsafe {
        if a_negative == x_negative {
            r.finish_with(len, limbs::sum_1::<false>(out, a.d.get(), len, x), a_negative);
        } else {
            limbs::sum_1::<true>(out, a.d.get(), len, x);
            r.set_len(len - usize::from(out.add(len - 1).read() == 0), a_negative);
        }
    }
}

#[unsafe(export_name = "__gmpz_add")]
pub extern "C" fn add(r: &Mpz, a: &Mpz, b: &Mpz) {
    sum(r, a, b, b.is_negative());
}

#[unsafe(export_name = "__gmpz_sub")]
pub extern "C" fn sub(r: &Mpz, a: &Mpz, b: &Mpz) {
    sum(r, a, b, !b.is_negative());
}

#[unsafe(export_name = "__gmpz_add_ui")]
pub extern "C" fn add_ui(r: &Mpz, a: &Mpz, x: c_ulong) {
    sum_ui(r, a, a.is_negative(), x, false);
}

#[unsafe(export_name = "__gmpz_sub_ui")]
pub extern "C" fn sub_ui(r: &Mpz, a: &Mpz, x: c_ulong) {
    sum_ui(r, a, a.is_negative(), x, true);
}

#[unsafe(export_name = "__gmpz_ui_sub")]
pub extern "C" fn ui_sub(r: &Mpz, x: c_ulong, a: &Mpz) {
    sum_ui(r, a, !a.is_negative(), x, false);
}

#[unsafe(export_name = "__gmpz_com")]
pub extern "C" fn com(r: &Mpz, a: &Mpz) {
    sum_ui(r, a, !a.is_negative(), 1, true);
}
