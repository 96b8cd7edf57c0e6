//! The sign of a [`BigInt`](crate::BigInt).

use core::ops::{Mul, Neg};

/// Which side of zero a number is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Sign {
    /// Below zero.
    Minus,
    /// Zero itself.
    NoSign,
    /// Above zero.
    Plus,
}

impl Neg for Sign {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self * Self::Minus
    }
}

impl Mul for Sign {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        match (self, other) {
            (Self::NoSign, _) | (_, Self::NoSign) => Self::NoSign,
            _ if self == other => Self::Plus,
            _ => Self::Minus,
        }
    }
}
