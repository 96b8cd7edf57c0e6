//! Text and bytes against `num-bigint`, in every base and on every backend.

use alloc::{string::String, vec, vec::Vec};

use num_bigint::BigUint;

use super::alphabet::Ascii;
use super::base::Base;
use super::bytes::ByteOrder::{BigEndian, LittleEndian};
use super::size::least_limbs;
use super::tabulated;
use crate::testing::{Rng, backends, big, garbage, lowest, threaded, uniform};
use crate::{Backend, Error, Limb, MAX_LIMBS};

/// Checks both directions and all the lengths, with ample capacity, exact capacity and too little.
fn check(backends: &[Backend], a: &[Limb], base: u32) {
    let (text, limbs) = (big(a).to_str_radix(base), big(a).to_u64_digits());
    let (text, digits, len) = (text.as_bytes(), text.len(), limbs.len());
    for &backend in backends {
        let context = (backend, base, len);
        assert_eq!(backend.digit_count(a, base), Ok(digits as u64), "{context:?}");
        let bound = backend.to_str_len(a, base).unwrap();
        assert!(bound == digits || bound == digits + 1, "{context:?}");
        let mut out = vec![b'#'; digits + 2 * (digits % 2)];
        assert_eq!(backend.to_str(&mut out, a, base), Ok(digits), "{context:?}");
        assert!(out.starts_with(text) && out[digits..].iter().all(|&b| b == b'#'), "{context:?}");
        assert_eq!(backend.to_str(&mut out[..digits - 1], a, base), Err(Error::BufferTooSmall));

        let bound = backend.from_str_len(digits, base).unwrap();
        assert!(bound == len || bound == len + 1, "{context:?}");
        let mut r = garbage(len + 2 * (len % 2));
        assert_eq!(backend.from_str(&mut r, text, base), Ok(len), "{context:?}");
        assert!(r[..len] == limbs && r[len..] == garbage(r.len() - len), "{context:?}");
        if len > 0 {
            assert_eq!(backend.from_str(&mut r[1..len], text, base), Err(Error::BufferTooSmall));
        }
    }
}

fn parsed(backend: Backend, text: &[u8], base: u32) -> Result<Vec<Limb>, Error> {
    let mut r = garbage(text.len());
    let len = backend.from_str(&mut r, text, base)?;
    Ok(r[..len].to_vec())
}

#[test]
fn every_short_length_in_every_base() {
    let (mut rng, backends) = (Rng::new(1), backends());
    for base in 2..=36 {
        for len in (0..=80).filter(|len| base == 10 || *len < 4 || (len + base) % 5 == 0) {
            check(&backends, &rng.limbs(len as usize), base);
        }
    }
}

#[test]
fn random_numbers_through_the_tree() {
    let (mut rng, backends) = (Rng::new(2), backends());
    for round in 0..120 {
        let base = if round % 2 == 0 { 10 } else { 2 + rng.below(35) as u32 };
        let len = rng.size(1, 1000);
        check(&backends, &rng.limbs(len), base);
    }
}

#[test]
fn long_numbers_on_any_count_of_threads() {
    let (mut rng, best) = (Rng::new(3), Backend::current());
    for (len, base) in [(9000, 10), (3000, 7), (5000, 36)] {
        let a = uniform(&mut rng, len);
        check(&[best, best.with_threads(2), best.with_threads(5)], &a, base);
    }
    for (len, base) in [(290, 10), (1700, 10), (1100, 3)] {
        check(&threaded(), &uniform(&mut rng, len), base);
    }
    for threads in 2..8 {
        check(&[lowest(best).with_threads(threads)], &rng.limbs(30 * threads as usize), 10);
    }
}

#[test]
fn powers_of_the_base_and_their_neighbours() {
    let (mut rng, backends) = (Rng::new(4), backends());
    check(&backends, &BigUint::from(100u32).pow(56).to_u64_digits(), 10);
    let small =
        (2..=36).flat_map(|base| (0..45).step_by(base as usize % 3 + 1).map(move |k| (base, k)));
    let decimal = (45..400).chain((1..70).map(|chunks| 38 * chunks)).map(|k| (10, k));
    let others: Vec<_> = (2..=36).map(|base| (base, rng.size(500, 6000) as u32)).collect();
    for (base, k) in small.chain(decimal).chain(others) {
        let power = BigUint::from(base).pow(k);
        for x in [&power - 1u32, &power + 1u32, power] {
            check(&backends, &x.to_u64_digits(), base);
        }
    }
}

