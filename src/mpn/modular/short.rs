//! Moduli of one or two limbs, whose residues stay in registers.
//!
//! An odd modulus takes Montgomery's reduction, and an even one a division by its reciprocal.
//!
//! In a power, the chain of squares is all the time, since each waits for the one before. So the
//! exponent is read from the bottom, as Yao does: each fourth power goes into the *bucket* that the
//! next two bits name, while the squares go on, and the result is b₁·b₂²·b₃³.

use core::hint::select_unpredictable;

use crate::Error;
use crate::backend::redc::negated_inverse;
use crate::limb::reciprocal::{Reciprocal, Reciprocal2, div_wide, limb_inverse};
use crate::limb::{Limb, Native, Wide, join, split};
use crate::mpn::linear::inspect::{bit_len, normalized};
use crate::runtime::control::{QUANTUM, poll};

/// An exponent with so few ones is read from the top, since the buckets take more products at the end.
const FEW_ONES: u32 = 4;

/// The steps of a power that take about a quantum of work.
const POLLED: u64 = 1 << 11;

/// A modulus of one or two limbs.
#[derive(Clone, Copy)]
pub(crate) struct Short {
    m: u128,
    reduction: Reduction,
}

/// What each kind of modulus keeps: its inverse modulo B^n if it is odd, and otherwise the
/// reciprocal that it has after a shift to the left.
#[derive(Clone, Copy)]
enum Reduction {
    Odd1(Limb),
    Odd2(u128),
    Even1(Reciprocal, u32),
    Even2(Reciprocal2, u32),
}

impl Short {
    /// Prepares `m`, whose top limb is not 0, if it is short.
    #[inline(always)]
    pub(crate) fn new(m: &[Limb]) -> Option<Self> {
        let reduction = match *m {
            [m] if m & 1 == 1 => Reduction::Odd1(limb_inverse(m)),
            [m] => Reduction::Even1(Reciprocal::new(m << m.leading_zeros()), m.leading_zeros()),
            [low, _] if low & 1 == 1 => Reduction::Odd2(load(&negated_inverse(m)).wrapping_neg()),
            [low, high] => {
                let (divisor, shift) = divisor(join(low, high));
                Reduction::Even2(divisor, shift)
            }
            _ => return None,
        };
        Some(Self { m: load(m), reduction })
    }

    /// The residue of any `a` that has no more limbs than m.
    #[inline(always)]
    pub(crate) fn residue(&self, a: u128) -> u128 {
        let m = self.m;
        match self.reduction {
            Reduction::Odd1(_) => {
                let (a, m) = (a as Limb, m as Limb);
                div_wide(0, if a < m { a } else { a % m }, m).1.into()
            }
            Reduction::Odd2(_) => {
                let ((divisor, shift), a) = (divisor(m), if a < m { a } else { a % m });
                divisor.divrem(0, divisor.divrem(0, a << shift).1).1 >> shift
            }
            _ if a < m => a,
            _ => a % m,
        }
    }

    /// The product of two residues.
    #[inline(always)]
    pub(crate) fn product(&self, x: u128, y: u128) -> u128 {
        match self.reduction {
            Reduction::Odd1(inverse) => odd_1(x as Limb, y as Limb, self.m as Limb, inverse).into(),
            Reduction::Odd2(inverse) => odd_2(x, y, self.m, inverse),
            Reduction::Even1(divisor, shift) => even_1(x as Limb, y as Limb, divisor, shift).into(),
            Reduction::Even2(divisor, shift) => even_2(x, y, divisor, shift),
        }
    }

    /// The sum of two residues.
    #[inline(always)]
    pub(crate) fn sum(&self, x: u128, y: u128) -> u128 {
        self.difference(x, self.m.wrapping_sub(y))
    }

    /// The difference of two residues. The second may also be m.
    #[inline(always)]
    pub(crate) fn difference(&self, x: u128, y: u128) -> u128 {
        let (r, negative) = x.overflowing_sub(y);
        r.wrapping_add(select_unpredictable(negative, self.m, 0))
    }

