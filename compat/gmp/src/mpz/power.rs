//! Powers, plain and modular.

use core::ffi::c_int;
use core::hint::black_box;

use limbkit::internals::limbs::raw_copy;
use limbkit::internals::signed::{self, View};
use limbkit::mpn;

use crate::fatal::{OrFail, divide_by_zero};
use crate::temporary::with_limbs_inline;
use crate::{Limb, Mpz, Ulong};

functions! { "__gmpz_":
    fn pow_ui(r: &Mpz, a: &Mpz, exponent: Ulong) => assign!(r, a => signed::pow(r, a, exponent));
    fn ui_pow_ui(r: &Mpz, x: Ulong, exponent: Ulong) =>
        assign!(r => signed::pow(r, View::of_limb(&x, false).into(), exponent));
    fn powm(r: &Mpz, a: &Mpz, e: &Mpz, m: &Mpz) => modular_power(r, a, e, m);
    fn powm_ui(r: &Mpz, a: &Mpz, e: Ulong, m: &Mpz) => with_limb(r, a, e, m);
}

quick! {
    fn modular_power(r: &Mpz, a: &Mpz, e: &Mpz, m: &Mpz) {
        r, a, e, m if [e.is_zero(), e.len() == 1 && e.low() == 1, a.is_zero()] => signed::powm(r, a, e, m)
    }

    fn with_limb(r: &Mpz, a: &Mpz, e: Ulong, m: &Mpz) {
        r, a, m if [e <= 1] => signed::powm(r, a, View::of_limb(&e, false).into(), m)
    }
}

/// The time depends only on the lengths and the signs of the operands. Where `r` has a block that is
/// shorter than `m`, it depends on the length of the result too.
#[unsafe(export_name = "__gmpz_powm_sec")]
pub extern "C" fn powm_sec(r: &Mpz, a: &Mpz, e: &Mpz, m: &Mpz) {
    if m.low().is_multiple_of(2) || e.is_negative() {
        divide_by_zero();
    }
    let n = m.len();
    let ones_unless_zero = |x: Limb| black_box(((x | x.wrapping_neg()) >> 63).wrapping_neg());
    with_limbs_inline(2 * n, |limbs| {
        let (power, negated) = limbs.split_at_mut(n);
        read!(a, e, m => mpn::sec_powm(power, a.limbs, e.limbs, m.limbs)).or_fail();
        if a.is_negative() {
            let any = ones_unless_zero(power.iter().fold(0, |any, limb| any | limb));
            let _no_borrow = read!(m => mpn::sub_n(negated, m.limbs, power));
            mpn::cnd_swap(any & e.low() & 1, power, negated);
        }
        if (1..n).contains(&r.capacity()) {
            r.set_limbs(power, false);
        } else {
            let len = power.iter().zip(1..).fold(0, |len: Limb, (&limb, count): (_, Limb)| {
                let mask = ones_unless_zero(limb);
                len & !mask | count & mask
            });
            // SAFETY: `n` limbs are reserved.
            unsafe { raw_copy(r.reserve(n), power.as_ptr(), n) };
            r.size.set(len as c_int);
        }
        limbs.fill(0);
        black_box(limbs);
    });
}
