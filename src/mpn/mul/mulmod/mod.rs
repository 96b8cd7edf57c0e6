//! Products modulo B^m − 1 and B^m + 1, for callers who already know part of the result.
//!
//! Such a product takes about half the time of a whole one. [`bnm1`] and [`bnp1`] hold the arithmetic
//! for each sign, and [`MulMod`] chooses the sign, the length m and the method. A result that is known
//! to be below B^m/2 can be found with either sign. B^m + 1 is then the faster where the backend has
//! the floating-point transform, since it takes a single transform. B^m − 1 takes two of half the
//! length in turn, and so half the memory.
//!
//! A [`MulMod`] holds no memory. The caller keeps one factor and its cached transform, which may be
//! empty.

pub(super) mod any_length;
#[cfg(any(test, all(gmp_abi, feature = "unstable-gmp")))]
pub(crate) mod given;
mod pair;

use super::transform::fft::{self, Negacyclic};
use super::transform::{Plan, Product};
use super::{CacheLimit, bnm1, bnp1};
use crate::mpn::linear::inspect::normalized;
use crate::mpn::linear::sum::add_signed;
use crate::runtime::memory::take;
use crate::{Backend, Error, Limb};
use any_length::{bnm1_len, bnm1_scratch_len, mulmod_bnm1};

/// How to multiply modulo one number B^m ± 1, on one backend.
#[derive(Clone, Copy)]
pub(crate) struct MulMod {
    m: usize,
    method: Method,
    is_cached: bool,
}

#[derive(Clone, Copy)]
enum Method {
    /// Modulo B^m − 1, by halving the modulus.
    Halves,
    /// Modulo B^m − 1, by a transform.
    Bnm1(Plan),
    /// Modulo B^m + 1, by one floating-point transform.
    Bnp1(Negacyclic),
}

impl MulMod {
    /// The fastest plan for a single product, with either sign and an m of `least` or more.
    pub(crate) fn new(backend: Backend, least: usize) -> Self {
        let thresholds = &backend.table().product;
        if least >= thresholds.mul_bnm1_transform.min(thresholds.mul_transform_cached) {
            if let Some(plan) = fft::Plan::bnp1(backend, least) {
                return Self { m: plan.len(), method: Method::Bnp1(plan), is_cached: false };
            }
            if let Some(plan) = Plan::modulo_primes(backend, least) {
                return Self { m: plan.capacity(), method: Method::Bnm1(plan), is_cached: false };
            }
        }
        Self { m: bnm1_len(backend, least), method: Method::Halves, is_cached: false }
    }

    /// As [`Self::new`], or with less scratch where the `limit` is a number of limbs.
    pub(crate) fn once(backend: Backend, least: usize, limit: CacheLimit) -> Self {
        let fastest = Self::new(backend, least);
        let saves = matches!((limit, fastest.method), (CacheLimit::Within(_), Method::Bnp1(_)));
        match saves.then(|| Plan::bnm1(backend, least)).flatten() {
            Some(plan) => Self { m: plan.capacity(), method: Method::Bnm1(plan), ..fastest },
            None => fastest,
        }
    }

    /// As [`Self::once`], for many products by one factor, whose transform is cached within `limit`.
    pub(crate) fn cached(backend: Backend, least: usize, limit: CacheLimit) -> Self {
        let plan = Self { is_cached: true, ..Self::new(backend, least) };
        if limit.allows(plan.transform_len(), plan.m) {
            plan
        } else {
            Self::once(backend, least, limit)
        }
    }

    /// The plan for many products by one factor modulo B^m − 1, with an m of `least` or more.
    pub(crate) fn bnm1(backend: Backend, least: usize) -> Self {
        let thresholds = &backend.table().product;
        let suits = least >= thresholds.mul_bnm1_transform.min(thresholds.mul_transform_cached);
        match suits.then(|| Plan::bnm1(backend, least)).flatten().filter(Plan::is_small) {
            Some(plan) => Self { m: plan.capacity(), method: Method::Bnm1(plan), is_cached: true },
            None => Self { m: bnm1_len(backend, least), method: Method::Halves, is_cached: false },
        }
    }

    /// The length m of the modulus.
    pub(crate) fn len(&self) -> usize {
        self.m
    }

    /// The limbs of the factor's cached transform, or 0 if none is kept.
    pub(crate) fn transform_len(&self) -> usize {
        match self.method {
            Method::Bnm1(plan) if self.is_cached => plan.transform_len(),
            Method::Bnp1(plan) if self.is_cached => plan.transform_len(),
            _ => 0,
        }
    }

