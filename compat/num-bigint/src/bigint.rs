//! The signed type and its own methods.

use alloc::vec::Vec;
use core::hash::{Hash, Hasher};

use limbkit::{Error, Integer};
use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedSub};

use crate::check::{self, OrPanic};
use crate::{BigUint, Sign};

/// A whole number of any size and either sign.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct BigInt(pub(crate) Integer);

/// Methods that are `BigUint`'s with a sign in front of the arguments.
macro_rules! signed_constructors {
    ($($name:ident($argument:ident: $Type:ty);)*) => {$(
        #[doc = concat!("[`BigUint::", stringify!($name), "`], with a sign.")]
        #[inline]
        pub fn $name(sign: Sign, $argument: $Type) -> Self {
            Self::from_biguint(sign, BigUint::$name($argument))
        }
    )*};
}

/// Methods that are `BigUint`'s with the sign in front of the result.
macro_rules! signed_digits {
    ($($name:ident($($radix:ident)?) -> $Digit:ident;)*) => {$(
        #[doc = concat!("The sign, and [`BigUint::", stringify!($name), "`] of the magnitude.")]
        #[inline]
        pub fn $name(&self $(, $radix: u32)?) -> (Sign, Vec<$Digit>) {
            (self.sign(), self.magnitude().$name($($radix)?))
        }
    )*};
}

macro_rules! checked {
    ($($Trait:ident $name:ident),*) => {$(
        #[doc = concat!("[`", stringify!($Trait), "`] with no need to import it.")]
        #[inline]
        pub fn $name(&self, other: &Self) -> Option<Self> {
            $Trait::$name(self, other)
        }
    )*};
}

impl BigInt {
    /// The number 0.
    pub const ZERO: Self = Self(Integer::ZERO);

    /// The number 1.
    pub const ONE: Self = Self(Integer::ONE);

    /// The number −1.
    pub const NEG_ONE: Self = Self::new_const(-1);

    /// `From<i32>` for a constant.
    #[inline]
    pub const fn new_const(n: i32) -> Self {
        Self(Integer::from_const(n as i128))
    }

    /// The number with this sign and magnitude. It is zero if either of them says so.
    #[inline]
    pub fn from_biguint(sign: Sign, magnitude: BigUint) -> Self {
        match sign {
            Sign::NoSign => Self::ZERO,
            _ => Self(Integer::from_sign_magnitude(sign == Sign::Minus, magnitude.0)),
        }
    }

    signed_constructors! {
        new(digits: Vec<u32>);
        from_slice(digits: &[u32]);
        from_bytes_be(bytes: &[u8]);
        from_bytes_le(bytes: &[u8]);
    }

    /// Becomes [`Self::from_slice`] of this sign and these digits.
    #[inline]
    pub fn assign_from_slice(&mut self, sign: Sign, digits: &[u32]) {
        *self = Self::from_slice(sign, digits);
    }

    /// [`BigUint::from_radix_be`], with a sign.
    pub fn from_radix_be(sign: Sign, digits: &[u8], radix: u32) -> Option<Self> {
        Some(Self::from_biguint(sign, BigUint::from_radix_be(digits, radix)?))
    }

    /// [`BigUint::from_radix_le`], with a sign.
    pub fn from_radix_le(sign: Sign, digits: &[u8], radix: u32) -> Option<Self> {
        Some(Self::from_biguint(sign, BigUint::from_radix_le(digits, radix)?))
    }

    /// The number with these bytes of two's complement, highest first.
    #[inline]
    pub fn from_signed_bytes_be(bytes: &[u8]) -> Self {
        Self(Integer::from_be_bytes(bytes))
    }

    /// The number with these bytes of two's complement, lowest first.
    #[inline]
    pub fn from_signed_bytes_le(bytes: &[u8]) -> Self {
        Self(Integer::from_le_bytes(bytes))
    }

    signed_digits! {
        to_bytes_be() -> u8;
        to_bytes_le() -> u8;
        to_radix_be(radix) -> u8;
        to_radix_le(radix) -> u8;
        to_u32_digits() -> u32;
        to_u64_digits() -> u64;
    }

    /// The fewest bytes of two's complement, highest first. Zero has one.
    #[inline]
    pub fn to_signed_bytes_be(&self) -> Vec<u8> {
        self.0.to_be_bytes()
    }

    /// The fewest bytes of two's complement, lowest first. Zero has one.
    #[inline]
    pub fn to_signed_bytes_le(&self) -> Vec<u8> {
        self.0.to_le_bytes()
    }

    /// Which side of zero the number is on.
    #[inline]
    pub fn sign(&self) -> Sign {
        match (self.0.is_negative(), self.0.is_zero()) {
            (true, _) => Sign::Minus,
            (_, true) => Sign::NoSign,
            _ => Sign::Plus,
        }
    }

    /// The absolute value.
    #[inline]
    pub fn magnitude(&self) -> &BigUint {
        BigUint::from_ref(self.0.magnitude())
    }

    /// The sign and the absolute value, with no copy.
    #[inline]
    pub fn into_parts(self) -> (Sign, BigUint) {
        (self.sign(), BigUint(self.0.into_magnitude()))
    }

    /// A copy as a [`BigUint`], or `None` below 0.
    #[inline]
    pub fn to_biguint(&self) -> Option<BigUint> {
        (!self.0.is_negative()).then(|| self.magnitude().clone())
    }

    /// The same number as a [`BigUint`], or `None` below 0.
    #[inline]
    pub fn into_biguint(self) -> Option<BigUint> {
        self.0.try_into().ok().map(BigUint)
    }

    checked!(CheckedAdd checked_add, CheckedSub checked_sub);
    checked!(CheckedMul checked_mul, CheckedDiv checked_div);

    /// `self` to the power `exponent`, modulo `modulus`, whose sign the result has unless it is 0.
    /// It does not run in constant time.
    ///
    /// # Panics
    /// If `exponent` is negative or `modulus` is 0.
    pub fn modpow(&self, exponent: &Self, modulus: &Self) -> Self {
        assert!(!exponent.0.is_negative(), "negative exponentiation is not supported!");
        check::modulus(modulus);
        with_sign_of(&modulus.0, self.0.powm(&exponent.0, &modulus.0).or_panic())
    }

    /// The inverse modulo `modulus`, whose sign it has unless it is 0, or `None` if there is none.
    ///
    /// # Panics
    /// If `modulus` is 0.
    pub fn modinv(&self, modulus: &Self) -> Option<Self> {
        check::modulus(modulus);
        match self.0.invert(&modulus.0) {
            Err(Error::NotInvertible) => None,
            other => Some(with_sign_of(&modulus.0, other.or_panic())),
        }
    }
}

/// limbkit's residues are never negative, where the original's have the sign of the modulus.
fn with_sign_of(modulus: &Integer, residue: Integer) -> BigInt {
    BigInt(if modulus.is_negative() && !residue.is_zero() { residue + modulus } else { residue })
}

impl Hash for BigInt {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.sign().hash(state);
        if !self.0.is_zero() {
            self.magnitude().hash(state);
        }
    }
}
