//! Conversions to and from the types of `num-bigint`, in O(n) time. They panic if memory runs out.

use num_bigint::{BigInt, BigUint, Sign};

use crate::error::OrPanic;
use crate::{Integer, Natural};

impl From<&BigUint> for Natural {
    fn from(x: &BigUint) -> Self {
        let limbs = x.iter_u64_digits();
        let copy = Self::filled(limbs.len(), |r| {
            r.iter_mut().zip(limbs).for_each(|(r, limb)| *r = limb);
            Ok(())
        });
        copy.or_panic()
    }
}

impl From<&Natural> for BigUint {
    fn from(x: &Natural) -> Self {
        Self::new(x.limbs().iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect())
    }
}

impl From<&BigInt> for Integer {
    fn from(x: &BigInt) -> Self {
        Self::from_sign_magnitude(x.sign() == Sign::Minus, x.magnitude().into())
    }
}

impl From<&Integer> for BigInt {
    fn from(x: &Integer) -> Self {
        let sign = if x.is_negative() { Sign::Minus } else { Sign::Plus };
        Self::from_biguint(sign, x.magnitude().into())
    }
}

macro_rules! by_value {
    ($($From:ident => $To:ident),*) => {$(
        impl From<$From> for $To {
            fn from(x: $From) -> Self {
                Self::from(&x)
            }
        }
    )*};
}

by_value!(BigUint => Natural, Natural => BigUint, BigInt => Integer, Integer => BigInt);
