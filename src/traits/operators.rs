//! Operators. Each calls a `try_` method, and panics with its error.
//!
//! Where an operand is given by value, the result is computed in its storage. A debug build does
//! not inline the operators, which keeps it quick to compile.

use core::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign,
    Mul, MulAssign, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign,
};

use super::convert::Primitive;
use super::mixed::{Mixed, Operator};
use super::with_primitives;
use crate::error::OrPanic;
use crate::{Integer, Natural, Rational};

/// One operator for one pair of operand types.
macro_rules! binary {
    ([$($generics:tt)*] $Op:ident $op:ident, |$a:ident: $A:ty, $b:ident: $B:ty| -> $Output:ty $body:block) => {
        impl<$($generics)*> $Op<$B> for $A {
            type Output = $Output;

            #[cfg_attr(not(debug_assertions), inline(always))]
            #[track_caller]
            #[allow(unused_mut, reason = "only forms that reuse an operand change it")]
            fn $op(self, mut $b: $B) -> $Output {
                let mut $a = self;
                $body
            }
        }
    };
}

/// One assigning operator.
macro_rules! assigning {
    ([$($generics:tt)*] $Assign:ident $assign:ident, |$a:ident: $A:ty, $b:ident: $B:ty| $body:expr) => {
        impl<$($generics)*> $Assign<$B> for $A {
            #[cfg_attr(not(debug_assertions), inline(always))]
            #[track_caller]
            fn $assign(&mut self, $b: $B) {
                let $a = self;
                $body
            }
        }
    };
}

/// `a op b` for a reference `a` and a value `b`. The method `$reversed`, where an operator has one,
/// computes that in the storage of `b`.
macro_rules! into_right {
    ($a:expr, $b:ident, $try:ident) => {
        $a.$try(&$b).or_panic()
    };
    ($a:expr, $b:ident, $try:ident $reversed:ident) => {{
        $b.$reversed($a).or_panic();
        $b
    }};
}

macro_rules! primitive_on_the_left {
    ($T:ident, $Op:ident $op:ident; $($P:ident)*) => {$(
        binary!([] $Op $op, |a: $P, b: $T| -> $T {
            match $T::exactly(a) {
                Ok(a) => (&a).$op(b),
                Err(magnitude) => $T::negative_first(&magnitude, Operator::$Op, b).or_panic(),
            }
        });
        binary!([] $Op $op, |a: $P, b: &$T| -> $T {
            match $T::exactly(a) {
                Ok(a) => (&a).$op(b),
                Err(magnitude) => $T::negative_first_ref(&magnitude, Operator::$Op, b).or_panic(),
            }
        });
        binary!([] $Op $op, |a: &$P, b: $T| -> $T { (*a).$op(b) });
        binary!([] $Op $op, |a: &$P, b: &$T| -> $T { (*a).$op(b) });
    )*};
}

/// Every form of each operator, between values, references and primitives.
macro_rules! arithmetic {
    ($T:ident; $($Op:ident $op:ident $Assign:ident $assign:ident,
        $try:ident $try_assign:ident $($reversed:ident)?;)*) => {$(
        binary!([] $Op $op, |a: &$T, b: &$T| -> $T { a.$try(b).or_panic() });
        binary!([] $Op $op, |a: &$T, b: $T| -> $T { into_right!(a, b, $try $($reversed)?) });
        binary!([] $Op $op, |a: $T, b: &$T| -> $T { a.$assign(b); a });
        binary!([] $Op $op, |a: $T, b: $T| -> $T { a.$assign(b); a });
        assigning!([] $Assign $assign, |a: $T, b: &$T| a.$try_assign(b).or_panic());
        assigning!([] $Assign $assign, |a: $T, b: $T| {
            $(if a.cannot_hold(&b) {
                let mut b = b;
                b.$reversed(a).or_panic();
                return *a = b;
            })?
            a.$assign(&b)
        });

        binary!([P: Primitive] $Op $op, |a: &$T, b: P| -> $T {
            match $T::exactly(b) {
                Ok(b) => a.$try(&b).or_panic(),
                Err(magnitude) => a.negative_second_ref(Operator::$Op, &magnitude).or_panic(),
            }
        });
        binary!([P: Primitive] $Op $op, |a: $T, b: P| -> $T { a.$assign(b); a });
        assigning!([P: Primitive] $Assign $assign, |a: $T, b: P| match $T::exactly(b) {
            Ok(b) => a.$assign(&b),
            Err(magnitude) => a.negative_second(Operator::$Op, &magnitude).or_panic(),
        });
        with_primitives!(primitive_on_the_left!($T, $Op $op));
    )*};
}

macro_rules! shift {
    ($T:ident, $Op:ident $op:ident $Assign:ident $assign:ident, $try:ident $try_assign:ident) => {
        binary!([P: Primitive] $Op $op, |a: &$T, b: P| -> $T { a.$try(bit_count(b)).or_panic() });
        binary!([P: Primitive] $Op $op, |a: $T, b: P| -> $T { a.$assign(b); a });
        assigning!([P: Primitive] $Assign $assign, |a: $T, b: P| {
            a.$try_assign(bit_count(b)).or_panic()
        });
    };
}

