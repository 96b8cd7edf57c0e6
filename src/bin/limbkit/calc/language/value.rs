//! What an expression gives: a whole number, or with `--fractions` perhaps a fraction.

use std::borrow::Cow;

use limbkit::{Error, Integer, Natural, Rational};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    Whole(Integer),
    /// Its denominator is above 1. The box keeps a stack of whole numbers small.
    Fraction(Box<Rational>),
}

impl Value {
    pub fn whole(&self) -> Option<&Integer> {
        match self {
            Self::Whole(x) => Some(x),
            Self::Fraction(_) => None,
        }
    }

    pub fn numer(&self) -> &Integer {
        match self {
            Self::Whole(x) => x,
            Self::Fraction(x) => x.numer(),
        }
    }

    pub fn into_numer(self) -> Integer {
        match self {
            Self::Whole(x) => x,
            Self::Fraction(x) => x.into_parts().0,
        }
    }

    pub fn denom(&self) -> &Natural {
        static ONE: Natural = Natural::ONE;
        match self {
            Self::Whole(_) => &ONE,
            Self::Fraction(x) => x.denom(),
        }
    }

    /// The numbers that it is written with: its magnitude, or that of its numerator and then its
    /// denominator.
    pub fn parts(&self) -> impl Iterator<Item = &Natural> {
        let count = if self.whole().is_some() { 1 } else { 2 };
        [self.numer().magnitude(), self.denom()].into_iter().take(count)
    }

    pub fn to_rational(&self) -> Result<Cow<'_, Rational>, Error> {
        Ok(match self {
            Self::Whole(x) => Cow::Owned(x.try_clone()?.into()),
            Self::Fraction(x) => Cow::Borrowed(x),
        })
    }

    /// Its text, in pieces: the sign, and what `digits` makes of each part, with `/` between them.
    pub fn text<E>(
        &self,
        digits: impl Fn(&Natural) -> Result<String, E>,
    ) -> Result<[String; 4], E> {
        let sign = if self.numer().is_negative() { "-" } else { "" };
        let numerator = digits(self.numer().magnitude())?;
        Ok(match self {
            Self::Whole(_) => [sign.into(), numerator, String::new(), String::new()],
            Self::Fraction(x) => [sign.into(), numerator, "/".into(), digits(x.denom())?],
        })
    }
}

/// The value for its own, which takes a copy if it is borrowed.
pub fn owned(x: Cow<Value>) -> Result<Value, Error> {
    match x {
        Cow::Borrowed(Value::Whole(x)) => x.try_clone().map(Value::Whole),
        Cow::Borrowed(Value::Fraction(x)) => x.try_clone().map(Value::from),
        Cow::Owned(x) => Ok(x),
    }
}

impl Default for Value {
    fn default() -> Self {
        Self::Whole(Integer::ZERO)
    }
}

impl From<Rational> for Value {
    fn from(x: Rational) -> Self {
        if x.is_integer() { Self::Whole(x.into_parts().0) } else { Self::Fraction(Box::new(x)) }
    }
}
