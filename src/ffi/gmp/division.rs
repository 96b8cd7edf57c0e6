//! Quotients, remainders and square roots.

use super::overlap::{overlaps, writing};
use super::{In, Out, Size};
use crate::ffi::slices::{in_place, input, output};
use crate::mpn::{self, div::quotient::try_quotient};
use crate::{Backend, Error, Limb};

fn quotient_len(an: Size, dn: Size) -> Size {
    an + 1 - dn
}

/// Whether a quotient alone is faster by GMP's own function, which then runs on our products.
#[inline(always)]
fn is_short(an: Size, dn: Size) -> bool {
    dn.min(quotient_len(an, dn)) < 40
}

/// `q = a * B^fraction / x`, wherever `q` lies. Returns the remainder.
///
/// # Safety
/// `q` has `fraction + n` limbs, and `a` has `n`.
#[inline(always)]
unsafe fn by_limb(q: Out, fraction: Size, a: In, n: Size, x: Limb) -> Result<Limb, Error> {
    // SAFETY: `q` has `fraction + n` limbs and `a` has `n`. `a` becomes a slice only where `q` is
    // apart from it, and `copy_from` allows any overlap.
    unsafe {
        if fraction == 0 && !overlaps(q, n, (a, n)) {
            return mpn::divrem_1(output(q, n), input(a, n), x);
        }
        if fraction > 0 || a != q {
            q.add(fraction).copy_from(a, n);
            q.write_bytes(0, fraction);
        }
        mpn::divrem_1_assign(in_place(q, fraction + n), x)
    }
}

fallible! {
    /// `r` may be `a`.
    fn __gmpn_tdiv_qr(q: Out, r: Out, zero: Size, a: In, an: Size, d: In, dn: Size) -> () {
        let inputs = [(a, an), (d, dn)];
        writing(q, quotient_len(an, dn), inputs, move |q| {
            writing(r, dn, inputs, move |r| mpn::divrem(q, r, input(a, an), input(d, dn)))
        })
    }

    /// The quotient alone, behind `mpz_tdiv_q` and `mpf_div`. It is not in the manual.
    fn __gmpn_div_q(q: Out, a: In, an: Size, d: In, dn: Size, scratch: Out) -> ()
    where !(is_short(an, dn))
    {
        writing(q, quotient_len(an, dn), [(a, an), (d, dn)], move |q| {
            try_quotient(Backend::current(), q, input(a, an), input(d, dn))
        })
    }

    /// Exact division, behind `mpz_divexact`. It is not in the manual.
    fn __gmpn_divexact(q: Out, a: In, an: Size, d: In, dn: Size) -> ()
    where !(is_short(an, dn))
    {
        writing(q, quotient_len(an, dn), [(a, an), (d, dn)], move |q| {
            mpn::divexact(q, input(a, an), input(d, dn))
        })
    }

    /// `q` starts with `fraction` limbs from after the point.
    fn __gmpn_divrem_1(q: Out, fraction: Size, a: In, n: Size, x: Limb) -> Limb {
        by_limb(q, fraction, a, n, x)
    }

    /// `r` may be `a`, or null. At some lengths GMP gains more by leaving it out than we do by speed.
    fn __gmpn_sqrtrem(s: Out, r: Out, a: In, n: Size) -> Size
    where !(r.is_null() && matches!(n, ..3 | 64..900))
    {
        writing(r, n, [(a, n)], move |r| mpn::sqrtrem(output(s, n.div_ceil(2)), r, input(a, n)))
    }
}
