//! Logic, single bits, searches and counts, as if on two's complement.

use core::ffi::c_int;

use limbkit::internals::signed::{self, Operation, Store};
use limbkit::mpn;

use crate::{Limb, Mpz, Ulong};

/// What a count returns where it would never end.
const ENDLESS: Ulong = Ulong::MAX;

/// Operands of one or two limbs take no further call, and longer ones with no carries a function of their own.
#[inline(always)]
fn logic(r: &Mpz, a: &Mpz, b: &Mpz, operation: impl Operation + Sync) {
    #[inline(never)]
    fn long(r: &Mpz, a: &Mpz, b: &Mpz, operation: impl Operation + Sync) {
        if a.len() < b.len().max(3)
            || try_assign!(r, a, b => signed::logic(r, a, b, operation)).is_none()
        {
            any(r, a, b, operation);
        }
    }
    #[inline(never)]
    fn any(r: &Mpz, a: &Mpz, b: &Mpz, operation: impl Operation + Sync) {
        assign!(r, a, b => signed::logic(r, a, b, operation));
    }
    if !a.is_within(2) || !b.is_within(2) {
        let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
        return long(r, a, b, operation);
    }
    match operation.on_signed(a.wide(), b.wide()) {
        (negative, (bits, false)) => r.set_array(([bits as Limb, (bits >> 64) as Limb], negative)),
        _ => any(r, a, b, operation),
    }
}

#[inline(always)]
fn change_bit(r: &Mpz, index: Ulong, value: Option<bool>) {
    #[inline(never)]
    fn long(r: &Mpz, index: Ulong, value: Option<bool>) {
        assign!(r => signed::change_bit(r, r.own(), index, value));
    }
    let negative = r.is_negative();
    if r.with_limbs_mut(|limbs| signed::change_bit_within(limbs, negative, index, value))
        != Some(true)
    {
        long(r, index, value);
    }
}

functions! { "__gmpz_":
    fn and(r: &Mpz, a: &Mpz, b: &Mpz) => logic(r, a, b, |x, y| x & y);
    fn ior(r: &Mpz, a: &Mpz, b: &Mpz) => logic(r, a, b, |x, y| x | y);
    fn xor(r: &Mpz, a: &Mpz, b: &Mpz) => logic(r, a, b, |x, y| x ^ y);

    fn setbit(r: &Mpz, index: Ulong) => change_bit(r, index, Some(true));
    fn clrbit(r: &Mpz, index: Ulong) => change_bit(r, index, Some(false));
    fn combit(r: &Mpz, index: Ulong) => change_bit(r, index, None);

    fn tstbit(a: &Mpz, index: Ulong) -> c_int => read!(a => a.bit(index)).into();
    fn scan0(a: &Mpz, from: Ulong) -> Ulong => read!(a => a.scan(from, false));
    fn scan1(a: &Mpz, from: Ulong) -> Ulong => read!(a => a.scan(from, true));
    fn popcount(a: &Mpz) -> Ulong => read!(a => if a.negative { ENDLESS } else { mpn::popcount(a.limbs) });
    fn hamdist(a: &Mpz, b: &Mpz) -> Ulong => read!(a, b => a.hamming_distance(b)).unwrap_or(ENDLESS);
}
