//! Sums and differences.

use limbkit::internals::signed::{self, Arg, View, limb_sum, wide_sum};

use crate::{Limb, Mpz, Ulong};

/// `r = a ± b`. Operands of one or two limbs take no further call, and those of one length only a jump.
#[inline(always)]
fn sum<const MINUS: bool>(r: &Mpz, a: &Mpz, b: &Mpz) {
    #[inline(never)]
    extern "C" fn any(r: &Mpz, a: &Mpz, b: &Mpz, minus: bool) {
        r.reserve(a.len().max(b.len()) + 1);
        assign!(r, a, b => signed::add(r, a, b.with_sign(b.negative != minus)));
    }
    #[inline(never)]
    extern "C" fn with_limb(r: &Mpz, a: &Mpz, x: Limb, x_negative: bool) {
        sum_limb(r, a, a.is_negative(), x, x_negative);
    }
    #[inline(never)]
    extern "C" fn unequal(r: &Mpz, a: &Mpz, b: &Mpz, minus: bool) {
        if a.len().max(b.len()) >= r.capacity()
            || try_assign!(r, a, b => signed::add(r, a, b.with_sign(b.negative != minus))).is_none()
        {
            any(r, a, b, minus);
        }
    }
    #[inline(never)]
    extern "C" fn long<const MINUS: bool>(r: &Mpz, a: &Mpz, b: &Mpz) {
        if b.len() == 1 && a.len() < r.capacity() {
            with_limb(r, a, b.low(), b.is_negative() != MINUS);
        } else if a.len() != b.len()
            || a.len() >= r.capacity()
            || try_assign!(r, a, b => signed::add_balanced(r, a, Arg { negative: b.negative != MINUS, ..b }))
                != Some(true)
        {
            unequal(r, a, b, MINUS);
        }
    }
    let b_negative = b.is_negative() != MINUS;
    if !a.is_within(2) || !b.is_within(2) {
        long::<MINUS>(r, a, b);
    } else if a.is_within(1) && b.is_within(1) && r.capacity() >= 2 {
        r.set_array(limb_sum((a.low(), a.is_negative()), (b.low(), b_negative)));
    } else if r.capacity() >= 3 {
        r.set_array(wide_sum(a.wide(), (b.wide().0, b_negative)));
    } else {
        any(r, a, b, MINUS);
    }
}

/// `r = ±|a| ± x`.
#[inline(always)]
fn sum_limb(r: &Mpz, a: &Mpz, a_negative: bool, x: Limb, x_negative: bool) {
    #[inline(never)]
    extern "C" fn long(r: &Mpz, a: &Mpz, a_negative: bool, x: Limb, x_negative: bool) {
        carrying(r, a, a_negative, x, x_negative);
    }
    quick! {
        fn carrying(r: &Mpz, a: &Mpz, a_negative: bool, x: Limb, x_negative: bool) {
            r, a if [a.len() > 2 && x != 0] =>
                signed::add(r, a.with_sign(a_negative), View::of_limb(&x, x_negative).into())
        }
    }
    match a.len() {
        ..=1 => r.set_array(limb_sum((a.low(), a_negative), (x, x_negative))),
        2 => r.set_array(wide_sum((a.wide().0, a_negative), (x.into(), x_negative))),
        _ if try_assign!(r, a => signed::add_limb(r, a.with_sign(a_negative), (x, x_negative)))
            == Some(true) => {}
        _ => long(r, a, a_negative, x, x_negative),
    }
}

functions! { "__gmpz_":
    fn add(r: &Mpz, a: &Mpz, b: &Mpz) => sum::<false>(r, a, b);
    fn sub(r: &Mpz, a: &Mpz, b: &Mpz) => sum::<true>(r, a, b);
    fn add_ui(r: &Mpz, a: &Mpz, x: Ulong) => sum_limb(r, a, a.is_negative(), x, false);
    fn sub_ui(r: &Mpz, a: &Mpz, x: Ulong) => sum_limb(r, a, a.is_negative(), x, true);
    fn ui_sub(r: &Mpz, x: Ulong, a: &Mpz) => sum_limb(r, a, !a.is_negative(), x, false);
    fn com(r: &Mpz, a: &Mpz) => sum_limb(r, a, !a.is_negative(), 1, true);
}
