//! Products, and sums with a product.

use super::store::{longer_first, push_carry};
use super::{Arg, Store, View, add};
use crate::backend::aliased::{add_mul_1, lshift, mul_1};
use crate::backend::product::{is_short, schoolbook};
use crate::backend::table::SHORT;
use crate::limb::{Native, Wide, checked_len};
use crate::mpn::linear::aliased::{negate, place};
use crate::mpn::linear::runs::low_zeros;
use crate::mpn::linear::sum::carry_into;
use crate::runtime::memory::zero;
use crate::{Backend, Error, Limb, mpn};

/// The three limbs of `a * x`.
#[inline(always)]
pub fn mul_2x1([a0, a1]: [Limb; 2], x: Limb) -> [Limb; 3] {
    let (r0, carry) = Native::mul(a0, x);
    let (r1, r2) = Native::mul_add(a1, x, carry, 0);
    [r0, r1, r2]
}

/// The four limbs of `a * b`.
#[inline(always)]
pub fn mul_2x2([a0, a1]: [Limb; 2], [b0, b1]: [Limb; 2]) -> [Limb; 4] {
    let [r0, middle, high] = mul_2x1([a0, a1], b0);
    let (r1, carry) = Native::mul_add(a0, b1, middle, 0);
    let (r2, r3) = Native::mul_add(a1, b1, high, carry);
    [r0, r1, r2, r3]
}

/// `r = a * b`. Operands that are the same limbs are squared.
#[inline(always)]
pub fn mul(r: &mut impl Store, a: Arg, b: Arg) -> Result<(), Error> {
    let (negative, len) = (a.negative != b.negative, a.len + b.len);
    let (a, b) = longer_first(a, b);
    let (x, y) = (a.view(r), b.view(r));
    match (x.limbs, y.limbs) {
        (_, []) => return r.set_array([0], false),
        (_, &[x]) => return mul_limb(r, Arg { negative, ..a }, x),
        (&[a0, a1], &[b0, b1]) => return r.set_array(mul_2x2([a0, a1], [b0, b1]), negative),
        _ => {}
    }
    // The top limbs nearly always show whether the product's is 0, and then the call can end in the kernel.
    let (low, high) = Native::mul(x.top(), y.top());
    if let (Some(x), Some(y), Some(backend)) = (a.other, b.other, Backend::chosen())
        && is_short(a.len, b.len)
        && r.capacity() + 1 != len
        && (high != 0
            || low
                .checked_add(x[a.len - 1])
                .and_then(|sum| sum.checked_add(y[b.len - 1]))
                .is_some())
    {
        let result = (len - usize::from(high == 0), negative);
        return r.fill(
            len,
            result,
            #[inline(always)]
            |r| schoolbook(backend, &mut r[..len], x, y),
        );
    }
    r.compute(
        (len, negative),
        [a, b],
        #[inline(always)]
        |r, [a, b]| mpn::mul(r, a, b).map(|()| len),
    )
}

/// `r = a * x`.
#[inline(always)]
pub fn mul_limb<S: Store>(r: &mut S, a: Arg, x: Limb) -> Result<(), Error> {
    let (limbs, len) = (a.view(r), a.len);
    if len <= 1 || x == 0 {
        return r.set_wide(u128::from(limbs.low()) * u128::from(x), a.negative);
    } else if len == 2 {
        return r.set_array(mul_2x1([limbs.low(), limbs.top()], x), a.negative);
    }
    let may_carry = r.capacity() > len || Native::mul_add(limbs.top(), x, x, 0).1 != 0;
    let is_plain = is_plain_product(limbs.limbs, x);
    if !is_plain {
        S::slow_path()?;
    }
    r.edit(
        len + usize::from(may_carry),
        #[inline(always)]
        |r| {
            let carry = match &mut r[..len] {
                r if is_plain => mul_1(r, a.other, x),
                r => sparse_mul_1(r, a.other, x),
            };
            (push_carry(r, len, carry), a.negative)
        },
    )
}

/// Whether `a * x` is best left to [`mul_1`]. On a few limbs, a power of two is not worth a way of its
/// own. Nor are low zeros, unless they may be a quarter of the limbs.
#[inline(always)]
pub fn is_plain_product(a: &[Limb], x: Limb) -> bool {
    a.len() <= SHORT || a[0] | a[a.len() / 4] != 0 && x & x.wrapping_sub(1) != 0
}

/// [`mul_1`] that skips the low zeros of `a`, and shifts by an `x` that is a power of two.
#[inline(never)]
fn sparse_mul_1(r: &mut [Limb], a: Option<&[Limb]>, x: Limb) -> Limb {
    let (zeros, r) = r.split_at_mut(low_zeros(a.unwrap_or(r)));
    let a = a.inspect(|_| zero(zeros)).map(|a| &a[zeros.len()..]);
    match x {
        1 => {
            place(r, a);
            0
        }
        _ if x.is_power_of_two() => lshift(r, 0, a, x.trailing_zeros()),
        _ => mul_1(r, a, x),
    }
}

/// `r += a * b`, where `own` is the value of `r`. A factor of one limb takes a single pass.
#[inline(always)]
pub fn add_mul<S: Store>(r: &mut S, own: Arg, a: Arg, b: Arg) -> Result<(), Error> {
    let negative = a.negative != b.negative;
    let (a, b) = longer_first(a, b);
    match (a.other, b.view(r).limbs) {
        (_, []) => {
            r.set_sign(own.negative);
            Ok(())
        }
        // A sum of short numbers may need no block.
        (Some(limbs), &[x]) if a.len > 2 || r.capacity() > 0 => {
            add_mul_limb(r, own, View { limbs, negative }, x)
        }
        _ => S::with_scratch(
            checked_len(a.len + b.len)?,
            #[inline(always)]
            |product| {
                match (a.view(r).limbs, b.view(r).limbs) {
                    (&[a0, a1], &[b0, b1]) => product.copy_from_slice(&mul_2x2([a0, a1], [b0, b1])),
                    (a, b) => mpn::mul(product, a, b)?,
                }
                add(r, own, View::new(product, negative).into())
            },
        ),
    }
}

#[inline(always)]
fn add_mul_limb(r: &mut impl Store, own: Arg, a: View, x: Limb) -> Result<(), Error> {
    let (len, minus) = (own.len.max(a.len()) + 1, own.negative != a.negative);
    r.edit(
        len,
        #[inline(always)]
        |r| {
            zero(&mut r[own.len..len]);
            let (low, high) = r[..len].split_at_mut(a.len());
            let changes_sign = carry_into(high, add_mul_1(low, a.limbs, x, minus), minus) != 0;
            if changes_sign {
                negate(&mut r[..len], None);
            }
            (len, own.negative != changes_sign)
        },
    )
}
