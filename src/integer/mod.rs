//! Signed numbers, as a sign and a [`Natural`].
//!
//! Each operator has a case for inline values here. The rules for all other values are in the
//! [signed layer](crate::signed).

mod add;
mod batch;
mod bits;
mod bytes;
mod div;
mod functions;
mod logic;
mod magnitude;
mod mul;
mod number_theory;
mod sec;

use alloc::string::String;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::ops::Neg;

use crate::natural::{New, Signs};
use crate::signed::{Arg, Store, View};
use crate::{Error, Limb, Natural};

/// A whole number of any size and either sign: a sign and a [`Natural`].
///
/// It computes as Rust's signed integers do, without overflow: `/` and `%` round toward zero, `>>`
/// rounds down, and logic works on two's complement. As with [`Natural`], operators panic where
/// methods return an error, and each method costs what its namesake there does.
///
/// ```
/// use limbkit::Integer;
///
/// let x: Integer = "-123456789012345678901234567890".parse()?;
/// assert_eq!(&x % 1000, -890);
/// assert_eq!(format!("{:#x}", x >> 90), "-0x64");
/// # Ok::<(), limbkit::Error>(())
/// ```
#[derive(Default)]
pub struct Integer {
    /// Its sign bit is the number's, and is never set for zero.
    magnitude: Natural,
}

impl Integer {
    /// The number 0.
    pub const ZERO: Self = Self { magnitude: Natural::ZERO };

    /// The number 1.
    pub const ONE: Self = Self { magnitude: Natural::ONE };

    /// The number with this sign and absolute value. Minus zero is zero.
    #[inline(always)]
    #[must_use]
    pub const fn from_sign_magnitude(negative: bool, magnitude: Natural) -> Self {
        let mut number = Self { magnitude };
        number.magnitude.set_sign_bit(negative);
        number
    }

    /// The inline number with this sign and magnitude.
    #[inline(always)]
    fn inline(negative: bool, magnitude: u128) -> Self {
        Self { magnitude: Natural::inline(negative, magnitude) }
    }

    /// The number whose sign is the sign bit of `magnitude`.
    #[inline(always)]
    pub(crate) fn of(magnitude: Natural) -> Self {
        Self { magnitude }
    }

    /// The same for the result of an operation.
    #[inline(always)]
    fn of_result(magnitude: Result<Natural, Error>) -> Result<Self, Error> {
        Ok(Self { magnitude: ok!(magnitude) })
    }

    /// The new number that `work` writes.
    #[inline(always)]
    fn made<T>(work: impl FnOnce(&mut New) -> Result<T, Error>) -> Result<Self, Error> {
        Natural::made(work).map(Self::of)
    }

