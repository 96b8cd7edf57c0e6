//! Strategies for `proptest`: `any::<Natural>()`, `any::<Integer>()` and `any::<Rational>()`.

use proptest::arbitrary::{Arbitrary, any};
use proptest::collection::vec;
use proptest::prop_oneof;
use proptest::strategy::{BoxedStrategy, Strategy};

use super::{Run, from_parts, from_runs};
use crate::{Integer, Natural, Rational};

impl Arbitrary for Natural {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        let runs = |most| vec(any::<Run>(), 0..=most);
        prop_oneof![runs(2), runs(8), runs(64)].prop_map(from_runs).boxed()
    }
}

impl Arbitrary for Integer {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        let parts = any::<(bool, Natural)>();
        parts.prop_map(|(negative, x)| Self::from_sign_magnitude(negative, x)).boxed()
    }
}

impl Arbitrary for Rational {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        any::<(Integer, Natural)>().prop_map(from_parts).boxed()
    }
}
