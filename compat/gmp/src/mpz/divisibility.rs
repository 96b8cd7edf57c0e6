//! Exact division, divisibility and congruence.

use core::ffi::{c_int, c_ulong};

use limbkit::mpn;

use super::shift::has_low_bits;
use crate::Mpz;
use crate::fatal::{OrFail, divide_by_zero};
use crate::temporary::with_integers;

#[unsafe(export_name = "__gmpz_divexact")]
pub extern "C" fn divexact(q: &Mpz, a: &Mpz, d: &Mpz) {
    #[inline(never)]
    extern "C" fn long(q: &Mpz, a: &Mpz, d: &Mpz) {
        q.compute(
            a.len() - d.len() + 1,
            a.is_negative() != d.is_negative(),
            [a, d],
            |q, [a, d]| {
                mpn::divexact(q, a, d).or_fail();
                q.len()
            },
        );
    }
    if d.is_zero() {
        divide_by_zero();
    } else if a.len() < d.len() {
        q.size.set(0);
    } else if a.len() <= 2 && d.len() == 1 {
        super::tdiv_q(q, a, d);
    } else {
        long(q, a, d);
    }
}

#[unsafe(export_name = "__gmpz_divexact_ui")]
pub extern "C" fn divexact_ui(q: &Mpz, a: &Mpz, x: c_ulong) {
    Mpz::view(&[x], false, |d| divexact(q, a, d));
}

#[unsafe(export_name = "__gmpz_divisible_p")]
pub extern "C" fn divisible_p(a: &Mpz, d: &Mpz) -> c_int {
    if d.len() <= 1 {
        return divisible_ui_p(a, d.low());
    }
    a.read(|a| d.read(|d| mpn::is_multiple_of(a, d))).or_fail().into()
}

#[unsafe(export_name = "__gmpz_divisible_ui_p")]
pub extern "C" fn divisible_ui_p(a: &Mpz, x: c_ulong) -> c_int {
    (if x == 0 { a.is_zero() } else { super::tdiv_ui(a, x) == 0 }).into()
}

#[unsafe(export_name = "__gmpz_divisible_2exp_p")]
pub extern "C" fn divisible_2exp_p(a: &Mpz, count: c_ulong) -> c_int {
    (!has_low_bits(a, count)).into()
}

#[unsafe(export_name = "__gmpz_congruent_p")]
pub extern "C" fn congruent_p(a: &Mpz, b: &Mpz, d: &Mpz) -> c_int {
    with_integers(|[difference]| {
        super::sub(difference, a, b);
        divisible_p(difference, d)
    })
}

#[unsafe(export_name = "__gmpz_congruent_ui_p")]
pub extern "C" fn congruent_ui_p(a: &Mpz, b: c_ulong, x: c_ulong) -> c_int {
    (if x == 0 { super::cmp_ui(a, b) == 0 } else { super::fdiv_ui(a, x) == b % x }).into()
}

#[unsafe(export_name = "__gmpz_congruent_2exp_p")]
pub extern "C" fn congruent_2exp_p(a: &Mpz, b: &Mpz, count: c_ulong) -> c_int {
    with_integers(|[x, y]| {
        super::tdiv_r_2exp(x, a, count);
        super::tdiv_r_2exp(y, b, count);
        super::sub(x, x, y);
        divisible_2exp_p(x, count)
    })
}
