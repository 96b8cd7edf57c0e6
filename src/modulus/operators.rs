//! The operators of [`Residue`]. Each works in an operand that it owns, if there is one.

use core::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::Residue;
use crate::mpn::Modulus;
use crate::mpn::modular::Short;

/// `$swapped` turns the result for the operands in the other order into the right one.
macro_rules! operator {
    ($trait:ident::$method:ident, $assign_trait:ident::$assign:ident, $short:path, $swapped:expr) => {
        impl $assign_trait<&Residue<'_>> for Residue<'_> {
            #[inline(always)]
            #[track_caller]
            fn $assign(&mut self, other: &Residue) {
                self.combine(other, $short, Modulus::$assign);
            }
        }

        impl $assign_trait<Residue<'_>> for Residue<'_> {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: Residue) {
                self.$assign(&other);
            }
        }

        impl<'m> $trait<&Residue<'_>> for Residue<'m> {
            type Output = Residue<'m>;

            #[inline]
            #[track_caller]
            fn $method(mut self, other: &Residue) -> Residue<'m> {
                self.$assign(other);
                self
            }
        }

        impl<'m> $trait<Residue<'_>> for Residue<'m> {
            type Output = Residue<'m>;

            #[inline]
            #[track_caller]
            fn $method(self, other: Residue) -> Residue<'m> {
                self.$method(&other)
            }
        }

        impl<'m> $trait<&Residue<'_>> for &Residue<'m> {
            type Output = Residue<'m>;

            #[inline]
            #[track_caller]
            fn $method(self, other: &Residue) -> Residue<'m> {
                self.clone().$method(other)
            }
        }

        impl<'m> $trait<Residue<'m>> for &Residue<'_> {
            type Output = Residue<'m>;

            #[inline]
            #[track_caller]
            fn $method(self, other: Residue<'m>) -> Residue<'m> {
                $swapped(other.$method(self))
            }
        }
    };
}

operator!(Add::add, AddAssign::add_assign, Short::sum, core::convert::identity);
operator!(Sub::sub, SubAssign::sub_assign, Short::difference, Neg::neg);
operator!(Mul::mul, MulAssign::mul_assign, Short::product, core::convert::identity);

impl Neg for Residue<'_> {
    type Output = Self;

    #[inline]
    fn neg(mut self) -> Self {
        self.neg_assign();
        self
    }
}

impl<'m> Neg for &Residue<'m> {
    type Output = Residue<'m>;

    #[inline]
    fn neg(self) -> Residue<'m> {
        -self.clone()
    }
}
