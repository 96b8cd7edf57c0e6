//! Greatest common divisors and modular powers.

use super::overlap::writing;
use super::{In, Out, Size};
use crate::ffi::slices::input;
use crate::mpn;

fallible! {
    fn __gmpn_gcd(r: Out, a: In, an: Size, b: In, bn: Size) -> Size {
        writing(r, bn, [(a, an), (b, bn)], |r| mpn::gcd(r, input(a, an), input(b, bn)))
    }

    /// `*sn` gets the length of the cofactor `s`, with its sign.
    fn __gmpn_gcdext(g: Out, s: Out, sn: *mut isize, a: In, an: Size, b: In, bn: Size) -> Size {
        let inputs = [(a, an), (b, bn)];
        let found = writing(g, bn, inputs, |g| {
            writing(s, bn, inputs, |s| mpn::gcdext(g, s, input(a, an), input(b, bn)))
        });
        found.map(|found| {
            sn.write(found.s_len as isize * if found.s_negative { -1 } else { 1 });
            found.g_len
        })
    }

    /// The power modulo an odd number, behind `mpz_powm`. It is not in the manual.
    fn __gmpn_powm(r: Out, a: In, an: Size, e: In, en: Size, m: In, n: Size, scratch: Out) -> () {
        writing(r, n, [(a, an), (e, en), (m, n)], |r| {
            mpn::powm(r, input(a, an), input(e, en), input(m, n))
        })
    }
}
