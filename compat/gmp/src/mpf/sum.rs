//! Sums and differences of floats. The operands are truncated at one place, and the rest is exact.

use limbkit::internals::limbs::{self, carry_into, negate, unequal_len, zero};

use super::Real;
use crate::{Limb, Mpf, Ulong};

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
    // Only one of the operands reaches into the tail.
    let (end, tail, b_tail, bn) = (a_start + a.len, a_start + b_start, a_start.min(b.len), b.len);
    let shape = (end + usize::from(!SUBTRACT), bottom, a.negative);
    r.edit(
        shape,
        [(a, Some(a_start)), (b, Some(b_start))],
        #[inline(always)]
        move |out, [a, b]| {
            let (low, head) = out[..end].split_at_mut(tail);
            let (own, gap) = low.split_at_mut(if b_start > 0 { tail } else { b_tail });
            let mut borrow = false;
            if b_start > 0 {
                limbs::place(own, a);
            } else if SUBTRACT && a_start > 0 {
                borrow = negate(own, b);
                gap.iter_mut().for_each(|limb| *limb = Limb::from(borrow).wrapping_neg());
            } else if a_start > 0 {
                limbs::place(own, b);
                zero(gap);
            }
            let b = (b.map(|b| &b[b_tail..]), bn - b_tail);
            let carry = limbs::sum(head, a.map(|a| &a[b_start..]), b, SUBTRACT);
            if !SUBTRACT {
                out[end] = carry;
            } else if borrow {
                carry_into(head, 1, true);
            }
        },
    );
}

/// A sum takes p places and a carry. A difference takes p places below the one that leads it.
#[inline(always)]
pub(super) fn sum<'a>(r: &Mpf, a: Real<'a>, b: Real<'a>) {
    let prec = r.precision() as i64;
    let (mut a, mut b) = if a.exp < b.exp { (b, a) } else { (a, b) };
    if a.negative == b.negative && !a.is_zero() && !b.is_zero() {
        return combine::<false>(r, a, b, a.exp - prec);
    }
    if a.exp == b.exp {
        // Equal limbs cancel.
        let both = a.len.min(b.len);
        let equal = both - Real::read_all([a.top(both), b.top(both)], |[a, b]| unequal_len(a, b));
        (a, b) = (a.without_top(equal), b.without_top(equal));
        if a.at(a.exp - 1) < b.at(b.exp - 1) {
            (a, b) = (b, a);
        }
    }
    if a.is_zero() || b.is_zero() {
        return r.store(if a.is_zero() { b } else { a }.normalized());
    }
    // So does a run of zeros over a run of ones, after limbs that differ by 1.
    let mut place = a.exp - 1;
    if a.at(place) - b.at(place) == 1 {
        while b.at(place - 1) == Limb::MAX && a.at(place - 1) == 0 {
            place -= 1;
        }
    }
    combine::<true>(r, a, b, place - prec);
}

#[inline(never)]
extern "C" fn of_floats(r: &Mpf, a: &Mpf, b: &Mpf, negates: bool) {
    sum(r, a.real(), b.real().with_sign(b.real().negative != negates));
}

#[inline(never)]
extern "C" fn with_limb(r: &Mpf, a: &Mpf, x: Limb, a_negates: bool, x_negative: bool) {
    let x = Real::limb(&x).with_sign(x_negative);
    sum(r, a.real().with_sign(a.real().negative != a_negates), x);
}

functions! { "__gmpf_":
    fn add(r: &Mpf, a: &Mpf, b: &Mpf) => of_floats(r, a, b, false);
    fn sub(r: &Mpf, a: &Mpf, b: &Mpf) => of_floats(r, a, b, true);
    fn sub_ui(r: &Mpf, a: &Mpf, x: Ulong) => with_limb(r, a, x, false, true);
    fn ui_sub(r: &Mpf, x: Ulong, a: &Mpf) => with_limb(r, a, x, true, false);

    /// Where `x` lies below the p places of a sum, `a` keeps p + 1 limbs.
    fn add_ui(r: &Mpf, a: &Mpf, x: Ulong) => {
        let (real, prec) = (a.real(), r.precision());
        if !real.negative && real.exp > prec as i64 {
            return r.store(real);
        }
        // The limb has a place among those of `a`, or lies just above them.
        let kept = real.top(if real.exp > 0 { prec } else { prec - 1 });
        if real.negative || kept.bottom() > 0 || real.exp < 0 || x == 0 {
            return with_limb(r, a, x, false, false);
        }
        let (len, below) = (kept.len, -kept.bottom() as usize);
        r.edit(
            (len + 1, kept.bottom(), false),
            [(kept, Some(0))],
            #[inline(always)]
            move |out, [kept]| {
                limbs::place(&mut out[..len], kept);
                out[len] = carry_into(&mut out[below..len], x, false);
            },
        );
    };
}
