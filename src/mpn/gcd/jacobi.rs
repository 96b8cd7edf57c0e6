//! The Jacobi and Kronecker symbols.
//!
//! Reciprocity puts the shorter number below. The pair then goes down as in a gcd: by Euclid's steps,
//! while a [`Symbol`] keeps the sign, and then by the binary method, while a [`Factor`] does.

use core::hint::select_unpredictable;

use super::binary::{self, End};
use super::sign::{Factor, Sign};
use super::symbol::Symbol;
use super::{is_near, scratch_len, short_pair, with_distance};
use crate::limb::{checked_len, join, shifted_right, split, unlikely};
use crate::mpn::div::divexact::hensel_remainder;
use crate::mpn::linear::inspect::normalized;
use crate::mpn::linear::runs::low_zeros;
use crate::mpn::work;
use crate::runtime::memory::{take, with_scratch};
use crate::{Backend, Error, Limb};

/// For a number above 0, its limbs from the first that is not zero, the low zero bits of that limb,
/// and the low limb of its odd part.
#[inline(always)]
fn odd_part(a: &[Limb]) -> (&[Limb], u32, Limb) {
    let a = &a[low_zeros(a)..];
    let twos = a[0].trailing_zeros();
    (a, twos, shifted_right(a[0], a.get(1).copied().unwrap_or(0), twos))
}

#[inline]
pub(crate) fn jacobi(backend: Backend, a: &[Limb], m: &[Limb]) -> Result<i32, Error> {
    match m {
        [low, ..] if low % 2 == 1 => kronecker(backend, a, false, m, false),
        _ if normalized(m).is_empty() => Err(Error::DivideByZero),
        _ => Err(Error::EvenModulus),
    }
}

/// A number of one limb over an odd number, or the reverse, takes no search for twos.
#[inline(always)]
pub(crate) fn kronecker(
    backend: Backend,
    a: &[Limb],
    a_negative: bool,
    b: &[Limb],
    b_negative: bool,
) -> Result<i32, Error> {
    let mut sign = Factor::default();
    match (a, b) {
        (&[x @ 1..=Limb::MAX], &[low, ..]) if low % 2 == 1 => {
            sign.negate_if(a_negative & (b_negative ^ (low % 4 == 3)));
            sign.halve(x.trailing_zeros(), low);
            let odd = x >> x.trailing_zeros();
            sign.swap_if(true, odd, low);
            over_limb(backend, b, odd, sign)
        }
        (&[low, ..], &[y @ 1..=Limb::MAX]) if (low | y) % 2 == 1 => {
            let odd = y >> y.trailing_zeros();
            sign.negate_if(a_negative & (b_negative ^ (odd % 4 == 3)) && !normalized(a).is_empty());
            sign.halve(y.trailing_zeros(), low);
            over_limb(backend, a, odd, sign)
        }
        (&[x, ..], &[y, ..]) if (x | y) % 2 == 0 => Ok(0),
        _ => of_longer(backend, (normalized(a), a_negative), (normalized(b), b_negative)),
    }
}

#[inline(never)]
fn of_longer(
    backend: Backend,
    (a, a_negative): (&[Limb], bool),
    (b, b_negative): (&[Limb], bool),
) -> Result<i32, Error> {
    if let ([], other) | (other, []) = (a, b) {
        return Ok((other == [1]).into());
    }
    // A whole limb of zeros is a square, so it leaves the symbol as it is.
    let ((a, a_twos, a_odd), (b, b_twos, b_odd)) = (odd_part(a), odd_part(b));
    let mut sign = Factor::default();
    sign.negate_if(a_negative & (b_negative ^ (b_odd % 4 == 3)));
    if a.len() >= b.len() {
        sign.halve(b_twos, a_odd);
        over_odd_part(backend, a, b, sign)
    } else {
        sign.halve(a_twos, b_odd);
        sign.swap_if(true, a_odd, b_odd);
        over_odd_part(backend, b, a, sign)
    }
}

/// (n/d) times `sign`, for an odd `d`.
#[inline(always)]
fn over_limb(backend: Backend, n: &[Limb], d: Limb, sign: Factor) -> Result<i32, Error> {
    #[inline(never)]
    fn longer(backend: Backend, n: &[Limb], d: Limb, mut sign: Factor) -> Result<i32, Error> {
        let n = &n[low_zeros(n)..];
        if let [n] = *n {
            sign.halve(n.trailing_zeros(), d);
            return Ok(of_limbs(backend, n >> n.trailing_zeros(), d, sign));
        }
        sign.negate_if(d % 4 == 3);
        Ok(of_limbs(backend, hensel_remainder(backend, n, d)?, d, sign))
    }
    match *n {
        _ if d == 1 => Ok(sign.symbol(true)),
        [n] => Ok(of_limbs(backend, n, d, sign)),
        _ => longer(backend, n, d, sign),
    }
}

