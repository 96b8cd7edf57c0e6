//! Dividing out every copy of a factor f.
//!
//! The number is divided by f, f², f⁴ and so on for as long as that is exact, and then by the same
//! powers in falling order. So c copies take about 2·log2(c) divisions. A factor of one limb needs
//! none of that if the remainder by its largest power in a limb is not zero, since that remainder
//! has as many copies as the number.

use crate::limb::checked_len;
use crate::mpn::linear::inspect::{bit_len, normalized, trailing_zeros};
use crate::mpn::linear::runs::low_zeros;
use crate::mpn::pow::size::{POINT, log2, write};
use crate::mpn::pow::wrapping_pow;
use crate::mpn::work;
use crate::runtime::memory::with_scratch;
use crate::{Backend, Error, Limb};

pub(crate) fn remove_factor(
    backend: Backend,
    r: &mut [Limb],
    a: &[Limb],
    f: &[Limb],
) -> Result<(usize, u64), Error> {
    let (a, f) = (normalized(a), normalized(f));
    let _task = work::task(a.len(), || 4 * work::division(a.len(), a.len() / 2));
    match *f {
        [] => return Err(Error::DivideByZero),
        _ if f == [1] || a.len() < f.len() || a[0].trailing_zeros() < f[0].trailing_zeros() => {
            return Ok((write(r, a)?, 0));
        }
        [f] if f.is_power_of_two() => {
            let twos = trailing_zeros(a).unwrap_or(0);
            let count = if f == 2 { twos } else { twos / u64::from(f.ilog2()) };
            return Ok((backend.shr(r, a, count * u64::from(f.ilog2()))?, count));
        }
        [f] => match few_copies(backend, a, f)? {
            Some((0, _)) => return Ok((write(r, a)?, 0)),
            Some((count, power)) if r.len() >= a.len() => {
                backend.divrem_1(&mut r[..a.len()], a, power)?;
                return Ok((normalized(&r[..a.len()]).len(), count));
            }
            None if f % 2 == 1 && a[0] % 2 == 1 => {
                if let Some(count) = whole_power(backend, a, f)? {
                    return Ok((write(r, &[1])?, count));
                }
            }
            _ => {}
        },
        _ => {}
    }
    by_squares(backend, a, f, |rest, count| Ok((write(r, rest)?, count)))
}

/// How often `f`, which is odd and above 1, divides `a`, which is normalized and above 0.
pub(super) fn multiplicity(backend: Backend, a: &[Limb], f: Limb) -> Result<u64, Error> {
    match few_copies(backend, a, f)? {
        Some((count, _)) => Ok(count),
        None => match whole_power(backend, a, f)? {
            Some(count) => Ok(count),
            None => by_squares(backend, a, &[f], |_, count| Ok(count)),
        },
    }
}

/// The c for which the odd part of `a` is f^c, if there is one, for an odd `f` above 1. The logarithms give
/// the only c that can be, and the low limbs nearly always show whether it is.
fn whole_power(backend: Backend, a: &[Limb], f: Limb) -> Result<Option<u64>, Error> {
    let a = &a[low_zeros(a)..];
    let (twos, log) = (a[0].trailing_zeros(), log2(&[f], 8 * bit_len(a)));
    let count = ((log2(a, 8) - (u128::from(twos) << POINT) + log / 2) / log) as u64;
    if wrapping_pow(f, count) << twos != a[0] {
        return Ok(None);
    }
    with_scratch(a.len() + 2, |power| {
        let len = backend.pow(power, &[f], count)?;
        power[len] = backend.lshift_assign(&mut power[..len], twos);
        Ok((normalized(&power[..=len]) == a).then_some(count))
    })?
}

/// The number c of copies of `f` in `a`, and f^c, if one remainder shows them.
#[inline]
fn few_copies(backend: Backend, a: &[Limb], f: Limb) -> Result<Option<(u64, Limb)>, Error> {
    let mut rest = match *a {
        [a] => a,
        _ => backend.rem_1(a, f.pow(Limb::BITS / (f.ilog2() + 1)))?,
    };
    if rest == 0 {
        return Ok(None);
    }
    let (mut count, mut power) = (0, 1);
    while rest.is_multiple_of(f) {
        (rest, count, power) = (rest / f, count + 1, power * f);
    }
    Ok(Some((count, power)))
}

/// Calls `then` with what is left of `a`, which is no shorter than `f`, and the number of copies.
fn by_squares<T>(
    backend: Backend,
    a: &[Limb],
    f: &[Limb],
    then: impl FnOnce(&[Limb], u64) -> Result<T, Error>,
) -> Result<T, Error> {
    // Only a power that divides is squared. Those powers multiply to at most `a`, there are fewer
    // than log2(n) + 8 of them, and each may waste part of a limb.
    let n = checked_len(a.len())?;
    let powers_len = 2 * (n + n.ilog2() as usize + 8);
    with_scratch(3 * n + powers_len, |scratch| {
        let (limbs, scratch) = scratch.split_at_mut(n);
        let (quotient, scratch) = scratch.split_at_mut(n);
        let (remainder, powers) = scratch.split_at_mut(n);
        limbs.copy_from_slice(a);
        let mut rest = Rest { backend, limbs, len: n, quotient, remainder };
        let count = rest.remove(f, powers)?;
        then(&rest.limbs[..rest.len], count)
    })?
}

/// What is left of the number, with space for one division.
struct Rest<'a> {
    backend: Backend,
    limbs: &'a mut [Limb],
    len: usize,
    quotient: &'a mut [Limb],
    remainder: &'a mut [Limb],
}

impl Rest<'_> {
    /// Removes every copy of `f`, and returns their number. The squares of `f` go to `powers`.
    fn remove(&mut self, f: &[Limb], powers: &mut [Limb]) -> Result<u64, Error> {
        if !self.divide(f)? {
            return Ok(0);
        }
        let mut pairs = 0;
        if 2 * f.len() - 1 <= self.len {
            let (square, powers) = powers.split_at_mut(2 * f.len());
            self.backend.sqr(square, f)?;
            pairs = self.remove(normalized(square), powers)?;
        }
        Ok(1 + 2 * pairs + u64::from(self.divide(f)?))
    }

    /// Divides by `d` if that is exact, and returns whether it was.
    fn divide(&mut self, d: &[Limb]) -> Result<bool, Error> {
        let Some(excess) = self.len.checked_sub(d.len()) else { return Ok(false) };
        let (q, r) = (&mut self.quotient[..=excess], &mut self.remainder[..d.len()]);
        self.backend.divrem(q, r, &self.limbs[..self.len], d)?;
        let is_exact = normalized(r).is_empty();
        if is_exact {
            self.len = normalized(q).len();
            core::mem::swap(&mut self.limbs, &mut self.quotient);
        }
        Ok(is_exact)
    }
}
