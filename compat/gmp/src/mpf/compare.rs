//! Comparisons of floats.

use core::ffi::c_int;

use super::Real;
use crate::{Limb, Long, Mpf, Mpz, Ulong};

/// Nearly every comparison ends at the signs, the exponents or the top limbs, and so needs no frame.
#[inline(always)]
fn compare(a: Real<'_>, b: Real<'_>) -> c_int {
    #[inline(never)]
    fn tied(a: &[Limb], b: &[Limb], sign: c_int) -> c_int {
        let b = Real::new(b, a.len() as i64 - b.len() as i64, false);
        sign * Real::new(a, 0, false).cmp_abs(b) as c_int
    }
    let sign = if a.negative { -1 } else { 1 };
    if a.is_zero() {
        -b.signum()
    } else if b.is_zero() || a.negative != b.negative || a.exp > b.exp {
        sign
    } else if a.exp < b.exp {
        -sign
    } else if a.top_limb() != b.top_limb() {
        if a.top_limb() > b.top_limb() { sign } else { -sign }
    } else {
        Real::read_all([a, b], |[a, b]| tied(a, b, sign))
    }
}

functions! { "__gmpf_":
    fn cmp(a: &Mpf, b: &Mpf) -> c_int => compare(a.real(), b.real());
    fn cmp_z(a: &Mpf, b: &Mpz) -> c_int => compare(a.real(), Real::integer(b));
    fn cmp_ui(a: &Mpf, x: Ulong) -> c_int => compare(a.real(), Real::limb(&x));
    fn cmp_si(a: &Mpf, x: Long) -> c_int => compare(a.real(), Real::limb(&x.unsigned_abs()).with_sign(x < 0));
}

#[unsafe(export_name = "__gmpf_cmp_d")]
pub extern "C" fn cmp_d(a: &Mpf, x: f64) -> c_int {
    if x.is_infinite() {
        return if x.is_sign_negative() { 1 } else { -1 };
    }
    Real::with_double(x, |x| compare(a.real(), x))
}

functions! { "__gmpf_":
    /// Whether the signs agree, and the top bits are in one place, and `bits` bits from there agree.
    fn eq(a: &Mpf, b: &Mpf, bits: Ulong) -> c_int => {
        let (x, y) = (a.real(), b.real());
        if x.signum() != y.signum() || x.is_zero() || x.exp != y.exp {
            return c_int::from(x.is_zero() && y.is_zero());
        }
        let (zeros, differing) = (x.top_limb().leading_zeros(), x.top_limb() ^ y.top_limb());
        if differing == 0 && bits > u64::from(64 - zeros) {
            return long_eq(a, b, bits);
        }
        // The two top bits are in one place just if they cancel.
        c_int::from(u64::from(differing.leading_zeros()) >= bits.clamp(1, 64) + u64::from(zeros))
    };
}

/// [`eq`] for equal signs, exponents and top limbs.
#[inline(never)]
extern "C" fn long_eq(a: &Mpf, b: &Mpf, bits: Ulong) -> c_int {
    let (a, b) = (a.real(), b.real());
    let limb = |x: Real<'_>, depth: u64| x.at(x.exp.wrapping_sub(1 + depth as i64));
    let zeros = a.top_limb().leading_zeros();
    let bits = bits.saturating_add(zeros.into()).min(64 * a.len.max(b.len) as u64);
    let differing = |depth: u64| limb(a, depth) ^ limb(b, depth);
    let last = differing(bits / 64) & !(Limb::MAX >> (bits % 64));
    let [a, b] = [a, b].map(|x| x.top((bits / 64) as usize));
    c_int::from(last == 0 && a.cmp_abs(b).is_eq())
}
