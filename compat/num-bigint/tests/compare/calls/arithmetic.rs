//! Operators, and the methods that compute.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use num_integer::{Integer, Roots};
use num_traits::bounds::LowerBounded;
use num_traits::*;

use super::{BigInt, BigUint, changed, signed, unsigned};
use crate::Case;
use crate::record::{Record, record};

/// Each operator between values and references, and assigning.
macro_rules! forms {
    ($r:ident, $T:ident $P:ident, $a:ident $b:ident: $($op:tt $(and $assign:tt)?),*) => {$(
        record!($r, $T $P: $a $op $b, $a.clone() $op $b, $a $op $b.to_owned());
        record!($r, $T $P: $a.to_owned() $op $b.to_owned());
        $(record!($r, $T $P: changed($a, |x| *x $assign $b.to_owned()));)?
    )*};
}

pub fn operators(r: &mut Record, case: &Case) {
    macro_rules! shared {
        ($T:ident, $numbers:expr) => {
            let numbers = $numbers;
            let [a, b, _] = &numbers;
            forms!(r, $T $T, a b: + and +=, - and -=, * and *=, / and /=, % and %=, & and &=, | and |=, ^ and ^=);
            record! { r, $T:
                changed(a, |x| *x += b), changed(a, |x| *x -= b), changed(a, |x| *x *= b),
                changed(a, |x| *x /= b), changed(a, |x| *x %= b), changed(a, |x| *x &= b),
                changed(a, |x| *x |= b), changed(a, |x| *x ^= b), changed(a, |x| x.clone_from(b)),
                (a == b, a < b, a.cmp(b)), numbers.iter().sum::<$T>(), numbers.iter().product::<$T>(),
                (1..30u8).sum::<$T>(), (1..30u64).product::<$T>(),
            }
            if cfg!(target_pointer_width = "64") {
                record!(r, $T: BuildHasherDefault::<DefaultHasher>::default().hash_one(a));
            }
        };
    }
    shared!(BigUint, unsigned(case));
    shared!(BigInt, signed(case));

    let [a, b, _] = &signed(case);
    record!(r, BigInt: -a, !a, -a.clone(), !a.clone(), -a.sign(), a.sign() * b.sign());
    // The type of a bare literal is inferred from the operators that exist.
    record!(r, BigInt: a + 1, 2 * a, a % -7, a << 3, a.magnitude() >> 1, a.sign().cmp(&b.sign()));
    // What a magnitude lends must carry no sign into a result.
    let m = a.magnitude();
    record!(r, BigInt: BigInt::from(m.clone()), m + 0u8, m.to_str_radix(7), m == (-a).magnitude());
}

pub fn primitives(r: &mut Record, case: &Case) {
    macro_rules! arithmetic {
        ($T:ident, $a:ident: $($P:ident)*) => {$(
            let p = &(case.word as $P);
            forms!(r, $T $P, $a p: + and +=, - and -=, * and *=, / and /=, % and %=);
            forms!(r, $T $P, p $a: +, -, *, /, %);
        )*};
    }
    macro_rules! shifts {
        ($T:ident, $a:ident: $($P:ident)*) => {$(
            let (near, far) = (&(case.word as $P % 127), &(case.word as $P));
            forms!(r, $T $P, $a near: << and <<=, >> and >>=);
            record!(r, $T $P: $a >> far, $T::ZERO << far);
            record!(r, $T $P: changed($a, |x| *x <<= near), changed($a, |x| *x >>= near));
        )*};
    }
    macro_rules! powers {
        ($T:ident, $a:ident: $($P:ident)*) => {$(
            // Only 0, 1 and −1 have long powers that fit in memory.
            let e = &$P::try_from(if $a.bits() > 1 { case.word % 4 } else { case.word }).unwrap_or_default();
            record!(r, $T $P: Pow::pow($a, e), Pow::pow($a.clone(), e));
            record!(r, $T $P: Pow::pow($a, e.to_owned()), Pow::pow($a.clone(), e.to_owned()));
        )*};
    }
    macro_rules! remainders {
        ($a:ident: $($P:ident)*) => {$(
            let p = &(case.word as $P).max($P::MIN + 1);
            record!(r, $P: changed(p, |x| *x %= $a), changed(p, |x| *x %= $a.clone()));
        )*};
    }
    let (a, n) = (&signed(case)[0], &unsigned(case)[0]);
    arithmetic!(BigUint, n: u8 u16 u32 u64 u128 usize);
    arithmetic!(BigInt, a: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    shifts!(BigUint, n: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    shifts!(BigInt, a: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    powers!(BigUint, n: u8 u16 u32 u64 u128 usize BigUint);
    powers!(BigInt, a: u8 u16 u32 u64 u128 usize BigUint);
    remainders!(n: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    let too_long = &(BigUint::ONE << 200u8);
    record!(r, BigUint: Pow::pow(n, too_long), Pow::pow(a, too_long), Pow::pow(a, too_long + 1u8));
}

pub fn methods(r: &mut Record, case: &Case) {
    let (k, index, value) = (case.seed as u32 % 7, case.seed % 300, case.word % 2 == 1);
    macro_rules! shared {
        ($T:ident, $numbers:expr) => {
            let [a, b, c] = &$numbers;
            record! { r, $T:
                ($T::ZERO, $T::ONE, $T::zero(), $T::one(), $T::default(), const { $T::new_const(7) }),
                (<$T as ConstZero>::ZERO, <$T as ConstOne>::ONE, a.is_zero(), a.is_one()),
                changed(a, Zero::set_zero), changed(a, One::set_one),
                a.div_rem(b), a.div_floor(b), a.mod_floor(b), a.div_mod_floor(b), a.div_ceil(b),
                a.div_euclid(b), a.rem_euclid(b), a.div_rem_euclid(b),
                a.checked_div_euclid(b), a.checked_rem_euclid(b),
                (!b.is_zero()).then(|| a.checked_div_rem_euclid(b)),
                a.checked_add(b), a.checked_sub(b), a.checked_mul(b), a.checked_div(b),
                a.gcd(b), a.lcm(b), a.gcd_lcm(b), (a * c).gcd(&(b * c)), a.extended_gcd(b),
                (a * c).extended_gcd(&(b * c)), a.is_multiple_of(b), (a * b).is_multiple_of(b),
                a.next_multiple_of(b), a.prev_multiple_of(b), (a.is_even(), a.is_odd()),
                changed(a, Integer::inc), changed(a, Integer::dec),
                a.sqrt(), a.cbrt(), a.nth_root(k), a.nth_root(u32::MAX), Roots::cbrt(a), $T::pow(a, k),
                a.modpow(&(b % 1_000_003u32), c), (a % 1_000_003u32).modpow(b, &(c % u128::MAX)),
                (a.bits(), a.trailing_zeros(), a.bit(index), a.bit(u64::MAX)),
                changed(a, |x| x.set_bit(index, value)),
            }
        };
    }
    shared!(BigUint, unsigned(case));
    shared!(BigInt, signed(case));

    let [a, b, _] = &unsigned(case);
    record!(r, BigUint: a.modinv(b), a.count_ones(), a.trailing_ones(), BigUint::min_value());
    let [a, b, _] = &signed(case);
    record! { r, BigInt:
        (b.bits() != 1).then(|| a.modinv(b)), a.extended_gcd_lcm(b), a.abs(), a.abs_sub(b), a.signum(),
        (a.is_positive(), a.is_negative(), BigInt::NEG_ONE, const { BigInt::new_const(i32::MIN) }),
    }
}
