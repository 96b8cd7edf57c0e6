//! Barrett's division: blocks of the quotient from products with the divisor's inverse.
//!
//! For a block of j limbs, the top j + 1 limbs of the numerator times the inverse give the quotient
//! with one limb of fraction. They fall short by less than [`SHORTFALL`] in that limb: 2 for the
//! numerator's other limbs, 4 for the inverse and 2 for the product's low half. So the block is
//! right or, rarely, one too small. The remainder is then below 2d, so a [`MulMod`] finds it.
//!
//! Both products have one factor that is the same in every block, and is transformed only once
//! if there is the memory for that.

use super::inverse::{self, invert};
use super::{Normalized, divide, recursive};
use crate::mpn::linear::inspect::cmp;
use crate::mpn::linear::sum::assert_no_carry;
use crate::mpn::mul::mulmod::MulMod;
use crate::mpn::mul::truncated::{mul_high, truncated_scratch_len};
use crate::mpn::mul::work;
use crate::mpn::mul::{CacheLimit, multiplier::Multiplier};
use crate::runtime::control::Pace;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};

/// A bound on the error of a block's estimate, in units of its limb of fraction.
const SHORTFALL: Limb = 8;

/// How to divide by a divisor of one length. The caller keeps the *tables*: the inverse, and the
/// cached transforms of the inverse and of the divisor.
#[derive(Clone, Copy)]
pub(crate) struct Barrett {
    /// The most limbs in a block.
    block: usize,
    by_inverse: Multiplier,
    by_divisor: MulMod,
}

/// The scratch that is set aside for one division by [`Barrett::once`], tables included, where the
/// quotient and the divisor have `len` limbs together. Unlike the exact figure, which depends on the
/// shape of a transform, it never falls as a length grows.
pub(super) fn allowance(len: usize, dn: usize) -> usize {
    9 * len.min(dn.saturating_mul(6)) + SHORT_ALLOWANCE
}

/// The part of the [`allowance`] that covers short transforms, which waste the most memory.
const SHORT_ALLOWANCE: usize = 2048;

/// From quotients of this many times the divisor's length in all, an inverse twice as long pays.
const LONG_INVERSE_FROM: usize = 10;

impl Barrett {
    /// The plan for blocks of `block` limbs, which need an inverse to one place more.
    pub(crate) fn with_block(backend: Backend, block: usize, dn: usize, limit: CacheLimit) -> Self {
        Self {
            block,
            by_inverse: Multiplier::with_limit(backend, block + 1, block + 2, limit),
            by_divisor: MulMod::cached(backend, (dn + 1).max(block.div_ceil(2)), limit),
        }
    }

    /// Whether the gain on `qn` limbs of quotients, which grows with `dn`, covers the inverse.
    #[inline(always)]
    pub(super) fn pays(backend: Backend, qn: usize, dn: usize) -> bool {
        let thresholds = &backend.table().division;
        let cost = thresholds.div_barrett_balanced.saturating_sub(thresholds.div_barrett);
        dn.checked_sub(thresholds.div_barrett)
            .is_some_and(|gain| gain.saturating_mul(qn) / dn >= cost)
    }

    /// The plan for `count` quotients of `qn` limbs, if its inverse pays.
    ///
    /// Each block takes a product by the divisor, so many quotients repay an inverse that is longer
    /// than the divisor.
    pub(super) fn often(backend: Backend, qn: usize, dn: usize, count: usize) -> Option<Self> {
        let total = qn.saturating_mul(count);
        let longest = if total / dn >= LONG_INVERSE_FROM { 2 * dn + 2 } else { dn + 1 };
        let block = qn.div_ceil(qn.div_ceil(longest));
        Self::pays(backend, total, dn)
            .then(|| Self::with_block(backend, block, dn, CacheLimit::Small))
    }

    /// The plan for a single division, if its inverse pays and `capacity` limbs of scratch hold it.
    pub(super) fn once(backend: Backend, qn: usize, dn: usize, capacity: usize) -> Option<Self> {
        Self::within(backend, qn, dn, CacheLimit::Unlimited, capacity)
    }

