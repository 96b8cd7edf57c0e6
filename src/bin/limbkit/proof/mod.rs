//! Checks that a result is right, without trusting the code that gave it.
//!
//! Each claim comes down to comparisons, and to identities between sums and products of
//! [`Witness`]es. Where a claim needs more numbers, such as the quotient beside a remainder, the
//! library supplies them. A wrong one can only make the claim fail.

mod pi;
pub mod theory;
mod witness;

use crate::progress;
use std::cmp::Ordering;

use limbkit::{Error, Integer, Limb, Natural, mpn};

pub use pi::digits_of_pi;
pub use witness::{Witness, portable};

type Number<'a> = &'a [Limb];

/// `a` without its high zero limbs.
pub fn trimmed(a: Number<'_>) -> Number<'_> {
    &a[..a.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1)]
}

pub fn order(a: Number, b: Number) -> Ordering {
    let (a, b) = (trimmed(a), trimmed(b));
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// The bits of `a` up to its highest one, least significant first.
pub fn bits(a: Number<'_>) -> impl DoubleEndedIterator<Item = bool> + '_ {
    (0..bit_len(a)).map(|bit| a[(bit / 64) as usize] >> (bit % 64) & 1 == 1)
}

pub fn bit_len(a: Number) -> u64 {
    trimmed(a)
        .split_last()
        .map_or(0, |(top, rest)| 64 * rest.len() as u64 + u64::from(top.ilog2()) + 1)
}

pub fn popcount(a: Number) -> u64 {
    a.iter().map(|limb| u64::from(limb.count_ones())).sum()
}

/// a + b = r
pub fn sum(a: Number, b: Number, r: Number) -> bool {
    Witness::of(a) + Witness::of(b) == Witness::of(r)
}

/// The terms, each a magnitude and whether it is negative, add up to r.
pub fn signed_sum(terms: impl IntoIterator<Item = (bool, Witness)>, r: &Integer) -> bool {
    let mut sides = [Witness::small(0), Witness::small(0)];
    let less_r = (!r.is_negative(), Witness::of(r.magnitude().limbs()));
    for (negative, term) in terms.into_iter().chain([less_r]) {
        sides[usize::from(negative)] = sides[usize::from(negative)].clone() + term;
    }
    sides[0] == sides[1]
}

/// a·b = r
pub fn product(a: Number, b: Number, r: Number) -> bool {
    product_and_sum(a, b, &[], r)
}

/// a·b + c = r
pub fn product_and_sum(a: Number, b: Number, c: Number, r: Number) -> bool {
    Witness::of(a) * Witness::of(b) + Witness::of(c) == Witness::of(r)
}

/// a = q·d + r, with r < d
pub fn division(a: Number, d: Number, q: Number, r: Number) -> bool {
    order(r, d).is_lt() && product_and_sum(q, d, r, a)
}

/// The quotient and the remainder of `a` by `d`, if they prove right.
pub fn divided(a: Number, d: Number) -> Result<Option<(Natural, Natural)>, Error> {
    progress::check()?;
    let (q, r) = Natural::from_limbs(a)?.div_rem(&Natural::from_limbs(d)?)?;
    Ok(division(a, d, q.limbs(), r.limbs()).then_some((q, r)))
}

/// a mod d = r
pub fn remainder(a: Number, d: Number, r: Number) -> Result<bool, Error> {
    Ok(divided(a, d)?.is_some_and(|(_, rest)| order(rest.limbs(), r).is_eq()))
}

/// a^e = r
pub fn power(a: Number, e: u64, r: Number) -> bool {
    Witness::of(a).pow(e) == Witness::of(r)
}

/// a·base^k = r
pub fn scaled(a: Number, base: u32, k: u64, r: Number) -> bool {
    Witness::of(a) * Witness::small(base.into()).pow(k) == Witness::of(r)
}

/// s² + r = a, with r ≤ 2s
pub fn square_root(a: Number, s: Number, r: Number) -> Result<bool, Error> {
    Ok(order(r, &doubled(s)?).is_le() && product_and_sum(s, s, r, a))
}

/// 2a, by the portable code.
pub fn doubled(a: Number) -> Result<Vec<Limb>, Error> {
    let mut twice = zeros(a.len() + 1)?;
    twice[a.len()] = portable().add_n(&mut twice[..a.len()], a, a);
    Ok(twice)
}

/// r^k ≤ a < (r + 1)^k, for k above 0.
pub fn root(a: Number, k: u64, r: &Natural) -> Result<bool, Error> {
    // Any degree above the bits of `a` gives the same root.
    let k = k.min(bit_len(a) + 1);
    Ok(order_of_power(r, k, a)?.is_some_and(Ordering::is_le)
        && order_of_power(&r.try_add(&Natural::ONE)?, k, a)? == Some(Ordering::Greater))
}

fn zeros(len: usize) -> Result<Vec<Limb>, Error> {
    let mut limbs = Vec::new();
    limbs.try_reserve_exact(len).map_err(|_| Error::NoMemory)?;
    limbs.resize(len, 0);
    Ok(limbs)
}

/// How x^k compares with `a`, if the power proves right.
pub fn order_of_power(x: &Natural, k: u64, a: Number) -> Result<Option<Ordering>, Error> {
    let r = x.pow(k)?;
    Ok(power(x.limbs(), k, r.limbs()).then(|| order(r.limbs(), a)))
}

/// g divides both, and is a·s + b·t for some s and t.
pub fn gcd(a: Number, b: Number, g: Number) -> Result<bool, Error> {
    if trimmed(b).is_empty() || trimmed(g).is_empty() {
        return Ok(trimmed(b).is_empty() && order(a, g).is_eq());
    }
    let (mut again, mut s) = (zeros(mpn::gcd_len(a, b))?, zeros(b.len())?);
    let found = mpn::gcdext(&mut again, &mut s, a, b)?;
    bezout(a, b, g, &s[..found.s_len], found.s_negative)
}

/// g divides both, and g ≡ ±a·s (mod b). For b = 0, g is a, and s is 1 unless that is 0 too.
pub fn bezout(a: Number, b: Number, g: Number, s: Number, negative: bool) -> Result<bool, Error> {
    if trimmed(b).is_empty() {
        let cofactor = [Limb::from(!trimmed(a).is_empty())];
        return Ok(order(a, g).is_eq() && order(s, &cofactor).is_eq() && !negative);
    }
    if trimmed(g).is_empty() || !remainder(a, g, &[])? || !remainder(b, g, &[])? {
        return Ok(false);
    }
    let (Some(rest), Some((_, g))) = (product_modulo(a, s, b)?, divided(g, b)?) else {
        return Ok(false);
    };
    Ok(if negative && !g.is_zero() { sum(rest.limbs(), g.limbs(), b) } else { rest == g })
}

/// a·b mod m, if it proves right.
pub fn product_modulo(a: Number, b: Number, m: Number) -> Result<Option<Natural>, Error> {
    progress::check()?;
    let whole = Natural::from_limbs(a)?.try_mul(&Natural::from_limbs(b)?)?;
    let (q, r) = whole.div_rem(&Natural::from_limbs(m)?)?;
    let holds = Witness::of(a) * Witness::of(b)
        == Witness::of(q.limbs()) * Witness::of(m) + Witness::of(r.limbs());
    Ok((holds && order(r.limbs(), m).is_lt()).then_some(r))
}

/// a^e mod m = r, by squaring and multiplying with each step proved.
pub fn modular_power(a: Number, e: Number, m: Number, r: Number) -> Result<bool, Error> {
    let Some((_, a)) = divided(a, m)? else { return Ok(false) };
    let mut x = Natural::from(u8::from(trimmed(m) != [1]));
    for multiplies in
        bits(e).rev().flat_map(|bit| [false, true].into_iter().take(1 + usize::from(bit)))
    {
        let factor = if multiplies { &a } else { &x };
        let Some(next) = product_modulo(x.limbs(), factor.limbs(), m)? else { return Ok(false) };
        x = next;
    }
    Ok(order(x.limbs(), r).is_eq())
}

/// F(n) = r
pub fn fibonacci(n: u64, r: Number) -> bool {
    fibonacci_pair(n).1 == Witness::of(r)
}

/// F(n − 1) and F(n), by doubling: F(2k−1) = F(k−1)² + F(k)², and F(2k) = F(k)·(F(k) + 2·F(k−1)).
fn fibonacci_pair(n: u64) -> (Witness, Witness) {
    let (mut before, mut f) = (Witness::small(1), Witness::small(0));
    for bit in bits(&[n]).rev() {
        (before, f) = (before.pow(2) + f.pow(2), f.clone() * (f + before.clone() + before));
        if bit {
            (before, f) = (f.clone(), f + before);
        }
    }
    (before, f)
}

/// n! = r
pub fn factorial(n: u64, r: Number) -> bool {
    product_of(2..=n) == Witness::of(r)
}

fn product_of(factors: impl Iterator<Item = u64>) -> Witness {
    factors
        .take_while(|_| progress::check().is_ok())
        .map(Witness::small)
        .fold(Witness::small(1), |all, factor| all * factor)
}

/// `text` is digits alone, and they spell `a`.
pub fn digits(text: &[u8], base: u32, a: Number) -> bool {
    let wide = Limb::from(base);
    let spelled =
        text.chunks(Limb::MAX.ilog(wide) as usize).try_fold(Witness::small(0), |all, chunk| {
            let value = chunk.iter().try_fold(0, |value, &digit| {
                Some(value * wide + Limb::from(char::from(digit).to_digit(base)?))
            })?;
            Some(all * Witness::small(wide.pow(chunk.len() as u32)) + Witness::small(value))
        });
    spelled == Some(Witness::of(a))
}

#[test]
fn a_cofactor_beside_zero() {
    assert_eq!(bezout(&[0], &[0, 0], &[], &[], false), Ok(true));
    assert_eq!(bezout(&[6], &[0], &[6], &[1], false), Ok(true));
    assert_eq!(bezout(&[6], &[0], &[3], &[1], false), Ok(false));
}
