//! `Sum` and `Product`. They panic as the operators do.

use core::convert::identity;
use core::iter::{Product, Sum};

use super::convert::Primitive;
use crate::error::OrPanic;
use crate::{Integer, Natural, Rational};

/// Both traits for one type of item, which `$own` makes a `$T` of.
macro_rules! folds {
    ([$($generics:tt)*] $T:ident, $Item:ty, $own:expr, $sum:expr) => {
        impl<$($generics)*> Sum<$Item> for $T {
            fn sum<I: Iterator<Item = $Item>>(terms: I) -> Self {
                $sum(terms, $own)
            }
        }

        impl<$($generics)*> Product<$Item> for $T {
            fn product<I: Iterator<Item = $Item>>(factors: I) -> Self {
                Self::try_product(factors.map($own)).or_panic()
            }
        }
    };
}

/// A whole term costs only its own length, and needs no copy.
fn in_turn<T: Default + core::ops::AddAssign<Item>, Item>(
    terms: impl Iterator<Item = Item>,
    _: fn(Item) -> T,
) -> T {
    let mut sum = T::default();
    terms.for_each(|term| sum += term);
    sum
}

fn as_tree<Item>(terms: impl Iterator<Item = Item>, own: impl Fn(Item) -> Rational) -> Rational {
    Rational::try_sum(terms.map(own)).or_panic()
}

folds!([] Natural, Natural, identity, in_turn);
folds!(['a] Natural, &'a Natural, Natural::clone, in_turn);
folds!([] Integer, Integer, identity, in_turn);
folds!(['a] Integer, &'a Integer, Integer::clone, in_turn);
folds!([P: Primitive] Integer, P, P::to_integer, in_turn);
folds!([] Rational, Rational, identity, as_tree);
folds!(['a] Rational, &'a Rational, Rational::clone, as_tree);
folds!([] Rational, Integer, Rational::from, as_tree);
folds!(['a] Rational, &'a Integer, Rational::from, as_tree);
folds!([] Rational, Natural, Rational::from, as_tree);
folds!(['a] Rational, &'a Natural, Rational::from, as_tree);
folds!([P: Primitive] Rational, P, |x: P| x.to_integer().into(), as_tree);

/// Some terms may be negative, as long as the sum is not.
impl<P: Primitive> Sum<P> for Natural {
    fn sum<I: Iterator<Item = P>>(terms: I) -> Self {
        terms.sum::<Integer>().try_into().or_panic()
    }
}

/// Some factors may be negative, as long as the product is not.
impl<P: Primitive> Product<P> for Natural {
    fn product<I: Iterator<Item = P>>(factors: I) -> Self {
        factors.product::<Integer>().try_into().or_panic()
    }
}
