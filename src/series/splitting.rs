//! Binary splitting.
//!
//! Let p(k)/q(k) be the ratio x·r(k). For a range of terms, P/Q is the product of those ratios, and T/Q
//! is the sum of the terms as if the series began there. Two ranges side by side give
//!
//!   P = P₁·P₂,  Q = Q₁·Q₂,  T = T₁·Q₂ + P₁·T₂.
//!
//! A factor of both P₁ and Q₂ can first be taken out of them, and [`levels`](super::levels) knows one.
//! Q is kept without its twos, and without the power of x's denominator, which a whole level shares.
//! Term 0 has no ratio, so the tree starts at 1.

use core::mem::take;
use core::ops::Range;

use super::levels::{Level, depth, levels, linear_count};
use super::product::{exact_quotient, product};
use super::{Factor, Series};
use crate::limb::BITS;
use crate::mpn::mul;
use crate::runtime::control::{check, expect, poll};
use crate::runtime::threads::allowing;
use crate::{Backend, Error, Integer, MAX_LIMBS, Natural};

/// The products in a tree of this many levels are too short to poll, so it reports its own work.
const SHORT_LEVELS: u32 = 4;

/// About that work, for each term.
const TERM_WORK: u64 = 1024;

/// A series, with its argument as `numerator`/`denominator`.
struct Tree<'a> {
    series: &'a dyn Series,
    numerator: Integer,
    denominator: Integer,
    /// The denominator is `base`·2^`twos`, with `base` odd.
    base: Natural,
    twos: u64,
}

/// A range of terms, whose Q is `q`·2^`twos`·base^`terms`.
#[derive(Default)]
struct Node {
    terms: u64,
    p: Integer,
    q: Integer,
    twos: u64,
    t: Integer,
}

/// T and Q for the terms below `terms`. With `bits`, both are cut to a Q of 2^(bits + 3) or more.
///
/// The cut T is then within 6 of the truth and Q within 3, so T/Q is within (6 + 3|s|)/Q of the sum s.
pub(super) fn sum(
    backend: Backend,
    series: &dyn Series,
    terms: u64,
    bits: Option<u64>,
) -> Result<(Integer, Natural), Error> {
    if terms == 0 {
        return Ok((Integer::ZERO, Natural::ONE));
    }
    let _task = expect(work(series, terms)?);
    let tree = Tree::new(series)?;
    let levels = levels(series, &tree.base, terms - 1)?;
    let (mut left, mut right) = (Node::default(), Node::default());
    tree.halves(backend, [&mut left, &mut right], 1..terms, &levels, false)?;
    // The root removes no common factor, since no later product would gain by it.
    let top = &levels[levels.len() - 1];
    let (q1, shift1) = tree.denominator(backend, &left, top)?;
    let (q2, shift2) = tree.denominator(backend, &right, top)?;
    drop((levels, left.q, right.q));

    let (mut t1, p1, t2) = (left.t, left.p, right.t);
    t1.try_add_assign(&product(backend, &series.coefficient(0)?, &q1, shift1)?)?;
    // The product of the two denominators has all of these bits but perhaps one.
    let q_bits = q1.bit_len() + q2.bit_len() + (shift1 + shift2) as u64 * u64::from(BITS);
    let spare_bits = bits.map_or(0, |bits| q_bits.saturating_sub(bits.saturating_add(6)));
    let cut = (spare_bits / u64::from(BITS)) as i64;

    let low = product(backend, &p1, &t2, -cut)?;
    drop((p1, t2));
    let high = product(backend, &t1, &q2, shift2 - cut)?;
    drop(t1);
    let t = high.try_add(&low)?;
    drop((high, low));
    Ok((t, product(backend, &q1, &q2, shift1 + shift2 - cut)?.into_magnitude()))
}

/// About the work that [`sum`] reports, from the size of the last term's ratio.
pub(super) fn work(series: &dyn Series, terms: u64) -> Result<u64, Error> {
    let mut work = terms.saturating_mul(TERM_WORK);
    if depth(terms) > SHORT_LEVELS {
        let tree = Tree::new(series)?;
        let (p, q) = tree.ratio(terms - 1)?;
        let sizes = [p.bit_len(), q.bit_len(), q.bit_len() + tree.denominator.bit_len()];
        for depth in 1..=depth(terms) - SHORT_LEVELS {
            let terms = terms >> depth;
            let removed = linear_count(series) * u64::from(terms.ilog2() - 3);
            let [p, q, t] = sizes.map(|bits| {
                let len = bits.saturating_sub(removed).saturating_mul(terms) / u64::from(BITS);
                len.min(MAX_LIMBS as u64) as usize
            });
            let products = [(t, t), (p, t), (q, t), (p, p), (q, q)];
            let node: u64 = products.map(|(an, bn)| mul::work(an, bn)).iter().sum();
            work = work.saturating_add(node.saturating_mul(1 << (depth - 1)));
        }
    }
    Ok(work)
}

