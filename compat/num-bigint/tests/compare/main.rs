//! The drop-in beside the real crate, call by call.
//!
//! `calls/` is compiled once for each. It records what every call returns, or how it panics, and
//! the two records must be the same.

#![allow(clippy::duplicate_mod, reason = "the same calls are made on both crates")]

#[path = "../../../../tests/common/operands.rs"]
mod operands;
mod record;

#[path = "."]
mod ours {
    use num_bigint as big;
    pub mod calls;
}

#[path = "."]
mod theirs {
    use real as big;
    pub mod calls;
}

use num_traits::CheckedEuclid;
use operands::Rng;
use record::{Record, record};

/// The inputs of one round of calls, in types that belong to neither crate.
#[derive(Debug)]
pub struct Case {
    /// Three signs and magnitudes.
    pub numbers: [(bool, Vec<u64>); 3],
    /// The bits of each primitive.
    pub word: u128,
    /// The seed of every other choice.
    pub seed: u64,
}

/// Every pair of short numbers at an edge, and then `count` cases from the hard patterns.
fn cases(count: usize) -> impl Iterator<Item = Case> {
    let edges: [&[u64]; 9] =
        [&[], &[1], &[2], &[6], &[128], &[1 << 63], &[u64::MAX], &[0, 1], &[0, 1 << 63]];
    let edges: Vec<_> =
        edges.iter().flat_map(|x| [(false, x.to_vec()), (true, x.to_vec())]).collect();
    let mut rng = Rng::new(15);
    (0..edges.len().pow(2) + count).map(move |i| {
        let most = if i % 16 == 0 { 40 } else { 4 };
        let mut numbers = [(); 3].map(|()| {
            let len = rng.below(most + 1);
            (rng.below(2) == 1, rng.limbs(len))
        });
        if let Some(a) = edges.get(i / edges.len()) {
            numbers =
                [a.clone(), edges[i % edges.len()].clone(), edges[rng.below(edges.len())].clone()];
        }
        let word = u128::from(rng.limb()) << 64 | u128::from(rng.limb());
        Case { numbers, word: word >> [0, 0, 64, 120, 126][rng.below(5)], seed: rng.bits() }
    })
}

macro_rules! compare {
    ($($(#[$attribute:meta])* $group:ident $count:literal,)*) => {$(
        #[test]
        $(#[$attribute])*
        fn $group() {
            let mut differences = std::collections::BTreeMap::new();
            for case in cases($count) {
                let (mut ours, mut theirs) = (Record::default(), Record::default());
                ours::calls::$group(&mut ours, &case);
                theirs::calls::$group(&mut theirs, &case);
                assert!(!ours.0.is_empty() && ours.0.len() == theirs.0.len());
                for ((call, ours), (_, theirs)) in ours.0.into_iter().zip(theirs.0) {
                    if ours != theirs {
                        let report = || format!("{call}\n  ours {ours}\n  theirs {theirs}\n  {case:?}\n");
                        differences.entry(call).or_insert_with(report);
                    }
                }
            }
            assert!(differences.is_empty(), "{}", differences.into_values().collect::<String>());
        }
    )*};
}

// These take long to compile, and their code is the same in both series. So the 0.5 series runs
// them in a build with no features, and leaves them out of the build that tests its features.
#[cfg(not(feature = "rand_0_10"))]
compare! {
    operators 600,
    primitives 200,
    methods 600,
    conversions 600,
    text 600,
}

compare! {
    #[cfg(feature = "serde")]
    serialized 200,
    #[cfg(all(feature = "arbitrary", feature = "quickcheck", target_pointer_width = "64"))]
    test_inputs 50,
    #[cfg(any(feature = "rand", all(feature = "rand_0_9", feature = "rand_0_10")))]
    random 300,
}

/// Here the real crate is wrong, and the drop-in does not follow it.
#[test]
fn the_known_differences() {
    macro_rules! outcomes {
        ($big:ident) => {{
            use $big::{BigInt, BigUint};
            let mut r = Record::default();
            record! { r, known:
                BigInt::ONE.checked_div_rem_euclid(&BigInt::ZERO),
                { let mut x = i8::MIN; x %= BigUint::from(128u8); x },
                BigInt::from(-5).modinv(&BigInt::ONE),
                BigInt::from(5).modinv(&BigInt::NEG_ONE),
            }
            r.0.into_iter().map(|(_, outcome)| outcome).collect::<Vec<_>>()
        }};
    }
    assert_eq!(outcomes!(num_bigint), ["None", "0", "Some(0)", "Some(0)"]);
    assert_eq!(
        outcomes!(real),
        ["panic: attempt to divide by zero", "-128", "Some(1)", "Some(-1)"]
    );
}