    /// Scratch for [`Self::submul`] with an `a` of at most `an` limbs. [`Self::mul`] takes m less.
    pub(crate) fn scratch_len(&self, backend: Backend, an: usize) -> usize {
        self.scratch_for(backend, an, 2 - usize::from(self.is_cached))
    }

    /// As [`Self::scratch_len`], where both operands are one slice with no high zero limb.
    pub(crate) fn square_scratch_len(&self, backend: Backend) -> usize {
        self.scratch_for(backend, self.m, 1)
    }

    fn scratch_for(&self, backend: Backend, an: usize, operands: usize) -> usize {
        let m = self.m;
        let reduced = if an > m { m } else { 0 };
        m + match self.method {
            Method::Halves => reduced + bnm1_scratch_len(backend, m),
            Method::Bnm1(plan) => reduced + plan.scratch_len(operands),
            Method::Bnp1(plan) => operands * plan.transform_len(),
        }
    }

    /// Writes the transform of the factor `b` to `cached`, which must not move before it is used.
    pub(crate) fn prepare(
        &self,
        backend: Backend,
        cached: &mut [Limb],
        b: &[Limb],
    ) -> Result<(), Error> {
        match self.method {
            Method::Bnm1(plan) if self.is_cached => plan.try_transform(backend, cached, b)?,
            Method::Bnp1(plan) if self.is_cached => plan.try_transform(backend, cached, b)?,
            _ => {}
        }
        Ok(())
    }

    /// Sets the low m limbs of `u`, or all if it has fewer, to `u - a * b`. That must be from 0 to
    /// B^m/2. `a` has at most 2m limbs, and `b` at most m.
    pub(crate) fn submul(
        &self,
        backend: Backend,
        u: &mut [Limb],
        a: &[Limb],
        (b, cached): (&[Limb], &[Limb]),
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let (product, scratch) = scratch.split_at_mut(self.m);
        let Some((low, high)) = u.split_at_mut_checked(self.m) else {
            self.mul(backend, product, a, (b, cached), scratch)?;
            let _no_borrow = backend.sub_n_assign(u, &product[..u.len()]);
            return Ok(());
        };
        let mut carry = -self.residue(backend, product, a, (b, cached), scratch)?;
        carry -= backend.sub_n_assign(low, product) as i64;
        let mut sign = 1;
        for piece in high.chunks(self.m) {
            sign *= self.radix();
            let add = if sign < 0 { Backend::sub_assign } else { Backend::add_assign };
            carry += sign * add(backend, low, piece) as i64;
        }
        self.carry_around(backend, low, carry);
        Ok(())
    }

    /// Sets the m limbs of `r` to `a * b`, which must be below B^m/2.
    pub(crate) fn mul(
        &self,
        backend: Backend,
        r: &mut [Limb],
        a: &[Limb],
        b: (&[Limb], &[Limb]),
        scratch: &mut [Limb],
    ) -> Result<(), Error> {
        let carry = self.residue(backend, r, a, b, scratch)?;
        self.carry_around(backend, r, carry);
        Ok(())
    }

    /// The residue of B^m, which is 1 or −1.
    fn radix(&self) -> i64 {
        if matches!(self.method, Method::Halves | Method::Bnm1(_)) { 1 } else { -1 }
    }

    /// Sets `r`, with the returned carry above it, to a number that is congruent to `a * b`.
    ///
    /// Modulo B^m − 1 the carry is 0, and zero may come out as B^m − 1.
    pub(crate) fn residue(
        &self,
        backend: Backend,
        r: &mut [Limb],
        a: &[Limb],
        (b, cached): (&[Limb], &[Limb]),
        mut scratch: &mut [Limb],
    ) -> Result<i64, Error> {
        let mut a = normalized(a);
        if a.is_empty() {
            r.fill(0);
            return Ok(0);
        }
        if a.len() > self.m && self.radix() == 1 {
            let reduced = take(&mut scratch, self.m);
            bnm1::reduce(backend, reduced, a);
            a = reduced;
        }
        let product =
            if self.is_cached { Product::ByCached(a, cached) } else { Product::Operands(a, b) };
        match self.method {
            Method::Halves => mulmod_bnm1(backend, r, a, b, scratch)?,
            Method::Bnm1(plan) => plan.try_mul(backend, r, product, scratch)?,
            Method::Bnp1(plan) => return plan.try_mul(backend, r, product, scratch),
        }
        Ok(0)
    }

    /// Reduces `r`, with `carry` above it, to a residue that is known to be below B^m/2.
    fn carry_around(&self, backend: Backend, r: &mut [Limb], mut carry: i64) {
        for _ in 0..2 {
            carry = add_signed(backend, r, carry * self.radix());
        }
        // Zero may have turned up as B^m − 1.
        if r[self.m - 1] == Limb::MAX {
            r.fill(0);
        }
    }
}
