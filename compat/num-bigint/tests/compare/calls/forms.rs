//! Numbers as primitives, digits, bytes and text.

use num_traits::{FromBytes, FromPrimitive, Num, ToBytes, ToPrimitive};

use super::big::{ToBigInt, ToBigUint};
use super::{BigInt, BigUint, Sign, changed, signed, unsigned};
use crate::Case;
use crate::operands::Rng;
use crate::record::{Record, record};

/// What an iterator gives when it is taken from both ends.
fn walk<I>(mut digits: I, rng: &mut Rng) -> impl std::fmt::Debug + use<I>
where
    I: DoubleEndedIterator<Item: std::fmt::Debug> + ExactSizeIterator,
{
    let steps: Vec<_> = (0..rng.below(6))
        .map(|_| match rng.below(3) {
            0 => (digits.next(), digits.len()),
            1 => (digits.next_back(), digits.len()),
            _ => (digits.nth(1), digits.size_hint().0),
        })
        .collect();
    (steps, digits.count())
}

pub fn conversions(r: &mut Record, case: &Case) {
    let rng = &mut Rng::new(case.seed);
    let (a, n) = (&signed(case)[0], &unsigned(case)[0]);
    macro_rules! primitives {
        ($($P:ident $to:ident $from:ident),*) => {$(
            let p = case.word as $P;
            record! { r, $P:
                (a.$to(), $P::try_from(a), $P::try_from(a.clone()).map_err(|e| e.into_original())),
                (n.$to(), $P::try_from(n), $P::try_from(n.clone()).map_err(|e| format!("{e:>60}"))),
                (BigInt::from(p), BigInt::$from(p), p.to_bigint()),
                (BigUint::try_from(p), BigUint::$from(p), p.to_biguint()),
            }
        )*};
    }
    primitives!(u8 to_u8 from_u8, u16 to_u16 from_u16, u32 to_u32 from_u32, u64 to_u64 from_u64);
    primitives!(i8 to_i8 from_i8, i16 to_i16 from_i16, i32 to_i32 from_i32, i64 to_i64 from_i64);
    primitives!(u128 to_u128 from_u128, usize to_usize from_usize);
    primitives!(i128 to_i128 from_i128, isize to_isize from_isize);

    let double = [f64::from_bits(rng.limb()), a.to_f64().unwrap() / 2.5][rng.below(2)];
    let single = double as f32;
    record! { r, floats:
        (a.to_f64(), a.to_f32(), n.to_f64(), n.to_f32()),
        (BigInt::from_f64(double), BigInt::from_f32(single), double.to_bigint(), single.to_bigint()),
        (BigUint::from_f64(double), BigUint::from_f32(single), double.to_biguint()),
    }
    record! { r, between:
        (a.to_biguint(), a.clone().into_biguint(), ToBigUint::to_biguint(a), a.to_bigint()),
        (n.to_biguint(), n.to_bigint(), BigInt::from(n.clone()), a.sign(), a.clone().into_parts()),
        (BigUint::try_from(a), BigUint::try_from(a.clone())),
        (BigUint::from(a.bit(0)), BigInt::from(a.bit(0))),
    }

    let sign = [Sign::Minus, Sign::NoSign, Sign::Plus][rng.below(3)];
    let radix = [2, 3, 8, 10, 16, 37, 100, 128, 255, 256][rng.below(10)];
    let bytes: Vec<u8> = case.numbers[1].1.iter().flat_map(|limb| limb.to_le_bytes()).collect();
    let bytes = &bytes[rng.below(bytes.len().min(8) + 1)..];
    let digits: &Vec<u8> = &bytes.iter().map(|&x| (u32::from(x) % radix) as u8).collect();
    let words: &Vec<u32> = &(0..rng.below(8)).map(|_| rng.limb() as u32).collect();
    macro_rules! digits {
        ($T:ident, $x:ident $(, $sign:ident)?) => {
            record! { r, $T:
                ($x.to_bytes_be(), $x.to_bytes_le(), $x.to_be_bytes(), $x.to_le_bytes()),
                ($x.to_radix_be(radix), $x.to_radix_le(radix), $x.to_u32_digits(), $x.to_u64_digits()),
                walk($x.iter_u32_digits(), rng), walk($x.iter_u64_digits(), rng),
                ($x.iter_u32_digits().last(), $x.iter_u64_digits().last()),
                ($T::from_bytes_be($($sign,)? bytes), $T::from_bytes_le($($sign,)? bytes)),
                ($T::from_be_bytes(bytes), $T::from_le_bytes(bytes)),
                $T::from_radix_be($($sign,)? digits, radix), $T::from_radix_le($($sign,)? digits, radix),
                $T::from_radix_be($($sign,)? bytes, radix), $T::from_radix_le($($sign,)? bytes, 257),
                ($T::new($($sign,)? words.clone()), $T::from_slice($($sign,)? words)),
                changed($x, |x| x.assign_from_slice($($sign,)? words)),
            }
        };
    }
    digits!(BigUint, n);
    digits!(BigInt, a, sign);
    record! { r, BigInt:
        (a.to_signed_bytes_be(), a.to_signed_bytes_le(), BigInt::from_biguint(sign, n.clone())),
        (BigInt::from_signed_bytes_be(bytes), BigInt::from_signed_bytes_le(bytes)),
    }
}

pub fn text(r: &mut Record, case: &Case) {
    let rng = &mut Rng::new(case.seed);
    let radix = rng.below(39) as u32;
    let pieces =
        ["+", "-", "_", "0", "1", "1", "7", "a", "Z", " ", "é", "0x", "11111111111111111111111"];
    let scraps: &Vec<String> = &(0..20)
        .map(|_| (0..rng.below(5)).map(|_| pieces[rng.below(pieces.len())]).collect())
        .collect();
    macro_rules! shared {
        ($T:ident, $numbers:expr) => {
            let [a, ..] = &$numbers;
            record! { r, $T:
                format!("{a} {a:?} {a:b} {a:o} {a:x} {a:X} {a:x?} {a:#?}"),
                format!("{a:+} {a:#012x} {a:*^30} {a:<#8b} {a:+#o} {a:20?} {a:.2}"),
                a.to_str_radix(radix),
                $T::from_str_radix(&a.to_str_radix(radix).to_uppercase(), radix),
                $T::parse_bytes(&[0xff], radix),
            }
            for text in scraps {
                record! { r, $T:
                    (text, $T::from_str_radix(text, radix)),
                    (text, $T::parse_bytes(text.as_bytes(), radix)),
                    (text, text.parse::<$T>().map_err(|e| format!("{e} {e:>45}"))),
                }
            }
        };
    }
    shared!(BigUint, unsigned(case));
    shared!(BigInt, signed(case));
}
