//! Operators between a number and a primitive that its type cannot hold.
//!
//! A `Natural` takes signed primitives so that a bare literal works beside it. With a negative one
//! it computes as an `Integer` would, and fails only if the result is negative.

use core::convert::Infallible;

use super::convert::Primitive;
use crate::{Error, Integer, Natural, Rational};

/// The binary operators, by the names of their traits.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Operator {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    BitAnd,
    BitOr,
    BitXor,
}

pub(super) trait Mixed: Sized {
    /// The magnitude of a negative primitive that this type cannot hold.
    type Magnitude;

    /// The primitive as a value of this type.
    fn exactly(x: impl Primitive) -> Result<Self, Self::Magnitude>;

    /// `self = self op -m`.
    fn negative_second(&mut self, op: Operator, m: &Self::Magnitude) -> Result<(), Error>;

    /// `self op -m`.
    fn negative_second_ref(&self, op: Operator, m: &Self::Magnitude) -> Result<Self, Error>;

    /// `-m op x`.
    fn negative_first(m: &Self::Magnitude, op: Operator, mut x: Self) -> Result<Self, Error> {
        if matches!(op, Operator::Sub | Operator::Div | Operator::Rem) {
            return Self::negative_first_ref(m, op, &x);
        }
        x.negative_second(op, m).map(|()| x)
    }

    /// `-m op x`.
    fn negative_first_ref(m: &Self::Magnitude, op: Operator, x: &Self) -> Result<Self, Error>;
}

macro_rules! signed {
    ($($T:ident $($widen:path)?),*) => {$(
        impl Mixed for $T {
            type Magnitude = Infallible;

            #[inline(always)]
            fn exactly(x: impl Primitive) -> Result<Self, Infallible> {
                Ok($($widen)?(x.to_integer()))
            }

            fn negative_second(&mut self, _: Operator, m: &Infallible) -> Result<(), Error> {
                match *m {}
            }

            fn negative_second_ref(&self, _: Operator, m: &Infallible) -> Result<Self, Error> {
                match *m {}
            }

            fn negative_first_ref(m: &Infallible, _: Operator, _: &Self) -> Result<Self, Error> {
                match *m {}
            }
        }
    )*};
}

signed!(Integer, Rational Rational::from);

impl Mixed for Natural {
    type Magnitude = Self;

    #[inline(always)]
    fn exactly(x: impl Primitive) -> Result<Self, Self> {
        let (negative, magnitude) = x.sign_magnitude();
        if negative { Err(Self::from_u128(magnitude)) } else { Ok(Self::from_u128(magnitude)) }
    }

    fn negative_second(&mut self, op: Operator, m: &Self) -> Result<(), Error> {
        match op {
            Operator::Add => self.try_sub_assign(m),
            Operator::Sub => self.try_add_assign(m),
            Operator::Rem => self.try_rem_assign(m),
            // The zeros of −m are the ones of m − 1.
            Operator::BitAnd => self.try_xor_assign(&self.try_and(&m.try_sub(&Self::ONE)?)?),
            _ => self.negative_second_ref(op, m).map(|result| *self = result),
        }
    }

    fn negative_second_ref(&self, op: Operator, m: &Self) -> Result<Self, Error> {
        match op {
            Operator::Add => self.try_sub(m),
            Operator::Sub => self.try_add(m),
            Operator::Mul => zero_or_negative(self.is_zero()),
            Operator::Div => zero_or_negative(self < m),
            Operator::Rem => self.try_rem(m),
            Operator::BitAnd => self.try_xor(&self.try_and(&m.try_sub(&Self::ONE)?)?),
            Operator::BitOr | Operator::BitXor => Err(Error::Negative),
        }
    }

    fn negative_first_ref(m: &Self, op: Operator, x: &Self) -> Result<Self, Error> {
        match op {
            Operator::Sub => Err(Error::Negative),
            Operator::Div => zero_or_negative(m.try_div(x)?.is_zero()),
            Operator::Rem => zero_or_negative(m.try_rem(x)?.is_zero()),
            _ => x.negative_second_ref(op, m),
        }
    }
}

/// A result that cannot be positive.
fn zero_or_negative(is_zero: bool) -> Result<Natural, Error> {
    if is_zero { Ok(Natural::ZERO) } else { Err(Error::Negative) }
}
