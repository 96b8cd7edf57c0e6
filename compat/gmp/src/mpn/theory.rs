//! Common divisors and roots.

use core::ffi::{c_int, c_long};

use limbkit::gmp_calls::{self as calls, In, Out, Size, input};
use limbkit::internals::signed::{self, View};
use limbkit::mpn;

use crate::fatal::OrFail;
use crate::{Limb, Long};

exports! {
    fn gcd(r: Out, a: In, an: Size, b: In, bn: Size) -> Size {
        calls::gcd(r, a, an, b, bn).or_fail()
    }

    fn gcd_1(a: In, n: Size, x: Limb) -> Limb {
        let a = View::new(input(a, n), false);
        if x == 0 { a.low() } else { signed::gcd_limb(a, x).or_fail() }
    }

    fn gcdext(g: Out, s: Out, sn: *mut c_long, a: In, an: Size, b: In, bn: Size) -> Size {
        calls::gcdext(g, s, sn, a, an, b, bn).or_fail()
    }

    fn sqrtrem(s: Out, r: Out, a: In, n: Size) -> Size {
        calls::sqrtrem(s, r, a, n).or_fail()
    }

    fn perfect_square_p(a: In, n: Size) -> c_int {
        mpn::is_perfect_square(input(a, n)).or_fail().into()
    }
}

// The manual leaves these out, but GMP's header declares them or clients import them.
exports! {
    /// A negative `size` stands for a negative number.
    fn perfect_power_p(a: In, size: Long) -> c_int {
        signed::is_perfect_power(View::new(input(a, size.unsigned_abs() as usize), size < 0)).or_fail().into()
    }

    /// Returns `g = s·x + t·y`, for `x` and `y` above 0.
    fn gcdext_1(s: *mut i64, t: *mut i64, x: Limb, y: Limb) -> Limb {
        let (mut divisor, mut cofactor) = ([0], [0]);
        let found = mpn::gcdext(&mut divisor, &mut cofactor, &[x], &[y]).or_fail();
        let magnitude = if found.s_len == 0 { 0 } else { i128::from(cofactor[0]) };
        let first = if found.s_negative { -magnitude } else { magnitude };
        s.write(first as i64);
        t.write(((i128::from(divisor[0]) - first * i128::from(x)) / i128::from(y)) as i64);
        divisor[0]
    }
}

#[unsafe(export_name = "__gmpn_gcd_11")]
pub extern "C" fn gcd_11(x: Limb, y: Limb) -> Limb {
    calls::gcd_11(x, y)
}
