//! The Jacobi and Kronecker symbols.
//!
//! Reciprocity puts the shorter number below. The pair then goes down as in a gcd, half-gcds
//! included, while a [`Symbol`] keeps the sign. The last two limbs take the binary method.
//!
//! In this file a *sign* is a limb whose bit 1 is set for a factor of −1, and whose other bits mean
//! nothing. The rules for the symbol are then single operations on the numbers' low limbs.

use core::hint::select_unpredictable;

use super::euclid::Euclid;
use super::symbol::Symbol;
use super::{descend, load, scratch_len};
use crate::limb::{checked_len, join, shifted_right, split, unlikely};
use crate::mpn::linear::inspect::normalized;
use crate::runtime::memory::{take, with_scratch};
use crate::{Backend, Error, Limb};

/// The sign of (2/d)^twos for an odd `d`. (2/d) is −1 where d is 3 or 5 modulo 8.
#[inline(always)]
fn sign_of_twos(twos: u32, d: Limb) -> Limb {
    Limb::from(twos << 1) & (d ^ d >> 1)
}

/// The value of a symbol with this `sign`, whose numbers are `coprime` or not.
#[inline(always)]
fn value(sign: Limb, coprime: bool) -> i32 {
    i32::from(coprime) * (1 - (sign & 2) as i32)
}

/// For a number above 0, its limbs from the first that is not zero, the low zero bits of that limb,
/// and the low limb of its odd part.
#[inline]
fn odd_part(a: &[Limb]) -> (&[Limb], u32, Limb) {
    let a = &a[a.iter().take_while(|&&limb| limb == 0).count()..];
    let twos = a[0].trailing_zeros();
    (a, twos, shifted_right(a[0], a.get(1).copied().unwrap_or(0), twos))
}

#[inline]
pub(crate) fn jacobi(backend: Backend, a: &[Limb], m: &[Limb]) -> Result<i32, Error> {
    match (a, m) {
        (&[a], &[m]) if m % 2 == 1 => Ok(of_limbs(a, m, 0)),
        (_, [low, ..]) if low % 2 == 1 => kronecker(backend, a, false, m, false),
        _ if normalized(m).is_empty() => Err(Error::DivideByZero),
        _ => Err(Error::EvenModulus),
    }
}

pub(crate) fn kronecker(
    backend: Backend,
    a: &[Limb],
    a_negative: bool,
    b: &[Limb],
    b_negative: bool,
) -> Result<i32, Error> {
    let (a, b) = (normalized(a), normalized(b));
    match (a, b) {
        ([], other) | (other, []) => return Ok((other == [1]).into()),
        _ if (a[0] | b[0]) % 2 == 0 => return Ok(0),
        _ => {}
    }
    // A whole limb of zeros is a square, so it leaves the symbol as it is.
    let ((a, a_twos, a_odd), (b, b_twos, b_odd)) = (odd_part(a), odd_part(b));
    let sign = if a_negative { b_odd ^ Limb::from(b_negative) << 1 } else { 0 };
    if a.len() >= b.len() {
        over_odd_part(backend, a, b, sign ^ sign_of_twos(b_twos, a_odd))
    } else {
        over_odd_part(backend, b, a, sign ^ sign_of_twos(a_twos, b_odd) ^ (a_odd & b_odd))
    }
}

/// The symbol of `n` over the odd part of `d`, times `sign`. Both are normalized, `n` is no shorter,
/// and the low limb of `d` is not zero.
#[inline]
fn over_odd_part(backend: Backend, n: &[Limb], d: &[Limb], sign: Limb) -> Result<i32, Error> {
    let twos = d[0].trailing_zeros();
    let wide = |x: &[Limb]| join(x[0], x[1]);
    match (n, d) {
        (&[n], &[d]) => Ok(of_limbs(n, d >> twos, sign)),
        (_, &[d]) => Ok(of_limbs(backend.rem_1(n, d >> twos)?, d >> twos, sign)),
        ([_, _], _) => Ok(of_two_limbs(wide(n), wide(d) >> twos, sign)),
        _ if twos == 0 => long(backend, n, d, sign),
        _ => with_scratch(d.len(), |odd| {
            backend.rshift(odd, d, twos);
            over_odd_part(backend, n, normalized(odd), sign)
        })?,
    }
}

