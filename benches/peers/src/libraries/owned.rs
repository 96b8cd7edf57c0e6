//! The Rust types that own their limbs, and so allocate each result.

use std::ops::Mul;
use std::str::FromStr;

use dashu_int::UBig;
use num_bigint::BigUint;

use crate::work::{Answer, Job, Library, Op, Task, job};

/// What a type has no standard trait for.
pub struct Owned<N> {
    name: &'static str,
    from_limbs: fn(&[u64]) -> N,
    to_limbs: fn(&N) -> Vec<u64>,
    square: fn(&N) -> N,
    div_rem: fn(&N, &N) -> (N, N),
}

pub const NATURAL: Owned<limbkit::Natural> = Owned {
    name: "limbkit `Natural`",
    from_limbs: |limbs| limbkit::Natural::from_limbs(limbs).unwrap(),
    to_limbs: |x| x.limbs().to_vec(),
    square: |x| x * x,
    div_rem: |a, b| a.div_rem(b).unwrap(),
};

pub const MALACHITE: Owned<malachite_nz::natural::Natural> = Owned {
    name: "malachite",
    from_limbs: malachite_nz::natural::Natural::from_limbs_asc,
    to_limbs: malachite_nz::natural::Natural::to_limbs_asc,
    square: |x| malachite_base::num::arithmetic::traits::Square::square(x),
    div_rem: |a, b| malachite_base::num::arithmetic::traits::DivMod::div_mod(a, b),
};

pub const DASHU: Owned<UBig> = Owned {
    name: "dashu",
    from_limbs: UBig::from_words,
    to_limbs: |x| x.as_words().to_vec(),
    square: UBig::sqr,
    div_rem: |a, b| dashu_int::ops::DivRem::div_rem(a, b),
};

pub const NUM_BIGINT: Owned<BigUint> = Owned {
    name: "num-bigint",
    from_limbs: |limbs| {
        BigUint::new(limbs.iter().flat_map(|&x| [x as u32, (x >> 32) as u32]).collect())
    },
    to_limbs: BigUint::to_u64_digits,
    square: |x| x * x,
    div_rem: num_integer::Integer::div_rem,
};

impl<N: Default + FromStr + ToString> Library for Owned<N>
where
    for<'a> &'a N: Mul<&'a N, Output = N>,
{
    fn name(&self) -> &'static str {
        self.name
    }

    fn job<'a>(&'a self, task: &'a Task) -> Box<dyn Job + 'a> {
        let (a, b) = ((self.from_limbs)(&task.a), (self.from_limbs)(&task.b));
        let results = (self.to_limbs, N::default(), N::default());
        let numbers = |(limbs, x, _): &(fn(&N) -> Vec<u64>, N, N)| Answer::numbers([&limbs(x)]);
        match task.op {
            Op::Mul => job(results, move |out| out.1 = &a * &b, numbers),
            Op::Sqr => job(results, move |out| out.1 = (self.square)(&a), numbers),
            Op::Divrem => job(
                results,
                move |out| (out.1, out.2) = (self.div_rem)(&a, &b),
                |(limbs, q, r)| Answer::numbers([&limbs(q), &limbs(r)]),
            ),
            Op::ToStr => job(
                String::new(),
                move |out| *out = a.to_string(),
                |out| Answer::Text(out.clone().into()),
            ),
            Op::FromStr => {
                job(results, |out| out.1 = task.text.parse().unwrap_or_default(), numbers)
            }
        }
    }
}
