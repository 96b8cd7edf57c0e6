//! The optional features. Run with `--all-features`.

#[test]
#[cfg(feature = "num-bigint")]
fn num_bigint_values_convert_both_ways() {
    for (a, _) in super::pairs(6, 200) {
        let x = super::oracle(&a);
        assert_eq!(num_bigint::BigInt::from(&a), x);
        assert_eq!(limbkit::Integer::from(x), a);
    }
}

#[cfg(feature = "num-traits")]
mod generic {
    use limbkit::{Integer, Natural};
    use num_traits::{
        CheckedDiv, CheckedSub, Euclid, FromPrimitive, NumAssignRef, Pow, Signed, ToPrimitive,
    };

    use crate::{oracle, pairs};

    #[test]
    fn generic_code_computes_as_with_primitives() {
        fn sample<T>() -> Vec<Option<i128>>
        where
            T: NumAssignRef + Signed + Euclid + CheckedDiv + Pow<u8, Output = T>,
            T: FromPrimitive + ToPrimitive + Clone,
        {
            let (a, b) = (T::from_str_radix("-zz", 36).ok().unwrap(), T::from_f32(7.9).unwrap());
            let plain = [a.abs(), a.signum(), T::zero().signum(), a.abs_sub(&b), b.abs_sub(&a)];
            let more = [a.div_euclid(&b), a.rem_euclid(&b), a.clone().pow(5), T::one()];
            let checked = [a.checked_div(&b), a.checked_div(&T::zero()), T::from_f64(f64::NAN)];
            let all = plain.into_iter().chain(more).map(Some).chain(checked);
            all.map(|x| x?.to_i128()).collect()
        }
        assert_eq!(sample::<Integer>(), sample::<i128>());
        assert_eq!(CheckedSub::checked_sub(&Natural::ZERO, &Natural::ONE), None);
        assert_eq!(Natural::from_i8(-1), None);
    }

    #[test]
    fn floats_are_rounded_correctly() {
        for (a, _) in pairs(7, 2000) {
            // Parsing in `std` rounds to the nearest.
            let text = a.to_string();
            assert_eq!((a.to_f32(), a.to_f64()), (text.parse().ok(), text.parse().ok()));
            let x = a.to_f64().unwrap() / 3.0;
            assert_eq!(Integer::from_f64(x).as_ref().map(oracle), FromPrimitive::from_f64(x));
        }
    }
}

#[cfg(feature = "serde")]
mod serialized {
    use std::fmt::Debug;

    use limbkit::{Integer, Natural};
    use serde::de::DeserializeOwned;
    use serde::ser::Serialize;

    use crate::{oracle, pairs};

    /// The bytes that `x` becomes in CBOR, after it has come back from there and from JSON.
    fn bytes<T: Serialize + DeserializeOwned + PartialEq + Debug + ToString>(x: T) -> Vec<u8> {
        let json = serde_json::to_string(&x).unwrap();
        assert_eq!(json, format!("\"{}\"", x.to_string()));
        assert_eq!(serde_json::from_str::<T>(&json).unwrap(), x);
        let mut cbor = Vec::new();
        ciborium::into_writer(&x, &mut cbor).unwrap();
        assert_eq!(ciborium::from_reader::<T, _>(&cbor[..]).unwrap(), x);
        ciborium::from_reader::<ciborium::Value, _>(&cbor[..]).unwrap().into_bytes().unwrap()
    }

    #[test]
    fn the_forms_are_those_in_the_manual() {
        let manual = include_str!("../../docs/serde.md");
        let table = manual.lines().skip_while(|line| !line.starts_with("| number | as text"));
        let rows: Vec<_> = table.skip(2).take_while(|line| !line.is_empty()).collect();
        assert_eq!(rows.len(), 8);
        let shown = |bytes: Vec<u8>| format!("`{bytes:02x?}`");
        for row in rows {
            let x: Integer = row.split(' ').nth(1).unwrap().parse().unwrap();
            let natural = Natural::try_from(x.clone()).map_or("none".into(), |x| shown(bytes(x)));
            let integer = shown(bytes(x.clone()));
            assert_eq!(row, format!("| {x} | `\"{x}\"` | {natural} | {integer} |"));
        }
    }

    #[test]
    fn numbers_of_every_length_come_back() {
        for (a, _) in pairs(8, 300).filter(|(a, _)| !a.is_zero()) {
            assert_eq!(bytes(a.magnitude().clone()), oracle(&a).magnitude().to_bytes_le());
            assert_eq!(bytes(a.clone()), oracle(&a).to_signed_bytes_le());
        }
        assert_eq!(bytes(Natural::ONE << 80_000).len(), 10_001);
    }

    #[test]
    fn bad_input_is_an_error() {
        let message = |json| serde_json::from_str::<Natural>(json).unwrap_err().to_string();
        assert!(message(r#""12x""#).contains("invalid digit at byte 2"));
        assert!(message(r#""-1""#).contains("invalid digit at byte 0"));
        assert!(message("1.5").contains("expected a whole number"));
        let list = ciborium::from_reader::<Natural, _>(&[0x82, 5, 1][..]);
        assert!(list.unwrap_err().to_string().contains("another library"));
    }

    #[test]
    fn a_claimed_length_is_not_believed() {
        // A byte string and an array that each claim 2^56 items, and have one.
        for kind in [0x5b, 0x9b] {
            let cbor = [kind, 1, 0, 0, 0, 0, 0, 0, 0, 7];
            assert!(ciborium::from_reader::<Integer, _>(&cbor[..]).is_err());
        }
    }
}