#[test]
fn long_runs_of_the_least_and_the_greatest_digit() {
    let (mut rng, backends) = (Rng::new(5), backends());
    for round in 0..100 {
        let base = if round % 2 == 0 { 10 } else { 2 + rng.below(35) };
        let (len, mut digits) = (rng.size(20, 8000), Vec::new());
        while digits.len() < len {
            digits.push(rng.below(base) as u8);
            digits.resize(digits.len() + rng.size(0, len), [0, base as u8 - 1][rng.below(2)]);
        }
        let x = BigUint::from_radix_be(&digits, base as u32).unwrap();
        check(&backends, &x.to_u64_digits(), base as u32);
    }
}

/// `lowest` sends every number of 12 limbs or more to the scaled tree, so this keeps the other deep.
#[test]
fn the_tree_of_divisions_at_every_depth() {
    let mut rng = Rng::new(20);
    let backend = lowest(Backend::current())
        .with_threshold("to_str_scaled", usize::MAX)
        .with_threshold("to_decimal_scaled", usize::MAX);
    for round in 0..60 {
        let len = rng.size(1, 1000);
        check(&[backend], &rng.limbs(len), if round % 2 == 0 { 10 } else { 3 + round / 2 });
    }
}

/// Each quotient lies next to a whole number, where an estimate from the table may fall short.
#[test]
fn multiples_of_the_tabulated_powers_and_their_neighbours() {
    let (mut rng, backends) = (Rng::new(22), backends());
    for level in 0..=tabulated::LEVELS {
        let chunks = tabulated::LEAF << level;
        let power = BigUint::from(10u8).pow(19 * chunks as u32);
        for len in [1, 20, chunks / 2, chunks - chunks / 32] {
            let multiple = (big(&rng.limbs(len)) + 1u8) * &power;
            for x in [&multiple - 1u8, &multiple + 1u8, multiple, &power * &power - 1u8] {
                check(&backends, &x.to_u64_digits(), 10);
            }
        }
    }
}

/// The fractions of such numbers lie closest to 0 and to 1, at every level.
#[test]
fn the_scaled_tree_on_powers_of_the_base() {
    let (mut rng, backends) = (Rng::new(21), backends());
    for base in [3u32, 10, 10, 10, 24, 36] {
        let [high, low] = [(); 2].map(|()| BigUint::from(base).pow(rng.size(9000, 30_000) as u32));
        for x in [&high - 1u8, &high + &low, &high + &low - 1u8, high] {
            check(&backends, &x.to_u64_digits(), base);
        }
    }
}

#[test]
fn powers_of_two_at_the_edge_of_a_limb() {
    let backends = backends();
    for len in (1..80).chain([200, 513]) {
        let power: BigUint = BigUint::from(1u32) << (64 * len);
        for base in [3, 8, 10, 31] {
            check(&backends, &power.to_u64_digits(), base);
            check(&backends, &(&power - 1u32).to_u64_digits(), base);
        }
    }
}

#[test]
fn the_length_of_a_text_is_known_before_it_is_parsed() {
    let mut rng = Rng::new(6);
    for base in 2..=36 {
        for top in [1, Limb::MAX] {
            let a: Vec<_> = (0..rng.size(1, 100)).map(|_| rng.bits()).chain([top]).collect();
            let text = big(&a).to_str_radix(base);
            let least = least_limbs::<Ascii>(text.as_bytes(), Base::get(base).unwrap());
            assert_eq!(least, a.len() as u64);
        }
    }
}

#[test]
fn the_bounds_hold_at_the_size_limit() {
    for radix in 2..=36 {
        let (base, log) = (Base::get(radix).unwrap(), f64::from(radix).log2());
        let bits = 1u64 << 42;
        let digits = (bits as f64 / log).ceil() as u64;
        assert_eq!(base.most_digits(bits), digits, "base {radix}");
        assert_eq!(base.most_limbs(1 << 30), (log * f64::from(1 << 24)).ceil() as u64);
        assert_eq!(crate::mpn::from_str_len(usize::MAX, radix), Err(Error::TooLarge));
        assert_eq!(super::most_digits(MAX_LIMBS + 1, 0, radix), Err(Error::TooLarge));
    }
}

