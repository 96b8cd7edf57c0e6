//! The traits of `num-traits` and `num-integer`.

use alloc::vec::Vec;

use num_integer::{ExtendedGcd, Integer, Roots};
use num_traits::bounds::LowerBounded;
use num_traits::{
    CheckedAdd, CheckedDiv, CheckedEuclid, CheckedMul, CheckedSub, ConstOne, ConstZero, Euclid,
    FromBytes, One, Pow, Signed, ToBytes, ToPrimitive, Unsigned, Zero,
};

use crate::operators::Operand;
use crate::{BigInt, BigUint, check};

/// A result of limbkit's, as the type that the original returns.
trait Wrap<T> {
    fn wrap(self) -> T;
}

macro_rules! wrap {
    ($($From:ty => $To:ty, |$x:ident| $wrapped:expr;)*) => {$(
        impl Wrap<$To> for $From {
            #[inline]
            fn wrap(self) -> $To {
                let $x = self;
                $wrapped
            }
        }
    )*};
}

wrap! {
    limbkit::Natural => BigUint, |x| BigUint(x);
    limbkit::Integer => BigInt, |x| BigInt(x);
    ExtendedGcd<limbkit::Integer> => ExtendedGcd<BigInt>,
        |e| ExtendedGcd { gcd: BigInt(e.gcd), x: BigInt(e.x), y: BigInt(e.y) };
    bool => bool, |x| x;
    Vec<u8> => Vec<u8>, |x| x;
}

impl<A: Wrap<T>, B: Wrap<U>, T, U> Wrap<(T, U)> for (A, B) {
    #[inline]
    fn wrap(self) -> (T, U) {
        (self.0.wrap(), self.1.wrap())
    }
}

impl<A: Wrap<T>, T> Wrap<Option<T>> for Option<A> {
    #[inline]
    fn wrap(self) -> Option<T> {
        self.map(A::wrap)
    }
}

/// Methods that call their namesakes on the inner numbers. An argument named `divisor` is checked.
macro_rules! forward {
    ($Trait:ident: $($name:ident($($other:ident)?) -> $Output:ty),*) => {$(
        #[inline]
        fn $name(&self $(, $other: &Self)?) -> $Output {
            $(forward!($other $other);)?
            $Trait::$name(&self.0 $(, &$other.0)?).wrap()
        }
    )*};
    (divisor $divisor:ident) => {
        check::divisor($divisor.0.is_zero())
    };
    (other $other:ident) => {};
}

macro_rules! powers {
    ($T:ident: $($E:ident)*) => {$(
        powers!($T, $T, $E; $T, &$E; &$T, $E; &$T, &$E);
    )*};
    ($T:ident, $($A:ty, $E:ty);*) => {$(
        impl Pow<$E> for $A {
            type Output = $T;

            #[inline]
            fn pow(self, exponent: $E) -> $T {
                assert!(self.bits() <= 1 || exponent.to_u128().is_some(), "memory overflow");
                $T(Pow::pow(&self.0, exponent.inner()))
            }
        }
    )*};
}

macro_rules! number {
    ($T:ident { $($more_of_integer:tt)* }) => {
        impl Zero for $T {
            #[inline]
            fn zero() -> Self {
                Self::ZERO
            }

            forward!(Zero: is_zero() -> bool);
        }

        impl One for $T {
            #[inline]
            fn one() -> Self {
                Self::ONE
            }

            forward!(One: is_one() -> bool);
        }

        impl ConstZero for $T {
            const ZERO: Self = Self::ZERO;
        }

        impl ConstOne for $T {
            const ONE: Self = Self::ONE;
        }

        impl CheckedAdd for $T {
            forward!(CheckedAdd: checked_add(other) -> Option<Self>);
        }

        impl CheckedSub for $T {
            forward!(CheckedSub: checked_sub(other) -> Option<Self>);
        }

        impl CheckedMul for $T {
            forward!(CheckedMul: checked_mul(other) -> Option<Self>);
        }

        impl CheckedDiv for $T {
            forward!(CheckedDiv: checked_div(other) -> Option<Self>);
        }

        impl Euclid for $T {
            forward!(Euclid: div_euclid(divisor) -> Self, rem_euclid(divisor) -> Self);
            forward!(Euclid: div_rem_euclid(divisor) -> (Self, Self));
        }

        impl CheckedEuclid for $T {
            forward!(CheckedEuclid: checked_div_euclid(other) -> Option<Self>);
            forward!(CheckedEuclid: checked_rem_euclid(other) -> Option<Self>);
            forward!(CheckedEuclid: checked_div_rem_euclid(other) -> Option<(Self, Self)>);
        }

        impl Integer for $T {
            forward!(Integer: div_floor(divisor) -> Self, mod_floor(divisor) -> Self);
            forward!(Integer: div_rem(divisor) -> (Self, Self));
            forward!(Integer: div_mod_floor(divisor) -> (Self, Self));
            forward!(Integer: gcd(other) -> Self, lcm(other) -> Self, gcd_lcm(other) -> (Self, Self));
            forward!(Integer: is_multiple_of(other) -> bool, is_even() -> bool, is_odd() -> bool);

            #[inline]
            fn inc(&mut self) {
                *self += 1u8;
            }

            #[inline]
            fn dec(&mut self) {
                *self -= 1u8;
            }

            $($more_of_integer)*
        }

        impl Roots for $T {
            fn nth_root(&self, n: u32) -> Self {
                assert!(n % 2 == 1 || *self >= Self::ZERO, "root of degree {n} is imaginary");
                check::degree(n);
                Self(self.0.nth_root(n))
            }

            #[inline]
            fn sqrt(&self) -> Self {
                assert!(*self >= Self::ZERO, "square root is imaginary");
                Self(Roots::sqrt(&self.0))
            }
        }

        impl ToBytes for $T {
            type Bytes = Vec<u8>;

            forward!(ToBytes: to_be_bytes() -> Vec<u8>, to_le_bytes() -> Vec<u8>);
        }

        impl FromBytes for $T {
            type Bytes = [u8];

            fn from_be_bytes(bytes: &[u8]) -> Self {
                Self(FromBytes::from_be_bytes(bytes))
            }

            fn from_le_bytes(bytes: &[u8]) -> Self {
                Self(FromBytes::from_le_bytes(bytes))
            }
        }

        powers!($T: u8 u16 u32 u64 u128 usize BigUint);
    };
}

number!(BigUint {});

number!(BigInt {
    forward!(Integer: extended_gcd(other) -> ExtendedGcd<Self>);
    forward!(Integer: extended_gcd_lcm(other) -> (ExtendedGcd<Self>, Self));
});

impl Unsigned for BigUint {}

impl LowerBounded for BigUint {
    fn min_value() -> Self {
        Self::ZERO
    }
}

impl Signed for BigInt {
    forward!(Signed: abs() -> Self, abs_sub(other) -> Self, signum() -> Self);
    forward!(Signed: is_positive() -> bool, is_negative() -> bool);
}