/// (n/d) times `sign`, for an odd `d` of at least two limbs and an `n` that is no shorter.
fn long(backend: Backend, n: &[Limb], d: &[Limb], sign: Limb) -> Result<i32, Error> {
    with_scratch(scratch_len(backend, checked_len(n.len())?, d.len()), |mut scratch| {
        let storage = take(&mut scratch, 2 * d.len());
        let pair = load(backend, storage, n, d, scratch);
        let symbol = Some(Symbol::new(pair.numbers()[0][0], d[0]));
        let mut euclid = Euclid { pair, rows: &mut [], floor: 0, symbol };
        descend(backend, &mut euclid, 2, scratch);
        match euclid {
            Euclid { pair, symbol: Some(symbol), .. } if pair.len <= 2 => {
                let numbers = pair.buffers.map(|x| join(x[0], x[1]));
                let (d, sign) =
                    (symbol.denominator(), sign ^ Limb::from(symbol.is_negative()) << 1);
                of_two_limbs(numbers[1 - d], numbers[d], sign)
            }
            // The descent has stopped at a long common divisor.
            _ => 0,
        }
    })
}

/// (n/d) times `sign`, for an `n` above 0 and an odd `d`.
///
/// Both numbers are kept odd. The larger gives way to their difference without its low zeros, and
/// the smaller becomes the denominator.
fn of_two_limbs(n: u128, d: u128, mut sign: Limb) -> i32 {
    let ((mut n0, mut n1), (mut d0, mut d1)) = (split(n >> n.trailing_zeros()), split(d));
    let mut halved = note_twos(0, n.trailing_zeros(), d0);
    while n1 | d1 != 0 {
        let (difference, swaps) = join(n0, n1).overflowing_sub(join(d0, d1));
        let (low, high) = split(difference);
        sign = select_unpredictable(swaps, sign ^ n0 & d0, sign);
        // Unless the low limbs are equal, a negation carries nothing into the high limb.
        let magnitude = (
            select_unpredictable(swaps, d0.wrapping_sub(n0), low),
            select_unpredictable(swaps, !high, high),
        );
        (d0, d1) = (select_unpredictable(swaps, n0, d0), select_unpredictable(swaps, n1, d1));
        if low == 0 {
            unlikely();
            let high = magnitude.1 + Limb::from(swaps);
            if high == 0 {
                return 0;
            }
            (n0, n1) = (high >> high.trailing_zeros(), 0);
            halved = note_twos(halved, high.trailing_zeros(), d0);
            continue;
        }
        // Both numbers are odd, so there is at least one factor of two.
        let twos = low.trailing_zeros();
        n0 = magnitude.0 >> twos | magnitude.1.wrapping_shl(twos.wrapping_neg());
        (n1, halved) = (magnitude.1 >> twos, note_twos(halved, twos, d0));
    }
    of_odd_limbs(n0, d0, sign ^ sign_of_twos(1, halved))
}

/// Takes `d` into the exclusive or `halved` if `twos` is odd. [`sign_of_twos`] is linear in `d`, so
/// one call on that sum then does for all the steps.
#[inline(always)]
fn note_twos(halved: Limb, twos: u32, d: Limb) -> Limb {
    select_unpredictable(twos % 2 == 1, halved ^ d, halved)
}

/// (n/d) times `sign`, for an odd `d`. One division first makes up for any great difference in size.
#[inline]
pub(crate) fn of_limbs(mut n: Limb, mut d: Limb, mut sign: Limb) -> i32 {
    const FAR: u32 = 8;
    if n != 0 && d >> FAR > n {
        sign ^= sign_of_twos(n.trailing_zeros(), d);
        (n, d) = (d, n >> n.trailing_zeros());
        sign ^= n & d;
    }
    if n >> FAR > d {
        n %= d;
    }
    if n == 0 {
        return value(sign, d == 1);
    }
    of_odd_limbs(n >> n.trailing_zeros(), d, sign ^ sign_of_twos(n.trailing_zeros(), d))
}

