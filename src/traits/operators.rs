//! Operators, `Sum` and `Product`. Each calls a `try_` method, and panics with its error.

use core::iter::{Product, Sum};
use core::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign,
    Mul, MulAssign, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign,
};

use super::convert::Primitive;
use super::with_primitives;
use crate::error::OrPanic;
use crate::{Integer, Natural};

/// One operator for one pair of operand types.
macro_rules! binary {
    ([$($generics:tt)*] $Op:ident $op:ident, |$a:ident: $A:ty, $b:ident: $B:ty| -> $Output:ty $body:block) => {
        impl<$($generics)*> $Op<$B> for $A {
            type Output = $Output;

            #[inline]
            #[track_caller]
            fn $op(self, $b: $B) -> $Output {
                #[allow(unused_mut, reason = "only forms that reuse the left operand change it")]
                let mut $a = self;
                $body
            }
        }
    };
}

/// One assigning operator, and the plain one that takes its left operand by value.
macro_rules! assigning {
    ([$($generics:tt)*] $Op:ident $op:ident $Assign:ident $assign:ident,
        |$a:ident: $A:ty, $b:ident: $B:ty| $body:expr) => {
        impl<$($generics)*> $Assign<$B> for $A {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, $b: $B) {
                let $a = self;
                $body
            }
        }

        binary!([$($generics)*] $Op $op, |a: $A, b: $B| -> $A { a.$assign(b); a });
    };
}

/// An operator between values and references of one type.
macro_rules! operator {
    ($T:ident, $Op:ident $op:ident $Assign:ident $assign:ident, $try:ident $($try_assign:ident)?) => {
        binary!([] $Op $op, |a: &$T, b: &$T| -> $T { a.$try(b).or_panic() });
        binary!([] $Op $op, |a: &$T, b: $T| -> $T { a.$op(&b) });
        assigning!([] $Op $op $Assign $assign, |a: $T, b: $T| a.$assign(&b));
        assigning!([] $Op $op $Assign $assign, |a: $T, b: &$T| operator!(a, b, $try $($try_assign)?));
    };
    ($a:ident, $b:ident, $try:ident) => { *$a = $a.$try($b).or_panic() };
    ($a:ident, $b:ident, $try:ident $try_assign:ident) => { $a.$try_assign($b).or_panic() };
}

macro_rules! primitive_on_the_left {
    ($T:ident, $Op:ident $op:ident, $convert:ident; $($P:ident)*) => {$(
        binary!([] $Op $op, |a: $P, b: $T| -> $T { $convert(a).$op(&b) });
        binary!([] $Op $op, |a: $P, b: &$T| -> $T { $convert(a).$op(b) });
    )*};
}

/// Operators between numbers of one type and primitives, which `$convert` brings to that type.
macro_rules! arithmetic {
    ($T:ident, $convert:ident; $($Op:ident $op:ident $Assign:ident $assign:ident, $($try:ident)+;)*) => {$(
        operator!($T, $Op $op $Assign $assign, $($try)+);
        binary!([P: Primitive] $Op $op, |a: &$T, b: P| -> $T { a.$op(&$convert(b)) });
        assigning!([P: Primitive] $Op $op $Assign $assign, |a: $T, b: P| a.$assign(&$convert(b)));
        with_primitives!(primitive_on_the_left!($T, $Op $op, $convert));
    )*};
}

macro_rules! shift {
    ($T:ident, $Op:ident $op:ident $Assign:ident $assign:ident, $try:ident) => {
        binary!([P: Primitive] $Op $op, |a: &$T, b: P| -> $T { a.$try(bit_count(b)).or_panic() });
        assigning!([P: Primitive] $Op $op $Assign $assign, |a: $T, b: P| *a = (&*a).$op(b));
    };
}

macro_rules! number {
    ($T:ident, $convert:ident) => {
        arithmetic! {
            $T, $convert;
            Add add AddAssign add_assign, try_add try_add_assign;
            Sub sub SubAssign sub_assign, try_sub try_sub_assign;
            Mul mul MulAssign mul_assign, try_mul;
            Div div DivAssign div_assign, try_div;
            Rem rem RemAssign rem_assign, try_rem;
            BitAnd bitand BitAndAssign bitand_assign, try_and;
            BitOr bitor BitOrAssign bitor_assign, try_or;
            BitXor bitxor BitXorAssign bitxor_assign, try_xor;
        }
        shift!($T, Shl shl ShlAssign shl_assign, try_shl);
        shift!($T, Shr shr ShrAssign shr_assign, try_shr);

        folds!([] $T, $T, core::convert::identity);
        folds!(['a] $T, &'a $T, $T::clone);
        folds!([P: Primitive] $T, P, $convert);
    };
}

macro_rules! folds {
    ([$($generics:tt)*] $T:ident, $Item:ty, $own:expr) => {
        impl<$($generics)*> Sum<$Item> for $T {
            fn sum<I: Iterator<Item = $Item>>(terms: I) -> Self {
                terms.fold(Self::ZERO, Add::add)
            }
        }

        impl<$($generics)*> Product<$Item> for $T {
            fn product<I: Iterator<Item = $Item>>(factors: I) -> Self {
                Self::try_product(factors.map($own)).or_panic()
            }
        }
    };
}

number!(Natural, natural);
number!(Integer, integer);

#[inline]
fn integer(x: impl Primitive) -> Integer {
    x.into()
}

/// Signed types are allowed beside a `Natural` so that a bare literal is.
#[inline]
#[track_caller]
fn natural(x: impl Primitive) -> Natural {
    Natural::try_from(integer(x)).or_panic()
}

/// No number has 2^64 bits, so all longer shifts come to the same.
#[inline]
#[track_caller]
fn bit_count(bits: impl Primitive) -> u64 {
    let bits = integer(bits);
    assert!(!bits.is_negative(), "a shift by {bits} bits, which is negative");
    bits.try_into().unwrap_or(u64::MAX)
}
