//! Floats to integers and doubles.

use core::ffi::{c_int, c_long, c_short, c_uint, c_ulong, c_ushort};

use limbkit::internals::limbs::sum_1;
use limbkit::internals::signed;
use limbkit::mpn;

use super::{Real, set_si};
use crate::{Long, Mpf, Mpz, Ulong, long, mpz};

#[unsafe(export_name = "__gmpf_size")]
pub extern "C" fn size(a: &Mpf) -> usize {
    a.real().len
}

#[unsafe(export_name = "__gmpf_get_d")]
pub extern "C" fn get_d(a: &Mpf) -> f64 {
    // No double is near 2^(±64·100), so an exponent beyond that gives the same result.
    let a = a.real().top(2);
    let exponent = 64 * (a.exp.clamp(-100, 100) - a.len as i64);
    a.to_double(exponent)
}

#[unsafe(export_name = "__gmpf_get_d_2exp")]
pub unsafe extern "C" fn get_d_2exp(exponent: *mut c_long, a: &Mpf) -> f64 {
    let a = a.real().top(2);
    let bits = a.read(mpn::bit_len) as i64;
    // SAFETY: by the manual, `exponent` points to a `long`.
    unsafe { exponent.write(a.bottom().wrapping_mul(64).wrapping_add(bits) as c_long) };
    a.to_double(-bits)
}

functions! { "__gmpf_":
    /// The low limb of the integer part's magnitude.
    fn get_ui(a: &Mpf) -> Ulong => a.real().at(0);
    fn get_si(a: &Mpf) -> Long => long::with_sign(get_ui(a), a.real().negative && a.real().exp > 0);
}

#[unsafe(export_name = "__gmpz_set_f")]
pub extern "C" fn to_integer(r: &Mpz, a: &Mpf) {
    let a = a.real().down_to(0);
    let bits = (a.bottom().max(0) as Ulong).saturating_mul(64);
    a.lend(|a| {
        if bits == 0 {
            r.assign([a], |r, [a]| signed::set(r, a))
        } else {
            mpz::mul_2exp(r, a, bits)
        }
    });
}

fn fits<T: TryFrom<i128>>(a: &Mpf) -> c_int {
    let a = a.real();
    c_int::from(a.exp <= 1 && T::try_from(i128::from(a.signum()) * i128::from(a.at(0))).is_ok())
}

functions! { "__gmpf_":
    fn fits_ulong_p(a: &Mpf) -> c_int => fits::<c_ulong>(a);
    fn fits_uint_p(a: &Mpf) -> c_int => fits::<c_uint>(a);
    fn fits_ushort_p(a: &Mpf) -> c_int => fits::<c_ushort>(a);
    fn fits_slong_p(a: &Mpf) -> c_int => fits::<c_long>(a);
    fn fits_sint_p(a: &Mpf) -> c_int => fits::<c_int>(a);
    fn fits_sshort_p(a: &Mpf) -> c_int => fits::<c_short>(a);
}

#[unsafe(export_name = "__gmpf_integer_p")]
pub extern "C" fn integer_p(a: &Mpf) -> c_int {
    c_int::from(!a.real().exceeds(a.real().down_to(0).len))
}

#[unsafe(export_name = "__gmpf_trunc")]
pub extern "C" fn trunc(r: &Mpf, a: &Mpf) {
    r.store(a.real().down_to(0));
}

/// Rounds `a` away from zero, to an integer of p + 1 limbs.
#[inline(always)]
fn round_away(r: &Mpf, a: Real<'_>) {
    let kept = a.down_to(0).top(r.precision() + 1);
    if !a.exceeds(kept.len) {
        r.store(kept);
    } else if kept.is_zero() {
        set_si(r, a.signum().into());
    } else {
        r.compute((kept.len + 1, kept.bottom(), a.negative), [kept], |out, [kept]| {
            out[kept.len()] = sum_1(&mut out[..kept.len()], Some(kept), 1, false);
        });
    }
}

#[unsafe(export_name = "__gmpf_ceil")]
pub extern "C" fn ceil(r: &Mpf, a: &Mpf) {
    if a.real().negative { trunc(r, a) } else { round_away(r, a.real()) }
}

#[unsafe(export_name = "__gmpf_floor")]
pub extern "C" fn floor(r: &Mpf, a: &Mpf) {
    if a.real().negative { round_away(r, a.real()) } else { trunc(r, a) }
}
