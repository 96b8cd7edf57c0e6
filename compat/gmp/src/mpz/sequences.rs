//! Factorials, binomial coefficients, and the numbers of Fibonacci and Lucas.

use limbkit::internals::signed;
use limbkit::mpn;

use crate::fatal::OrFail;
use crate::temporary::{result_len, with_limbs};
use crate::{Limb, Mpz, Ulong};

/// Exports functions of words. The condition after `limb` shows that the result comes from a table and has
/// one limb, and that after `wide` that it has at most two. Its length then need not be found first.
macro_rules! sequences {
    ($(
        $symbol:literal $name:ident($($argument:ident),*) = $value:ident, $len:ident
            $(, limb $is_limb:expr $(, wide $is_wide:expr)?)?;
    )*) => {$(
        export!($symbol, [] fn $name(r: &Mpz, $($argument: Ulong),*) {
            #[inline(never)]
            extern "C" fn long(r: &Mpz, $($argument: Ulong),*) {
                let capacity = mpn::$len($($argument),*).or_fail();
                r.compute((capacity, false), [], |r, []| mpn::$value(r, $($argument),*));
            }
            #[inline(never)]
            extern "C" fn wide(r: &Mpz, $($argument: Ulong),*) {
                let mut limbs = [0; 4];
                mpn::$value(&mut limbs, $($argument),*).or_fail();
                r.set_array(([limbs[0], limbs[1]], false));
            }
            let mut limbs = [0; 2];
            if [$($is_limb)?].contains(&true)
                && r.capacity() > 0
                && limbkit::internals::chosen().is_some_and(|backend| backend.$value(&mut limbs, $($argument),*).is_ok())
            {
                return r.set_limb(limbs[0], false);
            }
            let is_wide = [$($($is_wide)?)?].contains(&true);
            if is_wide { wide(r, $($argument),*) } else { long(r, $($argument),*) }
        });
    )*};
}

sequences! {
    "__gmpz_fac_ui" fac_ui(n) = factorial, factorial_len, limb n <= 20;
    "__gmpz_fib_ui" fib_ui(n) = fib, fib_len, limb n <= 93;
    "__gmpz_lucnum_ui" lucnum_ui(n) = lucas, lucas_len, limb n <= 92;
    "__gmpz_2fac_ui" double_fac_ui(n) = double_factorial, double_factorial_len;
    "__gmpz_mfac_uiui" mfac_uiui(n, step) = multifactorial, multifactorial_len;
    "__gmpz_primorial_ui" primorial_ui(n) = primorial, primorial_len;
    "__gmpz_bin_uiui" bin_uiui(n, k) = binomial, binomial_len, limb n <= 67 || k <= 1,
        wide n <= 67 || n < k || k.min(n - k).min(99) * u64::from(n.ilog2() + 1) <= 128;
}

/// Sets `r` and `s` to the two numbers that `pair` writes, each in `capacity` limbs.
fn set_pair(
    (r, s): (&Mpz, &Mpz),
    capacity: usize,
    pair: impl FnOnce(&mut [Limb], &mut [Limb]) -> Result<(usize, usize), limbkit::Error>,
) {
    with_limbs(2 * result_len(capacity), |limbs| {
        let (last, previous) = limbs.split_at_mut(capacity);
        let lengths = pair(last, previous).or_fail();
        r.set_limbs(&last[..lengths.0], false);
        s.set_limbs(&previous[..lengths.1], false);
    });
}

functions! { "__gmpz_":
    fn bin_ui(r: &Mpz, n: &Mpz, k: Ulong) => assign!(r, n => signed::binomial(r, n, k));

    fn fib2_ui(r: &Mpz, s: &Mpz, n: Ulong) => {
        if (1..=93).contains(&n) {
            fib_ui(r, n);
            return fib_ui(s, n - 1);
        }
        set_pair((r, s), mpn::fib_len(n).or_fail(), |r, s| mpn::fib_pair(r, s, n));
    };

    fn lucnum2_ui(r: &Mpz, s: &Mpz, n: Ulong) => {
        if (1..=92).contains(&n) {
            lucnum_ui(r, n);
            return lucnum_ui(s, n - 1);
        }
        set_pair((r, s), mpn::lucas_len(n).or_fail(), |r, s| mpn::lucas_pair(r, s, n));
        s.set_sign(n == 0);
    };
}
