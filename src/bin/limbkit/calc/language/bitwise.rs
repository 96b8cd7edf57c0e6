//! What each function on bits computes, and how its result is checked.
//!
//! A negative number is in two's complement, with ones without end on its left. The operands are `a`
//! and `b`, and a function with one operand gets it as both.

use std::iter;

use limbkit::{Integer, Limb};

use super::arithmetic::{Refusal, count, natural};
use super::operator::Bitwise;

pub fn apply(operator: Bitwise, a: &Integer, b: &Integer) -> Result<Integer, Refusal> {
    let index = || natural(b, "the index of a bit").map(count);
    Ok(match operator {
        Bitwise::And => a.try_and(b)?,
        Bitwise::Or => a.try_or(b)?,
        Bitwise::Xor => a.try_xor(b)?,
        Bitwise::Not => a.try_not()?,
        Bitwise::Bit => u8::from(a.bit(index()?)).into(),
        Bitwise::SetBit | Bitwise::ClearBit | Bitwise::FlipBit => {
            let (index, mut r) = (index()?, a.try_clone()?);
            if flips(operator, a.bit(index)) {
                r.set_bit(index, !a.bit(index))?;
            }
            r
        }
    })
}

/// Whether the function changes the bit that it names, if that is `bit`.
fn flips(operator: Bitwise, bit: bool) -> bool {
    matches!(
        (operator, bit),
        (Bitwise::SetBit, false) | (Bitwise::ClearBit, true) | (Bitwise::FlipBit, _)
    )
}

/// A k for which the magnitude of the result is at least 2^k, if it surely outgrows `a`.
pub fn least_log2(operator: Bitwise, a: &Integer, b: &Integer) -> Option<u64> {
    let index = count(b.magnitude());
    let is_above = !b.is_negative() && index >= a.magnitude().bit_len();
    (is_above && flips(operator, a.is_negative())).then_some(index)
}

/// Whether `r` is the right result, for operands that [`apply`] accepts.
pub fn holds(operator: Bitwise, a: &Integer, b: &Integer, r: &Integer) -> bool {
    // The last of these limbs holds only the signs, as all that follow it do.
    let len = [a, b, r].iter().fold(0, |len, x| len.max(x.magnitude().limbs().len())) + 2;
    let index = count(b.magnitude());
    let place = (index / 64).min(len as u64 - 1) as usize;
    let mask: Limb = 1 << (index % 64);
    let bit = || twos_complement(a).nth(place).is_some_and(|limb| limb & mask != 0);
    let limb_by_limb = |f: &dyn Fn(usize, Limb, Limb) -> Limb| {
        let pairs = iter::zip(twos_complement(a), twos_complement(b)).take(len).enumerate();
        pairs.map(|(i, (x, y))| f(i, x, y)).eq(twos_complement(r).take(len))
    };
    match operator {
        Bitwise::And => limb_by_limb(&|_, x, y| x & y),
        Bitwise::Or => limb_by_limb(&|_, x, y| x | y),
        Bitwise::Xor => limb_by_limb(&|_, x, y| x ^ y),
        Bitwise::Not => limb_by_limb(&|_, x, _| !x),
        Bitwise::Bit => *r == u8::from(bit()),
        Bitwise::SetBit | Bitwise::ClearBit | Bitwise::FlipBit => {
            let change = if flips(operator, bit()) { mask } else { 0 };
            limb_by_limb(&|i, x, _| if i == place { x ^ change } else { x })
        }
    }
}

/// The limbs of the two's complement, which never end.
fn twos_complement(x: &Integer) -> impl Iterator<Item = Limb> {
    let limbs = x.magnitude().limbs().iter().copied().chain(iter::repeat(0));
    limbs.scan(true, |carry, limb| {
        let negated;
        (negated, *carry) = (!limb).overflowing_add(Limb::from(*carry));
        Some(if x.is_negative() { negated } else { limb })
    })
}
