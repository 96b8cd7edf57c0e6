//! Products and quotients of a few limbs, where the way to the kernel takes as long as the kernel.
//! They give the same limbs as the general functions, and need no memory but a little stack.

use core::mem::MaybeUninit;

use limbkit::gmp_calls::{arbitrary, div_wide, input};
use limbkit::mpn;

use super::Real;
use crate::fatal::OrFail;
use crate::mpz::mul_2x2;
use crate::{Limb, Mpf, limbs};

/// The most limbs of an operand here.
const LONGEST: usize = 12;

/// Up to this precision, a quotient by one limb takes less time than a call would.
const BY_INSTRUCTION: usize = 4;

/// Sets the size and the exponent of a result whose limbs are in place.
#[inline(always)]
fn finish(r: &Mpf, len: usize, exp: i64, negative: bool) {
    r.size.set(if negative { -(len as i32) } else { len as i32 });
    r.exp.set(exp);
}

/// Multiplies in registers if both operands have one limb or both two, and returns whether it did.
#[inline(always)]
pub(super) fn multiply_in_registers(r: &Mpf, a: Real<'_>, b: Real<'_>) -> bool {
    // SAFETY: each operand has the limbs that are read. The block has p + 1 limbs, and p >= 2.
    let (len, top) = unsafe {
        match (a.len, b.len) {
            (1, 1) => {
                let wide = u128::from(a.start.read()) * u128::from(b.start.read());
                r.d.get().cast::<[Limb; 2]>().write([wide as Limb, (wide >> 64) as Limb]);
                (2, (wide >> 64) as Limb)
            }
            (2, 2) if r.precision() > 2 => {
                let product = mul_2x2(*a.start.cast(), *b.start.cast());
                r.d.get().cast::<[Limb; 4]>().write(product);
                (4, product[3])
            }
            _ => return false,
        }
    };
    let zero = usize::from(top == 0);
    finish(
        r,
        len - zero,
        a.exp.wrapping_add(b.exp).wrapping_sub(zero as i64),
        a.negative != b.negative,
    );
    true
}

/// Multiplies short operands of one length that need no truncation, and returns whether they are.
#[inline(always)]
pub(super) fn multiply(r: &Mpf, a: Real<'_>, b: Real<'_>) -> bool {
    let (n, room) = (a.len, r.precision() + 1);
    if b.len != n || !(1..=LONGEST).contains(&n) || n >= room {
        return false;
    }
    let (exp, negative) = (a.exp.wrapping_add(b.exp), a.negative != b.negative);
    let mut product = MaybeUninit::<[Limb; 2 * LONGEST]>::uninit();
    let product = product.as_mut_ptr().cast::<Limb>();
    // SAFETY: the array has room for `2 * n` limbs, and the block for the `len <= room` top ones.
    unsafe {
        crate::mpn::multiply(product, a.start, n, b.start, n);
        let zero = usize::from(product.add(2 * n - 1).read() == 0);
        let len = room.min(2 * n - zero);
        let (from, to) = (product.add(2 * n - zero - len), r.d.get());
        // The kernel has just written the limbs one by one, so a vector load of them would stall.
        let copy = |index: usize| to.add(index).write_volatile(from.add(index).read_volatile());
        copy(len - 1);
        (0..len / 2).for_each(|pair| [2 * pair, 2 * pair + 1].into_iter().for_each(copy));
        finish(r, len, exp.wrapping_sub(zero as i64), negative);
    }
    true
}

/// Divides numbers that are not 0, if the divisor and the result are short. Returns whether they are.
#[inline(always)]
pub(super) fn divide(r: &Mpf, a: Real<'_>, b: Real<'_>) -> bool {
    let (prec, block) = (r.precision(), r.d.get());
    if b.len > LONGEST || prec > LONGEST || (b.len > 1 && b.start == block) {
        return false;
    }
    let (a, len) = (a.top(prec + b.len), prec + b.len);
    let mut stack = MaybeUninit::<[Limb; 3 * LONGEST]>::uninit();
    let numerator = stack.as_mut_ptr().cast::<Limb>();
    // SAFETY: the array has room for `len` limbs and then a remainder. The block has p + 1 limbs, and
    // is written only after `a` has been copied, and after a `b` that lies in it has been read.
    let top = unsafe {
        limbs::zero(numerator, len - a.len);
        limbs::copy(numerator.add(len - a.len), a.start, a.len);
        if b.len == 1 && prec <= BY_INSTRUCTION {
            let (divisor, mut remainder) = (b.start.read(), 0);
            for index in (0..len).rev() {
                (*block.add(index), remainder) =
                    div_wide(*numerator.add(index), remainder, divisor);
            }
        } else {
            let first = b.start.read();
            let divisor = if b.len == 1 { &[first] } else { input(b.start, b.len) };
            let remainder = arbitrary(numerator.add(len), b.len);
            mpn::divrem(arbitrary(block, prec + 1), remainder, input(numerator, len), divisor)
                .or_fail();
        }
        block.add(prec).read()
    };
    let above = usize::from(top != 0);
    let exp = a.exp.wrapping_sub(b.exp).wrapping_add(above as i64);
    finish(r, prec + above, exp, a.negative != b.negative);
    true
}
