//! The sign of a fraction, and exact conversions to whole numbers.

use super::Rational;
use crate::traits::with_primitives;
use crate::{Error, Integer, Natural};

impl Rational {
    /// Whether this is above 0.
    #[inline]
    #[must_use]
    pub fn is_positive(&self) -> bool {
        !self.is_negative() && !self.is_zero()
    }

    /// −1, 0 or 1.
    #[inline]
    #[must_use]
    pub fn signum(&self) -> Self {
        Integer::from_sign_magnitude(self.is_negative(), (!self.is_zero()).into()).into()
    }

    /// Sets the value to 0 after overwriting all its memory.
    #[cfg(feature = "zeroize")]
    pub(crate) fn wipe(&mut self) {
        self.num.wipe();
        self.den.wipe();
        self.den = Natural::ONE;
    }
}

/// A fraction that is not whole is [`Error::NotInteger`].
impl TryFrom<Rational> for Integer {
    type Error = Error;

    #[inline]
    fn try_from(x: Rational) -> Result<Self, Error> {
        if x.is_integer() { Ok(x.num) } else { Err(Error::NotInteger) }
    }
}

/// A fraction that is not whole is [`Error::NotInteger`], and the copy fails if memory runs out.
impl TryFrom<&Rational> for Integer {
    type Error = Error;

    #[inline]
    fn try_from(x: &Rational) -> Result<Self, Error> {
        if x.is_integer() { x.num.try_clone() } else { Err(Error::NotInteger) }
    }
}

macro_rules! into_whole {
    (; $($T:ident)*) => {$(
        into_whole!(Rational => $T);
        into_whole!(&Rational => $T);
    )*};
    ($From:ty => $T:ident) => {
        /// A fraction that is not whole is [`Error::NotInteger`]. Any other converts as an
        /// [`Integer`] does.
        impl TryFrom<$From> for $T {
            type Error = Error;

            #[inline]
            fn try_from(x: $From) -> Result<Self, Error> {
                Integer::try_from(x)?.try_into()
            }
        }
    };
}

// `Natural` converts from one type of reference alone, so that `Natural::try_from(&x.into())` can infer it.
into_whole!(Rational => Natural);
with_primitives!(into_whole!());
