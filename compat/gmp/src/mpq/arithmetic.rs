//! Sums, products and comparisons of rationals.

use core::ffi::c_int;

use limbkit::Error;
use limbkit::internals::signed::View;
use limbkit::internals::signed::fraction::{self, Fraction};

use crate::fatal::{self, OrFail};
use crate::number::{Target, assign_all, read};
use crate::{Long, Mpq, Mpz, Ulong, mpz};

/// Evaluates the expression with the parts of `r` as stores, and with `a` and `b` as fractions, under the same
/// names. Parts of one limb are copied, so that they cannot be a result.
macro_rules! assign_fraction {
    ($r:ident, $a:ident, $b:ident => $body:expr) => {{
        #[inline(always)]
        fn work($r: &mut [Target; 2], [a_num, a_den, num, den]: [View; 4]) -> Result<(), Error> {
            let ($a, $b) = (Fraction { num: a_num, den: a_den }, Fraction { num, den });
            $body
        }
        #[inline(never)]
        extern "C" fn long(r: &Mpq, a: &Mpq, b: &Mpq) {
            assign_all(
                [&r.num, &r.den],
                [&a.num, &a.den, &b.num, &b.den],
                #[inline(always)]
                |r, parts| work(r, parts),
            );
        }
        let parts = [&$a.num, &$a.den, &$b.num, &$b.den];
        if parts.iter().any(|part| part.len() != 1) {
            return long($r, $a, $b);
        }
        let copies = parts.map(|part| ([part.low()], part.is_negative()));
        let views = copies.each_ref().map(|(limbs, negative)| View { limbs, negative: *negative });
        assign_all(
            [&$r.num, &$r.den],
            [],
            #[inline(always)]
            |r, []| work(r, views),
        )
    }};
}

/// Multiplies `up / down` by 2^`bits`, taking what it can from `down`. Each is a result and its operand.
fn shift(up: [&Mpz; 2], down: [&Mpz; 2], bits: Ulong) {
    let cancelled = mpz::scan1(down[1], 0).min(bits);
    mpz::tdiv_q_2exp(down[0], down[1], cancelled);
    mpz::mul_2exp(up[0], up[1], bits - cancelled);
}

#[inline(always)]
fn compare(a: &Mpq, b: [&Mpz; 2]) -> c_int {
    read(
        [&a.num, &a.den, b[0], b[1]],
        #[inline(always)]
        |[a_num, a_den, num, den]| {
            fraction::cmp::<Target>(Fraction { num: a_num, den: a_den }, Fraction { num, den })
        },
    )
    .or_fail() as c_int
}

#[inline(always)]
fn compare_with_limbs(a: &Mpq, num: Ulong, negative: bool, den: Ulong) -> c_int {
    if den == 0 {
        fatal::divide_by_zero();
    } else if a.num.len() > a.den.len() + usize::from(num > den) {
        return a.num.size.get().signum();
    }
    let (num, den) = (View::of_limb(&num, negative), View::of_limb(&den, false));
    Mpz::lend(num, |num| Mpz::lend(den, |den| compare(a, [num, den])))
}

functions! { "__gmpq_":
    fn canonicalize(r: &Mpq) => assign_all([&r.num, &r.den], [], |r, []| fraction::reduce(r));
    fn add(r: &Mpq, a: &Mpq, b: &Mpq) => assign_fraction!(r, a, b => fraction::add(r, a, b));
    fn sub(r: &Mpq, a: &Mpq, b: &Mpq) => assign_fraction!(r, a, b => fraction::add(r, a, b.negated()));
    fn mul(r: &Mpq, a: &Mpq, b: &Mpq) => assign_fraction!(r, a, b => fraction::mul(r, a, b));
    fn div(r: &Mpq, a: &Mpq, b: &Mpq) => match a.num.is(&b.num) && !a.num.is_zero() {
        true => [&r.num, &r.den].into_iter().for_each(|part| part.set_array(([1], false))),
        false => assign_fraction!(r, a, b => fraction::mul(r, a, b.reciprocal()?)),
    };
    fn mul_2exp(r: &Mpq, a: &Mpq, bits: Ulong) => shift([&r.num, &a.num], [&r.den, &a.den], bits);
    fn div_2exp(r: &Mpq, a: &Mpq, bits: Ulong) => shift([&r.den, &a.den], [&r.num, &a.num], bits);

    fn cmp(a: &Mpq, b: &Mpq) -> c_int => compare(a, [&b.num, &b.den]);
    fn cmp_z(a: &Mpq, b: &Mpz) -> c_int => Mpz::lend(View::ONE, |one| compare(a, [b, one]));
    fn cmp_ui(a: &Mpq, num: Ulong, den: Ulong) -> c_int => compare_with_limbs(a, num, false, den);
    fn cmp_si(a: &Mpq, num: Long, den: Ulong) -> c_int => compare_with_limbs(a, num.unsigned_abs(), num < 0, den);
    fn equal(a: &Mpq, b: &Mpq) -> c_int => (mpz::cmp(&a.num, &b.num) == 0 && mpz::cmp(&a.den, &b.den) == 0).into();
}
