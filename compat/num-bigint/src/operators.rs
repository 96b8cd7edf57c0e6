//! The operators, for exactly the pairs of types that the original has. One more or one fewer would
//! change what the compiler infers for a literal.

use core::borrow::Borrow;
use core::iter::{Product, Sum};
use core::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign,
    Mul, MulAssign, Neg, Not, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign,
};

use limbkit::{Integer, Natural};
use num_traits::Zero;

use crate::{BigInt, BigUint, check};

/// An operand as limbkit's operators take it.
pub(crate) trait Operand {
    type Inner;

    fn inner(self) -> Self::Inner;
}

macro_rules! operands {
    ($($T:ident $Inner:ident),*; $($P:ident)*) => {
        $(
            operands!($T, $Inner, |x| x.0);
            operands!(&'a $T, &'a $Inner, |x| &x.0);
        )*
        $(
            operands!($P, $P, |x| x);
            operands!(&'a $P, $P, |x| *x);
        )*
    };
    ($T:ty, $Inner:ty, |$x:ident| $inner:expr) => {
        impl<'a> Operand for $T {
            type Inner = $Inner;

            #[inline]
            fn inner(self) -> $Inner {
                let $x = self;
                $inner
            }
        }
    };
}

operands!(BigUint Natural, BigInt Integer; u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

/// An inner operand of an unsigned subtraction, to compare with the other.
trait AsNatural {
    fn as_natural(&self) -> impl Borrow<Natural>;
}

macro_rules! as_natural {
    ($($T:ty),*; |$x:ident| $natural:expr) => {$(
        impl AsNatural for $T {
            #[inline]
            fn as_natural(&self) -> impl Borrow<Natural> {
                let $x = self;
                $natural
            }
        }
    )*};
}

as_natural!(Natural; |x| x);
as_natural!(u8, u16, u32, u64, u128, usize; |x| Natural::from(*x));

/// Panics where the original's operator does, with its message.
macro_rules! check {
    (BigUint Sub $a:expr, $b:ident) => {
        check::difference($a.as_natural().borrow(), $b.as_natural().borrow())
    };
    ($T:ident Div $a:expr, $b:ident) => {
        check::divisor($b.is_zero())
    };
    ($T:ident Rem $a:expr, $b:ident) => {
        check::divisor($b.is_zero())
    };
    ($T:ident Shl $a:expr, $b:ident) => {
        assert!($b >= Zero::zero(), "attempt to shift left with negative")
    };
    ($T:ident Shr $a:expr, $b:ident) => {
        assert!($b >= Zero::zero(), "attempt to shift right with negative")
    };
    ($T:ident $Op:ident $a:expr, $b:ident) => {};
}

/// One operator between values and references of two types, with a result of type `$T`.
macro_rules! binary {
    ($T:ident, $Op:ident $op:ident, $A:ident, $B:ident) => {
        binary!($T, $Op $op: $A, $B; $A, &$B; &$A, $B; &$A, &$B);
    };
    ($T:ident, $Op:ident $op:ident: $($A:ty, $B:ty);*) => {$(
        impl $Op<$B> for $A {
            type Output = $T;

            #[inline]
            fn $op(self, other: $B) -> $T {
                let (a, b) = (self.inner(), other.inner());
                check!($T $Op a, b);
                $T($Op::$op(a, b))
            }
        }
    )*};
}

macro_rules! assigning {
    ($T:ident, $Op:ident $Assign:ident $assign:ident: $($B:ty),*) => {$(
        impl $Assign<$B> for $T {
            #[inline]
            fn $assign(&mut self, other: $B) {
                let b = other.inner();
                check!($T $Op self.0, b);
                self.0.$assign(b);
            }
        }
    )*};
}

/// One operator within a type, and with the listed primitives on either side.
macro_rules! operator {
    ($T:ident, $Op:ident $op:ident $Assign:ident $assign:ident, [$($P:ident)*]) => {
        binary!($T, $Op $op, $T, $T);
        assigning!($T, $Op $Assign $assign: $T, &$T $(, $P)*);
        $(
            binary!($T, $Op $op, $T, $P);
            binary!($T, $Op $op, $P, $T);
        )*
    };
}

macro_rules! shifts {
    ($T:ident: $($P:ident)*) => {$(
        binary!($T, Shl shl, $T, $P);
        binary!($T, Shr shr, $T, $P);
        assigning!($T, Shl ShlAssign shl_assign: $P, &$P);
        assigning!($T, Shr ShrAssign shr_assign: $P, &$P);
    )*};
}

macro_rules! operators {
    ($T:ident, $primitives:tt) => {
        operator!($T, Add add AddAssign add_assign, $primitives);
        operator!($T, Sub sub SubAssign sub_assign, $primitives);
        operator!($T, Mul mul MulAssign mul_assign, $primitives);
        operator!($T, Div div DivAssign div_assign, $primitives);
        operator!($T, Rem rem RemAssign rem_assign, $primitives);
        operator!($T, BitAnd bitand BitAndAssign bitand_assign, []);
        operator!($T, BitOr bitor BitOrAssign bitor_assign, []);
        operator!($T, BitXor bitxor BitXorAssign bitxor_assign, []);
        shifts!($T: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

        impl<T> Sum<T> for $T
        where
            Self: Add<T, Output = Self>,
        {
            fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
                terms.fold(Self::ZERO, Add::add)
            }
        }

        impl<T> Product<T> for $T
        where
            Self: Mul<T, Output = Self>,
        {
            fn product<I: Iterator<Item = T>>(factors: I) -> Self {
                factors.fold(Self::ONE, Mul::mul)
            }
        }
    };
}

operators!(BigUint, [u8 u16 u32 u64 u128 usize]);
operators!(BigInt, [u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize]);

macro_rules! primitive_remainders {
    ($($P:ident)*) => {$(
        impl RemAssign<&BigUint> for $P {
            #[inline]
            fn rem_assign(&mut self, divisor: &BigUint) {
                check::divisor(divisor.0.is_zero());
                match Self::try_from(divisor) {
                    Ok(divisor) => *self %= divisor,
                    // Only a signed type's least value is as large as a divisor that does not fit.
                    Err(_) if *Integer::from(*self).magnitude() == divisor.0 => *self = 0,
                    Err(_) => {}
                }
            }
        }

        impl RemAssign<BigUint> for $P {
            #[inline]
            fn rem_assign(&mut self, divisor: BigUint) {
                *self %= &divisor;
            }
        }
    )*};
}

primitive_remainders!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! unary {
    ($($Op:ident $op:ident $A:ty),*) => {$(
        impl $Op for $A {
            type Output = BigInt;

            #[inline]
            fn $op(self) -> BigInt {
                BigInt(self.inner().$op())
            }
        }
    )*};
}

unary!(Neg neg BigInt, Neg neg &BigInt, Not not BigInt, Not not &BigInt);
