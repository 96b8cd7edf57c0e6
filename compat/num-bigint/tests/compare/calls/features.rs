//! The calls of the optional features.

#![allow(unused_imports, reason = "each feature uses a part")]

use super::{BigInt, BigUint, Sign, big, signed, unsigned};
use crate::Case;
use crate::operands::Rng;
use crate::record::{Record, record};

#[cfg(feature = "serde")]
pub fn serialized(r: &mut Record, case: &Case) {
    let rng = &mut Rng::new(case.seed);
    let bad = ["[]", "[0,0]", "[1,[]]", "[0,[5]]", "[2,[1]]", "[-1]", "[4294967296]", "7", "\"7\""];
    let bad = bad[rng.below(bad.len())];
    macro_rules! shared {
        ($T:ident, $x:expr) => {
            let (json, bytes) =
                (serde_json::to_string(&$x).unwrap(), bincode::serialize(&$x).unwrap());
            record! { r, $T:
                (&json, serde_json::from_str::<$T>(&json)),
                (&bytes, bincode::deserialize::<$T>(&bytes)),
                serde_json::from_str::<$T>(bad),
                bincode::deserialize::<$T>(&[0xff; 30]),
            }
        };
    }
    shared!(BigUint, unsigned(case)[0]);
    shared!(BigInt, signed(case)[0]);
    shared!(Sign, signed(case)[0].sign());
}

#[cfg(all(feature = "arbitrary", feature = "quickcheck", target_pointer_width = "64"))]
pub fn test_inputs(r: &mut Record, case: &Case) {
    use arbitrary::Unstructured;
    let rng = &mut Rng::new(case.seed);
    let bytes: &Vec<u8> = &(0..rng.below(60)).map(|_| rng.limb() as u8).collect();
    macro_rules! shared {
        ($T:ident, $x:expr) => {
            record! { r, $T:
                Unstructured::new(bytes).arbitrary::<($T, $T)>(),
                <$T as arbitrary::Arbitrary>::arbitrary_take_rest(Unstructured::new(bytes)),
                <$T as arbitrary::Arbitrary>::size_hint(0),
                <$T as quickcheck::Arbitrary>::arbitrary(&mut quickcheck::Gen::from_size_and_seed(5, case.seed)),
                quickcheck::Arbitrary::shrink(&$x).take(20).collect::<Vec<_>>(),
            }
        };
    }
    shared!(BigUint, unsigned(case)[0]);
    shared!(BigInt, signed(case)[0]);
}

/// A generator that writes down how it is used, since that decides what any seeded one would give.
#[cfg(any(feature = "rand", all(feature = "rand_0_9", feature = "rand_0_10")))]
mod logged {
    use std::fmt::Debug;

    use super::Rng;

    pub struct Logged(Rng, Vec<String>);

    impl Logged {
        pub fn word(&mut self, kind: &str) -> u64 {
            self.1.push(kind.into());
            self.0.bits()
        }

        pub fn bytes(&mut self, bytes: &mut [u8]) {
            self.1.push(bytes.len().to_string());
            bytes.fill_with(|| self.0.bits() as u8);
        }
    }

    /// The methods that `RngCore` has in both rand 0.8 and 0.9.
    macro_rules! infallible_methods {
        () => {
            fn next_u32(&mut self) -> u32 {
                self.word("u32") as u32
            }

            fn next_u64(&mut self) -> u64 {
                self.word("u64")
            }

            fn fill_bytes(&mut self, bytes: &mut [u8]) {
                self.bytes(bytes);
            }
        };
    }
    pub(super) use infallible_methods;

    pub fn drawn<T: Debug>(seed: u64, draw: impl FnOnce(&mut Logged) -> T) -> impl Debug {
        let mut rng = Logged(Rng::new(seed), Vec::new());
        (draw(&mut rng), rng.1)
    }
}

