//! Products, quotients, powers and roots of floats.

use limbkit::internals::limbs::{low_zeros, lshift, mul_1};
use limbkit::mpn;

use super::real::with_len;
use super::sum::sum;
use super::{Real, set_ui, short};
use crate::fatal::{self, OrFail};
use crate::temporary::with_limbs;
use crate::{Limb, Mpf, Ulong};

/// The top p + 1 limbs of the exact product.
#[inline(always)]
pub(super) fn multiply(r: &Mpf, a: Real<'_>, b: Real<'_>) {
    if a.is_zero() || b.is_zero() {
        return set_ui(r, 0);
    }
    let shape = (a.len + b.len, a.bottom().wrapping_add(b.bottom()), a.negative != b.negative);
    r.compute(shape, [a, b], |out, [a, b]| mpn::mul(out, a, b).or_fail());
}

/// The operands are truncated to p limbs first.
#[unsafe(export_name = "__gmpf_mul")]
pub extern "C" fn mul(r: &Mpf, a: &Mpf, b: &Mpf) {
    #[inline(never)]
    extern "C" fn long(r: &Mpf, a: &Mpf, b: &Mpf) {
        multiply(r, a.real().top(r.precision()), b.real().top(r.precision()));
    }
    #[inline(never)]
    extern "C" fn by_kernel(r: &Mpf, a: &Mpf, b: &Mpf) {
        if !short::multiply(r, a.real(), b.real()) {
            long(r, a, b);
        }
    }
    if !short::multiply_in_registers(r, a.real(), b.real()) {
        by_kernel(r, a, b);
    }
}

/// `a·x·B^places`, exactly, but truncated to the top p places of `a` and a carry.
#[inline(always)]
fn scale(r: &Mpf, a: Real<'_>, x: Limb, places: i64) {
    let (prec, a) = (r.precision(), a.shifted(places));
    let len = a.len;
    let work = |out: &mut [Limb], a: Option<&[Limb]>| out[len] = mul_1(&mut out[..len], a, x);
    if len <= prec {
        return r.edit(
            (len + 1, a.bottom(), a.negative),
            [(a, Some(0))],
            #[inline(always)]
            move |out, [a]| work(out, a),
        );
    }
    with_limbs(len + 1, |out| {
        a.read(|a| work(out, Some(a)));
        r.store(Real::new(&out[a.len - prec..], a.top(prec).bottom(), a.negative));
    });
}

functions! { "__gmpf_":
    fn mul_ui(r: &Mpf, a: &Mpf, x: Ulong) => scale(r, a.real(), x, 0);
}

/// `a·2^bits·B^places`. A shift by bits takes p limbs of `a`, and one by whole limbs takes p + 1.
#[inline(always)]
fn shift(r: &Mpf, a: Real<'_>, bits: Ulong, places: i64) {
    if bits == 0 || a.is_zero() {
        return r.store(a.shifted(places));
    }
    let a = a.top(r.precision()).shifted(places);
    let len = a.len;
    r.edit(
        (len + 1, a.bottom(), a.negative),
        [(a, Some(0))],
        #[inline(always)]
        move |out, [a]| {
            out[len] = lshift(&mut out[..len], 0, a, bits as u32);
        },
    );
}

functions! { "__gmpf_":
    fn mul_2exp(r: &Mpf, a: &Mpf, bits: Ulong) => shift(r, a.real(), bits % 64, (bits / 64) as i64);

    fn div_2exp(r: &Mpf, a: &Mpf, bits: Ulong) => shift(r, a.real(), bits.wrapping_neg() % 64, -(bits.div_ceil(64) as i64));
}

/// The exact quotient, truncated to p + 1 places of which the top one may hold 0.
#[inline(always)]
pub(super) fn divide(r: &Mpf, a: Real<'_>, b: Real<'_>) {
    if b.is_zero() {
        fatal::divide_by_zero();
    }
    if a.is_zero() {
        return set_ui(r, 0);
    }
    if !short::divide(r, a, b) {
        long_divide(r, a, b);
    }
}

#[inline(never)]
fn long_divide(r: &Mpf, a: Real<'_>, b: Real<'_>) {
    let (prec, b) = (r.precision(), b.top(b.len - b.read(low_zeros)));
    let bottom = a.exp.wrapping_sub(b.exp).wrapping_sub(prec as i64);
    r.compute((prec + 1, bottom, a.negative != b.negative), [a, b], |out, [a, b]| {
        with_len(a, prec + b.len(), |a| mpn::div(out, a, b).or_fail());
    });
}

