//! Fractions. Operands are in lowest terms with a positive denominator, and so are results.
//!
//! Sums and products follow Henrici's rules (Knuth, section 4.5.1). They take common factors out of the
//! operands, which are half as long as the result. A result is a pair of stores, the numerator first,
//! and neither is an operand.

use core::cmp::Ordering;

use super::gcd::without;
use super::{Store, View, mul_2x2, outlined, set, short_div, wide_sum};
use crate::limb::{join, split};
use crate::mpn::gcd::interleaved::gcd_pair;
use crate::mpn::gcd::limb_gcd;
use crate::{Backend, Error, Limb};

/// A fraction that is only read.
#[derive(Clone, Copy)]
pub struct Fraction<'a> {
    /// The numerator, which has the sign.
    pub num: View<'a>,
    /// The denominator.
    pub den: View<'a>,
}

impl Fraction<'_> {
    /// The fraction with the other sign.
    #[inline(always)]
    pub fn negated(self) -> Self {
        Self { num: self.num.negated(), ..self }
    }

    /// 1 over the fraction.
    #[inline(always)]
    pub fn reciprocal(self) -> Result<Self, Error> {
        let (num, den) = (self.den.with_sign(self.num.negative), self.num.with_sign(false));
        if den.is_zero() { Err(Error::DivideByZero) } else { Ok(Self { num, den }) }
    }

    /// The fraction, if neither part has more than one limb.
    #[inline(always)]
    fn short(self) -> Option<Short> {
        let (num, den, negative) = (self.num.low(), self.den.low(), self.num.negative);
        (self.num.len() | self.den.len() <= 1).then_some(Short { num, den, negative })
    }
}

/// A fraction whose parts have one limb each. Its arithmetic needs no memory.
#[derive(Clone, Copy)]
pub struct Short {
    /// The magnitude of the numerator.
    pub num: Limb,
    /// The denominator.
    pub den: Limb,
    /// The sign, which does not count for zero.
    pub negative: bool,
}

impl Short {
    /// Sets `r` to this fraction in lowest terms. The denominator is not 0.
    #[inline(always)]
    pub fn reduce<S: Store>(self, [num, den]: &mut [S; 2]) -> Result<(), Error> {
        let common = limb_gcd(Backend::current(), self.num, self.den);
        num.set_array([self.num / common], self.negative)?;
        den.set_array([self.den / common], false)
    }

    /// [`add`] of two such fractions.
    #[inline(always)]
    pub fn add<S: Store>(r: &mut [S; 2], a: Self, b: Self) -> Result<(), Error> {
        let is_either_whole = a.den == 1 || b.den == 1;
        let g = if is_either_whole { 1 } else { limb_gcd(Backend::current(), a.den, b.den) };
        let (a_rest, b_rest) = if g == 1 { (a.den, b.den) } else { (a.den / g, b.den / g) };
        let (left, right) = (wide_product(a.num, b_rest), wide_product(b.num, a_rest));
        let (limbs, negative) = wide_sum((left, a.negative), (right, b.negative));
        let (mut t, mut den) = (join(limbs[0], limbs[1]), b.den);
        // A carry needs both products to be long, so g is 1.
        if g > 1 {
            let common = limb_gcd(Backend::current(), short_div(t, g).1, g);
            if common > 1 {
                (t, den) = (short_div(t, common).0, den / common);
            }
        }
        if limbs[2] == 0 { r[0].set_wide(t, negative) } else { r[0].set_array(limbs, negative) }?;
        r[1].set_wide(wide_product(a_rest, den), false)
    }

    /// [`mul`] of two such fractions.
    #[inline(always)]
    pub fn mul<S: Store>([num, den]: &mut [S; 2], mut a: Self, mut b: Self) -> Result<(), Error> {
        if a.num == 0 || b.num == 0 {
            (a.den, b.den) = (1, 1);
        } else if a.den != b.den {
            let [g, h] = gcd_pair(Backend::current(), [(a.num, b.den), (b.num, a.den)]);
            (a.num, a.den, b.num, b.den) = (a.num / g, a.den / h, b.num / h, b.den / g);
        }
        num.set_wide(wide_product(a.num, b.num), a.negative != b.negative)?;
        den.set_wide(wide_product(a.den, b.den), false)
    }
}

