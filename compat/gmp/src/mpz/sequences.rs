//! Factorials, binomial coefficients, and the numbers of Fibonacci and Lucas.

use core::ffi::c_ulong;

use limbkit::mpn;

use crate::Mpz;
use crate::fatal::OrFail;

macro_rules! sequences {
    ($($symbol:literal $name:ident($($argument:ident),*) = $value:ident, $len:ident;)*) => {$(
        #[unsafe(export_name = $symbol)]
        pub extern "C" fn $name(r: &Mpz, $($argument: c_ulong),*) {
            r.compute(mpn::$len($($argument),*).or_fail(), false, [], |r, []| {
                mpn::$value(r, $($argument),*).or_fail()
            });
        }
    )*};
}

sequences! {
    "__gmpz_fac_ui" fac_ui(n) = factorial, factorial_len;
    "__gmpz_fib_ui" fib_ui(n) = fib, fib_len;
}