/// The symbol of `n` over the odd part of `d`, times `sign`. Both are normalized, `n` is no shorter,
/// and the low limb of `d` is not zero.
#[inline(always)]
fn over_odd_part(backend: Backend, n: &[Limb], d: &[Limb], sign: Factor) -> Result<i32, Error> {
    let twos = d[0].trailing_zeros();
    match (n, d) {
        (_, &[d]) => over_limb(backend, n, d >> twos, sign),
        (&[n0, n1], &[d0, d1]) => {
            Ok(of_two_limbs(backend, [join(n0, n1), join(d0, d1) >> twos], sign))
        }
        _ if twos == 0 => long(backend, n, d, sign),
        _ => with_scratch(d.len(), |odd| {
            backend.rshift(odd, d, twos);
            match *normalized(odd) {
                [d] => over_limb(backend, n, d, sign),
                ref d => long(backend, n, d, sign),
            }
        })?,
    }
}

/// (n/d) times `sign`, for an odd `d` of at least two limbs and an `n` that is no shorter.
fn long(backend: Backend, n: &[Limb], d: &[Limb], mut sign: Factor) -> Result<i32, Error> {
    let _task = work::task(n.len(), || work::gcd(n.len(), d.len()));
    if is_near(n, d) {
        let symbol = |n: &[Limb], is_negative| of_longer(backend, (n, is_negative), (d, false));
        return Ok(with_distance(backend, n, d, symbol)? * sign.symbol(true));
    }
    with_scratch(scratch_len(backend, checked_len(n.len())?, d.len()), |mut scratch| {
        let (buffer, mut symbol) = (take(&mut scratch, 2 * d.len()), Some(Symbol::new(0, d[0])));
        let [x, y] = short_pair(backend, buffer, n, d, &mut symbol, scratch)?;
        // A first number of 0 leaves a common divisor of two limbs or more.
        let Some(symbol) = symbol.filter(|_| low_zeros(x) < x.len()) else { return Ok(0) };
        sign.negate_if(symbol.is_negative());
        let pair = if symbol.denominator() == 1 { [x, y] } else { [y, x] };
        let (end, sign) = backend.with_bit_instructions(
            #[inline(always)]
            move || (binary::shorten(backend, pair, &mut sign, scratch), sign),
        );
        Ok(match end? {
            End::Short(pair) => of_two_limbs(backend, pair, sign),
            End::Divisor(divisor) => sign.symbol(divisor == [1]),
        })
    })?
}

/// (n/d) times `sign`, for an `n` above 0 and an odd `d`.
///
/// Both numbers are kept odd. The larger gives way to their difference without its low zeros, and
/// the smaller becomes the denominator.
fn of_two_limbs(backend: Backend, [n, d]: [u128; 2], mut sign: Factor) -> i32 {
    backend.with_bit_instructions(
        #[inline(always)]
        move || {
            let ((mut n0, mut n1), (mut d0, mut d1)) = (split(n >> n.trailing_zeros()), split(d));
            sign.halve(n.trailing_zeros(), d0);
            while n1 | d1 != 0 {
                let (difference, swaps) = join(n0, n1).overflowing_sub(join(d0, d1));
                let (low, high) = split(difference);
                sign.swap_if(swaps, n0, d0);
                let pick = |if_so, if_not| select_unpredictable(swaps, if_so, if_not);
                // Unless the low limbs are equal, a negation carries nothing into the high limb.
                let magnitude = (pick(d0.wrapping_sub(n0), low), pick(!high, high));
                (d0, d1) = (pick(n0, d0), pick(n1, d1));
                if low == 0 {
                    unlikely();
                    let high = magnitude.1 + Limb::from(swaps);
                    if high == 0 {
                        return 0;
                    }
                    (n0, n1) = (high >> high.trailing_zeros(), 0);
                    sign.halve(high.trailing_zeros(), d0);
                    continue;
                }
                // Both numbers are odd, so there is at least one factor of two.
                let twos = low.trailing_zeros();
                n0 = magnitude.0 >> twos | magnitude.1.wrapping_shl(twos.wrapping_neg());
                n1 = magnitude.1 >> twos;
                sign.halve(twos, d0);
            }
            of_odd_limbs(n0, d0, sign)
        },
    )
}

/// (n/d) times `sign`, for an odd `d`. One division first makes up for any great difference in size.
#[inline(always)]
fn of_limbs(backend: Backend, n: Limb, d: Limb, sign: Factor) -> i32 {
    const FAR: u32 = 8;
    backend.with_bit_instructions(
        #[inline(always)]
        move || {
            let (mut n, mut d, mut sign) = (n, d, sign);
            if n != 0 && d >> FAR > n {
                sign.halve(n.trailing_zeros(), d);
                (n, d) = (d, n >> n.trailing_zeros());
                sign.swap_if(true, n, d);
            }
            if n >> FAR > d {
                n %= d;
            }
            if n == 0 {
                return sign.symbol(d == 1);
            }
            sign.halve(n.trailing_zeros(), d);
            of_odd_limbs(n >> n.trailing_zeros(), d, sign)
        },
    )
}

/// [`of_two_limbs`] for two odd numbers of one limb.
#[inline(always)]
fn of_odd_limbs(mut n: Limb, mut d: Limb, mut sign: Factor) -> i32 {
    while n != d {
        let (difference, swaps) = n.overflowing_sub(d);
        let twos = difference.trailing_zeros();
        sign.swap_if(swaps, n, d);
        (n, d) = (select_unpredictable(swaps, d.wrapping_sub(n), difference) >> twos, n.min(d));
        sign.halve(twos, d);
    }
    sign.symbol(d == 1)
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
