//! The calls that only the replacement for GMP exports, and the preload leaves to GMP.

use super::{In, Out, Size, writing};
use crate::backend::{masked, redc};
use crate::ffi::slices::{in_place, input};
use crate::limb::mask::Mask;
use crate::mpn::div::{by_three, divexact};
use crate::mpn::mul::mulmod::given;
use crate::mpn::mul::truncated;
use crate::runtime::memory::with_scratch;
use crate::{Backend, Limb, mpn};

/// The `n` limbs of an operand, or `None` if they are those of the result at `r`.
#[inline(always)]
pub unsafe fn operand<'a>(r: Out, a: In, n: Size) -> Option<&'a [Limb]> {
    // SAFETY: by GMP's contract `a` has `n` limbs, and is the result or lies apart from it.
    (a != r).then(|| unsafe { input(a, n) })
}

/// `r = a ± b` if `condition` is not 0, and otherwise `r = a`, in constant time.
#[inline(always)]
pub unsafe fn cnd_sum<const SUBTRACT: bool>(
    condition: Limb,
    r: Out,
    a: In,
    b: In,
    n: Size,
) -> Limb {
    // SAFETY: by GMP's contract all three have `n` limbs, and `r` is an operand or lies apart from it.
    unsafe { masked::raw_sum::<SUBTRACT>(Mask::if_nonzero(condition), r, [a, b], n) }
}

/// The gcd of any two limbs.
#[inline(always)]
pub fn gcd_11(x: Limb, y: Limb) -> Limb {
    mpn::gcd::limb_gcd(Backend::current(), x, y)
}

/// The length from `least` up that suits [`mulmod_bnm1`].
pub fn mulmod_bnm1_next_size(least: Size) -> Size {
    given::bnm1_len(Backend::current(), least)
}

calls! {
    fn divexact_1(q: Out, a: In, n: Size, x: Limb) -> () {
        if x == 0 {
            return Err(crate::Error::DivideByZero);
        }
        writing(q, n, [(a, n)], |q| { divexact::by_one_limb(Backend::current(), q, input(a, n), x); Ok(()) })
    }

    fn divexact_by3c(q: Out, a: In, n: Size, borrow: Limb) -> Limb {
        Ok(by_three::divexact(in_place(q, n), operand(q, a, n), borrow))
    }

    /// `r = a * b mod B^n`.
    fn mullo_n(r: Out, a: In, b: In, n: Size) -> () {
        let backend = Backend::current();
        writing(r, n, [(a, n), (b, n)], |r| {
            with_scratch(truncated::truncated_scratch_len(backend, n), |scratch| {
                truncated::mul_low(backend, r, input(a, n), input(b, n), scratch)
            })?
        })
    }

    /// Montgomery's reduction of the `2n` limbs at `u`, where `inverse * m` is -1 modulo B. Returns the
    /// carry.
    fn redc_1(r: Out, u: Out, m: In, n: Size, inverse: Limb) -> Limb {
        redc::add_multiples(Backend::current(), in_place(u, 2 * n), input(m, n), inverse);
        Ok(super::add_n(r, u.add(n), u, n))
    }

    /// `r = a * b mod (B^n - 1)`, for operands of at most `n` limbs. A product that is shorter than `n` is
    /// written with no padding. Only a product of 0 gives 0, and another multiple B^n - 1.
    fn mulmod_bnm1(r: Out, n: Size, a: In, an: Size, b: In, bn: Size) -> () {
        writing(r, n.min(an + bn), [(a, an), (b, bn)], |r| {
            given::mul_bnm1(Backend::current(), r, input(a, an), input(b, bn))
        })
    }

    /// `r = a * b mod (B^n + 1)`. Writes `n` limbs, and returns the one above them.
    fn mul_fft(r: Out, n: Size, a: In, an: Size, b: In, bn: Size) -> Limb {
        writing(r, n, [(a, an), (b, bn)], |r| {
            given::mul_bnp1(Backend::current(), r, input(a, an), input(b, bn))
        })
    }
}
