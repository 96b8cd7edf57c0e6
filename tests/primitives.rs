//! Comparisons between primitives, which one more implementation of `PartialEq` would make ambiguous. They
//! stand apart, since the other tests use crates that have such implementations.

#![cfg(all(feature = "alloc", not(feature = "primitive-cmp")))]

use limbkit::{Error, Natural};

#[test]
fn primitives_compare_with_no_annotation() -> Result<(), Error> {
    assert_eq!(Natural::ZERO.to_bytes(limbkit::mpn::ByteOrder::BigEndian)?, []);
    let n = Natural::from(6u8);
    assert!(6u64 == (&n).try_into()? && n.bit_len() > 2u8.into() && 6u32 == (1..4u32).sum());
    assert!(n.round_to_f64() == "6".parse().unwrap() && n.round_to_f32() > 5u8.into());
    Ok(())
}
