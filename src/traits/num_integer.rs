//! The traits of `num-integer`, which `Ratio` and other generic code ask for.
//!
//! Their methods return no `Result`, so they panic as the operators do.

use num_integer::{ExtendedGcd, Roots};

use super::forward;
use crate::error::OrPanic;
use crate::{Integer, Natural};

macro_rules! number {
    ($T:ident, { $($more:tt)* }) => {
        impl num_integer::Integer for $T {
            #[inline]
            fn div_rem(&self, divisor: &Self) -> (Self, Self) {
                $T::div_rem(self, divisor).or_panic()
            }

            #[inline]
            fn div_mod_floor(&self, divisor: &Self) -> (Self, Self) {
                $T::div_rem_floor(self, divisor).or_panic()
            }

            #[inline]
            fn gcd(&self, other: &Self) -> Self {
                $T::gcd(self, other).or_panic()
            }

            #[inline]
            fn lcm(&self, other: &Self) -> Self {
                $T::lcm(self, other).or_panic()
            }

            #[inline]
            fn gcd_lcm(&self, other: &Self) -> (Self, Self) {
                let gcd = $T::gcd(self, other).or_panic();
                let lcm = lcm_from_gcd(self.magnitude(), other.magnitude(), gcd.magnitude());
                (gcd, lcm.into())
            }

            #[inline]
            fn is_multiple_of(&self, other: &Self) -> bool {
                $T::is_multiple_of(self, other).or_panic()
            }

            forward!(is_even() -> bool, is_odd() -> bool, next_multiple_of(step) -> Self);
            forward!(div_floor(divisor) -> Self, mod_floor(divisor) -> Self, div_ceil(divisor) -> Self);

            #[inline]
            fn inc(&mut self) {
                *self += 1u8;
            }

            #[inline]
            fn dec(&mut self) {
                *self -= 1u8;
            }

            $($more)*
        }

        impl Roots for $T {
            #[inline]
            fn nth_root(&self, n: u32) -> Self {
                self.root(n.into()).or_panic()
            }

            #[inline]
            fn sqrt(&self) -> Self {
                $T::sqrt(self).or_panic()
            }
        }
    };
}

number!(Natural, {});

number!(Integer, {
    /// The cofactors are those of Euclid's algorithm, which the trait would otherwise run.
    fn extended_gcd(&self, other: &Self) -> ExtendedGcd<Self> {
        let (gcd, x, y) = self.gcdext(other).or_panic();
        ExtendedGcd { x: if gcd.is_zero() { Self::ONE } else { x }, y, gcd }
    }

    fn extended_gcd_lcm(&self, other: &Self) -> (ExtendedGcd<Self>, Self) {
        let found = self.extended_gcd(other);
        let lcm = lcm_from_gcd(self.magnitude(), other.magnitude(), found.gcd.magnitude());
        (found, lcm.into())
    }
});

fn lcm_from_gcd(a: &Natural, b: &Natural, gcd: &Natural) -> Natural {
    if gcd.is_zero() { Natural::ZERO } else { a.div_exact(gcd).or_panic() * b }
}
