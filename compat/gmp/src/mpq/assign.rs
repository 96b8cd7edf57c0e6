//! Making, freeing and assigning rationals.

use crate::{Long, Mpq, Mpz, Ulong, fatal, mpz};

#[unsafe(export_name = "__gmpq_init")]
pub extern "C" fn init(r: &Mpq) {
    r.num.init();
    r.den.init();
    mpz::set_ui(&r.den, 1);
}

#[unsafe(export_name = "__gmpq_clear")]
pub unsafe extern "C" fn clear(r: &Mpq) {
    // SAFETY: by the manual, a cleared rational is not used again.
    unsafe {
        r.num.free();
        r.den.free();
    }
}

#[unsafe(export_name = "__gmpq_swap")]
pub extern "C" fn swap(a: &Mpq, b: &Mpq) {
    mpz::swap(&a.num, &b.num);
    mpz::swap(&a.den, &b.den);
}

#[unsafe(export_name = "__gmpq_set")]
pub extern "C" fn set(r: &Mpq, a: &Mpq) {
    mpz::set(&r.num, &a.num);
    mpz::set(&r.den, &a.den);
}

#[unsafe(export_name = "__gmpq_set_z")]
pub extern "C" fn set_z(r: &Mpq, a: &Mpz) {
    mpz::set(&r.num, a);
    mpz::set_ui(&r.den, 1);
}

functions! { "__gmpq_":
    /// Common factors stay, but zero always becomes 0/1.
    fn set_ui(r: &Mpq, num: Ulong, den: Ulong) => {
        mpz::set_ui(&r.num, num);
        mpz::set_ui(&r.den, if num == 0 { 1 } else { den });
    };

    fn set_si(r: &Mpq, num: Long, den: Ulong) => {
        set_ui(r, num.unsigned_abs(), den);
        r.num.set_sign(num < 0);
    };

    fn set_num(r: &Mpq, a: &Mpz) => mpz::set(&r.num, a);
    fn set_den(r: &Mpq, a: &Mpz) => mpz::set(&r.den, a);
    fn get_num(r: &Mpz, a: &Mpq) => mpz::set(r, &a.num);
    fn get_den(r: &Mpz, a: &Mpq) => mpz::set(r, &a.den);
}

#[unsafe(export_name = "__gmpq_neg")]
pub extern "C" fn neg(r: &Mpq, a: &Mpq) {
    set(r, a);
    r.num.set_sign(!r.num.is_negative());
}

#[unsafe(export_name = "__gmpq_abs")]
pub extern "C" fn abs(r: &Mpq, a: &Mpq) {
    set(r, a);
    r.num.set_sign(false);
}

#[unsafe(export_name = "__gmpq_inv")]
pub extern "C" fn inv(r: &Mpq, a: &Mpq) {
    if a.num.is_zero() {
        fatal::divide_by_zero();
    }
    if r.num.is(&a.num) {
        mpz::swap(&r.num, &r.den);
    } else {
        mpz::set(&r.num, &a.den);
        mpz::set(&r.den, &a.num);
    }
    r.num.set_sign(r.den.is_negative() != r.num.is_negative());
    r.den.set_sign(false);
}
