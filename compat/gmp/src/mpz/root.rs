//! Roots.

use core::ffi::c_int;

use limbkit::internals::signed;

use crate::number::assign_all;
use crate::temporary::with_integers;
use crate::{Mpz, Ulong};

quick! {
    fn square_root(s: &Mpz, a: &Mpz) {
        s, a if [a.is_within(2)] => signed::sqrt(s, a)
    }
}

functions! { "__gmpz_":
    fn sqrt(s: &Mpz, a: &Mpz) => square_root(s, a);

    /// Where the two results are one variable, GMP leaves the remainder in it.
    fn sqrtrem(s: &Mpz, r: &Mpz, a: &Mpz) => assign_all([s, r], [a], #[inline(always)] |results, [a]| signed::sqrt_rem(results, a));

    /// Returns whether the root is exact. `r` may be left out.
    fn root(r: Option<&Mpz>, a: &Mpz, degree: Ulong) -> c_int => match r {
        Some(r) => assign!(r, a => signed::root(r, a, degree)).into(),
        None => is_exact(a, degree),
    };

    /// `s` may be left out.
    fn rootrem(s: Option<&Mpz>, r: &Mpz, a: &Mpz, degree: Ulong) => with_integers(|[unused]| {
        assign_all([s.unwrap_or(unused), r], [a], |results, [a]| signed::root_rem(results, a, degree))
    });
}

#[inline(never)]
fn is_exact(a: &Mpz, degree: Ulong) -> c_int {
    with_integers(|[unused]| root(Some(unused), a, degree))
}