#[inline(always)]
fn wide_product(a: Limb, b: Limb) -> u128 {
    u128::from(a) * u128::from(b)
}

/// `a * factor`. Its limbs are those of `a` for a factor of ±1, and otherwise in `spare`.
#[inline(always)]
fn times<'a>(a: View<'a>, factor: View, spare: &'a mut impl Store) -> Result<View<'a>, Error> {
    if factor.is_unit() {
        return Ok(a.with_sign(a.negative != factor.negative));
    }
    outlined::mul(spare, a, factor).map(|()| spare.view())
}

/// `r = a / factor`, which is exact.
#[inline(always)]
fn set_without(r: &mut impl Store, a: View, factor: View) -> Result<(), Error> {
    if factor.is_unit() { set(r, a.into()) } else { outlined::div_exact(r, a, factor) }
}

/// Brings any pair to lowest terms, with a positive denominator.
#[inline]
pub fn reduce<S: Store>(r: &mut [S; 2]) -> Result<(), Error> {
    let [num, den] = r;
    if den.view().is_zero() {
        return Err(Error::DivideByZero);
    }
    let negative = num.view().negative != den.view().negative;
    if let Some(short) = (Fraction { num: num.view(), den: den.view() }).short() {
        return Short { negative, ..short }.reduce(r);
    }
    num.set_sign(negative);
    den.set_sign(false);
    S::with_temporaries(|[common, quotient]| {
        outlined::gcd(common, num.view(), den.view())?;
        for part in [num, den].into_iter().filter(|_| !common.view().is_unit()) {
            outlined::div_exact(quotient, part.view(), common.view())?;
            set(part, quotient.view().into())?;
        }
        Ok(())
    })
}

/// `r = a + b`. With g = gcd(a.den, b.den), that is t / (a.den·b.den/g) for t = a.num·(b.den/g) +
/// b.num·(a.den/g). A factor that is still common divides g.
#[inline(always)]
pub fn add<S: Store>(r: &mut [S; 2], a: Fraction, b: Fraction) -> Result<(), Error> {
    match (a.short(), b.short()) {
        (Some(a), Some(b)) => Short::add(r, a, b),
        _ => long_add(r, a, b),
    }
}

/// [`add`] for any lengths.
#[inline(always)]
pub fn long_add<S: Store>([num, den]: &mut [S; 2], a: Fraction, b: Fraction) -> Result<(), Error> {
    if a.den.is_unit() && b.den.is_unit() {
        outlined::add(num, a.num, b.num)?;
        return den.set_array([1], false);
    }
    S::with_temporaries(
        #[inline(always)]
        |[g, t, u, v, w, x]| {
            if a.den == b.den {
                outlined::add(t, a.num, b.num)?;
                outlined::gcd(g, t.view(), a.den)?;
                set_without(num, t.view(), g.view())?;
                return set_without(den, a.den, g.view());
            }
            outlined::gcd(g, a.den, b.den)?;
            let g = g.view();
            let (a_rest, b_rest) = (without(a.den, g, u)?, without(b.den, g, v)?);
            let (left, right) = (times(a.num, b_rest, w)?, times(a_rest, b.num, x)?);
            if g.is_unit() {
                outlined::add(num, left, right)?;
                return outlined::mul(den, a_rest, b.den);
            }
            outlined::add(t, left, right)?;
            outlined::gcd(w, t.view(), g)?;
            set_without(num, t.view(), w.view())?;
            outlined::mul(den, a_rest, without(b.den, w.view(), t)?)
        },
    )
}

/// `r = a * b`. Only the numerator of one and the denominator of the other can share a factor.
#[inline(always)]
pub fn mul<S: Store>(r: &mut [S; 2], a: Fraction, b: Fraction) -> Result<(), Error> {
    match (a.short(), b.short()) {
        (Some(a), Some(b)) => Short::mul(r, a, b),
        _ => long_mul(r, a, b),
    }
}

