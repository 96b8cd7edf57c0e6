//! Operations on references that no method or operator can offer.

use crate::Integer;

/// The absolute value of a reference.
///
/// [`Integer::abs`] consumes its value and makes no copy. With this trait in scope, the same call
/// works on a reference, and leaves the value as it is.
///
/// ```
/// use limbkit::{Integer, ops::Abs};
///
/// let values = [Integer::from(-5), Integer::from(2)];
/// assert_eq!(values.iter().map(|x| x.abs()).sum::<Integer>(), 7);
/// ```
pub trait Abs {
    /// The type of the absolute value.
    type Output;

    /// The absolute value. Takes O(n) time, and panics if memory runs out.
    #[must_use]
    fn abs(self) -> Self::Output;
}

impl Abs for &Integer {
    type Output = Integer;

    #[inline]
    fn abs(self) -> Integer {
        self.magnitude().clone().into()
    }
}
