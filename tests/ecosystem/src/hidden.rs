//! An inherent method hides a trait's. With the traits in scope, each call here must give what the
//! trait's own method does, in type and in value.

#![allow(unused_imports, reason = "a trait whose methods are all hidden counts as unused")]

use limbkit::{Integer, Natural};
use num_integer::{Integer as Whole, Roots};
use num_traits::{
    CheckedAdd, CheckedDiv, CheckedEuclid, CheckedMul, CheckedRem, CheckedSub, Euclid, FromBytes,
    FromPrimitive, One, Signed, ToBytes, ToPrimitive, Zero,
};

/// Unlike `assert_eq!`, it takes only two values of one type.
#[track_caller]
fn same<T: PartialEq + std::fmt::Debug>(by_method: T, by_trait: T) {
    assert_eq!(by_method, by_trait);
}

/// Calls each method on a value, on a reference, and through its trait.
macro_rules! calls {
    ($a:ident, $arguments:tt; $($Trait:ident: $($name:ident)*;)*) => {
        $($(calls!($a, $Trait $name $arguments);)*)*
    };
    ($a:ident, $Trait:ident $name:ident ($($b:expr)?)) => {
        same($a.$name($($b)?), $Trait::$name($a $(, $b)?));
        same($a.clone().$name($($b)?), $Trait::$name($a $(, $b)?));
    };
}

macro_rules! calls_on_either {
    ($T:ident, $a:ident, $b:ident) => {
        calls! {
            $a, ();
            Zero: is_zero;
            One: is_one;
            Whole: is_even is_odd;
            Roots: cbrt;
            ToBytes: to_be_bytes to_le_bytes to_ne_bytes;
            ToPrimitive: to_u8 to_u16 to_u32 to_u64 to_u128 to_usize to_f32;
            ToPrimitive: to_i8 to_i16 to_i32 to_i64 to_i128 to_isize to_f64;
        }
        calls! {
            $a, ($b);
            Whole: div_floor mod_floor div_mod_floor div_ceil next_multiple_of prev_multiple_of gcd_lcm;
            Euclid: div_euclid rem_euclid;
            CheckedEuclid: checked_div_euclid checked_rem_euclid checked_div_rem_euclid;
            CheckedAdd: checked_add;
            CheckedSub: checked_sub;
            CheckedMul: checked_mul;
            CheckedDiv: checked_div;
            CheckedRem: checked_rem;
        }
        same($a.div_ceil(&7u8.into()), Whole::div_ceil($a, &7u8.into()));
        same($T::from_be_bytes(&[200, 1]), FromBytes::from_be_bytes(&[200, 1][..]));
        same($T::from_le_bytes(&vec![1, 200]), FromBytes::from_le_bytes(&[1, 200][..]));
        same([$T::from_u128(5), $T::from_i64(5)], [$T::from_f64(5.5), Some(5u8.into())]);
    };
}

#[test]
#[allow(clippy::useless_vec, reason = "the coercion of a vector is under test")]
fn a_method_has_the_signature_of_the_one_that_it_hides() {
    for (a, b) in [(17, 5), (-17, 5), (300, -7), (0, -1)] {
        let (a, b) = (&Integer::from(a), &Integer::from(b));
        let (m, n): (&Natural, _) = (a.magnitude(), b.magnitude());
        calls_on_either!(Integer, a, b);
        calls_on_either!(Natural, m, n);
        calls!(a, (); Signed: abs signum is_positive is_negative;);
        calls!(m, (n); Euclid: div_rem_euclid;);
    }
}
