//! Common divisors, common multiples and inverses. None of these is negative.

use super::division::negate_residue;
use super::{Arg, Store, View, mul_limb, outlined, set};
use crate::mpn::gcd::{limb_gcd, with_limb};
use crate::{Backend, Error, Limb, mpn};

/// The gcd of `a` and an `x` above 0.
#[inline(always)]
pub fn gcd_limb(a: View, x: Limb) -> Result<Limb, Error> {
    if x.is_power_of_two() {
        return Ok(1 << (a.low() | x).trailing_zeros());
    } else if a.len() <= 1 {
        return Ok(limb_gcd(Backend::current(), a.low(), x));
    }
    with_limb(Backend::current(), a.limbs, x)
}

/// `r = gcd(a, b)`, which is 0 for two zeros.
#[inline(always)]
pub fn gcd<S: Store>(r: &mut S, a: Arg, b: Arg) -> Result<(), Error> {
    let (a, b) = super::store::longer_first(a, b);
    match *b.view(r).limbs {
        [] => set(r, a.with_sign(false)),
        [x] => r.set_array([gcd_limb(a.view(r), x)?], false),
        // The gcd is mostly far shorter than its bound.
        _ => S::with_scratch(
            b.len,
            #[inline(always)]
            |divisor| {
                let len = mpn::gcd(divisor, a.view(r).limbs, b.view(r).limbs)?;
                r.set_limbs(&divisor[..len], false)
            },
        ),
    }
}

/// Sets `g` to the gcd, and `s` and `t` so that `g = a·s + b·t`. Apart from its sign, `s` is the small
/// cofactor of [`mpn::gcdext`].
#[inline(always)]
pub fn gcdext<S: Store>(
    [g, s]: [&mut S; 2],
    t: Option<&mut S>,
    a: View,
    b: View,
) -> Result<(), Error> {
    if b.is_zero() {
        t.map_or(Ok(()), |t| t.set_array([0], false))?;
        s.set_array([(!a.is_zero()).into()], a.negative)?;
        return g.set_limbs(a.limbs, false);
    }
    let g_len = if a.is_zero() { b.len() } else { a.len().min(b.len()) };
    S::with_scratch(
        g_len + b.len(),
        #[inline(always)]
        |limbs| {
            let (divisor, cofactor) = limbs.split_at_mut(g_len);
            let found = mpn::gcdext(divisor, cofactor, a.limbs, b.limbs)?;
            g.set_limbs(&divisor[..found.g_len], false)?;
            s.set_limbs(&cofactor[..found.s_len], found.s_negative != a.negative)
        },
    )?;
    let Some(t) = t else { return Ok(()) };
    S::with_temporaries(|[product, rest]| {
        outlined::mul(product, a, s.view().negated())?;
        outlined::add(rest, product.view(), g.view())?;
        outlined::div_exact(t, rest.view(), b)
    })
}

/// `r = lcm(a, b)`, which is 0 if either is.
#[inline(always)]
pub fn lcm<S: Store>(r: &mut S, a: Arg, b: Arg) -> Result<(), Error> {
    let (a, b) = super::store::longer_first(a.with_sign(false), b.with_sign(false));
    match *b.view(r).limbs {
        [] => r.set_array([0], false),
        [x] => mul_limb(r, a, x / gcd_limb(a.view(r), x)?),
        // The product may be shorter than its bound, and `r` grows only if it must.
        _ => S::with_temporaries(
            #[inline(always)]
            |[divisor, factor, product]| {
                let (a, b) = (a.view(r), b.view(r));
                outlined::gcd(divisor, a, b)?;
                outlined::mul(product, a, without(b, divisor.view(), factor)?)?;
                set(r, product.view().into())
            },
        ),
    }
}

/// `a / factor`, which is exact. It is `a` itself for a factor of 1, and otherwise in `spare`.
#[inline(always)]
pub(super) fn without<'a>(
    a: View<'a>,
    factor: View,
    spare: &'a mut impl Store,
) -> Result<View<'a>, Error> {
    if factor.is_unit() {
        Ok(a)
    } else {
        outlined::div_exact(spare, a, factor).map(|()| spare.view())
    }
}

/// Sets `r` to the number below `|m|` whose product with `a` is 1 modulo it.
#[inline(always)]
pub fn invert<S: Store>(r: &mut S, a: Arg, m: Arg) -> Result<(), Error> {
    S::with_scratch(
        m.len,
        #[inline(always)]
        |inverse| {
            let m = m.view(r).limbs;
            mpn::invert(inverse, a.view(r).limbs, m)?;
            if a.negative {
                negate_residue(inverse, m);
            }
            r.set_limbs(inverse, false)
        },
    )
}
