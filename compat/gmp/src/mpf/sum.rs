//! Sums and differences of floats. The operands are truncated at one place, and the rest is exact.

use core::cmp::Ordering;
use core::ffi::c_ulong;

use limbkit::gmp_calls::negate;
use limbkit::mpn;

use super::Real;
use crate::{Limb, Mpf};

/// Sets `r` to `±(|a| + |b|)`, or the difference if `SUBTRACT`, from the limbs in `place` and above.
/// The sign is that of `a`, whose top limb is not below that of `b`. A difference is not negative.
#[inline(always)]
fn combine<const SUBTRACT: bool>(r: &Mpf, a: Real<'_>, b: Real<'_>, place: i64) {
    let (a, b) = (a.down_to(place), b.down_to(place));
    if b.is_zero() {
        return r.store(a);
    }
    let bottom = a.bottom().min(b.bottom());
    let (a_start, b_start) = ((a.bottom() - bottom) as usize, (b.bottom() - bottom) as usize);
    let len = a_start + a.len;
    let work = |out: &mut [Limb], a: &[Limb], b: &[Limb]| {
        // Only one of the operands reaches into the tail.
        let (tail, head) = out[..len].split_at_mut(a_start + b_start);
        let (a_tail, a_head) = a.split_at(b_start);
        let (b_tail, b_head) = b.split_at(a_start.min(b.len()));
        if a_start > 0 {
            tail[..b_tail.len()].copy_from_slice(b_tail);
            tail[b_tail.len()..].fill(0);
        } else if b_start > 0 {
            tail.copy_from_slice(a_tail);
        }
        if SUBTRACT {
            let borrow = negate(&mut tail[..a_start]);
            let borrows = mpn::sub(head, a_head, b_head) + mpn::sub_1_assign(head, borrow);
            debug_assert_eq!(borrows, 0);
        } else {
            out[len] = mpn::add(head, a_head, b_head);
        }
    };
    let shape = (len + usize::from(!SUBTRACT), bottom, a.negative);
    r.compute(shape, [a, b], |out| a.read(|a| b.read(|b| work(out, a, b))));
}

/// The place that leads `|a| − |b| > 0`, once the limbs that cancel are gone. Equal limbs cancel.
/// So does a run of zeros over a run of ones, after limbs that differ by 1.
fn leading_place(a: Real<'_>, b: Real<'_>) -> i64 {
    let mut place = a.exp - 1;
    while a.at(place) == b.at(place) {
        place -= 1;
    }
    if a.at(place) - b.at(place) == 1 {
        while a.at(place - 1) == 0 && b.at(place - 1) == Limb::MAX {
            place -= 1;
        }
    }
    place
}

/// A sum takes p places and a carry. A difference takes p places below the one that leads it.
pub(super) fn sum(r: &Mpf, a: Real<'_>, b: Real<'_>) {
    let prec = r.precision() as i64;
    if a.is_zero() || b.is_zero() {
        return r.store(if a.is_zero() { b } else { a });
    }
    if a.negative == b.negative {
        let (a, b) = if a.exp < b.exp { (b, a) } else { (a, b) };
        return combine::<false>(r, a, b, a.exp - prec);
    }
    let (a, b) = match a.cmp_abs(b) {
        Ordering::Greater => (a, b),
        Ordering::Less => (b, a),
        Ordering::Equal => return r.store(a.top(0)),
    };
    combine::<true>(r, a, b, leading_place(a, b) - prec);
}

#[unsafe(export_name = "__gmpf_add")]
pub extern "C" fn add(r: &Mpf, a: &Mpf, b: &Mpf) {
    sum(r, a.real(), b.real());
}

#[unsafe(export_name = "__gmpf_sub")]
pub extern "C" fn sub(r: &Mpf, a: &Mpf, b: &Mpf) {
    sum(r, a.real(), b.real().negated());
}

/// Where `x` lies below the p places of a sum, `a` keeps p + 1 limbs.
#[unsafe(export_name = "__gmpf_add_ui")]
pub extern "C" fn add_ui(r: &Mpf, a: &Mpf, x: c_ulong) {
    let a = a.real();
    if !a.negative && a.exp > r.precision() as i64 { r.store(a) } else { sum(r, a, Real::limb(&x)) }
}

#[unsafe(export_name = "__gmpf_sub_ui")]
pub extern "C" fn sub_ui(r: &Mpf, a: &Mpf, x: c_ulong) {
    sum(r, a.real(), Real::limb(&x).negated());
}

#[unsafe(export_name = "__gmpf_ui_sub")]
pub extern "C" fn ui_sub(r: &Mpf, x: c_ulong, a: &Mpf) {
    sum(r, Real::limb(&x), a.real().negated());
}
