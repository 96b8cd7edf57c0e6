//! Quotients and remainders.
//!
//! The exports are at the end, where each line makes three, such as `mpz_cdiv_q`, `mpz_fdiv_q` and
//! `mpz_tdiv_q`. The macros are in `macros.rs`.

use limbkit::internals::signed;

use crate::fatal::OrFail;
use crate::number::assign_all;
use crate::{Limb, Mpz, Ulong};

quick! {
    /// `q = ±|a| / x`. Returns the magnitude of the remainder.
    fn div_limb(q: &Mpz, a: &Mpz, x: Limb, negative: bool, is_away: bool) -> Limb {
        q, a if [a.is_within(2)] => signed::div_limb(q, a.with_sign(negative), x, is_away)
    }

    fn div(q: &Mpz, a: &Mpz, d: &Mpz, is_away: bool) {
        q, a, d if [a.is_within(2) && d.len() == 1] => signed::div(q, a, d, is_away)
    }

    fn rem(r: &Mpz, a: &Mpz, d: &Mpz, is_away: bool) {
        r, a, d if [a.is_within(2) && d.len() == 1] => signed::rem(r, a, d, is_away)
    }
}

/// The magnitude of the remainder.
#[inline(always)]
fn rem_limb(a: &Mpz, x: Limb, is_away: bool) -> Limb {
    #[inline(never)]
    extern "C" fn long(a: &Mpz, x: Limb, is_away: bool) -> Limb {
        read!(a => signed::rem_limb(a, x, is_away)).or_fail()
    }
    // Each of the first two compiles to its own case alone.
    match a.len() {
        ..=2 if x != 0 => read!(a => signed::rem_limb(a, x, is_away)).or_fail(),
        _ if x.is_power_of_two() => read!(a => signed::rem_limb(a, x, is_away)).or_fail(),
        _ => long(a, x, is_away),
    }
}

#[inline(always)]
fn div_rem(q: &Mpz, r: &Mpz, a: &Mpz, d: &Mpz, is_away: bool) {
    #[inline(never)]
    extern "C" fn long(q: &Mpz, r: &Mpz, a: &Mpz, d: &Mpz, is_away: bool) {
        assign_all(
            [q, r],
            [a, d],
            #[inline(always)]
            |results, [a, d]| signed::div_rem(results, a, d, is_away),
        );
    }
    if d.len() > 1 {
        return long(q, r, a, d, is_away);
    }
    let (x, negative) = (d.low(), a.is_negative() != d.is_negative());
    set_rest(r, a.is_negative() ^ is_away, div_limb(q, a, x, negative, is_away));
}

/// Sets `r` to `±rest`, and returns `rest`.
#[inline(always)]
fn set_rest(r: &Mpz, negative: bool, rest: Limb) -> Limb {
    r.set_array(([rest], negative));
    rest
}

each_rounding! { rounding:
    [cdiv_q fdiv_q tdiv_q](q: &Mpz, a: &Mpz, d: &Mpz) =>
        div(q, a, d, rounding.is_away(a.is_negative(), d.is_negative()));
    [cdiv_r fdiv_r tdiv_r](r: &Mpz, a: &Mpz, d: &Mpz) =>
        rem(r, a, d, rounding.is_away(a.is_negative(), d.is_negative()));
    [cdiv_qr fdiv_qr tdiv_qr](q: &Mpz, r: &Mpz, a: &Mpz, d: &Mpz) =>
        div_rem(q, r, a, d, rounding.is_away(a.is_negative(), d.is_negative()));
    [cdiv_ui fdiv_ui tdiv_ui](a: &Mpz, x: Ulong) -> Ulong =>
        rem_limb(a, x, rounding.is_away(a.is_negative(), false));
    [cdiv_q_ui fdiv_q_ui tdiv_q_ui](q: &Mpz, a: &Mpz, x: Ulong) -> Ulong =>
        div_limb(q, a, x, a.is_negative(), rounding.is_away(a.is_negative(), false));
    [cdiv_r_ui fdiv_r_ui tdiv_r_ui](r: &Mpz, a: &Mpz, x: Ulong) -> Ulong => {
        let is_away = rounding.is_away(a.is_negative(), false);
        set_rest(r, a.is_negative() ^ is_away, rem_limb(a, x, is_away))
    };
    [cdiv_qr_ui fdiv_qr_ui tdiv_qr_ui](q: &Mpz, r: &Mpz, a: &Mpz, x: Ulong) -> Ulong => {
        let is_away = rounding.is_away(a.is_negative(), false);
        set_rest(r, a.is_negative() ^ is_away, div_limb(q, a, x, a.is_negative(), is_away))
    };
}

#[unsafe(export_name = "__gmpz_mod")]
pub extern "C" fn modulo(r: &Mpz, a: &Mpz, d: &Mpz) {
    rem(r, a, d, a.is_negative());
}
