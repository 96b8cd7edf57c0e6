//! Comparisons. Each returns -1, 0 or 1.

use core::ffi::c_int;

use limbkit::internals::signed::double;

use crate::fatal::OrFail;
use crate::{Long, Mpz, Ulong};

#[inline(always)]
fn with_sign(order: c_int, a: &Mpz) -> c_int {
    if a.is_negative() { -order } else { order }
}

functions! { "__gmpz_":
    fn cmp(a: &Mpz, b: &Mpz) -> c_int => match (a.size.get(), b.size.get()) {
        (size, other) if size != other => if size < other { -1 } else { 1 },
        _ => with_sign(read!(a, b => a.cmp_abs(b)) as c_int, a),
    };
    fn cmpabs(a: &Mpz, b: &Mpz) -> c_int => read!(a, b => a.cmp_abs(b)) as c_int;
    fn cmpabs_ui(a: &Mpz, x: Ulong) -> c_int => if a.len() > 1 { 1 } else { a.low().cmp(&x) as c_int };
    fn cmp_ui(a: &Mpz, x: Ulong) -> c_int => if a.is_negative() { -1 } else { cmpabs_ui(a, x) };
    fn cmp_si(a: &Mpz, x: Long) -> c_int =>
        with_sign(if a.is_negative() == (x < 0) { cmpabs_ui(a, x.unsigned_abs()) } else { 1 }, a);
    fn cmpabs_d(a: &Mpz, x: f64) -> c_int => read!(a => double::cmp_abs(a, x)).or_fail() as c_int;
    fn cmp_d(a: &Mpz, x: f64) -> c_int => read!(a => double::cmp(a, x)).or_fail() as c_int;
}