    /// As [`Self::once`], with transforms that are cached only within `limit`.
    pub(super) fn within(
        backend: Backend,
        qn: usize,
        dn: usize,
        limit: CacheLimit,
        capacity: usize,
    ) -> Option<Self> {
        if !Self::pays(backend, qn, dn) {
            return None;
        }
        // Transforms of about 12b limbs find the tables for blocks of b, and each block takes
        // 4b + 2dn more. The sum is least at this b, but for the steps between transform lengths.
        let best = ((qn as u64).saturating_mul(dn as u64) / 6).isqrt() as usize;
        let plan = |most: usize| {
            let blocks = qn.div_ceil(most.clamp(1, 2 * dn + 2));
            Self::with_block(backend, qn.div_ceil(blocks), dn, limit)
        };
        let mut plans = [plan(best + best / 4), plan(best - best / 8)];
        let is_transformed = plans.iter().all(|plan| plan.by_inverse.transform_len() > 0);
        if is_transformed && plans[1].cost(qn) < plans[0].cost(qn) {
            plans.reverse();
        }
        let fits = |plan: &Self| plan.tables_len() + plan.scratch_len(backend) <= capacity;
        plans.into_iter().find(fits).or_else(|| Some(plan(best / 2)).filter(fits))
    }

    /// The limbs that are transformed for a quotient of `qn` limbs.
    fn cost(&self, qn: usize) -> u64 {
        let (x, d) =
            (self.by_inverse.transform_len() as u64, self.by_divisor.transform_len() as u64);
        let inverse = 10 * self.block as u64 * d / self.by_divisor.len() as u64;
        inverse + (1 + 2 * qn.div_ceil(self.block) as u64) * (x + d)
    }

    /// The most limbs in a block.
    pub(super) fn block_len(&self) -> usize {
        self.block
    }

    pub(crate) fn tables_len(&self) -> usize {
        self.block + 2 + self.by_inverse.transform_len() + self.by_divisor.transform_len()
    }

    /// Scratch for any method here.
    pub(crate) fn scratch_len(&self, backend: Backend) -> usize {
        let estimate = if self.by_inverse.is_planned(backend) {
            self.by_inverse.product_len() + self.by_inverse.scratch_len(backend)
        } else {
            self.block + 2 + truncated_scratch_len(backend, self.block + 2)
        };
        let remainder = self.by_divisor.scratch_len(backend, self.block);
        // The inverse is found before the transforms are, so their limbs can serve as its scratch.
        let cached = self.tables_len() - (self.block + 2);
        let inverse = inverse::scratch_len(backend, self.block + 1);
        estimate.max(remainder).max(if inverse <= cached { 0 } else { inverse })
    }

    /// Writes the tables of `d`.
    pub(crate) fn prepare(
        &self,
        backend: Backend,
        tables: &mut [Limb],
        d: Normalized,
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        self.invert(backend, tables, d, scratch)?;
        self.transform(backend, tables, d.limbs)
    }

    /// Starts the tables with the inverse of `d`, of which a block's limbs and two more are enough.
    pub(super) fn invert(
        &self,
        backend: Backend,
        tables: &mut [Limb],
        d: Normalized,
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let (x, cached) = tables.split_at_mut(self.block + 2);
        invert(backend, x, d, if cached.len() > scratch.len() { cached } else { scratch })
    }

    /// Completes tables that start with the inverse of `d`.
    pub(crate) fn transform(
        &self,
        backend: Backend,
        mut tables: &mut [Limb],
        d: &[Limb],
    ) -> Result<(), Error> {
        let [x, cached] =
            [self.block + 2, self.by_inverse.transform_len()].map(|len| take(&mut tables, len));
        // A limb of a transform takes about a twentieth of the time of a limb of a conversion.
        let share = cached.len().min(tables.len()) / 20;
        backend
            .try_join(
                share,
                |backend| self.by_inverse.prepare(backend, cached, x),
                |backend| self.by_divisor.prepare(backend, tables, d),
            )
            .map(drop)
    }