    #[inline]
    pub(super) fn set(&self, x: &mut [Limb], a: &[Limb]) {
        store(x, self.residue(load(a)));
    }

    /// A product with a plain 1 takes a residue out of Montgomery's form.
    #[inline]
    pub(super) fn get(&self, r: &mut [Limb], x: &[Limb]) {
        store(r, self.product(load(x), 1));
    }

    #[inline]
    pub(super) fn times(&self, x: &mut [Limb], factor: Option<&[Limb]>) {
        store(x, self.product(load(x), load(factor.unwrap_or(x))));
    }

    #[inline]
    pub(super) fn add(&self, x: &mut [Limb], y: &[Limb]) {
        store(x, self.sum(load(x), load(y)));
    }

    #[inline]
    pub(super) fn sub(&self, x: &mut [Limb], y: &[Limb]) {
        store(x, self.difference(load(x), load(y)));
    }

    /// `x = x^e`, on a residue.
    pub(crate) fn pow(&self, x: &mut [Limb], e: &[Limb]) -> Result<(), Error> {
        store(x, self.raise(load(x), e, self.residue(1))?);
        Ok(())
    }

    /// `x^e * factor`.
    #[inline(always)]
    fn raise(&self, x: u128, e: &[Limb], factor: u128) -> Result<u128, Error> {
        let (m, double, one) = (self.m, [x, factor], || self.residue(1));
        let (narrow, narrow_one) = (double.map(|x| x as Limb), || one() as Limb);
        match self.reduction {
            Reduction::Odd1(inverse) => {
                Ok(power(narrow, narrow_one, e, |x, y| odd_1(x, y, m as Limb, inverse))?.into())
            }
            Reduction::Odd2(inverse) => power(double, one, e, |x, y| odd_2(x, y, m, inverse)),
            Reduction::Even1(divisor, shift) => {
                Ok(power(narrow, narrow_one, e, |x, y| even_1(x, y, divisor, shift))?.into())
            }
            Reduction::Even2(divisor, shift) => {
                power(double, one, e, |x, y| even_2(x, y, divisor, shift))
            }
        }
    }
}

/// `a^e mod m`, for an `m` of one or two limbs above 1, an `a` that has no more, and an `e` above 0.
///
/// With m = 2^k·d, the powers y modulo the odd d and z modulo 2^k give y + d·((z − y)/d mod 2^k).
#[inline(never)]
pub(super) fn powm(a: &[Limb], e: &[Limb], m: &[Limb]) -> Result<u128, Error> {
    let (a, m) = (load(a), load(m));
    let (twos, mut y) = (m.trailing_zeros(), 0);
    if twos > 0 && matches!(e, [..=3]) && a >> (128 / 3) == 0 {
        return Ok(a.pow(e[0] as u32) % m);
    }
    let d: [Limb; 2] = split(m >> twos).into();
    if d != [1, 0]
        && let Some(odd) = Short::new(normalized(&d))
    {
        let a = if d[1] == 0 && a >> 64 != 0 { a % odd.m } else { a };
        y = odd.raise(odd.residue(a), e, 1)?;
    }
    if twos == 0 {
        return Ok(y);
    }
    // The order of an odd number divides 2^128, and the powers of an even one end in 0.
    let low = &e[..e.len().min(twos.div_ceil(64) as usize)];
    let z = match a % 2 {
        0 if bit_len(e) > 7 => 0,
        _ if twos == 1 => a,
        _ if twos <= 64 => power([a as Limb, 1], || 1, low, Limb::wrapping_mul)?.into(),
        _ => power([a, 1], || 1, low, u128::wrapping_mul)?,
    };
    let t = y.wrapping_sub(z).wrapping_mul(load(&negated_inverse(&d))) & !(u128::MAX << twos);
    Ok(y + load(&d) * t)
}

/// The number in at most two limbs.
#[inline(always)]
fn load(x: &[Limb]) -> u128 {
    join(x.first().copied().unwrap_or(0), x.get(1).copied().unwrap_or(0))
}

