//! Exact division, divisibility and congruence.

use core::ffi::c_int;

use limbkit::internals::signed::{self, View};

use crate::fatal::OrFail;
use crate::number::Target;
use crate::{Mpz, Ulong};

quick! {
    fn exact_quotient(q: &Mpz, a: &Mpz, d: &Mpz) {
        q, a, d if [a.is_within(2) && d.len() == 1] => signed::div_exact(q, a, d)
    }

    fn by_limb(q: &Mpz, a: &Mpz, x: Ulong) {
        q, a if [a.is_within(2)] => signed::div_exact(q, a, View::of_limb(&x, false).into())
    }
}

#[inline(never)]
extern "C" fn congruent(a: &Mpz, b: &Mpz, d: &Mpz) -> c_int {
    read!(a, b, d => signed::is_congruent::<Target>(a, b, d)).or_fail().into()
}

functions! { "__gmpz_":
    fn divexact(q: &Mpz, a: &Mpz, d: &Mpz) => exact_quotient(q, a, d);
    fn divexact_ui(q: &Mpz, a: &Mpz, x: Ulong) => by_limb(q, a, x);

    fn divisible_p(a: &Mpz, d: &Mpz) -> c_int =>
        read!(a, d => signed::is_multiple_of(a, d)).or_fail().into();
    fn divisible_ui_p(a: &Mpz, x: Ulong) -> c_int =>
        read!(a => signed::is_multiple_of(a, View::of_limb(&x, false))).or_fail().into();
    fn divisible_2exp_p(a: &Mpz, bits: Ulong) -> c_int => read!(a => !a.has_ones_below(bits)).into();

    fn congruent_p(a: &Mpz, b: &Mpz, d: &Mpz) -> c_int =>
        if read!(a, b, d => signed::may_be_congruent(a, b, d.low())) { congruent(a, b, d) } else { 0 };
    fn congruent_ui_p(a: &Mpz, b: Ulong, d: Ulong) -> c_int => {
        let (b, d) = (View::of_limb(&b, false), View::of_limb(&d, false));
        read!(a => signed::is_congruent::<Target>(a, b, d)).or_fail().into()
    };
    fn congruent_2exp_p(a: &Mpz, b: &Mpz, bits: Ulong) -> c_int =>
        read!(a, b => signed::is_congruent_2exp(a, b, bits)).into();
}
