//! The methods that [`Natural`] computes for an `Integer`.

use alloc::vec::Vec;

use super::Integer;
use crate::mpn::ByteOrder;
use crate::{Error, Limb, Natural};

/// Methods that read the absolute value.
macro_rules! of_magnitude {
    ($($(#[$attribute:meta])* $name:ident($($argument:ident: $A:ty),*) -> $Result:ty;)*) => {$(
        #[doc = concat!("[`Natural::", stringify!($name), "`] of the absolute value.")]
        $(#[$attribute])*
        #[inline]
        pub fn $name(&self $(, $argument: $A)*) -> $Result {
            self.magnitude.$name($($argument),*)
        }
    )*};
}

/// Methods whose output has no place for a sign.
macro_rules! unless_negative {
    ($($name:ident($($argument:ident: $A:ty),*) -> $Output:ty;)*) => {$(
        #[doc = concat!("[`Natural::", stringify!($name), "`] of a number that is not negative.")]
        ///
        /// # Errors
        /// As that function, and [`Error::Negative`] below 0, since the sign would be lost.
        pub fn $name(&self $(, $argument: $A)*) -> Result<$Output, Error> {
            self.as_natural()?.$name($($argument),*)
        }
    )*};
}

/// Functions that make a number from 0 up.
macro_rules! converted {
    ($($name:ident$(<$R:ident>)?($($argument:ident: $A:ty),*);)*) => {$(
        #[doc = concat!("[`Natural::", stringify!($name), "`] as an integer.")]
        ///
        /// # Errors
        /// As that function.
        pub fn $name$(<$R: rand::Rng + ?Sized>)?($($argument: $A),*) -> Result<Self, Error> {
            Natural::$name($($argument),*).map(Self::from)
        }
    )*};
}

impl Integer {
    of_magnitude! {
        #[must_use]
        limbs() -> &[Limb];
        #[must_use]
        bit_len() -> u64;
        /// A negative number's two's complement has ones without end, so those are not what it counts.
        #[must_use]
        count_ones() -> u64;
        /// The two's complement has as many.
        #[must_use]
        trailing_zeros() -> Option<u64>;
        ///
        /// # Errors
        /// As that function.
        digit_count(base: u32) -> Result<u64, Error>;
    }

    unless_negative! {
        to_bytes(order: ByteOrder) -> Vec<u8>;
        to_fixed_bytes(len: usize, order: ByteOrder) -> Vec<u8>;
        write_bytes(out: &mut [u8], order: ByteOrder) -> ();
        to_digits(base: u32, order: ByteOrder) -> Vec<u8>;
    }

    converted! {
        from_limbs(limbs: &[Limb]);
        from_bytes(bytes: &[u8], order: ByteOrder);
        from_digits(digits: &[u8], base: u32, order: ByteOrder);
        fib(n: u64);
        lucas(n: u64);
        factorial(n: u64);
        double_factorial(n: u64);
        multifactorial(n: u64, step: u64);
        primorial(n: u64);
        binomial(n: u64, k: u64);
    }

    fn as_natural(&self) -> Result<&Natural, Error> {
        if self.is_negative() { Err(Error::Negative) } else { Ok(&self.magnitude) }
    }
}

#[cfg(feature = "rand")]
impl Integer {
    converted! {
        random_bits<R>(rng: &mut R, bits: u64);
        random_prime<R>(rng: &mut R, bits: u64);
        random_rsa_prime<R>(rng: &mut R, bits: u64);
        random_safe_prime<R>(rng: &mut R, bits: u64);
    }

    /// A uniform number from 0 to `bound` − 1, as [`Natural::random_below`] draws it.
    ///
    /// # Errors
    /// [`Error::EmptyRange`] if `bound` is not above 0. It also fails if memory runs out.
    pub fn random_below<R: rand::Rng + ?Sized>(rng: &mut R, bound: &Self) -> Result<Self, Error> {
        Natural::random_below(rng, bound.or_zero()).map(Self::from)
    }

    /// [`Natural::random_primes`] as integers.
    ///
    /// # Errors
    /// As that function.
    pub fn random_primes<R: rand::Rng + ?Sized>(
        rng: &mut R,
        bits: u64,
        count: usize,
    ) -> Result<Vec<Self>, Error> {
        super::batch::integers(Natural::random_primes(rng, bits, count)?)
    }
}