    /// [`divide`]. Without `with_remainder`, `u` is destroyed and the quotient may be one too small.
    #[expect(clippy::too_many_arguments)]
    pub(crate) fn divide(
        &self,
        backend: Backend,
        q: &mut [Limb],
        u: &mut [Limb],
        d: Normalized,
        tables: &[Limb],
        with_remainder: bool,
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let mut pace = Pace::default();
        for (i, q) in q.chunks_mut(self.block).enumerate().rev() {
            pace.step(work(q.len(), d.len()))?;
            let u = &mut u[i * self.block..][..q.len() + d.len()];
            if q.len() <= self.block / 4
                && recursive::scratch_len(backend, q.len(), d.len()) <= scratch.len()
            {
                divide(backend, q, u, d, scratch)?;
            } else {
                self.divide_block(
                    backend,
                    q,
                    u,
                    d.limbs,
                    tables,
                    with_remainder || i > 0,
                    scratch,
                )?;
            }
        }
        Ok(())
    }

    /// [`Self::divide`] for one block, by a `d` that need not be normalized. Returns the estimate's limb
    /// of fraction.
    #[expect(clippy::too_many_arguments)]
    pub(super) fn divide_block(
        &self,
        backend: Backend,
        q: &mut [Limb],
        u: &mut [Limb],
        d: &[Limb],
        tables: &[Limb],
        with_remainder: bool,
        scratch: &mut [Limb],
    ) -> Result<Limb, Error> {
        // Only the estimate needs the numerator shifted as the inverted divisor was.
        let (shift, top) = (d[d.len() - 1].leading_zeros(), &mut u[d.len() - 2..]);
        if shift > 0 {
            assert_no_carry(backend.lshift_assign(top, shift));
        }
        let estimate = self.estimate(backend, q.len() + 1, &top[1..], tables, scratch)?;
        let fraction = estimate[0];
        q.copy_from_slice(&estimate[1..]);
        if with_remainder {
            if shift > 0 {
                assert_no_carry(backend.rshift_assign(top, shift));
            }
            let cached = &tables[self.block + 2 + self.by_inverse.transform_len()..];
            self.by_divisor.submul(backend, u, q, (d, cached), scratch)?;
            if fraction > Limb::MAX - SHORTFALL {
                correct(backend, q, u, d);
            }
        }
        Ok(fraction)
    }

    /// Sets the `r.len() + 1` limbs of `y` to the fraction r/δ, less at most [`SHORTFALL`] in its lowest
    /// limb. Here δ is the divisor, with zero limbs below it that make it as long as `r`, and above `r`.
    /// `r` is no longer than a block.
    pub(crate) fn fraction(
        &self,
        backend: Backend,
        y: &mut [Limb],
        r: &[Limb],
        tables: &[Limb],
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        y.copy_from_slice(self.estimate(backend, y.len(), r, tables, scratch)?);
        Ok(())
    }

    /// The first `len` limbs of the fraction of the numerator's `top` over the divisor, in `scratch`.
    fn estimate<'a>(
        &self,
        backend: Backend,
        len: usize,
        top: &[Limb],
        tables: &[Limb],
        scratch: &'a mut [Limb],
    ) -> Result<&'a [Limb], Error> {
        let (x, cached) = tables.split_at(self.block + 2);
        let cached = &cached[..self.by_inverse.transform_len()];
        // The product has one limb before the point, which is 0.
        let is_whole = self.by_inverse.is_planned(backend);
        let kept = if is_whole { top.len() + x.len() } else { len + 1 };
        let (product, scratch) = scratch.split_at_mut(kept);
        if is_whole {
            self.by_inverse.mul(backend, product, top, x, cached, scratch)?;
        } else {
            mul_high(backend, product, top, x, scratch)?;
        }
        Ok(&product[kept - 1 - len..kept - 1])
    }
}

/// Corrects a block `q` that may be one too small, and its remainder in the low limbs of `u`.
#[cold]
fn correct(backend: Backend, q: &mut [Limb], u: &mut [Limb], d: &[Limb]) {
    let n = d.len();
    if u[n] != 0 || cmp(&u[..n], d).is_ge() {
        let _cancels_the_top = backend.sub_n_assign(&mut u[..n], d);
        assert_no_carry(backend.add_1_assign(q, 1));
    }
}
