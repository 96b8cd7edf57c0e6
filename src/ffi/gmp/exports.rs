//! The symbols of the preload.

use core::ffi::{c_int, c_long, c_uint};

use crate::Limb;
use crate::ffi::gmp_calls::{self as calls, In, Out, Size};

macro_rules! kernels {
    ($($name:ident = $kernel:ident($($argument:ident: $type:ty),*);)*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name($($argument: $type),*) -> Limb {
            // SAFETY: the arguments meet GMP's contract, which rules out a length of 0.
            unsafe { calls::$kernel($($argument),*) }
        }
    )*};
}

kernels! {
    __gmpn_add_n = add_n(r: Out, a: In, b: In, n: Size);
    __gmpn_sub_n = sub_n(r: Out, a: In, b: In, n: Size);
    __gmpn_mul_1 = mul_1(r: Out, a: In, n: Size, x: Limb);
    __gmpn_addmul_1 = addmul_1(r: Out, a: In, n: Size, x: Limb);
    __gmpn_submul_1 = submul_1(r: Out, a: In, n: Size, x: Limb);
    __gmpn_lshift = lshift(r: Out, a: In, n: Size, bits: c_uint);
    __gmpn_rshift = rshift(r: Out, a: In, n: Size, bits: c_uint);
}

/// Exports products. `$long` stands apart, so that `$short` needs no stack frame.
macro_rules! products {
    ($(
        fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty
            { $short:expr, $long:expr => $value:expr }
    )*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name($($argument: $type),*) -> $result {
            #[inline(never)]
            unsafe extern "C" fn long($($argument: $type),*) -> $result {
                // SAFETY: GMP's contract gives `r` the product's length, apart from the operands.
                unsafe {
                    or_original!($name($($argument: $type),*) -> $result, $long.map(|()| $value))
                }
            }
            // SAFETY: GMP's contract gives `r` the product's length, apart from the operands.
            unsafe { if $short { $value } else { long($($argument),*) } }
        }
    )*};
}

products! {
    fn __gmpn_mul(r: Out, a: In, an: Size, b: In, bn: Size) -> Limb {
        calls::short_mul(r, a, an, b, bn), calls::mul(r, a, an, b, bn) => r.add(an + bn - 1).read()
    }

    fn __gmpn_mul_n(r: Out, a: In, b: In, n: Size) -> () {
        calls::short_mul(r, a, n, b, n), calls::mul(r, a, n, b, n) => ()
    }

    fn __gmpn_sqr(r: Out, a: In, n: Size) -> () {
        calls::short_mul(r, a, n, a, n), calls::mul(r, a, n, a, n) => ()
    }
}

// These borders lie between us and GMP, and so belong to no backend.

/// Below this length of the quotient or the divisor, a quotient alone is faster by GMP's own
/// function, which then runs on our products.
const QUOTIENT_FROM: Size = 40;

#[inline(always)]
fn gmp_wins_quotient(an: Size, dn: Size) -> bool {
    dn.min(an + 1 - dn) < QUOTIENT_FROM
}

/// At these lengths GMP gains more by leaving out a root's remainder than we do by speed.
#[inline(always)]
fn gmp_wins_root(n: Size) -> bool {
    matches!(n, ..3 | 64..900)
}

fallible! {
    fn __gmpn_tdiv_qr(q: Out, r: Out, zero: Size, a: In, an: Size, d: In, dn: Size) -> () {
        calls::tdiv_qr(q, r, a, an, d, dn)
    }

    /// It is behind `mpz_tdiv_q` and `mpf_div`.
    fn __gmpn_div_q(q: Out, a: In, an: Size, d: In, dn: Size, scratch: Out) -> ()
    where !(gmp_wins_quotient(an, dn))
    {
        calls::div_q(q, a, an, d, dn)
    }

    /// It is behind `mpz_divexact`.
    fn __gmpn_divexact(q: Out, a: In, an: Size, d: In, dn: Size) -> ()
    where !(gmp_wins_quotient(an, dn))
    {
        calls::divexact(q, a, an, d, dn)
    }

    fn __gmpn_divrem_1(q: Out, fraction: Size, a: In, n: Size, x: Limb) -> Limb {
        calls::divrem_1(q, fraction, a, n, x)
    }

    fn __gmpn_sqrtrem(s: Out, r: Out, a: In, n: Size) -> Size
    where !(r.is_null() && gmp_wins_root(n))
    {
        calls::sqrtrem(s, r, a, n)
    }

    fn __gmpn_gcd(r: Out, a: In, an: Size, b: In, bn: Size) -> Size {
        calls::gcd(r, a, an, b, bn)
    }

    fn __gmpn_gcdext(g: Out, s: Out, sn: *mut c_long, a: In, an: Size, b: In, bn: Size) -> Size {
        calls::gcdext(g, s, sn, a, an, b, bn)
    }

    /// It is behind `mpz_powm`.
    fn __gmpn_powm(r: Out, a: In, an: Size, e: In, en: Size, m: In, n: Size, scratch: Out) -> () {
        calls::powm(r, a, an, e, en, m, n)
    }

    fn __gmpn_get_str(out: *mut u8, base: c_int, a: In, n: Size) -> usize {
        calls::get_str(out, base, a, n)
    }

    fn __gmpn_set_str(r: Out, digits: *const u8, len: usize, base: c_int) -> Size {
        calls::set_str(r, digits, len, base)
    }
}
