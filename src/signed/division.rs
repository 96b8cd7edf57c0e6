//! Quotients and remainders, and the ways to round them.
//!
//! Each function divides the magnitudes. It takes its rounding as `is_away`, which
//! [`Rounding::is_away`] finds from the signs.

use core::hint::select_unpredictable;

use super::store::push_carry;
use super::{Arg, Store, View, set};
use crate::backend::aliased::sum_n;
use crate::limb::reciprocal::div_wide;
use crate::limb::{BITS, join, split};
use crate::mpn::div::{divexact, quotient};
use crate::mpn::linear::aliased::sum;
use crate::mpn::linear::runs::low_zeros;
use crate::mpn::linear::sum::carry_into;
use crate::{Backend, Error, Limb, mpn};

/// Where an inexact quotient goes.
#[derive(Clone, Copy)]
pub enum Rounding {
    /// Up.
    Ceiling,
    /// Down.
    Floor,
    /// Toward zero.
    Truncate,
    /// To where the remainder is not negative.
    Euclid,
}

impl Rounding {
    /// Whether an inexact quotient of operands with these signs is rounded away from zero. Its magnitude
    /// then grows by 1, and the remainder r of the magnitudes becomes r − |d|.
    #[inline(always)]
    pub fn is_away(self, a_negative: bool, d_negative: bool) -> bool {
        match self {
            Self::Ceiling => a_negative == d_negative,
            Self::Floor => a_negative != d_negative,
            Self::Truncate => false,
            Self::Euclid => a_negative,
        }
    }
}

/// The quotient and the remainder by an `x` above 0, in one or two of the CPU's divisions.
#[inline(always)]
pub fn short_div(a: u128, x: Limb) -> (u128, Limb) {
    let (low, high) = split(a);
    if high == 0 {
        return ((low / x).into(), low % x);
    }
    let (q1, rest) = if high < x { (0, high) } else { (high / x, high % x) };
    let (q0, rest) = div_wide(low, rest, x);
    (join(q0, q1), rest)
}

/// The quotient and the remainder by a `d` of two limbs. It needs no call, unlike `/` on these types.
#[inline(always)]
pub fn wide_div_rem(a: u128, d: u128) -> (u128, u128) {
    if a < d {
        return (0, a);
    }
    // The top 64 bits of `d` give the quotient or one more (Warren, *Hacker's Delight*, section 9-5).
    let shift = split(d).1.leading_zeros() % BITS;
    let (low, high) = split(a >> 1);
    let q = (div_wide(low, high, split(d << shift).1).0 >> (BITS - 1 - shift)).saturating_sub(1)
        as u128;
    let rest = a - q * d;
    select_unpredictable(rest >= d, (q + 1, rest.wrapping_sub(d)), (q, rest))
}

/// The magnitude of the remainder of `a / x`.
#[inline(always)]
pub fn rem_limb(a: View, x: Limb, is_away: bool) -> Result<Limb, Error> {
    let rest = match a.len() {
        _ if x == 0 => return Err(Error::DivideByZero),
        _ if x & (x - 1) == 0 => a.low() & (x - 1),
        ..=2 => short_div(a.wide(), x).1,
        _ => mpn::rem_1(a.limbs, x)?,
    };
    Ok(if is_away & (rest != 0) { x - rest } else { rest })
}

/// `q = a / x`. Returns the magnitude of the remainder.
#[inline(always)]
pub fn div_limb(q: &mut impl Store, a: Arg, x: Limb, is_away: bool) -> Result<Limb, Error> {
    let mut rest = Err(Error::DivideByZero);
    if x == 0 {
        return rest;
    } else if a.len <= 2 {
        let (quotient, r) = short_div(a.view(q).wide(), x);
        q.set_wide(quotient + u128::from(is_away & (r != 0)), a.negative)?;
        rest = Ok(r);
    } else {
        q.edit(
            a.len,
            #[inline(always)]
            |q| {
                let q = &mut q[..a.len];
                rest = match a.other {
                    Some(a) => mpn::divrem_1(q, a, x),
                    None => mpn::divrem_1_assign(q, x),
                };
                // An inexact quotient is below `a`, so nothing is carried out.
                if is_away && rest != Ok(0) {
                    carry_into(q, 1, false);
                }
                (a.len, a.negative)
            },
        )?;
    }
    rest.map(|rest| if is_away & (rest != 0) { x - rest } else { rest })
}

