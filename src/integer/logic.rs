//! Logic, as on two's complement with the sign extended without end.
//!
//! The two's complement of −x is the inverse of x − 1. So a negative operand's magnitude loses 1,
//! the operation takes in the inversions, and a negative result's magnitude gains 1. Then all three
//! numbers end in zeros, and only the limbs of the shorter operand need any work.

use core::ops::Not;

use super::{Integer, signed};
use crate::error::OrPanic;
use crate::natural::Logic;
use crate::runtime::memory::spill::Spill;
use crate::{Error, Limb, Natural, mpn};

macro_rules! logic {
    ($($op:tt $name:ident $assign:ident $long:ident $long_assign:ident;)*) => {$(
        #[doc = concat!("`self ", stringify!($op), " other`.")]
        /// Takes time in proportion to the limbs that the signs allow the result to have.
        ///
        /// # Errors
        /// Fails if memory runs out, or past the size limit.
        #[inline(always)]
        pub fn $name(&self, other: &Self) -> Result<Self, Error> {
            match self.inline_logic(other, |a, b| a $op b) {
                Some(result) => Ok(result),
                None => self.call(Self::$long, other),
            }
        }

        #[inline(never)]
        fn $long(&self, other: &Self) -> Result<Self, Error> {
            if self.is_negative() || other.is_negative() {
                self.combine(other, |a, b| a $op b)
            } else {
                signed(false, self.magnitude.combine(&other.magnitude, |a, b| a $op b))
            }
        }

        #[doc = concat!("`self ", stringify!($op), "= other`, in place.")]
        /// Takes time in proportion to the length of `other`, and to any carry.
        ///
        /// # Errors
        /// Fails if memory runs out, or past the size limit.
        #[inline(always)]
        pub fn $assign(&mut self, other: &Self) -> Result<(), Error> {
            match self.inline_logic(other, |a, b| a $op b) {
                Some(result) => *self = result,
                None if !self.is_negative()
                    && !other.is_negative()
                    && self.magnitude.combine_keeping_len(&other.magnitude, |a, b| a $op b) => {}
                None => self.call_mut(Self::$long_assign, other)?,
            }
            Ok(())
        }

        #[inline(never)]
        fn $long_assign(&mut self, other: &Self) -> Result<(), Error> {
            if self.is_negative() || other.is_negative() {
                self.combine_assign(other, |a, b| a $op b)
            } else {
                self.magnitude.combine_assign(&other.magnitude, |a, b| a $op b)
            }
        }
    )*};
}

impl Integer {
    logic! {
        & try_and try_and_assign long_and long_and_assign;
        | try_or try_or_assign long_or long_or_assign;
        ^ try_xor try_xor_assign long_xor long_xor_assign;
    }

    /// `!self`, which is `-1 - self`. Takes O(n) time.
    ///
    /// # Errors
    /// Fails if memory runs out, or past the size limit.
    #[inline]
    pub fn try_not(&self) -> Result<Self, Error> {
        (-Self::ONE).try_sub(self)
    }

    /// `op` on both numbers, if they and the result are inline.
    #[inline(always)]
    fn inline_logic(&self, other: &Self, op: impl Logic) -> Option<Self> {
        let (a, b) = self.magnitude.inline_pair(&other.magnitude)?;
        let (negative, op) = on_magnitudes([self.is_negative(), other.is_negative()], op);
        let result =
            op.on_u128(a - u128::from(self.is_negative()), b - u128::from(other.is_negative()));
        Some(Self::inline(negative, result.checked_add(negative.into())?))
    }

    /// `op` on both numbers, where their order does not matter.
    #[inline(always)]
    fn combine(&self, other: &Self, op: impl Logic) -> Result<Self, Error> {
        let (a, b) = (self.magnitude.limbs(), other.magnitude.limbs());
        let signs = [self.is_negative(), other.is_negative()];
        let (negative, changed) = on_magnitudes(signs, op);
        let len = changed.result_len(a.len(), b.len());
        let magnitude = Natural::written(len + usize::from(negative), |r| {
            let own = a.len().min(len);
            r[..own].copy_from_slice(&a[..own]);
            Ok(combine(r, own, b, len, signs, op))
        });
        signed(negative, magnitude)
    }

    #[inline(always)]
    fn combine_assign(&mut self, other: &Self, op: impl Logic) -> Result<(), Error> {
        let (a, b) = (self.magnitude.limbs(), other.magnitude.limbs());
        if a.len() <= 2 {
            *self = self.combine(other, op)?;
            return Ok(());
        }
        let signs = [self.is_negative(), other.is_negative()];
        let (negative, changed) = on_magnitudes(signs, op);
        let len = changed.result_len(a.len(), b.len());
        // Above both operands' top bits the result has only zeros, which stop a carry.
        let top = |x: &[Limb]| x.get(len.wrapping_sub(1)).copied().unwrap_or(0);
        let may_carry = negative && (top(a) | top(b)) >> 63 == 1;
        let least = len + usize::from(may_carry);
        self.update(negative, |own| {
            own.update(least, |r, own| combine(r, own.min(len), b, len, signs, op))
        })
    }
}

/// The sign of the result of `op` on operands with these signs, and the operation that turns their
/// changed magnitudes into that of the result.
#[inline(always)]
fn on_magnitudes(signs: [bool; 2], op: impl Logic) -> (bool, impl Logic) {
    let [first, second] = signs.map(|negative| Limb::from(negative).wrapping_neg());
    let result = op(first, second);
    (result != 0, move |a, b| op(a ^ first, b ^ second) ^ result)
}

/// Replaces the magnitude in the first `own <= len` limbs of `r` by that of its `op` with `b`, and
/// returns the new length. That is `len`, or one more after a carry, for which `r` has a limb.
#[inline(always)]
fn combine(
    r: &mut [Limb],
    own: usize,
    b: &[Limb],
    len: usize,
    signs: [bool; 2],
    op: impl Logic,
) -> usize {
    let (negative, op) = on_magnitudes(signs, op);
    // If the magnitude was cut to `len` limbs, the borrow may run out at the top.
    let _borrow = mpn::sub_1_assign(&mut r[..own], signs[0].into());
    if own < len {
        r[own..len].fill(0);
    }
    let (mut pairs, mut borrow) = (r[..len].iter_mut().zip(b), signs[1]);
    while borrow && let Some((r, &b)) = pairs.next() {
        (*r, borrow) = (op(*r, b.wrapping_sub(1)), b == 0);
    }
    pairs.for_each(|(r, &b)| *r = op(*r, b));
    if mpn::add_1_assign(&mut r[..len], negative.into()) == 0 {
        return len;
    }
    r[len] = 1;
    len + 1
}

impl Not for &Integer {
    type Output = Integer;

    #[inline]
    #[track_caller]
    fn not(self) -> Integer {
        self.try_not().or_panic()
    }
}

impl Not for Integer {
    type Output = Self;

    #[inline]
    #[track_caller]
    fn not(mut self) -> Self {
        self.try_sub_from(&-Self::ONE).or_panic();
        self
    }
}
