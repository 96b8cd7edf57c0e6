//! And, or and exclusive or, as if on two's complement.
//!
//! The two's complement of a negative number is `!(magnitude - 1)`, and the magnitude of a negative
//! result is `!bits + 1`. The two borrows and the carry nearly always end in the lowest limb. Above
//! that a sign is only a mask of all ones.

use crate::{Limb, Mpz, limbs};

#[inline(always)]
fn mask(a: &Mpz) -> Limb {
    (i64::from(a.size.get()) >> 63) as Limb
}

/// One limb of `magnitude` in two's complement, or the reverse. `carry` starts as the sign.
#[inline(always)]
fn complement(limb: Limb, mask: Limb, carry: &mut bool) -> Limb {
    let result;
    (result, *carry) = (limb ^ mask).overflowing_add(Limb::from(*carry));
    result
}

#[inline(always)]
fn bitwise(r: &Mpz, a: &Mpz, b: &Mpz, operation: impl Fn(Limb, Limb) -> Limb + Copy) {
    let sign = operation(mask(a), mask(b));
    if a.len() <= 1 && b.len() <= 1 && r.capacity() >= 1 {
        let signed = |limb: Limb, mask: Limb| (limb ^ mask).wrapping_sub(mask);
        let low = signed(operation(signed(a.low(), mask(a)), signed(b.low(), mask(b))), sign);
        // A negative result whose low limbs are all 0 has one limb more.
        if low != 0 || sign == 0 {
            return r.set_limb(low, sign != 0);
        }
    } else if a.len() <= 2 && b.len() <= 2 && r.capacity() >= 2 {
        let signed =
            |wide: u128, mask: Limb| (wide ^ mask as i64 as u128).wrapping_sub(mask as i64 as u128);
        let wide = signed(
            operation_on_wide(signed(a.wide(), mask(a)), signed(b.wide(), mask(b)), operation),
            sign,
        );
        if wide != 0 || sign == 0 {
            return r.set_wide(wide, sign != 0);
        }
    }
    long(r, a, b, operation);
}

#[inline(always)]
fn operation_on_wide(x: u128, y: u128, operation: impl Fn(Limb, Limb) -> Limb) -> u128 {
    let half = |shift: u32| u128::from(operation((x >> shift) as Limb, (y >> shift) as Limb));
    half(64) << 64 | half(0)
}

#[inline(never)]
fn long(r: &Mpz, a: &Mpz, b: &Mpz, operation: impl Fn(Limb, Limb) -> Limb) {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let (a_mask, b_mask) = (mask(a), mask(b));
    let sign = operation(a_mask, b_mask);
    // Past the end of `b`, the result is its own sign alone, or has the magnitude of `a`.
    let len = if operation(0, b_mask) == operation(!0, b_mask) { b.len() } else { a.len() };
    let out = r.reserve(len + usize::from(sign != 0));
    let [mut a_carry, mut b_carry, mut carry] = [a_mask, b_mask, sign].map(|mask| mask != 0);
    let mut at = 0;
    // SAFETY: `r` has room for `len` limbs, which is at least the length of `b` and at most that of
    // `a`, and if negative for one more. Each limb is read before it is written.
    unsafe {
        while at < len && (a_carry | b_carry | carry) {
            let x = complement(a.d.get().add(at).read(), a_mask, &mut a_carry);
            let y = complement(b.limb(at), b_mask, &mut b_carry);
            out.add(at).write(complement(operation(x, y), sign, &mut carry));
            at += 1;
        }
        if carry {
            return r.finish_with(len, 1, true);
        }
        if at < b.len() {
            let (x, y) = (a.d.get().add(at), b.d.get().add(at));
            limbs::zip(out.add(at), x, y, b.len() - at, |x, y| {
                operation(x ^ a_mask, y ^ b_mask) ^ sign
            });
            at = b.len();
        }
        if !r.is(a) {
            limbs::copy(out.add(at), a.d.get().add(at), len - at);
        }
        r.finish(len, sign != 0);
    }
}

#[unsafe(export_name = "__gmpz_and")]
pub extern "C" fn and(r: &Mpz, a: &Mpz, b: &Mpz) {
    bitwise(r, a, b, |x, y| x & y);
}

#[unsafe(export_name = "__gmpz_ior")]
pub extern "C" fn ior(r: &Mpz, a: &Mpz, b: &Mpz) {
    bitwise(r, a, b, |x, y| x | y);
}

#[unsafe(export_name = "__gmpz_xor")]
pub extern "C" fn xor(r: &Mpz, a: &Mpz, b: &Mpz) {
    bitwise(r, a, b, |x, y| x ^ y);
}
