//! The unsigned type and its own methods.

use alloc::vec::Vec;
use core::hash::{Hash, Hasher};

use limbkit::mpn::ByteOrder::{self, BigEndian, LittleEndian};
use limbkit::{Error, Natural};

use crate::check::{self, OrPanic};

/// A whole number from zero up, of any size.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
pub struct BigUint(pub(crate) Natural);

impl BigUint {
    /// The number 0.
    pub const ZERO: Self = Self(Natural::ZERO);

    /// The number 1.
    pub const ONE: Self = Self(Natural::ONE);

    /// `From<u32>` for a constant.
    #[inline]
    pub const fn new_const(n: u32) -> Self {
        Self(Natural::from_const(n as u128))
    }

    /// A borrowed `Natural` as this type, which is how a `BigInt` lends its magnitude.
    #[inline]
    #[allow(unsafe_code)]
    pub(crate) fn from_ref(x: &Natural) -> &Self {
        // SAFETY: `BigUint` is `repr(transparent)` over `Natural`, and adds no invariant to it.
        unsafe { &*core::ptr::from_ref(x).cast() }
    }

    /// The number with these digits in base 2^32, lowest first.
    #[inline]
    pub fn new(digits: Vec<u32>) -> Self {
        Self::from_slice(&digits)
    }

    /// As [`Self::new`], from a slice.
    pub fn from_slice(digits: &[u32]) -> Self {
        let join = |pair: &[u32]| pair.iter().rfold(0, |high, &low| high << 32 | u64::from(low));
        let limbs = digits.chunks(2).map(join);
        if digits.len() <= 4 {
            Self::from(limbs.rfold(0, |high, low| high << 64 | u128::from(low)))
        } else {
            Self(Natural::from_limbs(&limbs.collect::<Vec<_>>()).or_panic())
        }
    }

    /// Becomes [`Self::from_slice`] of these digits.
    #[inline]
    pub fn assign_from_slice(&mut self, digits: &[u32]) {
        *self = Self::from_slice(digits);
    }

    /// The number with these bytes, highest first.
    #[inline]
    pub fn from_bytes_be(bytes: &[u8]) -> Self {
        Self(Natural::from_bytes(bytes, BigEndian).or_panic())
    }

    /// The number with these bytes, lowest first.
    #[inline]
    pub fn from_bytes_le(bytes: &[u8]) -> Self {
        Self(Natural::from_bytes(bytes, LittleEndian).or_panic())
    }

    /// The number with these digit values, highest first, or `None` if one is not below `radix`.
    ///
    /// # Panics
    /// If `radix` is outside 2 to 256.
    pub fn from_radix_be(digits: &[u8], radix: u32) -> Option<Self> {
        Self::from_radix(digits, radix, BigEndian)
    }

    /// As [`Self::from_radix_be`], lowest first.
    pub fn from_radix_le(digits: &[u8], radix: u32) -> Option<Self> {
        Self::from_radix(digits, radix, LittleEndian)
    }

    fn from_radix(digits: &[u8], radix: u32, order: ByteOrder) -> Option<Self> {
        check::digit_radix(radix);
        match Natural::from_digits(digits, radix, order) {
            Err(Error::InvalidDigit { .. }) => None,
            other => Some(Self(other.or_panic())),
        }
    }

    /// The bytes, highest first. Zero has one.
    #[inline]
    pub fn to_bytes_be(&self) -> Vec<u8> {
        self.0.to_be_bytes()
    }

    /// The bytes, lowest first. Zero has one.
    #[inline]
    pub fn to_bytes_le(&self) -> Vec<u8> {
        self.0.to_le_bytes()
    }

    /// The values of the digits, highest first. Zero has one.
    ///
    /// # Panics
    /// If `radix` is outside 2 to 256.
    pub fn to_radix_be(&self, radix: u32) -> Vec<u8> {
        self.to_radix(radix, BigEndian)
    }

    /// As [`Self::to_radix_be`], lowest first.
    pub fn to_radix_le(&self, radix: u32) -> Vec<u8> {
        self.to_radix(radix, LittleEndian)
    }

    fn to_radix(&self, radix: u32, order: ByteOrder) -> Vec<u8> {
        if self.0.is_zero() {
            return alloc::vec![0];
        }
        check::digit_radix(radix);
        self.0.to_digits(radix, order).or_panic()
    }

    /// The digits in base 2^32, lowest first. Zero has none.
    #[inline]
    pub fn to_u32_digits(&self) -> Vec<u32> {
        self.iter_u32_digits().collect()
    }

    /// The digits in base 2^64, lowest first. Zero has none.
    #[inline]
    pub fn to_u64_digits(&self) -> Vec<u64> {
        self.0.limbs().to_vec()
    }

    /// `self` to the power `exponent`, modulo `modulus`. It does not run in constant time.
    ///
    /// # Panics
    /// If `modulus` is 0.
    pub fn modpow(&self, exponent: &Self, modulus: &Self) -> Self {
        check::modulus(modulus);
        Self(self.0.powm(&exponent.0, &modulus.0).or_panic())
    }

    /// The number below `modulus` whose product with `self` is 1 modulo it, if there is one.
    ///
    /// # Panics
    /// If `modulus` is 0.
    pub fn modinv(&self, modulus: &Self) -> Option<Self> {
        check::modulus(modulus);
        match self.0.invert(&modulus.0) {
            Err(Error::NotInvertible) => None,
            other => Some(Self(other.or_panic())),
        }
    }

    /// The number of one bits below the lowest zero bit.
    pub fn trailing_ones(&self) -> u64 {
        let limbs = self.0.limbs();
        let full = limbs.iter().take_while(|&&limb| limb == u64::MAX).count();
        64 * full as u64 + limbs.get(full).map_or(0, |limb| u64::from(limb.trailing_ones()))
    }

    /// The number of one bits.
    #[inline]
    pub fn count_ones(&self) -> u64 {
        self.0.count_ones()
    }
}

/// With 64-bit pointers a hasher gets what the original gives it, so a map keeps its order.
impl Hash for BigUint {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.limbs().hash(state);
    }
}