#[cfg(feature = "rand")]
pub fn random(r: &mut Record, case: &Case) {
    use big::{RandBigInt, RandomBits};
    use logged::{Logged, drawn};
    use rand::Rng;
    use rand::distributions::Uniform;

    #[allow(non_local_definitions, reason = "each version of rand has its own trait")]
    impl rand::RngCore for Logged {
        logged::infallible_methods!();

        fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), rand::Error> {
            self.word("try");
            self.bytes(bytes);
            Ok(())
        }
    }

    let (seed, bits) = (case.seed, case.word as u64 % 200);
    macro_rules! shared {
        ($T:ident, $numbers:expr, $bits:ident, $range:ident) => {
            let [a, b, _] = &$numbers;
            record! { r, $T:
                drawn(seed, |rng| (rng.$bits(bits), rng.sample::<$T, _>(RandomBits::new(bits)))),
                drawn(seed, |rng| rng.$range(a, b)),
                drawn(seed, |rng| rng.gen_range(a.clone()..b.clone())),
                drawn(seed, |rng| rng.gen_range(a.clone()..=b.clone())),
                drawn(seed, |rng| rng.sample::<$T, _>(Uniform::new(a, b))),
                Uniform::<$T>::new_inclusive(a, b),
            }
        };
    }
    shared!(BigUint, unsigned(case), gen_biguint, gen_biguint_range);
    shared!(BigInt, signed(case), gen_bigint, gen_bigint_range);
    record!(r, BigUint: drawn(seed, |rng| rng.gen_biguint_below(&unsigned(case)[0])), RandomBits::new(bits));
    r.ignore_messages();
}

#[cfg(all(feature = "rand_0_9", feature = "rand_0_10"))]
#[allow(deprecated, reason = "the old names must still work")]
#[allow(non_local_definitions, reason = "each version of rand has its own trait")]
pub fn random(r: &mut Record, case: &Case) {
    use std::convert::Infallible;

    use big::RandomBits;
    use logged::{Logged, drawn};

    impl rand_0_9::RngCore for Logged {
        logged::infallible_methods!();
    }

    impl rand_0_10::TryRng for Logged {
        type Error = Infallible;

        fn try_next_u32(&mut self) -> Result<u32, Infallible> {
            Ok(self.word("u32") as u32)
        }

        fn try_next_u64(&mut self) -> Result<u64, Infallible> {
            Ok(self.word("u64"))
        }

        fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
            self.bytes(bytes);
            Ok(())
        }
    }

    let (seed, bits) = (case.seed, case.word as u64 % 200);
    macro_rules! shared {
        ($rand:ident, $T:ident, $numbers:expr, $($bits:ident $range:ident),*) => {
            let [a, b, _] = &$numbers;
            $(record!(r, $rand $T: drawn(seed, |rng| rng.$bits(bits)), drawn(seed, |rng| rng.$range(a, b)));)*
            record! { r, $rand $T:
                drawn(seed, |rng| rng.sample::<$T, _>(RandomBits::new(bits))),
                drawn(seed, |rng| rng.random_range(a.clone()..b.clone())),
                drawn(seed, |rng| rng.random_range(a.clone()..=b.clone())),
                drawn(seed, |rng| $rand::distr::Uniform::<$T>::new(a, b).map(|x| rng.sample(x))),
                $rand::distr::Uniform::<$T>::new_inclusive(a, b),
            }
        };
    }
    macro_rules! version {
        ($rand:ident, $Rng:ident, $BigRng:ident) => {{
            use big::$BigRng;
            use $rand::$Rng;
            shared!($rand, BigUint, unsigned(case), random_biguint random_biguint_range, gen_biguint gen_biguint_range);
            shared!($rand, BigInt, signed(case), random_bigint random_bigint_range, gen_bigint gen_bigint_range);
            let bound = &unsigned(case)[0];
            record!(r, $rand: drawn(seed, |rng| (rng.random_biguint_below(bound), rng.gen_biguint_below(bound))));
        }};
    }
    version!(rand_0_9, Rng, BigRng09);
    version!(rand_0_10, RngExt, BigRng010);
    r.ignore_messages();
}