macro_rules! number {
    ($T:ident) => {
        arithmetic! {
            $T;
            Add add AddAssign add_assign, try_add try_add_assign try_add_assign;
            Sub sub SubAssign sub_assign, try_sub try_sub_assign try_sub_from;
            Mul mul MulAssign mul_assign, try_mul try_mul_assign try_mul_assign;
            Div div DivAssign div_assign, try_div try_div_assign;
            Rem rem RemAssign rem_assign, try_rem try_rem_assign;
            BitAnd bitand BitAndAssign bitand_assign, try_and try_and_assign try_and_assign;
            BitOr bitor BitOrAssign bitor_assign, try_or try_or_assign try_or_assign;
            BitXor bitxor BitXorAssign bitxor_assign, try_xor try_xor_assign try_xor_assign;
        }
        shift!($T, Shl shl ShlAssign shl_assign, try_shl try_shl_assign);
        shift!($T, Shr shr ShrAssign shr_assign, try_shr try_shr_assign);
    };
}

/// Each operator of `$T` with a narrower type on either side. `$widen` makes a `$T` of a reference to that.
macro_rules! mixing {
    ($T:ident, $N:ident, |$x:ident| $widen:expr; $($Op:ident $op:ident $Assign:ident $assign:ident)*) => {$(
        binary!([] $Op $op, |a: &$T, $x: &$N| -> $T { a.$op(&*$widen) });
        binary!([] $Op $op, |a: &$T, b: $N| -> $T { a.$op($T::from(b)) });
        binary!([] $Op $op, |a: $T, $x: &$N| -> $T { a.$op(&*$widen) });
        binary!([] $Op $op, |a: $T, b: $N| -> $T { a.$op($T::from(b)) });
        binary!([] $Op $op, |$x: &$N, b: &$T| -> $T { (&*$widen).$op(b) });
        binary!([] $Op $op, |a: $N, b: &$T| -> $T { $T::from(a).$op(b) });
        binary!([] $Op $op, |$x: &$N, b: $T| -> $T { (&*$widen).$op(b) });
        binary!([] $Op $op, |a: $N, b: $T| -> $T { $T::from(a).$op(b) });
        assigning!([] $Assign $assign, |a: $T, $x: &$N| a.$assign(&*$widen));
        assigning!([] $Assign $assign, |a: $T, b: $N| a.$assign($T::from(b)));
    )*};
}

/// Calls a macro with its arguments, a semicolon, and then the names of the operators of fractions.
macro_rules! with_field_operators {
    ($macro:ident!($($argument:tt)*)) => {
        $macro!($($argument)*; Add add AddAssign add_assign Sub sub SubAssign sub_assign);
        $macro!($($argument)*; Mul mul MulAssign mul_assign Div div DivAssign div_assign);
        $macro!($($argument)*; Rem rem RemAssign rem_assign);
    };
}

/// The same with those of whole numbers.
macro_rules! with_operators {
    ($macro:ident!($($argument:tt)*)) => {
        with_field_operators!($macro!($($argument)*));
        $macro!($($argument)*; BitAnd bitand BitAndAssign bitand_assign BitOr bitor BitOrAssign bitor_assign);
        $macro!($($argument)*; BitXor bitxor BitXorAssign bitxor_assign);
    };
}

number!(Natural);
number!(Integer);
with_operators!(mixing!(Integer, Natural, |n| n.as_integer(false)));

arithmetic! {
    Rational;
    Add add AddAssign add_assign, try_add try_add_assign;
    Sub sub SubAssign sub_assign, try_sub try_sub_assign;
    Mul mul MulAssign mul_assign, try_mul try_mul_assign;
    Div div DivAssign div_assign, try_div try_div_assign;
    Rem rem RemAssign rem_assign, try_rem try_rem_assign;
}
with_field_operators!(mixing!(Rational, Natural, |n| n.as_rational(false)));
with_field_operators!(mixing!(Rational, Integer, |x| x.magnitude().as_rational(x.is_negative())));

/// A `Natural` takes an `Integer` as it takes a signed primitive, and panics if the result is negative.
macro_rules! assigning_integer {
    (; $($Op:ident $op:ident $Assign:ident $assign:ident)*) => {$(
        assigning!([] $Assign $assign, |a: Natural, b: &Integer| match b.is_negative() {
            true => a.negative_second(Operator::$Op, b.magnitude()).or_panic(),
            false => a.$assign(b.magnitude()),
        });
        assigning!([] $Assign $assign, |a: Natural, b: Integer| a.$assign(&b));
    )*};
}

with_operators!(assigning_integer!());

/// No number has 2^64 bits, so all longer shifts come to the same.
#[inline(always)]
#[track_caller]
fn bit_count(bits: impl Primitive) -> u64 {
    #[cold]
    #[track_caller]
    fn fail(magnitude: u128) -> ! {
        panic!("a shift by -{magnitude} bits, which is negative")
    }
    match bits.sign_magnitude() {
        (false, bits) => bits.try_into().unwrap_or(u64::MAX),
        (true, magnitude) => fail(magnitude),
    }
}