#[test]
fn zeros_prefixes_and_upper_case() {
    for backend in backends() {
        assert_eq!(backend.from_str(&mut [], &[b'0'; 64], 2), Ok(0));
        assert_eq!(parsed(backend, b"0b", 16), Ok(vec![11]));
        assert_eq!(parsed(backend, b"0c", 16), Ok(vec![12]));
        assert_eq!(parsed(backend, b"0x", 36), Ok(vec![33]));
        let a = [Limb::MAX - 5, 0x0123_4567_89ab_cdef, 77];
        for base in 2..=36 {
            for zeros in [0, 1, 7, 5000] {
                let text = "0".repeat(zeros) + &big(&a).to_str_radix(base).to_uppercase();
                let mut r = [0; 3];
                assert_eq!(backend.from_str(&mut r, text.as_bytes(), base), Ok(3));
                assert_eq!(r, a);
                let first = &text.as_bytes()[..=zeros];
                assert_eq!(backend.from_str(&mut [], first, base), Err(Error::BufferTooSmall));
            }
        }
    }
}

#[test]
fn a_bad_base_or_empty_text_is_refused() {
    for backend in backends() {
        for base in [0, 1, 37, 256, u32::MAX] {
            let error = Error::InvalidBase { base };
            assert_eq!(backend.to_str(&mut [0; 9], &[1], base), Err(error));
            assert_eq!(backend.to_str_len(&[1], base), Err(error));
            assert_eq!(backend.digit_count(&[1], base), Err(error));
            assert_eq!(backend.from_str(&mut [0], b"0", base), Err(error));
            assert_eq!(backend.from_str_len(1, base), Err(error));
        }
        assert_eq!(parsed(backend, b"", 10), Err(Error::EmptyText));
    }
}

#[test]
fn the_first_bad_byte_is_named() {
    let backend = Backend::current();
    for base in 2..=36 {
        for byte in 0..=u8::MAX {
            for (len, position) in [(1, 0), (8, 3), (13, 12), (16, 7)] {
                let mut text = vec![b'1'; len];
                text[position] = byte;
                let expected = (!char::from(byte).is_digit(base)).then_some(position);
                let expected = expected.map(|position| Error::InvalidDigit { position });
                assert_eq!(parsed(backend, &text, base).err(), expected, "{byte} in base {base}");
            }
        }
    }
    for position in (0..20).chain(1015..1035).chain(2040..2051) {
        let text: String = "7".repeat(position) + "-" + &"x".repeat(2050 - position);
        assert_eq!(
            backend.from_str(&mut [], text.as_bytes(), 10),
            Err(Error::InvalidDigit { position })
        );
    }
}

#[test]
fn bytes_in_either_order() {
    let (mut rng, backend) = (Rng::new(7), Backend::current());
    for round in 0..400 {
        let x = big(&rng.limbs(round % 9)) >> rng.below(64);
        let mut a = x.to_u64_digits();
        let (len, least) = (a.len(), x.bits().div_ceil(8) as usize);
        a.resize(len + round % 2, 0);
        assert_eq!(backend.to_bytes_len(&a), least);

        let mut expected = x.to_bytes_le();
        expected.resize(least + rng.below(3) * 5, 0);
        for order in [LittleEndian, BigEndian] {
            let (mut out, mut r) = (vec![0xaa; expected.len()], garbage(len));
            assert_eq!(backend.to_bytes(&mut out, &a, order), Ok(()));
            assert_eq!(out, expected);
            assert_eq!(backend.from_bytes(&mut r, &out, order), Ok(len));
            assert_eq!(r, a[..len]);
            if len > 0 {
                assert_eq!(
                    backend.from_bytes(&mut r[1..], &out, order),
                    Err(Error::BufferTooSmall)
                );
                assert_eq!(
                    backend.to_bytes(&mut out[1..least], &a, order),
                    Err(Error::BufferTooSmall)
                );
            }
            expected.reverse();
        }
    }
}