functions! { "__gmpf_":
    fn div(r: &Mpf, a: &Mpf, b: &Mpf) => divide(r, a.real(), b.real());
    fn div_ui(r: &Mpf, a: &Mpf, x: Ulong) => divide(r, a.real(), Real::limb(&x));
    fn ui_div(r: &Mpf, x: Ulong, a: &Mpf) => divide(r, Real::limb(&x), a.real());
}

/// The difference has as many limbs more than p as `a` has. Where `a` is 0, this is 0 or 1.
#[unsafe(export_name = "__gmpf_reldiff")]
pub extern "C" fn reldiff(r: &Mpf, a: &Mpf, b: &Mpf) {
    let (a, b) = (a.real(), b.real());
    if a.is_zero() {
        return set_ui(r, Ulong::from(!b.is_zero()));
    }
    Mpf::temporary(r.precision() + a.len, |difference| {
        sum(difference, a, b.negated());
        divide(r, difference.real().with_sign(false), a);
    });
}

/// The exact root, truncated to p limbs.
fn square_root(r: &Mpf, a: Real<'_>) {
    if a.signum() < 0 {
        fatal::sqrt_of_negative();
    }
    if a.is_zero() {
        return set_ui(r, 0);
    }
    let (prec, odd) = (r.precision(), a.exp & 1);
    r.compute((prec, (a.exp >> 1) + odd - prec as i64, false), [a], |out, [a]| {
        with_len(a, 2 * prec - odd as usize, |a| mpn::root(out, a, 2).or_fail());
    });
}

#[unsafe(export_name = "__gmpf_sqrt")]
pub extern "C" fn sqrt(r: &Mpf, a: &Mpf) {
    square_root(r, a.real());
}

functions! { "__gmpf_":
    fn sqrt_ui(r: &Mpf, x: Ulong) => if x <= 1 { set_ui(r, x) } else { square_root(r, Real::limb(&x)) };

    /// Squares and multiplies from the exponent's top bit. All products but the last have a limb more.
    fn pow_ui(r: &Mpf, a: &Mpf, exponent: Ulong) => {
        match exponent {
            0 => set_ui(r, 1),
            1 => r.store(a.real()),
            _ => Mpf::temporary(r.precision() + 1, |power| {
                power.store(a.real());
                for bit in (0..exponent.ilog2()).rev() {
                    let target = if bit == 0 { r } else { power };
                    if exponent >> bit & 1 == 0 {
                        mul(target, power, power);
                    } else {
                        mul(power, power, power);
                        mul(target, power, a);
                    }
                }
            }),
        }
    };
}

/// Runs `work` on `base^exponent`. Each square is truncated to `len` limbs, and so is the result.
pub(super) fn with_power<T>(
    base: Limb,
    exponent: u64,
    len: usize,
    work: impl FnOnce(Real<'_>) -> T,
) -> T {
    if base.is_power_of_two() {
        let bits = u128::from(exponent) * u128::from(base.ilog2());
        return work(Real::new(&[1 << (bits % 64)], (bits / 64) as i64, false));
    }
    // Up to this exponent nothing is truncated.
    let exact = 64 * len as u64 / u64::from(base.ilog2() + 1);
    let steps = (exponent / (exact + 1)).checked_ilog2().map_or(0, |log| log + 1);
    with_limbs(4 * len + 6, |limbs| {
        let (mut power, mut spare) = limbs.split_at_mut(2 * len + 3);
        let mut end = mpn::pow(power, &[base], exponent >> steps).or_fail();
        let (mut start, mut bottom) = (0, 0i64);
        for bit in (0..steps).rev() {
            let (from, n) = (&power[start..end], end - start);
            mpn::sqr(&mut spare[..2 * n], from).or_fail();
            (power, spare) = (spare, power);
            end = 2 * n - usize::from(power[2 * n - 1] == 0);
            bottom = bottom.wrapping_add(start as i64).wrapping_mul(2);
            start = end.saturating_sub(len);
            if exponent >> bit & 1 == 1 {
                let carry = mpn::mul_1_assign(&mut power[start..end], base);
                if carry != 0 {
                    power[end] = carry;
                    end += 1;
                }
            }
        }
        work(Real::new(&power[..end], bottom, false).top(len))
    })
}
