//! Comparisons between numbers of different types, primitive integers and floats. All are exact, and
//! NaN is unordered.
//!
//! Rust infers the right operand from the left where the left has only one type to compare with. So two
//! forms come only with the feature `primitive-cmp`. With a primitive on the left, `==` between two
//! primitives needs annotations in every crate that depends on this one. And with `&a < 5`, so does
//! `&a < x.into()`. `&a == 5` takes nothing away, since `core` has two kinds of `==` for a reference.

use core::cmp::Ordering;

use super::convert::Primitive;
use super::with_primitives;
use crate::error::OrPanic;
use crate::limb::split;
use crate::signed::fraction::{self, Fraction};
use crate::signed::{View, double};
use crate::{Integer, Natural, Rational};

/// `PartialEq` and `PartialOrd` for one pair of types. An attribute applies to the second.
macro_rules! compare {
    ($(#[$gate:meta])? [$($generics:tt)*] |$a:ident: $A:ty, $b:ident: $B:ty| $equal:expr, $order:expr) => {
        impl<$($generics)*> PartialEq<$B> for $A {
            #[inline]
            fn eq(&self, $b: &$B) -> bool {
                let $a = self;
                $equal
            }
        }

        $(#[$gate])?
        impl<$($generics)*> PartialOrd<$B> for $A {
            #[inline]
            fn partial_cmp(&self, $b: &$B) -> Option<Ordering> {
                let $a = self;
                $order
            }
        }
    };
}

/// Compares a pair of types as two other values compare.
macro_rules! compare_as {
    ($generics:tt |$a:ident: $A:ty, $b:ident: $B:ty| $x:expr, $y:expr) => {
        compare!($generics |$a: $A, $b: $B| $x == $y, PartialOrd::partial_cmp(&$x, &$y));
    };
}

/// `&A` with each `B`, as `A` compares with it. They have an order where `$ordered` holds.
macro_rules! left_reference {
    ($A:ident, $ordered:meta; $($B:ident)*) => {$(
        compare!(#[cfg($ordered)] [] |a: &$A, b: $B| **a == *b, (**a).partial_cmp(b));
    )*};
}

/// Each `A` with `&B`, as it compares with `B`.
macro_rules! right_reference {
    ($B:ident; $($A:ident)*) => {$(compare_as!([] |a: $A, b: &$B| *a, **b);)*};
}

/// Each `A` with `B`, as `B` compares with it.
macro_rules! reversed {
    ($B:ident; $($A:ident)*) => {$(
        compare!([] |a: $A, b: $B| *b == *a, b.partial_cmp(a).map(Ordering::reverse));
    )*};
}

compare_as!([] |a: Integer, b: Natural| *a, *b.as_integer(false));
compare_as!([] |a: Rational, b: Natural| *a, *b.as_rational(false));
compare_as!([] |a: Rational, b: Integer| *a, *b.magnitude().as_rational(b.is_negative()));
reversed!(Integer; Natural);
reversed!(Rational; Natural Integer);

compare!(
    [P: Primitive] |a: Natural, b: P|
    matches!(b.sign_magnitude(), (false, b) if a.as_u128() == Some(b)),
    Some(match b.sign_magnitude() {
        (true, _) => Ordering::Greater,
        (false, b) => a.cmp(&Natural::from_u128(b)),
    })
);
compare_as!([P: Primitive] |a: Integer, b: P| *a, b.to_integer());
compare_as!([P: Primitive] |a: Rational, b: P| *a, Rational::from(b.to_integer()));

macro_rules! with_floats {
    ($($T:ident, |$a:ident, $x:ident| $order:expr;)*) => {$(
        compare!([] |$a: $T, $x: f64| $a.partial_cmp($x) == Some(Ordering::Equal), $order);
        compare_as!([] |a: $T, x: f32| *a, f64::from(*x));
    )*};
}

with_floats! {
    Natural, |a, x| double::cmp(a.signed(false), *x).ok();
    Integer, |a, x| double::cmp(a.view(), *x).ok();
    Rational, |a, x| fraction_order(a.fraction(), *x);
}

/// The order of `a` and `x`, whose numerator and denominator fit on the stack.
fn fraction_order(a: Fraction, x: f64) -> Option<Ordering> {
    let Ok((mantissa @ 1.., exponent)) = double::split(x) else {
        // Beside zero, infinity or NaN, only the sign counts.
        return f64::from(a.num.signum()).partial_cmp(&x);
    };
    let zeros = mantissa.trailing_zeros();
    let exponent = exponent + i64::from(zeros);
    let [num, den] = [(mantissa >> zeros, exponent), (1, -exponent)].map(|(odd, bits)| {
        let (mut limbs, bits) = ([0; 18], bits.max(0) as usize);
        (limbs[bits / 64], limbs[bits / 64 + 1]) = split(u128::from(odd) << (bits % 64));
        limbs
    });
    let x = Fraction { num: View::new(&num, x.is_sign_negative()), den: View::new(&den, false) };
    Some(fraction::cmp::<Natural>(a, x).or_panic())
}

macro_rules! other_forms {
    ($($T:ident: $ordered:meta),*) => {$(
        left_reference!($T, $ordered; Natural Integer Rational f32 f64);
        with_primitives!(left_reference!($T, $ordered));
        right_reference!($T; Natural Integer Rational);
        right_reference!(f32; $T);
        right_reference!(f64; $T);

        // Rust turns a `&mut` on the right into a `&` only where the left has no other `PartialOrd`.
        #[cfg($ordered)]
        impl<B: ?Sized> PartialOrd<&mut B> for &$T
        where
            $T: PartialOrd<B>,
        {
            #[inline]
            fn partial_cmp(&self, other: &&mut B) -> Option<Ordering> {
                (**self).partial_cmp(&**other)
            }
        }
    )*};
}

other_forms!(Natural: feature = "primitive-cmp", Integer: feature = "primitive-cmp", Rational: all());

#[cfg(feature = "primitive-cmp")]
macro_rules! on_the_left {
    (; $($P:ident)*) => {
        on_the_left!(Natural; $($P)* f32 f64);
        on_the_left!(Integer; $($P)* f32 f64);
        on_the_left!(Rational; $($P)* f32 f64);
    };
    ($T:ident; $($P:ident)*) => {
        reversed!($T; $($P)*);
        right_reference!($T; $($P)*);
    };
}

#[cfg(feature = "primitive-cmp")]
with_primitives!(on_the_left!());
