//! BoringSSL's big-number test vectors, from `crypto/fipsmodule/bn/test/` in its repository.
//!
//! Run with `LIMBKIT_VECTORS=folder cargo test --test values -- --ignored`.

use std::collections::{BTreeMap, BTreeSet};
use std::{env, fs};

use limbkit::{Algorithm, Error, Integer};

use super::on_every_backend;

/// The numbers of one case, by their keys.
type Case = BTreeMap<String, Integer>;

/// A key that names an operation, and the way to compute its value from the others.
type Operation = (&'static str, fn(&Case) -> Integer);

const OPERATIONS: [Operation; 15] = [
    ("Sum", |case| {
        assert_eq!(&case["Sum"] - &case["B"], case["A"]);
        &case["A"] + &case["B"]
    }),
    ("Product", |case| product(&case["A"], &case["B"])),
    ("Square", |case| {
        assert_eq!(case["Square"].sqrt().unwrap().magnitude(), case["A"].magnitude());
        product(&case["A"], &case["A"])
    }),
    ("Quotient", |case| &case["A"] / &case["B"]),
    ("Remainder", |case| &case["A"] % &case["B"]),
    ("LShift1", |case| &case["A"] << 1),
    ("LShift", |case| shifted(&case["A"], count(&case["N"]))),
    ("RShift", |case| shifted(&case["A"], -count(&case["N"]))),
    ("Exp", |case| case["A"].pow(u64::try_from(&case["E"]).unwrap()).unwrap()),
    ("ModExp", |case| {
        let (a, e, m) = (&case["A"], &case["E"], &case["M"]);
        let power = a.powm(e, m).unwrap();
        let modulus = limbkit::Modulus::new(m.magnitude()).unwrap();
        let residue = modulus.signed_residue(a).unwrap().pow(e.magnitude()).unwrap();
        assert_eq!(&residue.to_natural().unwrap(), power.magnitude());
        let expected =
            if m.magnitude().bit(0) { Ok(power.clone()) } else { Err(Error::EvenModulus) };
        assert_eq!(a.sec_powm(e, m), expected);
        power
    }),
    ("ModInv", |case| case["A"].invert(&case["M"]).unwrap()),
    ("ModSqrt", |case| {
        // A few cases give the larger root, though the file's heading promises the smaller.
        let root = case["A"].sqrtm(&case["P"]).unwrap();
        if &case["ModSqrt"] * 2 > case["P"] { &case["P"] - root } else { root }
    }),
    ("NotModSquare", |case| {
        assert_eq!(case["NotModSquare"].sqrtm(&case["P"]), Err(Error::NoRoot));
        case["NotModSquare"].clone()
    }),
    ("GCD", |case| case["A"].gcd(&case["B"]).unwrap()),
    ("LCM", |case| {
        let (gcd, ..) = case["A"].gcdext(&case["B"]).unwrap();
        &case["A"] * &case["B"] / gcd.max(Integer::ONE)
    }),
];

/// The product, once every algorithm agrees on it.
fn product(a: &Integer, b: &Integer) -> Integer {
    let product = a * b;
    for &algorithm in Algorithm::ALL {
        assert_eq!(a.try_mul_with(b, algorithm).unwrap(), product, "by {algorithm}");
    }
    product
}

fn count(n: &Integer) -> i64 {
    n.try_into().unwrap()
}

/// a·2^bits, rounded toward zero.
fn shifted(a: &Integer, bits: i64) -> Integer {
    let magnitude = if bits < 0 { a.magnitude() >> -bits } else { a.magnitude() << bits };
    Integer::from_sign_magnitude(a.is_negative(), magnitude)
}

/// Lines of `Key = value` in hexadecimal, with blank lines between cases and `#` before comments.
fn parse(text: &str) -> Vec<Case> {
    let lines: Vec<_> = text.lines().filter(|line| !line.starts_with('#')).collect();
    let field = |line: &&str| {
        let (key, value) = line.split_once(" = ").expect(line);
        (key.to_owned(), Integer::from_str_radix(value.trim(), 16).expect(line))
    };
    let cases = lines.split(|line| line.is_empty()).filter(|lines| !lines.is_empty());
    cases.map(|lines| lines.iter().map(field).collect()).collect()
}

#[test]
#[ignore = "needs the folder that LIMBKIT_VECTORS names"]
fn boringssl_vectors_hold_on_every_backend() {
    let folder = env::var_os("LIMBKIT_VECTORS").expect("LIMBKIT_VECTORS must name the folder");
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let paths = paths.filter(|path| path.extension().is_some_and(|end| end == "txt"));
    let cases: Vec<_> = paths.flat_map(|path| parse(&fs::read_to_string(path).unwrap())).collect();

    on_every_backend(|| {
        let mut seen = BTreeSet::new();
        for case in &cases {
            let named: Vec<_> =
                OPERATIONS.iter().filter(|(key, _)| case.contains_key(*key)).collect();
            assert!(!named.is_empty(), "no known operation in {case:?}");
            for &(key, compute) in named {
                assert_eq!(compute(case), case[key], "{key} of {case:?}");
                seen.insert(key);
            }
        }
        assert_eq!(seen.len(), OPERATIONS.len(), "the folder has only {seen:?}");
        println!("{} cases hold", cases.len());
    });
}