/// Writes `value` to one or two limbs.
#[inline(always)]
pub(super) fn store(x: &mut [Limb], value: u128) {
    x[0] = split(value).0;
    if let Some(high) = x.get_mut(1) {
        *high = split(value).1;
    }
}

/// The reciprocal of an `m` of two limbs, and the shift that normalizes it.
#[inline(always)]
fn divisor(m: u128) -> (Reciprocal2, u32) {
    let (low, high) = split(m << m.leading_zeros());
    (Reciprocal2::new(low, high), m.leading_zeros())
}

#[inline(always)]
fn odd_1(x: Limb, y: Limb, m: Limb, inverse: Limb) -> Limb {
    let (low, high) = Native::mul(x, y);
    let (r, negative) = high.overflowing_sub(Native::mul(low.wrapping_mul(inverse), m).1);
    select_unpredictable(negative, r.wrapping_add(m), r)
}

#[inline(always)]
fn odd_2(x: u128, y: u128, m: u128, inverse: u128) -> u128 {
    let (low, high) = mul_2(x, y);
    let ((q0, q1), (m0, m1)) = (split(low.wrapping_mul(inverse)), split(m));
    let (middle, first) = split(wide(q0, m1) + (wide(q0, m0) >> 64));
    // The low half of q·m is `low`, which tells the carry out of it without the last sum.
    let second = split(wide(q1, m0)).1 + Limb::from(split(low).1 < middle);
    let (r, negative) = high.overflowing_sub(wide(q1, m1) + u128::from(first) + u128::from(second));
    select_unpredictable(negative, r.wrapping_add(m), r)
}

#[inline(always)]
fn even_1(x: Limb, y: Limb, divisor: Reciprocal, shift: u32) -> Limb {
    let (low, high) = Native::mul(x, y << shift);
    divisor.divrem(low, high).1 >> shift
}

#[inline(always)]
fn even_2(x: u128, y: u128, divisor: Reciprocal2, shift: u32) -> u128 {
    let (low, high) = mul_2(x, y << (shift % 64));
    divisor.divrem(split(low).0, divisor.divrem(split(low).1, high).1).1 >> (shift % 64)
}

#[inline(always)]
fn wide(a: Limb, b: Limb) -> u128 {
    u128::from(a) * u128::from(b)
}

/// `x * y` as `(low, high)`.
#[inline(always)]
fn mul_2(x: u128, y: u128) -> (u128, u128) {
    let ((x0, x1), (y0, y1)) = (split(x), split(y));
    let (r0, carry) = split(wide(x0, y0));
    let (middle, first) = split(wide(x0, y1) + u128::from(carry));
    let (r1, second) = split(wide(x1, y0) + u128::from(middle));
    (join(r0, r1), wide(x1, y1) + u128::from(first) + u128::from(second))
}

/// `x^e * factor`, where `one` gives the identity of `mul`.
#[inline(always)]
fn power<T: Copy>(
    [mut x, factor]: [T; 2],
    one: impl Fn() -> T,
    e: &[Limb],
    mul: impl Fn(T, T) -> T,
) -> Result<T, Error> {
    if let [e @ 1..=Limb::MAX] = *e
        && e.count_ones() <= FEW_ONES
    {
        let step = |y, bit| if e >> bit & 1 == 1 { mul(mul(y, y), x) } else { mul(y, y) };
        return Ok(mul((0..e.ilog2()).rev().fold(x, step), factor));
    }
    let mut buckets = [one(); 4];
    buckets[1] = factor;
    for i in 0..bit_len(e).div_ceil(2) {
        if i % POLLED == POLLED - 1 {
            poll(QUANTUM)?;
        }
        let square = mul(x, x);
        let fourth = mul(square, square);
        let bucket = &mut buckets[(e[(i / 32) as usize] >> (i % 32 * 2) & 3) as usize];
        (*bucket, x) = (mul(*bucket, x), fourth);
    }
    let [_, b1, b2, b3] = buckets;
    let twice = mul(b2, b3);
    Ok(mul(mul(b1, b3), mul(twice, twice)))
}
