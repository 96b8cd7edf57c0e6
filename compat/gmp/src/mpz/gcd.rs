//! Common divisors, common multiples and inverses.

use core::ffi::c_int;

use limbkit::Error;
use limbkit::internals::signed::{self, View};

use crate::fatal::OrFail;
use crate::number::assign_all;
use crate::temporary::with_integers;
use crate::{Mpz, Ulong, long};

quick! {
    fn divisor(r: &Mpz, a: &Mpz, b: &Mpz) {
        r, a, b if [a.is_within(1) && b.is_within(1)] => signed::gcd(r, a, b)
    }
}

functions! { "__gmpz_":
    fn gcd(r: &Mpz, a: &Mpz, b: &Mpz) => divisor(r, a, b);
    fn lcm(r: &Mpz, a: &Mpz, b: &Mpz) => assign!(r, a, b => signed::lcm(r, a, b));
    fn lcm_ui(r: &Mpz, a: &Mpz, x: Ulong) =>
        assign!(r, a => signed::lcm(r, a, View::of_limb(&x, false).into()));

    /// Returns 0 if the result does not fit.
    fn gcd_ui(r: Option<&Mpz>, a: &Mpz, x: Ulong) -> Ulong => {
        if x == 0 {
            r.inspect(|r| assign!(r, a => signed::set(r, a.with_sign(false))));
            return if a.bit_len() <= u64::from(long::BITS) { a.low() } else { 0 };
        }
        let divisor = read!(a => signed::gcd_limb(a, x)).or_fail();
        r.inspect(|r| r.set_limb(divisor, false));
        divisor
    };
}

/// Any of the results may be left out.
#[unsafe(export_name = "__gmpz_gcdext")]
pub extern "C" fn gcdext(g: Option<&Mpz>, s: Option<&Mpz>, t: Option<&Mpz>, a: &Mpz, b: &Mpz) {
    #[inline(never)]
    fn with_temporaries(results: [Option<&Mpz>; 2], t: Option<&Mpz>, a: &Mpz, b: &Mpz) {
        with_integers(|[x, y]| gcdext(results[0].or(Some(x)), results[1].or(Some(y)), t, a, b));
    }
    match (g, s, t) {
        (Some(g), Some(s), None) => assign_all(
            [s, g],
            [a, b],
            #[inline(always)]
            |[s, g], [a, b]| signed::gcdext([g, s], None, a, b),
        ),
        (Some(g), Some(s), Some(t)) => assign_all(
            [t, s, g],
            [a, b],
            #[inline(always)]
            |[t, s, g], [a, b]| signed::gcdext([g, s], Some(t), a, b),
        ),
        _ => with_temporaries([g, s], t, a, b),
    }
}

/// Where there is no inverse, `r` stays as it was. Modulo 0, only 1 and -1 have inverses.
#[unsafe(export_name = "__gmpz_invert")]
pub extern "C" fn invert(r: &Mpz, a: &Mpz, m: &Mpz) -> c_int {
    assign!(r, a, m => match signed::invert(r, a, m) {
        Err(Error::DivideByZero) if a.view(r).is_unit() => signed::set(r, a).map(|()| 1),
        Err(Error::DivideByZero | Error::NotInvertible) => Ok(0),
        done => done.map(|()| 1),
    })
}