/// [`mul`] for any lengths.
#[inline(always)]
pub fn long_mul<S: Store>([num, den]: &mut [S; 2], a: Fraction, b: Fraction) -> Result<(), Error> {
    if a.num.is_zero() || b.num.is_zero() {
        num.set_array([0], false)?;
        return den.set_array([1], false);
    } else if a.den == b.den {
        // Neither numerator shares a factor with that denominator.
        outlined::mul(num, a.num, b.num)?;
        return outlined::mul(den, a.den, b.den);
    }
    S::with_temporaries(
        #[inline(always)]
        |[g, h, t, u]| {
            outlined::gcd(g, a.num, b.den)?;
            outlined::gcd(h, b.num, a.den)?;
            outlined::mul(num, without(a.num, g.view(), t)?, without(b.num, h.view(), u)?)?;
            outlined::mul(den, without(a.den, h.view(), t)?, without(b.den, g.view(), u)?)
        },
    )
}

/// The order of two fractions, which need not be in lowest terms. Signs and lengths decide where they
/// can, and else the cross products, which may take temporaries of `S`.
#[inline(always)]
pub fn cmp<S: Store>(a: Fraction, b: Fraction) -> Result<Ordering, Error> {
    let (left, right) = (a.num.len() + b.den.len(), b.num.len() + a.den.len());
    let order = if a.num.signum() != b.num.signum() || a.num.is_zero() {
        return Ok(a.num.signum().cmp(&b.num.signum()));
    } else if a.num.len().max(a.den.len()).max(b.num.len()).max(b.den.len()) <= 2 {
        cmp_wide([a.num.wide(), a.den.wide()], [b.num.wide(), b.den.wide()])
    } else if left.abs_diff(right) > 1 {
        left.cmp(&right)
    } else if a.den.is_unit() && b.den.is_unit() {
        a.num.cmp_abs(b.num)
    } else {
        cmp_products::<S>([a.num, b.den], [b.num, a.den])?
    };
    Ok(if a.num.negative { order.reverse() } else { order })
}

/// The order of two fractions with no signs, whose parts have up to two limbs.
#[inline(always)]
pub fn cmp_wide([a_num, a_den]: [u128; 2], [b_num, b_den]: [u128; 2]) -> Ordering {
    if (a_num | a_den | b_num | b_den) >> Limb::BITS == 0 {
        return wide_product(a_num as Limb, b_den as Limb)
            .cmp(&wide_product(b_num as Limb, a_den as Limb));
    }
    let (x, y) = (
        mul_2x2(split(a_num).into(), split(b_den).into()),
        mul_2x2(split(b_num).into(), split(a_den).into()),
    );
    (join(x[2], x[3]), join(x[0], x[1])).cmp(&(join(y[2], y[3]), join(y[0], y[1])))
}

/// The order of the magnitudes of two products. Their top bits nearly always show it.
#[inline(never)]
fn cmp_products<S: Store>(left: [View; 2], right: [View; 2]) -> Result<Ordering, Error> {
    let [left_bits, right_bits] = [left, right].map(|[x, y]| x.bit_len() + y.bit_len());
    if left_bits.abs_diff(right_bits) > 1 {
        return Ok(left_bits.cmp(&right_bits));
    }
    // Each estimate falls short by less than 2^65.
    let top = |x: View| {
        join(x.limb(x.len().wrapping_sub(2)), x.top()) << (x.top() | 1).leading_zeros() >> 64
    };
    let x = (top(left[0]) * top(left[1])) >> u32::from(left_bits < right_bits);
    let y = (top(right[0]) * top(right[1])) >> u32::from(right_bits < left_bits);
    if x.abs_diff(y) >> 66 != 0 {
        return Ok(x.cmp(&y));
    } else if left[1] == right[1] {
        return Ok(left[0].cmp_abs(right[0]));
    }
    S::with_temporaries(|[x, y]| {
        outlined::mul(x, left[0], left[1])?;
        outlined::mul(y, right[0], right[1])?;
        Ok(x.view().cmp_abs(y.view()))
    })
}
