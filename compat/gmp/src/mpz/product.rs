//! Products, and sums with a product. As in GMP, a product has a limb for each of its factors' limbs.

use limbkit::internals::signed::{self, Store, View, mul_2x1, mul_2x2, wide_sum};
use limbkit::mul_u64_wide;

use crate::{Limb, Long, Mpz, Ulong};

#[unsafe(export_name = "__gmpz_mul")]
pub extern "C" fn mul(r: &Mpz, a: &Mpz, b: &Mpz) {
    #[inline(never)]
    extern "C" fn two_by_two(r: &Mpz, a: &Mpz, b: &Mpz, negative: bool) {
        r.set_array((read!(a, b => mul_2x2([a.low(), a.top()], [b.low(), b.top()])), negative));
    }
    #[inline(never)]
    extern "C" fn short(r: &Mpz, a: &Mpz, b: &Mpz) {
        if b.len() < 2
            || a.len() < b.len()
            || try_assign!(r, a, b => signed::mul(r, a, b)).is_none()
        {
            any(r, a, b);
        }
    }
    #[inline(never)]
    extern "C" fn any(r: &Mpz, a: &Mpz, b: &Mpz) {
        if a.is_zero() || b.is_zero() {
            return r.size.set(0);
        }
        r.reserve(a.len() + b.len());
        assign!(r, a, b => signed::mul(r, a, b));
    }
    let negative = (a.size.get() ^ b.size.get()) < 0;
    match (a.len(), b.len()) {
        (_, 1) => mul_limb(r, a, b.low(), negative),
        (2, 2) if r.capacity() >= 4 => two_by_two(r, a, b, negative),
        (1, _) => mul_limb(r, b, a.low(), negative),
        (an, bn) if an < bn => short(r, b, a),
        _ => short(r, a, b),
    }
}

/// `r = ±|a| * x`. One or two limbs take no further call.
#[inline(always)]
fn mul_limb(r: &Mpz, a: &Mpz, x: Limb, negative: bool) {
    #[inline(never)]
    extern "C" fn by_kernel(r: &Mpz, a: &Mpz, x: Limb, negative: bool) {
        if x == 0
            || !(3..r.capacity()).contains(&a.len())
            || try_assign!(r, a => signed::mul_limb(r, a.with_sign(negative), x)).is_none()
        {
            any(r, a, x, negative);
        }
    }
    #[inline(never)]
    extern "C" fn any(r: &Mpz, a: &Mpz, x: Limb, negative: bool) {
        if a.is_zero() || x == 0 {
            return r.size.set(0);
        }
        r.reserve(a.len() + 1);
        assign!(r, a => signed::mul_limb(r, a.with_sign(negative), x));
    }
    match a.len() {
        1 if r.capacity() >= 2 => r.set_array::<2>((mul_u64_wide(a.low(), x).into(), negative)),
        2 if r.capacity() >= 3 => r.set_array((mul_2x1([a.low(), a.limb(1)], x), negative)),
        _ => by_kernel(r, a, x, negative),
    }
}

/// `r += ±|a| * x`.
#[inline(always)]
fn add_mul_limb(r: &Mpz, a: &Mpz, x: Limb, negative: bool) {
    quick! {
        fn long(r: &Mpz, a: &Mpz, x: Limb, negative: bool) {
            r, a if [x != 0 && r.len() > a.len(), x != 0 && r.len() <= a.len()] =>
                signed::add_mul(r, r.own(), a.with_sign(negative), View::of_limb(&x, false).into())
        }
    }
    if a.len() <= 1 && r.len() <= 2 {
        r.set_array(wide_sum(r.wide(), (u128::from(a.low()) * u128::from(x), negative)));
    } else {
        long(r, a, x, negative);
    }
}

/// `r += a * b`, or `r -= a * b`.
#[inline(always)]
fn add_mul(r: &Mpz, a: &Mpz, b: &Mpz, minus: bool) {
    #[inline(never)]
    extern "C" fn long(r: &Mpz, a: &Mpz, b: &Mpz, a_negative: bool) {
        assign!(r, a, b => signed::add_mul(r, r.own(), a.with_sign(a_negative), b));
    }
    if b.len() <= 1 {
        add_mul_limb(r, a, b.low(), a.is_negative() ^ b.is_negative() ^ minus);
    } else {
        long(r, a, b, a.is_negative() ^ minus);
    }
}

functions! { "__gmpz_":
    fn mul_ui(r: &Mpz, a: &Mpz, x: Ulong) => mul_limb(r, a, x, a.is_negative());
    fn mul_si(r: &Mpz, a: &Mpz, x: Long) => mul_limb(r, a, x.unsigned_abs(), a.is_negative() ^ (x < 0));
    fn addmul(r: &Mpz, a: &Mpz, b: &Mpz) => add_mul(r, a, b, false);
    fn submul(r: &Mpz, a: &Mpz, b: &Mpz) => add_mul(r, a, b, true);
    fn addmul_ui(r: &Mpz, a: &Mpz, x: Ulong) => add_mul_limb(r, a, x, a.is_negative());
    fn submul_ui(r: &Mpz, a: &Mpz, x: Ulong) => add_mul_limb(r, a, x, !a.is_negative());
}