    /// The value, as the signed layer reads it.
    #[inline(always)]
    pub(crate) fn view(&self) -> View<'_> {
        self.magnitude.view()
    }

    /// The value, as an operand of the signed layer.
    #[inline(always)]
    pub(crate) fn arg(&self) -> Arg<'_> {
        self.view().into()
    }

    inlined! {
        signs(&self, other: &Self) -> Signs = [self.is_negative(), other.is_negative()];
        signs_differ(&self, other: &Self) -> bool = self.is_negative() != other.is_negative();
    }

    /// The result of one of `Natural`'s functions for long operands.
    #[inline(always)]
    fn apply(
        &self,
        function: fn(&[Limb], &[Limb], Signs) -> Result<Natural, Error>,
        other: &Self,
    ) -> Result<Self, Error> {
        Self::of_result(self.magnitude.apply(function, &other.magnitude, self.signs(other)))
    }

    /// The same in place.
    #[inline(always)]
    fn apply_mut(
        &mut self,
        function: fn(&mut Natural, &[Limb], Signs) -> Result<(), Error>,
        other: &Self,
    ) -> Result<(), Error> {
        self.magnitude.apply_mut(function, &other.magnitude, self.signs(other))
    }

    /// Whether `other` is on the heap, and is longer than this value's storage.
    #[inline(always)]
    pub(crate) fn cannot_hold(&self, other: &Self) -> bool {
        self.magnitude.cannot_hold(&other.magnitude)
    }

    /// Sets the value to 0 after overwriting all its memory.
    #[cfg(feature = "zeroize")]
    pub(crate) fn wipe(&mut self) {
        self.magnitude.wipe();
    }

    /// The absolute value, as a reference.
    #[inline(always)]
    #[must_use]
    pub fn magnitude(&self) -> &Natural {
        &self.magnitude
    }

    /// The absolute value, with no copy.
    #[inline(always)]
    #[must_use]
    pub fn into_magnitude(self) -> Natural {
        self.magnitude
    }

    /// The absolute value as an `Integer`, with no copy. For a reference, import
    /// [`ops::Abs`](crate::ops::Abs).
    #[inline(always)]
    #[must_use]
    pub fn abs(self) -> Self {
        self.magnitude.into()
    }

    /// Whether this is 0.
    #[inline(always)]
    #[must_use]
    pub fn is_zero(&self) -> bool {
        self.magnitude.is_zero()
    }

    /// Whether this is below 0.
    #[inline(always)]
    #[must_use]
    pub fn is_negative(&self) -> bool {
        self.magnitude.sign_bit()
    }

    /// Gives back the memory that the value no longer needs, as [`Natural::shrink_to_fit`] does.
    pub fn shrink_to_fit(&mut self) {
        self.magnitude.shrink_to_fit();
    }

    /// A copy.
    ///
    /// # Errors
    /// Fails if memory runs out.
    #[inline(always)]
    pub fn try_clone(&self) -> Result<Self, Error> {
        Self::of_result(self.magnitude.try_clone())
    }

    /// The number that `text` spells in `base`: perhaps a `+` or a `-`, then digits in either case.
    ///
    /// # Errors
    /// As [`Natural::from_str_radix`].
    pub fn from_str_radix(text: &str, base: u32) -> Result<Self, Error> {
        let start = text.starts_with(['+', '-']).into();
        signed(text.starts_with('-'), Natural::parse_after(text, start, base))
    }

    /// The digits in `base`, in lower case, after a `-` if the number is negative.
    ///
    /// # Errors
    /// As [`Natural::to_str_radix`].
    pub fn to_str_radix(&self, base: u32) -> Result<String, Error> {
        self.magnitude.text_after(if self.is_negative() { "-" } else { "" }, base)
    }
}

#[inline(always)]
fn signed(negative: bool, magnitude: Result<Natural, Error>) -> Result<Integer, Error> {
    Ok(Integer::from_sign_magnitude(negative, magnitude?))
}

impl Clone for Integer {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self { magnitude: self.magnitude.clone() }
    }

    #[inline(always)]
    fn clone_from(&mut self, source: &Self) {
        self.magnitude.clone_from(&source.magnitude);
    }
}

impl PartialEq for Integer {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.magnitude == other.magnitude && self.is_negative() == other.is_negative()
    }
}

impl Eq for Integer {}

impl Hash for Integer {
    #[inline(always)]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.magnitude.hash_with_sign(self.is_negative(), state);
    }
}

impl Ord for Integer {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        let (a, b, [ours, theirs]) = (&self.magnitude, &other.magnitude, self.signs(other));
        match a.inline_pair(b) {
            _ if ours != theirs => theirs.cmp(&ours),
            Some((a, b)) if ours => b.cmp(&a),
            Some((a, b)) => a.cmp(&b),
            None => a.long_cmp(b, ours),
        }
    }
}

impl PartialOrd for Integer {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    /// Outside a search signs are hard to predict, so inline values are compared as ones' complements.
    #[inline(always)]
    fn lt(&self, other: &Self) -> bool {
        let [ours, theirs] = self.signs(other);
        let Some((a, b)) = self.magnitude.inline_pair(&other.magnitude) else {
            return if ours == theirs {
                self.magnitude.long_cmp(&other.magnitude, ours).is_lt()
            } else {
                ours
            };
        };
        let borrow = (a ^ -(ours as i128) as u128) < (b ^ -(theirs as i128) as u128);
        (theirs as u8) < ours as u8 + borrow as u8
    }

    inlined! {
        gt(&self, other: &Self) -> bool = other.lt(self);
        le(&self, other: &Self) -> bool = !other.lt(self);
        ge(&self, other: &Self) -> bool = !self.lt(other);
    }
}

/// It makes no copy, and so cannot fail.
impl Neg for Integer {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::from_sign_magnitude(!self.is_negative(), self.magnitude)
    }
}

impl Neg for &Integer {
    type Output = Integer;

    #[inline(always)]
    fn neg(self) -> Integer {
        -self.clone()
    }
}
