//! Products by a primitive integer that are added or subtracted at once.
//!
//! `add_mul` itself cannot take one. With a generic factor, `&x.into()` or `&boxed` would no longer compile there.

use crate::traits::convert::Primitive;
use crate::{Error, Integer, Natural};

macro_rules! fused {
    ($($name:ident $op:literal $minus:literal),*) => {$(
        impl Integer {
            #[doc = concat!("`self ", $op, " a * word`, for any primitive integer. Up to 64 bits, that is a single pass over `a`.")]
            ///
            /// # Errors
            /// Fails if memory runs out, or past the size limit.
            #[inline]
            pub fn $name(&mut self, a: &Self, word: impl Primitive) -> Result<(), Error> {
                let word = word.to_integer();
                if $minus { self.sub_mul(a, &word) } else { self.add_mul(a, &word) }
            }
        }

        impl Natural {
            #[doc = concat!("`self ", $op, " a * word`, for any primitive integer. Up to 64 bits, that is a single pass over `a`.")]
            ///
            /// # Errors
            /// [`Error::Negative`] if the result would be. It also fails if memory runs out, or past the size limit.
            #[inline]
            pub fn $name(&mut self, a: &Self, word: impl Primitive) -> Result<(), Error> {
                let (negative, word) = word.sign_magnitude();
                if negative != $minus { self.sub_mul(a, &word.into()) } else { self.add_mul(a, &word.into()) }
            }
        }
    )*};
}

fused!(add_mul_word "+=" false, sub_mul_word "-=" true);
