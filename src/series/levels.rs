//! What all the nodes at one level of the tree share: a power of the argument's denominator, and a
//! common factor to remove.
//!
//! Among any ℓ^i values in a row of a linear factor, one is a multiple of ℓ^i, unless the prime ℓ
//! divides the slope. So take m! without the primes of the slopes and without 2, and let D(m) be its
//! e-th power, where the numerator and the denominator each have e linear factors or more. Then D(m)
//! divides both the numerator and the denominator of any m terms in a row.
//!
//! The nodes of a level have m or m + 1 terms, and each has lost the same factor R from both. So
//! g = D(m)/R still divides both, and joining two nodes removes it: their parent has lost R²·g. With
//! m′ terms in that parent, its own g′ is D(m′)/(R²·g), which is g·D(m′)/D(m)², a power of a binomial
//! coefficient times g.
//!
//! No term is factored, so there is no sieve. On Chudnovsky's series this leaves about 6 bits a term in
//! common, at any level.

use alloc::vec::Vec;

use super::{Factor, Series};
use crate::{Error, Natural};

/// The most terms in a leaf, but for one more in some.
const LEAF: u64 = 24;

/// The constants for nodes of `terms` terms, or of one more.
pub(super) struct Level {
    pub(super) terms: u64,
    /// The odd part of the argument's denominator, to the power `terms`.
    pub(super) power: Natural,
    /// g, or 1 for the level next to the root.
    pub(super) common: Natural,
}

/// The number of levels under a root of `terms` terms, which is at least 1.
pub(super) fn depth(terms: u64) -> u32 {
    (terms / (LEAF + 1)).max(1).ilog2() + 1
}

/// Those levels, from the leaves up.
pub(super) fn levels(series: &dyn Series, base: &Natural, terms: u64) -> Result<Vec<Level>, Error> {
    let depth = depth(terms);
    let mut levels: Vec<Level> = Vec::new();
    levels.try_reserve_exact(depth as usize).or(Err(Error::NoMemory))?;
    for depth in (1..=depth).rev() {
        let (terms, below) = (terms >> depth, levels.last());
        let power = match below {
            Some(below) if terms % 2 == 0 => below.power.square()?,
            Some(below) => below.power.square()?.try_mul(base)?,
            None => base.pow(terms)?,
        };
        let common = match below {
            _ if depth == 1 || linear_count(series) == 0 => Natural::ONE,
            Some(below) => {
                let odd_term = if terms % 2 == 0 { 1 } else { below.terms + 1 };
                let growth = Natural::binomial(terms, below.terms)?.try_mul(&odd_term.into())?;
                shared_part(series, growth)?.try_mul(&below.common)?
            }
            None => shared_part(series, Natural::factorial(terms)?)?,
        };
        levels.push(Level { terms, power, common });
    }
    Ok(levels)
}

fn slopes(factors: &[Factor]) -> impl Iterator<Item = u32> {
    factors.iter().map(|factor| factor.slope).filter(|&slope| slope > 0)
}

/// e.
pub(super) fn linear_count(series: &dyn Series) -> u64 {
    let count = |factors| slopes(factors).count() as u64;
    count(series.numerator_factors()).min(count(series.denominator_factors()))
}

/// The e-th power of `x` without the primes of the slopes and without 2.
fn shared_part(series: &dyn Series, mut x: Natural) -> Result<Natural, Error> {
    let all = slopes(series.numerator_factors()).chain(slopes(series.denominator_factors()));
    for slope in all.chain([2]) {
        while let divisor = x.gcd(&slope.into())?
            && !divisor.is_one()
        {
            x = x.remove_factor(&divisor)?.0;
        }
    }
    x.pow(linear_count(series))
}
