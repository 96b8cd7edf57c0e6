//! The operators on numbers that are not inline. Each tries its usual case, for a [`new`] result or
//! [`within`] a block, and then the [signed layer](crate::signed).
//!
//! Both `Natural` and `Integer` call these, with the signs beside the magnitudes. A result has its sign bit.
//! An operand comes as its limbs on the heap, or else as both inline ones, which may be 0.

pub(super) mod new;
pub(super) mod sum;
pub(super) mod within;

use core::mem::MaybeUninit;

use super::Natural;
use crate::mpn::linear::inspect::normalized;
use crate::runtime::memory::limbs::IS_RECYCLING;
use crate::runtime::memory::spill::Spill;
use crate::signed::{self, Arg, Store, View};
use crate::{Error, Limb};

/// Whether each of two operands is negative.
pub(crate) type Signs = [bool; 2];

pub(super) const UNSIGNED: Signs = [false; 2];

/// Past this many limbs, a copy counts for little beside a product or a quotient.
const SHORT_BLOCK: usize = 64;

/// Each line defines a function for a new result and a method that works in place. The first tries the function
/// `$usual`, as does the second on an inline value or `if` the line says so. Then both have the body `$any`, in
/// which the first argument is the store.
///
/// The hint to inline is not taken, since the calls are marked as rare. But it has the caller's crate compile
/// them, and a program reaches its thread's free lists in fewer instructions than a library can.
macro_rules! operators {
    ($Other:ty, |$other:ident, $signs:ident| $operand:expr;
     $($name:ident $assign:ident $(if $swaps:ident)? = $usual:expr, |$r:ident, $a:ident, $b:ident| $any:expr;)*) => {$(
        #[cfg_attr(not(debug_assertions), inline)]
        pub(crate) fn $name(a: &[Limb], other: $Other, signs: Signs) -> Result<Self, Error> {
            #[inline(never)]
            fn any(a: &[Limb], $other: $Other, $signs: Signs) -> Result<Natural, Error> {
                let ($a, $b) = (arg(a, $signs[0]), $operand);
                Natural::made(#[inline(always)] |$r| $any)
            }
            match $usual(a, other, signs) {
                Some(result) => Ok(result),
                None => any(a, other, signs),
            }
        }

        #[cfg_attr(not(debug_assertions), inline)]
        pub(crate) fn $assign(&mut self, other: $Other, signs: Signs) -> Result<(), Error> {
            #[inline(never)]
            fn any(own: &mut Natural, $other: $Other, $signs: Signs) -> Result<(), Error> {
                let ($a, $b, $r) = (own.own_signed($signs[0]), $operand, own);
                $any
            }
            if (self.0.is_inline() $(|| self.$swaps())?) && let Some(result) = $usual(self.0.wide_limbs(), other, signs) {
                *self = result;
                return Ok(());
            }
            any(self, other, signs)
        }
    )*};
}

inlined! {
    and(x: Limb, y: Limb) -> Limb = x & y;
    or(x: Limb, y: Limb) -> Limb = x | y;
    xor(x: Limb, y: Limb) -> Limb = x ^ y;
}

/// An operand for the signed layer.
#[inline(always)]
fn arg(limbs: &[Limb], negative: bool) -> Arg<'_> {
    View { limbs: normalized(limbs), negative: false }.with_sign(negative).into()
}

impl Natural {
    operators! {
        &[Limb], |other, signs| arg(other, signs[1]);
        long_add long_add_assign = new::add, |r, a, b| signed::add(r, a, b);
        long_mul long_mul_assign if is_short_block = new::mul, |r, a, b| signed::mul(r, a, b);
        long_div long_div_assign if is_short_block = new::div, |r, a, d| signed::div(r, a, d, false);
        long_rem long_rem_assign if is_short_block = new::rem, |r, a, d| signed::rem(r, a, d, false);
        long_and long_and_assign = new::logic(and), |r, a, b| signed::logic(r, a, b, and);
        long_or long_or_assign = new::logic(or), |r, a, b| signed::logic(r, a, b, or);
        long_xor long_xor_assign = new::logic(xor), |r, a, b| signed::logic(r, a, b, xor);
    }

    operators! {
        u64, |bits, signs| bits;
        long_shl long_shl_assign = new::shl, |r, a, bits| signed::shl(r, a, bits);
        long_shr long_shr_assign = new::shr, |r, a, bits| signed::shr(r, a, bits, a.negative);
    }

    #[inline(never)]
    pub(crate) fn long_div_exact(a: &[Limb], d: &[Limb], signs: Signs) -> Result<Self, Error> {
        Self::made(
            #[inline(always)]
            |r| signed::div_exact(r, arg(a, signs[0]), arg(d, signs[1])),
        )
    }

    /// `self += a * b`, where the signs are those of `self` and of the product.
    #[inline(never)]
    pub(crate) fn long_add_mul(&mut self, a: &Self, b: &Self, signs: Signs) -> Result<(), Error> {
        signed::add_mul(self, self.own_signed(signs[0]), a.signed(signs[1]).into(), b.arg())
    }

    #[inline(never)]
    pub(crate) fn long_set_bit(
        &mut self,
        index: u64,
        value: bool,
        negative: bool,
    ) -> Result<(), Error> {
        signed::change_bit(self, self.own_signed(negative), index, Some(value))
    }

    /// A product or a quotient cannot overwrite its operand. Where the block is short, it costs less to swap
    /// that for a recycled one than to copy the result.
    #[inline(always)]
    fn is_short_block(&self) -> bool {
        IS_RECYCLING && self.capacity() <= SHORT_BLOCK
    }

    #[inline(always)]
    fn own_signed(&self, negative: bool) -> Arg<'static> {
        self.own().with_sign(negative)
    }

    /// Calls one of these functions, and leaves the operands in their registers.
    #[inline(always)]
    pub(crate) fn apply(
        &self,
        function: fn(&[Limb], &[Limb], Signs) -> Result<Self, Error>,
        other: &Self,
        signs: Signs,
    ) -> Result<Self, Error> {
        let (mut first, mut second) = (MaybeUninit::uninit(), MaybeUninit::uninit());
        Self::returned(
            #[inline(always)]
            || function(self.0.lend(&mut first), other.0.lend(&mut second), signs),
        )
    }

    /// The same for a function that works in place.
    #[inline(always)]
    pub(crate) fn apply_mut(
        &mut self,
        function: fn(&mut Self, &[Limb], Signs) -> Result<(), Error>,
        other: &Self,
        signs: Signs,
    ) -> Result<(), Error> {
        self.spilled_mut(
            #[inline(always)]
            |own| function(own, other.0.lend(&mut MaybeUninit::uninit()), signs),
        )
    }

    /// [`Self::apply`] for a shift of the number with this sign.
    #[inline(always)]
    pub(crate) fn apply_shift(
        &self,
        function: fn(&[Limb], u64, Signs) -> Result<Self, Error>,
        bits: u64,
        negative: bool,
    ) -> Result<Self, Error> {
        Self::returned(
            #[inline(always)]
            || function(self.0.lend(&mut MaybeUninit::uninit()), bits, [negative; 2]),
        )
    }
}
