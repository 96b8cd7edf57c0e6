//! Sums and products of rationals, by Henrici's rules (Knuth, section 4.5.1). They take common
//! factors out of the operands, which are half as long as the result.

use core::ffi::c_ulong;

use super::assign::move_sign_up;
use crate::temporary::with_integers;
use crate::{Mpq, Mpz, fatal, mpz};

/// `a / factor`, which is exact. It is `a` itself for a factor of 1, and otherwise in `spare`.
#[inline(always)]
fn without<'a>(a: &'a Mpz, factor: &Mpz, spare: &'a Mpz) -> &'a Mpz {
    if factor.is_unit() {
        return a;
    }
    mpz::divexact(spare, a, factor);
    spare
}

#[unsafe(export_name = "__gmpq_canonicalize")]
pub extern "C" fn canonicalize(r: &Mpq) {
    if r.den.is_zero() {
        fatal::divide_by_zero();
    }
    move_sign_up(r);
    with_integers(|[common]| {
        mpz::gcd(common, &r.num, &r.den);
        without(&r.num, common, &r.num);
        without(&r.den, common, &r.den);
    });
}

/// With g = gcd(a.den, b.den), the sum is t / (a.den·b.den/g) for t = a.num·(b.den/g) ±
/// b.num·(a.den/g). A factor that is still common divides g.
#[inline(always)]
fn sum(r: &Mpq, a: &Mpq, b: &Mpq, combine: extern "C" fn(&Mpz, &Mpz, &Mpz)) {
    with_integers(|[g, t, u, v]| {
        mpz::gcd(g, &a.den, &b.den);
        let a_den = without(&a.den, g, v);
        mpz::mul(t, &a.num, without(&b.den, g, u));
        mpz::mul(u, &b.num, a_den);
        if g.is_unit() {
            combine(&r.num, t, u);
            return mpz::mul(&r.den, a_den, &b.den);
        }
        combine(t, t, u);
        mpz::gcd(u, t, g);
        mpz::set(&r.num, without(t, u, t));
        mpz::mul(&r.den, a_den, without(&b.den, u, t));
    });
}

#[unsafe(export_name = "__gmpq_add")]
pub extern "C" fn add(r: &Mpq, a: &Mpq, b: &Mpq) {
    sum(r, a, b, mpz::add);
}

#[unsafe(export_name = "__gmpq_sub")]
pub extern "C" fn sub(r: &Mpq, a: &Mpq, b: &Mpq) {
    sum(r, a, b, mpz::sub);
}

/// Sets `r` to `a·num/den`. Only `a.num` and `den`, or `num` and `a.den`, can share a factor.
/// `den` is still read after `r.num` is written.
#[inline(always)]
fn product(r: &Mpq, a: &Mpq, num: &Mpz, den: &Mpz) {
    with_integers(|[g, h, t, u]| {
        mpz::gcd(g, &a.num, den);
        mpz::gcd(h, num, &a.den);
        mpz::mul(&r.num, without(&a.num, g, t), without(num, h, u));
        mpz::mul(&r.den, without(&a.den, h, t), without(den, g, u));
    });
}

#[unsafe(export_name = "__gmpq_mul")]
pub extern "C" fn mul(r: &Mpq, a: &Mpq, b: &Mpq) {
    if a.num.is(&b.num) {
        mpz::mul(&r.num, &a.num, &a.num);
        mpz::mul(&r.den, &a.den, &a.den);
    } else {
        product(r, a, &b.num, &b.den);
    }
}

#[unsafe(export_name = "__gmpq_div")]
pub extern "C" fn div(r: &Mpq, a: &Mpq, b: &Mpq) {
    if b.num.is_zero() {
        fatal::divide_by_zero();
    }
    with_integers(|[copy]| {
        let den = if r.num.is(&b.num) {
            mpz::set(copy, &b.num);
            copy
        } else {
            &b.num
        };
        product(r, a, &b.den, den);
    });
    move_sign_up(r);
}

/// Multiplies `up / down` by 2^`bits`, taking what it can from `down`. Each is a result and its
/// operand.
fn shift(up: [&Mpz; 2], down: [&Mpz; 2], bits: c_ulong) {
    let cancelled = mpz::scan1(down[1], 0).min(bits);
    mpz::tdiv_q_2exp(down[0], down[1], cancelled);
    mpz::mul_2exp(up[0], up[1], bits - cancelled);
}

#[unsafe(export_name = "__gmpq_mul_2exp")]
pub extern "C" fn mul_2exp(r: &Mpq, a: &Mpq, bits: c_ulong) {
    shift([&r.num, &a.num], [&r.den, &a.den], bits);
}

#[unsafe(export_name = "__gmpq_div_2exp")]
pub extern "C" fn div_2exp(r: &Mpq, a: &Mpq, bits: c_ulong) {
    shift([&r.den, &a.den], [&r.num, &a.num], bits);
}
