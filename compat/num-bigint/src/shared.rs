//! The methods that read the same on both types.

use limbkit::Natural;

use crate::check::OrPanic;
use crate::{BigInt, BigUint, U32Digits, U64Digits};

/// `$magnitude` is the `Natural` of `$x`.
macro_rules! shared_methods {
    ($T:ident, |$x:ident| $magnitude:expr) => {
        impl $T {
            #[inline]
            pub(crate) fn natural(&self) -> &Natural {
                let $x = self;
                $magnitude
            }

            /// The magnitude's digits in base 2^32, lowest first. Zero has none.
            #[inline]
            pub fn iter_u32_digits(&self) -> U32Digits<'_> {
                U32Digits::new(self.natural())
            }

            /// The magnitude's digits in base 2^64, lowest first. Zero has none.
            #[inline]
            pub fn iter_u64_digits(&self) -> U64Digits<'_> {
                U64Digits::new(self.natural())
            }

            /// The number of bits in the magnitude, which is 0 for zero.
            #[inline]
            pub fn bits(&self) -> u64 {
                self.natural().bit_len()
            }

            /// The number of zero bits below the lowest one bit, or `None` for zero.
            #[inline]
            pub fn trailing_zeros(&self) -> Option<u64> {
                self.natural().trailing_zeros()
            }

            /// Whether bit `index` is 1. A negative number counts as its two's complement.
            #[inline]
            pub fn bit(&self, index: u64) -> bool {
                self.0.bit(index)
            }

            /// Sets bit `index` to `value`. A negative number counts as its two's complement.
            #[inline]
            pub fn set_bit(&mut self, index: u64, value: bool) {
                self.0.set_bit(index, value).or_panic();
            }

            /// `self` to the power `exponent`. 0^0 is 1.
            #[inline]
            pub fn pow(&self, exponent: u32) -> Self {
                num_traits::Pow::pow(self, exponent)
            }

            /// The square root, rounded down.
            ///
            /// # Panics
            /// Below 0.
            #[inline]
            pub fn sqrt(&self) -> Self {
                num_integer::Roots::sqrt(self)
            }

            /// The cube root, rounded toward zero.
            #[inline]
            pub fn cbrt(&self) -> Self {
                self.nth_root(3)
            }

            /// The `n`-th root, rounded toward zero.
            ///
            /// # Panics
            /// If `n` is 0, and below 0 if `n` is even.
            #[inline]
            pub fn nth_root(&self, n: u32) -> Self {
                num_integer::Roots::nth_root(self, n)
            }
        }

        impl Clone for $T {
            #[inline]
            fn clone(&self) -> Self {
                Self(self.0.clone())
            }

            #[inline]
            fn clone_from(&mut self, source: &Self) {
                self.0.clone_from(&source.0);
            }
        }
    };
}

shared_methods!(BigUint, |x| &x.0);
shared_methods!(BigInt, |x| x.0.magnitude());