impl<'a> Tree<'a> {
    fn new(series: &'a dyn Series) -> Result<Self, Error> {
        let (numerator, denominator) = series.argument()?.into_parts();
        let twos = denominator.trailing_zeros().unwrap_or(0);
        let base = denominator.try_shr(twos)?;
        Ok(Self { series, numerator, denominator: denominator.into(), base, twos })
    }

    /// Sets `node` to that of `range`, which has these `levels` under it. Its P is arbitrary unless it
    /// `needs_p`. The arithmetic stands apart, so that a deep tree takes little stack.
    fn node(
        &self,
        backend: Backend,
        node: &mut Node,
        range: Range<u64>,
        levels: &[Level],
        needs_p: bool,
    ) -> Result<(), Error> {
        let Some(level) = levels.last() else {
            return allowing(backend.threads(), || self.leaf(node, range));
        };
        if levels.len() == SHORT_LEVELS as usize {
            poll((range.end - range.start) * TERM_WORK)?;
        }
        let mut right = Node::default();
        self.halves(backend, [node, &mut right], range, levels, needs_p)?;
        self.append(backend, node, &mut right, level, needs_p)
    }

    /// Sets the nodes of the two halves of `range`.
    fn halves(
        &self,
        backend: Backend,
        [left, right]: [&mut Node; 2],
        Range { start, end }: Range<u64>,
        levels: &[Level],
        needs_p: bool,
    ) -> Result<(), Error> {
        let (level, below) = levels.split_last().expect("a leaf has no halves");
        let middle = start + (end - start) / 2;
        // A term is reckoned as a limb, beside the powers of the argument.
        let share = level.terms.min(MAX_LIMBS as u64) as usize + level.power.limbs().len();
        let left = |backend| self.node(backend, left, start..middle, below, true);
        let right = |backend| self.node(backend, right, middle..end, below, needs_p);
        backend.try_join(share, left, right).map(drop)
    }

    /// Makes `left` the parent of itself and `right`. Each number is freed after its last use.
    #[inline(never)]
    fn append(
        &self,
        backend: Backend,
        left: &mut Node,
        right: &mut Node,
        level: &Level,
        needs_p: bool,
    ) -> Result<(), Error> {
        if !level.common.is_one() {
            left.p = exact_quotient(backend, &left.p, &level.common)?;
            right.q = exact_quotient(backend, &right.q, &level.common)?;
        }
        let (q2, shift) = self.denominator(backend, right, level)?;
        left.t = product(backend, &left.t, &q2, shift)?;
        drop(q2);
        left.t.try_add_assign(&product(backend, &left.p, &take(&mut right.t), 0)?)?;
        left.p = if needs_p { product(backend, &left.p, &right.p, 0)? } else { 0.into() };
        left.q = product(backend, &left.q, &right.q, 0)?;
        left.terms += right.terms;
        left.twos += right.twos;
        Ok(())
    }

    /// Sets `node` to that of a few terms, which are added one at a time.
    #[inline(never)]
    fn leaf(&self, node: &mut Node, range: Range<u64>) -> Result<(), Error> {
        let terms = range.end - range.start;
        let (mut p, mut q, mut t) = (Integer::ONE, Integer::ONE, Integer::ZERO);
        for k in range {
            check()?;
            let (above, mut below) = self.ratio(k)?;
            p.try_mul_assign(&above)?;
            q.try_mul_assign(&below)?;
            below.try_mul_assign(&self.denominator)?;
            t.try_mul_assign(&below)?;
            t.add_mul(&p, &self.series.coefficient(k)?)?;
        }
        let twos = q.trailing_zeros().ok_or(Error::DivideByZero)?;
        q.try_shr_assign(twos)?;
        *node = Node { terms, p, q, twos: twos + terms * self.twos, t };
        Ok(())
    }

    /// p(k), and q(k) without the argument's denominator. The second is not negative.
    fn ratio(&self, k: u64) -> Result<(Integer, Integer), Error> {
        let times = |x: &mut Integer, factors: &[Factor]| {
            factors.iter().try_for_each(|&Factor { slope, offset }| {
                x.try_mul_assign(&(i128::from(slope) * i128::from(k) + i128::from(offset)).into())
            })
        };
        let (mut above, mut below) = self.series.other_factors(k)?;
        above.try_mul_assign(&self.numerator)?;
        times(&mut above, self.series.numerator_factors())?;
        times(&mut below, self.series.denominator_factors())?;
        Ok(if below.is_negative() { (-above, -below) } else { (above, below) })
    }

    /// The Q of a node at this level, without some low zero limbs, and the number of those.
    fn denominator(
        &self,
        backend: Backend,
        node: &Node,
        level: &Level,
    ) -> Result<(Integer, i64), Error> {
        let mut scale = Natural::from(1u64 << (node.twos % u64::from(BITS)));
        if node.terms > level.terms {
            scale.try_mul_assign(&self.base)?;
        }
        let q = product(backend, &node.q, &scale.into(), 0)?;
        let power = level.power.as_integer(false);
        Ok((product(backend, &q, &power, 0)?, (node.twos / u64::from(BITS)) as i64))
    }
}
