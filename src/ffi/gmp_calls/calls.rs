//! The calls that both libraries export, and that are more than a kernel.

use core::ffi::{c_int, c_long};

use super::overlap::overlaps;
use super::{In, Out, Size, writing};
use crate::ffi::slices::{in_place, input, output};
use crate::limb::reciprocal::div_wide;
use crate::{Limb, mpn};

/// Clears `r` above its first `len` limbs, and returns `len`. Some clients read all of a result's block.
#[inline(always)]
fn cleared_above(r: &mut [Limb], len: Size) -> Size {
    if len < r.len() {
        r[len..].fill(0);
    }
    len
}

calls! {
    /// Either operand may be the longer.
    fn mul(r: Out, a: In, an: Size, b: In, bn: Size) -> () {
        mpn::mul(output(r, an + bn), input(a, an), input(b, bn))
    }

    /// `r` may be `a`, or null.
    fn tdiv_qr(q: Out, r: Out, a: In, an: Size, d: In, dn: Size) -> () {
        let inputs = [(a, an), (d, dn)];
        writing(q, an + 1 - dn, inputs, move |q| {
            writing(r, dn, inputs, move |r| mpn::divrem(q, r, input(a, an), input(d, dn)))
        })
    }

    /// The quotient alone. It is not in the manual.
    fn div_q(q: Out, a: In, an: Size, d: In, dn: Size) -> () {
        writing(q, an + 1 - dn, [(a, an), (d, dn)], move |q| {
            mpn::div(q, input(a, an), input(d, dn))
        })
    }

    /// Exact division. It is not in the manual.
    fn divexact(q: Out, a: In, an: Size, d: In, dn: Size) -> () {
        writing(q, an + 1 - dn, [(a, an), (d, dn)], move |q| {
            mpn::divexact(q, input(a, an), input(d, dn))
        })
    }

    /// `q = a * B^fraction / x`, wherever `q` lies. Returns the remainder.
    fn divrem_1(q: Out, fraction: Size, a: In, n: Size, x: Limb) -> Limb {
        if fraction == 0 && !overlaps(q, n, (a, n)) {
            return mpn::divrem_1(output(q, n), input(a, n), x);
        }
        if (1..=4).contains(&n) && (1..=4).contains(&fraction) {
            let mut rest = divrem_1(q.add(fraction), 0, a, n, x)?;
            for digit in output(q, fraction).iter_mut().rev() {
                (*digit, rest) = div_wide(0, rest, x);
            }
            return Ok(rest);
        } else if fraction > 0 || a != q {
            q.add(fraction).copy_from(a, n);
            q.write_bytes(0, fraction);
        }
        mpn::divrem_1_assign(in_place(q, fraction + n), x)
    }

    /// `r` may be `a`, or null.
    fn sqrtrem(s: Out, r: Out, a: In, n: Size) -> Size {
        if r.is_null() && n <= 2 {
            return mpn::sqrtrem(output(s, 1), &mut [0; 2], input(a, n));
        }
        writing(r, n, [(a, n)], move |r| {
            mpn::sqrtrem(output(s, n.div_ceil(2)), r, input(a, n)).map(|len| cleared_above(r, len))
        })
    }

    fn gcd(r: Out, a: In, an: Size, b: In, bn: Size) -> Size {
        writing(r, bn, [(a, an), (b, bn)], |r| {
            mpn::gcd(r, input(a, an), input(b, bn)).map(|len| cleared_above(r, len))
        })
    }

    /// `*sn` gets the length of the cofactor `s`, with its sign.
    fn gcdext(g: Out, s: Out, sn: *mut c_long, a: In, an: Size, b: In, bn: Size) -> Size {
        let inputs = [(a, an), (b, bn)];
        let found = writing(g, bn, inputs, |g| {
            writing(s, bn, inputs, |s| {
                let found = mpn::gcdext(g, s, input(a, an), input(b, bn))?;
                cleared_above(g, found.g_len);
                cleared_above(s, found.s_len);
                Ok(found)
            })
        })?;
        sn.write(found.s_len as c_long * if found.s_negative { -1 } else { 1 });
        Ok(found.g_len)
    }

    /// Each digit is the byte of its value, in a base from 2 to 256.
    fn get_str(out: *mut u8, base: c_int, a: In, n: Size) -> usize {
        let (a, base) = (input(a, n), base as u32);
        mpn::to_digits(output(out, mpn::to_digits_len(a, base)?), a, base)
    }

    /// In a base that is a power of two, GMP writes and counts each limb that the digits fill, even
    /// if leading zeros leave it 0. Some callers read them all.
    fn set_str(r: Out, digits: *const u8, len: usize, base: c_int) -> Size {
        let base = base as u32;
        let r = output(r, mpn::from_digits_len(len, base)?);
        let used = if len == 0 { 0 } else { mpn::from_digits(r, input(digits, len), base)? };
        let filled = if base.is_power_of_two() { len * base.ilog2() as usize / 64 } else { 0 };
        Ok(cleared_above(r, used).max(filled))
    }

    /// The power modulo an odd number. It is not in the manual.
    fn powm(r: Out, a: In, an: Size, e: In, en: Size, m: In, n: Size) -> () {
        writing(r, n, [(a, an), (e, en), (m, n)], |r| {
            mpn::powm(r, input(a, an), input(e, en), input(m, n))
        })
    }
}