/// [`of_two_limbs`] for two odd numbers of one limb.
#[inline]
fn of_odd_limbs(mut n: Limb, mut d: Limb, mut sign: Limb) -> i32 {
    let mut halved = 0;
    while n != d {
        let (difference, swaps) = n.overflowing_sub(d);
        let twos = difference.trailing_zeros();
        sign = select_unpredictable(swaps, sign ^ n & d, sign);
        let magnitude = select_unpredictable(swaps, d.wrapping_sub(n), difference);
        (n, d) = (magnitude >> twos, select_unpredictable(swaps, n, d));
        halved = note_twos(halved, twos, d);
    }
    value(sign ^ sign_of_twos(1, halved), d == 1)
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use crate::testing::{Rng, backends, big};
    use crate::{Error, mpn};

    /// The symbol for an odd `m`, by the textbook's rules.
    fn by_oracle(mut a: BigUint, mut m: BigUint) -> i32 {
        let mut sign = 1;
        loop {
            a %= &m;
            let Some(twos) = a.trailing_zeros() else { return sign * i32::from(m.bits() == 1) };
            a >>= twos;
            let flips = [twos % 2 == 1 && m.bit(1) != m.bit(2), a.bit(1) && m.bit(1)];
            sign *= if flips[0] == flips[1] { 1 } else { -1 };
            (a, m) = (m, a);
        }
    }

    #[test]
    fn symbols_match_the_textbook_at_every_size() {
        let (backends, mut rng) = (backends(), Rng::new(1));
        for i in 0..3000 {
            let most = [2, 4, 12, if i % 100 == 3 { 400 } else { 40 }][i % 4];
            let [an, bn] = [(); 2].map(|()| rng.size(1, most));
            let (mut a, mut b) = (big(&rng.limbs(an)), big(&rng.limbs(bn)) + 1u8);
            match i % 7 {
                0 => a += &b,
                1 => [&mut a, &mut b].into_iter().for_each(|x| *x *= big(&[5, 0, 0, 1])),
                _ => {}
            }
            let twos = b.trailing_zeros().unwrap();
            let of_two = if !a.bit(0) {
                0
            } else if a.bit(1) == a.bit(2) {
                1
            } else {
                -1i32
            };
            let odd = &b >> twos;
            let expected = by_oracle(a.clone(), odd.clone());
            let [a, b, odd] = [a, b, odd].map(|x| x.to_u64_digits());
            for backend in &backends {
                assert_eq!(backend.jacobi(&a, &odd), Ok(expected), "{a:?} {odd:?} on {backend}");
                let found = backend.kronecker(&a, false, &b, false);
                assert_eq!(found, Ok(expected * of_two.pow(twos as u32)), "{a:?} {b:?}");
            }
        }
    }

    /// The definition: Euler's criterion at each odd prime factor, and special rules at 2, −1 and 0.
    fn by_definition(a: i64, b: i64) -> i32 {
        match (b, (2..=b).find(|p| b % p == 0)) {
            (0, _) => (a.abs() == 1).into(),
            (..0, _) => by_definition(a, -b) * if a < 0 { -1 } else { 1 },
            (_, None) => 1,
            (_, Some(2)) => {
                [0, 1, 0, -1, 0, -1, 0, 1][a.rem_euclid(8) as usize] * by_definition(a, b / 2)
            }
            (_, Some(p)) => {
                let power = (0..p / 2).fold(1, |power, _| (power * a).rem_euclid(p));
                (if power > 1 { -1 } else { power as i32 }) * by_definition(a, b / p)
            }
        }
    }

    #[test]
    fn the_kronecker_symbol_matches_its_definition() {
        for (a, b) in (-50..50i64).flat_map(|a| (-50..50i64).map(move |b| (a, b))) {
            let found = mpn::kronecker(&[a.unsigned_abs()], a <= 0, &[b.unsigned_abs()], b <= 0);
            assert_eq!(found, Ok(by_definition(a, b)), "({a}/{b})");
        }
        assert_eq!(mpn::jacobi(&[3], &[0, 1]), Err(Error::EvenModulus));
        assert_eq!(mpn::jacobi(&[3], &[0]), Err(Error::DivideByZero));
    }
}