/// `q = a / d`.
#[inline(always)]
pub fn div(q: &mut impl Store, a: Arg, d: Arg, is_away: bool) -> Result<(), Error> {
    let negative = a.negative != d.negative;
    if d.len <= 1 {
        let x = d.view(q).low();
        return div_limb(q, a.with_sign(negative), x, is_away).map(drop);
    } else if a.len < d.len {
        return q.set_array([(is_away && a.len > 0).into()], negative);
    } else if a.len == 2 {
        let (quotient, rest) = wide_div_rem(a.view(q).wide(), d.view(q).wide());
        return q.set_wide(quotient + u128::from(is_away & (rest != 0)), negative);
    }
    let len = a.len - d.len + 1;
    q.compute(
        (len + usize::from(is_away), negative),
        [a, d],
        #[inline(always)]
        |q, [a, d]| {
            if !is_away {
                return mpn::div(q, a, d).map(|()| len);
            }
            let is_inexact = quotient::try_inexact(Backend::current(), &mut q[..len], a, d)?;
            let carry = carry_into(&mut q[..len], is_inexact.into(), false);
            Ok(push_carry(q, len, carry))
        },
    )
}

/// Sets `r` to the remainder of `a / d`.
#[inline(always)]
pub fn rem(r: &mut impl Store, a: Arg, d: Arg, is_away: bool) -> Result<(), Error> {
    if d.len <= 1 {
        let rest = rem_limb(a.view(r), d.view(r).low(), is_away)?;
        return r.set_array([rest], a.negative ^ is_away);
    } else if a.len < d.len && (!is_away || a.len == 0) {
        return set(r, a);
    } else if a.len == 2 && d.len == 2 {
        let (rest, d) = (wide_div_rem(a.view(r).wide(), d.view(r).wide()).1, d.view(r).wide());
        return r
            .set_wide(if is_away && rest != 0 { d - rest } else { rest }, a.negative ^ is_away);
    }
    r.compute(
        (d.len, a.negative ^ is_away),
        [a, d],
        #[inline(always)]
        |r, [a, d]| {
            if a.len() < d.len() {
                sum(r, Some(d), (Some(a), a.len()), true);
                return Ok(r.len());
            }
            mpn::rem(r, a, d)?;
            if is_away {
                negate_residue(r, d);
            }
            Ok(r.len())
        },
    )
}

/// Sets `q` to `a / d`, and `r` to the remainder.
#[inline(always)]
pub fn div_rem<S: Store>(
    [q, r]: &mut [S; 2],
    a: View,
    d: View,
    is_away: bool,
) -> Result<(), Error> {
    let (q_negative, r_negative) = (a.negative != d.negative, a.negative ^ is_away);
    if d.len() <= 1 {
        let rest = div_limb(q, a.with_sign(q_negative).into(), d.low(), is_away)?;
        return r.set_array([rest], r_negative);
    } else if a.len() < d.len() || a.len() == 2 {
        rem(r, a.into(), d.into(), is_away)?;
        return div(q, a.into(), d.into(), is_away);
    }
    let len = a.len() - d.len() + 1;
    q.compute(
        (len + usize::from(is_away), q_negative),
        [],
        #[inline(always)]
        |q, []| {
            r.compute(
                (d.len(), r_negative),
                [],
                #[inline(always)]
                |r, []| {
                    mpn::divrem(&mut q[..len], r, a.limbs, d.limbs)?;
                    if is_away {
                        q[len] =
                            carry_into(&mut q[..len], negate_residue(r, d.limbs).into(), false);
                    }
                    Ok(r.len())
                },
            )?;
            Ok(q.len())
        },
    )
}

/// Replaces a `residue` that is not 0 by `m` less it, and returns whether it did. They have one length.
#[inline(always)]
pub(super) fn negate_residue(residue: &mut [Limb], m: &[Limb]) -> bool {
    let is_zero = low_zeros(residue) == residue.len();
    if !is_zero {
        sum_n(residue, [Some(m), None], true);
    }
    !is_zero
}

/// `q = a / d`, if that leaves no remainder. Otherwise `q` is some other number.
#[inline(always)]
pub fn div_exact(q: &mut impl Store, a: Arg, d: Arg) -> Result<(), Error> {
    if a.len < d.len || d.len == 0 || a.len <= 2 && d.len == 1 {
        return div(q, a, d, false);
    }
    q.compute(
        (a.len - d.len + 1, a.negative != d.negative),
        [a, d],
        #[inline(always)]
        |q, [a, d]| {
            match *d {
                [x] => divexact::by_one_limb(Backend::current(), q, a, x),
                _ => mpn::divexact(q, a, d)?,
            }
            Ok(q.len())
        },
    )
}
