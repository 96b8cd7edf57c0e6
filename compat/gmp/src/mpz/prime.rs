//! Primes, quadratic residues, perfect powers and repeated factors.

use core::ffi::c_int;

use limbkit::internals::signed::{self, View};
use limbkit::mpn;

use crate::fatal::OrFail;
use crate::{Limb, Long, Mpz, Ulong};

/// GMP calls a prime certain only below this. Programs print the verdict, so we keep to its bound.
const CERTAIN_BELOW: Limb = 35 << 46;

/// The rounds of Miller and Rabin's test for which the Baillie-PSW test stands.
const ROUNDS_REPLACED: c_int = 24;

/// 2 if a number that passed the test is certainly prime, and 1 if probably.
fn verdict(prime: &Mpz) -> c_int {
    1 + c_int::from(prime.len() == 1 && prime.low() < CERTAIN_BELOW)
}

#[unsafe(export_name = "__gmpz_probab_prime_p")]
pub extern "C" fn probab_prime_p(a: &Mpz, rounds: c_int) -> c_int {
    // Baillie-PSW is exact on one limb. For a longer number, each base of one limb is in range.
    let passes_round = |round: c_int| {
        let base = (round as Limb).wrapping_mul(0x9e37_79b9_7f4a_7c15) ^ a.low() | 2;
        read!(a => mpn::is_strong_probable_prime(a.limbs, &[base])).or_fail()
    };
    let is_prime = read!(a => mpn::is_prime(a.limbs)).or_fail().is_probably_prime()
        && (a.len() == 1 || (ROUNDS_REPLACED..rounds).all(passes_round));
    if is_prime { verdict(a) } else { 0 }
}

#[unsafe(export_name = "__gmpz_prevprime")]
pub extern "C" fn prevprime(r: &Mpz, a: &Mpz) -> c_int {
    if super::cmp_ui(a, 2) <= 0 {
        return 0;
    }
    r.compute((a.len(), false), [a], |r, [a]| Ok(mpn::prev_prime(r, a)?.unwrap_or(0)));
    verdict(r)
}

#[inline(always)]
fn kronecker(a: View, b: View) -> c_int {
    mpn::kronecker(a.limbs, a.negative, b.limbs, b.negative).or_fail()
}

functions! { "__gmpz_":
    /// It is in GMP's header, but not in the manual.
    fn millerrabin(a: &Mpz, rounds: c_int) -> c_int => probab_prime_p(a, rounds);
    fn nextprime(r: &Mpz, a: &Mpz) => assign!(r, a => signed::next_prime(r, a));

    /// This is Kronecker's symbol, so `b` may be even or negative.
    fn jacobi(a: &Mpz, b: &Mpz) -> c_int => read!(a, b => kronecker(a, b));
    fn legendre(a: &Mpz, p: &Mpz) -> c_int => jacobi(a, p);
    fn kronecker_si(a: &Mpz, x: Long) -> c_int => read!(a => kronecker(a, View::of_limb(&x.unsigned_abs(), x < 0)));
    fn kronecker_ui(a: &Mpz, x: Ulong) -> c_int => read!(a => kronecker(a, View::of_limb(&x, false)));
    fn si_kronecker(x: Long, b: &Mpz) -> c_int => read!(b => kronecker(View::of_limb(&x.unsigned_abs(), x < 0), b));
    fn ui_kronecker(x: Ulong, b: &Mpz) -> c_int => read!(b => kronecker(View::of_limb(&x, false), b));

    fn perfect_square_p(a: &Mpz) -> c_int => a.read(signed::is_perfect_square).or_fail().into();
    fn perfect_power_p(a: &Mpz) -> c_int => a.read(signed::is_perfect_power).or_fail().into();
    fn remove(r: &Mpz, a: &Mpz, factor: &Mpz) -> Ulong =>
        assign!(r, a, factor => signed::remove_factor(r, a, factor));
}
